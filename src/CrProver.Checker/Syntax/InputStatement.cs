namespace CrProver.Checker.Syntax;

/// <summary>A statement of a problem. Its formula is parsed only if somebody asks for it.</summary>
internal sealed class InputStatement(Lexer lexer, string language, string name, string role, int start, int end)
{
    // In characters. Reading a shorter untyped formula again costs less than the collector's care for it.
    private const int ShortestKept = 32;

    // Expressions are equal only within one bank. A typed formula is read once more, into the bank of its reader.
    private Tuple<Content, Grammar>? kept;

    public string Name { get; } = name;

    public string Role { get; } = role;

    public bool IsConjecture => IsGoalRole(Role);

    public bool IsTyped => language is "tff" or "tcf";

    public bool IsDeclaration => IsTyped && Role == "type";

    /// <summary>Whether its subrole says more of a type or a symbol than the declaration does.</summary>
    public bool IsOfDatatype => Subrole is
        ["datatype" or "datatype_constructor" or "datatype_selector" or "codatatype" or "codatatype_constructor", ..];

    /// <summary>Of a declaration: the tokens after the hyphen of its role.</summary>
    public string[] Subrole { get; private init; } = [];

    public bool HasArrays => IsTyped && Tokens(lexer, start, end).Any(
        token => token.Kind == TokenKind.DollarWord && lexer.Spell(token) == "$array");

    /// <summary>How many characters the formula has.</summary>
    public int Length => end - start;

    /// <summary>The words, distinct objects and untyped numbers of the formula, which are its symbols.</summary>
    public IEnumerable<string> Symbols
    {
        get
        {
            foreach (Lexeme token in Tokens(lexer, start, end))
            {
                if (token.Kind is TokenKind.Word or TokenKind.DistinctObject)
                    yield return lexer.Spell(token);
                else if (token.Kind == TokenKind.Number && !IsTyped)
                    yield return Numeral.Canonical(lexer.Spell(token));
            }
        }
    }

    public static bool IsGoalRole(string role) => role is "conjecture" or "question";

    public static bool IsAssumedRole(string role) => role is "axiom" or "hypothesis" or "definition" or "assumption"
        or "lemma" or "theorem" or "corollary" or "plain" or "unknown" or "negated_conjecture"
        or "interpretation" or "fi_domain" or "fi_functors" or "fi_predicates";

    /// <summary>Finds the parts of the statement that starts with a token, by counting brackets.</summary>
    public static (InputStatement Statement, int End) Scan(Lexer lexer, Lexeme first)
    {
        string language = lexer.Spell(first);
        if (language is not ("cnf" or "fof" or "tff" or "tcf" or "thf" or "tpi"))
            throw lexer.File.Fault(first.Start, "expected `cnf`, `fof` or `include`");
        Lexeme name = lexer.At(Expect(first.End, '(')), role = lexer.At(Expect(name.End, ','));
        if (name.Kind is not (TokenKind.Word or TokenKind.Number or TokenKind.Variable))
            throw lexer.File.Fault(name.Start, "expected a name");
        bool hasSubrole = lexer.At(role.End) is { Kind: not TokenKind.End } next && lexer.File.Text[next.Start] == '-';
        int start = Expect(hasSubrole ? EndOfArgument(role.End) : role.End, ',');
        int end = EndOfArgument(start), last = end;
        while (lexer.File.Text[last] == ',')
            last = EndOfArgument(last + 1);
        InputStatement statement = new(lexer, language, Lexer.AsName(lexer.Spell(name)), lexer.Spell(role), start, end)
        {
            Subrole = hasSubrole && lexer.Spell(role) == "type"
                ? [.. Tokens(lexer, role.End, start).Select(token => lexer.Spell(token)).Skip(1).SkipLast(1)]
                : [],
        };
        return (statement, Expect(Expect(last, ')'), '.'));

        int Expect(int position, char sign) =>
            lexer.At(position) is { Kind: TokenKind.Punctuation } token && lexer.File.Text[token.Start] == sign
                ? token.End
                : throw lexer.File.Fault(lexer.At(position).Start, $"expected `{sign}`");

        int EndOfArgument(int position)
        {
            int depth = 0;
            for (Lexeme token = lexer.At(position); token.Kind != TokenKind.End; token = lexer.At(token.End))
            {
                char sign = lexer.File.Text[token.Start];
                if (depth == 0 && sign is ',' or ')' or ']')
                    return token.Start;
                depth += sign is '(' or '[' ? 1 : sign is ')' or ']' ? -1 : 0;
            }
            throw lexer.File.Fault(first.Start, "this statement is not closed");
        }
    }

    /// <summary>Its formula, to be proved.</summary>
    public InputStatement AsConjecture() => new(lexer, language, Name, IsConjecture ? Role : "conjecture", start, end);

    /// <summary>Asked only of selected statements: the others may be anything.</summary>
    public void RequireSupported()
    {
        if (language is "thf" or "tpi")
            throw lexer.File.Fault(start, $"{language} input cannot be checked");
        if (!IsConjecture && !IsDeclaration && !IsAssumedRole(Role))
            throw lexer.File.Fault(start, $"{Role} is not the role of an axiom or a conjecture");
    }

    public string Place => lexer.File.Place(lexer.At(start).Start);

    public Rejection Fault(string what) => new($"{Place}: {what}");

    public Content Read(Grammar grammar)
    {
        if (kept is var (content, owner) && (IsTyped || owner == grammar))
            return content;
        var first = new Token(lexer, start);
        (Content read, Token next) = first.Read(grammar.Formula(language, Role));
        if (next.Position != end)
            throw next.Fault("expected the end of the formula");
        if (!IsTyped && read.Distinct is null && read.Formula?.FreeVariables.FirstOrDefault() is { } free)
            throw first.Fault($"no quantifier binds {free}");
        kept = IsTyped || Length >= ShortestKept ? new(read, grammar) : null;
        return read;
    }

    private static IEnumerable<Lexeme> Tokens(Lexer lexer, int start, int end)
    {
        for (Lexeme token = lexer.At(start); token.Start < end; token = lexer.At(token.End))
            yield return token;
    }
}
