using CrProver.Search.Guidance;
using CrProver.Tuning.Schedules;
using CrProver.Tuning.Trials;

namespace CrProver.Tests.Tuning;

public class RepeatTests : TunerWorkspace
{
    private const string Tune =
        "tune run pool.tsv --problems $ROOT/problems --seed 8 --slice 1 --rounds 2 --generations 1 --epochs 3";

    private static readonly string[] Results =
    [
        "Schedules/auto.txt", "Schedules/cr.txt", "report.md",
        .. Enumerable.Range(0, PassiveSettings.NetworkCount).Select(number => $"Networks/{number}.bin"),
    ];

    public RepeatTests() => WriteSmallPool();

    [Fact]
    public void One_seed_gives_the_same_bytes_on_any_number_of_cores_and_after_kills()
    {
        Sh($"{Tune} --out whole --cores 1").Should().Match<Support.Finished>(run => run.ExitCode == 0);

        // The first kill comes among the guided trials. The second follows a fit to lessons of both earlier processes.
        var resumed = Sh($$"""
            kill_at() {
                {{Tune}} --out resumed --cores 3 2>/dev/null &
                until grep -qs "^$1" resumed/journal || ! kill -0 $!; do sleep 0.01; done
                kill -KILL $!; wait $!; echo $?
            }
            kill_at '2 '
            printf '3 drinker.p\t{"Asked":12' >>resumed/journal
            kill_at 'fit 2 '
            test -e resumed/Schedules || {{Tune}} --out resumed --cores 2
            """);

        (resumed.ExitCode, resumed.Output).Should().Be((0, "137\n137\n"));
        resumed.Errors.Should().Contain("Resuming");
        foreach (string result in Results)
            Bytes($"resumed/{result}").Should().Equal(Bytes($"whole/{result}"), result);
        Lines(Read("resumed/journal")).Order().Should().Equal(Lines(Read("whole/journal")).Order(), "none is redone");

        // The run was no empty one: networks had lessons, and the schedule has more than its fixed slices.
        Read("whole/report.md").Should().NotContain("no lessons in training");
        ScheduleFile.Read(At("whole/Schedules/auto.txt")).Sections.Values.SelectMany(lines => lines).Select(Turn.Of)
            .Should().Contain(turn => turn.Strategy.IsGuided && turn.Milliseconds < 100);
        new Network(Bytes("whole/Networks/0.bin")).Width.Should().Be(Network.Stored(0).Width);
    }

    [Fact]
    public void Another_seed_gives_other_networks_and_cannot_resume_the_run()
    {
        const string Brief =
            "tune run pool.tsv --problems $ROOT/problems --every 20 --slice 1 --rounds 1 --generations 1";

        Sh($"{Brief} --out one --seed 1 && {Brief} --out two --seed 2").ExitCode.Should().Be(0);
        var refused = Sh($"{Brief} --out one --seed 2");

        Bytes("one/Networks/0.bin").Should().NotEqual(Bytes("two/Networks/0.bin"));
        refused.ExitCode.Should().Be(2);
        refused.Errors.Should().Contain("one holds another run").And.Contain("Seed = 1");
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(At(name));
}
