using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// The definitions of the symbols that preprocessing eliminated. Each speaks of the values that symbols had in the
/// clauses after its step. Where an earlier step changes such a value again, a fresh symbol stands for it.
/// </summary>
internal sealed class Restorations
{
    private readonly ValueSpace values;
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly IReadOnlyList<Elimination> steps;

    // The steps that eliminate each symbol, in order. An abbreviation has its own meaning in the end, at step -1.
    private readonly Dictionary<Symbol, List<int>> stepsOf = [];

    // A symbol's value as a step gives it, or as the trail does if the step is past the last.
    private readonly Dictionary<(Symbol, int Step), Symbol> standIns = [];
    private readonly Dictionary<Symbol, (Symbol Original, int Step)> meanings = [];

    public Restorations(ClauseForm form, ValueSpace values)
    {
        (this.values, signature, terms, steps) = (values, values.Signature, values.Terms, form.Eliminations);
        foreach (Abbreviation abbreviation in form.Problem.Formulas.SelectMany(input => input.Abbreviations))
            stepsOf[abbreviation.Symbol] = [-1];
        for (int step = 0; step < steps.Count; step++)
        {
            Symbol symbol = terms.Head(steps[step].Head);
            if (stepsOf.TryAdd(symbol, []))
                meanings[symbol] = (symbol, step);
            stepsOf[symbol].Add(step);
        }
        Keys = [.. meanings.Keys.Where(IsMonomorphic).Select(symbol => values.KeyOf(symbol, []))];
    }

    /// <summary>Of the eliminated symbols that take no types, in the order of their elimination.</summary>
    public Term[] Keys { get; }

    public bool Has(Term key) =>
        meanings.TryGetValue(terms.Head(key), out (Symbol, int Step) own) && own.Step < steps.Count;

    /// <summary>The key under which the trail has the rows of a symbol, which may be a fresh one.</summary>
    public Term OnTrail(Term key) => meanings.TryGetValue(terms.Head(key), out (Symbol Original, int) own)
        ? terms.Make(own.Original, terms.Arguments(key))
        : key;

    /// <summary>Null if no step gives the symbol its value, or if that speaks of all types.</summary>
    public SymbolDefinition? Of(Term key)
    {
        if (!Has(key))
            return null;
        int step = meanings[terms.Head(key)].Step;
        Body body = steps[step] switch
        {
            PredicateElimination(_, Formula formula) => new Body.OfFormula(formula),
            ConditionalElimination(_, Literal condition, Term then, Term otherwise) =>
                new Body.Choice(Formula.Atom(condition), new Body.OfTerm(then), new Body.OfTerm(otherwise)),
            var function => new Body.OfTerm(((FunctionElimination)function).Body),
        };
        if (!IsMonomorphic(terms.Head(key)))
            return body.Roots().All(root => root == Term.Truth) ? values.Define(key, body) : null;
        if (!Vocabulary.OpenIn(body.Roots(), signature, terms).TrueForAll(used => IsMonomorphic(terms.Head(used))))
            return null;

        Dictionary<Term, Term> renamed = [];
        Term AsOfStep(Term term) => term.IsVariable ? term
            : renamed.TryGetValue(term, out Term known) ? known
            : renamed[term] = terms.Make(
                After(step, terms.Head(term)), Array.ConvertAll([.. terms.Arguments(term)], AsOfStep));
        Term[] parameters = [.. terms.Arguments(steps[step].Head)];
        Symbol symbol = terms.Head(key);
        return new(terms.Make(symbol, parameters), parameters, signature[symbol].ArgumentTypes(), body.Map(AsOfStep));
    }

    private bool IsMonomorphic(Symbol symbol) => signature[symbol].Type!.TypeArity == 0;

    /// <summary>What has the value that the symbol had in the clauses after a step.</summary>
    private Symbol After(int step, Symbol symbol)
    {
        if (!stepsOf.TryGetValue(symbol, out List<int>? own) || own[0] > step)
            return symbol;
        int found = own.BinarySearch(step), place = found < 0 ? ~found : found + 1;
        int giver = place < own.Count ? own[place] : steps.Count;
        if (!standIns.TryGetValue((symbol, giver), out Symbol standIn))
        {
            SymbolInfo info = signature[symbol];
            standIns[(symbol, giver)] = standIn = signature.AddFresh("before", info.Arity, info.Kind, info.Type);
            meanings[standIn] = (symbol, giver);
        }
        return standIn;
    }
}
