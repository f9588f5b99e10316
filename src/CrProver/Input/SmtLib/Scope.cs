namespace CrProver.Input.SmtLib;

/// <summary>A statement of the TXF problem that a script stands for.</summary>
/// <param name="Name">As TPTP writes it.</param>
/// <param name="Role">As TPTP writes it. A query may make an assertion its goal instead.</param>
internal sealed record TxfStatement(string Name, string Role, string Body)
{
    public bool IsDeclaration => Role.StartsWith("type", StringComparison.Ordinal);

    /// <summary>The term of an assertion or an assumption, as the script has it.</summary>
    public SExpression? Asserted { get; init; }

    /// <summary>Whether that term is a negation, as a goal mostly is.</summary>
    public bool IsNegation { get; init; }

    /// <summary>For each <c>:pattern</c> in it, the TPTP names at the top of its terms.</summary>
    public string[][] Patterns { get; init; } = [];

    public override string ToString() => $"tff({Name},{Role},{Body}).\n";
}

/// <summary>A level of the assertion stack. It only grows, until it is popped.</summary>
internal sealed class Scope
{
    /// <summary>Each comes after the declarations that it needs, which may be in a scope below.</summary>
    public List<TxfStatement> Statements { get; } = [];

    /// <summary>The sorts and the functions that it declares, as their keys in <see cref="Translator"/>.</summary>
    public List<(bool IsSort, string Name)> Declared { get; } = [];

    /// <summary>The <see cref="Vocabulary.Mark"/> at its start.</summary>
    public (int Sorts, int Functions) Mark { get; init; }

    /// <summary>Whether it lacks an assertion that was refused. Then a model of it proves nothing.</summary>
    public bool IsIncomplete { get; set; }
}
