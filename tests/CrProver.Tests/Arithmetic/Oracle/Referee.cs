using CrProver.Checker;
using CrProver.Logic;
using CrProver.Models;
using CrProver.Models.Numeric;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tptp;
using CrProver.Tptp.Reading;

namespace CrProver.Tests.Arithmetic.Oracle;

internal enum Fault
{
    None,

    /// <summary>No answer to a problem that is linear and ground.</summary>
    Undecided,
    Crash,
    Rejected,
    Disagreement,
}

/// <param name="Ours">Whether the prover finds the problem satisfiable, if it can tell.</param>
/// <param name="Theirs">The same for the oracle.</param>
internal sealed record Ruling(bool? Ours, bool? Theirs, Fault Fault, string Reason = "");

/// <summary>Solves a problem, has the solution checked, and compares the answer with an oracle's.</summary>
internal sealed class Referee(Func<SeededProblem, bool?> oracle, string strategy = "auto") : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("crprove-oracle-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    public Ruling Judge(SeededProblem problem)
    {
        (bool? theirs, string text) = (oracle(problem), problem.ToString());
        try
        {
            // What need not be decided gets less work, since giving up takes all of it.
            long work = Budget.UnitsPerSecond / (problem.Family.IsLinearAndGround ? 2 : 100);
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(20));
            var options = new ProverOptions { Strategy = strategy, WorkLimit = work };
            Outcome outcome = Prover.Solve(ProblemReader.ReadText(text), options, patience.Token);
            if (outcome.Verdict is not (Verdict.Satisfiable or Verdict.Unsatisfiable))
            {
                Fault fault = outcome.Verdict == Verdict.Stopped ? Fault.Crash
                    : problem.Family.IsLinearAndGround ? Fault.Undecided
                    : Fault.None;
                return new(null, theirs, fault, $"{outcome.Verdict}");
            }
            bool ours = outcome.Verdict == Verdict.Satisfiable;
            return ours == !theirs ? new(ours, theirs, Fault.Disagreement, $"{outcome.Verdict} by {outcome.Strategy}")
                : Check(text, outcome.Solution) is (false, var why) ? new(ours, theirs, Fault.Rejected, why)
                : new(ours, theirs, Fault.None);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return new(null, theirs, Fault.Crash, $"{failure}");
        }
    }

    /// <summary>The fault, and as small a problem as still shows it.</summary>
    public string Report(SeededProblem problem, Fault fault)
    {
        while (problem.Smaller.FirstOrDefault(smaller => Judge(smaller).Fault == fault) is { } next)
            problem = next;
        Ruling ruling = Judge(problem);
        string oracleSays = ruling.Theirs switch { true => "satisfiable", false => "unsatisfiable", _ => "nothing" };
        return $"% {fault}: {ruling.Reason}\n% The oracle says {oracleSays}.\n{problem}";
    }

    private CheckResult Check(string problem, Solution? solution)
    {
        (string Form, Action<TextWriter> Write) printer = solution switch
        {
            Refutation proof => ("CNFRefutation", writer => TstpWriter.Write(writer, proof)),
            NumericModel model => ("Model", new NumericModelWriter(model).Write),
            FiniteModel model => ("FiniteModel", writer => ModelWriter.Write(writer, model)),
            _ => ("Saturation", writer => writer.WriteLine()),
        };
        var body = new StringWriter();
        printer.Write(body);
        (string problemPath, string solutionPath) = (Path.Join(folder, "p.p"), Path.Join(folder, "p.s"));
        File.WriteAllText(problemPath, problem);
        File.WriteAllText(solutionPath, $"% SZS output start {printer.Form}\n{body}% SZS output end {printer.Form}\n");
        return SolutionChecker.Check(problemPath, solutionPath, includeDirectory: null);
    }
}
