namespace CrProver.Proofs;

/// <summary>How a formula is derived. <c>docs/proof-format.md</c> states each rule.</summary>
internal enum FormulaRule : byte
{
    /// <summary>A <c>fof</c> statement, just as written.</summary>
    Input,

    /// <summary>The negated conjunction of all conjectures.</summary>
    NegateConjecture,

    /// <summary>A leaf: <c>![Xs]: (p(Xs) &lt;=&gt; F)</c> or <c>c = t</c>, for a fresh p or c.</summary>
    Definition,

    /// <summary>One existential variable is replaced by a term with a fresh symbol.</summary>
    Skolemize,
}
