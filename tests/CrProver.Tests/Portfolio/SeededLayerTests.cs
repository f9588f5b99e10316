using CrProver.Api;

namespace CrProver.Tests.Portfolio;

/// <summary>Walks up and down a stack of layers, and compares each answer with that of a run from scratch.</summary>
public class SeededLayerTests
{
    private static readonly ProverOptions Options = new() { WorkLimit = 5_000_000 };

    [Theory]
    [InlineData("relations")]
    [InlineData("numbers")]
    public void Layers_agree_with_fresh_runs(string kind)
    {
        (int lemmas, List<Status> statuses) = (0, []);
        for (int seed = 0; seed < 6; seed++)
        {
            var maker = new Maker(new Random(seed), hasNumbers: kind == "numbers");
            var random = new Random(seed);
            Stack<(Problem Problem, string Text)> stack = [];
            for (int query = 0; query < 15; query++)
            {
                for (int pops = random.Next(3); pops > 0 && stack.Count > 1; pops--)
                    stack.Pop();
                (Problem below, string earlier) = stack.TryPeek(out var top) ? top : (null, "");
                string text = below is null ? maker.Theory() : maker.Goal(stack.Count);
                stack.Push((Problem.OnTopOf(below, [Source.FromText(text)], new(), default), earlier + text));

                ProverResult layered = Prover.Prove(stack.Peek().Problem, Options);
                ProverResult fresh = Prover.Prove(Problem.Parse(earlier + text), Options);

                layered.IsChecked.Should().BeTrue(earlier + text);
                layered.Check().Holds.Should().BeTrue("the checker reads it from scratch too");
                if (fresh.IsChecked)
                    layered.Status.Should().Be(fresh.Status, earlier + text);
                statuses.Add(fresh.Status);
                lemmas += below?.Layer.LemmaCount ?? 0;
            }
        }
        statuses.Count(status => status == Status.Satisfiable).Should().BeGreaterThan(10);
        statuses.Count(status => status == Status.Unsatisfiable).Should().BeGreaterThan(10);
        lemmas.Should().BePositive();
    }

    /// <summary>Random clauses near the threshold, where searches have much to learn.</summary>
    private sealed class Maker(Random random, bool hasNumbers)
    {
        private const int Predicates = 24, Unknowns = 12;

        public string Theory() => hasNumbers
            ? Lines(Unknowns, i => $"tff(t,type,x{i}: $int).") + Lines(70, i => $"tff(a{i},axiom,{Clause(3, "")}).")
            : Lines(85, i => $"fof(a{i},axiom,![X]: {Clause(3, "X")}).") + $"fof(e,axiom,?[X]: {Clause(1, "X")}).";

        public string Goal(int depth) => hasNumbers
            ? $"tff(t,type,c{depth}: $int). tff(c,axiom,c{depth} = x{random.Next(Unknowns)})."
                + Lines(5, i => $"tff(g{i},axiom,{Clause(1, "")}).")
            : Lines(2, i => $"fof(g{i},axiom,{Clause(1, $"c{random.Next(depth)}")}).")
                + $"fof(e,axiom,?[X]: ({Clause(1, "X")} & {Clause(1, "X")})).";

        private static string Lines(int count, Func<int, string> line) =>
            string.Concat(Enumerable.Range(0, count).Select(i => $"{line(i)}\n"));

        private string Clause(int length, string subject) =>
            $"({string.Join(" | ", Enumerable.Range(0, length).Select(_ => Literal(subject)))})";

        private string Literal(string subject) => (random.Next(2) == 0 ? "~ " : "") + (hasNumbers
            ? $"$less(x{random.Next(Unknowns)},$sum(x{random.Next(Unknowns)},{random.Next(-2, 3)}))"
            : $"p{random.Next(Predicates)}({subject})");
    }
}
