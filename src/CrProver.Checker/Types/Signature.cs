using System.Globalization;
using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Types;

/// <summary>The type <c>!&gt;[Variables]: (Parameters &gt; Result)</c>. A use gives the types first.</summary>
internal sealed record Scheme(Expr[] Variables, Expr[] Parameters, Expr Result)
{
    public int Arity => Variables.Length + Parameters.Length;
}

/// <summary>
/// The typing rules. A typed bank asks them about everything that it makes, so no ill-typed term, formula or instance
/// can exist. A type is an expression whose type is <c>$tType</c>, and a formula is one whose type is <c>$o</c>.
/// </summary>
internal sealed class Signature
{
    public const string Tuple = "$tuple", Conditional = "$ite";

    private const string Member = "$member";

    private readonly ExprBank bank;
    private readonly Dictionary<string, int> typeArities = [];
    private readonly Dictionary<(string Name, int Arity), Scheme> schemes = [];
    private readonly HashSet<string> names = [];

    public Signature(ExprBank bank)
    {
        this.bank = bank;
        OfTypes = bank.Primitive(Kind.Type, "$tType", null);
        Individual = bank.Primitive(Kind.Type, "$i", OfTypes);
        Boolean = bank.Primitive(Kind.Type, "$o", OfTypes);
        Numbers = new Numbers(bank, this);
        (Datatypes, Arrays) = (new Datatypes(bank), new Arrays(bank, this));
        typeArities[Arrays.TypeName] = 2;
        Expr any = TypeVariable(0);
        schemes[(Conditional, 4)] = new Scheme([any], [Boolean, any, any], any);
    }

    /// <summary>The same, for a copy of the bank.</summary>
    public Signature(ExprBank copy, Signature original)
    {
        (bank, OfTypes, Individual, Boolean) = (copy, original.OfTypes, original.Individual, original.Boolean);
        (typeArities, schemes, names) = (new(original.typeArities), new(original.schemes), new(original.names));
        Numbers = new Numbers(copy, this, original.Numbers);
        (Datatypes, Arrays) = (new Datatypes(copy, original.Datatypes), new Arrays(copy, this, original.Arrays));
    }

    public Expr OfTypes { get; }

    public Expr Individual { get; }

    public Expr Boolean { get; }

    public Numbers Numbers { get; }

    public Datatypes Datatypes { get; }

    public Arrays Arrays { get; }

    /// <summary>Schemes use these in order, so that two which say the same are equal.</summary>
    public Expr TypeVariable(int number) => bank.Variable($"#T{number}", OfTypes);

    public Scheme? Find(string name, int arity) => schemes.GetValueOrDefault((name, arity));

    public bool Knows(string name) => names.Contains(name);

    public bool IsType(string name) => typeArities.ContainsKey(name);

    /// <returns>Whether the type is new.</returns>
    public bool DeclareType(string name, int arity) => typeArities.TryAdd(name, arity)
        || (typeArities[name] != arity ? throw new Rejection($"the type {name} has another arity already") : false);

    public void Declare(string name, Scheme scheme)
    {
        names.Add(name);
        if (!schemes.TryAdd((name, scheme.Arity), scheme) && schemes[(name, scheme.Arity)] is var known
            && (known.Result != scheme.Result || !known.Parameters.SequenceEqual(scheme.Parameters)))
        {
            throw new Rejection($"{name} has another type already");
        }
    }

    /// <summary>A symbol on all its arguments. It is an atom if it was declared a predicate.</summary>
    public Expr Apply(string name, Expr[] arguments) =>
        bank.Make(Find(name, arguments.Length)?.Result == Boolean ? Kind.Atom : Kind.Function, name, arguments);

    public Expr IfThenElse(Expr condition, Expr then, Expr otherwise) =>
        Apply(Conditional, [then.Type!, condition, then, otherwise]);

    public Expr TupleOf(Expr[] members)
    {
        Expr[] any = [.. members.Select((_, i) => TypeVariable(i))];
        schemes.TryAdd((Tuple, 2 * any.Length), new Scheme(any, any, bank.Make(Kind.Type, Tuple, any)));
        return Apply(Tuple, [.. members.Select(member => member.Type!), .. members]);
    }

    /// <summary>The projection, which no text can name.</summary>
    public Expr MemberOf(Expr tuple, int index)
    {
        Expr[] any = [.. tuple.Type!.Parts.Select((_, i) => TypeVariable(i))];
        string name = $"{Member}{index}";
        schemes.TryAdd((name, any.Length + 1), new Scheme(any, [bank.Make(Kind.Type, Tuple, any)], any[index]));
        return Apply(name, [.. tuple.Type.Parts, tuple]);
    }

    /// <summary>Null unless the term is such a projection.</summary>
    public static int? PlaceOfMember(Expr term) => term.Name.StartsWith(Member, StringComparison.Ordinal)
        ? int.Parse(term.Name.AsSpan(Member.Length), CultureInfo.InvariantCulture)
        : null;

    /// <summary>The type of what would be made of these parts. Null for a mere list.</summary>
    public Expr? TypeOf(Kind kind, string name, Expr[] parts)
    {
        switch (kind, name)
        {
            case (Kind.Type, _):
                if (name != Tuple && typeArities.GetValueOrDefault(name, -1) != parts.Length)
                    throw new Rejection($"there is no type {name}/{parts.Length}");
                Array.ForEach(parts, part => Expect(name, part, OfTypes));
                return OfTypes;
            case (Kind.Function, ExprBank.ListName):
                return null;
            case (Kind.Atom, "$true"):
                return Boolean;
            case (Kind.Atom, "="):
                Require(parts[0].Type != OfTypes, "types cannot be equated");
                Expect(name, parts[1], parts[0].Type!);
                return Boolean;
            case (Kind.Atom or Kind.Function, _):
                return Numbers.TypeOf(name, parts) ?? Arrays.TypeOf(name, parts) ?? ResultOf(name, parts);
            default:
                foreach (Expr operand in kind is Kind.ForAll or Kind.Exists ? parts.AsSpan(1) : parts)
                    Expect("a connective or quantifier", operand, Boolean);
                return Boolean;
        }
    }

    /// <summary>The values that a use gives to the variables of a scheme.</summary>
    public static Dictionary<Expr, Expr> Instance(Scheme scheme, Expr[] arguments) =>
        scheme.Variables is [] ? [] : scheme.Variables.Zip(arguments).ToDictionary();

    public static Expr Expect(string user, Expr part, Expr type) => part.Type == type
        ? part
        : throw new Rejection($"it is ill-typed: {user} needs {type}, but {part} has the type {part.Type}");

    private Expr ResultOf(string name, Expr[] arguments)
    {
        Scheme scheme = Find(name, arguments.Length) ?? throw new Rejection($"{name}/{arguments.Length} has no type");
        Dictionary<Expr, Expr> types = Instance(scheme, arguments);
        for (int i = 0, first = scheme.Variables.Length; i < arguments.Length; i++)
            Expect(name, arguments[i], i < first ? OfTypes : bank.Substitute(scheme.Parameters[i - first], types));
        return bank.Substitute(scheme.Result, types);
    }
}
