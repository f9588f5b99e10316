using CrProver.Logic;

namespace CrProver.Tptp.Reading;

/// <summary>The statements of one file.</summary>
internal sealed class StatementParser
{
    private readonly Scanner scanner;
    private readonly VariableScope variables;
    private readonly ClauseParser clauses;
    private readonly FormulaParser formulas;
    private bool isFirst = true;

    public StatementParser(Scanner scanner, SymbolTable symbols, VariableScope variables, TermBank terms)
    {
        (this.scanner, this.variables) = (scanner, variables);
        var atoms = new AtomParser(scanner, symbols, variables, terms);
        clauses = new ClauseParser(scanner, atoms);
        formulas = new FormulaParser(scanner, atoms, variables);
    }

    /// <summary>The file, as the user or the include named it.</summary>
    public required string FileName { get; init; }

    /// <summary>Null if every formula is wanted.</summary>
    public Selection? Selection { get; init; }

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
            if (!isInclude && ParseAnnotated(keyword) is { } formula)
                parsed.Add(formula);
            scanner.Expect(Token.Dot, "`.` to end the statement");
            if (isInclude)
                return include;
        }
        return null;
    }

    private static bool IsLanguage(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("cnf"u8) || word.SequenceEqual("fof"u8) || UnsupportedLanguage(word) is not null;

    private static string? UnsupportedLanguage(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("tff"u8) ? "tff is typed first-order or arithmetic input"
        : word.SequenceEqual("thf"u8) ? "thf is higher-order input"
        : word.SequenceEqual("tcf"u8) ? "tcf is typed clausal input"
        : word.SequenceEqual("tpi"u8) ? "tpi is a process instruction"
        : null;

    // annotated ::= language ( name , role , formula (, source (, useful_info)?)? )
    private InputFormula? ParseAnnotated(Spelling language)
    {
        string name = ParseName().ToFormulaName();
        if (Selection?.Admits(name) == false)
        {
            scanner.SkipToClose();
            return null;
        }
        bool isClause = language.Bytes.SequenceEqual("cnf"u8);
        if (!isClause && UnsupportedLanguage(language.Bytes) is { } what)
            throw language.Error(InputFault.Inappropriate, $"{what}, and crprove reads only untyped cnf and fof");

        scanner.Expect(Token.Comma, "`,` after the name");
        Role role = RoleParser.ParseRole(scanner);
        scanner.Expect(Token.Comma, "`,` after the role");
        (Literal[]? clause, Formula? formula) = ParseBody(isClause);
        for (int annotations = 0; annotations < 2 && scanner.Accept(Token.Comma); annotations++)
            scanner.SkipGeneralTerm();
        scanner.Expect(Token.Close, "`)`");
        return new InputFormula(name, role, FileName, clause, formula, variables.Finish());
    }

    private (Literal[]? Clause, Formula? Formula) ParseBody(bool isClause)
    {
        Spelling first = scanner.Spelling;
        variables.BindsImplicitly = isClause;
        try
        {
            return isClause ? (clauses.ParseClause(), null) : (null, formulas.ParseFormula());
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
