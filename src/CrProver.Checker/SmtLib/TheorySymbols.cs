using static CrProver.Checker.SmtLib.Phrase;

namespace CrProver.Checker.SmtLib;

/// <summary>The functions of Core, Ints, Reals, Reals_Ints and ArraysEx, at one place of a script.</summary>
internal sealed class TheorySymbols(Sexp place)
{
    public static bool Has(string name) => name is "true" or "false" or "not" or "and" or "or" or "=>" or "xor" or "="
        or "distinct" or "ite" or "<" or "<=" or ">" or ">=" or "+" or "-" or "*" or "/" or "div" or "mod" or "abs"
        or "to_real" or "to_int" or "is_int" or "select" or "store";

    public Phrase Apply(string name, Phrase[] all) => (name, all) switch
    {
        ("true" or "false", []) => new(Sort.Bool, $"${name}"),
        ("and" or "or", []) => new(Sort.Bool, name == "and" ? "$true" : "$false"),
        ("and" or "or", _) => Join(name == "and" ? "&" : "|", Of(Sort.Bool, all)),
        ("not", [var one]) => new(Sort.Bool, "(~ ", Of(Sort.Bool, one), ")"),
        ("=>", [_, _, ..]) => Enumerable.Reverse(Of(Sort.Bool, all)).Aggregate((rest, one) => Join("=>", one, rest)),
        ("xor", [_, _, ..]) => Of(Sort.Bool, all).Aggregate((left, right) => Join("<~>", left, right)),
        ("=", [_, _, ..]) => Chain(Alike(all), Equal),
        ("distinct", [_, _, ..]) => Distinct(Alike(all)),
        ("ite", [var test, _, _]) => Conditional(Of(Sort.Bool, test), Alike(all[1..])),

        ("<", [_, _, ..]) => Compare("$less", all),
        ("<=", [_, _, ..]) => Compare("$lesseq", all),
        (">", [_, _, ..]) => Compare("$greater", all),
        (">=", [_, _, ..]) => Compare("$greatereq", all),
        ("-" or "abs", [_]) => Phrase.Apply(all[0].Sort, name == "-" ? "$uminus" : "$abs", Numbers(all)),
        ("+", [_, ..]) => Fold("$sum", Numbers(all)),
        ("-", [_, _, ..]) => Fold("$difference", Numbers(all)),
        ("*", [_, ..]) => Fold("$product", Numbers(all)),
        ("/", [_, _, ..]) => Fold("$quotient", Of(Sort.Real, all)),
        ("div", [_, _, ..]) => Fold("$quotient_e", Of(Sort.Int, all)),
        ("mod", [_, _]) => Fold("$remainder_e", Of(Sort.Int, all)),
        ("to_real", [var one]) => Of(Sort.Real, one),
        ("to_int", [var one]) => Phrase.Apply(Sort.Int, "$to_int", Of(Sort.Real, one)),
        ("is_int", [var one]) => Phrase.Apply(Sort.Bool, "$is_int", Of(Sort.Real, one)),

        ("select", [{ Sort: { Head: "Array", Arguments: [var index, var element] } } array, var at]) =>
            Phrase.Apply(element, "$select", array, Of(index, at)),
        ("store", [{ Sort: { Head: "Array", Arguments: [var index, var element] } } array, var at, var value]) =>
            Phrase.Apply(array.Sort, "$store", array, Of(index, at), Of(element, value)),
        _ => throw place.Fault($"there is no function {name} that takes these arguments"),
    };

    public Phrase Of(Sort sort, Phrase term) =>
        term.As(sort) ?? throw place.Fault($"a term of the sort {term.Sort} stands for one of {sort}");

    /// <summary>Terms of one sort. One real among integers makes all real.</summary>
    public Phrase[] Alike(Phrase[] terms) =>
        Of(Array.Exists(terms, term => term.Sort.Is(Sort.Real)) ? Sort.Real : terms[0].Sort, terms);

    public static Phrase Conditional(Phrase test, params Phrase[] cases) =>
        Phrase.Apply(cases[0].Sort, "$ite", [test, .. cases]);

    private static Phrase Chain(Phrase[] terms, Func<Phrase, Phrase, Phrase> relate) =>
        Join("&", [.. terms.Zip(terms.Skip(1), relate)]);

    private static Phrase Fold(string name, Phrase[] terms) =>
        terms.Aggregate((left, right) => Phrase.Apply(left.Sort, name, left, right));

    private static Phrase Distinct(Phrase[] terms) => terms switch
    {
        { Length: > 1000 } when terms[0].Sort.Is(Sort.Bool) => throw Rejection.Limit("distinct has too many Booleans"),
        _ when terms[0].Sort.Is(Sort.Bool) => Join(
            "&", [.. terms.SelectMany((left, i) => terms.Skip(i + 1).Select(right => Join("<~>", left, right)))]),
        [_, _] => Join("!=", terms),
        _ => Phrase.Apply(Sort.Bool, "$distinct", terms),
    };

    private Phrase[] Of(Sort sort, Phrase[] terms) => Array.ConvertAll(terms, term => Of(sort, term));

    private Phrase[] Numbers(Phrase[] terms) =>
        Of(Array.TrueForAll(terms, term => term.Sort.Is(Sort.Int)) ? Sort.Int : Sort.Real, terms);

    private Phrase Compare(string name, Phrase[] terms) =>
        Chain(Numbers(terms), (left, right) => Phrase.Apply(Sort.Bool, name, left, right));
}
