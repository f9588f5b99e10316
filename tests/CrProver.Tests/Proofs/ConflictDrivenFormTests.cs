using System.Text.RegularExpressions;
using CrProver.Input.Tptp;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Checker;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>The conflict-driven engine's refutations of seeded puzzles, in every form.</summary>
public class ConflictDrivenFormTests : Desk
{
    private const int OfEachKind = 3;

    private static readonly Lazy<(string Problem, Proved Proved)[]> Refuted = new(() =>
    [
        .. Puzzle.Families.Keys.SelectMany(family => Find(
            family, puzzle => !Has(puzzle, modality => modality.IsTransitive), "cdcl:preprocess=n", _ => true)),

        // With no lifting, only the clausifier can have derived a clause of this shape.
        .. Find(
            "modal",
            puzzle => Has(puzzle, modality => modality is { IsTransitive: true, IsReflexive: true }),
            "cdcl:preprocess=n,lift-share=0",
            lesson => Regex.IsMatch(string.Join('|', lesson), @"^~(\w+)\(X0\)\|~[rs]\(X0,X1\)\|\1\(X1\)$")),
    ]);

    [Fact]
    public void The_checker_accepts_lifted_clauses_and_the_axiom_4_in_each_version_of_TPTP()
    {
        foreach ((string problem, Proved proved) in Refuted.Value)
        {
            foreach (SolutionFormat version in Enum.GetValues<SolutionFormat>())
            {
                var text = new StringWriter();
                TstpWriter.Write(text, proved.Refutation, version);
                ShouldHold(CheckProof(problem, $"{text}"));
            }
        }
    }

    [Fact]
    public void They_replay_by_the_papers_rules() =>
        Refuted.Value.Should().AllSatisfy(one => one.Proved.ShouldReplay());

    [Fact]
    public void Their_graphs_are_those_of_their_conflicts() =>
        Refuted.Value.Should().AllSatisfy(one => Graphs.ShouldShowTheConflictsOf(one.Proved));

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_the_shortest_of_each_kind() => Assistants.ShouldAccept(
        [
            .. from kind in Refuted.Value.Select(one => one.Proved).Chunk(OfEachKind)
               select kind.MinBy(proved => proved.Refutation.Steps.Count),
        ]);

    private static bool Has(Puzzle puzzle, Predicate<Modality> isWanted) =>
        puzzle is ModalPuzzle modal && Array.Exists(modal.Modalities, isWanted);

    /// <summary>The first refutations that use a learned clause of some kind.</summary>
    private static (string, Proved)[] Find(
        string family, Predicate<Puzzle> isWanted, string strategy, Predicate<string[]> isLesson)
    {
        IEnumerable<(string, Proved)> all =
            from seed in Enumerable.Range(0, 300)
            let whole = Puzzle.Families[family](new Dice(seed))
            where isWanted(whole)
            from puzzle in whole.Sides().Skip(1)
            let problem = ProblemReader.ReadText($"{puzzle}")
            let options = new ProverOptions { Strategy = strategy, WorkLimit = 200_000 }
            let proof = Prover.Solve(problem, options, CancellationToken.None).Solution as Refutation
            where proof is not null && Array.Exists(Proved.LessonsOf(proof), isLesson)
            select ($"{puzzle}", new Proved(problem, proof));
        (string, Proved)[] first = [.. all.Take(OfEachKind)];
        first.Length.Should().Be(OfEachKind, "{0} must teach such clauses under {1}", family, strategy);
        return first;
    }
}
