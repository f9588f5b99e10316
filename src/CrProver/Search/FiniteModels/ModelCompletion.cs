using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels.Evaluation;

namespace CrProver.Search.FiniteModels;

/// <summary>From a model of the clauses to a model of what the user wrote.</summary>
internal sealed class ModelCompletion
{
    private const int MaxTableCells = 1 << 12;

    private readonly FiniteModel model;
    private readonly Budget budget;

    // For each symbol, the places in the model of the definitions that use it.
    private readonly Dictionary<Symbol, List<int>> users = [];

    private ModelCompletion(FiniteModel start, ClauseForm form, Budget budget)
    {
        this.budget = budget;
        model = new FiniteModel(new Signature(form.Signature), new TermBank(form.Terms), []);
        foreach (Term type in ProblemTypes.Of(form.Problem, model.Terms))
            model.Sizes[type] = start.SizeOf(type);
        foreach (Symbol symbol in form.Signature.Uninterpreted)
            model.Values[symbol] = start[symbol];
    }

    /// <summary>A model with a value for each input symbol, in which the input has been evaluated.</summary>
    /// <exception cref="InvalidOperationException">It is no model of the input, which is a fault of ours.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static FiniteModel Finish(FiniteModel model, ClauseForm form, CancellationToken stop) =>
        Finish(model, form, new Budget(long.MaxValue, stop), out string? fault)
            ?? throw new InvalidOperationException(fault);

    /// <summary>
    /// The same for a candidate that may be no model. Null if it is none, or if the budget ends first.
    /// </summary>
    public static FiniteModel? TryFinish(FiniteModel candidate, ClauseForm form, Budget budget)
    {
        try
        {
            return Finish(candidate, form, budget, out _);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private static FiniteModel? Finish(FiniteModel model, ClauseForm form, Budget budget, out string? fault)
    {
        var completion = new ModelCompletion(model, form, budget);
        foreach (Elimination elimination in form.Eliminations.Reverse())
            completion.TakeBack(elimination);
        HashSet<Symbol> abbreviations =
            [.. form.Problem.Formulas.SelectMany(input => input.Abbreviations).Select(each => each.Symbol)];
        FiniteModel finished = completion.WithoutIntroducedSymbols(except: abbreviations);
        fault = FaultOf(finished, form.Problem, budget);
        return fault is not null ? null
            : abbreviations.Count == 0 ? finished
            : completion.WithoutIntroducedSymbols(except: []);
    }

    private static string? FaultOf(FiniteModel model, Problem problem, Budget budget)
    {
        bool IsTrue(Formula formula) =>
            budget.IsExhausted ? throw new OperationCanceledException() : new Evaluator(model, budget).Holds(formula);
        bool Holds(InputFormula input) => IsTrue(
            input.Formula?.SpeltOut(model.Signature, model.Terms) ?? Evaluator.Closure(model.Terms, input.Literals!));
        bool IsMisread(InputFormula input) => !Array.TrueForAll(input.Abbreviations, each => IsTrue(each.Definition));

        // A formula says what the user wrote only where its abbreviations have their meaning.
        if (problem.Formulas.FirstOrDefault(IsMisread) is { } misread)
            return $"the model that was found misreads a term of {misread.Name}";
        if (problem.Formulas.FirstOrDefault(input => !input.IsConjecture && !Holds(input)) is { } falsified)
            return $"the model that was found makes {falsified.Name} false";
        return problem.HasConjecture && problem.Formulas.Where(input => input.IsConjecture).All(Holds)
            ? "the countermodel that was found makes the conjecture true"
            : null;
    }

    private void TakeBack(Elimination elimination)
    {
        Symbol symbol = model.Terms.Head(elimination.Head);
        Term[] parameters = [.. model.Terms.Arguments(elimination.Head)];
        Term type = model.Signature[symbol].ResultType();
        Definition ByFormula(Formula body) => new(parameters, body, Term.None, type);
        Definition ByTerm(Term body) => new(parameters, null, body, type);
        if (elimination is ConditionalElimination(_, Literal condition, Term then, Term otherwise))
        {
            Give(symbol, Choice(ByFormula(Formula.Atom(condition)), ByTerm(then), ByTerm(otherwise)));
            return;
        }
        Definition definition = elimination is PredicateElimination predicate
            ? ByFormula(predicate.Body)
            : ByTerm(((FunctionElimination)elimination).Body);
        if (new Evaluator(model, budget).Tabulate(definition, MaxTableCells) is { } table)
        {
            Give(symbol, table);
            return;
        }
        definition = definition.Rename(model.Terms, symbol, Retire(symbol));
        foreach (Symbol used in definition.Symbols(model.Terms))
            (CollectionsMarshal.GetValueRefOrAddDefault(users, used, out _) ??= []).Add(model.Values.Count);
        model.Values.Add(symbol, definition);
    }

    private void Give(Symbol symbol, Table table)
    {
        if (users.ContainsKey(symbol))
            Retire(symbol);
        model.Values[symbol] = table;
    }

    /// <summary>No definition can say this, so it is a table whatever its size. It has few arguments.</summary>
    private Table Choice(Definition condition, Definition then, Definition otherwise)
    {
        Table Whole(Definition part) => new Evaluator(model, budget).Tabulate(part, int.MaxValue)!;
        (Table test, Table first, Table second) = (Whole(condition), Whole(then), Whole(otherwise));
        return Table.Of(
            [.. test.Extents.Zip(first.Extents, Math.Max).Zip(second.Extents, Math.Max)],
            tuple => test[tuple] == Evaluator.True ? first[tuple] : second[tuple]);
    }

    /// <summary>
    /// Hands the symbol's value so far to a fresh symbol, which the definitions so far use in its place.
    /// </summary>
    private Symbol Retire(Symbol symbol)
    {
        SymbolInfo info = model.Signature[symbol];
        Symbol former = model.Signature.AddFresh("before", info.Arity, info.Kind, info.Type);
        model.Values.SetAt(model.Values.IndexOf(symbol), former, model[symbol]);
        users.Remove(symbol, out List<int>? places);
        foreach (int place in places ?? [])
        {
            if (model.Values.GetAt(place).Value is Definition user)
                model.Values.SetAt(place, user.Rename(model.Terms, symbol, former));
        }
        return former;
    }

    /// <summary>Only those stay that a definition needs.</summary>
    private FiniteModel WithoutIntroducedSymbols(HashSet<Symbol> except)
    {
        HashSet<Symbol> needed = [.. except];
        foreach ((Symbol symbol, Interpretation value) in model.Values.Reverse())
        {
            if (!model.Signature[symbol].IsIntroduced)
                needed.Add(symbol);
            if (needed.Contains(symbol) && value is Definition definition)
                needed.UnionWith(definition.Symbols(model.Terms));
        }
        var finished = new FiniteModel(model.Signature, model.Terms, model.Sizes);
        foreach ((Symbol symbol, Interpretation value) in model.Values.Where(pair => needed.Contains(pair.Key)))
            finished.Values[symbol] = value;
        return finished;
    }
}
