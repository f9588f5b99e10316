using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// What a search's derivations rest on: how many of the layers' clauses, from the first on, and how many symbols.
/// </summary>
internal sealed class Support
{
    private readonly IReadOnlyList<InputClause> clauses;
    private readonly Signature signature;
    private readonly TermBank terms;

    // A clause is known by its literals, so it does not matter how the search's own preprocessing came by it.
    private readonly Dictionary<Literal[], int> places = new(new LiteralsComparer<Literal>());
    private readonly Dictionary<ClauseStep, (int Clauses, int Symbols)> ofStep = [];
    private readonly Dictionary<Term, int> ofTerm = [];

    public Support(IReadOnlyList<InputClause> clauses, Signature signature, TermBank terms)
    {
        (this.clauses, this.signature, this.terms) = (clauses, signature, terms);
        for (int i = 0; i < clauses.Count; i++)
            places.TryAdd(clauses[i].Literals, i);
    }

    /// <summary>The first of the layers' clauses that is the step's, if any is.</summary>
    public InputClause? Stated(ClauseStep step) =>
        step.Open.Length == 0 && places.TryGetValue(step.Literals, out int place) ? clauses[place] : null;

    /// <summary>More than any layer has, if the step rests on a formula or a symbol of the search's own.</summary>
    public (int Clauses, int Symbols) Of(ClauseStep root)
    {
        IEnumerable<ClauseStep> Missing(ClauseStep step) => Stated(step) is not null
            ? []
            : step.Premises.Select(premise => premise.Step).Where(parent => !ofStep.ContainsKey(parent));
        foreach (ClauseStep step in ofStep.ContainsKey(root) ? [] : Dag.ParentsFirst(root, Missing))
            ofStep[step] = Measure(step);
        return ofStep[root];
    }

    private (int Clauses, int Symbols) Measure(ClauseStep step)
    {
        if (Stated(step) is not null)
            return (places[step.Literals] + 1, 0);
        if (step.Input is not null || step.Formulas.Length > 0)
            return (int.MaxValue, 0);
        IEnumerable<Term> own =
        [
            .. step.Literals.Select(literal => literal.Atom),
            .. step.Premises.SelectMany(premise => premise.Bindings),
            .. step.Certificate.Select(summand => summand.Multiplier),
        ];
        (int Clauses, int Symbols) most = (0, own.Select(SymbolsOf).DefaultIfEmpty().Max());
        foreach ((int clauseCount, int symbolCount) in step.Premises.Select(premise => ofStep[premise.Step]))
            most = (Math.Max(most.Clauses, clauseCount), Math.Max(most.Symbols, symbolCount));
        return most;
    }

    /// <summary>Any layer that has the numeric types can name every number and every operation.</summary>
    private int SymbolsOf(Term term)
    {
        if (term.IsVariable || term.IsNone)
            return 0;
        if (ofTerm.TryGetValue(term, out int most))
            return most;
        Symbol head = terms.Head(term);
        most = (signature[head].Operation == Operation.None ? head : terms.Head(signature.Numbers!.Real)).Id + 1;
        foreach (Term argument in terms.Arguments(term))
            most = Math.Max(most, SymbolsOf(argument));
        return ofTerm[term] = most;
    }
}
