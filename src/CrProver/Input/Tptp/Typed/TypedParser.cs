using CrProver.Logic;

namespace CrProver.Input.Tptp.Typed;

/// <summary>The body of a <c>tff</c> or a <c>tcf</c>. Terms and formulas have one grammar, as in TX0.</summary>
internal sealed class TypedParser
{
    private readonly Scanner scanner;
    private readonly TypeChecker checker;
    private readonly TypeParser types;
    private readonly Abbreviator abbreviator;
    private readonly Elaborator elaborator;
    private readonly LetParser lets;
    private readonly Numerics numerics;

    public TypedParser(Scanner scanner, TypeChecker checker, Abbreviator abbreviator)
    {
        (this.scanner, this.checker) = (scanner, checker);
        (types, this.abbreviator) = (new TypeParser(scanner, checker), abbreviator);
        elaborator = new Elaborator(checker, abbreviator);
        lets = new LetParser(scanner, checker, types, elaborator, abbreviator, ParseLogic);
        numerics = new Numerics(scanner, checker, elaborator);
    }

    public void ParseDeclaration(Subrole? subrole)
    {
        (Spelling name, SymbolType type) = types.ParseTyping(depth: 0);
        if (subrole is null)
            checker.Declare(name, type);
        else
            checker.Datatypes.Declare(name, type, subrole);
    }

    /// <summary>Its text is null if the formula prints as it was written.</summary>
    public InputFormula ParseFormula(string name, Role role, string file)
    {
        int start = scanner.Spelling.Start;
        elaborator.HasUnnested = false;
        Formula formula = AtomParser.IsLongDistinct(scanner)
            ? ParseDistinct(scanner.Take(), depth: 0, isWhole: true)
            : elaborator.AsFormula(ParseLogic(depth: 0));
        string? text = elaborator.HasUnnested ? Transcript.Of(scanner, start, checker.Variables.Mentions) : null;
        string[] variables = checker.Variables.Finish();
        return new(name, role, file, null, formula, variables) { Abbreviations = abbreviator.Finish(), Text = text };
    }

    // logic ::= unit | unit nonassoc unit | unit (& unit)+ | unit (| unit)+
    private Expression ParseLogic(int depth)
    {
        Expression first = ParseUnit(depth);
        if (FormulaParser.BinaryConnective(scanner.Token) is null)
            return Beyond.After(scanner) is { } refusal ? throw refusal : first;
        Formula ParseOperand() => elaborator.AsFormula(ParseUnit(depth));
        return new FormulaExpression(first.First, scanner.ParseJunction(elaborator.AsFormula(first), ParseOperand));
    }

    // unit ::= ~ unit | quantified | unitary ((= | !=) unitary)?
    private Expression ParseUnit(int depth)
    {
        Spelling first = scanner.Spelling;
        if (scanner.Accept(Token.Not))
            return new FormulaExpression(first, Formula.Not(elaborator.AsFormula(ParseUnit(scanner.Deeper(depth)))));
        if (scanner.Accept(Token.ForAll))
            return new FormulaExpression(first, ParseQuantified(Connective.ForAll, scanner.Deeper(depth)));
        if (scanner.Accept(Token.Exists))
            return new FormulaExpression(first, ParseQuantified(Connective.Exists, scanner.Deeper(depth)));

        Expression left = ParseUnitary(depth);
        if (scanner.Token is not (Token.Equal or Token.NotEqual))
            return left;
        (bool positive, Spelling sign) = (scanner.Token == Token.Equal, scanner.Take());
        return new FormulaExpression(first, elaborator.Equate(sign, left, ParseUnitary(depth), positive));
    }

    // quantified ::= (! | ?) [ variable (: type)?, ... ] : unit
    private Formula ParseQuantified(Connective quantifier, int depth)
    {
        bool isUnderTermVariable = checker.Variables.HasTermVariable;
        Term[] bound = scanner.ParseVariables(name =>
        {
            Term type = scanner.Accept(Token.Colon) ? types.ParseVariableType(depth) : checker.Types.Individual;
            if (type == checker.Types.Kind && isUnderTermVariable)
            {
                // Its Skolem type could depend on a term.
                throw name.Error(
                    InputFault.Inappropriate,
                    $"the type variable {name} is bound in the scope of a term variable, which TF1 does not allow");
            }
            checker.Signature.IsPolymorphic |= type == checker.Types.Kind;
            return checker.Variables.Bind(name, type);
        });
        Formula body = elaborator.AsFormula(ParseUnit(depth));
        checker.Variables.Unbind(bound);
        return abbreviator.Quantify(quantifier, bound, body);
    }

    // unitary ::= ( logic ) | variable | application | defined | distinct_object | number | tuple (--> tuple)?
    private Expression ParseUnitary(int depth)
    {
        Spelling first = scanner.Spelling;
        switch (scanner.Token)
        {
            case Token.Open:
                scanner.Advance();
                Expression inside = ParseLogic(scanner.Deeper(depth));
                scanner.Expect(Token.Close, "a connective or `)`");
                return inside;
            case Token.Variable:
                return new TermExpression(first, ParseVariable());
            case Token.LowerWord or Token.QuotedWord:
                return ParseApplication(scanner.Take(), depth);
            case Token.DistinctObject:
                return new TermExpression(first, checker.Apply(scanner.Take(), [], SymbolKind.DistinctObject));
            case Token.Integer or Token.Fraction:
            case Token.Minus when scanner.Peek(1) is Token.Integer or Token.Fraction:
                return new TermExpression(first, numerics.ParseNumber());
            case Token.DollarWord:
                return ParseDefined(scanner.Take(), depth);
            case Token.OpenBracket when scanner.Peek(1) != Token.Dot:
                return ParseTuple(first, depth);
            default:
                throw Beyond.At(scanner) ?? scanner.Unexpected("a formula or a term");
        }
    }

    private Term ParseVariable()
    {
        Spelling name = scanner.Take();
        if (scanner.Token == Token.Open)
            throw Mistakes.MisusedVariable(name, "applied");
        Term variable = checker.Variables.Resolve(name);
        return checker.TypeOf(variable) != checker.Types.Kind
            ? variable
            : throw name.Error(InputFault.TypeError, $"{name} has the type $tType, but a term must stand here");
    }

    // application ::= word (( type, ..., logic, ... ))?
    private Expression ParseApplication(Spelling name, int depth)
    {
        if (lets.Find(name) is { } local)
        {
            List<Expression> own = ParseArguments(depth);
            int given = local.FreeVariables.Length;
            TypeChecker.RequireArity(name, own.Count, checker.Signature[local.Symbol].Arity - given);
            return elaborator.Apply(name, local.Symbol, local.FreeVariables, own, skipped: given);
        }
        if (checker.Declarations.Find(name) is not [Symbol declared, ..])
        {
            return checker.Declarations.Find(name, isType: true).Count == 0
                ? elaborator.ApplyUndeclared(name, ParseArguments(depth))
                : throw name.Error(InputFault.TypeError, $"`{name}` has the type $tType, but a term must stand here");
        }
        List<Term> typeArguments = [];
        List<Expression> arguments = ParseArguments(depth, typeArguments, checker.Signature[declared].Type!.TypeArity);
        Symbol symbol = checker.Declarations.Resolve(name, typeArguments.Count + arguments.Count, SymbolKind.Function);
        return elaborator.Apply(name, symbol, [.. typeArguments], arguments);
    }

    private List<Expression> ParseArguments(int depth, List<Term>? typeArguments = null, int typeArity = 0)
    {
        List<Expression> arguments = [];
        if (!scanner.Accept(Token.Open) || scanner.Accept(Token.Close))
            return arguments;
        depth = scanner.Deeper(depth);
        do
        {
            if (typeArguments?.Count < typeArity)
                typeArguments.Add(types.ParseTypeArgument(depth));
            else
                arguments.Add(ParseLogic(depth));
        }
        while (scanner.Accept(Token.Comma));
        return scanner.Accept(Token.Close)
            ? arguments
            : throw Mistakes.AfterTerm(scanner.Token, scanner.Spelling, "`,` or `)`");
    }

    // defined ::= $true | $false | $ite ( logic , logic , logic ) | let | array_term
    //           | ($distinct | operation) ( logic, ... )
    private Expression ParseDefined(Spelling word, int depth)
    {
        switch (word.ToString())
        {
            case "$true" or "$false":
                return new FormulaExpression(word, word.Bytes[1] == 't' ? Formula.True : Formula.False);
            case "$ite":
                // As a formula it comes to two levels of connectives.
                return ParseArguments(scanner.Deeper(depth)) is [Expression test, Expression then, Expression otherwise]
                    ? elaborator.Conditional(word, test, then, otherwise)
                    : throw word.Error(InputFault.SyntaxError, "$ite takes a condition and two branches");
            case "$let":
                return lets.ParseLet(scanner.Deeper(depth));
            case "$distinct":
                return new FormulaExpression(word, ParseDistinct(word, depth, isWhole: false));
            case "$select" or "$store" or "$const":
                return ParseArrayTerm(word, depth);
            case var name when Operations.Named(name) is not Operation.None and var operation:
                return numerics.Apply(word, operation, ParseArguments(depth));
            default:
                throw Beyond.Word(word);
        }
    }

    // array_term ::= $select ( logic , logic ) | $store ( logic , logic , logic ) | $const ( type , logic )
    private Expression ParseArrayTerm(Spelling word, int depth)
    {
        (bool isConst, bool isStore) = (word.Bytes.SequenceEqual("$const"u8), word.Bytes.SequenceEqual("$store"u8));
        List<Term> stated = [];
        List<Expression> written = ParseArguments(depth, stated, typeArity: isConst ? 1 : 0);
        TypeChecker.RequireArity(word, stated.Count + written.Count, isStore ? 3 : 2);
        if (isConst)
        {
            ArrayType constant = checker.Signature.Arrays?.Of(stated[0])
                ?? throw word.Error(InputFault.TypeError, "argument 1 of `$const` must be a type $array(...)");
            return elaborator.Apply(word, constant.Const, [], written, skipped: -1);
        }
        Term array = elaborator.AsTerm(written[0]), sort = checker.TypeOf(array);
        ArrayType type = checker.Signature.Arrays?.Of(sort)
            ?? throw checker.Mismatch(written[0].First, $"argument 1 of `{word}`", "$array(...)", sort);
        return elaborator.Apply(word, isStore ? type.Store : type.Select, [array], written[1..]);
    }

    private Formula ParseDistinct(Spelling word, int depth, bool isWhole)
    {
        Term[] terms = [.. ParseArguments(depth).Select(argument => elaborator.AsTerm(argument))];
        Literal Differ(Term one, Term other) => checker.Equation(word, one, other, positive: false);
        return AtomParser.AllDifferent(word, terms, Differ, staysWhole: isWhole && !elaborator.HasUnnested);
    }

    private Expression ParseTuple(Spelling first, int depth)
    {
        List<Expression> members = ParseMembers(depth);
        if (!scanner.Accept(Token.SequentArrow))
            return new TermExpression(first, elaborator.Tuple(members));
        Formula all = Formula.Join(Connective.And, [.. members.Select(elaborator.AsFormula)]);
        Formula some = Formula.Join(Connective.Or, [.. ParseMembers(depth).Select(elaborator.AsFormula)]);
        return new FormulaExpression(first, Formula.Join(Connective.Implies, all, some));
    }

    private List<Expression> ParseMembers(int depth)
    {
        scanner.Expect(Token.OpenBracket, "`[`");
        depth = scanner.Deeper(depth);
        return [.. scanner.ParseList(Token.CloseBracket, () => ParseLogic(depth))];
    }
}
