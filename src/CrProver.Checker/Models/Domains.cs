using CrProver.Checker.Syntax;
using CrProver.Checker.Types;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models;

/// <summary>The elements of each sort, numbered from 0. An untyped problem has one sort.</summary>
internal sealed class Domains
{
    private readonly ExprBank bank;
    private readonly Dictionary<Expr, int> numbers = [];
    private readonly Dictionary<Expr, Expr[]> bySort = [];
    private readonly List<int> printedSizes = [];

    public Domains(ExprBank bank)
    {
        this.bank = bank;
        if (bank.Signature is not null)
            Add([bank.False, bank.True]);
    }

    public int Largest { get; private set; }

    public static Rejection Unbounded(Expr expr) =>
        new($"a model cannot be checked against {expr}, since it is polymorphic or has tuples");

    /// <summary>Whether the formula is a domain, <c>![X]: (X = "1" | X = "2")</c>, which is then noted.</summary>
    public bool TryAdd(Expr formula)
    {
        List<Expr> options = formula.Kind == Kind.ForAll ? formula.Body.Operands(Kind.Or) : [formula];
        if (formula.Kind != Kind.ForAll || !options.TrueForAll(option =>
            option is { IsEquation: true, Parts: [var variable, { IsDistinctObject: true }] }
            && variable == formula.Bound))
        {
            return false;
        }

        // The size of a tuple type is not the model's to choose.
        if (formula.Bound.Type?.Name == Signature.Tuple)
            throw Unbounded(formula.Bound.Type);
        Require(bank.Signature?.Numbers.IsNumeric(formula.Bound.Type) != true, "numbers are themselves in every model");
        Require(
            formula.Bound.Type is not { } type
                || !(Arrays.IsType(type) || bank.Signature!.Datatypes.ConstructorsOf(type).Count > 0),
            "datatypes and arrays are themselves in every model");
        Add([.. options.Select(option => option.Parts[1])]);
        printedSizes.Add(options.Count);
        return true;
    }

    public int Element(Expr term) =>
        numbers.TryGetValue(term, out int number) ? number : throw new Rejection($"{term} is no element of the domain");

    /// <summary>How many values a term could have.</summary>
    public int SizeFor(Expr term) => ElementsFor(term).Length;

    public int SizeOf(Expr type) => ElementsOf(type, type).Length;

    public Expr AnyFor(Expr term) => ElementsFor(term)[0];

    public override string ToString() => string.Join(" + ", printedSizes.DefaultIfEmpty());

    private Expr SortOf(Expr term) => term.Type ?? bank.True;

    private Expr[] ElementsFor(Expr term) => ElementsOf(SortOf(term), term);

    private Expr[] ElementsOf(Expr sort, Expr user) => bySort.GetValueOrDefault(sort)
        ?? throw (sort is { IsGround: true, Kind: Kind.Type, Name: not Signature.Tuple }
            && sort != bank.Signature!.OfTypes
            ? new Rejection($"the model has no domain for {sort}")
            : Unbounded(user));

    private void Add(Expr[] elements)
    {
        Require(
            bySort.TryAdd(SortOf(elements[0]), elements) && elements.Index().All(e => numbers.TryAdd(e.Item, e.Index)),
            "a model must start with its domains: one for each sort, with each element once");
        Largest = Math.Max(Largest, elements.Length);
    }
}
