using CrProver.Api;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Structures;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Whatever crprove finds for random problems of every family, as files for the assistants.</summary>
public class SeededAssistantTests
{
    private const int Count = 30;

    private static readonly string[] Strategies = ["auto", "cdcl", "superposition", "instances", "cr"];

    private static Solution[] Solutions => field ??=
    [
        .. from seed in Enumerable.Range(0, Count)
           let source = seed % 4 == 0
               ? Source.FromText(new GroundProblem(seed, isFinite: false).Script, "M").In(InputLanguage.SmtLib)
               : Source.FromText($"{ProblemGenerator.Of(seed, _ => true)}", "M")
           let options = new ProverOptions { Cores = 1, Strategy = Strategies[seed % 5], WorkLimit = 3_000_000 }
           let solution = Prover.Prove(Problem.Read([source]), options).Solution
           where solution is not null
           select solution,
    ];

    [Needs("lean")]
    public void Lean_accepts_each_proof_and_finite_model() => Lean4.ShouldAccept(FilesIn(SolutionFormat.Lean));

    [Needs("coqc")]
    public void Coq_accepts_each_proof_and_finite_model() => Coqc.ShouldAccept(FilesIn(SolutionFormat.Coq));

    private static string[] FilesIn(SolutionFormat format)
    {
        string[] files =
            [.. Solutions.Select(one => one.In(format)).Where(text => !text.IsTptp).Select(text => $"{text}")];
        files.Should().HaveCountGreaterThan(Count / 4);
        return files;
    }
}
