namespace CrProver.Checker.Syntax;

/// <summary>A formula or its negation.</summary>
internal readonly record struct Signed(Expr Formula, bool IsPositive)
{
    public Signed Dual => new(Formula, !IsPositive);

    /// <summary>As many parts as there are whose disjunction this is.</summary>
    public List<Signed> Disjuncts()
    {
        List<Signed> disjuncts = [];
        Add(Formula, IsPositive);
        return disjuncts;

        void Add(Expr formula, bool positive)
        {
            (bool First, bool Others)? signs = (formula.Kind, positive) switch
            {
                (Kind.Not, _) => (!positive, !positive),
                (Kind.Or, true) or (Kind.Nor, false) => (true, true),
                (Kind.And, false) or (Kind.Nand, true) => (false, false),
                (Kind.Implies, true) => (false, true),
                (Kind.ImpliedBy, true) => (true, false),
                _ => null,
            };
            if (signs is null)
                disjuncts.Add(new Signed(formula, positive));
            for (int i = 0; signs is var (first, others) && i < formula.Parts.Length; i++)
                Add(formula.Parts[i], i == 0 ? first : others);
        }
    }
}
