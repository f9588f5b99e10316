using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>A row in the table of searches: a method's name, how its search is made, and how it takes turns.</summary>
internal sealed record SearchKind(Method Method, Func<SearchJob, Budget, Statistics, ISearch> Start)
{
    public static readonly SearchKind[] All =
    [
        new(Method.Cr, GivenClauseLoop) { Resumes = ResumesUnguarded },
        new(Method.Superposition, GivenClauseLoop) { Resumes = ResumesUnguarded },
        new(Method.Cdcl, (job, budget, statistics) => new ConflictDrivenSearch(job, budget, statistics))
        {
            AppliesTo = ConflictDrivenSearch.AppliesTo, Intakes = 4,
        },
        new(Method.Models, (job, budget, statistics) => new ModelSearch(job, budget, statistics))
        {
            AppliesTo = ModelSearch.AppliesTo, NeedsAllAxioms = true, Intakes = 0, IsBackground = true,
        },
        new(Method.Paper, GivenClauseLoop) { Resumes = _ => false },

        // Before its first round, it also solves for variables and chooses triggers.
        new(Method.Instances, (job, budget, statistics) => new InstanceEngine(job, budget, statistics))
        {
            Intakes = 4, Resumes = _ => false,
        },
        new(Method.Projection, (job, budget, statistics) => new ProjectionSearch(job, budget, statistics))
        {
            AppliesTo = ProjectionSearch.AppliesTo, NeedsAllAxioms = true, Intakes = 4, Resumes = _ => true,
        },
        new(Method.Completion, (job, budget, statistics) => new CompletionSearch(job, budget, statistics))
        {
            AppliesTo = CompletionSearch.AppliesTo, NeedsAllAxioms = true, Resumes = _ => true,
        },
        new(Method.Ground, (job, budget, statistics) => new GroundSearch(job, budget, statistics))
        {
            AppliesTo = GroundSearch.AppliesTo, NeedsAllAxioms = true, Intakes = 0, Resumes = _ => false,
        },
    ];

    /// <summary>On other clauses its slices are passed over.</summary>
    public Predicate<ClauseForm> AppliesTo { get; init; } = _ => true;

    /// <summary>If so, no strategy narrows them to its focus.</summary>
    public bool NeedsAllAxioms { get; init; }

    /// <summary>Its least budget, in multiples of <see cref="SearchJob.LeastWork"/>.</summary>
    public int Intakes { get; init; } = 1;

    /// <summary>Whether it goes on where the last slice with the same settings paused, or else starts anew.</summary>
    public Predicate<Strategy> Resumes { get; init; } = strategy => strategy.Resumes;

    /// <summary>
    /// Whether it lasts for the whole run, beside the others. It then has memory of its own, must be able to pause
    /// wherever its budget ends, and earns the lottery no draws.
    /// </summary>
    public bool IsBackground { get; init; }

    public static IEnumerable<Method> Methods => All.Select(kind => kind.Method);

    /// <exception cref="FormatException">With a message for the user.</exception>
    public static SearchKind Of(Method method, SearchKind[]? table = null) =>
        Array.Find(table ?? All, kind => kind.Method == method)
        ?? throw new FormatException($"the method is one of {string.Join(", ", Methods.Select(each => each.Name))}");

    private static ISearch GivenClauseLoop(SearchJob job, Budget budget, Statistics statistics) =>
        GuardSearch.AppliesTo(job)
            ? new GuardSearch(job, budget, statistics)
            : EngineFactory.Build(job.WithStructureAxioms(), budget, statistics);

    private static bool ResumesUnguarded(Strategy strategy) => strategy is { Resumes: true, Decisions.Guards: 0 };
}
