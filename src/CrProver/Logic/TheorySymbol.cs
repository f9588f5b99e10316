namespace CrProver.Logic;

/// <summary>What a symbol is in the theories of <see cref="Datatypes"/> and <see cref="Arrays"/>.</summary>
internal enum TheorySymbol : byte
{
    None,

    /// <summary>A sort whose elements are the terms that its constructors build.</summary>
    Datatype,
    Constructor,

    /// <summary>It gives one argument of one constructor. On the other constructors it may give anything.</summary>
    Selector,

    /// <summary>A sort of all functions from one sort to another.</summary>
    Array,
    Select,
    Store,

    /// <summary>The array that has its one argument at every index.</summary>
    Const,
}
