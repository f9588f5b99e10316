using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>The value of a symbol for all arguments: that of the row that has them, or else of a body.</summary>
/// <param name="Head">
/// The symbol on its types, if it takes any, and the parameters. Where a theory leaves a value open, it is a division
/// by 0, or a selector on another constructor than its own.
/// </param>
/// <param name="Parameters">Distinct variables.</param>
/// <param name="Types">Of the parameters.</param>
internal sealed record SymbolDefinition(Term Head, Term[] Parameters, Term[] Types, Body Otherwise)
{
    public static IEqualityComparer<Term[]> SameArguments { get; } = EqualityComparer<Term[]>.Create(
        (a, b) => a.AsSpan().SequenceEqual(b), row => row.Aggregate(0, (hash, each) => (hash * 1009) + each.Handle));

    /// <summary>Values by values. That of a predicate is <see cref="Term.Truth"/> or <see cref="Term.None"/>.</summary>
    public OrderedDictionary<Term[], Term> Rows { get; init; } = new(SameArguments);

    /// <summary>The axiom that says just what this does, or what its first case does, and so is true.</summary>
    public InputFormula? Source { get; init; }

    /// <summary>Those by which the body's quantifiers find their witnesses.</summary>
    public string[] VariableNames { get; init; } = [];

    /// <summary>Whether it is of a predicate that has one truth value in its rows, and the other elsewhere.</summary>
    public bool ListsExceptions =>
        Otherwise.Truth is { } truth && Rows.Count > 0 && Rows.Values.All(value => value.IsNone == truth);

    /// <summary>What the user wrote in the place of a symbol.</summary>
    public static SymbolDefinition Of(Abbreviation abbreviation, InputFormula user, TermBank terms)
    {
        Formula whole = abbreviation.Definition;
        bool hasParameters = whole.Connective == Connective.ForAll;
        Formula matrix = hasParameters ? whole.Body : whole;
        Body RightOf(Formula equation) => new Body.OfTerm(terms.Argument(equation.Literal.Atom, 1));
        Term[] parameters = hasParameters ? whole.Variables : [];
        Term head = terms.Make(abbreviation.Symbol, parameters);
        Body body = abbreviation.Form switch
        {
            AbbreviationForm.Function => RightOf(matrix),
            AbbreviationForm.Conditional => new Body.Choice(
                matrix.Operands[0].Operands[0],
                RightOf(matrix.Operands[0].Operands[1]),
                RightOf(matrix.Operands[1].Operands[1])),
            AbbreviationForm.Member when terms.Sides(matrix.Prefix(Connective.Exists).Matrix.Literal.Atom)
                is var (tuple, pattern) => new Body.Member(tuple, terms.Arguments(pattern).IndexOf(head)),
            _ => new Body.OfFormula(matrix.Operands[1]),
        };
        return new(head, parameters, hasParameters ? whole.Types : [], body) { VariableNames = user.VariableNames };
    }

    /// <summary>The whole definition as one body, with a case for each row.</summary>
    public Body Unrolled(TermBank terms) => Rows.Reverse().Aggregate(Otherwise, (rest, row) =>
        new Body.Choice(Test(row.Key, terms), Body.Of(row.Value), rest));

    /// <summary>That the parameters are these arguments. One that is <see cref="Term.None"/> may be anything.</summary>
    public Formula Test(Term[] arguments, TermBank terms) => Formula.Join(Connective.And,
    [
        .. from i in Enumerable.Range(0, arguments.Length)
           where !arguments[i].IsNone
           select Formula.Atom(new Literal(terms.Equation(Parameters[i], arguments[i], Types[i]), positive: true)),
    ]);
}
