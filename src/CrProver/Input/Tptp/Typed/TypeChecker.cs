using CrProver.Logic;
using CrProver.Output.Tptp;

namespace CrProver.Input.Tptp.Typed;

/// <summary>Makes well-typed terms and equations. A message names the place, the symbol and both types.</summary>
internal sealed class TypeChecker
{
    private const int LongestType = 200;

    /// <summary>An array type's name spells out its parts, so a deep nest of them takes quadratic room.</summary>
    private const int LongestArrayType = 20_000;

    public TypeChecker(Signature signature, TermBank terms, VariableScope variables)
    {
        (Signature, Terms, Variables) = (signature, terms, variables);
        variables.Kind = signature.MakeTyped(terms).Kind;
        (Declarations, Typing) = (new Declarations(signature, terms), new Typing(signature, terms));
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public VariableScope Variables { get; }

    public Declarations Declarations { get; }

    public DatatypeDeclarations Datatypes => field ??= new DatatypeDeclarations(this);

    public Typing Typing { get; }

    public BuiltInTypes Types => Signature.Types!;

    public Term TypeOf(Term term) => !term.IsVariable ? Typing.TypeOf(term)
        : Variables.TypeOf(term) is { IsNone: false } declared ? declared
        : Types.Individual;

    public Term ArrayOf(Spelling word, Term[] parts)
    {
        RequireArity(word, parts.Length, 2);
        if (!Array.TrueForAll(parts, Terms.IsGround))
            throw word.Error(InputFault.Inappropriate, "an array type with a type variable is not supported");
        var text = new TptpText(Signature, Terms);
        string name = $"$array({text.Of(parts[0])},{text.Of(parts[1])})";
        return name.Length <= LongestArrayType
            ? Signature.AddArrays().Declare(name, parts[0], parts[1], Terms).Type
            : throw word.Error(
                InputFault.InputError, $"this array type is longer than the limit of {LongestArrayType:N0} characters");
    }

    /// <param name="isTerm">Whether the result <c>$o</c> makes it a function, and no predicate.</param>
    public void Declare(Spelling name, SymbolType type, bool isTerm = false)
    {
        bool isObject = name.Bytes[0] == '"';
        if (isObject && (type.Parameters.Length > 0 || type.Result == Types.Boolean || type.Result == Types.Kind))
            throw name.Error(InputFault.TypeError, $"{name} is a distinct object, so its type must be a sort");
        if (isObject && Signature.Numbers?.IsNumeric(type.Result) == true)
            throw name.Error(InputFault.TypeError, $"{name} is a distinct object, so it cannot be a number");
        if (isObject && !type.Result.IsVariable && !Signature[Terms.Head(type.Result)].IsFree)
            throw name.Error(InputFault.TypeError, $"{name} is a distinct object, so it is of no datatype or array");
        if (Declarations.TryDeclare(name, type, isTerm) is { } earlier)
        {
            var text = new TptpText(Signature, Terms);
            throw name.Error(
                InputFault.TypeError,
                $"`{name}` is declared as {Cut(text.Of(type))} here, but an earlier declaration or use "
                + $"gave it the type {Cut(text.Of(Signature[earlier].Type!))}");
        }
    }

    /// <summary>An application in a <c>cnf</c> or a <c>fof</c>, whose place fixes its kind.</summary>
    public Term Apply(Spelling name, ReadOnlySpan<Term> arguments, SymbolKind kind)
    {
        Term term = Terms.Make(Declarations.Resolve(name, arguments.Length, kind), arguments);
        for (int i = 0; i < arguments.Length; i++)
            RequireArgument(name, name, i, Typing.ParameterType(term, i), TypeOf(arguments[i]));
        if (Signature[Terms.Head(term)].Kind == SymbolKind.Predicate != (kind == SymbolKind.Predicate))
        {
            string place = kind == SymbolKind.Predicate ? "a formula, of type $o," : "a term";
            throw name.Error(
                InputFault.TypeError, $"`{name}` has the type {Name(TypeOf(term))}, but {place} must stand here");
        }
        return term;
    }

    /// <param name="sign">The <c>=</c>, or whatever else compares the two.</param>
    public Literal Equation(Spelling sign, Term left, Term right, bool positive)
    {
        Term type = TypeOf(left);
        RequireSame(sign, type, TypeOf(right));
        return new Literal(Terms.Equation(left, right, type), positive);
    }

    public void RequireArgument(Spelling place, Spelling symbol, int index, Term expected, Term actual)
    {
        if (expected != actual)
            throw Mismatch(place, $"argument {index + 1} of `{symbol}`", expected, actual);
    }

    public static void RequireArity(Spelling name, int written, int arity)
    {
        if (written != arity)
            throw name.Error(InputFault.TypeError, $"`{name}` has arity {written} here, but its type has {arity}");
    }

    public void RequireSame(Spelling sign, Term left, Term right)
    {
        if (left != right)
        {
            throw sign.Error(
                InputFault.TypeError, $"`{sign}` needs terms of one type, but has {Name(left)} and {Name(right)}");
        }
    }

    public InputException Mismatch(Spelling place, string what, Term expected, Term actual) =>
        Mismatch(place, what, Name(expected), actual);

    public InputException Mismatch(Spelling place, string what, string expected, Term actual) => place.Error(
        InputFault.TypeError,
        $"{what} must have the type {expected}, but what starts with `{place}` has the type {Name(actual)}");

    private static string Cut(string text) => text.Length <= LongestType ? text : text[..LongestType] + "...";

    private string Name(Term type) =>
        Cut(new TptpText(Signature, Terms) { VariableName = Variables.NameOf }.Of(type));
}
