using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

/// <summary>The paper's examples. Splitting is kept out of the way, so the decisions are the paper's own.</summary>
public class PaperTests : Searches
{
    private static readonly string[] FirstOrderExample = ["p(Z) | q", "p(Y) | ~q", "~p(a) | q", "~p(b) | ~q"];

    [Fact]
    public void Deciding_p_in_the_propositional_example_teaches_its_dual() =>
        LessonOf("p", "p | q", "p | ~q", "~p | q", "~p | ~q").Should().Equal("~p");

    [Fact]
    public void Deciding_p_of_x_teaches_one_instance_for_each_path() =>
        LessonOf("p(X)", FirstOrderExample).Should().Equal("~p(a)", "~p(b)");

    [Fact]
    public void Deciding_not_p_of_a_teaches_p_of_a() => LessonOf("~p(a)", FirstOrderExample).Should().Equal("p(a)");

    [Fact]
    public void Factoring_is_a_decision_that_is_used_twice() =>
        LessonOf("~p(X)", "p(f(X)) | p(f(a)) | q(X)", "~q(a)").Should().Equal("p(f(a))");

    [Fact]
    public void Variables_that_unification_links_across_decisions_stay_linked() =>
        Lessons("instances", ["p(X)", "q(X)"], "~p(X) | ~q(X)").First().Should().Equal("~p(X0)", "~q(X0)");

    [Fact]
    public void Lifting_makes_a_ground_conflict_teach_a_general_clause() =>
        Lessons("lifted", ["p(a,b)"], "~p(X,Y) | q(X,Y)", "~p(X,b) | ~q(X,b)").First().Should().Equal("~p(X0,b)");

    [Fact]
    public void The_first_order_example_is_refuted_by_the_primitive_rules_and_splitting()
    {
        var refutation = (Refutation)Solve(Cnf(FirstOrderExample), "cr:pre=0").Solution;

        refutation.Steps.OfType<ClauseStep>().Select(step => step.Rule).Should().BeSubsetOf([
            Rule.Input, Rule.Decision, Rule.UnitPropagation, Rule.Conflict, Rule.ClauseLearning, Rule.GroundLearning,
                Rule.Split, Rule.Component]);
        ShouldCheck(Cnf(FirstOrderExample), refutation);
    }

    [Fact]
    public void A_decision_with_two_to_the_forty_paths_to_its_conflict_is_learned_from()
    {
        var ladder = Enumerable.Range(0, 40).SelectMany(i => new[]
        {
            $"~p{i}(X) | l{i}(X)", $"~p{i}(X) | r{i}(X)", $"~l{i}(X) | ~r{i}(X) | p{i + 1}(X)",
        });

        Lessons("lifted", ["p0(a)"], [.. ladder, "~p40(X)"]).Should().NotBeEmpty();
    }

    private static string[] LessonOf(string decision, params string[] clauses) =>
        Lessons("instances", [decision], clauses).First();

    /// <summary>What each conflict teaches, as sorted literals. For ground decisions, that is their duals.</summary>
    private static List<string[]> Lessons(string learning, string[] decisions, params string[] clauses)
    {
        var parse = new Parse();
        var problem = parse.Problem(Cnf(clauses));
        var literals = decisions.Select(parse.Literal).ToArray();
        List<string[]> lessons = [];
        Engine engine = null;
        engine = Start(problem, $"lemmas:split=off,propagate=all,learn={learning}", (learned, assumed) =>
        {
            bool isGround = learning != "lifted" && assumed.All(clause => engine.Terms.VariableBound(clause) == 0);
            var lesson = learned.Length == 0 && isGround ? assumed.Select(clause => clause[0].Dual) : learned;
            if (lesson.Any())
            {
                lessons.Add([.. lesson.Select(new Tptp.TptpText(engine.Signature, engine.Terms).Of)
                    .Order(StringComparer.Ordinal)]);
            }
        });
        engine.Run(literals);
        return lessons;
    }
}
