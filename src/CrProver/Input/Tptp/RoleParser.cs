using CrProver.Logic;

namespace CrProver.Input.Tptp;

internal static class RoleParser
{
    private const string Roles = "axiom, hypothesis, definition, assumption, lemma, theorem, corollary, plain, "
        + "unknown, interpretation, negated_conjecture, conjecture or question";

    // role ::= word (- general_term)?
    /// <summary>Null for <c>type</c>, the role of a declaration.</summary>
    public static Role? ParseRole(Scanner scanner, bool isTyped, out Subrole? subrole)
    {
        Spelling word = scanner.Spelling;
        if (scanner.Token is not (Token.LowerWord or Token.Variable))
            throw scanner.Unexpected("a role, such as axiom or conjecture");
        Role? role = isTyped && word.Bytes.SequenceEqual("type"u8) ? null : Find(word.Bytes) ?? throw Unknown(word);
        scanner.Advance();

        // In `axiom-1`, the scanner takes the hyphen for a sign.
        bool hasSubrole =
            scanner.Accept(Token.Minus) || (scanner.Token == Token.Integer && scanner.Spelling.Bytes[0] == '-');
        subrole = hasSubrole ? ParseSubrole(scanner, isDeclaration: role is null) : null;
        return role;
    }

    /// <summary>Null for one that means nothing.</summary>
    private static Subrole? ParseSubrole(Scanner scanner, bool isDeclaration)
    {
        Spelling first = scanner.Spelling;
        string word = isDeclaration && scanner.Token is Token.LowerWord or Token.QuotedWord ? first.ToName() : "";
        if (word == "datatype_selector")
            return ParseSelector(scanner);
        scanner.SkipGeneralTerm();
        return word switch
        {
            "datatype" => new Subrole(TheorySymbol.Datatype),
            "datatype_constructor" => new Subrole(TheorySymbol.Constructor),

            // These say that constructors differ, so to ignore them would give false models.
            "codatatype" or "codatatype_constructor" => throw first.Error(
                InputFault.Inappropriate,
                $"the role type-{word} is not supported: write `type`, and state what you need of the constructors "
                + "as axioms"),
            _ => null,
        };
    }

    // selector ::= datatype_selector ( name , integer )
    private static Subrole ParseSelector(Scanner scanner)
    {
        const string Form = "a constructor and the number of its argument, as in `datatype_selector(cons,1)`";
        scanner.Advance();
        scanner.Expect(Token.Open, Form);
        Spelling name = scanner.Token is Token.LowerWord or Token.QuotedWord
            ? scanner.Take()
            : throw scanner.Unexpected(Form);
        scanner.Expect(Token.Comma, Form);
        Spelling place = scanner.Token == Token.Integer ? scanner.Take() : throw scanner.Unexpected(Form);
        scanner.Expect(Token.Close, "`)`");
        return new Subrole(TheorySymbol.Selector, name, place);
    }

    private static Role? Find(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("axiom"u8) ? Role.Axiom
        : word.SequenceEqual("negated_conjecture"u8) ? Role.NegatedConjecture
        : word.SequenceEqual("hypothesis"u8) ? Role.Hypothesis
        : word.SequenceEqual("plain"u8) ? Role.Plain
        : word.SequenceEqual("conjecture"u8) ? Role.Conjecture
        : word.SequenceEqual("definition"u8) ? Role.Definition
        : word.SequenceEqual("assumption"u8) ? Role.Assumption
        : word.SequenceEqual("lemma"u8) ? Role.Lemma
        : word.SequenceEqual("theorem"u8) ? Role.Theorem
        : word.SequenceEqual("corollary"u8) ? Role.Corollary
        : word.SequenceEqual("unknown"u8) ? Role.Unknown
        : word.SequenceEqual("question"u8) ? Role.Question
        : DescribesModel(word) ? Role.Axiom
        : null;

    /// <summary>Such a formula is simply assumed, so one can ask what holds in a model.</summary>
    private static bool DescribesModel(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("interpretation"u8) || word.SequenceEqual("fi_domain"u8)
        || word.SequenceEqual("fi_functors"u8) || word.SequenceEqual("fi_predicates"u8);

    private static InputException Unknown(Spelling word) => word.ToString() switch
    {
        "type" => word.Error(InputFault.SemanticError, "a declaration is a tff: write `tff(name,type,...).`"),
        "logic" => word.Error(InputFault.Inappropriate, "this is non-classical input, which is not supported"),
        _ => word.Error(InputFault.SemanticError, $"`{word}` is not a role: write {Roles}"),
    };
}
