namespace CrProver.Input.SmtLib;

internal enum FunctionKind : byte
{
    Declared,
    Defined,
    Constructor,
    Selector,

    /// <summary>The name that <c>:named</c> gives. It stands for its term, so it never occurs in one.</summary>
    Label,
}

/// <summary>A function symbol of the user's.</summary>
/// <param name="spelling">Null if it is that of the name.</param>
internal sealed class SmtFunction(
    FunctionKind kind, string name, SmtSort[] parameters, SmtSort result, string? spelling = null)
{
    public FunctionKind Kind { get; } = kind;

    public string Name { get; } = name;

    public SmtSort[] Parameters { get; } = parameters;

    public SmtSort Result { get; } = result;

    public string InTptp => field ??= SmtNames.InTptp(spelling ?? SmtNames.Spelling(Name));

    /// <summary>Of a constructor or a selector: which constructor, and which of its arguments.</summary>
    public (int Constructor, int Argument) Place { get; init; }

    /// <summary>How many functions were in scope when it was declared.</summary>
    public int Rank { get; set; }

    /// <summary>Of a constructor.</summary>
    public SmtFunction[] Selectors { get; init; } = [];

    /// <summary>Of a defined function or a label.</summary>
    public SmtTerm? Body { get; set; }

    /// <summary>Those of the <see cref="Body"/>.</summary>
    public SmtTerm[] Variables { get; set; } = [];

    /// <summary>The datatype of a constructor or a selector.</summary>
    public SmtSort Datatype => Kind == FunctionKind.Constructor ? Result : Parameters[0];

    /// <summary>The same constructor or selector, of another instance of its datatype.</summary>
    public SmtFunction At(SmtSort instance) => Kind == FunctionKind.Constructor
        ? instance.Constructors[Place.Constructor]
        : instance.Constructors[Place.Constructor].Selectors[Place.Argument];
}
