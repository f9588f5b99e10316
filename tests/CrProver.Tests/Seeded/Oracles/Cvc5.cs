using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Oracles;

/// <summary>One incremental cvc5, which is asked in SMT-LIB. It has no polymorphism.</summary>
internal sealed class Cvc5 : IDisposable
{
    // It slows down as its terms pile up, whatever has been popped.
    private const int QuestionsPerReset = 20;

    private const string Arguments = "--incremental --lang=smt2 --rlimit-per=5000";

    private readonly SmtProcess process = new("cvc5", Arguments);
    private int asked;
    private string? lastOption;

    /// <summary>Null if cvc5 does not know.</summary>
    public bool? IsSatisfiable(SeededProblem problem)
    {
        if (problem.Family.Has(Features.Polymorphism))
            return null;
        string option = $"(set-option :finite-model-find {(problem.Family.HasNumbers ? "false" : "true")})";
        bool isReset = asked++ % QuestionsPerReset == 0 || option != lastOption || !process.IsRunning;
        string start = isReset ? $"(reset) {lastOption = option} {SmtText.Prelude}" : "";
        return process.Reply($"{start} (push 1) {SmtText.Of(problem)} (check-sat) (pop 1)") switch
        {
            "sat" => true,
            "unsat" => false,
            "unknown" => null,

            // Now and then it fails an assertion of its own on a datatype.
            string error when error.StartsWith("(error \"Illegal argument detected", StringComparison.Ordinal) => null,
            string other => throw new InvalidOperationException($"cvc5 said {other} to {SmtText.Of(problem)}"),
        };
    }

    public void Dispose() => process.Dispose();
}
