using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// A new symbol is defined as what it stands for. This reads that off the formula which defines it, and proves the
/// formula.
/// </summary>
internal sealed class Definitions(Syntax text)
{
    private readonly Props props = text.Props;
    private readonly TermBank terms = text.Terms;

    /// <summary>The name of the function that takes one member out of a tuple.</summary>
    public static string MemberOf(int length, int index) => $"member{length}_{index}";

    /// <summary>The binders, the type and the value, as they follow the symbol's name.</summary>
    /// <param name="form">Null unless the reader made the symbol.</param>
    public string Meaning(Symbol symbol, Formula definition, AbbreviationForm? form)
    {
        Prop body = Matrix(props.Of(definition));
        (Term head, string value) = form switch
        {
            AbbreviationForm.Boolean => (Side(body.Left, 0), $"truth ({text.Of(body.Right)})"),
            AbbreviationForm.Conditional => (Side(body.Left.Right, 0), $"ite {Cases(body)}"),
            AbbreviationForm.Member => MemberOf(body),
            _ when body.Connective == Connective.Iff => (body.Left.Term, text.Of(body.Right)),
            _ => terms.Head(Side(body, 0)) == symbol
                ? (Side(body, 0), text.Of(Side(body, 1)))
                : (Side(body, 1), text.Of(Side(body, 0))),
        };
        return Meaning(head, value);
    }

    /// <param name="head">The symbol on distinct variables.</param>
    public string Meaning(Term head, string value)
    {
        IEnumerable<Binder> parameters = terms.Arguments(head).ToArray()
            .Select((variable, i) => new Binder(variable, props.Typing.ParameterType(head, i)));
        bool isPredicate = props.Signature[terms.Head(head)].Kind == SymbolKind.Predicate;
        return $"{text.Binders(parameters)} : {(isPredicate ? "Prop" : text.TypeName(props.Typing.TypeOf(head)))}"
            + $" := {value}";
    }

    /// <summary>Makes the abbreviations of some statements known to the proposition that follows.</summary>
    public string Lets(IEnumerable<InputFormula> statements) => string.Concat(
        from statement in statements
        from one in statement.Abbreviations
        select text.Assistant.Let(text.NameOf(one.Symbol) + Meaning(one.Symbol, one.Definition, one.Form)));

    /// <summary>Of a definition, or of a law of tuples.</summary>
    public string Proof(FormulaStep step)
    {
        Prop whole = props.Of(step.Formula), body = Matrix(whole);
        return text.Lambda([.. whole.Prefix(Connective.ForAll).Select(one => one.Binder)]) + step switch
        {
            { Abbreviation.Form: AbbreviationForm.Boolean } => $"truth_cases ({text.Of(body.Right)})",
            { Abbreviation.Form: AbbreviationForm.Conditional } => $"ite_cases {Cases(body)}",
            { Rule: FormulaRule.Tautology } when body.Connective == Connective.Implies =>
                $"fun e => {MembersAgree(Side(body.Left, 0), body.Right)}",
            { Rule: FormulaRule.Tautology } or { Abbreviation.Form: AbbreviationForm.Member } => HasMembers(body),
            _ => body.Connective == Connective.Iff ? "Iff.refl _" : "Eq.refl _",
        };
    }

    private static Prop Matrix(Prop closed) => closed.Prefix(Connective.ForAll) is [.., var last] ? last.Body : closed;

    private static Prop Equation(Prop claim) => claim.Prefix() is [.., var last] ? last.Body : claim;

    private Term Side(Prop equation, int side) => terms.Argument(equation.Term, side);

    private string Cases(Prop both) =>
        $"({text.Of(both.Left.Left)}){text.Arguments([Side(both.Left.Right, 1), Side(both.Right.Right, 1)])}";

    private Term[] Members(Term tuple) => [.. props.Typing.TermArguments(tuple)];

    /// <summary>The function that takes one member out of tuples of this one's type.</summary>
    private string Projection(Term tuple, int index)
    {
        int length = terms.Arity(tuple) / 2;
        return MemberOf(length, index) + text.Arguments([.. terms.Arguments(tuple)[..length]]);
    }

    /// <summary>From <c>exists Ys, t = [Y0,...,s,...,Yn]</c>: s, and its value.</summary>
    private (Term Head, string Value) MemberOf(Prop claim)
    {
        (Term whole, Term tuple) = terms.Sides(Equation(claim).Term);
        int index = Array.FindIndex(Members(tuple), member => !member.IsVariable);
        return (Members(tuple)[index], Projection(tuple, index) + text.Arguments([whole]));
    }

    private string HasMembers(Prop claim)
    {
        (Term whole, Term tuple) = terms.Sides(Equation(claim).Term);
        Term[] members = Members(tuple);
        return Enumerable.Range(0, members.Length).Where(i => members[i].IsVariable).Reverse().Aggregate(
            members.Length == 0 ? $"only_tuple0{text.Arguments([whole])}" : "Eq.refl _",
            (proof, i) => $"Exists.intro ({Projection(tuple, i)}{text.Arguments([whole])}) ({proof})");
    }

    /// <summary>From e, which equates the tuple with another.</summary>
    private string MembersAgree(Term tuple, Prop equations) => equations.Connective == Connective.And
        ? $"(And.intro {MembersAgree(tuple, equations.Left)} {MembersAgree(tuple, equations.Right)})"
        : $"(congrArg ({Projection(tuple, Array.IndexOf(Members(tuple), Side(equations, 0)))}) e)";
}
