using CrProver.Checker;

namespace CrProver.Tests.Checker;

public class MutationTests : Desk
{
    private static readonly Dictionary<string, Func<Mutator, string>> Mutations = new()
    {
        ["a changed literal"] = mutator => mutator.ChangeLiteral(),
        ["a dropped parent"] = mutator => mutator.DropParent(),
        ["a changed leaf"] = mutator => mutator.ChangeLeaf(),
        ["a cycle"] = mutator => mutator.MakeCycle(),
        ["a reused Skolem symbol"] = mutator => mutator.ReuseSkolemSymbol(),
        ["a Skolem term short of an argument"] = mutator => mutator.ShortenSkolemTerm(),
        ["an undischarged decision"] = mutator => mutator.LeaveDecisionOpen(),
        ["a changed table entry"] = mutator => mutator.ChangeTableEntry(),
        ["another problem's proof"] = mutator => mutator.TakeAnotherProof(),
        ["a file cut short"] = mutator => mutator.CutShort(),
    };

    public static TheoryData<string> Kinds => [.. Mutations.Keys];

    [Fact]
    public void Every_solution_that_the_prover_prints_holds()
    {
        foreach (Solved solved in Solved.All)
        {
            CheckResult result = Check(solved.Problem, solved.Text);
            result.Holds.Should().BeTrue("of {0}\n{1}{2}", result.Message, solved.Problem, solved.Text);
        }
        Solved.All.Count(solved => solved.IsProof).Should().BeGreaterThan(50);
        Solved.All.Count(solved => !solved.IsProof).Should().BeGreaterThan(5);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_invalid_mutant_is_rejected(string kind)
    {
        HashSet<(string, string)> seen = [];
        for (int seed = 0; seen.Count < Solved.Quota && seed < 200 * Solved.Quota; seed++)
        {
            Solved solved = Solved.All[seed % Solved.All.Length];
            string mutant = Mutations[kind](new Mutator(solved, new Random(seed)));
            if (mutant is not null && seen.Add((solved.Problem, mutant)))
                Check(solved.Problem, mutant).Holds.Should().BeFalse("seed {0} gives {1}:\n{2}", seed, kind, mutant);
        }
        seen.Count.Should().Be(Solved.Quota);
    }
}
