namespace CrProver.Search.Saturation;

/// <summary>What a clause costs, where a plain symbol costs 10.</summary>
internal sealed record CostSettings
{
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

    /// <summary>In percent: the cost of a polymorphic symbol's type arguments, which the others mostly imply.</summary>
    public int TypeShare { get; init; } = 10;

    /// <summary>Whether a subterm that a clause repeats is charged only once.</summary>
    public bool SharesSubterms { get; init; }

    /// <summary>In percent: the cost of a positive literal.</summary>
    public int PositiveShare { get; init; } = 100;

    /// <summary>In percent: the cost of a clause that does not descend from the goal.</summary>
    public int FarShare { get; init; } = 100;
}
