using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// Gives each symbol the first of these definitions that leads into no cycle: an axiom that defines it, the value with
/// which preprocessing removed it, and its table on the trail.
/// </summary>
internal sealed class CandidateBuilder
{
    /// <summary>For the quantifiers in the values of all eliminated constants.</summary>
    private const long FoldingSteps = 50_000;

    private readonly NumericModel model;
    private readonly ValueSpace values;
    private readonly TermBank terms;
    private readonly ClauseForm form;
    private readonly TrailTables tables;
    private readonly Func<Symbol, Filling> filling;
    private readonly ILookup<Term, DefiningAxiom> axioms;
    private readonly Restorations restorations;
    private readonly Dictionary<Term, Term> folded = [];
    private readonly HashSet<Term> pending = [];

    public CandidateBuilder(ValueSpace values, ClauseForm form, TrailTables tables, Func<Symbol, Filling> filling)
    {
        (this.values, this.form, this.tables, this.filling) = (values, form, tables, filling);
        (model, terms, restorations) = (new NumericModel(values), values.Terms, new Restorations(form, values));

        // The trail has the value of a constant, and that is easier to read.
        axioms = form.Problem.Formulas.SelectMany(input => DefiningAxiom.Of(input, values.Signature, terms))
            .Where(axiom => !terms.IsGround(axiom.Head)).ToLookup(axiom => values.KeyOf(axiom.Head));
    }

    public NumericModel Build(Vocabulary vocabulary, CancellationToken stop)
    {
        Term[] eliminated = [.. restorations.Keys];
        Term[] constants = Array.FindAll(eliminated, terms.IsGround);
        if (constants.Length > 0)
        {
            DefineAll(vocabulary, eliminated);
            var evaluator = new NumericEvaluator(model, new Budget(FoldingSteps, stop));
            foreach (Term key in model.Definitions.Keys.Intersect(constants))
            {
                if (evaluator.ValueOf(key) is { } value)
                    folded[key] = value;
            }
            model.Definitions.Clear();
        }
        DefineAll(vocabulary, vocabulary.Applications.Select(values.KeyOf)
            .OrderBy(key => (!terms.IsGround(key), !restorations.Has(key))));
        model.Witnesses = (
            from skolem in form.Skolems
            where values.Signature[skolem.Symbol].Type!.TypeArity == 0
            let key = values.KeyOf(skolem.Symbol, [])
            from value in WitnessesOf(key)
            select (Variable: (skolem.Variable, values.Signature[skolem.Symbol].ResultType()), Value: value))
            .Distinct().ToLookup(witness => witness.Variable, witness => witness.Value);
        return model;
    }

    private IEnumerable<Term> WitnessesOf(Term skolem) => folded.TryGetValue(skolem, out Term value)
        ? [value]
        : tables.RowsOf(skolem).Values.DefaultIfEmpty(values.FirstFor(skolem));

    private void DefineAll(Vocabulary vocabulary, IEnumerable<Term> keys)
    {
        foreach (Term key in vocabulary.PartialSymbols.SelectMany(OpenCasesOf))
            model.Add(tables.TableOf(key, filling(terms.Head(key))));
        foreach (Term key in keys)
            Define(key);
    }

    private IEnumerable<Term> OpenCasesOf(Symbol partial) => values.Signature[partial].Theory == TheorySymbol.Selector
        ? from constructor in values.ConstructorsOf(values.Signature[partial].ArgumentType(0))
          where constructor.Symbol != values.Signature.Datatypes!.FieldOf(partial).Constructor
          select values.KeyOf(partial, [values.KeyOf(constructor.Symbol, [])])
        : [values.KeyOf(partial, [])];

    private void Define(Term key)
    {
        if (model.Definitions.ContainsKey(key))
            return;
        pending.Add(key);
        SymbolDefinition definition = folded.TryGetValue(key, out Term value)
            ? values.Define(key, Body.Of(value))
            : ByAxioms(key) ?? WithoutAxioms(key);
        pending.Remove(key);
        model.Add(definition);
    }

    private SymbolDefinition WithoutAxioms(Term key) =>
        restorations.Of(key) is { } restored && TryDefineAll(restored.Otherwise.Roots(), except: [])
            ? restored
            : tables.TableOf(restorations.OnTrail(key), filling(terms.Head(key))) with { Head = key };

    /// <summary>An axiom with no guard says it all. Guarded ones go before the table, the first one first.</summary>
    private SymbolDefinition? ByAxioms(Term key)
    {
        if (axioms[key].FirstOrDefault(axiom => axiom.Guard is null && TryPrepare(axiom)) is { } whole)
            return whole.Over(values.Define(key, whole.Value), values);
        DefiningAxiom[] guarded = [.. axioms[key].Where(axiom => axiom.Guard is not null && TryPrepare(axiom))];
        return guarded.Length == 0 || restorations.Has(key)
            ? null
            : Enumerable.Reverse(guarded).Aggregate(WithoutAxioms(key), (rest, axiom) => axiom.Over(rest, values));
    }

    private bool TryPrepare(DefiningAxiom axiom)
    {
        if (!TryDefineAll(axiom.Roots(), except: [.. axiom.Input.Abbreviations.Select(each => each.Symbol)]))
            return false;
        axiom.AddAbbreviationsTo(model);
        return true;
    }

    /// <summary>Defines what these terms use, unless some of that waits for them.</summary>
    private bool TryDefineAll(IEnumerable<Term> roots, HashSet<Symbol> except)
    {
        Term[] keys = [.. Vocabulary.OpenIn(roots, values.Signature, terms)
            .Where(application => !except.Contains(terms.Head(application))).Select(values.KeyOf)];
        if (Array.Exists(keys, pending.Contains) || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return false;
        Array.ForEach(keys, Define);
        return true;
    }
}
