using CrProver.Proofs;
using CrProver.Search;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

/// <summary>The paper's examples, with the decisions that the paper makes.</summary>
public class PaperTests : Searches
{
    private const string Lifted = "paper:learn=lifted";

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
        Lessons("paper", ["p(X)", "q(X)"], "~p(X) | ~q(X) | r(X)", "~r(f(X))")
            .First().Should().Equal("~p(f(X0))", "~q(f(X0))");

    [Fact]
    public void Lifting_makes_a_ground_conflict_teach_a_general_clause() =>
        Lessons(Lifted, ["p(a,b)"], "~p(X,Y) | q(X,Y)", "~q(X,b) | r(X)", "~p(X,Y) | ~r(X)")
            .First().Should().Equal("~p(X0,b)");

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
    public void The_papers_strategy_refutes_the_first_order_example_as_the_paper_does()
    {
        var problem = new Parse().Problem(Cnf(FirstOrderExample));
        var recorder = new Recorder();
        var engine = Start(problem, "paper", recorder);

        engine.Run().Should().Be(Ending.Refuted);

        var text = new Output.Tptp.TptpText(engine.Signature, engine.Terms);
        recorder.Decided.Select(text.Of).Should().Equal("p(X0)", "~p(a)");
        recorder.Learned.Select(lesson => text.Of(lesson.Clause)).Should().Equal("~p(a) | ~p(b)", "p(a)");
        engine.Explain().Steps.Cast<ClauseStep>().Select(step => step.Rule).Distinct().Order().Should().Equal(
            Rule.Input, Rule.Decision, Rule.ClauseLearning, Rule.UnitPropagation, Rule.Conflict);
        ShouldCheck(Cnf(FirstOrderExample), engine.Explain());
    }

    [Theory]
    [InlineData("paper:store=units")]
    [InlineData("paper:decide=1,store=units")]
    [InlineData("paper:decide=1,learn=lifted,store=units")]
    public void An_instance_that_was_false_once_is_decided_on_after_the_backjump(string strategy)
    {
        string[] pigeons =
        [
            .. Enumerable.Range(0, 6)
                .Select(i => string.Join(" | ", Enumerable.Range(0, 5).Select(j => $"in{i}{j}(X)"))),
            .. from hole in Enumerable.Range(0, 5)
               from one in Enumerable.Range(0, 6)
               from other in Enumerable.Range(0, one)
               select $"~in{one}{hole}(X) | ~in{other}{hole}(X)",
        ];

        Start(new Parse().Problem(Cnf(pigeons)), strategy).Run().Should().Be(Ending.Refuted);
    }

    [Fact]
    public void A_decision_with_two_to_the_forty_paths_to_its_conflict_is_learned_from()
    {
        var ladder = Enumerable.Range(0, 40).SelectMany(i => new[]
        {
            $"~p{i}(X) | l{i}(X)", $"~p{i}(X) | r{i}(X)", $"~l{i}(X) | ~r{i}(X) | p{i + 1}(X)",
        });

        string[] clauses = [.. ladder, "~p40(X)"];

        Lessons("paper:propagate=forward", ["p0(X)"], clauses).First().Should().Equal("~p0(X0)");
    }

    private static string[] LessonOf(string decision, params string[] clauses) =>
        Lessons("paper", [decision], clauses).First();

    /// <summary>What each conflict teaches, as sorted literals.</summary>
    private static List<string[]> Lessons(string strategy, string[] decisions, params string[] clauses)
    {
        var parse = new Parse();
        var problem = parse.Problem(Cnf(clauses));
        var literals = decisions.Select(parse.Literal).ToArray();
        var recorder = new Recorder();
        var engine = Start(problem, strategy, recorder);
        engine.Run(literals);
        var text = new Output.Tptp.TptpText(engine.Signature, engine.Terms);
        return recorder.Learned.ConvertAll(
            lesson => lesson.Clause.Select(text.Of).Order(StringComparer.Ordinal).ToArray());
    }
}
