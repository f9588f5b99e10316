using CrProver.Logic;

namespace CrProver.Proofs;

/// <summary>
/// Copies untyped statements, and derivations, from one bank to another. What was shared stays shared, and a statement
/// that goes there and back is the very one that it was.
/// </summary>
internal sealed class Transplant(TermBank from, TermBank to)
{
    private readonly Dictionary<Term, Term> terms = [];

    // Formulas, statements and steps.
    private readonly Dictionary<object, object> copies = new(ReferenceEqualityComparer.Instance);

    /// <summary>The second bank's symbol for each of the first's, if they have different signatures.</summary>
    public Func<Symbol, Symbol>? SymbolFor { get; init; }

    /// <summary>The way back.</summary>
    /// <param name="later">A copy of the second bank, which may have grown.</param>
    /// <param name="home">A copy of the first.</param>
    public Transplant Back(TermBank later, TermBank home)
    {
        var back = new Transplant(later, home);
        foreach ((object original, object copy) in copies)
            back.copies[copy] = original;
        return back;
    }

    public InputFormula Of(InputFormula input)
    {
        copies[input] = copies.GetValueOrDefault(input) ?? input with
        {
            Literals = input.Literals is null ? null : Of(input.Literals),
            Formula = input.Formula is null ? null : Of(input.Formula),
        };
        return (InputFormula)copies[input];
    }

    public Refutation Of(Refutation refutation)
    {
        foreach (Step step in refutation.Steps)
            copies[step] = step is ClauseStep clause ? Copy(clause) : Copy((FormulaStep)step);

        // A decision is its own open decision, so these come last.
        foreach (ClauseStep step in refutation.Steps.OfType<ClauseStep>())
            Known(step).Open = Array.ConvertAll(step.Open, Of);
        return new Refutation(refutation.Signature, to, Known(refutation.Root));
    }

    /// <summary>A derivation that cites no formula, down to the steps for which the caller has others.</summary>
    public ClauseStep Of(ClauseStep root, Func<ClauseStep, ClauseStep?> other)
    {
        bool IsMissing(ClauseStep step) =>
            !copies.ContainsKey(step) && !(other(step) is { } given && copies.TryAdd(step, given));
        IEnumerable<ClauseStep> Missing(ClauseStep step) => step.Premises.Select(each => each.Step).Where(IsMissing);
        foreach (ClauseStep step in IsMissing(root) ? Dag.ParentsFirst(root, Missing) : [])
        {
            copies[step] = Copy(step);
            Known(step).Open = Array.ConvertAll(step.Open, Of);
        }
        return Known(root);
    }

    public Literal[] Of(Literal[] literals) => Array.ConvertAll(literals, Of);

    private ClauseStep Copy(ClauseStep step) => new(
        step.Rule,
        Of(step.Literals),
        Array.ConvertAll(step.Premises, each => each with { Step = Known(each.Step), Bindings = Of(each.Bindings) }))
    {
        Input = step.Input is null ? null : Of(step.Input),
        Formulas = Array.ConvertAll(step.Formulas, Known),
        FormulaVariables = step.FormulaVariables,
        Certificate = Array.ConvertAll(step.Certificate, each => each with { Multiplier = Of(each.Multiplier) }),
    };

    private FormulaStep Copy(FormulaStep step) => new(step.Rule, Of(step.Formula), [.. step.Parents.Select(Known)])
    {
        Input = step.Input is null ? null : Of(step.Input),
        NewSymbol = step.NewSymbol,
        Skolems = Array.ConvertAll(step.Skolems, each => (each.Variable, Of(each.Witness))),
    };

    private Formula Of(Formula formula)
    {
        if (copies.TryGetValue(formula, out object? known))
            return (Formula)known;
        Formula copy = formula.Connective switch
        {
            Connective.Atom => formula.Literal.Atom == Term.Truth ? formula : Formula.Atom(Of(formula.Literal)),
            Connective.Distinct => Formula.Distinct(Of(formula.Constants)),
            Connective.Not => Formula.Not(Of(formula.Body)),
            Connective.ForAll or Connective.Exists =>
                Formula.Quantify(formula.Connective, formula.Variables, Of(formula.Body)),
            _ => Formula.Join(formula.Connective, Array.ConvertAll(formula.Operands, Of)),
        };
        copies[formula] = copy;
        return copy;
    }

    private OpenDecision Of(OpenDecision open) => new(Known(open.Decision), Of(open.Instance));

    private Literal Of(Literal literal) => literal.With(Of(literal.Atom));

    private Term[] Of(Term[] some) => Array.ConvertAll(some, Of);

    public Term Of(Term term)
    {
        if (term.IsVariable || term.IsNone)
            return term;
        if (!terms.TryGetValue(term, out Term copy))
        {
            Symbol head = SymbolFor?.Invoke(from.Head(term)) ?? from.Head(term);
            terms[term] = copy = to.Make(head, Of([.. from.Arguments(term)]));
        }
        return copy;
    }

    private T Known<T>(T step)
        where T : Step => (T)copies[step];
}
