using System.Text.RegularExpressions;
using CrProver.Api;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>What a run gave.</summary>
internal enum Evidence
{
    None,
    Refutation,
    Model,
    Saturation,

    /// <summary>
    /// A saturation that has no certificate, or a status for which no solution was asked. Only the other runs and the
    /// oracles can show it wrong.
    /// </summary>
    Unchecked,
}

internal enum Fault
{
    None,
    Disagreement,

    /// <summary>An exception, a failed assertion, or a search that its work limit does not end.</summary>
    Crash,

    /// <summary>The checker refuses the solution or an answer line.</summary>
    Refused,

    /// <summary>A strategy has no answer to a problem that it must decide.</summary>
    Undecided,
}

/// <summary>One search under a work limit, and what the checker says of its solution.</summary>
internal sealed record Run(Setup Setup, Evidence Evidence, Fault Fault = Fault.None, string Reason = "")
{
    private const long WorkToDecide = 25_000_000;

    private static readonly Regex Refusal = new(@"^(?:the checker refuses )?what \S+ found:? (.*)");

    static Run() => Assertions.Throw();

    public ProverResult? Result { get; private init; }

    public bool? IsSatisfiable => Result?.Status switch
    {
        Status.Satisfiable or Status.CounterSatisfiable => true,
        Status.Unsatisfiable or Status.Theorem => false,
        _ => null,
    };

    public static Run Of(string problem, Setup setup, bool mustDecide = false)
    {
        var options = new ProverOptions
        {
            Strategy = setup.Strategy,
            Seed = setup.Seed,
            LearnsGeneralClauses = setup.Learns,
            MaxAnswers = setup.Answers,
            WorkLimit = mustDecide ? WorkToDecide : setup.Work,
            BuildsSolution = setup.Form is not null,
            Trace = setup.Traces ? _ => { } : null,
            IsStrict = true,
        };
        try
        {
            return Judged(Prover.Prove(Problem.Parse(problem), options), setup, mustDecide);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            (Fault fault, string reason) = FaultOf(failure);
            return new(setup, Evidence.None, fault, reason);
        }
    }

    /// <summary>What an exception of a strict run stands for.</summary>
    public static (Fault Fault, string Reason) FaultOf(Exception failure)
    {
        if (failure is InvalidOperationException && Refusal.Match(failure.Message) is { Success: true } told)
            return (Fault.Refused, told.Groups[1].Value);
        IEnumerable<string> frames = $"{failure.StackTrace}".Split('\n')
            .Where(frame => Regex.IsMatch(frame, @" at CrProver\.(?!Tests)")).Take(5);
        return (Fault.Crash, string.Join('\n', [failure.Message, .. frames]));
    }

    private static Run Judged(ProverResult result, Setup setup, bool mustDecide)
    {
        var run = new Run(setup, Evidence.None) { Result = result };
        Evidence evidence = result.Solution switch
        {
            _ when run.IsSatisfiable is null => Evidence.None,
            _ when setup.Form is null => Evidence.Unchecked,
            Proof => Evidence.Refutation,
            Model => Evidence.Model,
            _ => result.IsChecked ? Evidence.Saturation : Evidence.Unchecked,
        };
        var text = new StringWriter();
        result.Write(text, setup.Form ?? SolutionFormat.Tptp);
        (Fault fault, string reason) = evidence switch
        {
            _ when result.Status == Status.Timeout => (Fault.Crash, "it does not end"),
            Evidence.None => (mustDecide ? Fault.Undecided : Fault.None, ""),
            Evidence.Unchecked => (Fault.None, ""),
            _ when !result.IsChecked => (Fault.Refused, $"{result.WhyNotChecked}"),
            _ when setup.Form is SolutionFormat.Tptp1 or SolutionFormat.Tptp3
                && Prover.Check(result.Problem.Sources, Source.FromText($"{text}")) is { Holds: false } check =>
                (Fault.Refused, check.Message),
            _ => (Fault.None, ""),
        };
        return run with { Evidence = evidence, Fault = fault, Reason = reason };
    }
}
