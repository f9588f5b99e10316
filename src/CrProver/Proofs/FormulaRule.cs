namespace CrProver.Proofs;

/// <summary>How a formula is derived. <c>docs/clausification.md</c> states each rule.</summary>
internal enum FormulaRule : byte
{
    /// <summary>A <c>fof</c> statement, just as written.</summary>
    Input,

    /// <summary>The negated conjunction of all conjectures. The parent for a <c>cnf</c> one is a clause step.</summary>
    NegateConjecture,

    /// <summary>
    /// <c>![Xs]: (p(Xs) &lt;=&gt; F)</c> or <c>c = t</c>, for a fresh p or c, or an abbreviation's. It is printed as
    /// a leaf: its parents are the definitions that it mentions, and serve only to put those first.
    /// </summary>
    Definition,

    /// <summary>A leaf: that every tuple has members, or that they determine it.</summary>
    Tautology,

    /// <summary>A leaf: that some constructor builds each element of a datatype.</summary>
    Datatype,

    /// <summary>A leaf: that arrays which differ do so at some index.</summary>
    Array,

    /// <summary>
    /// The first parent, with abbreviations for its formulas as terms, <c>$ite</c>s and <c>$let</c>s. The other parents
    /// define them. Both steps hold the same formula: only the parent is printed as it was written.
    /// </summary>
    Unnest,

    /// <summary>The first parent, with subformulas replaced by the atoms that the other parents define.</summary>
    Fold,

    /// <summary>Under leading universal quantifiers: one conjunct, or one half of an equivalence.</summary>
    Conjunct,

    /// <summary>The negation normal form, flattened and with no <c>$true</c> or <c>$false</c> inside.</summary>
    Nnf,

    /// <summary>Quantifiers move inwards.</summary>
    Miniscope,

    /// <summary>The first existential variable is replaced by a term with a fresh symbol.</summary>
    Skolemize,
}
