namespace CrProver.Proofs;

/// <summary>
/// How a clause is derived. Throughout, a clause is a set of literals, <c>s = t</c> is the same literal as
/// <c>t = s</c>, and <c>t != t</c> and <c>$false</c> are false.
/// </summary>
internal enum Rule : byte
{
    /// <summary>A <c>cnf</c> statement, just as written.</summary>
    Input,

    /// <summary>One clause of a formula's clause form.</summary>
    Clausify,

    /// <summary>
    /// A leaf: <c>l | ~l</c>, <c>X = X</c>, <c>"a" != "b"</c> for distinct objects, or <c>X = $true | X = $false</c>.
    /// </summary>
    Tautology,

    /// <summary>
    /// A leaf: comparisons and equations of numbers, whose duals its certificate adds up to a falsehood.
    /// </summary>
    Arithmetic,

    /// <summary>A leaf: one of the fixed clauses that define the operations which are not polynomials.</summary>
    ArithmeticAxiom,

    /// <summary>A leaf: constructors are distinct, injective or acyclic, or a selector undoes one.</summary>
    Datatype,

    /// <summary>A leaf: what is read from a store or from a constant array.</summary>
    Array,

    /// <summary>A leaf: <c>l |- l</c>.</summary>
    Decision,

    /// <summary>
    /// From <c>D, E |- C</c> conclude <c>D |- C | ~E</c>, discharging every instance of some decisions. C is empty in
    /// the paper's rule; otherwise the duals of C are decided and discharged too.
    /// </summary>
    ClauseLearning,

    /// <summary>
    /// From the definition <c>n &lt;=&gt; ![Xs]: C</c> conclude <c>C | ~n</c>, over the same variables.
    /// </summary>
    Component,

    /// <summary>
    /// From the one premise <c>C1 | ... | Ck | G</c> and the definitions of n1 ... nk conclude <c>n1 | ... | nk |
    /// G</c>.
    /// G and the open decisions are ground. The premise's bindings rename its variables so that Ci is the body of its
    /// definition, with each variable raised by the number of variables that the definitions before it bind.
    /// </summary>
    Split,

    // Chains. Decide the dual of each literal of the conclusion. Then each premise's instance, in order, has a true
    // literal and is passed over, or has one open literal and propagates it, or is false: a conflict ends the chain.

    /// <summary>The paper's rule: units, then the clause whose other literals they refute.</summary>
    UnitPropagation,

    /// <summary>
    /// The paper's rule: two dual units. With more units, the last premise is a clause that they refute.
    /// </summary>
    Conflict,

    /// <summary>
    /// Propagations and their conflict in one step: decisions, then the clauses in the order in which they propagate.
    /// </summary>
    ConflictGraph,

    /// <summary>What the ground engine learns, with its antecedents in the order in which they propagate.</summary>
    GroundLearning,

    /// <summary>An instance of the one premise, less repeated and false literals.</summary>
    Instantiation,

    /// <summary>Units, then a clause: what is left of it once they have refuted some of its literals.</summary>
    UnitResolution,
    Resolution,
    Factoring,
    SubsumptionResolution,
    EqualityResolution,

    // Rewriting rules. Each premise after the first rewrites one place in the first one's instance. The conclusion
    // holds the result, and all literals of the other instances except their equations.

    /// <summary>The primitive rule: both premises are units.</summary>
    Paramodulation,
    Superposition,
    Rewriting,

    /// <summary>The second premise is the tautology <c>s = t | s != t</c>.</summary>
    EqualityFactoring,
}
