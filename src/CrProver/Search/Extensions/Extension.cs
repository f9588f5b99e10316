using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Logic.Ordering;
using CrProver.Proofs;

namespace CrProver.Search.Extensions;

/// <summary>
/// A problem's untyped clauses, some more equations, and a term order that is drawn at random. Any model of it is one
/// of the problem.
/// </summary>
internal sealed class Extension
{
    private const int HeaviestName = 8;

    private readonly Random random;
    private readonly bool isByWeight;
    private readonly List<InputClause> clauses;
    private readonly List<Symbol> ascending = [];
    private readonly Dictionary<Symbol, int> weights = [];
    private readonly HashSet<Symbol> mirrored = [];

    /// <param name="functions">Those that the clauses have.</param>
    public Extension(ClauseForm form, IReadOnlyList<Symbol> functions, Random random)
    {
        (this.random, isByWeight, clauses) = (random, random.Next(2) == 0, [.. form.Clauses]);
        (Signature, Terms) = (new Signature(form.Signature), new TermBank(form.Terms));
        foreach (Symbol function in functions.Where(function => Signature[function].Arity > 0))
            Place(function, random.Next(ascending.Count + 1), weight: 1 + random.Next(2));
        if (random.Next(2) == 0)
            ascending.FindAll(function => Signature[function].Arity > 1).ForEach(Mirror);
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public IReadOnlyList<InputClause> Clauses => clauses;

    /// <summary>The symbols to build terms from: the names, and the problem's functions or their mirrors.</summary>
    public Symbol[] Functions => [.. ascending.Where(function => !mirrored.Contains(function))];

    /// <summary>Whether it has only definitions, so that it has a model if the problem has one.</summary>
    public bool IsConservative { get; private set; } = true;

    /// <summary>Whether the term has no function that a mirror is to replace.</summary>
    public bool IsMirroredThroughout(Term term) =>
        Terms.Subterms(term).All(part => part.IsVariable || !mirrored.Contains(Terms.Head(part)));

    /// <summary>The problem's constants rank lowest.</summary>
    public TermOrder OrderOn(TermBank terms, Budget budget)
    {
        int[] precedence = [.. Enumerable.Range(0, Signature.Count)];
        foreach ((int rank, Symbol symbol) in ascending.Index())
            precedence[symbol.Id] = Signature.Count + rank;
        int[] weightOf = [.. Enumerable.Range(0, Signature.Count).Select(id => weights.GetValueOrDefault(new(id), 1))];
        return isByWeight
            ? new KnuthBendixOrder(terms, precedence, weightOf, budget)
            : new PathOrder(terms, precedence, budget);
    }

    /// <summary>Names a term by a new function. The order decides which of the two replaces the other.</summary>
    /// <param name="variables">Those on which the term's value depends.</param>
    /// <param name="isLeast">Whether the function must be as light and as low as it can.</param>
    public void Define(Term term, Term[] variables, bool isLeast)
    {
        Symbol name = Signature.AddFresh("sF", variables.Length, SymbolKind.Function);
        int rank = isLeast ? 0 : random.Next(ascending.Count - mirrored.Count + 1);
        Place(name, rank, isLeast ? 1 : 1 + random.Next(random.Next(2) == 0 ? 2 : HeaviestName));
        random.Shuffle(variables);
        Add(term, Terms.Make(name, variables));
    }

    public void Guess(Term left, Term right)
    {
        IsConservative = false;
        Add(left, right);
    }

    private void Add(Term left, Term right)
    {
        Term equation = Terms.Equation(left, right, Term.None);
        var numbers = new Term[Terms.VariableBound(equation)];
        foreach ((int i, Term variable) in Terms.Subterms(equation).Where(part => part.IsVariable).Distinct().Index())
            numbers[variable.VariableIndex] = Term.Variable(i);
        clauses.Add(new Extra(new Literal(Terms.Instantiate(equation, numbers), positive: true), clauses[0].Source));
    }

    private void Place(Symbol symbol, int rank, int weight)
    {
        ascending.Insert(rank, symbol);
        weights[symbol] = weight;
    }

    /// <summary>
    /// Both orders compare arguments from the left. To have them compared from the right, <c>f(X,Y)</c> is rewritten
    /// to <c>g(Y,X)</c>, where g takes the place of f in the order.
    /// </summary>
    private void Mirror(Symbol function)
    {
        Term[] variables = [.. Enumerable.Range(0, Signature[function].Arity).Select(Term.Variable)];
        Symbol mirror = Signature.AddFresh("sF", variables.Length, SymbolKind.Function);
        (ascending[ascending.IndexOf(function)], weights[mirror]) = (mirror, weights[function]);
        ascending.Add(function);
        mirrored.Add(function);
        Add(Terms.Make(function, variables), Terms.Make(mirror, [.. Enumerable.Reverse(variables)]));
    }

    private sealed class Extra(Literal equation, InputFormula source) : InputClause([equation], source, isGoal: false)
    {
        public override ClauseStep Derive(DerivationCache cache) =>
            throw new InvalidOperationException("an equation of an extension is in no proof");
    }
}
