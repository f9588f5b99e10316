using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Support;
using Ending = CrProver.Search.Ending;

namespace CrProver.Tests.Search;

/// <summary>
/// Seeded clauses over three layers of predicates. A function symbol leads only from a layer to the next, so the terms
/// that matter have a depth of at most two, and brute force over those decides the problem.
/// </summary>
public class LiftingOracleTests : Searches
{
    private const int Layers = 3;
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("CRPROVE_ORACLE_SCALE") ?? "1");

    [Theory]
    [InlineData("paper:learn=lifted,store=units")]
    [InlineData("paper:store=units")]
    public void Each_learned_clause_follows_and_the_verdict_is_right(string strategy)
    {
        var (refuted, telling) = (0, 0);
        for (int seed = 0; seed < 80 * Scale; seed++)
        {
            var run = new Run(seed, strategy, hasWayOut: seed % 2 == 1);

            bool isContradictory = run.Entails([], []);
            if (isContradictory || run.Ending != Ending.OutOfWork)
                run.Ending.Should().Be(isContradictory ? Ending.Refuted : Ending.Dry, run.Text);
            run.Recorder.Learned.Where(lesson => !run.Entails(lesson.Assumed, lesson.Clause))
                .Select(lesson => run.Show(lesson.Clause)).Should().BeEmpty(run.Text);
            if (isContradictory && refuted++ % 4 == 0)
                ShouldCheck(run.Text, run.Engine.Explain());

            // Where the clauses contradict each other, everything follows.
            telling += isContradictory ? 0 : run.Recorder.Learned.Count;
        }
        refuted.Should().BeInRange(8 * Scale, 72 * Scale);
        telling.Should().BeGreaterThan(20);
    }

    [Theory]
    [InlineData("cr:guards=2,slice=20")]
    [InlineData("lemmas:guards=9,shapes=signed,slice=20")]
    public void A_search_under_guards_refutes_only_what_is_contradictory(string strategy)
    {
        int refuted = 0;
        for (int seed = 0; seed < 120 * Scale; seed++)
        {
            string text = RandomClauses(seed);
            var outcome = Solve(text, strategy);

            outcome.Verdict.Should().BeOneOf([Verdict.Unsatisfiable, Verdict.GaveUp], text);
            if (outcome.Solution is not Refutation refutation)
                continue;
            refuted++;
            ShouldCheck(text, refutation);
        }
        refuted.Should().BePositive();
    }

    /// <summary>
    /// With a way out there is a model, but the search meets the same conflicts before it finds that.
    /// </summary>
    private static string RandomClauses(int seed, bool hasWayOut = false)
    {
        var random = new Random(seed);
        string Atom(int layer, string term) => $"{"pqrs"[random.Next(4)]}{layer}({term})";
        string Rule()
        {
            int layer = random.Next(Layers), length = random.Next(8) == 0 ? 1 : 2;
            IEnumerable<string> rest = Enumerable.Range(0, length).Select(_ => (random.Next(2) == 0 ? "~" : "")
                + (layer + 1 < Layers && random.Next(3) == 0 ? Atom(layer + 1, "f(X)") : Atom(layer, "X")));
            return string.Join(" | ", [$"~{(random.Next(3) == 0 ? Atom(layer, "X") : $"on{layer}(X)")}", .. rest]);
        }
        string Choice(string one, string other) => hasWayOut ? $"{one} | out | {other}" : $"{one} | {other}";
        return Cnf([
            Choice("on0(a)", "on0(b)"), Choice("p0(a)", "q0(b)"), "~on0(X) | on1(f(X))", "~on1(X) | on2(f(X))",
            .. Enumerable.Range(0, random.Next(12, 36)).Select(_ => Rule())]);
    }

    private sealed class Run
    {
        private readonly Literal[][] clauses;
        private readonly Term[] domain;
        private readonly Symbol function;

        public Run(int seed, string strategy, bool hasWayOut = false)
        {
            var parse = new Parse();
            var problem = parse.Problem(Text = RandomClauses(seed, hasWayOut));
            clauses = [.. problem.Formulas.Select(formula => formula.Literals)];
            domain = Array.ConvertAll(["a", "b", "f(a)", "f(b)", "f(f(a))", "f(f(b))"], parse.Term);
            function = parse.Symbol("f");
            Engine = Start(problem, strategy, Recorder);
            Ending = Engine.Run();
        }

        public string Text { get; }

        public Recorder Recorder { get; } = new();

        public CrProver.Search.Engine Engine { get; }

        public Ending Ending { get; }

        public TermBank Terms => Engine.Terms;

        public string Show(Literal[] clause) => new Output.Tptp.TptpText(Engine.Signature, Terms).Of(clause);

        /// <summary>Over the terms of depth two at most, where the function leaves the deepest as they are.</summary>
        public bool Entails(Literal[][] assumed, Literal[] conclusion)
        {
            Literal[][] premises = [.. clauses.Concat(assumed).SelectMany(Instances)];
            return Instances(conclusion).All(instance => new BruteForce(Terms).Entails(premises, instance, domain));
        }

        private IEnumerable<Literal[]> Instances(Literal[] clause) =>
            BruteForce.Tuples(Terms.VariableBound(clause), domain.Length)
                .Select(choice => Array.ConvertAll(choice, i => domain[i]))
                .Select(values => Array.ConvertAll(
                    clause, literal => literal.With(Value(Terms.Instantiate(literal.Atom, values)))));

        private Term Value(Term term)
        {
            if (Terms.Arity(term) == 0)
                return term;
            Term argument = Value(Terms.Argument(term, 0));
            bool isTooDeep = Terms.Head(term) == function && Terms.Depth(argument) == 2;
            return isTooDeep ? argument : Terms.Make(Terms.Head(term), argument);
        }
    }
}
