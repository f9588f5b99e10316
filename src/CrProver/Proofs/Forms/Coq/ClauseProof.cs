using System.Text;
using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>A proof term, and the literal that it proves, with its sides in that order.</summary>
internal sealed record Fact(string Proof, Literal Literal);

/// <summary>A term that takes a proof of each literal's dual, and gives <c>False</c>.</summary>
internal sealed record Refuter(string Proof, Literal[] Literals);

/// <summary>
/// The proof of one clause. A sequent <c>D |- C</c> is the implication from D and the duals of C to <c>False</c>, so a
/// decision is a hypothesis, a unit propagation is a <c>let</c>, and a conflict is an application.
/// </summary>
internal sealed class ClauseProof(Section text, Props props) : Chain<Fact, Refuter>(text.Terms)
{
    private readonly StringBuilder body = new();
    private int unclosed;
    private int locals;

    /// <summary>The binder of a hypothesis.</summary>
    public string Assume(Literal literal)
    {
        string name = $"h{++locals}";
        Assert(literal, new Fact(name, literal));
        return $" ({name} : {text.Of(literal)})";
    }

    /// <summary>Any term would do for a variable that only the premises' instances have.</summary>
    public void Choose(IEnumerable<Term> variables)
    {
        foreach (Term variable in variables)
            Let(text.Of(variable), "inhabitant");
    }

    /// <summary>The whole term, once there is a conflict.</summary>
    public string Finish() => $"{body}{Contradiction.Proof}{new string(')', unclosed)}";

    public string ProofOf(Literal literal) => Oriented(FactOf(literal), literal);

    /// <summary>
    /// Refutes a formula without <c>exists</c> that has a clause which is false here. Null if it has none.
    /// </summary>
    /// <param name="values">The value of each bound variable.</param>
    /// <param name="clause">That clause, over the formula's variables.</param>
    public string? Refute(Prop formula, string proof, Func<Term, Term> values, params Literal[] clause)
    {
        string? RefutePart(Prop part, string itsProof) => Refute(part, itsProof, values, clause);
        switch (formula.Connective)
        {
            case Connective.ForAll:
                List<Prop> prefix = formula.Prefix();
                string arguments = text.Arguments(prefix.Select(quantified => values(quantified.Term)));
                return RefutePart(prefix[^1].Body, $"({proof}{arguments})");
            case Connective.And:
                Conjunction parts = props.PartsOf(formula);
                return parts.LikeliestFirst(clause).Select(part => RefutePart(part, parts.Project(part, proof)))
                    .FirstOrDefault(refutation => refutation is not null);
            case Connective.Or:
                return RefutePart(formula.Left, "a") is { } left && RefutePart(formula.Right, "a") is { } right
                    ? $"cases {proof} (fun a => {left}) (fun a => {right})"
                    : null;
            default:
                Literal literal = Substitution.Of(formula.FreeVariables(Terms).Select(free => (free, values(free))))
                    .Apply(Terms, formula.Literal);
                return formula.IsFalse ? proof
                    : Holds(literal.Dual) ? Conflict(literal, new Fact(proof, literal)).Proof
                    : null;
        }
    }

    /// <summary>
    /// The name of a component is false, so some values of its variables falsify each of its literals.
    /// </summary>
    public void Falsify(Component component, Term[] variables)
    {
        string denial = $"c{++locals}";
        string binders = variables.Length == 0 ? "" : $"fun{text.Binders(variables)} => ";
        Open($"{ProofOf(component.Name.Dual)} ({binders}by_contradiction (fun {denial} =>", 2);
        Falsify(props.Of(component.Body), denial, Substitution.Of(component.Variables.Zip(variables)));
    }

    protected override Literal[] LiteralsOf(Refuter clause) => clause.Literals;

    protected override Fact Trivial(Literal literal) => literal == Literal.True
        ? new Fact("I", literal)
        : new Fact($"(@eq_refl U{text.Arguments([Terms.Argument(literal.Atom, 0)])})", literal);

    protected override Fact Propagate(Refuter clause, Literal open)
    {
        var dual = new Fact("a", open.Dual);
        string refutation = Apply(clause, fact => AreSame(fact, open.Dual) ? Oriented(dual, fact) : ProofOf(fact));
        return Let(open, open.IsPositive
            ? $"NNPP ({text.Of(open)}) (fun a => {refutation})"
            : $"fun a : {text.Of(open.Dual)} => {refutation}");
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
            string sign = before.IsPositive ? "" : "~ ";
            return Let(after, $"paramodulate (fun z : Prop => {sign}z) {congruence} {ProofOf(before)}");
        }
        string context = text.Of(before.With(Terms.ReplaceAt(before.Atom, path, CoqText.Hole)));
        Term equation = Terms.Make(Symbol.Equality, Terms.At(before.Atom, path), Terms.At(after.Atom, path));
        return Let(after, $"paramodulate (fun z : U => {context}) {ProofOf(new(equation, true))} {ProofOf(before)}");
    }

    private static string Oriented(Fact fact, Literal wanted) =>
        fact.Literal == wanted ? fact.Proof : $"({(wanted.IsPositive ? "eq_sym" : "not_eq_sym")} {fact.Proof})";

    private static string Apply(Refuter clause, Func<Literal, string> proofOf) =>
        string.Join(' ', clause.Literals.Select(literal => proofOf(literal.Dual)).Prepend(clause.Proof));

    private void Falsify(Prop clause, string negation, Substitution renaming)
    {
        if (clause.Connective == Connective.Or)
        {
            (string left, string right) = ($"c{++locals}", $"c{++locals}");
            Open($"neither {negation} (fun {left} {right} =>", 1);
            Falsify(clause.Left, left, renaming);
            Falsify(clause.Right, right, renaming);
            return;
        }
        Literal dual = renaming.Apply(Terms, clause.Literal).Dual;
        Assert(dual, new Fact(dual.IsPositive ? $"(NNPP _ {negation})" : negation, dual));
    }

    private Fact Let(Literal literal, string proof) => new(Let($"u{++locals}", proof), literal);

    private string Let(string name, string value)
    {
        Open($"let {name} := {value} in", 0);
        return name;
    }

    private void Open(string row, int parentheses)
    {
        body.Append(row).Append("\n  ");
        unclosed += parentheses;
    }
}
