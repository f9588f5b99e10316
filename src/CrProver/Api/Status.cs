namespace CrProver.Api;

/// <summary>What came of a search. Each name is a status of the SZS ontology.</summary>
public enum Status
{
    /// <summary>The strategy has nothing left to try.</summary>
    GaveUp,

    /// <summary>The conjectures follow from the axioms.</summary>
    Theorem,

    /// <summary>Some model of the axioms makes a conjecture false.</summary>
    CounterSatisfiable,

    /// <summary>There is no conjecture, and the statements contradict each other.</summary>
    Unsatisfiable,

    /// <summary>There is no conjecture, and the statements have a model.</summary>
    Satisfiable,

    /// <summary>The <see cref="ProverOptions.TimeLimit"/> was reached.</summary>
    Timeout,

    /// <summary>The <see cref="ProverOptions.WorkLimit"/> was reached.</summary>
    ResourceOut,

    /// <summary>Every strategy has given up, and some for want of <see cref="ProverOptions.MemoryBudget"/>.</summary>
    MemoryOut,
}
