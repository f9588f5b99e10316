using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;
using CrProver.Search.Clauses;
using CrProver.Search.Guidance;

namespace CrProver.Portfolio;

internal sealed record ProverOptions
{
    /// <summary>The name of a <see cref="Plan"/>, such as <c>auto</c>, or one strategy string.</summary>
    public string Strategy { get; init; } = "auto";

    public Plan Plan => Plan.For(Strategy);

    /// <summary>The table in which a strategy's method is looked up.</summary>
    public SearchKind[] Searches { get; init; } = SearchKind.All;

    /// <summary>If not, every strategy learns ground clauses only.</summary>
    public bool LearnsGeneralClauses { get; init; } = true;

    /// <summary>Makes what hears each step of one search, given its slice, clauses, symbols and terms.</summary>
    public Func<Slice, ClauseForm, Signature, TermBank, ITracer>? Trace { get; init; }

    /// <summary>Gives the network of each number.</summary>
    public Func<int, Network> Networks { get; init; } = Network.Stored;

    /// <summary>Watches each search that has a passive set. It needs one core.</summary>
    public ITrainer? Trainer { get; init; }

    public int Cores { get; init; } = 1;

    public int Seed { get; init; }

    /// <summary>What all searches together plan for. The caller enforces the limit.</summary>
    public long MemoryBytes { get; init; } = 2L << 30;

    /// <summary>What one search plans for.</summary>
    public long MemoryShare => MemoryBytes / Plan.Shares(Cores);

    /// <summary>The search ends once <see cref="Statistics"/> shows that much work.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>Without it, an unsatisfiable outcome comes with no refutation.</summary>
    public bool BuildProof { get; init; } = true;

    /// <summary>Whether preprocessing keeps to what the certificate of a saturation can take back.</summary>
    public bool IsReversible { get; init; }

    /// <summary>Is asked about each solution. One that it refuses is dropped, and the schedule goes on.</summary>
    public Predicate<Outcome>? Accepts { get; init; }

    /// <summary>Is asked, from any thread, whether the run goes on after a strategy has thrown.</summary>
    public Func<string, Exception, bool>? Excuses { get; init; }

    /// <summary>Hears of a saturation that has turned out to be wrong, and is dropped.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Has the source cancelled in time for an answer without a certificate to be given.</summary>
    public Action<CancellationTokenSource>? LimitPatience { get; init; }

    /// <summary>Hears, from any thread, of each search on all the clauses that has found an answer.</summary>
    public Action<ILearner>? Heir { get; init; }

    /// <summary>Lets a test plant a fault in each search.</summary>
    public Func<SearchJob, SearchJob>? Tamper { get; init; }

    /// <summary>Hears of each slice of the schedule, from any thread.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>Hears, from any thread, the size that a model search is at, and the last that it ruled out.</summary>
    public Action<int, int>? HearSizes { get; init; }

    /// <summary>Grows as slices end, so that it can be read when the run is stopped.</summary>
    public Statistics Statistics { get; init; } = new();
}

internal enum Verdict
{
    Unsatisfiable,
    Satisfiable,
    GaveUp,

    /// <summary>Every strategy has given up, and some did for want of memory.</summary>
    MemoryOut,

    /// <summary>The work limit was reached.</summary>
    WorkOut,

    /// <summary>The caller's token was cancelled.</summary>
    Stopped,
}

/// <param name="Strategy">The string form of the strategy that found the answer.</param>
internal sealed record Outcome(Verdict Verdict, Solution? Solution = null, string? Strategy = null)
{
    /// <summary>Of a saturation that has no certificate, and so cannot be checked.</summary>
    public string? WhyUncertified { get; init; }

    /// <summary>If more is known than that the strategy had nothing left to try.</summary>
    public string? WhyGaveUp { get; init; }
}
