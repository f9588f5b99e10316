namespace CrProver.Api;

/// <summary>A solution in one form. The text is made as it is written.</summary>
public sealed class SolutionText
{
    private readonly Solution solution;
    private readonly Action<TextWriter> write;

    internal SolutionText(Solution solution, string kind, bool isTptp, Action<TextWriter> write) =>
        (this.solution, Kind, IsTptp, this.write) = (solution, kind, isTptp, write);

    /// <summary>Its name in the SZS ontology: CNFRefutation, Proof, FiniteModel, Model or Saturation.</summary>
    public string Kind { get; }

    /// <summary>Whether the text is TPTP.</summary>
    public bool IsTptp { get; }

    /// <summary>Why the text is TPTP, if a form for Coq or Lean was asked for. Otherwise null.</summary>
    public string? WhyTptp { get; internal init; }

    /// <summary>Writes the text alone, as Coq, Lean and Graphviz need it.</summary>
    /// <exception cref="TermLimitException">In this form, a term would be too large.</exception>
    public void Write(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        lock (solution.Gate)
            Worker.Finish(() => write(writer));
    }

    /// <summary>Writes the text between its <c>% SZS output</c> lines, as the checker needs it.</summary>
    /// <exception cref="TermLimitException">In this form, a term would be too large.</exception>
    public void WriteDelimited(TextWriter writer) => WriteDelimited(writer, solution.Problem.Name);

    /// <summary>The text alone.</summary>
    public override string ToString()
    {
        using var text = new StringWriter { NewLine = "\n" };
        Write(text);
        return text.ToString();
    }

    /// <summary>For a writer that already holds the solution's gate.</summary>
    internal void WriteUnguarded(TextWriter writer) => write(writer);

    internal void WriteDelimited(TextWriter writer, string subject)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write($"% SZS output start {Kind} for {subject}\n");
        Write(writer);
        writer.Write($"% SZS output end {Kind} for {subject}\n");
    }
}
