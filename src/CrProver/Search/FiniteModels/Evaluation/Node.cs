namespace CrProver.Search.FiniteModels.Evaluation;

internal enum NodeKind : byte
{
    /// <summary>A term. Its number is the element.</summary>
    Element,

    /// <summary>A term. Its number is the variable's.</summary>
    Variable,

    /// <summary>A term or an atom: a table or patterns, on the parts as arguments.</summary>
    Lookup,

    /// <summary>A term or an atom: the body, with the parts as the values of the parameters.</summary>
    Call,
    Equal,
    And,
    Or,
    Iff,

    /// <summary>Whether some values of the variables that are not free in it make all its parts true.</summary>
    Exists,
}

/// <summary>A term or formula whose symbols have been replaced by their values in one model.</summary>
internal sealed class Node(NodeKind kind, int number, Node[] parts, int[] free)
{
    public NodeKind Kind { get; } = kind;

    /// <summary>Unless the kind says otherwise, a number that no other formula has.</summary>
    public int Number { get; } = number;

    public Node[] Parts { get; } = parts;

    /// <summary>Its free variables, in order.</summary>
    public int[] Free { get; } = free;

    /// <summary>Never set on a conjunction or a disjunction.</summary>
    public bool IsNegated { get; init; }

    public Interpretation? Value { get; init; }

    public Routine? Routine { get; init; }

    /// <summary>
    /// Of a quantifier with one free and one bound variable: a part that relates the two, and is true only on facts.
    /// </summary>
    public Node? Guard { get; init; }
}

/// <summary>A compiled <see cref="Definition"/>.</summary>
/// <param name="Size">How many nodes it took.</param>
internal sealed record Routine(int[] Parameters, Node Body, int Size);
