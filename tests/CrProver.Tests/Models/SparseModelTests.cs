using CrProver.Checker;
using CrProver.Checker.Models;
using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Tests.Support;
using Evaluator = CrProver.Search.FiniteModels.Evaluation.Evaluator;
using SourceFile = CrProver.Checker.Syntax.SourceFile;

namespace CrProver.Tests.Models;

/// <summary>Models with many elements, and relations that are given by their few tuples.</summary>
public class SparseModelTests : ModelDesk
{
    private const int Depth = 11, Size = (2 << Depth) - 1;

    // From the root down, every other level has children with p and without, and the one above the leaves has q.
    private static readonly string Branches = "fof(a,axiom,?[X]: (~?[Y]: r(Y,X) & " + string.Concat(Enumerable.Repeat(
        "?[Y]: (r(X,Y) & p(Y)) & ~![Y]: (~r(X,Y) | p(Y)) & ![Y]: (r(X,Y) => ![X]: (~r(Y,X) | (", Depth / 2))
        + "q(X) & ?[Y]: r(X,Y)" + new string(')', 3 * (Depth / 2)) + ")).";

    [Fact]
    public void A_large_tree_is_evaluated_in_steps_proportional_to_its_size()
    {
        (Problem problem, FiniteModel model) = Tree();
        var budget = new Budget(100 * Size);
        new Evaluator(model, budget).Holds(problem.Formulas[0].Formula).Should().BeTrue();

        string printed = Print(model);
        printed.Should().Contain($"![X0]: (q(X0) <=> ~(X0 = \"1\" | X0 = \"{Size}\"))");
        var solution = new SolutionFile(new SourceFile("p.s", Framed("FiniteModel", printed)));
        ModelCheck.Run(ReadProblem(Save("p.p", Branches)), solution, new Effort(200 * Size)).Should().Be($"{Size}");
    }

    [Theory]
    [InlineData("(X0 = \"300\" & X1 = \"601\") | ", "", "a is false")]
    [InlineData("X1 = \"601\")", "X1 = \"601\") | (X0 = \"1000\" & X1 = \"4095\")", "a is false")]
    [InlineData("X0 = \"600\" | ", "", "a is false")]
    [InlineData("~(X0 = \"1\" | ", "~(X0 = \"1\" | X0 = \"2000\" | ", "a is false")]
    [InlineData("X1 = \"601\")", "X1 = \"0\")", "no element")]
    [InlineData("& ![X0]: (q", "& ![X0]: (p(X0) <=> X0 = \"1\") & ![X0]: (q", "twice")]
    [InlineData("& ![X0]: (q", "& p(\"1\") & ![X0]: (q", "twice")]
    public void One_wrong_tuple_in_a_large_tree_is_found(string part, string replacement, string reason)
    {
        string printed = Print(Tree().Model);
        printed.Should().Contain(part);
        ShouldFail(Check(Branches, Framed("FiniteModel", printed.Replace(part, replacement))), reason);
    }

    [Fact]
    public void Lists_of_tuples_give_random_guarded_formulas_the_values_that_tables_give()
    {
        int holding = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            string text = $"fof(a,axiom,{"!?"[seed % 2]}[X,Y,Z]: {Guarded(random, depth: 4)}).";
            Problem problem = new Parse().Problem(text);
            int size = random.Next(1, 5);
            FiniteModel Empty() => new(problem.Signature, problem.Terms, new() { [Term.None] = size });
            (FiniteModel tables, FiniteModel lists) = (Empty(), Empty());
            string listed = $"![X]: ({string.Join(" | ", Enumerable.Range(1, size).Select(i => $"X = \"{i}\""))})";
            foreach (Symbol symbol in problem.Signature.Uninterpreted)
            {
                SymbolInfo info = problem.Signature[symbol];
                (List<int[]>[] byValue, var facts) = (new List<int[]>[] { [], [] }, new PatternSet());
                tables.Values[symbol] = Table.Of([.. Enumerable.Repeat(size, info.Arity)], tuple =>
                {
                    int value = random.Next(5) / 3;
                    byValue[value].Add([.. tuple]);
                    return value;
                });
                byValue[1].ForEach(facts.Add);
                lists.Values[symbol] = facts;
                string variables = string.Join(',', Enumerable.Range(0, info.Arity).Select(i => $"X{i}"));
                string value = random.Next(3) == 0 ? $"~{List(byValue[0])}" : List(byValue[1]);
                listed += $" & ![{variables}]: ({info.Name}({variables}) <=> {value})";
            }
            bool Holds(FiniteModel model) =>
                new Evaluator(model, Budget.Unlimited()).Holds(problem.Formulas[0].Formula);
            bool expected = Holds(tables);
            Holds(lists).Should().Be(expected, text + listed);
            Expect(CheckModel(text, listed), expected ? null : "a is false");
            holding += expected ? 1 : 0;
        }
        holding.Should().BeInRange(100, 300);
    }

    private static string List(List<int[]> tuples) => "(" + string.Join(" | ", tuples
        .Select(tuple => $"({string.Join(" & ", tuple.Select((element, i) => $"X{i} = \"{element + 1}\""))})")
        .DefaultIfEmpty("$false")) + ")";

    private static string Guarded(Random random, int depth)
    {
        char Any() => "XYZ"[random.Next(3)];
        string Inner() => Guarded(random, depth - 1);
        char bound = Any();
        string guard = random.Next(5) switch
        {
            0 => $"t({Any()},{bound},{Any()})",
            1 => $"r({bound},{Any()})",
            2 => $"~r({Any()},{bound})",
            _ => $"r({Any()},{bound})",
        };
        return random.Next(depth == 0 ? 2 : 9) switch
        {
            0 => $"p({Any()})",
            1 => $"~p({Any()})",
            2 => $"({Inner()} {"&|"[random.Next(2)]} {Inner()})",
            3 => $"({Inner()} <=> {Inner()})",
            4 => $"![{bound},{(bound == 'X' ? 'Y' : 'X')}]: ({guard} => {Inner()})",
            5 or 6 => $"?[{bound}]: ({guard} & {Inner()})",
            _ => $"![{bound}]: (~({guard}) | {Inner()})",
        };
    }

    /// <summary>As it is printed, the children of n are 2n and 2n + 1, and p holds of the even elements.</summary>
    private static (Problem Problem, FiniteModel Model) Tree()
    {
        Problem problem = new Parse().Problem(Branches);
        var model = new FiniteModel(problem.Signature, problem.Terms, new() { [Term.None] = Size });
        var edges = new PatternSet();
        for (int child = 1; child < Size; child++)
            edges.Add([(child - 1) / 2, child]);
        foreach (Symbol symbol in problem.Signature.Uninterpreted.OrderBy(one => problem.Signature[one].Name))
        {
            model.Values[symbol] = problem.Signature[symbol].Name switch
            {
                "p" => Table.Of([Size], tuple => tuple[0] % 2),
                "q" => Table.Of([Size], tuple => tuple[0] is 0 or Size - 1 ? 0 : 1),
                _ => edges,
            };
        }
        return (problem, model);
    }
}
