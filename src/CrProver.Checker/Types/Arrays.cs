using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Types;

/// <summary>The types <c>$array(I,E)</c>, each of all functions from I to E, and the typing of their symbols.</summary>
internal sealed class Arrays(ExprBank bank, Signature signature, Arrays? original = null)
{
    public const string TypeName = "$array", Select = "$select", Store = "$store", Constant = "$const";

    // The type is part of a constant array's name, so that its one argument is the value.
    private readonly Dictionary<string, Expr> constantTypes = original is null ? [] : new(original.constantTypes);

    /// <summary>Those that the problem has. Its solution may have no others.</summary>
    public HashSet<Expr> Types { get; } = [.. original?.Types ?? []];

    /// <summary>If so, its parts are the types of the index and of the element.</summary>
    public static bool IsType(Expr? type) => type is { Kind: Kind.Type, Name: TypeName };

    public static bool IsConst(Expr term) => term.Name.StartsWith(Constant, StringComparison.Ordinal);

    /// <summary>It is an atom if the elements are Booleans.</summary>
    public Expr Read(Expr array, Expr index) =>
        bank.Make(PartsOf(array.Type).Element == signature.Boolean ? Kind.Atom : Kind.Function, Select, [array, index]);

    public Expr Write(Expr array, Expr index, Expr value) => bank.Make(Kind.Function, Store, [array, index, value]);

    public Expr Const(Expr type, Expr value)
    {
        string name = $"{Constant}#{type.Id}";
        constantTypes[name] = type;
        return bank.Make(Kind.Function, name, [value]);
    }

    public static (Expr Index, Expr Element) PartsOf(Expr? type)
    {
        Require(IsType(type), $"it is ill-typed: {type} is no array type");
        return (type!.Parts[0], type.Parts[1]);
    }

    /// <summary>Null if the name is not one of arrays.</summary>
    public Expr? TypeOf(string name, Expr[] arguments)
    {
        if (constantTypes.TryGetValue(name, out Expr? type))
        {
            Signature.Expect(Constant, arguments[0], PartsOf(type).Element);
            return type;
        }
        if (name is not (Select or Store))
            return null;
        (Expr index, Expr element) = PartsOf(arguments[0].Type);
        Signature.Expect(name, arguments[1], index);
        if (name == Select)
            return element;
        Signature.Expect(name, arguments[2], element);
        return arguments[0].Type;
    }
}
