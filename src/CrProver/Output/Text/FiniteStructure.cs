using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Evaluation;

namespace CrProver.Output.Text;

/// <summary>A finite model with a constant for each element, and with values for the goals' abbreviations.</summary>
internal sealed class FiniteStructure : IStructure
{
    /// <summary>About a second for each statement, and the most cells that an abbreviation's table may have.</summary>
    private const int Steps = 50_000_000, MostCells = 1 << 14;

    private readonly Dictionary<Term, Term[]> elements = [];
    private readonly Budget budget = new(Steps);

    public FiniteStructure(FiniteModel original, Func<Term, List<string>> namesOf, IEnumerable<InputFormula> goals)
    {
        Model = new FiniteModel(new Signature(original.Signature), new TermBank(original.Terms), original.Sizes);
        foreach ((Symbol symbol, Interpretation value) in original.Values)
            Model.Values[symbol] = value;
        foreach (Term type in Model.Sizes.Keys)
            elements[type] = [.. namesOf(type).Select((name, element) => Constant(name, type, element))];
        KnowsAbbreviations = goals.SelectMany(goal => goal.Abbreviations).Distinct().All(TryTabulate);
    }

    public FiniteModel Model { get; }

    /// <summary>Whether each abbreviation has got a table.</summary>
    public bool KnowsAbbreviations { get; }

    public Signature Signature => Model.Signature;

    public TermBank Terms => Model.Terms;

    public bool? Holds(Formula closed, InputFormula goal) => KnowsAbbreviations ? Evaluate(closed) : null;

    public Term ValueOf(Term term, Term type) => Array.Find(elements[type], element =>
        KnowsAbbreviations && Evaluate(Formula.Atom(new(Terms.Equation(term, element, type), positive: true))) == true);

    public IEnumerable<Term> Candidates(string variable, Term type) => elements[type];

    public Term[] ElementsOf(Term type) => elements[type];

    private bool? Evaluate(Formula closed)
    {
        try
        {
            return budget.IsExhausted ? null : new Evaluator(Model, budget).Holds(closed);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private Term Constant(string name, Term type, int element)
    {
        SymbolType? own = type.IsNone ? null : new([], type);
        Symbol symbol = Signature.Add(new SymbolInfo(name, 0, SymbolKind.Function, Type: own));
        Model.Values[symbol] = Table.Constant(arity: 0, element);
        return Terms.Make(symbol);
    }

    /// <summary>At each tuple, an abbreviation has the one value that makes its definition true.</summary>
    private bool TryTabulate(Abbreviation abbreviation)
    {
        (Term[] parameters, Term[] types, Formula body) = abbreviation.Definition.Prefix(Connective.ForAll);
        SymbolInfo info = Signature[abbreviation.Symbol];
        int[] extents = Array.ConvertAll(types, Model.SizeOf);
        if (Tuples.Count(extents) > MostCells || !types.Append(info.ResultType()).All(IsKnown))
            return false;
        int candidates = info.Kind == SymbolKind.Predicate ? 2 : Model.SizeOf(info.ResultType());
        var bindings = new Term[parameters.Select(Terms.VariableBound).DefaultIfEmpty().Max()];
        Model.Values[abbreviation.Symbol] = Table.Of(extents, tuple =>
        {
            for (int i = 0; i < tuple.Length; i++)
                bindings[parameters[i].VariableIndex] = elements[types[i]][tuple[i]];
            return Enumerable.Range(0, candidates).FirstOrDefault(value =>
            {
                Model.Values[abbreviation.Symbol] = Table.Constant(info.Arity, value);
                return Evaluate(Terms.Instantiate(body, bindings)) == true;
            });
        });
        return !budget.IsExhausted;

        bool IsKnown(Term type) => elements.ContainsKey(type) || type == Signature.Types!.Boolean;
    }
}
