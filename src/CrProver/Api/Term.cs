namespace CrProver.Api;

/// <summary>What stands at the top of a <see cref="Term"/>.</summary>
public enum TermKind
{
    /// <summary>A variable.</summary>
    Variable,

    /// <summary>A function with its arguments. A constant has none.</summary>
    Function,

    /// <summary>A constant that differs from every other of its kind, as the elements of a model do.</summary>
    DistinctObject,

    /// <summary>A number, which has a <see cref="Term.Value"/>.</summary>
    Number,

    /// <summary>A word that TPTP defines, such as <c>$sum</c> or <c>$true</c>, with its arguments.</summary>
    Defined,

    /// <summary>A tuple, whose members are the arguments.</summary>
    Tuple,
}

/// <summary>
/// A variable, or a function with its arguments. A symbol needs no declaration: the sorts with which it is used give
/// it its type. Except for a variable's, a name may be any text without control characters.
/// </summary>
public sealed partial class Term : Expression
{
    internal Term(TermKind kind, string spelling, Sort sort, Term[] arguments)
        : base((int)kind, spelling, sort, arguments)
    {
    }

    /// <summary>What stands at the top.</summary>
    public TermKind Kind => (TermKind)Label.Kind;

    /// <summary>Of the variable, the symbol or the number, without TPTP's quotes. A tuple's is empty.</summary>
    public string Name => Names.Unquoted(Label.Spelling);

    /// <summary>In an untyped problem, it is always <see cref="Sort.Individual"/>.</summary>
    public Sort Sort => Label.Sort!;

    /// <summary>A polymorphic symbol has its types first, as terms of the sort <see cref="Sort.Type"/>.</summary>
    public IReadOnlyList<Term> Arguments => ((Term[])Parts).AsReadOnly();

    /// <summary>A variable, for <see cref="Formula.ForAll(Term, Formula)"/> and its like to bind.</summary>
    /// <param name="name">A letter from A to Z, and then letters, digits and underscores.</param>
    /// <param name="sort">Null for <see cref="Sort.Individual"/>.</param>
    public static Term Variable(string name, Sort? sort = null) =>
        new(TermKind.Variable, Names.Variable(name), sort ?? Sort.Individual, []);

    /// <summary>A constant. Two constants may be equal, unless the axioms say otherwise.</summary>
    public static Term Constant(string name, Sort? sort = null) => Function(name, sort ?? Sort.Individual);

    /// <summary>A constant that differs from every distinct object of another name.</summary>
    public static Term DistinctObject(string name, Sort? sort = null) =>
        new(TermKind.DistinctObject, Names.Quoted(name, '"', nameof(name)), sort ?? Sort.Individual, []);

    /// <summary>The value of a function into <see cref="Sort.Individual"/>.</summary>
    public static Term Function(string name, params IEnumerable<Term> arguments) =>
        Function(name, Sort.Individual, arguments);

    /// <summary>The value of a function into that sort.</summary>
    public static Term Function(string name, Sort sort, params IEnumerable<Term> arguments)
    {
        ArgumentNullException.ThrowIfNull(sort);
        return new(TermKind.Function, Names.Word(name), sort, Own(arguments, nameof(arguments)));
    }
}
