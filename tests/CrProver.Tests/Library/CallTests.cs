using System.IO.Pipes;
using CrProver.Api;
using CrProver.Tests.Support;

namespace CrProver.Tests.Library;

/// <summary>Limits, cancellation, listeners and threads.</summary>
public class CallTests
{
    private static readonly Problem Hard = Problem.Parse(Pigeons.In(holes: 20));

    [Fact]
    public void A_limit_gives_its_status()
    {
        Prover.Prove(Hard, new() { TimeLimit = TimeSpan.FromMilliseconds(50) }).Status.Should().Be(Status.Timeout);
        Prover.Prove(Hard, new() { WorkLimit = 100_000 }).Status.Should().Be(Status.ResourceOut);
    }

    [Fact]
    public async Task Cancellation_throws_with_the_callers_token()
    {
        using var cancellation = new CancellationTokenSource();
        var options = new ProverOptions { TimeLimit = null, Cores = 2, Progress = _ => cancellation.Cancel() };

        Task<ProverResult> call = Prover.ProveAsync(Hard, options, cancellation.Token);

        (await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call))
            .CancellationToken.Should().Be(cancellation.Token);
        call.IsCanceled.Should().BeTrue();
    }

    [Fact]
    public void Cancellation_does_not_wait_for_a_stream_that_blocks()
    {
        using var writer = new AnonymousPipeServerStream();
        var silent = new AnonymousPipeClientStream(PipeDirection.In, writer.ClientSafePipeHandle);
        static CancellationToken Soon() => new CancellationTokenSource(millisecondsDelay: 50).Token;

        FluentActions.Invoking(() => Problem.Read([Source.FromStream(silent)], null, Soon()))
            .Should().Throw<OperationCanceledException>();
        FluentActions.Invoking(() => Prover.Check([Source.FromText("")], Source.FromStream(silent), null, Soon()))
            .Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Progress_shows_growing_counts_and_what_a_listener_throws_ends_the_call()
    {
        List<long> work = [];
        Prover.Prove(Hard, new() { WorkLimit = 3_000_000, Progress = news => work.Add(news.Statistics.Work) });

        work.Should().BeInAscendingOrder().And.StartWith(0).And.Contain(done => done >= 3_000_000);
        FluentActions.Invoking(() => Prover.Prove(Hard, new() { Trace = _ => throw new FormatException() }))
            .Should().Throw<FormatException>();
    }

    [Fact]
    public void A_bad_option_is_refused_as_it_is_set()
    {
        Func<ProverOptions>[] slips =
        [
            () => new() { Cores = 0 }, () => new() { WorkLimit = 0 }, () => new() { MemoryBudget = -1 },
            () => new() { TimeLimit = TimeSpan.FromSeconds(-1) }, () => new() { Strategy = "luck" },
        ];
        foreach (Func<ProverOptions> slip in slips)
            slip.Should().Throw<ArgumentException>();
    }

    [Fact]
    public async Task Threads_that_share_problems_get_what_one_thread_gets()
    {
        string[] paths = Directory.GetFiles(Path.Join(Shell.Root, "problems"), "*.p", SearchOption.AllDirectories);
        static string Printed(ProverResult result) => $"{result}\n{result.Solution}{result.Statistics.Work}";
        foreach (string path in paths)
        {
            var shared = Problem.Load(path);

            ProverResult[] results = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Prover.ProveAsync(shared)));

            results.Select(Printed).Should().AllBe(Printed(Prover.Prove(Problem.Load(path))));
        }
    }
}
