using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Evaluation;
using CrProver.Tests.Clausification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Models;

public class ModelCompletionTests : ModelDesk
{
    [Theory]
    [InlineData("fof(wanted,axiom,?[X]: p(X)).", "*makes wanted false")]
    [InlineData("fof(goal,conjecture,![X]: ~p(X)).", "*makes the conjecture true")]
    public void A_false_model_is_an_error(string problem, string message)
    {
        ClauseForm form = Forms.Of(problem);
        var model = new FiniteModel(form.Signature, form.Terms, new() { [Term.None] = 2 });
        Action finish = () => ModelCompletion.Finish(model, form, CancellationToken.None);
        finish.Should().Throw<InvalidOperationException>().WithMessage(message);
    }

    [Fact]
    public void The_evaluator_agrees_with_the_checker_on_random_tables()
    {
        int holding = 0;
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            string text = new RandomProblems(seed).Formulas().Split('\n')[0].Replace("conjecture", "axiom");
            Problem problem = new Parse().Problem(text);
            int size = random.Next(1, 5);
            var model = new FiniteModel(problem.Signature, problem.Terms, new() { [Term.None] = size });
            foreach (Symbol symbol in problem.Signature.Uninterpreted)
            {
                (_, int arity, SymbolKind kind, _, _) = problem.Signature[symbol];
                int range = kind == SymbolKind.Predicate ? 2 : random.Next(size) + 1;
                int[] extents = [.. Enumerable.Range(0, arity).Select(_ => random.Next(size) + 1)];
                model.Values[symbol] = Table.Of(extents, _ => random.Next(range));
            }
            bool holds = new Evaluator(model, Budget.Unlimited()).Holds(problem.Formulas[0].Formula);
            Assert.True(holds == Check(text, Framed("FiniteModel", Print(model))).Holds, text + Print(model));
            holding += holds ? 1 : 0;
        }
        holding.Should().BeInRange(150, 450);
    }

    [Fact]
    public void Long_chains_and_deep_nests_take_little_work()
    {
        var parse = new Parse();
        string variables = Forms.Join(31, ",", i => $"X{i}");
        Formula chain = parse.Formula($"![{variables}]: ({Forms.Join(30, " | ", i => $"~r(X{i},X{i + 1})")} | p(X30))");
        Formula nest = parse.Formula(
            $"![X0]: {Forms.Join(60, "", i => $"![X{i + 1}]: (~r(X{i},X{i + 1}) | ")}p(X60){new string(')', 60)}");
        var model = new FiniteModel(parse.Signature, parse.Terms, new() { [Term.None] = 6 });
        model.Values[parse.Symbol("r")] = Table.Of([6, 6], pair => pair[1] < 5 && pair[0] != pair[1] ? 1 : 0);
        model.Values[parse.Symbol("p")] = new Table([6], [1, 1, 1, 1, 1, 0]);
        foreach (Formula formula in new[] { chain, nest })
            new Evaluator(model, new Budget(1_000_000)).Holds(formula).Should().BeTrue();
    }

    [Fact]
    public void A_removed_symbol_with_a_huge_table_is_defined_through_its_former_value()
    {
        const string Xs = "X0,X1,X2,X3,X4,X5,X6,X7";
        const string Chain = "r(X0,X1) & r(X2,X3) & r(X4,X5) & r(X6,X7)";
        string basis = Clauses("f(X) != X", "f(f(f(X))) = X", "r(X,f(X))", "~r(X,X)", "p(X,X,X,X,X,X,X,X)");
        string problem = basis + $"fof(more,axiom,![{Xs}]: (({Chain}) => p({Xs}))).";
        ClauseForm whole = Forms.Of(problem);
        var parse = new Parse(whole.Signature, whole.Terms);
        Formula body = parse.Formula($"![{Xs}]: (p({Xs}) | ({Chain}))").Body;
        ClauseForm form = whole with
        {
            Clauses = [.. whole.Clauses.Where(clause => clause.Source.Name != "more")],
            Changes = [new(new PredicateElimination(body.Operands[0].Literal.Atom, body))],
        };
        ShouldCheck(Search(form).Model, form, problem).Should().Contain($"(p({Xs}) <=> (before0({Xs}) | ");
    }

    [Fact]
    public void Skolem_symbols_are_dropped_and_elements_avoid_the_problems_names()
    {
        const string Problem = "fof(a,axiom,?[X]: (p(X) & ~p(\"1\"))).";
        ClauseForm form = Forms.Of(Problem);
        ShouldCheck(Search(form).Model, form, Problem).Should().Be("""
            fof(model,interpretation,
                ( ![X]: (X = "1" | X = "2")
                & ~p("1")
                & p("2") )).

            """);
    }

    [Fact]
    public void Tables_for_people_have_a_column_for_each_element()
    {
        ClauseForm form = Forms.OfClauses("add(z,X) = X", "add(X,z) = X", "add(X,X) = z", "odd(u)", "~odd(z)", "on");
        FiniteModel model = ModelCompletion.Finish(Search(form).Model, form, CancellationToken.None);
        Print(model, Output.Text.ModelTables.Write).Should().Be("""
            domain: 1, 2

            z = 1
            u = 2
            on is true

            add | 1 2
            ----+----
              1 | 1 2
              2 | 2 1

            odd | 1 2
            ----+----
                | F T

            """);
    }
}
