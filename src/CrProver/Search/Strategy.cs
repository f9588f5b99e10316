using CrProver.Clausification;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Instantiation;
using CrProver.Search.Saturation;
using CrProver.Search.Simplification;
using CrProver.Search.Splitting;

namespace CrProver.Search;

internal enum Method
{
    /// <summary>Decide, propagate, conflict and learn, with splitting and simplification, but no lemmas.</summary>
    Cr,
    Lemmas,
    Models,

    /// <summary>The paper's four rules alone.</summary>
    Paper,

    /// <summary>A ground trail with equality and arithmetic, and instances that its models are found to lack.</summary>
    Instances,

    /// <summary>The ground engine alone, on clauses with no variables and no equality.</summary>
    Ground,
}

/// <summary>The settings of each part of one search. <c>docs/strategies.md</c> gives their string form.</summary>
internal sealed record Strategy(Method Method)
{
    /// <summary>The budget, in milliseconds of work. With 0, the schedule chooses.</summary>
    public int Slice { get; init; }

    /// <summary>How many times its budget a search may take, for as long as it keeps learning.</summary>
    public int Persistence { get; init; } = 1;

    /// <summary>Whether it goes on where the last slice with the same settings stopped.</summary>
    public bool Resumes { get; init; }

    /// <summary>Chooses the <see cref="Lots"/>, and the first order and signs of a ground search.</summary>
    public int Variant { get; init; }

    public FocusSettings Focus { get; init; } = new();

    public Preprocessing Preprocessing { get; init; } = Preprocessing.PurePredicates;

    /// <summary>Axioms more than this many steps from the goal are dropped. With 0, none is.</summary>
    public int Depth { get; init; }

    /// <summary>
    /// In percent: how much commoner than an axiom's rarest symbol a symbol may be, and still lead to it.
    /// </summary>
    public int Tolerance { get; init; } = 150;

    public SimplificationSettings Simplification { get; init; } = new();

    public SplitTime Split { get; init; } = SplitTime.Late;

    public DecisionSettings Decisions { get; init; } = new();

    public PropagationSettings Propagation { get; init; } = new();

    public LearningSettings Learning { get; init; } = new();

    public OrderSettings Order { get; init; } = new();

    public LemmaSettings Lemmas { get; init; } = new();

    public PassiveSettings Passive { get; init; } = new();

    public CostSettings Cost { get; init; } = new();

    public InstanceSettings Instances { get; init; } = new();

    /// <summary>The settings that a guide is told of, since they change which clauses are of use.</summary>
    public bool[] GuidedRules =>
    [
        Method == Method.Lemmas, Lemmas.Select == Selection.Any, Lemmas.Select == Selection.Negative, Lemmas.Support,
        Split == SplitTime.Off, Order.Kind == OrderKind.Lpo, Cost.AimsAtFacts, Passive.AgesByDistance,
    ];

    /// <summary>The same search, but for all that serves to learn clauses with variables.</summary>
    public Strategy WithoutGeneralLearning() =>
        this with { Learning = new(KeepsGeneral: false), Decisions = Decisions with { ProbeShare = 0, Guards = 0 } };
}
