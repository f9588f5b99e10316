namespace CrProver.Search.Clauses;

/// <summary>The ways in which a search can miss a refutation.</summary>
[Flags]
internal enum Gap
{
    None = 0,
    DroppedAxioms = 1,
    DiscardedClauses = 2,
    IncompleteSelection = 4,
    SetOfSupport = 8,

    /// <summary>Paramodulation between units alone is not complete once other clauses meet an equation.</summary>
    UnitParamodulationOnly = 16,

    /// <summary>Equations were dropped for following from associativity and commutativity.</summary>
    Permutations = 32,

    /// <summary>Equations were dropped for being joinable on a sample of their instances.</summary>
    Joinability = 64,

    /// <summary>The paper's trail ends with decisions on it, and has no rule for equality.</summary>
    OpenDecisions = 128,

    /// <summary>A variable that is a side of an equation was not put to every term.</summary>
    BareVariables = 256,

    /// <summary>The problem has numbers, datatypes or arrays, of which no finite set of clauses says all.</summary>
    Theories = 512,
}

/// <summary>The one place that decides whether running dry means Satisfiable.</summary>
internal sealed class Completeness
{
    public Gap Gaps { get; private set; }

    public bool Holds => Gaps == Gap.None;

    public void Lose(Gap gap) => Gaps |= gap;

    public void LoseIf(bool condition, Gap gap) => Gaps |= condition ? gap : Gap.None;
}
