using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>The terms of one command, by section 3.6 of the standard: binders, annotations and sorts.</summary>
internal sealed class TermReader(Vocabulary vocabulary)
{
    private readonly Applications applications = new(vocabulary);
    private readonly Dictionary<string, SmtTerm?> locals = [];
    private readonly HashSet<string> variables = [];
    private int level, clashes;

    /// <summary>The name that a term has by its first <c>:named</c>, if any.</summary>
    public static string? LabelOf(SExpression term) => Attributes(term, ":named").FirstOrDefault()?.Symbol;

    public SmtTerm Read(SExpression term, SmtSort sort) => Arguments.Convert(Read(term), sort, term);

    public SmtTerm Read(SExpression term)
    {
        SmtTerm read = term switch
        {
            { Kind: SKind.Numeral or SKind.Decimal } => Number(term, isNegated: false),
            { Items: [{ Reserved: "let" }, ..] } => ReadLet(term),
            { Items: [{ Reserved: "forall" or "exists" }, ..] } => ReadQuantified(term),
            { Items: [{ Reserved: "match" }, ..] } => ReadMatch(term),
            { Items: [{ Reserved: "!" }, ..] } => ReadAnnotated(term),
            { Items: [{ Symbol: "-" }, { Kind: SKind.Numeral or SKind.Decimal } number] }
                when locals.GetValueOrDefault("-") is null => Number(number, isNegated: true),
            { Items: [{ Reserved: null } head, .. var arguments] } => ReadApplication(head, arguments),
            _ => ReadApplication(term, []),
        };
        return read.Depth < InputLimits.Nesting - 2 ? read : throw term.Error(InputFault.InputError, SmtTerm.TooDeep);
    }

    /// <summary>The variables of <c>((x Int) (y Int))</c>, and what is read in their scope.</summary>
    public (SmtTerm[] Variables, SmtTerm Body) Bind(SExpression list, Func<SmtTerm> readBody)
    {
        (SExpression[] names, SExpression[] sorts) = SortedVariables(list);
        SmtTerm[] bound = [.. names.Select((name, i) =>
            SmtTerm.Variable(NewVariable(name.Text), vocabulary.ReadSort(sorts[i]), level))];
        level++;
        SmtTerm body = InScope(names, bound, readBody);
        level--;
        return (bound, body);
    }

    public static (SExpression[] Names, SExpression[] Sorts) SortedVariables(SExpression list) =>
        Pairs(list, "a variable with its sort, as in `(x Int)`");

    /// <summary>The two columns of <c>((a b) (c d))</c>.</summary>
    public static (SExpression[] Firsts, SExpression[] Seconds) Pairs(SExpression list, string what)
    {
        SExpression[] pairs = list.AsList($"a list in which each item is {what}");
        return Array.Find(pairs, pair => pair.Items.Length != 2) is { } bad
            ? throw bad.Unexpected(what)
            : (Array.ConvertAll(pairs, pair => pair.Items[0]), Array.ConvertAll(pairs, pair => pair.Items[1]));
    }

    private static SmtTerm Number(SExpression token, bool isNegated)
    {
        string rest = token.Text.TrimStart('0'), digits = rest is [>= '1' and <= '9', ..] ? rest : $"0{rest}";
        string sign = isNegated && digits.AsSpan().ContainsAnyInRange('1', '9') ? "-" : "";
        return SmtTerm.Number(sign + digits, token.Kind == SKind.Numeral ? SmtSort.Int : SmtSort.Real);
    }

    private static IEnumerable<SExpression> Attributes(SExpression term, string keyword) =>
        term.Items is [{ Reserved: "!" }, _, _, ..]
            ? term.Items[3..].Where((_, i) => term.Items[i + 2] is { Kind: SKind.Keyword } key && key.Text == keyword)
            : [];

    /// <summary>No two binders share a name, so what a <c>let</c> binds can be put anywhere below it.</summary>
    private string NewVariable(string symbol)
    {
        string name = SmtNames.Variable(symbol);
        while (!variables.Add(name))
            name = $"{SmtNames.Variable(symbol)}__{++clashes}";
        return name;
    }

    private SmtTerm ReadApplication(SExpression head, SExpression[] arguments)
    {
        (SExpression symbol, SmtSort? result) =
            head.Items is [{ Reserved: "as" }, var name, var sort] ? (name, vocabulary.ReadSort(sort)) : (head, null);
        SmtTerm term;
        if (symbol.Symbol is { } word && locals.GetValueOrDefault(word) is { } local)
        {
            Arguments.RequireCount(symbol, arguments.Length, 0, 0);
            term = local;
        }
        else
        {
            term = applications.Resolve(symbol, result)(new(symbol, arguments, Array.ConvertAll(arguments, Read)));
        }
        return result is null || term.Sort == result ? term : throw Arguments.Mismatch(term, $"{result}", symbol);
    }

    private SmtTerm ReadLet(SExpression let)
    {
        if (let.Items is not [_, var bindings, var body])
            throw let.Unexpected("`(let ((NAME TERM) ...) TERM)`");
        (SExpression[] names, SExpression[] terms) = Pairs(bindings, "a name with its term, as in `(x 1)`");
        SmtTerm[] values = Array.ConvertAll(terms, Read);
        return SmtTerm.Share(values, InScope(names, values, () => Read(body)));
    }

    private SmtTerm ReadQuantified(SExpression formula)
    {
        if (formula.Items is not [var quantifier, var list, var body])
            throw formula.Unexpected($"`({formula.Items[0]} ((NAME SORT) ...) TERM)`");
        (SmtTerm[] bound, SmtTerm matrix) = Bind(list, () => Read(body, SmtSort.Bool));
        string[][] patterns = [.. Attributes(body, ":pattern").Select(Heads).Where(heads => heads.Length > 0)];
        return SmtTerm.Quantify(quantifier.Text == "forall" ? "!" : "?", bound, matrix, patterns);
    }

    /// <summary>A pattern is only a hint, so it is not checked, and what is not understood is passed over.</summary>
    private string[] Heads(SExpression pattern) =>
    [
        .. from term in pattern.Items
           let name = term.Items.FirstOrDefault()?.Symbol ?? ""
           let head = name is "select" or "store" ? $"${name}" : vocabulary.Find(name)?.InTptp
           where head is not null
           select head,
    ];

    private SmtTerm ReadAnnotated(SExpression annotated)
    {
        SExpression[] items = annotated.Items;
        if (items.Length < 3)
            throw annotated.Unexpected("`(! TERM :KEYWORD VALUE ...)`");
        SmtTerm term = Read(items[1]);
        for (int i = 2; i < items.Length; i++)
        {
            SExpression key = items[i].Kind == SKind.Keyword ? items[i] : throw items[i].Unexpected("a keyword");
            SExpression? value = i + 1 < items.Length && items[i + 1].Kind != SKind.Keyword ? items[++i] : null;
            if (key.Text != ":named")
                continue;
            string label = Vocabulary.NewName(value ?? throw key.Error(InputFault.SyntaxError, "a name must follow"));
            if (!term.IsClosed)
                throw value.Error(InputFault.SemanticError, "a term with a free variable cannot be named");
            vocabulary.Declare(value, new SmtFunction(FunctionKind.Label, label, [], term.Sort) { Body = term });
        }
        return term;
    }

    private SmtTerm ReadMatch(SExpression match)
    {
        if (match.Items is not [var head, var subject, var list])
            throw match.Unexpected("`(match TERM ((PATTERN TERM) ...))`");
        SmtTerm value = Read(subject);
        if (!value.Sort.IsDatatype)
            throw subject.Error(InputFault.TypeError, "only a term of a datatype can be matched");
        (SExpression[] patterns, SExpression[] places) = Pairs(list, "a pattern with its term");
        SmtFunction?[] constructors = Array.ConvertAll(patterns, pattern => ConstructorOf(pattern, value.Sort));
        int last = Array.IndexOf(constructors, null);
        if (last < 0 && value.Sort.Constructors.Except(constructors).FirstOrDefault() is { } missing)
            throw head.Error(InputFault.TypeError, $"this `match` has no case for {SExpression.Quote(missing.Name)}");
        SmtTerm[] cases = [.. patterns.Select((pattern, i) => ReadCase(pattern, constructors[i], value, places[i]))];
        cases = new Arguments(head, places, cases).Alike();

        SmtTerm result = cases[last = last < 0 ? cases.Length - 1 : last];
        for (int i = last - 1; i >= 0; i--)
            result = SmtTerm.Defined("$ite", result.Sort, Operators.Tester(constructors[i]!, value), cases[i], result);
        return SmtTerm.Share([value], result);
    }

    /// <summary>Null if the pattern is a variable.</summary>
    private static SmtFunction? ConstructorOf(SExpression pattern, SmtSort datatype)
    {
        SExpression name = pattern.Items.FirstOrDefault() ?? pattern;
        string symbol = name.AsSymbol("a pattern");
        SmtFunction? constructor = Array.Find(datatype.Constructors, each => each.Name == symbol);
        if (name == pattern)
            return constructor is { Parameters: [] } ? constructor : null;
        int arity = constructor?.Parameters.Length
            ?? throw name.Unexpected($"a constructor of {SExpression.Quote(datatype.Spelling)}");
        Arguments.RequireCount(name, pattern.Items.Length - 1, arity, arity);
        return constructor;
    }

    private SmtTerm ReadCase(SExpression pattern, SmtFunction? constructor, SmtTerm value, SExpression term) => InScope(
        constructor is null ? [pattern] : [.. pattern.Items.Skip(1)],
        constructor is null ? [value] : Array.ConvertAll(constructor.Selectors, part => SmtTerm.Apply(part, value)),
        () => Read(term));

    private SmtTerm InScope(SExpression[] names, SmtTerm[] values, Func<SmtTerm> read)
    {
        Vocabulary.RequireDifferent(names);
        SmtTerm?[] shadowed = Array.ConvertAll(names, name => locals.GetValueOrDefault(name.Text));
        for (int i = 0; i < names.Length; i++)
            locals[names[i].Text] = values[i];
        SmtTerm term = read();
        for (int i = 0; i < names.Length; i++)
            locals[names[i].Text] = shadowed[i];
        return term;
    }
}
