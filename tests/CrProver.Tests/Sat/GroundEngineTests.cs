using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Tests.Sat;

public class GroundEngineTests
{
    [Fact]
    public void Clauses_added_between_searches_get_the_answers_of_brute_force()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            int atoms = random.Next(1, 10);
            var run = new Run(atoms, seed);
            List<int> models = [.. Enumerable.Range(0, 1 << atoms)];
            while (models.Count > 0 && run.Clauses.Count < 80)
            {
                int length = random.Next(12) == 0 ? random.Next(3) : random.Next(2, 6);
                GroundLiteral[] clause = RandomLiterals(random, atoms, length);
                run.Add(clause);
                models.RemoveAll(model => !clause.Any(literal => Holds(literal, model)));
                if (random.Next(3) == 0)
                    continue;
                GroundLiteral[] assumptions = RandomLiterals(random, atoms, random.Next(2) * random.Next(4));
                bool expected = models.Exists(model => assumptions.All(literal => Holds(literal, model)));
                GroundOutcome outcome = run.Solve(random.Next(1, 200), assumptions);
                Assert.Equal(expected, outcome == GroundOutcome.Satisfied);
                if (outcome == GroundOutcome.AssumptionsFail)
                {
                    HashSet<GroundLiteral> failed = run.FailedAssumptions();
                    Assert.True(failed.IsSubsetOf(assumptions));
                    Assert.DoesNotContain(models, model => failed.All(literal => Holds(literal, model)));
                }
            }
            Assert.Equal(models.Count == 0, run.Solve(1000) == GroundOutcome.Refuted);
        }
    }

    [Fact]
    public void The_log_replays_past_restarts_and_deletions()
    {
        List<GroundOutcome> outcomes = [];
        for (int seed = 0; seed < 6; seed++)
        {
            var random = new Random(seed);
            var run = new Run(150, seed);
            while (run.Clauses.Count < 645)
            {
                run.Add(RandomLiterals(random, 150, 3));
                if (run.Clauses.Count % 100 == 0)
                    run.Solve(5000);
            }
            outcomes.Add(run.Solve(5000));
        }
        outcomes.Should().Contain([GroundOutcome.Satisfied, GroundOutcome.Refuted]);
    }

    [Fact]
    public void Eight_pigeons_do_not_fit_in_seven_holes()
    {
        var run = new Run(8 * 7, seed: 0);
        for (int pigeon = 0; pigeon < 8; pigeon++)
        {
            run.Add([.. Enumerable.Range(7 * pigeon, 7).Select(atom => new GroundLiteral(atom, true))]);
            for (int atom = 0; atom < 7 * pigeon; atom++)
                run.Add([new(atom, false), new((7 * pigeon) + (atom % 7), false)]);
        }
        run.Solve(100_000).Should().Be(GroundOutcome.Refuted);
        run.Statistics.Restarts.Should().BePositive();
        run.Statistics.GroundLearned.Should().BeGreaterThan(1500, "deletion should have had its turn");
    }

    [Fact]
    public void A_clause_that_the_last_decision_falsifies_leaves_the_others_standing()
    {
        var run = new Run(100, seed: 0);
        run.Solve(100_000);
        run.Add([new(0, true), new(99, true)]);
        run.Solve(100_000).Should().Be(GroundOutcome.Satisfied);
        run.Statistics.GroundDecisions.Should().Be(100);
    }

    private static bool Holds(GroundLiteral literal, int model) =>
        ((model >> literal.Atom) & 1) == 1 == literal.IsPositive;

    private static GroundLiteral[] RandomLiterals(Random random, int atoms, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new GroundLiteral(random.Next(2 * atoms)))];

    /// <summary>An engine whose every answer is checked: a model against the clauses, a derivation by replay.</summary>
    private sealed class Run
    {
        private readonly GroundEngine engine;
        private readonly HashSet<GroundDerivation> replayed = [];

        public Run(int atoms, int seed)
        {
            engine = new GroundEngine(Statistics, keepLog: true, seed);
            for (int i = 0; i < atoms; i++)
                engine.NewAtom(phase: false);
        }

        public Statistics Statistics { get; } = new();

        public List<GroundLiteral[]> Clauses { get; } = [];

        public HashSet<GroundLiteral> FailedAssumptions() => engine.FailedAssumptions();

        public void Add(GroundLiteral[] clause)
        {
            engine.Add(clause, Clauses.Count);
            Clauses.Add(clause);
        }

        public GroundOutcome Solve(long slice, params GroundLiteral[] assumptions)
        {
            GroundOutcome outcome;
            do
                outcome = engine.Solve(new Budget(slice), assumptions: assumptions);
            while (outcome == GroundOutcome.Interrupted);

            if (outcome == GroundOutcome.Satisfied)
                Assert.True(Clauses.All(clause => clause.Any(engine.IsTrue)) && assumptions.All(engine.IsTrue));
            if (outcome == GroundOutcome.Refuted)
                Replay(engine.Refutation, []);
            foreach (GroundLiteral literal in engine.Fixed)
                Replay(engine.DerivationOf(literal), [literal]);
            return outcome;
        }

        private void Replay(GroundDerivation root, GroundLiteral[] conclusion)
        {
            Assert.Equal(conclusion, root.Literals);
            var pending = new Stack<GroundDerivation>([root]);
            while (pending.TryPop(out GroundDerivation derivation))
            {
                if (!replayed.Add(derivation))
                    continue;
                if (derivation.Origin >= 0)
                    Assert.Equal(Clauses[derivation.Origin], derivation.Literals);
                else
                    ReplayPropagations(derivation);
                Array.ForEach(derivation.Antecedents, pending.Push);
            }
        }

        private static void ReplayPropagations(GroundDerivation derivation)
        {
            HashSet<GroundLiteral> falsified = [.. derivation.Literals];
            foreach (GroundDerivation antecedent in derivation.Antecedents[..^1])
            {
                GroundLiteral unit = antecedent.Literals.Except(falsified).Single();
                Assert.True(falsified.Add(unit.Dual));
            }
            Assert.True(falsified.IsSupersetOf(derivation.Antecedents[^1].Literals));
        }
    }
}
