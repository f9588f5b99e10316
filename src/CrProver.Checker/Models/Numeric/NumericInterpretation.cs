using CrProver.Checker.Arithmetic;
using CrProver.Checker.Rules;
using CrProver.Checker.Syntax;
using CrProver.Checker.Types;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models.Numeric;

/// <summary>
/// A printed model in which numbers, datatypes, tuples and arrays are themselves, each other type has a finite domain,
/// and each symbol a definition. No definition is circular, so whatever the conjuncts say, they can all be true.
/// </summary>
internal sealed class NumericInterpretation
{
    private readonly Dictionary<Key, (Definition Definition, Expr Head, int Depth)> definitions = [];
    private readonly HashSet<Expr> meaningfulTypes = [];

    public NumericInterpretation(Expr formula, ExprBank bank, Effort effort)
    {
        (Bank, Domains, Numbers) = (bank, new Domains(bank), bank.Signature!.Numbers);
        (Datatypes, Structures) = (bank.Signature.Datatypes, new Structures(bank.Signature, Domains, effort));
        List<Expr> conjuncts = formula.Operands(Kind.And), witnesses = [];
        foreach (Expr conjunct in conjuncts.SkipWhile(Domains.TryAdd).Where(conjunct => conjunct != bank.True))
        {
            if (conjunct is { Kind: Kind.Exists, Body: { IsEquation: true, Parts: [var left, { IsGround: true }] } }
                && left == conjunct.Bound)
            {
                RequireMeaning(conjunct.Body.Parts[1]);
                witnesses.Add(conjunct.Body);
            }
            else
            {
                Define(conjunct);
            }
        }
        Witnesses = witnesses.ToLookup(
            witness => witness.Parts[0].Type!, witness => (StemOf(witness.Parts[0]), witness.Parts[1]));
    }

    public ExprBank Bank { get; }

    public Domains Domains { get; }

    public Numbers Numbers { get; }

    public Datatypes Datatypes { get; }

    public Structures Structures { get; }

    /// <summary>By their type. Any value is as sound as any other, so these need no check.</summary>
    public ILookup<Expr, (string Variable, Expr Value)> Witnesses { get; }

    /// <summary>Of its definitions and witnesses.</summary>
    public int Count => definitions.Count + Witnesses.Sum(ofType => ofType.Count());

    /// <summary>The name by which a variable finds its witnesses. One that hides another has a suffix.</summary>
    public static string StemOf(Expr variable) => variable.Name.Split(["#", "__"], StringSplitOptions.None)[0];

    /// <summary>Its arguments after the types.</summary>
    public static Expr[] TermsOf(Expr application) => application.Parts[TypeCount(application)..];

    /// <summary>Of a symbol, or of a division for the divisor 0, which may have none.</summary>
    public Definition? DefinitionOf(Expr application) => definitions.GetValueOrDefault(KeyOf(application)).Definition;

    /// <summary>Of a selector on a value of another constructor than its own. It may have none.</summary>
    public Definition? DefinitionOf(Expr selection, Structure value) => definitions.GetValueOrDefault(
        new(selection.Symbol, Constructor: new(Kind.Function, value.Constructor, value.Fields.Length))).Definition;

    /// <summary>Whether the formula says just what a definition does, or what the first case of one does.</summary>
    public bool States(Expr closed)
    {
        (Expr? guard, Expr claim) = closed.Matrix is { Kind: Kind.Implies, Parts: [var premise, var conclusion] }
            ? (premise, conclusion)
            : (null, closed.Matrix);
        return (claim.Kind == Kind.Iff || claim.IsEquation)
            && (Says(claim.Parts[0], claim.Parts[1]) || Says(claim.Parts[1], claim.Parts[0]));

        bool Says(Expr head, Expr value)
        {
            if (!IsOpen(head) || !definitions.TryGetValue(KeyOf(head), out (Definition Whole, Expr Head, int) own))
                return false;
            (var sameness, Expr given) = (new Sameness(), own.Whole.Value);
            return sameness.Same(head, own.Head) && (guard is null
                ? sameness.Same(value, given)
                : given is { Name: Signature.Conditional, Parts: [_, var test, var then, _] }
                    && sameness.Same(guard, test) && sameness.Same(value, then));
        }
    }

    /// <summary>Each symbol, object and type in it must have a meaning, even if evaluation never asks for it.</summary>
    public void RequireMeaning(Expr expr)
    {
        foreach (Expr part in expr.Subexpressions().Where(part => part.Kind <= Kind.Atom && part.Kind != Kind.Type))
        {
            RequireValues(part.Type!);
            if (part.Name is ['"', ..])
                Domains.Element(part);
            if (IsOpen(part) && DefinitionOf(part) is null)
                throw new Rejection($"the model gives no value to {part.Symbol} before it is used");
        }
    }

    private static int TypeCount(Expr application) =>
        application.Parts.TakeWhile(part => part is { Kind: Kind.Type, IsGround: true }).Count();

    /// <summary>Whether only a definition gives the application's symbol a meaning.</summary>
    private bool IsOpen(Expr application) => application.IsUninterpreted
        && Datatypes.ConstructorOf(application) is null && Datatypes.FieldOf(application) is null;

    private Key KeyOf(Expr application) => new(application.Symbol, application.IsUninterpreted
        ? TypeCount(application) is > 0 and var count ? Bank.List(application.Parts[..count]) : null
        : application.Parts[0].Type);

    private void RequireValues(Expr type)
    {
        var pending = new Stack<Expr>([type]);
        while (pending.TryPop(out Expr? next))
        {
            if (!meaningfulTypes.Add(next) || Numbers.IsNumeric(next))
                continue;
            if (!Structures.IsStructured(next))
                Domains.SizeOf(next);
            foreach (Expr part in Structures.PartsOf(next))
                pending.Push(part);
        }
    }

    private void Define(Expr conjunct)
    {
        (Expr head, Expr value) = conjunct.Matrix switch
        {
            { Kind: Kind.Iff } or { IsEquation: true } => (conjunct.Matrix.Parts[0], conjunct.Matrix.Parts[1]),
            { Kind: Kind.Not, Body: var atom } => (atom, Bank.False),
            var atom => (atom, Bank.True),
        };
        if (PlaceOf(head) is not var (key, parameters)
            || Bank.List(parameters) is not { HasDistinctVariables: true } list
            || !value.FreeVariables.IsSubsetOf(parameters))
        {
            throw new Rejection($"{conjunct} is neither a definition nor a witness");
        }
        Array.ForEach(parameters, RequireMeaning);
        if (!IsOpen(head))
            RequireClosedForm(value);

        // The symbol itself has no value yet.
        RequireMeaning(value);
        int below = value.Subexpressions().Max(part => IsOpen(part) ? definitions[KeyOf(part)].Depth + 1 : 0);
        if (below > 0 && value.Depth + below > Room.MaxDepth)
            throw Room.Exceeded("definitions are", Room.MaxDepth);
        Require(
            definitions.TryAdd(key, (new Definition(list, value), head, value.Depth + below)),
            $"{head} is given a value twice");
    }

    /// <summary>What a head defines, and for which arguments. Null if that is not the model's to choose.</summary>
    private (Key, Expr[])? PlaceOf(Expr head) =>
        IsOpen(head) ? (KeyOf(head), TermsOf(head))
        : Operations.Divides(head.Name) && Numbers.ValueOf(head.Parts[1]) is { Sign: 0 }
            ? (KeyOf(head), head.Parts[..1])
        : Datatypes.FieldOf(head) is var (own, _) && Datatypes.ConstructorOf(head.Parts[0]) is { } other && other != own
            ? (new Key(head.Symbol, Constructor: head.Parts[0].Symbol), head.Parts[0].Parts)
        : null;

    /// <summary>Any definition may divide and select, so the values of those must rest on no definition.</summary>
    private void RequireClosedForm(Expr value)
    {
        if (value.Subexpressions().FirstOrDefault(part => IsOpen(part) || Datatypes.FieldOf(part) is not null
            || (Operations.Divides(part.Name) && Numbers.ValueOf(part.Parts[1]) is not { Sign: not 0 })) is { } open)
        {
            throw new Rejection($"the value of a division or a selector may hold no symbol, but one has {open}");
        }
    }

    /// <param name="Types">Those that a polymorphic symbol takes, or that of a division.</param>
    /// <param name="Constructor">That on which a selector stands.</param>
    private readonly record struct Key(Symbol Symbol, Expr? Types = null, Symbol? Constructor = null);
}
