using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// Evaluates input formulas in a <see cref="NumericModel"/>. A result of true or false is certain, and null says
/// nothing. A variable over numbers stands for a whole <see cref="Gap"/> at once, which is cut up where that leaves it
/// open. A value that is no number is written as its term's handle, and the truth of an atom as 0 or 1.
/// </summary>
/// <param name="budget">For the quantifiers. Ground formulas are always evaluated.</param>
internal sealed class NumericEvaluator(NumericModel model, Budget budget)
{
    /// <summary>Of an infinite datatype or array type, so many values are tried as witnesses.</summary>
    private const int Samples = 4;

    /// <summary>The checker goes through no larger finite type.</summary>
    private const int MostCases = 1 << 20;

    private readonly Signature signature = model.Signature;
    private readonly TermBank terms = model.Terms;
    private readonly ValueSpace values = model.Values;
    private readonly Dictionary<Symbol, SymbolDefinition> abbreviations = [];
    private readonly Dictionary<Term, (SparseTable Rows, Dictionary<Affine?[], Affine?> Calls)> known = [];
    private readonly Dictionary<Term, Affine?> groundValues = [];
    private Dictionary<Term, Affine?> bindings = [];
    private string[] names = [];
    private int quantifiersEntered;

    /// <summary>The witnesses that settled a quantifier.</summary>
    public HashSet<((string Name, Term Type) Variable, Term Value)> UsedWitnesses { get; } = [];

    /// <summary>The keys of the definitions that were asked for.</summary>
    public ICollection<Term> UsedDefinitions => known.Keys;

    private bool IsOutOfWork => quantifiersEntered > 0 ? budget.IsExhausted : budget.Stop.IsCancellationRequested;

    /// <summary>Whether the statement is true.</summary>
    /// <param name="wanted">The result that is of use, if just one is. No work goes into showing the other.</param>
    public bool? Truth(InputFormula input, bool? wanted)
    {
        Enter(input);
        Formula closed = input.Formula ?? new Typing(signature, terms).Closure(input.Literals);
        return Truth(closed.SpeltOut(signature, terms), wanted);
    }

    /// <summary>Gives the statement's abbreviations their meaning.</summary>
    public void Enter(InputFormula input)
    {
        names = input.VariableNames;
        foreach (Abbreviation abbreviation in input.Abbreviations)
            abbreviations[abbreviation.Symbol] = SymbolDefinition.Of(abbreviation, input, terms);
    }

    /// <summary>For an atom, that is <see cref="Term.Truth"/> or <see cref="Term.None"/>.</summary>
    public Term? ValueOf(Term ground) =>
        Value(ground)?.Exact is { } value ? AsTerm(value, new Typing(signature, terms).TypeOf(ground)) : null;

    private static Affine? OfTruth(bool? truth) => truth is null ? null : new Affine(truth.Value ? 1 : 0);

    private static Term? Structure(Affine? value) => value?.Exact is { } handle ? new((int)handle.Numerator) : null;

    private static Affine? Compared(Operation comparison, Affine? a, Affine? b) =>
        Affine.Compare(a, b) is { } sign
            ? OfTruth(comparison == Operation.None ? sign == 0 : comparison.Holds(sign, 0))
            : null;

    private Affine Of(Term value) =>
        !value.IsNone && signature[terms.Head(value)] is { Operation: Operation.Number } number
            ? new Affine(number.Value)
            : new Affine(value.Handle);

    private Affine?[] Of(Term[] row) => Array.ConvertAll(row, value => (Affine?)Of(value));

    private Term AsTerm(Rational value, Term type) =>
        values.IsNumeric(type) ? values.Number(value, type) : new Term((int)value.Numerator);

    /// <param name="wanted">The only result that is of use, if there is just one. No work goes into the other.</param>
    private bool? Truth(Formula formula, bool? wanted) => formula.Connective switch
    {
        _ when !RuntimeHelpers.TryEnsureSufficientExecutionStack() => null,
        Connective.Atom => Value(formula.Literal.Atom)?.Offset.IsZero ^ formula.Literal.IsPositive,
        Connective.Not => !Truth(formula.Body, !wanted),
        Connective.Or => Any(formula.Operands, true, true, wanted),
        Connective.Nor => !Any(formula.Operands, true, true, !wanted),
        Connective.And => !Any(formula.Operands, false, false, !wanted),
        Connective.Nand => Any(formula.Operands, false, false, wanted),
        Connective.Implies => Any(formula.Operands, false, true, wanted),
        Connective.ImpliedBy => Any(formula.Operands, true, false, wanted),
        Connective.Iff => !(Truth(formula.Operands[0], null) ^ Truth(formula.Operands[1], null)),
        Connective.Xor => Truth(formula.Operands[0], null) ^ Truth(formula.Operands[1], null),
        _ => Quantified(formula, 0, wanted),
    };

    /// <summary>Whether the first operand has the first value, or another has the other.</summary>
    private bool? Any(Formula[] operands, bool first, bool others, bool? wanted)
    {
        bool? any = false;
        for (int i = 0; i < operands.Length && any != true; i++)
            any |= (i == 0 ? first : others) ? Truth(operands[i], wanted) : !Truth(operands[i], !wanted);
        return any;
    }

    private bool? Quantified(Formula formula, int index, bool? wanted)
    {
        if (index == formula.Variables.Length)
            return Truth(formula.Body, wanted);
        (Term variable, Term type) = (formula.Variables[index], formula.TypeAt(index));
        (string, Term) key = (names.ElementAtOrDefault(variable.VariableIndex) ?? "X", type);
        bool settling = formula.Connective == Connective.Exists;
        if (type == signature.Types?.Kind)
            return null;
        if (wanted != !settling && model.Witnesses[key].Any(Settles))
            return settling;
        if (wanted == settling && model.Witnesses.Contains(key))
            return null;
        if (values.IsNumeric(type))
            return Sweep([Affine.In(new Gap(isIntegral: type == signature.Numbers!.Int))], Instance, settling, wanted);
        if (!values.IsSort(type) && Instance(null) is { } forAny)
            return forAny;
        if (values.Size(type) <= MostCases)
            return Sweep(FirstValues(type, (int)values.Size(type)).Select(Of), Instance, settling, wanted);
        return wanted != !settling && FirstValues(type, Samples).Any(Settles) ? settling : null;

        bool Settles(Term witness)
        {
            if (Instance(Of(witness)) != settling)
                return false;
            UsedWitnesses.Add((key, witness));
            return true;
        }

        bool? Instance(Affine? value)
        {
            if (budget.IsExhausted)
                return null;
            budget.Charge(1);
            (bindings[variable], quantifiersEntered) = (value, quantifiersEntered + 1);
            bool? truth = Quantified(formula, index + 1, wanted);
            quantifiersEntered--;
            return truth;
        }
    }

    private IEnumerable<Term> FirstValues(Term type, int count) =>
        Enumerable.Range(0, count).Select(n => values.Nth(type, n));

    /// <summary>Goes through a whole type, until an instance has the value that settles the quantifier.</summary>
    private bool? Sweep(IEnumerable<Affine> all, Func<Affine?, bool?> instance, bool settling, bool? wanted)
    {
        Queue<Affine> pieces = [];
        bool? result = !settling;
        foreach (Affine next in all.Concat(Pieces()))
        {
            bool? truth = instance(next);
            if (truth == settling)
                return settling;
            if (truth is not null)
                continue;
            int before = pieces.Count;
            foreach (Affine piece in next.Gap?.Pieces() ?? [])
                pieces.Enqueue(piece);
            if (budget.IsExhausted || (pieces.Count == before && wanted == !settling))
                return null;
            if (pieces.Count == before)
                result = null;
        }
        return result;

        IEnumerable<Affine> Pieces()
        {
            while (pieces.TryDequeue(out Affine piece))
                yield return piece;
        }
    }

    private Affine? Value(Term term)
    {
        budget.Charge(Math.Min(quantifiersEntered, 1));
        if (term.IsVariable)
            return bindings[term];
        if (!terms.IsGround(term))
            return IsOutOfWork ? null : Apply(term);
        return groundValues.TryGetValue(term, out Affine? value) ? value : groundValues[term] = Apply(term);
    }

    private Affine? Apply(Term term)
    {
        Symbol head = terms.Head(term);
        if (head == Symbol.Truth)
            return OfTruth(true);
        if (head == Symbol.Equality)
            return Compared(Operation.None, Value(terms.Argument(term, 0)), Value(terms.Argument(term, 1)));
        SymbolInfo info = signature[head];
        if (info.Kind == SymbolKind.DistinctObject)
            return Of(term);
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return null;
        Affine?[] arguments = Array.ConvertAll([.. terms.Arguments(term)], Value);
        return info switch
        {
            { Operation: not Operation.None } => Calculate(head, arguments[0], arguments[^1]),
            { Theory: TheorySymbol.Select } => Structure(arguments[0]) is { } array ? Read(array, arguments[1]) : null,
            { Theory: TheorySymbol.Selector } => Structure(arguments[0]) is { } whole ? Select(head, whole) : null,
            { Theory: not TheorySymbol.None } or { IsTuple: true } or { Kind: SymbolKind.Type } =>
                Build(head, arguments),
            _ when abbreviations.TryGetValue(head, out SymbolDefinition? own) => Call(own.Head, own, arguments),
            { Type.TypeArity: > 0 and var types } => Call(
                values.KeyOf(head, [.. arguments[..types].Select(type => Structure(type)!.Value)]), arguments[types..]),
            _ => Call(values.KeyOf(head, []), arguments),
        };
    }

    private Affine? Calculate(Symbol symbol, Affine? first, Affine? last)
    {
        Operation operation = signature[symbol].Operation;
        if (operation.IsComparison())
            return Compared(operation, first, last);
        if (operation.IsPredicate())
            return first?.Exact is { } number ? OfTruth(operation.Holds(number)) : null;
        if (operation.Divides() && last?.Exact == 0)
            return Call(values.KeyOf(symbol, []), [first]);
        return (first, last) is ({ } a, { } b) ? Affine.Apply(operation, a, b) : null;
    }

    private Affine? Read(Term array, Affine? index)
    {
        foreach ((Term own, Term element) in values.Arrays.EntriesOf(array))
        {
            int? sign = Affine.Compare(index, Of(own));
            if (sign is null or 0)
                return sign is null ? null : Of(element);
        }
        return Of(values.Arrays.Elsewhere(array));
    }

    private Affine? Select(Symbol selector, Term whole) =>
        signature.Datatypes!.FieldOf(selector) is var (constructor, place) && constructor == terms.Head(whole)
            ? Of(terms.Argument(whole, place))
            : Call(values.KeyOf(selector, [whole]), Of(values.FieldsOf(whole)));

    /// <summary>A constructor term, an array or a type.</summary>
    private Affine? Build(Symbol head, Affine?[] arguments)
    {
        SymbolInfo info = signature[head];
        var parts = new Term[arguments.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (arguments[i]?.Exact is not { } part)
                return null;
            parts[i] = AsTerm(part, terms.Instantiate(info.ArgumentType(i), parts));
        }
        return Of(info.Theory == TheorySymbol.Store
            ? values.Arrays.Store(signature.Arrays!.Of(info.ResultType())!, parts[0], parts[1], parts[2])
            : terms.Make(head, parts));
    }

    /// <summary>What has no definition is of no concern to the problem, and any value will do.</summary>
    private Affine? Call(Term key, Affine?[] arguments) =>
        model.Definitions.TryGetValue(key, out SymbolDefinition? definition)
            ? Call(key, definition, arguments)
            : Of(values.FirstFor(key));

    private Affine? Call(Term key, SymbolDefinition definition, Affine?[] arguments)
    {
        if (!known.TryGetValue(key, out (SparseTable Rows, Dictionary<Affine?[], Affine?> Calls) own))
        {
            var rows = new SparseTable(definition.Rows.Select(row => (Of(row.Key), Of(row.Value))));
            known[key] = own = (rows, new(SparseTable.SameArguments));
        }
        if (own.Rows.TryFind(arguments, budget, out Affine? value) || own.Calls.TryGetValue(arguments, out value))
            return value;

        (Dictionary<Term, Affine?> outer, string[] outerNames) = (bindings, names);
        (bindings, names) = (definition.Parameters.Zip(arguments).ToDictionary(), definition.VariableNames);
        value = Meaning(definition.Otherwise, signature[terms.Head(key)].Kind == SymbolKind.Predicate);
        (bindings, names) = (outer, outerNames);
        return own.Calls[arguments] = value;
    }

    private Affine? Meaning(Body? body, bool isAtom)
    {
        while (body is Body.Choice(Formula condition, Body then, Body otherwise))
            body = Truth(condition, null) is { } holds ? holds ? then : otherwise : null;
        return body switch
        {
            Body.OfTerm(Term term) => Value(term),
            Body.OfFormula(Formula formula) when Truth(formula, null) is { } truth =>
                isAtom ? OfTruth(truth) : Of(values.Boolean(truth)),
            Body.Member(Term tuple, int place) when Structure(Value(tuple)) is { } whole =>
                Of(terms.Argument(whole, place)),
            _ => null,
        };
    }
}
