namespace CrProver.Api;

/// <summary>What came of <see cref="Prover.Prove"/>. Several threads may read it at once.</summary>
public sealed class ProverResult
{
    internal ProverResult(Problem problem, Status status, ProverStatistics statistics) =>
        (Problem, Status, Statistics) = (problem, status, statistics);

    /// <summary>The problem that was searched.</summary>
    public Problem Problem { get; }

    /// <summary>The verdict, or why there is none.</summary>
    public Status Status { get; }

    /// <summary>Why the prover gave up, where it knows more than the status says.</summary>
    public string? Reason { get; internal init; }

    /// <summary>
    /// If the strategy <c>models</c> has no verdict: the sizes that it has ruled out. The checker does not verify that.
    /// </summary>
    public SizeRange? SizesWithoutModel { get; internal init; }

    /// <summary>
    /// The evidence for the verdict: a <see cref="Api.Proof"/>, a <see cref="Api.Model"/> or a
    /// <see cref="Saturation"/>. It may be missing without <see cref="ProverOptions.BuildsSolution"/>.
    /// </summary>
    public Solution? Solution { get; internal set; }

    /// <summary>Whether the independent checker has accepted the status, the solution and the answers.</summary>
    public bool IsChecked { get; private set; }

    /// <summary>If the checker was to verify the solution, but could neither accept nor refuse it: why not.</summary>
    public string? WhyNotChecked { get; private set; }

    /// <summary>The solution, if it is a proof.</summary>
    public Proof? Proof => Solution as Proof;

    /// <summary>The solution, if it is a model.</summary>
    public Model? Model => Solution as Model;

    /// <summary>The answers to the problem's questions, a question at a time.</summary>
    public IReadOnlyList<Answer> Answers { get; private set; } = [];

    /// <summary>
    /// Timeout or ResourceOut if that limit ended the search for further and simpler <see cref="Answers"/>, else null.
    /// </summary>
    public Status? AnswersCutShortBy { get; internal set; }

    /// <summary>The strategy that reached the verdict, as <see cref="ProverOptions.Strategy"/> takes it.</summary>
    public string? Strategy { get; internal init; }

    /// <summary>What the searches did.</summary>
    public ProverStatistics Statistics { get; internal set; }

    /// <summary>The wall-clock time that went into it. For a goal, not the waits between its rounds.</summary>
    public TimeSpan Time { get; internal set; }

    /// <summary>Writes what the command line prints: the SZS status, the remarks and the solution.</summary>
    public void Write(TextWriter writer, SolutionFormat format = SolutionFormat.Tptp)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.Write($"{this}\n");
        WriteRemarks(writer);
        WriteSolutions(writer, format);
    }

    /// <summary>
    /// Writes the solution between its SZS lines. In TPTP, the refutations that a model rests on and the proofs of the
    /// other answers follow, for the checker.
    /// </summary>
    public void WriteSolutions(TextWriter writer, SolutionFormat format = SolutionFormat.Tptp)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Solution?.In(format).WriteDelimited(writer);
        bool isCheckable = format is SolutionFormat.Tptp or SolutionFormat.Tptp1 or SolutionFormat.Tptp3;
        foreach ((string statement, SolutionText refutation) in isCheckable ? Model?.CertificatesIn(format) ?? [] : [])
            refutation.WriteDelimited(writer, Names.ForSzsLine($"{Problem.Name} : {statement}"));
        for (int i = 0; i < Answers.Count && isCheckable; i++)
        {
            string subject = Names.ForSzsLine($"{Problem.Name} : answer {i + 1}");
            if (Answers[i].Proof != Solution)
                Answers[i].Proof.In(format).WriteDelimited(writer, subject);
        }
    }

    /// <summary>Writes just the comment lines between the status and the solution, answers included.</summary>
    public void WriteRemarks(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (WhyNotChecked is not null)
            writer.Write($"% Not checked: {WhyNotChecked}\n");
        if (SizesWithoutModel is not null)
            writer.Write($"% No model of size {SizesWithoutModel}\n");
        if (Status == Status.Theorem && Proof is { UsesConjecture: false })
            writer.Write("% The axioms are contradictory: the proof does not use the conjecture.\n");
        foreach (Answer answer in Answers)
        {
            // Only a lone question's answer has the solution for its proof.
            string which = Answers[0].Proof == Solution ? "" : $" : {answer.Question.Spelling}";
            writer.Write($"% SZS answers Tuple [{answer}|_] for {Names.ForSzsLine(Problem.Name + which)}\n");
        }
        if (AnswersCutShortBy is { } cause)
        {
            string limit = cause == Status.Timeout ? "time" : "work";
            writer.Write($"% The {limit} limit cut the answers short: there may be more, or simpler ones.\n");
        }
    }

    /// <summary>
    /// Has the independent checker verify the status, the solution and the answers. It reads the problem's files anew.
    /// A saturation without a certificate does not hold, and neither does a result without a solution.
    /// </summary>
    /// <exception cref="InvalidOperationException">The problem came from a stream, which is used up.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public CheckResult Check(CancellationToken cancellationToken = default)
    {
        string Text(CancellationToken stop)
        {
            using var text = new StringWriter();
            Write(text);
            return text.ToString();
        }
        var solution = Source.FromText(Worker.Run(Text, cancellationToken), "solution");
        return Prover.Check(Problem.Sources, solution, Problem.IncludeDirectory, cancellationToken);
    }

    /// <summary>The SZS status line.</summary>
    public override string ToString() => $"% SZS status {Status} for {Problem.Name}";

    /// <summary>A copy with answers. The proof of a lone question's first answer shows the status too.</summary>
    internal ProverResult With(List<Answer> answers)
    {
        var copy = (ProverResult)MemberwiseClone();
        copy.Answers = answers.AsReadOnly();
        if (answers.Count > 0 && Problem.Inputs.Count(input => input.IsConjecture) == 1)
            copy.Solution = answers[0].Proof;
        return copy;
    }

    /// <summary>Notes the checker's word, before the caller has the result.</summary>
    internal ProverResult Checked(string? whyNot)
    {
        (IsChecked, WhyNotChecked) = (whyNot is null, whyNot);
        return this;
    }
}
