using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>What a sort is made of: a name that takes so many sorts.</summary>
internal sealed class SortSymbol(string name, int arity)
{
    public string Name { get; } = name;

    public int Arity { get; } = arity;

    /// <summary>What a <c>define-sort</c> makes it stand for, over <see cref="SmtSort.Parameter"/>s.</summary>
    public SmtSort? Meaning { get; init; }

    /// <summary>Those of a datatype, with sorts over <see cref="SmtSort.Parameter"/>s. Other sorts have none.</summary>
    public List<(string Name, (string Name, SmtSort Sort)[] Selectors)> Constructors { get; } = [];
}

/// <summary>A name has one meaning among the sorts in scope, so sorts with one spelling are equal.</summary>
internal sealed record SmtSort
{
    /// <summary>Of a spelling. Each <c>define-sort</c> can double it.</summary>
    public const int LongestSpelling = 10_000;

    private static readonly SortSymbol ArraySymbol = new("Array", 2), ParameterSymbol = new("par", 0);

    private SmtSort(SortSymbol symbol, SmtSort[] arguments, string spelling, string? inTptp = null) =>
        (Symbol, Arguments, Spelling, InTptp) = (symbol, arguments, spelling, inTptp ?? SmtNames.InTptp(spelling));

    public static SmtSort Bool { get; } = new(new("Bool", 0), [], "Bool", "$o");

    public static SmtSort Int { get; } = new(new("Int", 0), [], "Int", "$int");

    public static SmtSort Real { get; } = new(new("Real", 0), [], "Real", "$real");

    public SortSymbol Symbol { get; }

    public SmtSort[] Arguments { get; }

    public string Spelling { get; }

    public string InTptp { get; }

    /// <summary>Of a parameter, counted from 0.</summary>
    public int? Position { get; private init; }

    public bool IsArray => Symbol == ArraySymbol;

    public bool IsNumeric => this == Int || this == Real;

    public bool IsDatatype => Symbol.Constructors.Count > 0;

    /// <summary>Whether TPTP has it with no declaration.</summary>
    public bool IsBuiltIn => InTptp[0] == '$';

    /// <summary>Those of this instance of a datatype.</summary>
    public SmtFunction[] Constructors => field ??= [.. Enumerable.Range(0, Symbol.Constructors.Count).Select(Make)];

    /// <summary>The sorts that its values hold.</summary>
    public IEnumerable<SmtSort> Parts => IsArray ? Arguments : Constructors.SelectMany(each => each.Parameters);

    public static SortSymbol? BuiltIn(string name) => name switch
    {
        "Bool" => new(name, 0) { Meaning = Bool },
        "Int" => new(name, 0) { Meaning = Int },
        "Real" => new(name, 0) { Meaning = Real },
        "Array" => ArraySymbol,
        _ => null,
    };

    public static SmtSort Parameter(int position) =>
        new(ParameterSymbol, [], $"(par {position})") { Position = position };

    /// <exception cref="SortTooLargeException">Its spelling would be too long.</exception>
    public static SmtSort Of(SortSymbol symbol, params SmtSort[] arguments)
    {
        if (symbol.Meaning is { } meaning)
            return meaning.With(arguments);
        string name = SmtNames.Spelling(symbol.Name);
        if (arguments.Length == 0)
            return new(symbol, arguments, name);
        if (arguments.Sum(argument => (long)argument.Spelling.Length) > LongestSpelling)
            throw new SortTooLargeException($"written out, a sort has a limit of {LongestSpelling:N0} characters");
        string spelling = $"({name} {string.Join(' ', arguments.Select(argument => argument.Spelling))})";
        string? array = symbol == ArraySymbol ? $"$array({arguments[0].InTptp},{arguments[1].InTptp})" : null;
        return new(symbol, arguments, spelling, array);
    }

    /// <summary>With these sorts for the parameters.</summary>
    public SmtSort With(SmtSort[] values) =>
        Position is { } position ? values[position]
        : Arguments.Length == 0 ? this
        : Of(Symbol, Array.ConvertAll(Arguments, argument => argument.With(values)));

    public bool Equals(SmtSort? other) => Spelling == other?.Spelling;

    public override int GetHashCode() => Spelling.GetHashCode(StringComparison.Ordinal);

    /// <summary>As a script would write it.</summary>
    public override string ToString() => Arguments.Length == 0
        ? SmtNames.Written(Symbol.Name)
        : $"({SmtNames.Written(Symbol.Name)} {string.Join(' ', Arguments.AsEnumerable())})";

    private SmtFunction Make(int index)
    {
        string? Qualified(string name) => Arguments.Length == 0 ? null : $"({SmtNames.Spelling(name)} {Spelling})";
        (string name, (string Name, SmtSort Sort)[] fields) = Symbol.Constructors[index];
        SmtFunction[] selectors = [.. fields.Select((part, i) =>
            new SmtFunction(FunctionKind.Selector, part.Name, [this], part.Sort.With(Arguments), Qualified(part.Name))
            {
                Place = (index, i),
            })];
        SmtSort[] parameters = Array.ConvertAll(selectors, selector => selector.Result);
        return new(FunctionKind.Constructor, name, parameters, this, Qualified(name))
        {
            Place = (index, 0),
            Selectors = selectors,
        };
    }
}

/// <summary>It becomes an <see cref="InputException"/> at the command that has made the sort.</summary>
internal sealed class SortTooLargeException(string message) : Exception(message);
