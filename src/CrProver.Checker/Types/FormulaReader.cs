using CrProver.Checker.Arithmetic;
using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Types;

/// <summary>
/// Gives written terms and formulas their meaning in a typed bank: each variable gets its type, each undeclared symbol
/// its default type, and each <c>$let</c> is expanded. Whether the types fit is for the <see cref="Signature"/> to say.
/// </summary>
internal sealed class FormulaReader(ExprBank bank, Signature signature, TypeReader types)
{
    private readonly Dictionary<(string Name, int Arity), Definition> lets = [];

    // In a clause or a binding, a variable is not declared: it has the type that its place asks for.
    private bool areFreeAllowed;

    /// <summary>
    /// The types of such variables by name, for a place that takes any number, as in <c>$to_int(X)</c>.
    /// </summary>
    public Dictionary<string, Expr> FreeTypes { get; } = [];

    public Expr Closed(Expr written)
    {
        areFreeAllowed = false;
        return Signature.Expect("a statement", Read(written, signature.Boolean), signature.Boolean);
    }

    /// <summary>The arguments of a <c>$distinct</c> that is a whole formula.</summary>
    public Expr[] Distinct(Expr[] written)
    {
        Expr[] constants = Terms(Alike(written, null));
        return Array.ConvertAll(constants, constant => Signature.Expect("$distinct", constant, constants[0].Type!));
    }

    /// <summary>The atom of a <c>cnf</c> literal, whose variables are individuals.</summary>
    public Expr Atom(Expr written)
    {
        Expr atom = Open(written, signature.Boolean);
        foreach (Expr variable in atom.FreeVariables)
            Signature.Expect("a cnf statement", variable, signature.Individual);
        return atom;
    }

    /// <param name="type">What it must be: <c>$tType</c> for a type, or null for any term.</param>
    public Expr Open(Expr written, Expr? type)
    {
        areFreeAllowed = true;
        return type is null ? Read(written, null) : Signature.Expect("this place", Read(written, type), type);
    }

    /// <param name="wanted">The type that the place asks for, if it tells.</param>
    private Expr Read(Expr written, Expr? wanted) => written switch
    {
        _ when wanted == signature.OfTypes => types.Type(written, areFreeAllowed),
        { Kind: Kind.Variable } => Variable(written.Name, wanted),
        { IsQuantifier: true } => Quantified(written),
        { Kind: not (Kind.Atom or Kind.Function) } =>
            bank.Make(written.Kind, Array.ConvertAll(written.Parts, part => Read(part, signature.Boolean))),
        { Name: "$true" } => bank.True,
        { Name: "=" } => Equation(Alike(written.Parts, null)),
        { Name: "$distinct", Parts: [_, ..] } => bank.AllDifferent(Terms(Alike(written.Parts, null))),
        { Name: Signature.Conditional, Parts: [var condition, _, _] } =>
            Conditional(Read(condition, signature.Boolean), Alike(written.Parts[1..], wanted)),
        { Name: Signature.Tuple } => Tuple(written.Parts, wanted),
        { Name: TypedGrammar.Let, Parts: [var typings, var definitions, var body] } =>
            lets.With(Definitions(typings.Parts, definitions.Parts), () => Read(body, wanted)),
        { Name: [TypedGrammar.NumberMark, .. var numeral] } => Terms([signature.Numbers.Number(numeral)])[0],
        { Name: Arrays.Select, Parts: [_, _] } or { Name: Arrays.Store, Parts: [_, _, _] } => Access(written, wanted),
        { Name: Arrays.Constant, Parts: [var type, var value] } => ConstantArray(types.Type(type), value),
        { Parts: [_, ..] } when Operations.Arity(written.Name) > 0 => Operation(written, wanted),
        { IsUninterpreted: true } or { Name: ['"', ..] } => Application(written, wanted),
        _ => throw new Rejection($"{written.Name} cannot be checked in a typed problem"),
    };

    private Expr Variable(string name, Expr? wanted) => types.Variable(name) is { } bound
        ? bound.Type != signature.OfTypes ? bound : throw new Rejection($"the type {name} stands for a term")
        : areFreeAllowed ? bank.Variable(name, wanted ?? FreeTypes.GetValueOrDefault(name, signature.Individual))
        : throw new Rejection($"no quantifier binds {name}");

    private Expr Operation(Expr written, Expr? wanted)
    {
        string name = written.Name;
        bool mayChangeType = Operations.IsPredicate(name) || Operations.IsConversion(name)
            || (name == "$quotient" && wanted == signature.Numbers.Rat);
        return signature.Numbers.Apply(name, Alike(written.Parts, mayChangeType ? null : wanted));
    }

    private Expr Access(Expr written, Expr? wanted)
    {
        bool isRead = written.Name == Arrays.Select;
        Expr array = Read(written.Parts[0], isRead ? ArrayHolding(wanted, written.Parts[0]) : wanted);
        (Expr indexType, Expr elementType) = Arrays.PartsOf(array.Type);
        Expr index = Read(written.Parts[1], indexType);
        return isRead
            ? signature.Arrays.Read(array, index)
            : signature.Arrays.Write(array, index, Read(written.Parts[2], elementType));
    }

    /// <summary>A type for a free variable that is read from, unless one that fits has been suggested.</summary>
    private Expr? ArrayHolding(Expr? element, Expr written) =>
        !areFreeAllowed || written.Kind != Kind.Variable
        || (FreeTypes.GetValueOrDefault(written.Name) is { Parts: [_, var suggested] } && suggested == element)
            ? null
            : signature.Arrays.Types.FirstOrDefault(type => type.Parts[1] == element);

    private Expr ConstantArray(Expr type, Expr value) =>
        signature.Arrays.Const(type, Read(value, Arrays.PartsOf(type).Element));

    /// <summary>One between formulas is an equivalence, and gives the problem no Booleans as terms.</summary>
    private Expr Equation(Expr[] sides) =>
        bank.Make(Kind.Atom, "=", sides[0].Type == signature.Boolean ? sides : Terms(sides));

    private Expr Conditional(Expr condition, Expr[] cases) => signature.IfThenElse(condition, cases[0], cases[1]);

    private Expr[] Terms(Expr[] terms)
    {
        Array.ForEach(terms, term => types.Use(term.Type!));
        return terms;
    }

    /// <summary>Terms of one type. An undeclared symbol is a predicate if it stands opposite a formula.</summary>
    private Expr[] Alike(Expr[] written, Expr? wanted)
    {
        int first = wanted is null ? Array.FindIndex(written, term => !IsUndeclared(term, [])) : 0;
        (first, wanted) = first < 0 ? (0, signature.Individual) : (first, wanted);
        Expr known = Read(written[first], wanted);
        return [.. written.Select((term, i) => i == first ? known : Read(term, known.Type))];
    }

    /// <summary>Whether only its place can tell if it is a term or a formula.</summary>
    /// <param name="locals">The typings of the <c>$let</c>s on the way, which have not been read yet.</param>
    private bool IsUndeclared(Expr written, IEnumerable<Expr> locals) => written switch
    {
        { Name: Signature.Conditional, Parts: [_, var then, var otherwise] } =>
            IsUndeclared(then, locals) && IsUndeclared(otherwise, locals),
        { Name: TypedGrammar.Let, Parts: [var typings, _, var body] } =>
            IsUndeclared(body, locals.Concat(typings.Parts)),
        _ => written.IsUninterpreted && !signature.Knows(written.Name) && !lets.ContainsKey(KeyOf(written))
            && !locals.Any(typing => typing.Parts[0].Name == written.Name),
    };

    private static (Expr Left, Expr Right) Sides(Expr definition) => definition is { Name: ":=", Parts: [var a, var b] }
        ? (a, b)
        : throw new Rejection($"a $let must define {definition}");

    private static (string, int) KeyOf(Expr application) => (application.Name, application.Parts.Length);

    private Expr Tuple(Expr[] members, Expr? wanted)
    {
        Expr[]? own = wanted?.Name == Signature.Tuple && wanted.Parts.Length == members.Length ? wanted.Parts : null;
        Expr tuple = signature.TupleOf(Terms([.. members.Select((member, i) => Read(member, own?[i]))]));
        types.Use(tuple.Type!);
        return tuple;
    }

    private Expr Application(Expr written, Expr? wanted)
    {
        (string name, Expr[] parts) = (written.Name, written.Parts);
        if (lets.TryGetValue(KeyOf(written), out Definition? local))
        {
            return local.At(bank, [.. local.Head.Parts.Zip(parts, (parameter, part) =>
                Signature.Expect(name, Read(part, parameter.Type), parameter.Type!))]);
        }
        if (!signature.Knows(name))
        {
            Require(!signature.IsType(name), $"the type {name} stands for a term");
            Expr result = wanted == signature.Boolean && written.IsUninterpreted ? wanted : signature.Individual;
            signature.Declare(name, new Scheme([], [.. parts.Select(_ => signature.Individual)], result));
        }
        Scheme scheme = signature.Find(name, parts.Length) ?? throw new Rejection($"{written.Symbol} has no type");
        var arguments = new Expr[parts.Length];
        int first = scheme.Variables.Length;
        for (int i = 0; i < first; i++)
            arguments[i] = Read(parts[i], signature.OfTypes);
        Dictionary<Expr, Expr> instance = Signature.Instance(scheme, arguments);
        for (int i = first; i < parts.Length; i++)
            arguments[i] = Read(parts[i], bank.Substitute(scheme.Parameters[i - first], instance));
        return signature.Apply(name, arguments);
    }

    /// <summary>The definitions of one <c>$let</c> are simultaneous: none is in the scope of another.</summary>
    private List<((string, int), Definition)> Definitions(Expr[] typings, Expr[] definitions)
    {
        Dictionary<(string, int), Scheme> declared = [];
        foreach (Expr typing in typings)
        {
            Scheme scheme = types.SchemeOf(typing.Parts[1]);
            Require(
                scheme.Variables.Length == 0 && declared.TryAdd((typing.Parts[0].Name, scheme.Arity), scheme),
                "a $let must give each of its symbols one type, with no !>");
        }
        List<((string, int), Definition)> meanings = [];
        foreach ((Expr left, Expr right) in definitions.Select(Sides))
        {
            if (left.Name != Signature.Tuple)
            {
                meanings.Add((KeyOf(left), Local(left, SchemeOf(left), right)));
                continue;
            }
            Require(Array.TrueForAll(left.Parts, part => part.Parts.Length == 0), "a $let's tuple holds constants");
            Expr type = bank.Make(Kind.Type, Signature.Tuple, [.. left.Parts.Select(part => SchemeOf(part).Result)]);
            Expr whole = Signature.Expect("$let", Read(right, type), type);
            foreach ((int i, Expr member) in left.Parts.Index())
                meanings.Add((KeyOf(member), new Definition(bank.List([]), signature.MemberOf(whole, i))));
        }
        Require(declared.Count == 0, "a $let must define each symbol that it declares");
        return meanings;

        Scheme SchemeOf(Expr left) => left.IsUninterpreted && declared.Remove(KeyOf(left), out Scheme? scheme)
            ? scheme
            : throw new Rejection($"a $let must declare {left} and define it once");
    }

    private Definition Local(Expr left, Scheme scheme, Expr right)
    {
        Require(left.HasDistinctVariables, "a $let's arguments must be distinct variables");
        Expr[] parameters = [.. left.Parts.Zip(scheme.Parameters, (written, type) => types.Bind(written.Name, type))];
        Expr value = types.Under(left.Parts.Zip(parameters), () => Read(right, scheme.Result));
        return new Definition(bank.List(parameters), Signature.Expect(left.Name, value, scheme.Result));
    }

    private Expr Quantified(Expr written)
    {
        Expr variable = types.Bind(written.Bound.Name, types.TypeOfBound(written.Bound));
        Expr body = types.Under([(written.Bound, variable)], () => Read(written.Body, signature.Boolean));
        return bank.Make(written.Kind, variable, body);
    }
}
