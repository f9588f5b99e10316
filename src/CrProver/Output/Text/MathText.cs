using System.Text;
using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>Terms and formulas as a mathematician writes them. Type arguments are left out.</summary>
internal sealed class MathText(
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
        (Formula all, Formula any) = (Formula.Join(Connective.And, conditions), Formula.Join(Connective.Or, conclusions));
        return conditions.Length == 0 ? any
            : conclusions.Length > 0 ? Formula.Join(Connective.Implies, all, any)
            : conditions.Length > 1 ? Formula.Not(all)
            : Formula.Atom(clause[0]);
    }

    /// <summary>A list in words, as in <c>a, b and c</c>.</summary>
    public static string List(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    public string Of(Term term, Scope scope) => Written(() => Write(term, scope, Binding.Quantifier));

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
                Group(own, needed, () => Separated(formula.Operands, sign, operand => Write(
                    operand, scope, own == Binding.Junction && operand.Connective == formula.Connective ? own : own + 1)));
                break;
        }
    }

    private void WriteQuantified(Formula formula, Scope scope)
    {
        (Term[] variables, Term[] types, Formula matrix) = formula.Prefix(formula.Connective);
        text.Append(formula.Connective == Connective.ForAll ? '∀' : '∃');
        for (int i = 0; i < variables.Length; i++)
        {
            bool isLast = i + 1 == variables.Length, endsType = types.Length > 0 && (isLast || types[i + 1] != types[i]);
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
        string? sign = terms.IsEquality(literal) ? holds ? " = " : " ≠ " : signature[terms.Head(atom)].Operation switch
        {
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
        else if (FormulaIn(literal, scope) is var (formula, inner))
        {
            Write(formula, inner, needed);
        }
        else if (sign is not null)
        {
            Term[] sides = [terms.Argument(atom, 0), terms.Argument(atom, 1)];
            Group(Binding.Comparison, needed, () => Separated(sides, sign, side => Write(side, scope, Binding.Infix)));
        }
        else
        {
            text.Append(holds ? "" : "¬");
            Write(atom, scope, Binding.Tight);
        }
    }

    /// <summary>The formula that a name stands for, or that an equation with a truth value affirms or denies.</summary>
    private (Formula, Scope)? FormulaIn(Literal literal, Scope scope)
    {
        (Term named, bool holds) = (literal.Atom, literal.IsPositive);
        if (terms.IsEquality(literal) && signature.Types is { HasBooleanTerms: true } types)
        {
            (Term left, Term right) = terms.Sides(literal.Atom);
            (named, Term value) = left == types.True || left == types.False ? (right, left) : (left, right);
            if (value != types.True && value != types.False)
                return null;
            ((named, scope), holds) = (scope.Resolve(named), holds == (value == types.True));
        }
        if (named.IsVariable || vocabulary.WrittenOut(terms.Head(named)) is not
            { Form: AbbreviationForm.Predicate or AbbreviationForm.Boolean, Body.Operands: [_, var formula] } meaning)
        {
            return null;
        }
        return (holds ? formula : Negation(formula), Call(meaning, named, scope));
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

    private void Write(Term term, Scope scope, Binding needed)
    {
        (term, scope) = scope.Resolve(term);
        if (term.IsVariable)
        {
            text.Append(scope.NameOf(term));
            return;
        }
        Symbol head = terms.Head(term);
        SymbolInfo info = signature[head];
        Term[] arguments = [.. info.Kind == SymbolKind.Type ? terms.Arguments(term) : typing.TermArguments(term)];
        if (vocabulary.WrittenOut(head) is { } meaning)
            Write(meaning, Call(meaning, term, scope), needed);
        else if (signs.TryGetValue(head, out string? sign))
            WriteInfix(arguments, $" {sign} ", (Binding.Infix, Binding.Tight, Binding.Tight), scope, needed);
        else if (info.IsTuple)
            WriteApplication("[", arguments, "]", scope);
        else if (info.Theory is TheorySymbol.Select or TheorySymbol.Store)
            WriteAccess(arguments, scope);
        else if (!TryWriteArithmetic(term, arguments, scope, needed))
            WriteApplication(vocabulary.NameOf(head) + (arguments is [] ? "" : "("), arguments, arguments is [] ? "" : ")", scope);
    }

    private void WriteApplication(string start, Term[] arguments, string end, Scope scope)
    {
        text.Append(start);
        Separated(arguments, ", ", argument => Write(argument, scope, Binding.Quantifier));
        text.Append(end);
    }

    /// <summary>As in <c>a[i]</c> and <c>a[i := v]</c>.</summary>
    private void WriteAccess(Term[] arguments, Scope scope)
    {
        Write(arguments[0], scope, Binding.Tight);
        text.Append('[');
        Separated(arguments[1..], " := ", argument => Write(argument, scope, Binding.Infix));
        text.Append(']');
    }

    private void WriteInfix(
        Term[] sides, string sign, (Binding Own, Binding Left, Binding Right) binding, Scope scope, Binding needed) =>
        Group(binding.Own, needed, () =>
        {
            Write(sides[0], scope, binding.Left);
            text.Append(sign);
            Write(sides[1], scope, binding.Right);
        });

    /// <summary>Normal forms have only sums and products, so a negative summand is shown as a difference.</summary>
    private bool TryWriteArithmetic(Term term, Term[] arguments, Scope scope, Binding needed)
    {
        SymbolInfo info = signature[terms.Head(term)];
        switch (info.Operation)
        {
            case Operation.Number:
                Binding own = info.Value.Sign < 0 || info.Name.Contains('/') ? Binding.Product : Binding.Tight;
                Group(own, needed, () => text.Append(info.Name.EndsWith("/1", StringComparison.Ordinal) ? info.Name[..^2] : info.Name));
                return true;
            case Operation.Sum when Opposite(arguments[1]) is { IsNone: false } subtrahend:
                WriteInfix([arguments[0], subtrahend], " - ", (Binding.Sum, Binding.Sum, Binding.Product), scope, needed);
                return true;
            case Operation.Sum:
                WriteInfix(arguments, " + ", (Binding.Sum, Binding.Sum, Binding.Sum), scope, needed);
                return true;
            case Operation.Difference:
                WriteInfix(arguments, " - ", (Binding.Sum, Binding.Sum, Binding.Product), scope, needed);
                return true;
            case Operation.Uminus:
            case Operation.Product when ValueOf(arguments[0]) == -1:
                Group(Binding.Product, needed, () =>
                {
                    text.Append('-');
                    Write(arguments[^1], scope, Binding.Tight);
                });
                return true;
            case Operation.Product or Operation.Quotient or Operation.QuotientE or Operation.RemainderE:
                string sign = info.Operation switch
                {
                    Operation.Product => " * ",
                    Operation.Quotient => " / ",
                    Operation.QuotientE => " div ",
                    _ => " mod ",
                };
                WriteInfix(arguments, sign, (Binding.Product, Binding.Product, Binding.Tight), scope, needed);
                return true;
            default:
                return false;
        }
    }

    private Rational? ValueOf(Term term) =>
        !term.IsVariable && signature[terms.Head(term)] is { Operation: Operation.Number } number ? number.Value : (Rational?)null;

    /// <summary>Of a negative number or a negative multiple. Of any other term it is none.</summary>
    private Term Opposite(Term term)
    {
        if (ValueOf(term) is { Sign: < 0 } value)
            return terms.Make(signature.Numbers!.Number(-value, typing.TypeOf(term)));
        if (term.IsVariable || signature[terms.Head(term)].Operation != Operation.Product)
            return Term.None;
        (Term factor, Term rest) = terms.Sides(term);
        return ValueOf(factor) == -1 ? rest
            : ValueOf(factor) is { Sign: < 0 } ? terms.Make(terms.Head(term), Opposite(factor), rest)
            : Term.None;
    }
}
