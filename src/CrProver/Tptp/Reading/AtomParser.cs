using System.Runtime.InteropServices;
using CrProver.Logic;

namespace CrProver.Tptp.Reading;

/// <summary>Terms and atomic formulas, which clauses and formulas share.</summary>
internal sealed class AtomParser(Scanner scanner, SymbolTable symbols, VariableScope variables, TermBank terms)
{
    /// <summary>The arguments read so far of every application that is still open.</summary>
    private readonly List<Term> pending = [];

    public bool IsAtDistinct =>
        scanner.Token == Token.DollarWord && scanner.Spelling.Bytes.SequenceEqual("$distinct"u8);

    // atom ::= word arguments? | $true | $false | term = term | term != term
    public Literal ParseAtom()
    {
        Spelling first = scanner.Spelling;
        switch (scanner.Token)
        {
            case Token.LowerWord or Token.QuotedWord:
                // Only what follows the arguments tells a predicate from the left side of an equation.
                scanner.Advance();
                int arity = ParseArguments(depth: 0);
                return scanner.Token is Token.Equal or Token.NotEqual
                    ? ParseEquation(Apply(first, arity, SymbolKind.Function))
                    : new Literal(Apply(first, arity, SymbolKind.Predicate), positive: true);
            case Token.DollarWord when IsTruthValue(first):
                scanner.Advance();
                if (scanner.Token is Token.Equal or Token.NotEqual)
                    throw Unsupported(first);
                return first.Bytes[1] == 't' ? Literal.True : Literal.False;
            case Token.Variable:
                scanner.Advance();
                return scanner.Token is Token.Equal or Token.NotEqual
                    ? ParseEquation(variables.Resolve(first))
                    : throw LoneVariable(first);
            case Token.DistinctObject or Token.DollarWord or Token.Integer or Token.Fraction:
                return ParseEquation(ParseTerm(depth: 0));
            default:
                throw scanner.Unexpected("a formula");
        }
    }

    /// <summary><c>$distinct(a,b,c)</c> is <c>a != b &amp; a != c &amp; b != c</c>.</summary>
    public Formula ParseDistinct()
    {
        Spelling word = scanner.Take();
        int count = ParseArguments(depth: 0);
        if (count == 0)
            throw word.Error(InputFault.SyntaxError, "$distinct needs arguments");
        if (count > InputLimits.DistinctArguments)
        {
            throw word.Error(
                InputFault.InputError,
                $"$distinct has a limit of {InputLimits.DistinctArguments:N0} arguments: use \"distinct objects\"");
        }

        var pairs = new List<Formula>();
        for (int i = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
                pairs.Add(Formula.Atom(Equation(pending[i], pending[j], positive: false)));
        }
        pending.Clear();
        return Formula.Join(Connective.And, [.. pairs]);
    }

    private static bool IsTruthValue(Spelling word) =>
        word.Bytes.SequenceEqual("$true"u8) || word.Bytes.SequenceEqual("$false"u8);

    private static InputException MisusedVariable(Spelling variable, string what) => variable.Error(
        InputFault.SyntaxError,
        $"{variable} starts with a capital, so it is a variable and cannot be {what}: "
        + "start it in lower case, or put it in single quotes");

    /// <summary>In <c>Man(x)</c> the variable is at fault, but in <c>X * Y = Z</c> it is what follows.</summary>
    private InputException LoneVariable(Spelling variable) =>
        scanner.Token is Token.Open or Token.Close or Token.CloseBracket or Token.Comma or Token.Dot or Token.End
        || FormulaParser.BinaryConnective(scanner.Token) is not (null or Connective.ImpliedBy)
            ? MisusedVariable(variable, "a formula")
            : NoEquation();

    private InputException NoEquation() => Mistakes.AfterTerm(scanner.Token, scanner.Spelling, "`=` or `!=`");

    private static InputException Unsupported(Spelling word) =>
        word.Error(InputFault.Inappropriate, WhyUnsupported(word.ToString()));

    private static string WhyUnsupported(string word) => word switch
    {
        "$true" or "$false" => $"{word} as a term is typed or higher-order input; between formulas, write <=>",
        "$distinct" => "$distinct is supported only as an atom of a fof",
        "$less" or "$lesseq" or "$greater" or "$greatereq" or "$is_int" or "$is_rat" or "$uminus" or "$sum"
            or "$difference" or "$product" or "$quotient" or "$quotient_e" or "$quotient_t" or "$quotient_f"
            or "$remainder_e" or "$remainder_t" or "$remainder_f" or "$floor" or "$ceiling" or "$truncate"
            or "$round" or "$to_int" or "$to_rat" or "$to_real" => $"{word} is arithmetic, which is not supported",
        ['$', '$', ..] => $"the system symbol {word} is not supported",
        _ => $"the defined symbol {word} is not supported: only $true, $false and $distinct are",
    };

    private Literal ParseEquation(Term left)
    {
        bool positive = scanner.Accept(Token.Equal);
        if (!positive && !scanner.Accept(Token.NotEqual))
            throw NoEquation();
        return Equation(left, ParseTerm(depth: 0), positive);
    }

    private Literal Equation(Term left, Term right, bool positive) =>
        new(terms.Make(Symbol.Equality, left, right), positive);

    // term ::= variable | word arguments? | distinct_object | number
    private Term ParseTerm(int depth)
    {
        Spelling first = scanner.Spelling;
        switch (scanner.Token)
        {
            case Token.Variable:
                scanner.Advance();
                return scanner.Token == Token.Open
                    ? throw MisusedVariable(first, "a function")
                    : variables.Resolve(first);
            case Token.LowerWord or Token.QuotedWord:
                scanner.Advance();
                return Apply(first, ParseArguments(depth), SymbolKind.Function);
            case Token.DistinctObject:
                scanner.Advance();
                return Apply(first, 0, SymbolKind.DistinctObject);
            case Token.Integer or Token.Fraction:
                scanner.Advance();
                return terms.Make(symbols.ResolveNumber(first));
            case Token.DollarWord:
                throw Unsupported(first);
            default:
                throw scanner.Unexpected("a term");
        }
    }

    /// <summary>Leaves the arguments, if any, on <see cref="pending"/>, and counts them.</summary>
    private int ParseArguments(int depth)
    {
        if (!scanner.Accept(Token.Open) || scanner.Accept(Token.Close))
            return 0;
        depth = scanner.Deeper(depth);
        int before = pending.Count;
        do
            pending.Add(ParseTerm(depth));
        while (scanner.Accept(Token.Comma));
        return scanner.Accept(Token.Close)
            ? pending.Count - before
            : throw Mistakes.AfterTerm(scanner.Token, scanner.Spelling, "`,` or `)`");
    }

    private Term Apply(Spelling name, int arity, SymbolKind kind)
    {
        int rest = pending.Count - arity;
        Term term = terms.Make(symbols.Resolve(name, arity, kind), CollectionsMarshal.AsSpan(pending)[rest..]);
        CollectionsMarshal.SetCount(pending, rest);
        return term;
    }
}
