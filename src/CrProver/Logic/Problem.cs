namespace CrProver.Logic;

/// <summary>What the user wrote, includes and all.</summary>
internal sealed record Problem(Signature Signature, TermBank Terms, IReadOnlyList<InputFormula> Formulas)
{
    public bool HasConjecture => Formulas.Any(formula => formula.IsConjecture);

    public bool ConjecturesAreQuestions { get; init; }

    public bool IsQuestion(InputFormula input) =>
        ConjecturesAreQuestions ? input.IsConjecture : input.Role == Role.Question;

    /// <summary>Whether the statement is a question <c>?[Xs]: A</c>, whose answers are values of Xs.</summary>
    public bool AsksForTerms(InputFormula input) => IsQuestion(input) && input.Formula?.Connective == Connective.Exists;
}

internal enum Role : byte
{
    Axiom,
    Hypothesis,
    Definition,
    Assumption,
    Lemma,
    Theorem,
    Corollary,
    Plain,
    Unknown,
    NegatedConjecture,
    Conjecture,
    Question,
}

/// <summary>One statement that is no declaration. A <c>tff</c> or <c>tcf</c> is kept as a <c>fof</c> is.</summary>
/// <param name="Name">As TPTP prints it. Names need not be unique.</param>
/// <param name="File">The file that holds it, as the user or the include named it.</param>
/// <param name="Literals">Of a <c>cnf</c>, just as written, with variables numbered by first occurrence.</param>
/// <param name="Formula">Of a <c>fof</c>. It is closed, and no two quantifiers bind the same number.</param>
/// <param name="VariableNames">The user's name for each variable's number. Names may repeat in a <c>fof</c>.</param>
internal sealed record InputFormula(
    string Name, Role Role, string File, Literal[]? Literals, Formula? Formula, string[] VariableNames)
{
    /// <summary>The symbols that stand for what <see cref="Formula"/> cannot hold, inner ones first.</summary>
    public Abbreviation[] Abbreviations { get; init; } = [];

    /// <summary>The formula as it was written, if it has Booleans as terms, <c>$ite</c> or <c>$let</c>.</summary>
    public string? Text { get; init; }

    /// <summary>For each pattern of its quantifiers: the names at the top of the terms to match.</summary>
    public string[][] Patterns { get; init; } = [];

    /// <summary>The problem's own statement, if this is a copy of it with other symbols.</summary>
    public InputFormula? Original { get; init; }

    /// <summary>Whether the name was written in quotes, needed or not.</summary>
    public bool IsNameQuoted { get; init; }

    public bool IsConjecture => Role is Role.Conjecture or Role.Question;

    public bool IsGoal => IsConjecture || Role == Role.NegatedConjecture;
}
