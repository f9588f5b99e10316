using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using static CrProver.Tests.Clausification.Forms;

namespace CrProver.Tests.Clausification;

public class PreprocessorTests
{
    internal const Preprocessing All = (Preprocessing)31;

    [Fact]
    public void Pure_predicates_go_until_none_is_left() =>
        OfClauses("p | ~q", "q | ~r", "r | s", "s | t", "~s | ~t", "a = b").After(Preprocessing.PurePredicates)
            .Texts().Should().Equal("s | t", "~s | ~t", "a = b");

    [Fact]
    public void An_unused_definition_goes_with_its_Skolem_function() =>
        OfAxioms("![X]: (q(X,X) => (p(X) <=> ?[Y]: q(X,Y)))", "q(a,a) <=> q(b,b)").After(Preprocessing.PurePredicates)
            .Texts().Should().Equal("~q(a,a) | q(b,b)", "q(a,a) | ~q(b,b)");

    [Fact]
    public void A_definition_used_with_one_sign_keeps_one_half() =>
        OfAxioms("![X]: (p(X) <=> ?[Y]: X = f(Y))", "p(a)").After(Preprocessing.PurePredicates)
            .Texts().Should().Equal("~p(X0) | X0 = f(sK0(X0))", "p(a)");

    [Fact]
    public void A_clause_with_only_tautological_resolvents_is_blocked() =>
        OfClauses("p(X) | X = a", "~p(Y) | a != Y").After(Preprocessing.BlockedClauses).Clauses.Should().BeEmpty();

    [Fact]
    public void Atoms_that_do_not_unify_may_still_clash_through_equality()
    {
        ClauseForm form = OfClauses("p(a)", "~p(b)", "f(X,X) = X | a = b");
        form.After(All).Should().BeSameAs(form);
    }

    [Fact]
    public void A_predicate_gives_way_to_its_resolvents() =>
        OfClauses("p(X) | X = a", "~p(f(Y)) | Y = b").After(Preprocessing.EliminatePredicates)
            .Texts().Should().Equal("X0 = b | f(X0) = a");

    [Fact]
    public void Function_definitions_unfold_in_either_direction_and_goals_stay_goals()
    {
        ClauseForm form = Of("""
            cnf(f,axiom,f(X,Y) = h(Y,Y)). cnf(g,axiom,f(a,X) = g(X)). cnf(goal,negated_conjecture,~p(g(g(X)))).
            """).After(Preprocessing.UnfoldFunctions);
        form.Texts().Should().Equal("~p(h(h(X0,X0),h(X0,X0)))");
        form.Clauses[0].IsGoal.Should().BeTrue();
    }

    [Theory]
    [InlineData("f(X) = g(f(X),a)")]
    [InlineData("f(X) = g(X,h(Y))")]
    [InlineData("g(X,X) = h(h(X))")]
    [InlineData("\"red\" = h(a)")]
    public void Other_equations_stay(string equation) =>
        OfClauses(equation).After(Preprocessing.UnfoldFunctions).Clauses.Should().HaveCount(1);

    [Fact]
    public void Unfolding_stops_before_terms_blow_up()
    {
        ClauseForm form = OfClauses([.. Enumerable.Range(0, 60).Select(i => $"c{i} = f(c{i + 1},c{i + 1})"), "p(c0)"])
            .After(Preprocessing.UnfoldFunctions);
        form.Eliminations.Should().NotBeEmpty();
        form.Clauses.Sum(clause => form.Terms.Size(clause.Literals[0].Atom)).Should().BeLessThan(3000);
    }

    [Fact]
    public void Goal_terms_are_named_innermost_first() =>
        Of("cnf(a,axiom,p(h(a))). cnf(g,negated_conjecture,f(g(a),X) != f(g(a),b)).").After(Preprocessing.NameGoalTerms)
            .Texts().Skip(2).Should().Equal("sF0 = g(a)", "sF1 = f(sF0,b)");

    [Fact]
    public void The_unit_of_a_question_survives()
    {
        ClauseForm form = Of("fof(a,axiom,p(a)). fof(q,question,?[X]: p(X)).").After(All);
        form.Texts().Should().Equal("~sP0(X0)", "sP0(a)");
        form.Question.Should().BeSameAs(form.Clauses[0]);
    }

    [Fact]
    public void A_spent_budget_leaves_the_form_as_it_is()
    {
        ClauseForm form = OfClauses("p(a)", "a = b");
        Preprocessor.Run(form, All, new Budget(0)).Should().BeSameAs(form);
    }

    [Fact]
    public void A_long_chain_of_resolvents_is_derived_without_recursion()
    {
        ClauseForm form = OfClauses(["p0", .. Enumerable.Range(0, 20_000).Select(i => $"~p{i} | p{i + 1}"), "~p20000"])
            .After(Preprocessing.EliminatePredicates);
        form.Texts().Should().Equal("$false");
        ClauseStep root = form.Clauses[0].Derive(new DerivationCache(form.Terms));
        new Refutation(form.Signature, form.Terms, root).Steps.Should().HaveCount(40_003);
    }

    [Theory]
    [InlineData(nameof(Preprocessing.PurePredicates))]
    [InlineData(nameof(Preprocessing.BlockedClauses))]
    [InlineData(nameof(Preprocessing.EliminatePredicates))]
    [InlineData(nameof(Preprocessing.UnfoldFunctions))]
    [InlineData(nameof(Preprocessing.NameGoalTerms))]
    [InlineData("PurePredicates, BlockedClauses, EliminatePredicates, UnfoldFunctions, NameGoalTerms")]
    public void Satisfiability_is_kept_and_a_model_of_the_result_extends_to_the_problem(string steps)
    {
        int restored = 0;
        for (int seed = 0; seed < 500; seed++)
        {
            string text = new RandomProblems(seed).Theory();
            ClauseForm before = Of(text), after = before.After(Enum.Parse<Preprocessing>(steps));
            for (int size = 1; size <= 2 && !ReferenceEquals(before, after); size++)
            {
                var model = new Interpretation(after.Signature, after.Terms, size);
                bool isSatisfiable = new Interpretation(before.Signature, before.Terms, size).TryExtend(before);
                model.TryExtend(after).Should().Be(isSatisfiable, "of {0}", text);
                if (!isSatisfiable)
                    continue;
                model.Fill(after.Signature, new Random(seed));
                foreach (Elimination elimination in after.Eliminations.Reverse())
                    model.Restore(elimination);
                model.IsCounterexample(before.Problem).Should().BeTrue("of {0}", text);
                restored++;
            }
        }
        restored.Should().BeGreaterThan(50);
    }
}
