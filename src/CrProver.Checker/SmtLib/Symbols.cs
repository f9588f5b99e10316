namespace CrProver.Checker.SmtLib;

/// <summary>What a sort symbol means: a sort over its parameters, and for a datatype, its constructors.</summary>
internal sealed record SortSymbol(int Arity, Sort Sort)
{
    public List<Constructor> Constructors { get; } = [];
}

/// <summary>What a function symbol means.</summary>
internal abstract class FunctionSymbol(string name)
{
    public string Name { get; } = name;
}

/// <summary>A function that is declared, and perhaps defined.</summary>
internal sealed class Function(string name, Sort[] parameters, Sort result) : FunctionSymbol(name)
{
    public Sort[] Parameters { get; } = parameters;

    public Sort Result { get; } = result;

    /// <summary>The formula that defines it.</summary>
    public Phrase? Definition { get; set; }
}

/// <summary>A name for a term. It is null if the term stands under a binder, and so may not be closed.</summary>
internal sealed class NamedTerm(string name, Phrase? term) : FunctionSymbol(name)
{
    public Phrase? Term { get; } = term;
}

/// <summary>A symbol of a datatype, which each instance of the datatype has a copy of.</summary>
internal abstract class DatatypeSymbol(string name, Sort datatype) : FunctionSymbol(name)
{
    /// <summary>Over its parameters.</summary>
    public Sort Datatype { get; } = datatype;

    public string TptpName(Sort instance) =>
        Sort.TptpName(instance.Arguments.Length == 0 ? Name : $"({Name} {instance})");
}

internal sealed class Constructor(string name, Sort datatype, Selector[] selectors) : DatatypeSymbol(name, datatype)
{
    public Selector[] Selectors { get; } = selectors;

    public Sort[] Parameters(Sort instance) => Array.ConvertAll(Selectors, selector => selector.Result(instance));
}

internal sealed class Selector(string name, Sort datatype, Sort field) : DatatypeSymbol(name, datatype)
{
    /// <summary>Over the datatype's parameters.</summary>
    public Sort Field { get; } = field;

    public Sort Result(Sort instance) => Field.At(instance.Arguments);
}
