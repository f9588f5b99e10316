using CrProver.Input.Tptp.Typed;
using CrProver.Logic;

namespace CrProver.Input.Tptp;

/// <summary>The statements of one file.</summary>
internal sealed class StatementParser
{
    private readonly Scanner scanner;
    private readonly SymbolTable symbols;
    private readonly VariableScope variables;
    private readonly ClauseParser clauses;
    private readonly FormulaParser formulas;
    private TypedParser? typed;
    private bool isFirst = true;

    public StatementParser(Scanner scanner, SymbolTable symbols, VariableScope variables, TermBank terms)
    {
        (this.scanner, this.symbols, this.variables) = (scanner, symbols, variables);
        var atoms = new AtomParser(scanner, symbols, variables, terms);
        clauses = new ClauseParser(scanner, atoms);
        formulas = new FormulaParser(scanner, atoms, variables);
    }

    /// <summary>The file, as the user or the include named it.</summary>
    public required string FileName { get; init; }

    /// <summary>Null if every formula is wanted.</summary>
    public Selection? Selection { get; init; }

    /// <summary>Hears a formula's first token, name and role, and says whether to pass over it.</summary>
    public Func<Spelling, string, Role, bool>? Postpones { get; init; }

    /// <summary>Adds formulas up to the next include, which it returns, or up to the end of the file.</summary>
    public Include? ParseUntilInclude(List<InputFormula> parsed)
    {
        while (scanner.Token != Token.End)
        {
            Spelling keyword = scanner.Spelling;
            bool isInclude = keyword.Bytes.SequenceEqual("include"u8);
            if (!isInclude && !IsLanguage(keyword.Bytes))
                throw Mistakes.NotAStatement(keyword, isFirst);
            isFirst = false;
            scanner.Advance();
            scanner.Expect(Token.Open, "`(`");

            Include? include = isInclude ? ParseInclude() : null;
            if (!isInclude)
                ParseAnnotated(keyword, parsed);
            scanner.Expect(Token.Dot, "`.` to end the statement");
            if (isInclude)
                return include;
        }
        return null;
    }

    /// <summary>Adds just the formula at which the scanner stands, in that role.</summary>
    public void ParseOne(List<InputFormula> parsed, Role role)
    {
        Spelling keyword = scanner.Take();
        scanner.Expect(Token.Open, "`(`");
        ParseAnnotated(keyword, parsed, role);
    }

    private static bool IsLanguage(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("cnf"u8) || word.SequenceEqual("fof"u8) || IsTyped(word)
        || UnsupportedLanguage(word) is not null;

    private static bool IsTyped(ReadOnlySpan<byte> word) => word.SequenceEqual("tff"u8) || word.SequenceEqual("tcf"u8);

    private static string? UnsupportedLanguage(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("thf"u8) ? "thf is higher-order input"
        : word.SequenceEqual("tpi"u8) ? "tpi is a process instruction"
        : null;

    // annotated ::= language ( name , role , formula (, source (, useful_info)?)? )
    private void ParseAnnotated(Spelling language, List<InputFormula> parsed, Role? otherRole = null)
    {
        Spelling written = ParseName();
        string name = written.ToFormulaName();
        if (Selection?.Admits(name) == false)
        {
            scanner.SkipToClose();
            return;
        }
        if (UnsupportedLanguage(language.Bytes) is { } what)
            throw language.Error(InputFault.Inappropriate, $"{what}, and crprove reads only cnf, fof, tff and tcf");
        bool isTyped = IsTyped(language.Bytes);
        scanner.Expect(Token.Comma, "`,` after the name");
        Role? role = RoleParser.ParseRole(scanner, isTyped, out Subrole? subrole);
        scanner.Expect(Token.Comma, "`,` after the role");
        if (role is not null && Postpones?.Invoke(language, name, role.Value) == true)
        {
            scanner.SkipToClose();
            return;
        }
        if (isTyped)
            typed ??= symbols.TypedParserFor(scanner, parsed);
        variables.BindsImplicitly = language.Bytes.SequenceEqual("cnf"u8);
        if (ParseBody(name, otherRole ?? role, subrole, isTyped) is { } input)
            parsed.Add(written.Bytes[0] == '\'' ? input with { IsNameQuoted = true } : input);
        for (int annotations = 0; annotations < 2 && scanner.Accept(Token.Comma); annotations++)
            scanner.SkipGeneralTerm();
        scanner.Expect(Token.Close, "`)`");
    }

    private InputFormula ParsePlain(string name, Role role)
    {
        InputFormula input = variables.BindsImplicitly
            ? new(name, role, FileName, clauses.ParseClause(), null, variables.Finish())
            : new(name, role, FileName, null, formulas.ParseFormula(), variables.Finish());
        return symbols.Checker is { } checker
            ? PlainStatements.WithTypes(input, checker.Terms, checker.Types.Individual)
            : input;
    }

    /// <summary>Null for a declaration.</summary>
    private InputFormula? ParseBody(string name, Role? role, Subrole? subrole, bool isTyped)
    {
        Spelling first = scanner.Spelling;
        try
        {
            if (role is not null)
                return isTyped ? typed!.ParseFormula(name, role.Value, FileName) : ParsePlain(name, role.Value);
            typed!.ParseDeclaration(subrole);
            variables.Finish();
            return null;
        }
        catch (TermLimitException limit)
        {
            throw first.Error(
                InputFault.InputError,
                $"{limit.Message}: the limits are {TermBank.MaxArity:N0} arguments a symbol, "
                + $"{TermBank.MaxSize:N0} symbols an atom, and 4 GiB of terms");
        }
    }

    // include ::= include ( file_name (, (* | [ name (, name)* ]) (, space_name)?)? )
    private Include ParseInclude()
    {
        if (scanner.Token is not (Token.QuotedWord or Token.LowerWord))
            throw scanner.Unexpected("a file name in single quotes");
        Spelling fileName = scanner.Take();
        Selection? selection = scanner.Accept(Token.Comma) && !scanner.Accept(Token.Star) ? ParseSelection() : null;
        if (scanner.Accept(Token.Comma))
            throw ParseName().Error(InputFault.Inappropriate, "an include into a name space is not supported");
        scanner.Expect(Token.Close, "`)` after a file name in single quotes");
        return new Include(fileName, selection);
    }

    private Selection ParseSelection()
    {
        scanner.Expect(Token.OpenBracket, "`*` or a list of formula names in brackets");
        var names = new List<Spelling>();
        do
            names.Add(ParseName());
        while (scanner.Accept(Token.Comma));
        scanner.Expect(Token.CloseBracket, "`,` or `]`");
        return new Selection(names, Selection);
    }

    private Spelling ParseName() =>
        scanner.Token is Token.LowerWord or Token.Variable or Token.QuotedWord or Token.Integer
            ? scanner.Take()
            : throw scanner.Unexpected("a name (a word, an integer, or text in single quotes)");
}
