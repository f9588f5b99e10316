using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// The lemmas of one layer, with their derivations, in a bank of their own. They hold on to nothing of the searches
/// that learned them. Any number of threads may use it.
/// </summary>
/// <param name="symbolCount">The layer's. Further symbols are the numbers and operations that the layer lacks.</param>
internal sealed class Shelf(int symbolCount)
{
    public const int MostLemmas = 500;

    private const int MostSteps = 20_000;

    /// <summary>Each lemma costs a search some work, so it goes after this many loans that end in no proof.</summary>
    private const int Lease = 12;

    private readonly Lock gate = new();
    private readonly TermBank terms = new();
    private readonly List<SymbolInfo> numeric = [];
    private readonly Dictionary<ClauseStep, InputClause> leaves = [];
    private readonly Dictionary<Literal[], Lemma> lemmas = new(new LiteralsComparer<Literal>());
    private int steps;

    public int Count => lemmas.Count;

    /// <param name="stated">The layer's clause that a step concludes, if any. The derivations end at those.</param>
    public void Add(
        IEnumerable<ClauseStep> clauses, Signature signature, TermBank from, Func<ClauseStep, InputClause?> stated)
    {
        lock (gate)
            Add(clauses, symbol => signature[symbol], from, stated);
    }

    /// <summary>This one, or if it is full, one without the derivations that no lemma needs any more.</summary>
    public Shelf WithRoom()
    {
        lock (gate)
        {
            if (steps < MostSteps)
                return this;
            var next = new Shelf(symbolCount);
            IEnumerable<ClauseStep> best = lemmas.Values.OrderBy(lemma => lemma.Loans).Select(lemma => lemma.Step);
            next.Add(
                best.TakeWhile(_ => next.steps < MostSteps / 2),
                symbol => numeric[symbol.Id - symbolCount],
                terms,
                leaves.GetValueOrDefault);
            return next;
        }
    }

    /// <summary>Adds the lemmas to a list, in a signature and a bank that go on from the layer's.</summary>
    public void Lend(Signature signature, TermBank to, List<InputClause> lent)
    {
        lock (gate)
        {
            var loan = new Loan(this, [.. numeric.Select(info => signature.Numbers!.Like(info))]);
            Transplant transplant = loan.Into(to);
            foreach ((Literal[] literals, Lemma lemma) in lemmas)
            {
                if (++lemma.Loans > Lease)
                    lemmas.Remove(literals);
                else
                    lent.Add(new Borrowed(transplant.Of(literals), lemma, loan));
            }
        }
    }

    private void Add(
        IEnumerable<ClauseStep> clauses, Func<Symbol, SymbolInfo> describe, TermBank from,
        Func<ClauseStep, InputClause?> stated)
    {
        var transplant = new Transplant(from, terms) { SymbolFor = Own };
        foreach (ClauseStep clause in clauses.TakeWhile(_ => lemmas.Count < MostLemmas))
        {
            ClauseStep copy = transplant.Of(clause, Known);
            lemmas.TryAdd(copy.Literals, new Lemma(copy));
        }

        ClauseStep? Known(ClauseStep step)
        {
            steps++;
            if (stated(step) is not { } input)
                return step.Open.Length == 0 ? lemmas.GetValueOrDefault(transplant.Of(step.Literals))?.Step : null;
            var leaf = new ClauseStep(Rule.Input, transplant.Of(step.Literals));
            leaves[leaf] = input;
            return leaf;
        }

        Symbol Own(Symbol symbol)
        {
            if (symbol.Id < symbolCount)
                return symbol;
            SymbolInfo info = describe(symbol);
            int place = numeric.FindIndex(other => other.Name == info.Name && other.Type!.Is(info.Type!));
            if (place < 0)
                numeric.Add(info);
            return new Symbol(symbolCount + (place < 0 ? numeric.Count - 1 : place));
        }
    }

    private ClauseStep Derive(Lemma lemma, Loan loan, DerivationCache cache)
    {
        lock (gate)
        {
            lemma.Loans = 0;
            return loan.For(cache).Of(lemma.Step, step => leaves.GetValueOrDefault(step)?.Derive(cache));
        }
    }

    private Symbol Lent(Symbol symbol, Symbol[] numbers) =>
        symbol.Id < symbolCount ? symbol : numbers[symbol.Id - symbolCount];

    private sealed class Lemma(ClauseStep step)
    {
        public ClauseStep Step => step;

        /// <summary>Since a derivation last used it.</summary>
        public int Loans { get; set; }
    }

    /// <param name="numbers">The borrower's symbol for each of the shelf's further ones.</param>
    private sealed class Loan(Shelf shelf, Symbol[] numbers)
    {
        // The lemmas of one proof share their steps.
        private readonly Dictionary<DerivationCache, Transplant> transplants = [];

        public Shelf Shelf => shelf;

        public Transplant Into(TermBank bank) =>
            new(shelf.terms, bank) { SymbolFor = symbol => shelf.Lent(symbol, numbers) };

        public Transplant For(DerivationCache cache) =>
            CollectionsMarshal.GetValueRefOrAddDefault(transplants, cache, out _) ??= Into(cache.Terms);
    }

    private sealed class Borrowed(Literal[] literals, Lemma lemma, Loan loan)
        : InputClause(literals, Origin, isGoal: false)
    {
        private static readonly InputFormula Origin = new("an earlier search", Role.Lemma, "", [], null, []);

        public override ClauseStep Derive(DerivationCache cache) => loan.Shelf.Derive(lemma, loan, cache);
    }
}
