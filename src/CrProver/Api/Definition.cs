namespace CrProver.Api;

/// <summary>
/// The meaning of a symbol in a <see cref="Model"/>: for all values of the parameters, the head has the value of the
/// first case whose condition holds. A value is a <see cref="Term"/>, or for the sort <c>$o</c> a term or a
/// <see cref="Formula"/>.
/// </summary>
public sealed class Definition
{
    internal Definition(
        Expression head, Sort sort, Term[] parameters, (Formula, Expression)[] cases, Expression otherwise)
    {
        (Head, Sort, Otherwise) = (head, sort, otherwise);
        (Parameters, Cases) = (parameters.AsReadOnly(), cases.AsReadOnly());
    }

    /// <summary>Of the symbol, without TPTP's quotes.</summary>
    public string Name => Names.Unquoted(Head.Label.Spelling);

    /// <summary>The symbol on the parameters: an atom if it is a predicate, and else a term.</summary>
    public Expression Head { get; }

    /// <summary>Of its values.</summary>
    public Sort Sort { get; }

    /// <summary>The head's variables.</summary>
    public IReadOnlyList<Term> Parameters { get; }

    /// <summary>In the order in which to try them.</summary>
    public IReadOnlyList<(Formula Condition, Expression Value)> Cases { get; }

    /// <summary>The value where no case applies.</summary>
    public Expression Otherwise { get; }

    /// <summary>Whether the problem lacks the symbol, and only later definitions use it.</summary>
    public bool IsAuxiliary { get; internal init; }

    /// <summary>Whether the head is a division by 0, or a selector on another constructor than its own.</summary>
    public bool IsPartial { get; internal init; }
}
