using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <param name="Key">A plain identifier that nothing else in the file has.</param>
/// <param name="Name">What the theorem calls it.</param>
internal readonly record struct Hypothesis(string Key, string Name);

/// <summary>The type of the last theorem.</summary>
/// <param name="Binders">For the unnamed parameters, the symbols, and then the hypotheses. Each starts a line.</param>
/// <param name="Symbols">In the order of their binders.</param>
internal sealed record Theorem(string Binders, Symbol[] Symbols, string Conclusion);

/// <summary>The last theorem. It is written from the problem, and uses none of the proof's definitions.</summary>
internal sealed class Statement(Assistant assistant, Problem problem)
{
    /// <summary>
    /// An assistant's time grows with the square of the hypotheses. Beyond this many, only those cited have their own.
    /// </summary>
    private const int MostHypotheses = 100;

    private readonly OrderedDictionary<Prop, Hypothesis> facts = [];
    private readonly HashSet<InputFormula> cited = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<InputFormula, int> numbers = new(
        problem.Formulas.Select((input, index) => KeyValuePair.Create(input, index + 1)),
        ReferenceEqualityComparer.Instance);

    public Syntax Text { get; } = assistant.NewStatementSyntax();

    /// <summary>Symbols of the prover's own that the statement quantifies over too.</summary>
    public HashSet<Symbol> Auxiliaries { get; init; } = [];

    /// <summary>That the conjectures are not all true.</summary>
    public Hypothesis Negation => Named("negated_conjecture", "negated_conjecture");

    public bool IsOfProblem(Symbol symbol) => symbol.Id < problem.Signature.Count
        && (!problem.Signature[symbol].IsIntroduced || Auxiliaries.Contains(symbol));

    public Hypothesis HypothesisFor(InputFormula axiom)
    {
        cited.Add(axiom);
        return NameOf(axiom);
    }

    /// <summary>
    /// For what the problem takes for granted. Only what the proof uses is stated: all pairs of distinct objects would
    /// be quadratic.
    /// </summary>
    public Hypothesis HypothesisFor(string stem, Prop fact) => facts.TryGetValue(fact, out Hypothesis known)
        ? known
        : facts[fact] = Named($"{stem}{facts.Count + 1}", $"{stem}{facts.Count + 1}");

    /// <summary>Call it once the proof is made, since that decides what is cited.</summary>
    public Theorem Close()
    {
        string Binder(string name, string type) => assistant.Binder([name], type);
        List<string> hypotheses = [.. facts.Select(pair => Binder(pair.Value.Name, Text.Within([]).Of(pair.Key)))];
        ILookup<bool, InputFormula> axioms = problem.Formulas.Where(input => !input.IsConjecture)
            .ToLookup(input => numbers.Count <= MostHypotheses || cited.Contains(input));
        hypotheses.AddRange(axioms[true].Select(axiom => Binder(NameOf(axiom).Name, Conjunction([axiom]))));
        if (assistant.StatesWholeProblem && axioms[false].Any())
            hypotheses.Add(Binder("other_axioms", Conjunction([.. axioms[false]])));
        string conclusion = problem.HasConjecture
            ? Conjunction([.. problem.Formulas.Where(input => input.IsConjecture)])
            : "False";

        // The symbols' types say which sorts are mentioned.
        Text.Within([]);
        (Symbol Symbol, string Type)[] functions = Parameters(problem.Signature.Uninterpreted);
        ILookup<string, Symbol> alike =
            Parameters(problem.Signature.TypeSymbols).Concat(functions).ToLookup(one => one.Type, one => one.Symbol);
        IEnumerable<string> lines = alike.Select(some => assistant.Binder(some.Select(Text.NameOf), some.Key));
        return new Theorem(
            string.Concat(assistant.Unnamed.Select(one => $" {Binder(one.Key, one.Value)}"))
                + string.Concat(lines.Concat(hypotheses).Select(binder => $"\n  {binder}")),
            [.. alike.SelectMany(some => some)],
            conclusion);
    }

    private Hypothesis Named(string key, string name) => new(key, Text.Local(key, name));

    /// <summary>The statement's place in the problem follows its name, since names need not be unique.</summary>
    private Hypothesis NameOf(InputFormula input) => Named(Syntax.Identifier(input.Name) + numbers[input], input.Name);

    /// <summary>A signature with numbers has all their types, but the theorem has only those that it uses.</summary>
    private (Symbol Symbol, string Type)[] Parameters(IEnumerable<Symbol> symbols) =>
    [
        .. from symbol in symbols
           let info = problem.Signature[symbol]
           where IsOfProblem(symbol) && !assistant.IsBuiltIn(info)
           where Text.Mentions(symbol)
               || (assistant.StatesWholeProblem && info is { Operation: Operation.None, Name: not ("$rat" or "$real") })
           select (symbol, Text.TypeOf(info)),
    ];

    private string Conjunction(InputFormula[] inputs) =>
        new Definitions(Text.Within(inputs is [var only] ? only.VariableNames : [])).Lets(inputs)
        + Text.Of(Text.Props.Join(Connective.And, Array.ConvertAll(inputs, Text.Props.Of)));
}
