using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Types;

/// <summary>Gives written types and declarations their meaning, and knows the variables that are in scope.</summary>
internal sealed class TypeReader(ExprBank bank, Signature signature)
{
    private const string Arithmetic = "arithmetic", BooleanTerms = "Booleans as terms";

    private readonly Dictionary<string, Expr> variables = [];
    private readonly HashSet<string> builtIns = [];
    private int renamed;

    /// <summary>One that goes on with the problem, in copies of the bank and the signature.</summary>
    public TypeReader(ExprBank bank, Signature signature, TypeReader original)
        : this(bank, signature) =>
        (builtIns, renamed, TupleLengths) = ([.. original.builtIns], original.renamed, [.. original.TupleLengths]);

    /// <summary>The types that only the solution has declared. Null while the problem is read.</summary>
    public HashSet<string>? NewTypes { get; private set; }

    public bool HasArithmetic => builtIns.Contains(Arithmetic);

    public bool HasBooleanTerms => builtIns.Contains(BooleanTerms);

    public HashSet<int> TupleLengths { get; } = [];

    public void EndProblem() => NewTypes = [];

    public Expr? Variable(string name) => variables.GetValueOrDefault(name);

    /// <summary>
    /// A type variable ranges over <c>$o</c>, tuples, numbers and arrays only if the problem has them. Otherwise a
    /// solution could refute "every type has one element" with a type of its own choosing.
    /// </summary>
    public void Use(Expr type)
    {
        string? feature = type == signature.Boolean ? BooleanTerms
            : type.Name == Signature.Tuple ? $"tuples of length {type.Parts.Length}"
            : signature.Numbers.IsNumeric(type) ? Arithmetic
            : null;
        if (feature is not null && builtIns.Add(feature) && NewTypes is not null)
            throw new Rejection($"the problem has no {feature}");
        if (type.Name == Signature.Tuple)
            TupleLengths.Add(type.Parts.Length);
        if (Arrays.IsType(type) && signature.Arrays.Types.Add(type))
        {
            Require(NewTypes is null, $"the problem has no {type}");
            Require(type.IsGround, "an array type with a type variable cannot be checked");
        }
    }

    /// <summary>The type of a term.</summary>
    /// <param name="areFreeAllowed">Whether a variable that is not in scope is a type variable.</param>
    public Expr Type(Expr written, bool areFreeAllowed = false)
    {
        Expr type = written.Kind switch
        {
            Kind.Variable => Variable(written.Name) ?? (areFreeAllowed
                ? bank.Variable(written.Name, signature.OfTypes)
                : throw new Rejection($"no quantifier binds {written.Name}")),
            Kind.Function => bank.Make(
                Kind.Type, written.Name, Array.ConvertAll(written.Parts, part => Type(part, areFreeAllowed))),
            _ => throw new Rejection($"{written} is no type"),
        };
        Use(Signature.Expect("the place of a type", type, signature.OfTypes));
        return type;
    }

    /// <summary>
    /// A variable to bind. One that hides another gets a name of its own, so that a <c>$let</c> definition or a type
    /// keeps its meaning wherever it is used.
    /// </summary>
    public Expr Bind(string name, Expr type) =>
        bank.Variable(variables.ContainsKey(name) ? $"{name}#{++renamed}" : name, type);

    /// <summary>What is made while written variables stand for these.</summary>
    public T Under<T>(IEnumerable<(Expr Written, Expr Variable)> scope, Func<T> make) =>
        variables.With(scope.Select(pair => (pair.Written.Name, pair.Variable)), make);

    public Expr TypeOfBound(Expr written) => written.Type is null ? signature.Individual
        : IsOfTypes(written.Type) ? signature.OfTypes
        : Type(written.Type);

    public void Declare(Expr typing)
    {
        (string name, Expr type) = (typing.Parts[0].Name, typing.Parts[1]);
        (List<Expr> parameters, Expr result) = Mapping(type);
        if (IsOfTypes(result) && parameters.TrueForAll(IsOfTypes) && !Expr.NamesObject(name))
        {
            if (signature.DeclareType(name, parameters.Count))
                NewTypes?.Add(name);
            return;
        }
        Scheme scheme = SchemeOf(type);
        Require(
            !Expr.NamesObject(name) || (scheme.Arity == 0 && scheme.Result != signature.Boolean),
            "a distinct object must be a constant, and no Boolean");
        Require(
            !Expr.NamesObject(name) || !signature.Numbers.IsNumeric(scheme.Result),
            "a distinct object cannot be a number");
        signature.Declare(name, scheme);
    }

    public Scheme SchemeOf(Expr written)
    {
        List<Expr> bound = [];
        for (; written.Kind == Kind.ForAll; written = written.Body)
        {
            Require(written.Bound.Type is { } kind && IsOfTypes(kind), "!> binds only type variables");
            bound.Add(written.Bound);
        }
        Expr[] own = [.. bound.Select((_, i) => signature.TypeVariable(i))];
        (List<Expr> parameters, Expr result) = Mapping(written);
        return Under(bound.Zip(own), () => new Scheme(
            own, [.. parameters.Select(part => Type(part))], result.Name == "$o" ? signature.Boolean : Type(result)));
    }

    private static bool IsOfTypes(Expr written) => written.Name == "$tType";

    private static (List<Expr> Parameters, Expr Result) Mapping(Expr written) =>
        written is { Name: TypedGrammar.Arrow, Parts: [var from, var to] } ? (Factors(from, []), to) : ([], written);

    private static List<Expr> Factors(Expr written, List<Expr> factors)
    {
        if (written.Name == TypedGrammar.Product)
            Array.ForEach(written.Parts, part => Factors(part, factors));
        else
            factors.Add(written);
        return factors;
    }
}
