using System.Text;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>A proof, and then the search for its core. A limit that ends that search takes neither away.</summary>
internal sealed class CoreRun(Attempt attempt)
{
    public const string Option = "--core";

    private volatile Ending? proved;
    private volatile UnsatCore? core;

    public Ending Run(CancellationToken stop)
    {
        Problem problem = attempt.Read(stop);
        if (problem.Statements.FirstOrDefault(statement => statement.Role == Role.Question) is { } question)
            throw new UsageException($"{Option} is not for questions; make {question.Name} a conjecture");
        ProverOptions options = attempt.Options() with { BuildsSolution = true };
        ProverResult result = Prover.Prove(problem, options, stop);
        attempt.Note(result);
        Ending ending = attempt.EndingOf(result);
        if (result.Proof is null)
            return ending;
        proved = ending;
        core = Prover.Core(result, options, smaller => core = smaller, stop);
        return ending;
    }

    public Ending Conclude(Ending ending)
    {
        if (proved is not { } proof || ending.Status!.ExitCode is not (ExitCodes.Success or ExitCodes.NoAnswer))
            return attempt.Conclude(ending);
        return core is { } found
            ? proof with { Text = new StringBuilder($"{found}\n").Append(proof.Text) }
            : proof with { Message = $"crprove: warning: {ending.Status.Name} came before there was a core" };
    }
}
