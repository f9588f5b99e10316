using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Paper;
using CrProver.Output.ProofTerms;
using CrProver.Output.Text;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>A problem with its refutation, in each form.</summary>
internal sealed record Proved(Problem Problem, Refutation Refutation)
{
    public string Cr => Print(CrWriter.Write);

    public string Sequent => Print(CrWriter.WriteSequents);

    public string Cnd => Print(CndWriter.Write);

    public string Prose => Print((writer, refutation) => ProofText.Write(writer, refutation, Problem));

    public string Dot => Print(DotWriter.Write);

    public string Coq => Print((writer, _) => FileFor(Assistants.Coq).Write(writer));

    public string Lean => Print((writer, _) => FileFor(Assistants.Lean).Write(writer));

    /// <summary>The files of <c>problems/</c> that have a refutation.</summary>
    public static IEnumerable<string> Examples => Directory.GetFiles(Path.Combine(Shell.Root, "problems"), "*.p")
        .Where(path => System.IO.File.ReadLines(path).Any(
            row => row.Split(' ') is ["%", "Status", .., "Theorem" or "Unsatisfiable"]))
        .Order();

    public static Proved File(string path, string strategy = "auto") =>
        Search(ProblemReader.ReadFile(path, null, CancellationToken.None), strategy);

    public static Proved Text(string problem) => Text(problem, "auto");

    public static Proved Text(string problem, string strategy) => Search(ProblemReader.ReadText(problem), strategy);

    public ProofFile FileFor(Func<Props, Assistant> assistant) => new(Refutation, Problem, assistant);

    /// <summary>
    /// Replays the three textual forms, and holds the clauses that they call input against the problem.
    /// </summary>
    public void ShouldReplay()
    {
        var text = new TptpText(Problem.Signature, Problem.Terms);
        List<PrintedRow> given =
            [.. Replay.ConflictResolution(Cr), .. Replay.ConflictResolution(Sequent), .. Replay.NaturalDeduction(Cnd)];
        foreach (PrintedRow row in given.Where(row => row.Rule.StartsWith("input ", StringComparison.Ordinal)))
        {
            row.Clause.Select(literal => literal.Replace("¬", "~").Replace("≠", "!=")).Should().Equal(
                Problem.Formulas.Single(input => row.Rule == $"input {input.Name}").Literals
                    .Where(literal => literal != Literal.False).Select(text.Of));
        }
    }

    /// <summary>The literals of each clause with a variable that the learning rule concludes.</summary>
    public static string[][] LessonsOf(Refutation refutation)
    {
        var text = new TptpText(refutation.Signature, refutation.Terms);
        return
        [
            .. from step in refutation.Steps.OfType<ClauseStep>()
               where step.Rule == Rule.ClauseLearning && refutation.Terms.VariableBound(step.Literals) > 0
               select step.Literals.Select(text.Of).ToArray(),
        ];
    }

    public static Proved Search(Problem problem, string strategy)
    {
        Outcome outcome = Prover.Solve(problem, new ProverOptions { Strategy = strategy }, CancellationToken.None);
        return new Proved(problem, outcome.Solution.Should().BeOfType<Refutation>().Subject);
    }

    private string Print(Action<TextWriter, Refutation> write)
    {
        using var writer = new StringWriter();
        write(writer, Refutation);
        return writer.ToString();
    }
}
