using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>The symbols of the theories Core, Reals_Ints and ArraysEx, in TPTP's terms.</summary>
internal static class Operators
{
    private const int Any = Arguments.Any;

    public static bool IsOperator(string name) => Find(name) is not null;

    /// <summary>What checks the arguments of that symbol, and makes its term.</summary>
    public static Func<Arguments, SmtTerm>? Find(string name) => name switch
    {
        "true" => given => Constant(given, SmtTerm.True),
        "false" => given => Constant(given, SmtTerm.False),
        "not" => given => SmtTerm.Not(given.As(SmtSort.Bool)[0]),
        "and" => given => SmtTerm.Infix("&", given.All(SmtSort.Bool)),
        "or" => given => SmtTerm.Infix("|", given.All(SmtSort.Bool)),
        "=>" => given => Enumerable.Reverse(Formulas(given)).Aggregate((then, when) => SmtTerm.Infix("=>", when, then)),
        "xor" => given => Formulas(given).Aggregate((left, right) => SmtTerm.Infix("<~>", left, right)),
        "=" => given => Chain(given.Counted(2, Any).Alike(), SmtTerm.Equal),
        "distinct" => Distinct,
        "ite" => Conditional,
        "<" => given => Comparison("$less", given),
        "<=" => given => Comparison("$lesseq", given),
        ">" => given => Comparison("$greater", given),
        ">=" => given => Comparison("$greatereq", given),
        "+" => given => ToTheLeft("$sum", given.Counted(1, Any).Numbers()),
        "*" => given => ToTheLeft("$product", given.Counted(1, Any).Numbers()),
        "-" => given => given.Counted(1, Any).Numbers() is [var only]
            ? SmtTerm.Defined("$uminus", only.Sort, only)
            : ToTheLeft("$difference", given.Numbers()),
        "/" => given => ToTheLeft("$quotient", given.Counted(2, Any).All(SmtSort.Real)),
        "div" => given => ToTheLeft("$quotient_e", given.Counted(2, Any).All(SmtSort.Int)),
        "mod" => given => ToTheLeft("$remainder_e", given.As(SmtSort.Int, SmtSort.Int)),
        "abs" => given => SmtTerm.Defined("$abs", given.Counted(1).CommonSort(), given.Numbers()),
        "to_real" => given => given.As(SmtSort.Real)[0],
        "to_int" => given => SmtTerm.Defined("$to_int", SmtSort.Int, given.As(SmtSort.Real)),
        "is_int" => given => SmtTerm.Defined("$is_int", SmtSort.Bool, given.As(SmtSort.Real)),
        "select" => Select,
        "store" => Store,
        _ => null,
    };

    /// <summary>Whether the term was made by that constructor.</summary>
    public static SmtTerm Tester(SmtFunction constructor, SmtTerm term) => SmtTerm.Share([term], SmtTerm.Equal(
        term, SmtTerm.Apply(constructor, Array.ConvertAll(constructor.Selectors, part => SmtTerm.Apply(part, term)))));

    public static SmtTerm Divisible(SmtTerm divisor, Arguments given) => SmtTerm.Equal(
        ToTheLeft("$remainder_e", [given.As(SmtSort.Int)[0], divisor]), SmtTerm.Number("0", SmtSort.Int));

    private static SmtTerm Constant(Arguments given, SmtTerm value)
    {
        given.Counted(0);
        return value;
    }

    private static SmtTerm[] Formulas(Arguments given) => given.Counted(2, Any).All(SmtSort.Bool);

    private static SmtTerm ToTheLeft(string word, SmtTerm[] terms) =>
        terms.Aggregate((left, right) => SmtTerm.Defined(word, left.Sort, left, right));

    private static SmtTerm Comparison(string word, Arguments given) =>
        Chain(given.Counted(2, Any).Numbers(), (left, right) => SmtTerm.Defined(word, SmtSort.Bool, left, right));

    private static SmtTerm Chain(SmtTerm[] terms, Func<SmtTerm, SmtTerm, SmtTerm> link) =>
        SmtTerm.Share(terms[1..^1], SmtTerm.Infix("&", [.. terms.Zip(terms.Skip(1), link)]));

    private static SmtTerm Distinct(Arguments given)
    {
        SmtTerm[] terms = given.Counted(2, Any).Alike();
        if (terms.Length > InputLimits.DistinctArguments)
        {
            throw given.Head.Error(
                InputFault.InputError, $"`distinct` has a limit of {InputLimits.DistinctArguments:N0} arguments");
        }
        if (terms[0].Sort != SmtSort.Bool)
            return terms.Length == 2 ? SmtTerm.Infix("!=", terms) : SmtTerm.Defined("$distinct", SmtSort.Bool, terms);
        IEnumerable<SmtTerm> pairs =
            terms.SelectMany((one, i) => terms.Skip(i + 1).Select(other => SmtTerm.Infix("<~>", one, other)));
        return SmtTerm.Share(terms.Length == 2 ? [] : terms, SmtTerm.Infix("&", [.. pairs]));
    }

    private static SmtTerm Conditional(Arguments given)
    {
        SmtSort sort = given.Counted(3).CommonSort(from: 1);
        return SmtTerm.Defined("$ite", sort, given.As(SmtSort.Bool, sort, sort));
    }

    private static SmtTerm Select(Arguments given)
    {
        SmtSort array = ArraySort(given.Counted(2));
        return SmtTerm.Defined("$select", array.Arguments[1], given.As(array, array.Arguments[0]));
    }

    private static SmtTerm Store(Arguments given)
    {
        SmtSort array = ArraySort(given.Counted(3));
        return SmtTerm.Defined("$store", array, given.As([array, .. array.Arguments]));
    }

    private static SmtSort ArraySort(Arguments given) =>
        given.Terms[0].Sort.IsArray ? given.Terms[0].Sort : throw given.Mismatch(0, "(Array ...)");
}
