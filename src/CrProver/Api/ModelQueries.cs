using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Evaluation;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Api;

/// <summary>What a caller asks of a <see cref="Model"/>. It is for one thread at a time, on a deep stack.</summary>
internal sealed class ModelQueries
{
    /// <summary>For the quantifiers of one formula with arithmetic: about a second.</summary>
    private const long QuantifierSteps = 20_000_000;

    private readonly FiniteModel finite;
    private readonly NumericModel? numeric;
    private readonly Exporter exporter;
    private readonly OrderedDictionary<Logic.Term, IReadOnlyList<Term>> domains = [];

    // Questions are read into these. One that is refused may have added to the signature, so they are then dropped.
    private FiniteModel? withElements;
    private NumericModel? scratch;

    public ModelQueries(FiniteModel finite, NumericModel? numeric)
    {
        (this.finite, this.numeric) = (finite, numeric);
        exporter = new Exporter(numeric?.Signature ?? finite.Signature, finite.Terms);
        var text = new ModelText(finite);
        foreach (Logic.Term type in finite.Sizes.Keys)
            domains[type] = [.. text.ElementsOf(type).Select(name => Exporter.Object(name, exporter.SortOf(type)))];
    }

    public IReadOnlyList<Sort> Sorts => [.. domains.Keys.Select(exporter.SortOf)];

    public IReadOnlyList<(Term, Term)> Witnesses => numeric is null ? [] :
    [
        .. from variable in numeric.Witnesses
           from value in variable
           let sort = exporter.SortOf(variable.Key.Type)
           select (new Term(TermKind.Variable, variable.Key.Name, sort, []), exporter.Of(value, sort)),
    ];

    public IReadOnlyList<Definition> Definitions => new DefinitionExporter(Defined).All();

    private NumericModel Defined => field ??= numeric ?? FiniteDefinitions.Of(finite);

    public IReadOnlyList<Term>? Domain(Sort sort) =>
        domains.FirstOrDefault(domain => exporter.SortOf(domain.Key) == sort).Value;

    public bool Holds(Formula formula)
    {
        InputFormula input = Read(formula, nameof(formula));
        return numeric is null
            ? new Evaluator(withElements!, Budget.Unlimited()).Holds(input.Formula!)
            : Holds(scratch!, input);
    }

    public Term ValueOf(Term term)
    {
        InputFormula input = Read(Formula.Equal(term, term), nameof(term));
        if (numeric is not null)
            return ValueOfLeftSide(scratch!, input);
        (FiniteModel whole, Logic.Term equation) = (withElements!, input.Formula!.Literal.Atom);
        (Logic.Term read, Logic.Term type) = (whole.Terms.Argument(equation, 0), whole.Terms.EquationType(equation));
        Table value = new Evaluator(whole, Budget.Unlimited()).Tabulate(new([], null, read, type), maxCells: 1)!;
        return domains[type][value.Cells[0]];
    }

    public Term Evaluate(string statements, string term)
    {
        NumericModel model = Defined.Copy();
        string text = $"{statements}\ntff(asked,axiom,({term}) = ({term})).";
        IReadOnlyList<InputFormula> inputs = Parse(text, model.Signature, model.Terms, nameof(term));
        foreach (InputFormula input in inputs.SkipLast(1))
        {
            foreach (DefiningAxiom axiom in DefiningAxiom.Of(input, model.Signature, model.Terms).Take(1))
            {
                Logic.Term key = model.KeyOf(axiom.Head);
                axiom.AddAbbreviationsTo(model);
                model.Definitions.TryAdd(key, axiom.Over(model.Values.Define(key, axiom.Value), model.Values));
            }
        }
        return ValueOfLeftSide(model, inputs[^1]);
    }

    /// <summary>Witnesses go by the names of variables, and may belong to another formula.</summary>
    private static bool Holds(NumericModel model, InputFormula input)
    {
        ILookup<(string, Logic.Term), Logic.Term> own = model.Witnesses;
        bool? Truth(ILookup<(string, Logic.Term), Logic.Term> witnesses, bool wanted)
        {
            model.Witnesses = witnesses;
            return new NumericEvaluator(model, new Budget(QuantifierSteps)).Truth(input, wanted);
        }
        ILookup<(string, Logic.Term), Logic.Term> none = NumericModel.NoWitnesses();
        bool? truth = Truth(own, true) ?? Truth(own, false) ?? Truth(none, true) ?? Truth(none, false);
        model.Witnesses = own;
        return truth ?? throw new NotSupportedException("evaluation cannot tell whether this formula holds");
    }

    /// <summary>Of an equation, which between formulas is an equivalence.</summary>
    private static Term ValueOfLeftSide(NumericModel model, InputFormula equation)
    {
        if (equation.Formula is { Connective: Connective.Iff, Operands: [var left, _] })
            return Exporter.Object(Holds(model, equation with { Formula = left }) ? "$true" : "$false", Sort.Boolean);
        var evaluator = new NumericEvaluator(model, new Budget(QuantifierSteps));
        evaluator.Enter(equation);
        Logic.Term value = evaluator.ValueOf(model.Terms.Argument(equation.Formula!.Literal.Atom, 0))
            ?? throw new NotSupportedException("this value is too large to work out, or rests on an open quantifier");
        return new Exporter(model.Signature, model.Terms).Of(value, Sort.Individual);
    }

    private static IReadOnlyList<InputFormula> Parse(string text, Signature signature, TermBank terms, string parameter)
    {
        try
        {
            return ProblemReader.ReadText(text, signature, terms).Formulas;
        }
        catch (Input.Tptp.InputException refusal)
        {
            throw new ArgumentException(refusal.Message, parameter);
        }
    }

    /// <summary>The same model, with a distinct object for every element.</summary>
    private FiniteModel WithElements()
    {
        var values = new ValueSpace(new FiniteModel(finite.Signature, new TermBank(finite.Terms), finite.Sizes));
        var whole = new FiniteModel(values.Signature, values.Terms, finite.Sizes);
        foreach ((Symbol symbol, Interpretation value) in finite.Values)
            whole.Values[symbol] = value;
        return whole;
    }

    /// <summary>The reader holds the formula to the types of the symbols, and the model must know them all.</summary>
    private InputFormula Read(Formula formula, string parameter)
    {
        FiniteModel? whole = numeric is null ? withElements ?? WithElements() : null;
        NumericModel? copy = numeric is null ? null : scratch ?? numeric.Copy();
        (withElements, scratch) = (null, null);
        (Signature signature, TermBank terms) = (copy?.Signature ?? whole!.Signature, copy?.Terms ?? whole!.Terms);
        foreach (Expression part in ExpressionText.Bounded(formula).Descendants())
        {
            if (part.Label.Sort is { } sort && Domain(sort) is null && !(numeric is not null && IsItself(sort)))
                throw new ArgumentException($"the model has no sort {sort}", parameter);
        }
        string text = $"{(signature.IsTyped ? "tff" : "fof")}(asked,axiom,{formula}).";
        int known = signature.Count;
        InputFormula input = Parse(text, signature, terms, parameter)[0];
        foreach (Symbol added in FiniteModel.DistinctObjects(signature).Where(each => each.Id >= known))
        {
            if (signature[added] is { Operation: Operation.None, Name: not ['$', ..] } stranger)
                throw new ArgumentException($"the model gives no value to {stranger.Name}", parameter);
        }
        foreach (Logic.Term use in Vocabulary.OpenIn(Body.AtomsOf(input.Formula!), signature, terms))
        {
            Symbol symbol = terms.Head(use);
            if (!(copy?.Definitions.ContainsKey(copy.KeyOf(use)) ?? whole!.Values.ContainsKey(symbol)))
                throw new ArgumentException($"the model gives no value to {signature[symbol].Name}", parameter);
        }
        (withElements, scratch) = (whole, copy);
        return input;
    }

    /// <summary>Whether it needs no domain: it is of numbers, types, tuples or arrays, or a datatype.</summary>
    private bool IsItself(Sort sort) => sort.IsNumeric || sort == Sort.Type || $"{sort}" is ['[', ..]
        || (finite.Signature.TypeSymbols.Any(type =>
            finite.Signature[type].Theory != TheorySymbol.None && finite.Signature[type].Name == $"{sort}"));
}
