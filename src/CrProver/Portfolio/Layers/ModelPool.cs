using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Evaluation;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// The finite models of a theory that have refuted its goals. A few small structures refute most false conjectures, and
/// to evaluate one formula costs far less than a search. Any number of threads may use it.
/// </summary>
/// <param name="theory">Its symbols have the same numbers in each goal's signature.</param>
internal sealed class ModelPool(Problem theory)
{
    private const int MostModels = 200;
    private const long WorkPerGoal = Budget.UnitsPerSecond / 50, WorkPerModel = WorkPerGoal / 4;

    private readonly Lock gate = new();
    private volatile Entry[] entries = [];

    /// <summary>It never falls.</summary>
    public int Count => entries.Length;

    /// <summary>Keeps the tables of the theory's own symbols, if it has tables for all.</summary>
    public void Add(FiniteModel model)
    {
        if (!IsPlain(model.Signature))
            return;
        Dictionary<Symbol, Table> tables = [];
        foreach (Symbol symbol in Valued(theory.Signature))
        {
            if (model[symbol] is not Table table)
                return;
            tables[symbol] = table;
        }
        var sizes = model.Sizes.ToDictionary(size => KeyOf(size.Key, model.Terms), size => size.Value);
        lock (gate)
            entries = entries.Length < MostModels ? [.. entries, new Entry(tables, sizes)] : entries;
    }

    /// <summary>A model of the problem among those from that one on, or null. The most successful are first.</summary>
    /// <param name="problem">The theory with a goal. Its bank may grow.</param>
    public FiniteModel? Find(Problem problem, int first, CancellationToken stop)
    {
        Entry[] untried = entries[first..];
        if (untried.Length == 0 || !IsPlain(problem.Signature))
            return null;
        InputFormula[] own = [.. problem.Formulas.Skip(theory.Formulas.Count)];

        // A model has no element set aside for a further object, and no table for an abbreviation.
        if (own.Any(input => input.Abbreviations.Length > 0)
            || FiniteModel.DistinctObjects(problem.Signature).Exists(symbol => symbol.Id >= theory.Signature.Count))
        {
            return null;
        }
        ILookup<bool, Formula> formulas = own.ToLookup(
            input => input.IsConjecture,
            input => input.Formula?.SpeltOut(problem.Signature, problem.Terms)
                ?? Evaluator.Closure(problem.Terms, input.Literals!));
        Term[] types = [.. ProblemTypes.Of(problem, problem.Terms)];
        long work = 0;
        foreach (Entry entry in untried.OrderByDescending(entry => entry.Successes).TakeWhile(_ => work < WorkPerGoal))
        {
            var budget = new Budget(WorkPerModel, stop);
            if (Refutes(ModelOf(entry, problem.Signature, problem.Terms, types), formulas, budget))
            {
                entry.Successes++;
                return ModelOf(entry, new Signature(problem.Signature), new TermBank(problem.Terms), types);
            }
            work += budget.Spent;
        }
        return null;
    }

    private static IEnumerable<Symbol> Valued(Signature signature) => signature.Uninterpreted.Where(
        symbol => signature[symbol] is { IsIntroduced: false, Kind: not SymbolKind.DistinctObject });

    private static Symbol KeyOf(Term type, TermBank terms) => type.IsNone ? default : terms.Head(type);

    private static bool Refutes(FiniteModel model, ILookup<bool, Formula> byIsConjecture, Budget budget)
    {
        bool Holds(Formula formula) => new Evaluator(model, budget).Holds(formula);
        try
        {
            return (!byIsConjecture.Contains(true) || !byIsConjecture[true].All(Holds))
                && byIsConjecture[false].All(Holds);
        }
        catch (OperationCanceledException) when (!budget.Stop.IsCancellationRequested)
        {
            return false;
        }
    }

    private bool IsPlain(Signature signature) =>
        signature is { HasTheories: false, IsPolymorphic: false } && signature.IsTyped == theory.Signature.IsTyped;

    /// <summary>The goal's own symbols are constant, and its own sorts have one element.</summary>
    private FiniteModel ModelOf(Entry entry, Signature signature, TermBank terms, Term[] types)
    {
        var model = new FiniteModel(signature, terms, []);
        foreach (Term type in types)
        {
            Symbol key = KeyOf(type, terms);
            model.Sizes[type] = key.Id < theory.Signature.Count ? entry.Sizes.GetValueOrDefault(key, 1) : 1;
        }
        foreach (Symbol symbol in Valued(signature))
            model.Values[symbol] = entry.Tables.GetValueOrDefault(symbol) ?? model[symbol];
        return model;
    }

    private sealed record Entry(Dictionary<Symbol, Table> Tables, Dictionary<Symbol, int> Sizes)
    {
        /// <summary>Only a guide, so a count that is lost between threads does no harm.</summary>
        public int Successes { get; set; }
    }
}
