using System.Text;
using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>Terms and formulas as a mathematician writes them. Type arguments are left out.</summary>
internal sealed partial class MathText(
    Signature signature, TermBank terms, Vocabulary vocabulary, IReadOnlyDictionary<Symbol, string> signs)
{
    private readonly Typing typing = new(signature, terms);
    private readonly StringBuilder text = new();

    /// <summary>How tightly an expression binds. It is put in parentheses where its place asks for more.</summary>
    private enum Binding
    {
        Quantifier,
        Implication,
        Junction,
        Comparison,
        Infix,
        Sum,
        Product,
        Tight,
    }

    /// <summary>The clause as an implication from the duals of some literals to the others.</summary>
    public static Formula Implication(Literal[] clause, Func<Literal, bool> isConclusion)
    {
        Formula[] conditions = [.. clause.Where(each => !isConclusion(each)).Select(each => Formula.Atom(each.Dual))];
        Formula[] conclusions = [.. clause.Where(isConclusion).Select(Formula.Atom)];
        Formula all = Formula.Join(Connective.And, conditions), any = Formula.Join(Connective.Or, conclusions);
        return conditions.Length == 0 ? any
            : conclusions.Length > 0 ? Formula.Join(Connective.Implies, all, any)
            : conditions.Length > 1 ? Formula.Not(all)
            : Formula.Atom(clause[0]);
    }

    /// <summary>A list in words, as in <c>a, b and c</c>.</summary>
    public static string List(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    public string Of(Term term, Scope scope) => Written(() => Write(term, scope, Binding.Quantifier));

    /// <summary>The term itself, even if it has a shorthand.</summary>
    public string Spelt(Term term) => Written(() => WriteCompound(term, new Scope(), Binding.Quantifier));

    public string Of(Literal literal, Scope scope) => Of(Formula.Atom(literal), scope);

    public string Of(Formula formula, Scope scope) => Written(() => Write(formula, scope, Binding.Quantifier));

    public string Of(InputFormula input) => Of(
        input.Formula ?? Implication(input.Literals!, literal => literal.IsPositive), new Scope(input.VariableNames));

    /// <summary>What a name stands for, over its parameters.</summary>
    public string Of(Meaning meaning, Scope scope) => Written(() => Write(meaning, scope, Binding.Quantifier));

    private static Formula Negation(Formula formula) => formula.Connective switch
    {
        Connective.Atom => Formula.Atom(formula.Literal.Dual),
        Connective.Not => formula.Body,
        Connective.ForAll or Connective.Exists => Formula.Quantify(
            formula.Connective == Connective.ForAll ? Connective.Exists : Connective.ForAll,
            formula.Variables, Negation(formula.Body), formula.Types),
        Connective.Or => Formula.Join(Connective.And, Array.ConvertAll(formula.Operands, Negation)),
        Connective.Implies => Formula.Join(Connective.And, formula.Operands[0], Negation(formula.Operands[1])),
        _ => Formula.Not(formula),
    };

    private string Written(Action write)
    {
        text.Clear();
        write();
        return text.ToString();
    }

    private void Group(Binding own, Binding needed, Action write)
    {
        text.Append(own < needed ? "(" : "");
        write();
        text.Append(own < needed ? ")" : "");
    }

    private void Separated<T>(IEnumerable<T> items, string separator, Action<T> write)
    {
        foreach ((int index, T item) in items.Index())
        {
            text.Append(index == 0 ? "" : separator);
            write(item);
        }
    }

    private void Write(Formula formula, Scope scope, Binding needed)
    {
        switch (formula.Connective)
        {
            case Connective.Atom:
                Write(formula.Literal, scope, needed);
                break;
            case Connective.Not when formula.Body.Connective == Connective.Atom:
                Write(formula.Body.Literal.Dual, scope, needed);
                break;
            case Connective.Iff when formula.Operands[1] is { Connective: Connective.Atom } other
                && other.Literal == Literal.True:
                Write(formula.Operands[0], scope, needed);
                break;
            case Connective.Not:
                text.Append('¬');
                Write(formula.Body, scope, Binding.Tight);
                break;
            case Connective.Distinct:
                WriteApplication("distinct(", formula.Constants, ")", scope);
                break;
            case Connective.ForAll or Connective.Exists:
                Group(Binding.Quantifier, needed, () => WriteQuantified(formula, scope));
                break;
            case Connective.Xor or Connective.Nor or Connective.Nand:
                Connective denied = formula.Connective switch
                {
                    Connective.Xor => Connective.Iff,
                    Connective.Nor => Connective.Or,
                    _ => Connective.And,
                };
                Write(Formula.Not(Formula.Join(denied, formula.Operands)), scope, needed);
                break;
            default:
                (string sign, Binding own) = formula.Connective switch
                {
                    Connective.And => (" ∧ ", Binding.Junction),
                    Connective.Or => (" ∨ ", Binding.Junction),
                    Connective.Implies => (" → ", Binding.Implication),
                    Connective.ImpliedBy => (" ← ", Binding.Implication),
                    _ => (" ↔ ", Binding.Implication),
                };
                Binding Within(Formula operand) =>
                    own == Binding.Junction && operand.Connective == formula.Connective ? own : own + 1;
                Group(own, needed, () => Separated(formula.Operands, sign, each => Write(each, scope, Within(each))));
                break;
        }
    }

    private void WriteQuantified(Formula formula, Scope scope)
    {
        (Term[] variables, Term[] types, Formula matrix) = formula.Prefix(formula.Connective);
        text.Append(formula.Connective == Connective.ForAll ? '∀' : '∃');
        for (int i = 0; i < variables.Length; i++)
        {
            bool isLast = i + 1 == variables.Length;
            bool endsType = types.Length > 0 && (isLast || types[i + 1] != types[i]);
            text.Append(scope.NameOf(variables[i])).Append(endsType ? ": " : "");
            if (endsType)
                Write(types[i], scope, Binding.Tight);
            text.Append(isLast ? ". " : endsType ? ", " : " ");
        }
        Write(matrix, scope, Binding.Quantifier);
        scope.Release(variables);
    }

    private void Write(Literal literal, Scope scope, Binding needed)
    {
        (Term atom, bool holds) = (literal.Atom, literal.IsPositive);
        string? sign = signature[terms.Head(atom)].Operation switch
        {
            _ when terms.IsEquality(literal) => holds ? " = " : " ≠ ",
            Operation.Less => holds ? " < " : " ≥ ",
            Operation.LessEq => holds ? " ≤ " : " > ",
            Operation.Greater => holds ? " > " : " ≤ ",
            Operation.GreaterEq => holds ? " ≥ " : " < ",
            _ => null,
        };
        if (atom == Term.Truth)
        {
            text.Append(holds ? "true" : "false");
        }
        else if (BooleanIn(literal) is var (term, isTrue))
        {
            WriteClaim(term, isTrue, scope, needed);
        }
        else if (sign is not null)
        {
            Term[] sides = [terms.Argument(atom, 0), terms.Argument(atom, 1)];
            Group(Binding.Comparison, needed, () => Separated(sides, sign, side => Write(side, scope, Binding.Infix)));
        }
        else
        {
            WriteClaim(atom, holds, scope, needed);
        }
    }

    /// <summary>The term that an equation with a truth value speaks of, and whether it says that it is true.</summary>
    private (Term, bool)? BooleanIn(Literal literal)
    {
        if (!terms.IsEquality(literal) || signature.Types is not { HasBooleanTerms: true } types)
            return null;
        bool IsValue(Term side) => side == types.True || side == types.False;
        (Term left, Term right) = terms.Sides(literal.Atom);
        (Term term, Term value) = IsValue(left) ? (right, left) : (left, right);
        return IsValue(value) && !IsValue(term) ? (term, literal.IsPositive == (value == types.True)) : null;
    }

    /// <summary>Affirms or denies an atom or a Boolean term, which may be the name of a formula.</summary>
    private void WriteClaim(Term term, bool holds, Scope scope, Binding needed)
    {
        (term, scope) = scope.Resolve(term);
        if (!term.IsVariable && vocabulary.WrittenOut(terms.Head(term)) is
            { Form: AbbreviationForm.Predicate or AbbreviationForm.Boolean, Body.Operands: [_, var formula] } meaning)
        {
            Write(holds ? formula : Negation(formula), Call(meaning, term, scope), needed);
            return;
        }
        text.Append(holds ? "" : "¬");
        Write(term, scope, Binding.Tight);
    }

    private Scope Call(Meaning meaning, Term term, Scope scope) =>
        scope.Call(terms.Arguments(meaning.Head).ToArray().Zip(terms.Arguments(term).ToArray()), meaning.VariableNames);

    private void Write(Meaning meaning, Scope scope, Binding needed)
    {
        Term ValueIn(Formula equation) => terms.Argument(equation.Literal.Atom, 1);
        Formula[] parts = meaning.Body.Operands;
        if (meaning.Form == AbbreviationForm.Function)
        {
            Write(ValueIn(meaning.Body), scope, needed);
            return;
        }
        if (meaning.Form != AbbreviationForm.Conditional)
        {
            Write(parts[1], scope, needed);
            return;
        }
        Group(Binding.Quantifier, needed, () =>
        {
            text.Append("if ");
            Write(parts[0].Operands[0], scope, Binding.Implication);
            text.Append(" then ");
            Write(ValueIn(parts[0].Operands[1]), scope, Binding.Infix);
            text.Append(" else ");
            Write(ValueIn(parts[1].Operands[1]), scope, Binding.Quantifier);
        });
    }
}
