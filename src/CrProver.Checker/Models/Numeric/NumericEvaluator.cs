using System.Collections.Immutable;
using CrProver.Checker.Arithmetic;
using CrProver.Checker.Syntax;
using CrProver.Checker.Types;

namespace CrProver.Checker.Models.Numeric;

/// <summary>
/// Evaluates terms and formulas while variables stand for whole intervals. A result holds for all their members, the
/// irrational ones too, and null says nothing.
/// </summary>
/// <param name="isThorough">If not, a variable tries only the witnesses with its name, where it has some.</param>
internal sealed class NumericEvaluator(NumericInterpretation model, Effort effort, bool isThorough)
{
    // One step on fractions takes as long as this many on a finite model.
    private const int StepCost = 100;

    // These bound the memory: for remembered calls, and for the values of one finite type.
    private const int MostCalls = 1 << 18, MostCases = 1 << 20;

    private readonly Scope ground = new([]);
    private readonly Dictionary<Definition, Rows> rows = [];
    private readonly Dictionary<(Expr Value, Expr Parameters, object Arguments), Linear?> calls = [];

    /// <param name="wanted">The result that is of use. No work goes into showing the other.</param>
    public bool? Truth(Expr closed, bool wanted) => Truth(closed, new Scope([]), wanted);

    private static Linear? Of(bool? truth) => truth is null ? null : truth.Value ? Linear.True : Linear.False;

    private static Linear? Of(Fraction? exact) => exact is null ? null : Linear.Of(exact);

    private bool? Truth(Expr formula, Scope scope, bool? wanted) =>
        Value(formula, scope, wanted) is { } value ? value.Constant.Sign != 0 : null;

    private Linear? Value(Expr expr, Scope scope, bool? wanted = null)
    {
        (scope, wanted) = expr.IsGround ? (ground, null) : (scope, wanted);
        if (!scope.Known.TryGetValue((expr, wanted), out Linear? value))
            scope.Known[(expr, wanted)] = value = Compute(expr, scope, wanted);
        effort.Spend(StepCost + (value?.Bits ?? 0));
        return value;
    }

    private Linear? Compute(Expr expr, Scope scope, bool? wanted) => expr switch
    {
        { Kind: Kind.Variable } => scope.Values[expr],
        { Kind: Kind.Not } => Of(!Truth(expr.Body, scope, !wanted)),
        { Kind: Kind.Iff } or { IsEquation: true } => Of(AreEqual(expr.Parts, scope)),
        { Kind: Kind.Xor } => Of(!AreEqual(expr.Parts, scope)),
        { Kind: Kind.And or Kind.Nor } => Of(!Any(new Signed(expr, false), scope, !wanted)),
        { IsQuantifier: true } => Of(Quantified(expr, scope, wanted)),
        { Kind: > Kind.Atom } => Of(Any(new Signed(expr, true), scope, wanted)),
        { Name: "$true" } => Linear.True,
        { Name: Signature.Conditional } => Conditional(expr.Parts[1..], scope, wanted),
        { IsDistinctObject: true } => Linear.Of(model.Numbers.ValueOf(expr) ?? model.Domains.Element(expr)),
        _ => Apply(expr, Array.ConvertAll(NumericInterpretation.TermsOf(expr), part => Value(part, scope))),
    };

    private Linear? Apply(Expr expr, Linear?[] arguments)
    {
        if (Operations.Arity(expr.Name) > 0)
            return Calculate(expr, arguments);
        if (expr.IsUninterpreted && model.DefinitionOf(expr) is { } definition)
            return Call(definition, arguments);
        Structures structures = model.Structures;
        if (expr.Name == Arrays.Select)
            return arguments[0]?.Number is { } array ? Of(structures.Select(array, arguments[1])) : null;
        if (!Array.TrueForAll(arguments, argument => argument?.Number is not null))
            return null;
        Fraction[] parts = Array.ConvertAll(arguments, argument => argument!.Constant);
        return expr switch
        {
            { Name: Arrays.Store } => Of(structures.Store(expr.Type!, parts[0], parts[1], parts[2])),
            _ when Arrays.IsConst(expr) => Of(structures.ArrayOf(expr.Type!, parts[0], [])),
            _ when expr.Name == Signature.Tuple || model.Datatypes.ConstructorOf(expr) is not null =>
                Of(structures.Construct(expr.Name, parts)),
            _ when model.Datatypes.FieldOf(expr) is var (own, place) => Select(expr, structures[parts[0]], own, place),
            _ when Signature.PlaceOfMember(expr) is { } place => Of(structures[parts[0]].Fields[place]),
            _ => throw Domains.Unbounded(expr),
        };
    }

    private Linear? Select(Expr selection, Structure value, Constructor own, int place) =>
        (value.Constructor, value.Fields.Length) == (own.Name, own.Fields.Length) ? Of(value.Fields[place])
        : model.DefinitionOf(selection, value) is { } elsewhere ? Call(elsewhere, Array.ConvertAll(value.Fields, Of))
        : null;

    private bool? AreEqual(Expr[] sides, Scope scope) =>
        (Value(sides[0], scope), Value(sides[1], scope)) is ({ } a, { } b) && Linear.Compare(a, b) is { } sign
            ? sign == 0
            : null;

    private bool? Any(Signed disjunction, Scope scope, bool? wanted)
    {
        bool? any = false;
        foreach ((Expr formula, bool isPositive) in disjunction.Disjuncts())
        {
            any |= isPositive ? Truth(formula, scope, wanted) : !Truth(formula, scope, !wanted);
            if (any == true)
                break;
        }
        return any;
    }

    private Linear? Conditional(Expr[] parts, Scope scope, bool? wanted) => Truth(parts[0], scope, null) is { } test
        ? Value(parts[test ? 1 : 2], scope, wanted)
        : Value(parts[1], scope, wanted) is { } then && then == Value(parts[2], scope, wanted) ? then : null;

    private Linear? Call(Definition definition, Linear?[] arguments)
    {
        if (!rows.TryGetValue(definition, out Rows? own))
            rows[definition] = own = new Rows(definition, model.Bank, constant => Value(constant, ground)?.Number);
        Expr value = own.At(Array.ConvertAll(arguments, argument => argument?.Number));
        if (value.IsGround)
            return Value(value, ground);

        // Definitions that each use the last one twice would take exponential time.
        (Expr, Expr, object) call =
            (value, definition.Head, arguments.Aggregate((object)0, (rest, one) => (rest, one)));
        if (calls.TryGetValue(call, out Linear? result))
            return result;
        if (calls.Count >= MostCalls)
            calls.Clear();
        var scope =
            new Scope(definition.Head.Parts.Zip(arguments).ToImmutableDictionary(at => at.First, at => at.Second));
        return calls[call] = Value(value, scope);
    }

    private Linear? Calculate(Expr expr, Linear?[] arguments)
    {
        (Linear? a, Linear? b) = (arguments[0], arguments[^1]);
        if (Operations.Divides(expr.Name) && b?.Number is { Sign: 0 })
            return model.DefinitionOf(expr) is { } byZero ? Call(byZero, [a]) : null;
        if (a is null || b is null)
            return null;
        if (Operations.IsComparison(expr.Name))
            return Linear.Compare(a, b) is { } sign ? Of(Operations.Holds(expr.Name, sign, 0)) : null;
        if (Operations.IsPredicate(expr.Name))
            return a.Number is { } number ? Of(Operations.Holds(expr.Name, number, 0)) : null;
        return Linear.Apply(expr.Name, a, b);
    }

    /// <summary>One instance can settle a quantifier: a true one for <c>?</c>, and a false one for <c>!</c>.</summary>
    private bool? Quantified(Expr formula, Scope scope, bool? wanted)
    {
        (Expr variable, bool settling) = (formula.Bound, formula.Kind == Kind.Exists);
        bool? Instance(Linear? value) => Truth(formula.Body, new Scope(scope.Values.SetItem(variable, value)), wanted);

        string name = NumericInterpretation.StemOf(variable);
        Expr[] witnesses = [.. from witness in model.Witnesses[variable.Type!]
                               where wanted != !settling && (isThorough || witness.Variable == name)
                               select witness.Value];
        if (Array.Exists(witnesses, witness => Instance(Value(witness, ground)) == settling))
            return settling;
        if (witnesses.Length > 0 && wanted == settling && !isThorough)
            return null;

        Expr type = variable.Type!;
        if (model.Numbers.IsNumeric(type))
            return Sweep([Linear.Any(new(null, null, type == model.Numbers.Int))], Instance, settling, wanted);
        if (model.Structures.IsStructured(type) && Instance(null) is { } forAny)
            return forAny;
        return model.Structures.Size(type) <= MostCases
            ? Sweep(model.Structures.All(type).Select(Linear.Of), Instance, settling, wanted)
            : null;
    }

    /// <param name="all">Cases that cover a type. An open one gives way to its parts.</param>
    private static bool? Sweep(IEnumerable<Linear> all, Func<Linear?, bool?> instance, bool settling, bool? wanted)
    {
        (Queue<Linear> rest, bool isOpen) = ([], false);
        using IEnumerator<Linear> first = all.GetEnumerator();
        while (!(isOpen && wanted == !settling)
            && (first.MoveNext() ? first.Current : rest.Count > 0 ? rest.Dequeue() : null) is { } next)
        {
            bool? truth = instance(next);
            if (truth == settling)
                return settling;
            Linear[] parts = truth is null ? next.Over?.Parts() ?? [] : [];
            Array.ForEach(parts, rest.Enqueue);
            isOpen |= truth is null && parts.Length == 0;
        }
        return isOpen ? null : !settling;
    }

    /// <summary>The values of the free variables, and all that has been evaluated under them.</summary>
    private sealed record Scope(ImmutableDictionary<Expr, Linear?> Values)
    {
        public Dictionary<(Expr, bool?), Linear?> Known { get; } = [];
    }
}
