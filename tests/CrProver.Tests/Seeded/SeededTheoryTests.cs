using System.Collections;
using CrProver.Api;
using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded;

/// <summary>Goals of one theory, and cores, against a separate run for each problem.</summary>
public class SeededTheoryTests
{
    private static readonly ProverOptions Brief = new() { WorkLimit = 1_500_000, TimeLimit = null };

    [Fact]
    public void Each_goal_has_the_status_of_a_run_on_its_own()
    {
        List<Status> compared = [];
        foreach (int seed in Enumerable.Range(0, 60))
        {
            // With few axioms, about as many goals are false as true.
            SeededProblem drawn = ProblemGenerator.Of(seed, _ => true);
            string[] lines = Lines(new(drawn.Family, drawn.Axioms[..2], [.. drawn.Axioms.Skip(2).Take(4)]));
            string[] goals = Array.FindAll(lines, line => line.Contains(",conjecture,", StringComparison.Ordinal));
            var theory = Theory.Parse(string.Concat(lines));
            Dictionary<Goal, ProverResult> results = [];

            theory.ProveEach(theory.Conjectures, results.Add, Brief with { Cores = 2 });

            foreach ((Goal goal, string own) in theory.Conjectures.Zip(goals))
            {
                ProverResult alone = Prove(lines.Except(goals).Append(own));
                if (!alone.IsChecked || results[goal].Solution is null)
                    continue;
                results[goal].Status.Should().Be(alone.Status, $"{goal} of seed {seed} has that on its own");
                compared.Add(alone.Status);
            }
        }
        compared.CountBy(status => status).Should().HaveCount(2).And.OnlyContain(count => count.Value >= 20);
    }

    [Fact]
    public void A_minimal_core_is_unsatisfiable_and_satisfiable_without_any_one_member()
    {
        int members = 0;
        foreach (int seed in Enumerable.Range(100, 50))
        {
            string[] lines = Lines(ProblemGenerator.Of(seed, _ => true));
            if (Prove(lines) is not { Proof: not null } refuted
                || Prover.Core(refuted, Brief with { WorkLimit = 10_000_000 }) is not { IsMinimal: true } core)
            {
                continue;
            }
            string[] names = [.. core.Axioms.Select(axiom => axiom.Name)];
            IEnumerable<string> With(IEnumerable<string> axioms) => lines.Where(line => line.Split('(', ',') switch
            {
                [_, var name, "axiom", ..] => axioms.Contains(name),
                [_, _, "conjecture", ..] => refuted.Proof.UsesConjecture,
                _ => true,
            });

            Prove(With(names), work: 50_000_000).Proof.Should().NotBeNull($"the core of seed {seed} is enough");
            foreach (string name in names)
            {
                Prove(With(names.Except([name])), work: 50_000_000).Status.Should()
                    .BeOneOf([Status.Satisfiable, Status.CounterSatisfiable], $"seed {seed} needs {name}");
            }
            members += names.Length;
        }
        members.Should().BeGreaterThan(40);
    }

    [Fact]
    public void A_truth_table_finds_each_propositional_core_minimal()
    {
        List<int> sizes = [];
        foreach (int seed in Enumerable.Range(0, 40))
        {
            var problem = ProblemGenerator.Of(seed, family => family.Name == "propositional") with { Goals = [] };
            if (problem.Symbols.Length > 12 || Prove(Lines(problem)) is not { Proof: not null } refuted)
                continue;
            var table = new TruthTable([.. problem.Symbols.Select(symbol => symbol.Of())]);
            bool HasModel(IEnumerable<Statement> axioms) => problem.Axioms
                .Where((_, place) => axioms.Any(axiom => axiom.Name == SeededProblem.AxiomName(place)))
                .Aggregate(new BitArray(table.Rows, true), (rows, axiom) => rows.And(table.Of(axiom)))
                .HasAnySet();

            UnsatCore core = Prover.Core(refuted);

            (core.IsMinimal, HasModel(core.Axioms)).Should().Be((true, false), $"of seed {seed}");
            core.Axioms.Where(axiom => !HasModel(core.Axioms.Except([axiom]))).Should().BeEmpty();
            sizes.Add(core.Axioms.Count);
        }
        sizes.Count(size => size > 1).Should().BeGreaterThan(5);
    }

    private static string[] Lines(SeededProblem problem) =>
        $"{problem}".Replace(",question,", ",conjecture,").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static ProverResult Prove(IEnumerable<string> lines, long? work = null) =>
        Prover.Prove(Problem.Parse(string.Concat(lines)), Brief with { WorkLimit = work ?? Brief.WorkLimit });
}
