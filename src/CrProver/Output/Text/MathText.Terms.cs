using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>Terms: operations between their arguments, and arithmetic and arrays in their usual signs.</summary>
internal sealed partial class MathText
{
    private static (Binding, Binding, Binding) Difference => (Binding.Sum, Binding.Sum, Binding.Product);

    private void Write(Term term, Scope scope, Binding needed)
    {
        (term, scope) = scope.Resolve(term);
        if (term.IsVariable)
            text.Append(scope.NameOf(term));
        else if (vocabulary.ShorthandFor(term) is { } shorthand)
            text.Append(shorthand);
        else
            WriteCompound(term, scope, needed);
    }

    private void WriteCompound(Term term, Scope scope, Binding needed)
    {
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
        else if (arguments is [] && info.Operation != Operation.Number)
            text.Append(vocabulary.NameOf(head));
        else if (!TryWriteArithmetic(term, arguments, scope, needed))
            WriteApplication($"{vocabulary.NameOf(head)}(", arguments, ")", scope);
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
                Group(own, needed, () => text.Append(info.Name is [.. var whole, '/', '1'] ? whole : info.Name));
                return true;
            case Operation.Sum when Opposite(arguments[1]) is { IsNone: false } subtrahend:
                WriteInfix([arguments[0], subtrahend], " - ", Difference, scope, needed);
                return true;
            case Operation.Sum:
                WriteInfix(arguments, " + ", (Binding.Sum, Binding.Sum, Binding.Sum), scope, needed);
                return true;
            case Operation.Difference:
                WriteInfix(arguments, " - ", Difference, scope, needed);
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
        !term.IsVariable && signature[terms.Head(term)] is { Operation: Operation.Number } number
            ? number.Value
            : (Rational?)null;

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
