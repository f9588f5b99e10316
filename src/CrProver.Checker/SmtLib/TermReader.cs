using CrProver.Checker.Syntax;

namespace CrProver.Checker.SmtLib;

/// <summary>Gives the terms of a script their meaning and their sorts, by SMT-LIB 2.6, sections 3.6 and 5.2.</summary>
internal sealed class TermReader(Vocabulary vocabulary)
{
    private readonly Dictionary<string, Phrase> locals = [];

    // How many binders are open, and how many variables they have. A phrase's free variables have lower numbers than
    // those that it binds, so none is captured wherever the phrase is put.
    private int level, variables;

    public Phrase Formula(Sexp written) => new TheorySymbols(written).Of(Sort.Bool, Read(written));

    /// <summary><c>![Xs]: f(Xs) = body</c>.</summary>
    public Phrase Definition(Function function, Sexp parameters, Sexp body) => Quantified("!", parameters, bound =>
        Phrase.Equal(
            Phrase.Apply(function.Result, function, bound), new TheorySymbols(body).Of(function.Result, Read(body))));

    private static Phrase Number(Sexp token, bool isNegated)
    {
        string digits = token.Text.TrimStart('0') is [not '.', ..] trimmed ? trimmed : $"0{token.Text.TrimStart('0')}";
        digits = isNegated && digits.AsSpan().ContainsAnyInRange('1', '9') ? $"-{digits}" : digits;
        return token.Kind == SexpKind.Numeral ? Phrase.Integer(digits) : new(Sort.Real, digits);
    }

    private static Phrase Select(Selector selector, Phrase term) =>
        Phrase.Apply(selector.Result(term.Sort), selector.TptpName(term.Sort), term);

    /// <summary><c>t = c(s1(t),...,sn(t))</c>.</summary>
    private static Phrase Test(Constructor constructor, Phrase term) => Phrase.Equal(term, Phrase.Apply(
        term.Sort, constructor.TptpName(term.Sort), [.. constructor.Selectors.Select(each => Select(each, term))]));

    private Phrase Read(Sexp written)
    {
        Room.Descend();
        return written switch
        {
            { Kind: SexpKind.Numeral or SexpKind.Decimal } => Number(written, isNegated: false),
            { Kind: not SexpKind.List } or { Items: [{ Text: "as" }, _, _] } => Apply(written, []),
            { Items: [{ Text: "-" }, { Kind: SexpKind.Numeral or SexpKind.Decimal } number] }
                when !locals.ContainsKey("-") => Number(number, isNegated: true),
            { Items: [{ Text: "let" }, var bindings, var body] } =>
                locals.With([.. bindings.Bindings().Select(each => (each.Name, Read(each.Value)))], () => Read(body)),
            { Items: [{ Text: "forall" or "exists" } word, var bound, var body] } =>
                Quantified(word.Text == "forall" ? "!" : "?", bound, _ => Formula(body)),
            { Items: [{ Text: "match" }, var term, var cases] } => Match(Read(term), cases),
            { Items: [{ Text: "!" }, var term, .. var attributes] } => Annotated(Read(term), attributes),
            { Items: [{ Text: "and" or "or" } head] } => Apply(head, []),
            { Items: [var head, _, ..] } => Apply(head, Array.ConvertAll(written.Items[1..], Read)),
            _ => throw written.Fault("expected a term"),
        };
    }

    private Phrase Quantified(string sign, Sexp list, Func<Phrase[], Phrase> readBody)
    {
        (string Name, Sexp Sort)[] written = list.Bindings();
        if (written.Length == 0)
            return readBody([]);
        level++;
        Phrase[] bound = Array.ConvertAll(written, each => Variable(each.Name, vocabulary.SortOf(each.Sort)));
        Phrase body = locals.With(written.Select(each => each.Name).Zip(bound), () => readBody(bound));
        (level, variables) = (level - 1, variables - bound.Length);
        IEnumerable<object> typings = bound.SelectMany(each => (object[])[",", each, ":", each.Sort]).Skip(1);
        return new(Sort.Bool, [$"({sign}[", .. typings, "]: ", body, ")"]) { Level = level, BoundLevel = level + 1 };
    }

    /// <summary>The number alone tells variables apart. The name is for a model's witnesses to refer to.</summary>
    private Phrase Variable(string name, Sort sort)
    {
        string letters = string.Concat(name.Trim('|').Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_'));
        return new(sort, $"V_{letters}__{variables++}") { Level = level };
    }

    private Phrase Annotated(Phrase term, Sexp[] attributes)
    {
        foreach ((_, Sexp name) in attributes.Zip(attributes.Skip(1)).Where(pair => pair.First.Text == ":named"))
            vocabulary.Declare(name, new NamedTerm(name.Symbol, term.Level == 0 ? term : null));
        return term;
    }

    private Phrase Match(Phrase term, Sexp cases)
    {
        List<(Constructor? Constructor, Phrase Value)> arms = [.. cases.List.Select(arm =>
            arm.List is [var pattern, var body] ? Arm(term, pattern, body) : throw arm.Fault("expected a case"))];
        List<Constructor> needed = vocabulary.ConstructorsOf(term.Sort);
        if (arms.FindIndex(arm => arm.Constructor is null) is >= 0 and int last)
            arms = arms[..(last + 1)];
        else if (arms.Count == 0 || needed.Except(arms.Select(arm => arm.Constructor)).Any())
            throw cases.Fault("these cases are not exhaustive");
        Phrase[] values = new TheorySymbols(cases).Alike([.. arms.Select(arm => arm.Value)]);
        Phrase result = values[^1];
        for (int i = arms.Count - 2; i >= 0; i--)
            result = TheorySymbols.Conditional(Test(arms[i].Constructor!, term), values[i], result);
        return result;
    }

    /// <summary>A symbol alone is a variable, unless it is a constant of the term's datatype.</summary>
    private (Constructor?, Phrase) Arm(Phrase term, Sexp pattern, Sexp body)
    {
        (Sexp head, string[] names) = pattern.Items is [var first, .. var rest]
            ? (first, (pattern with { Items = rest }).Symbols())
            : (pattern, []);
        if (vocabulary.Find(head.Symbol) is not Constructor constructor || constructor.Datatype.Head != term.Sort.Head
            || constructor.Selectors.Length != names.Length)
        {
            return (null, locals.With([(pattern.Symbol, term)], () => Read(body)));
        }
        IEnumerable<Phrase> fields = constructor.Selectors.Select(selector => Select(selector, term));
        return (constructor, locals.With(names.Zip(fields), () => Read(body)));
    }

    private Phrase Apply(Sexp head, Phrase[] arguments, Sort? result = null)
    {
        var theories = new TheorySymbols(head);
        switch (head.Items, arguments)
        {
            case ([{ Text: "as" }, var name, var sort], _) when result is null:
                result = vocabulary.SortOf(sort);
                return Apply(name, arguments, result) is var term && term.Sort.Is(result)
                    ? term
                    : throw head.Fault($"the sort is {term.Sort}, and not {result}");
            case ([{ Text: "_" }, { Text: "is" }, var name], [var tested]):
                return Tester(name, name.Symbol, tested);
            case ([{ Text: "_" }, { Text: "divisible" }, { Kind: SexpKind.Numeral } divisor], [var dividend])
                when Number(divisor, isNegated: false) is { Digits: not "0" } number:
                return Phrase.Equal(theories.Apply("mod", [dividend, number]), Phrase.Integer("0"));
        }
        if (locals.TryGetValue(head.Symbol, out Phrase? local))
            return arguments.Length == 0 ? local : throw head.Fault($"the variable {head.Text} takes no arguments");
        return (vocabulary.Find(head.Text), arguments) switch
        {
            (Function function, _) => Phrase.Apply(function.Result, function, Taken(function.Parameters)),
            (Constructor constructor, _) when Instance(constructor, arguments, result) is { } sort =>
                Phrase.Apply(sort, constructor.TptpName(sort), Taken(constructor.Parameters(sort))),
            (Selector selector, [var term]) when term.Sort.Head == selector.Datatype.Head => Select(selector, term),
            (NamedTerm named, []) => named.Term ?? throw Rejection.Limit($"{head.Text} is named under a quantifier"),
            (null, [var value]) when (head.Text, result) is ("const", { Head: "Array" }) =>
                new(result!, "$const(", result!, ",", theories.Of(result!.Arguments[1], value), ")"),
            (null, [var tested]) when head.Text.Replace("|is-", "is-|", StringComparison.Ordinal)
                is ['i', 's', '-', .. var name] => Tester(head, name, tested),
            _ => theories.Apply(head.Text, arguments),
        };

        Phrase[] Taken(Sort[] parameters) => parameters.Length == arguments.Length
            ? [.. parameters.Zip(arguments, theories.Of)]
            : throw head.Fault($"{head.Text} takes {parameters.Length} arguments");
    }

    private Phrase Tester(Sexp place, string name, Phrase term) =>
        vocabulary.Find(name) is Constructor constructor && constructor.Datatype.Head == term.Sort.Head
            ? Test(constructor, term)
            : throw place.Fault($"{name} is no constructor of {term.Sort}");

    /// <summary>Null if neither the arguments nor the stated sort tell it.</summary>
    private static Sort? Instance(Constructor constructor, Phrase[] arguments, Sort? stated)
    {
        var values = new Sort?[constructor.Datatype.Arguments.Length];
        if (stated is not null)
            constructor.Datatype.Match(stated, values);
        foreach ((Selector selector, Phrase argument) in constructor.Selectors.Zip(arguments))
            selector.Field.Match(argument.Sort, values);
        return values.Contains(null) ? null : constructor.Datatype.At(values!);
    }
}
