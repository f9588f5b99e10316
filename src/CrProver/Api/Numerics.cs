using CrProver.Logic;

namespace CrProver.Api;

/// <summary>Builds a caller's numbers and arithmetic, and finds their sorts.</summary>
internal static class Numerics
{
    public static Term Number(Rational value, Sort sort)
    {
        string spelling = sort == Sort.Rationals ? NumberText.OfRational(value)
            : sort == Sort.Reals ? NumberText.OfReal(value)
            : $"{value}";
        return new(TermKind.Number, spelling, sort, []) { Value = (value.Numerator, value.Denominator) };
    }

    public static Formula Atom(string word, Term[] arguments)
    {
        Resolve(word, arguments, isPredicate: true);
        return new(FormulaKind.Defined, arguments, word);
    }

    public static Term Function(string word, Term[] arguments)
    {
        Sort sort = Resolve(word, arguments, isPredicate: false) switch
        {
            Operation.ToInt => Sort.Integers,
            Operation.ToRat => Sort.Rationals,
            Operation.ToReal => Sort.Reals,
            Operation.Quotient when arguments[0].Sort == Sort.Integers => Sort.Rationals,
            _ => arguments[0].Sort,
        };
        return new(TermKind.Defined, word, sort, arguments);
    }

    /// <summary>Gives each integer among them, in place, the sort of a rational or a real beside it.</summary>
    public static Term[] OfOneSort(Term[] terms)
    {
        Sort? wider = Array.Find(terms, term => term.Sort == Sort.Rationals || term.Sort == Sort.Reals)?.Sort;
        for (int i = 0; wider is not null && i < terms.Length; i++)
        {
            if (terms[i].Value is { } value && terms[i].Sort == Sort.Integers)
                terms[i] = Term.Number(value.Numerator, wider);
        }
        return terms;
    }

    private static Operation Resolve(string word, Term[] arguments, bool isPredicate)
    {
        ArgumentNullException.ThrowIfNull(word);
        Operation operation = Operations.Named(word);
        if (operation == Operation.None || operation.IsPredicate() != isPredicate)
        {
            string kind = isPredicate ? "predicate" : "function";
            throw new ArgumentException($"TPTP has no {kind} on numbers named {Names.Printable(word)}", nameof(word));
        }
        Sort[] sorts = Array.ConvertAll(OfOneSort(arguments), argument => argument.Sort);
        if (sorts.Length == operation.Arity() && sorts[0].IsNumeric && sorts[0] == sorts[^1])
            return operation;
        string wanted = operation.Arity() == 1 ? "one term of a numeric sort" : "two terms of one numeric sort";
        throw new ArgumentException(
            $"{word} takes {wanted}, not ({string.Join<Sort>(", ", sorts)})", nameof(arguments));
    }
}
