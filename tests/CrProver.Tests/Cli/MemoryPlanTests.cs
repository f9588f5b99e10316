using CrProver.Cli.Proving;

namespace CrProver.Tests.Cli;

public class MemoryPlanTests
{
    [Theory]
    [InlineData(128_000, 8, 8, 32_768)]
    [InlineData(128_000, 1, 8, 4096)]
    [InlineData(1_000_000, 1, 2, 8192)]
    [InlineData(12_000, 1, 16, 2048)]
    [InlineData(1500, 4, 4, 1024)]
    [InlineData(100, 1, 1, 256)]
    public void The_plan_leaves_room_for_other_programs(long free, int cores, int processors, long plan) =>
        MemoryLimit.Plan(free * MemoryLimit.Megabyte, cores, processors).Should().Be(plan * MemoryLimit.Megabyte);
}
