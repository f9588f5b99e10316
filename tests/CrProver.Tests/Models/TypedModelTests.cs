using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Search.FiniteModels;
using CrProver.Tests.Clausification;

namespace CrProver.Tests.Models;

public class TypedModelTests : ModelDesk
{
    private const string TwoSorts = "s: $tType; t: $tType; a: s; b: s; c: t; d: t; f: s > t; g: t > s; h: t > t";

    [Theory]
    [InlineData("s 1, t 2", "![X:s,Y:s]: X = Y; c != d")]
    [InlineData("s 1, t 1", "$true")]
    [InlineData("s 2, t 3", "![X:s]: (X = a | X = b); a != b; ![X:t]: (h(X) != X & h(h(h(X))) = X)")]
    [InlineData("s 3, t 3", "![X:t]: (f(g(X)) = X & h(X) != X & h(h(h(X))) = X)")]
    [InlineData("s 1, t 2", "a != b | c != d; c = d => ![X:s,Y:s]: X = Y")]
    [InlineData("s 2, t 1", "a != b | c != d; a = b => ![X:t,Y:t]: X = Y")]
    [InlineData("s 1, t 5", "a != b | ![X:t]: (h(X) != X & h(h(h(h(h(X))))) = X); c = d | ![X:s]: X = a; c != d")]
    [InlineData("$i 2, s 1, t 1", "p(\"x\",\"y\")")]
    [InlineData("$i 1, s 2, t 1", "![X,Y]: X = Y; a != b")]
    public void Each_type_is_as_small_as_it_can_be(string sizes, string axioms) =>
        ShouldHaveSizes(sizes, Typed(TwoSorts, axioms));

    [Theory]
    [InlineData("s 2", "s: $tType; f: $o > s", "f($true) != f($false)")]
    [InlineData("s 1", "s: $tType; p: s > $o; q: $o > $o", "![X:s]: q(p(X)); ~q($false)")]
    [InlineData("s 2", "s: $tType; a: s; b: s; p: $o", "$ite(p,a,b) != a")]
    [InlineData("s 2", "s: $tType; a: s; f: s > s", "$let(g: s > s, g(X) := f(f(X)), g(a) = a); f(a) != a")]
    [InlineData("", "p: $o > $o", "?[X:$o,Y:$o]: (p(X) & ~p(Y))")]
    [InlineData("", "p: $o", "p | ~p")]
    [InlineData("s 3, t 1", "s: $tType; t: $tType; \"s_1\": s; \"x\": s; a: s", "a != \"s_1\"; a != \"x\"")]
    [InlineData("'a \"b\\'\\\\' 2", "'a \"b\\'\\\\': $tType", "?[X:'a \"b\\'\\\\',Y:'a \"b\\'\\\\']: X != Y")]
    [InlineData("s 2", "s: $tType; p: s > $o; p: (s * s) > $o", "?[X:s,Y:s]: (p(X) & ~p(Y) & p(X,Y))")]
    public void Booleans_conditionals_objects_and_odd_names_give_models_that_check(
        string sizes, string declarations, string axioms) => ShouldHaveSizes(sizes, Typed(declarations, axioms));

    [Theory]
    [InlineData(TwoSorts, "![X:s]: (X = a | X = b); ![X:t]: f(g(X)) = X; c != d; h(c) != c; h(c) != d")]
    [InlineData("s: $tType; p: ($o * s) > $o", "?[X:$o,Y:$o,Z:$o]: (X != Y & Y != Z & X != Z)")]
    [InlineData("s: $tType; \"x\": s; \"y\": s", "![X:s,Y:s]: X = Y")]
    public void A_type_that_is_too_small_gives_no_model(string declarations, string axioms) =>
        Search(Forms.Of(Typed(declarations, axioms)), work: 1_000_000).Model.Should().BeNull();

    [Fact]
    public void A_model_is_printed_with_declarations_or_as_tables()
    {
        ClauseForm form = Forms.Of(Typed(
            "unit: $tType; bit: $tType; \"on\": bit; f: (unit * $o) > bit",
            "![X:unit,B:$o]: (f(X,B) = \"on\" <=> B)"));
        FiniteModel model = ModelCompletion.Finish(Search(form).Model, form, CancellationToken.None);

        Print(model).Should().Be("""
            tff(t1,type,unit: $tType).
            tff(t2,type,bit: $tType).
            tff(t3,type,"on": bit).
            tff(t4,type,f: (unit * $o) > bit).
            tff(t5,type,"unit_1": unit).
            tff(t6,type,"bit_1": bit).
            tff(model,interpretation,
                ( ![X:unit]: (X = "unit_1")
                & ![X:bit]: (X = "on" | X = "bit_1")
                & f("unit_1",$true) = "on"
                & f("unit_1",$false) = "bit_1" )).

            """);
        Print(model, Output.Text.ModelTables.Write).Should().Be("""
            domain of unit: "unit_1"
            domain of bit: "on", "bit_1"

                   f |   $true  $false
            ---------+----------------
            "unit_1" |    "on" "bit_1"

            """);
    }

    [Theory]
    [InlineData("models:pre=pbe")]
    [InlineData("models")]
    [InlineData("cr")]
    public void A_huge_table_is_printed_as_a_definition_over_the_types_of_its_arguments(string strategy)
    {
        string binder = Forms.Join(10, ",", i => $"X{i}:{"st"[i % 2]}"), all = Forms.Join(10, ",", i => $"X{i}");
        string problem = Typed(
            $"s: $tType; t: $tType; \"a\": s; \"b\": s; \"c\": t; \"d\": t; \"e\": t; r: (s * t) > $o; "
                + $"p: ({Forms.Join(10, " * ", i => $"{"st"[i % 2]}")}) > $o; q: (s * s * s * t * t * t * t) > $o",
            "r(\"a\",\"d\"); ~r(\"b\",\"d\"); ~r(\"a\",\"c\"); ![X:s,Y:t]: q(X,X,\"a\",Y,Y,\"e\",Y); "
                + $"![{binder}]: (p({all}) <=> (r(X0,X9) & r(X2,X1)))");

        string printed = Print((FiniteModel)Solve(problem, strategy).Solution);

        printed.Should().Contain("![X0:s,X1:");
        ShouldHold(Check(problem, Framed("FiniteModel", printed)));
    }

    [Fact]
    public void On_a_trail_an_object_that_no_clause_mentions_mimics_one_of_its_own_type()
    {
        string problem = Typed(
            "s: $tType; t: $tType; \"x\": s; \"y\": t; \"z\": t; a: s; c: t; d: t; p: (s * t) > $o; q: (s * t) > $o",
            "![X:s,Y:t]: (p(X,Y) | q(X,Y)); ~p(a,c); ~q(a,d)");
        ShouldHold(Check(problem, Framed("FiniteModel", Print((FiniteModel)Solve(problem, "cr").Solution))));
    }

    [Theory]
    [InlineData("a != b", "makes a0 false")]
    [InlineData("$ite(a = a,b,a) = b", "misreads a term of a0")]
    public void A_model_that_fails_the_input_is_never_finished(string axiom, string message)
    {
        ClauseForm form = Forms.Of(Typed(TwoSorts, axiom));
        FiniteModel model = Search(Forms.Of(Typed(TwoSorts, "a != b"))).Model;
        var wrong = new FiniteModel(form.Signature, form.Terms, model.Sizes);
        foreach (Symbol constant in form.Signature.Uninterpreted.Where(each => form.Signature[each].Name is "a" or "b"))
            wrong.Values[constant] = Table.Constant(arity: 0, value: 1);

        Action finish = () => ModelCompletion.Finish(wrong, form, CancellationToken.None);

        finish.Should().Throw<InvalidOperationException>().WithMessage($"*{message}");
    }

    [Fact]
    public void Without_functions_the_default_strategy_still_gives_the_smallest_domains()
    {
        string problem = Typed("s: $tType; a: s; b: s; c: s; p: s > $o", "p(a) | p(b); ~p(c); ![X:s]: (p(X) | ~p(X))");
        SizeOf((FiniteModel)Solve(problem, "auto").Solution, "s").Should().Be(2);
    }

    [Fact]
    public void A_polymorphic_problem_gets_no_model()
    {
        string problem = Typed("f: !>[A:$tType]: (A > A)", "![A:$tType,X:A]: (f(A,X) != X & f(A,f(A,X)) = X)");
        Solve(problem, "models").Verdict.Should().Be(Verdict.GaveUp);
    }

    [Fact]
    public void Random_problems_get_models_that_check_and_that_brute_force_cannot_shrink()
    {
        const Preprocessing All = Preprocessing.PurePredicates | Preprocessing.BlockedClauses
            | Preprocessing.EliminatePredicates | Preprocessing.UnfoldFunctions | Preprocessing.NameGoalTerms;
        HashSet<string> seen = [];
        for (int seed = 0; seed < 200; seed++)
        {
            var clauses = new SortedClauses(seed);
            ClauseForm form = Forms.Of(clauses.Text).After(seed % 2 == 0 ? All : Preprocessing.None);
            FiniteModel model = Search(form, work: 300_000).Model;
            int[] sizes = model is null ? [2, 2, 2] : [.. SortedClauses.Sorts.Select(sort => SizeOf(model, sort))];
            int[] smaller = new int[sizes.Length];
            do
            {
                int[] tried = Array.ConvertAll(smaller, size => size + 1);
                bool isFound = model is not null && tried.SequenceEqual(sizes);
                Assert.True(isFound == clauses.HasModel(tried), $"{string.Join(',', tried)}\n{clauses.Text}");
            }
            while (Tuples.Next(smaller, sizes));
            if (model is not null)
                ShouldCheck(model, form, clauses.Text);
            seen.Add(model is null ? "none" : string.Concat(sizes));
        }
        seen.Should().Contain(["none", "111", "311", "131", "113", "333"]);
    }

    [Theory]
    [InlineData("cr")]
    [InlineData("cdcl")]
    public void The_trails_of_random_problems_without_functions_give_models_that_check(string strategy)
    {
        int models = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var clauses = new SortedClauses(seed, hasFunctions: false);
            Outcome outcome = Solve(clauses.Text, strategy);
            if (outcome.Solution is FiniteModel model)
            {
                ShouldHold(Check(clauses.Text, Framed("FiniteModel", Print(model))));
                models++;
            }
        }
        models.Should().BeGreaterThan(50);
    }

    /// <summary>Both are lists with semicolons between their members.</summary>
    private static string Typed(string declarations, string axioms) => string.Concat(
        declarations.Split("; ").Select((declaration, i) => $"tff(d{i},type,{declaration}).\n")
            .Concat(axioms.Split("; ").Select((axiom, i) => $"tff(a{i},axiom,{axiom}).\n")));

    private static Outcome Solve(string problem, string strategy) =>
        Prover.Solve(ProblemReader.ReadText(problem), new ProverOptions { Strategy = strategy }, default);

    private static string NameOf(FiniteModel model, Term type) => model.Signature[model.Terms.Head(type)].Name;

    private static int SizeOf(FiniteModel model, string sort) =>
        model.SizeOf(model.Sizes.Keys.FirstOrDefault(type => NameOf(model, type) == sort));

    private void ShouldHaveSizes(string sizes, string problem)
    {
        ClauseForm form = Forms.Of(problem);
        FiniteModel found = Search(form).Model;
        FiniteModel model = ModelCompletion.Finish(found, form, CancellationToken.None);
        string.Join(", ", new ModelText(model).Types.Select(type => $"{NameOf(model, type)} {model.SizeOf(type)}"))
            .Should().Be(sizes);
        ShouldCheck(found, form, problem);
    }
}
