using CrProver.Logic;

namespace CrProver.Input.Tptp.Typed;

/// <summary>Types, and the declarations that give them to symbols.</summary>
internal sealed class TypeParser(Scanner scanner, TypeChecker checker)
{
    private BuiltInTypes Types => checker.Types;

    // typing ::= name : type | ( typing )
    public (Spelling Name, SymbolType Type) ParseTyping(int depth, bool isLocal = false)
    {
        int open = 0;
        while (scanner.Accept(Token.Open))
            open++;
        if (scanner.Token is not (Token.LowerWord or Token.QuotedWord or Token.DistinctObject))
            throw Beyond.At(scanner) ?? scanner.Unexpected("the name to declare, as in `f: $i > $o`");
        Spelling name = scanner.Take();
        if (!scanner.Accept(Token.Colon))
            throw Beyond.At(scanner) ?? scanner.Unexpected("`:` and a type");
        Scheme scheme = ParseScheme(depth, isLocal);
        for (; open > 0; open--)
            scanner.Expect(Token.Close, "`)`");
        return (name, Finish(name, scheme));
    }

    /// <summary>The type of a quantifier's variable, which is <c>$tType</c> for a type variable.</summary>
    public Term ParseVariableType(int depth)
    {
        Spelling first = scanner.Spelling;
        Scheme scheme = ParseScheme(depth, isLocal: true);
        return scheme is { Parameters: [], Results: [Term type] } ? OfTerms(type) : throw HigherOrder(first);
    }

    /// <summary>A type that a type variable may stand for.</summary>
    public Term ParseTypeArgument(int depth)
    {
        Spelling first = scanner.Spelling;
        Term type = ParseVariableType(depth);
        return type != Types.Kind ? type : throw first.Error(InputFault.TypeError, "$tType cannot be an argument");
    }

    private static InputException HigherOrder(Spelling place) => place.Error(
        InputFault.Inappropriate, "a function or a product as a value is higher-order input, which is not supported");

    private SymbolType Finish(Spelling name, Scheme scheme)
    {
        if (scheme.Results is not [Term result])
            throw scanner.Unexpected("`>` and the type of the result");
        bool isConstructor = result == Types.Kind;
        int kinds = scheme.Parameters.Count(type => type == Types.Kind);
        if (isConstructor ? scheme.Variables > 0 || kinds < scheme.Parameters.Length : kinds > 0)
        {
            throw name.Error(
                InputFault.TypeError,
                $"`{name}` mixes $tType with other types: a type constructor takes and gives $tType alone, "
                + "and another symbol takes types by `!>[A: $tType]:`");
        }
        Term[] parameters = [.. Enumerable.Repeat(Types.Kind, scheme.Variables), .. scheme.Parameters.Select(OfTerms)];
        return new SymbolType(parameters, result, isConstructor ? parameters.Length : scheme.Variables);
    }

    private Term OfTerms(Term type)
    {
        if (type == Types.Boolean)
            checker.Signature.AddBooleanTerms(checker.Terms);
        return type;
    }

    // type ::= !> [ variable : $tType, ... ] : type | factor (* factor)* (> type)?
    private Scheme ParseScheme(int depth, bool isLocal)
    {
        Spelling first = scanner.Spelling;
        if (scanner.Accept(Token.ForAllTypes))
        {
            int count = isLocal
                ? throw first.Error(InputFault.Inappropriate, "`!>` is supported only at the start of a declaration")
                : scanner.ParseVariables(BindTypeVariable, ofTypes: true).Length;
            Scheme body = ParseScheme(scanner.Deeper(depth), isLocal: false);
            return body with { Variables = count + body.Variables };
        }

        Scheme left = ParseFactor(depth, isLocal);
        if (scanner.Token is not (Token.Star or Token.Arrow))
            return left;
        List<Term> factors = [.. Product(left, first)];
        while (scanner.Accept(Token.Star))
            factors.AddRange(Product(ParseFactor(depth, isLocal: true), first));
        return scanner.Accept(Token.Arrow)
            ? new Scheme([.. factors], Product(ParseScheme(scanner.Deeper(depth), isLocal: true), first))
            : new Scheme([], [.. factors]);
    }

    private static Term[] Product(Scheme scheme, Spelling place) =>
        scheme is { Parameters: [], Variables: 0 } ? scheme.Results : throw HigherOrder(place);

    private Term BindTypeVariable(Spelling name)
    {
        scanner.Expect(Token.Colon, "`: $tType`");
        if (!scanner.Spelling.Bytes.SequenceEqual("$tType"u8))
            throw scanner.Spelling.Error(InputFault.Inappropriate, "`!>` is supported only over $tType");
        scanner.Advance();
        return checker.Variables.Bind(name, Types.Kind);
    }

    // factor ::= ( type ) | atomic
    private Scheme ParseFactor(int depth, bool isLocal)
    {
        if (!scanner.Accept(Token.Open))
            return new Scheme([], [ParseAtomic(depth)]);
        Scheme inside = ParseScheme(scanner.Deeper(depth), isLocal);
        scanner.Expect(Token.Close, "`*`, `>` or `)`");
        return inside;
    }

    // atomic ::= $i | $o | $tType | $int | $rat | $real | variable | word | word ( type, ... ) | [ type, ... ]
    //          | $array ( type , type )
    private Term ParseAtomic(int depth)
    {
        Spelling first = scanner.Spelling;
        switch (scanner.Token)
        {
            case Token.DollarWord when BuiltIn(first.Bytes) is { IsNone: false } type:
                scanner.Advance();
                return type;
            case Token.DollarWord when first.Bytes.SequenceEqual("$array"u8):
                scanner.Advance();
                scanner.Expect(Token.Open, "the types of the index and the element, as in `$array($int,$o)`");
                return checker.ArrayOf(first, ParseArguments(Token.Close, depth));
            case Token.Variable:
                Term variable = checker.Variables.Resolve(scanner.Take());
                return checker.TypeOf(variable) == Types.Kind
                    ? variable
                    : throw checker.Mismatch(first, "a type", Types.Kind, checker.TypeOf(variable));
            case Token.LowerWord or Token.QuotedWord:
                if (checker.Declarations.Find(scanner.Take(), isType: true).Count == 0)
                    throw NoType(first);
                Term[] arguments = scanner.Accept(Token.Open) ? ParseArguments(Token.Close, depth) : [];
                Symbol constructor = checker.Declarations.Resolve(first, arguments.Length, SymbolKind.Type);
                return checker.Terms.Make(constructor, arguments);
            case Token.OpenBracket:
                scanner.Advance();
                return checker.Declarations.TupleType(ParseArguments(Token.CloseBracket, depth));
            default:
                throw Beyond.At(scanner) ?? scanner.Unexpected("a type");
        }
    }

    private Term BuiltIn(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("$i"u8) || word.SequenceEqual("$iType"u8) ? Types.Individual
        : word.SequenceEqual("$o"u8) || word.SequenceEqual("$oType"u8) ? Types.Boolean
        : word.SequenceEqual("$tType"u8) ? Types.Kind
        : word.SequenceEqual("$int"u8) ? checker.Signature.AddNumbers(checker.Terms).Int
        : word.SequenceEqual("$rat"u8) ? checker.Signature.AddNumbers(checker.Terms).Rat
        : word.SequenceEqual("$real"u8) ? checker.Signature.AddNumbers(checker.Terms).Real
        : Term.None;

    private InputException NoType(Spelling name) => name.Error(
        InputFault.TypeError,
        checker.Declarations.Find(name).Count > 0
            ? $"`{name}` is a term, but a type must stand here: a polymorphic symbol takes its types first"
            : $"`{name}` is not a declared type: write `tff(name,type,{name}: $tType).` before it");

    private Term[] ParseArguments(Token closer, int depth)
    {
        depth = scanner.Deeper(depth);
        return scanner.ParseList(closer, () => ParseTypeArgument(depth));
    }

    /// <summary>A type as far as it has been read. Several results are a product that awaits its arrow.</summary>
    private readonly record struct Scheme(Term[] Parameters, Term[] Results, int Variables = 0);
}
