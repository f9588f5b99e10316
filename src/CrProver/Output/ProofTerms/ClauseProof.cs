using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>A proof term, and the literal that it proves, with its sides in that order.</summary>
internal sealed record Fact(string Proof, Literal Literal);

/// <summary>A term that takes a proof of each literal's dual, and gives <c>False</c>.</summary>
internal sealed record Refuter(string Proof, Literal[] Literals);

/// <summary>
/// The proof of one clause. A sequent <c>D |- C</c> is the implication from D and the duals of C to <c>False</c>, so a
/// decision is a hypothesis, a unit propagation is a <c>have</c>, and a conflict is an application.
/// </summary>
internal sealed class ClauseProof(GivenSection text) : Chain<Fact, Refuter>(text.Terms)
{
    private readonly Props props = text.Props;
    private readonly Block body = text.Assistant.NewBlock();
    private int locals;

    /// <summary>The binder of a hypothesis.</summary>
    public string Assume(Literal literal)
    {
        string name = $"h{++locals}";
        Assert(literal, new Fact(name, literal));
        return $" ({name} : {text.Of(literal)})";
    }

    /// <summary>Any term would do for a variable that only the premises' instances have.</summary>
    public void Choose(IEnumerable<Binder> variables)
    {
        foreach ((Term variable, Term type) in variables)
            body.Open(text.Assistant.Let($"{text.Of(variable)} := {text.Of(props.InhabitantOf(type))}").TrimEnd(), 0);
    }

    /// <summary>The whole term, once there is a conflict.</summary>
    public string Finish() => body.Close(Contradiction.Proof);

    /// <summary>Refutes a formula with no quantifier, one of whose clauses is false here.</summary>
    public string Refute(Prop formula, string proof, Literal[] clause) => Refute(formula, proof, clause, [])!;

    public string ProofOf(Literal literal) => Oriented(FactOf(literal), literal);

    /// <summary>
    /// Refutes a formula without <c>exists</c> that has a clause which is false here. Null if it has none.
    /// </summary>
    /// <param name="clause">That clause, over the formula's variables.</param>
    /// <param name="values">The clause's variable for some of the formula's.</param>
    public string? Refute(Prop formula, string proof, Literal[] clause, Dictionary<Term, Binder> values)
    {
        Dictionary<Term, Term> inScope = [];
        var instance = new Substitution(inScope);
        return RefutePart(formula, proof);

        string? RefutePart(Prop part, string proof)
        {
            switch (part.Connective)
            {
                case Connective.ForAll:
                    List<Prop> prefix = part.Prefix();
                    return RefutePart(prefix[^1].Body, $"({proof}{text.Arguments(prefix.ConvertAll(Bind))})");
                case Connective.And:
                    Conjunction parts = props.PartsOf(part);
                    return parts.LikeliestFirst(clause).Select(one => RefutePart(one, parts.Project(one, proof)))
                        .FirstOrDefault(refutation => refutation is not null);
                case Connective.Or:
                    return RefutePart(part.Left, "a") is { } left && RefutePart(part.Right, "a") is { } right
                        ? $"Or.elim {proof} (fun a => {left}) (fun a => {right})"
                        : null;
                default:
                    Literal literal = instance.Apply(Terms, part.Literal);
                    return part.IsFalse ? proof
                        : Holds(literal.Dual) ? Conflict(literal, new Fact(proof, literal)).Proof
                        : null;
            }
        }

        // Another conjunct may bind the same variable at another type.
        Term Bind(Prop quantified)
        {
            Term type = instance.Apply(Terms, quantified.Binder.Type);
            return inScope[quantified.Term] = values.TryGetValue(quantified.Term, out Binder own) && own.Type == type
                ? own.Variable
                : props.InhabitantOf(type);
        }
    }

    /// <summary>
    /// The name of a component is false, so some values of its variables falsify each of its literals.
    /// </summary>
    public void Falsify(Component component, Term[] variables)
    {
        var renaming = Substitution.Of(component.Variables.Zip(variables));
        Binder Typed(Term own, int i) => new(own, renaming.Apply(Terms, component.Types.ElementAtOrDefault(i)));
        string denial = $"c{++locals}", binders = text.Lambda([.. variables.Select(Typed)]);
        body.Open($"{ProofOf(component.Name.Dual)} ({binders}by_contradiction (fun {denial} =>", 2);
        Falsify(props.Of(component.Body), denial, renaming);
    }

    protected override Literal[] LiteralsOf(Refuter clause) => clause.Literals;

    protected override Fact Trivial(Literal literal) => literal == Literal.True
        ? new Fact("True.intro", literal)
        : new($"(@Eq.refl ({TypeOfSides(literal)}){text.Arguments([Terms.Argument(literal.Atom, 0)])})", literal);

    protected override Fact Propagate(Refuter clause, Literal open)
    {
        // The assistant infers the literal from the premise, which is faster than reading it.
        string Shown(string refutation) => open.IsPositive ? $"by_contradiction ({refutation})" : refutation;
        if (clause.Literals.Length == 1)
            return new Fact($"({Shown(clause.Proof)})", open);
        var dual = new Fact("a", open.Dual);
        return Have(open, Shown(
            $"fun a => {Apply(clause, fact => AreSame(fact, open.Dual) ? Oriented(dual, fact) : ProofOf(fact))}"));
    }

    protected override Fact Refute(Refuter clause) => new(Apply(clause, ProofOf), Literal.False);

    protected override Fact Conflict(Literal literal, Fact fact) => new(
        literal.IsPositive ? $"{ProofOf(literal.Dual)} {fact.Proof}" : $"{fact.Proof} {ProofOf(literal.Dual)}",
        Literal.False);

    protected override Fact Paramodulate(Replacement replacement)
    {
        (Literal[] equations, Literal before, int[]? path, Literal after) = replacement;
        if (path is null)
        {
            string congruence = Congruence.Of(text, before.Atom, after.Atom, equations, ProofOf);
            string sign = before.IsPositive ? "" : text.Assistant.Signs.Not;
            return Have(after, $"paramodulate (fun z : Prop => {sign}z) {congruence} {ProofOf(before)}");
        }
        string context = text.Of(before.With(Terms.ReplaceAt(before.Atom, path, Syntax.Hole)));
        Term equation = Terms.WithSides(equations[0].Atom, Terms.At(before.Atom, path), Terms.At(after.Atom, path));
        string premises = $"{ProofOf(new(equation, true))} {ProofOf(before)}";
        return Have(after, $"paramodulate (fun z : {TypeOfSides(equations[0])} => {context}) {premises}");
    }

    private string TypeOfSides(Literal equation) => text.TypeName(Terms.EquationType(equation.Atom));

    private static string Oriented(Fact fact, Literal wanted) =>
        fact.Literal == wanted ? fact.Proof : $"({(wanted.IsPositive ? "Eq.symm" : "Ne.symm")} {fact.Proof})";

    private static string Apply(Refuter clause, Func<Literal, string> proofOf) =>
        string.Join(' ', clause.Literals.Select(literal => proofOf(literal.Dual)).Prepend(clause.Proof));

    private void Falsify(Prop clause, string negation, Substitution renaming)
    {
        if (clause.Connective == Connective.Or)
        {
            (string left, string right) = ($"c{++locals}", $"c{++locals}");
            body.Open($"neither {negation} (fun {left} {right} =>", 1);
            Falsify(clause.Left, left, renaming);
            Falsify(clause.Right, right, renaming);
            return;
        }
        Literal dual = renaming.Apply(Terms, clause.Literal).Dual;
        Assert(dual, new Fact(dual.IsPositive ? $"(by_contradiction {negation})" : negation, dual));
    }

    private Fact Have(Literal literal, string proof)
    {
        string name = $"u{++locals}";
        body.Have(name, proof);
        return new Fact(name, literal);
    }
}
