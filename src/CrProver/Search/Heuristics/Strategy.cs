using CrProver.Clausification;

namespace CrProver.Search.Heuristics;

internal enum Method
{
    /// <summary>Decide, propagate, conflict, learn, and nothing else.</summary>
    Cr,
    Lemmas,
    Models,
}

internal enum OrderKind
{
    Kbo,
    Lpo,
}

/// <summary>Which symbols rank highest.</summary>
internal enum Ranking
{
    Rare,
    Common,
    Arity,

    /// <summary>Unary functions, then by arity.</summary>
    Unary,

    /// <summary>Low arity, but for constants.</summary>
    Narrow,

    /// <summary>Those that the goal lacks, then the rare ones.</summary>
    Far,
}

/// <summary>What a symbol weighs in the Knuth-Bendix order.</summary>
internal enum Weighting
{
    One,
    Arity,
    Rank,

    /// <summary>One, but nothing for a unary function of the highest rank.</summary>
    Zero,
}

/// <summary>When a negative literal is selected instead of the maximal ones.</summary>
internal enum Selection
{
    /// <summary>Whenever there is one.</summary>
    Negative,

    /// <summary>If it is the preferred literal, or maximal.</summary>
    Best,

    /// <summary>Unless just one literal is maximal.</summary>
    Unique,

    /// <summary>Only if it is maximal.</summary>
    Maximal,

    /// <summary>The preferred literal is selected even if it is positive.</summary>
    Any,
}

internal enum Preference
{
    Large,
    Small,
    Inequation,
    Bound,
    Ground,

    /// <summary>With the fewest partners among the active clauses.</summary>
    Quiet,
}

internal enum Splitting
{
    Off,
    Ground,

    /// <summary>When a clause's turn comes.</summary>
    Late,

    /// <summary>As soon as it is derived.</summary>
    Early,
}

/// <summary>Which clauses are stored while they still wait in the queue.</summary>
internal enum Storing
{
    None,
    Units,
    All,
}

internal enum Propagation
{
    /// <summary>Beside lemmas, none. Plain Conflict Resolution then propagates all.</summary>
    Off,
    Forward,
    All,
}

internal enum Learning
{
    /// <summary>A conflict teaches only the clause of its assumptions.</summary>
    Ground,

    /// <summary>Also the instances of its decisions with variables.</summary>
    Instances,

    /// <summary>Also a general clause from its ground decisions.</summary>
    Lifted,
}

/// <summary>The settings of one search. <c>docs/strategies.md</c> gives their string form.</summary>
internal sealed record Strategy(Method Method)
{
    /// <summary>The budget, in milliseconds of work. With 0, the schedule chooses.</summary>
    public int Slice { get; init; }

    public Preprocessing Preprocessing { get; init; } = Preprocessing.PurePredicates;

    /// <summary>Axioms more than this many steps from the goal are dropped. With 0, none is.</summary>
    public int Depth { get; init; }

    /// <summary>
    /// In percent: how much commoner than an axiom's rarest symbol a symbol may be, and still lead to it.
    /// </summary>
    public int Tolerance { get; init; } = 150;

    public OrderKind Order { get; init; }

    public Ranking Ranking { get; init; }

    public Weighting Weighting { get; init; }

    public bool PredicatesFirst { get; init; }

    public Selection Select { get; init; } = Selection.Best;

    public Preference Prefer { get; init; }

    /// <summary>Whether every inference needs a premise that descends from the goal.</summary>
    public bool Support { get; init; }

    /// <summary>Whether a ground inequation is resolved with clauses that equate two variables.</summary>
    public bool Extensional { get; init; }

    /// <summary>Whether an equation is dropped if its sides join in every order of its variables.</summary>
    public bool Joins { get; init; }

    public Splitting Split { get; init; } = Splitting.Late;

    public Storing Store { get; init; }

    public Propagation Propagate { get; init; }

    public Learning Learn { get; init; }

    /// <summary>Whether to decide literals with variables.</summary>
    public bool Guess { get; init; }

    /// <summary>How many clauses are activated between two decisions on clauses that do not split.</summary>
    public int DecideEvery { get; init; } = 10;

    /// <summary>The turns of the three queues in a round.</summary>
    public int AgeTurns { get; init; } = 1;

    public int SizeTurns { get; init; } = 2;

    public int CostTurns { get; init; } = 2;

    /// <summary>Whether age is the order of arrival, not the depth of the derivation.</summary>
    public bool Fifo { get; init; }

    /// <summary>Whether an axiom starts as old as it is far from the goal.</summary>
    public bool AgesByDistance { get; init; }

    /// <summary>What the cost queue charges, where any other symbol costs 10.</summary>
    public int GoalSymbolCost { get; init; } = 5;

    public int VariableCost { get; init; } = 7;

    public int LiteralCost { get; init; }

    public int AssumptionCost { get; init; }

    public int GenerationCost { get; init; }

    public int DistinctVariableCost { get; init; }

    /// <summary>What a symbol costs more for each step that it lies further from the goal.</summary>
    public int StepCost { get; init; }

    /// <summary>Whether the ground axioms count as part of the goal for the costs.</summary>
    public bool AimsAtFacts { get; init; }

    /// <summary>The goal's ground descendants that are younger than this count as part of it.</summary>
    public int Follow { get; init; }

    /// <summary>In percent: the cost of a term that matches part of the goal.</summary>
    public int GoalTermShare { get; init; } = 100;

    /// <summary>In percent: the cost of an equation's cheaper side.</summary>
    public int LesserSideShare { get; init; } = 100;

    /// <summary>Whether a subterm that a clause repeats is charged only once.</summary>
    public bool SharesSubterms { get; init; }

    /// <summary>Whether a waiting clause is dropped once a parent of it has become redundant.</summary>
    public bool DropsOrphans { get; init; }

    /// <summary>Whether a maximal literal must still be maximal under the unifier.</summary>
    public bool Strict { get; init; }

    /// <summary>In percent: the cost of a positive literal.</summary>
    public int PositiveShare { get; init; } = 100;

    /// <summary>In percent: the cost of a clause that does not descend from the goal.</summary>
    public int FarShare { get; init; } = 100;

    /// <summary>Whether a conclusion that is too heavy to wait is refused even if it might simplify.</summary>
    public bool Blunt { get; init; }

    /// <summary>In percent of those that the budget can still reach: how many clauses may wait.</summary>
    public int Reach { get; init; } = 100;
}
