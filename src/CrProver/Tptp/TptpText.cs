using System.Text;
using CrProver.Logic;

namespace CrProver.Tptp;

/// <summary>Terms, clauses and formulas in TPTP's syntax. Variable i is written <c>Xi</c>.</summary>
internal sealed class TptpText(Signature signature, TermBank terms)
{
    public string Of(Term term) => Append(new StringBuilder(), term).ToString();

    public string Of(Literal literal) => Append(new StringBuilder(), literal).ToString();

    public string Of(ReadOnlySpan<Literal> clause) => Append(new StringBuilder(), clause).ToString();

    public string Of(Formula formula) => Append(new StringBuilder(), formula).ToString();

    public StringBuilder Append(StringBuilder text, Term term)
    {
        if (term.IsVariable)
            return text.Append('X').Append(term.VariableIndex);
        text.Append(signature[terms.Head(term)].Name);
        ReadOnlySpan<Term> arguments = terms.Arguments(term);
        for (int i = 0; i < arguments.Length; i++)
            Append(text.Append(i == 0 ? '(' : ','), arguments[i]);
        return arguments.IsEmpty ? text : text.Append(')');
    }

    public StringBuilder Append(StringBuilder text, Literal literal)
    {
        if (literal == Literal.False)
            return text.Append("$false");
        if (!terms.IsEquality(literal))
            return Append(literal.IsPositive ? text : text.Append('~'), literal.Atom);
        Append(text, terms.Argument(literal.Atom, 0)).Append(literal.IsPositive ? " = " : " != ");
        return Append(text, terms.Argument(literal.Atom, 1));
    }

    public StringBuilder Append(StringBuilder text, ReadOnlySpan<Literal> clause)
    {
        for (int i = 0; i < clause.Length; i++)
            Append(i == 0 ? text : text.Append(" | "), clause[i]);
        return clause.IsEmpty ? text.Append("$false") : text;
    }

    /// <summary>Parentheses keep the formula's very structure, nested conjunctions included.</summary>
    public StringBuilder Append(StringBuilder text, Formula formula)
    {
        switch (formula.Connective)
        {
            case Connective.Atom:
                return Append(text, formula.Literal);
            case Connective.Not:
                return AppendOperand(text.Append("~ "), formula.Body);
            case Connective.ForAll or Connective.Exists:
                text.Append(formula.Connective == Connective.ForAll ? '!' : '?');
                for (int i = 0; i < formula.Variables.Length; i++)
                    Append(text.Append(i == 0 ? '[' : ','), formula.Variables[i]);
                return AppendOperand(text.Append("]: "), formula.Body);
            default:
                for (int i = 0; i < formula.Operands.Length; i++)
                    AppendOperand(i == 0 ? text : text.Append(Infix(formula.Connective)), formula.Operands[i]);
                return text;
        }
    }

    private static string Infix(Connective connective) => connective switch
    {
        Connective.And => " & ",
        Connective.Or => " | ",
        Connective.Implies => " => ",
        Connective.ImpliedBy => " <= ",
        Connective.Iff => " <=> ",
        Connective.Xor => " <~> ",
        Connective.Nor => " ~| ",
        _ => " ~& ",
    };

    private StringBuilder AppendOperand(StringBuilder text, Formula operand) =>
        operand.Operands.Length > 1 || (operand.Connective == Connective.Atom && terms.IsEquality(operand.Literal))
            ? Append(text.Append('('), operand).Append(')')
            : Append(text, operand);
}
