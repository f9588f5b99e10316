using System.Text;
using CrProver.Logic;
using CrProver.Proofs.Forms.Primitive;

namespace CrProver.Proofs.Forms;

/// <summary>The paper's notation. Variable i is written as the letter, then i.</summary>
internal sealed class Notation(Derivation derivation, char letter = 'X')
{
    private const int ClauseColumn = 40;

    private readonly TermBank terms = derivation.Calculus.Terms;

    /// <summary>A numbered line of a proof, with its reason in a column where the clause leaves room.</summary>
    public static string Row(int number, string clause, string reason) =>
        $"{number,4}  {clause,-ClauseColumn}  {reason}";

    public string Of(Term term) => Append(new StringBuilder(), term).ToString();

    public string Of(Literal literal)
    {
        if (literal.Atom == Term.Truth)
            return literal.IsPositive ? "⊤" : "⊥";
        if (!terms.IsEquality(literal))
            return literal.IsPositive ? Of(literal.Atom) : "¬" + Of(literal.Atom);
        ReadOnlySpan<Term> sides = terms.Arguments(literal.Atom);
        return Of(sides[0]) + (literal.IsPositive ? " = " : " ≠ ") + Of(sides[1]);
    }

    public string Of(IReadOnlyCollection<Literal> clause) =>
        clause.Count == 0 ? "⊥" : string.Join(" ∨ ", clause.Select(Of));

    /// <summary>Nothing for the empty substitution.</summary>
    public string Of(Substitution substitution) => substitution.IsEmpty
        ? ""
        : $"{{{string.Join(", ", substitution.Values.Select(pair => $"{Of(pair.Key)}\\{Of(pair.Value)}"))}}}";

    /// <summary>A decision is in brackets, and its index is the number of its line.</summary>
    public string ConclusionOf(Line line) =>
        line.Rule == LineRule.Decision ? $"[{Of(line.Literals)}]^{line.Number}" : Of(line.Literals);

    public string ReasonOf(Line line)
    {
        string premises =
            string.Join(", ", line.Premises.Select(premise => premise.Line.Number + Of(premise.Substitution)));
        return line.Rule switch
        {
            LineRule.Given => line.Source,
            LineRule.Decision => "decision",
            LineRule.UnitPropagation => $"u({premises})",
            LineRule.Conflict => $"c({premises})",
            LineRule.Paramodulation => $"p({premises})",
            _ => $"cl^{string.Join(',', line.Discharged.Select(open => open.Decision.Number).Distinct())}({premises})",
        };
    }

    private StringBuilder Append(StringBuilder text, Term term)
    {
        if (term.IsVariable)
            return text.Append(letter).Append(term.VariableIndex);
        text.Append(derivation.Signature[terms.Head(term)].Name);
        char separator = '(';
        foreach (Term argument in terms.Arguments(term))
        {
            Append(text.Append(separator), argument);
            separator = ',';
        }
        return separator == '(' ? text : text.Append(')');
    }
}
