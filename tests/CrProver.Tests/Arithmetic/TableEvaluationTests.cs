using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;
using CrProver.Tests.Checker;
using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Support;

namespace CrProver.Tests.Arithmetic;

/// <summary>Made-up tables are a model of a formula or of its negation, and cvc5 can tell of which.</summary>
public class TableEvaluationTests : Desk
{
    private const string Item = "s";
    private const int Items = 3;

    [Needs("cvc5")]
    public void Neither_evaluator_takes_false_tables_for_a_model_and_the_checker_accepts_what_the_prover_does()
    {
        using var cvc5 = new Cvc5();
        (int accepted, int rejected) = (0, 0);
        foreach (int seed in Enumerable.Range(0, 400))
        {
            var family = new Family("tables", 1, Features.FirstOrder, Tree.Int, Tree.Rat, Item);
            var random = new Random(seed);
            Tree formula = Quantified(new RandomTrees(new Dice(seed), family));
            string text = $"tff(n,type,n: $int). {new SeededProblem(family, [formula])}";
            Problem problem = ProblemReader.ReadText(text);
            NumericModel model = MadeUp(problem, random);
            if (cvc5.IsSatisfiable(new SeededProblem(family, [Unfolded(formula, model)])) is not { } isTrue)
                continue;

            var printed = new StringWriter();
            new NumericModelWriter(model).Write(printed);
            bool byProver = Assessment.Of(model, problem, default).IsModel;
            bool byChecker = Check(text, Framed("Model", $"{printed}")).Holds;
            (byProver && !byChecker, byChecker && !isTrue).Should().Be((false, false), "of {0}{1}", text, printed);
            (accepted, rejected) = (accepted + (byProver ? 1 : 0), rejected + (isTrue ? 0 : 1));
        }
        Math.Min(accepted, rejected).Should().BeGreaterThan(100);
    }

    private static Tree Quantified(RandomTrees trees) => Enumerable.Repeat(3, int.MaxValue).Select(trees.Formula)
        .First(each => each.Subtrees.Any(tree => tree.IsQuantifier)
            && !each.Subtrees.Any(tree => tree.Divides || tree.Symbol is { IsDistinctObject: true }));

    private static NumericModel MadeUp(Problem problem, Random random)
    {
        Signature signature = problem.Signature;
        signature.TryFind(Item, out Symbol item);
        var domains = new FiniteModel(signature, problem.Terms, new() { [problem.Terms.Make(item)] = Items });
        var values = new ValueSpace(domains);
        var model = new NumericModel(values)
        {
            Witnesses = Enumerable.Range(0, random.Next(2))
                .ToLookup(_ => ("X0", signature.Numbers.Int), _ => Any(signature.Numbers.Int)),
        };
        foreach (Symbol symbol in signature.Uninterpreted.Where(each =>
            signature[each] is { Operation: Operation.None, IsIntroduced: false }))
        {
            SymbolType type = signature[symbol].Type;
            SymbolDefinition table = values.Define(values.KeyOf(symbol, []), Body.Of(Any(type.Result)));
            for (int i = 0; i < 4 && type.Parameters.Length > 0; i++)
                table.Rows[Array.ConvertAll(type.Parameters, Any)] = Any(type.Result);
            model.Add(table);
        }
        return model;

        Term Any(Term type) => signature.Numbers.IsNumeric(type)
            ? values.Number(Rational.Of(random.Next(-3, 4), type == signature.Numbers.Int ? 1 : 2), type)
            : type != signature.Types.Boolean ? values.Nth(type, random.Next(Items))
            : random.Next(2) == 0 ? Term.None
            : Term.Truth;
    }

    /// <summary>With each table written out in place of its symbol, and -1, 0 and 1 for the items.</summary>
    private static Tree Unfolded(Tree tree, NumericModel model)
    {
        Tree[] parts = Array.ConvertAll(tree.Parts, part => Unfolded(part, model));
        string type = tree.Type == Item ? Tree.Int : tree.Type;
        if (tree.IsQuantifier && tree.Parts[0].Type == Item)
            parts[1] = new Tree(tree.Head == "!" ? "=>" : "&", Tree.Bool, SeededProblem.Within(parts[0], 1), parts[1]);
        if (tree.Symbol is null)
            return tree with { Type = type, Parts = parts };

        model.Signature.TryFind(tree.Head, out Symbol symbol);
        SymbolDefinition table = model.Definitions[model.Values.KeyOf(symbol, [])];
        Tree Matches(Term[] row) => row
            .Select((value, i) => new Tree("=", Tree.Bool, parts[i], Written(value, tree.Parts[i].Type, model)))
            .Aggregate((a, b) => new Tree("&", Tree.Bool, a, b));
        Term otherwise = table.Otherwise is Body.OfTerm(Term term) ? term
            : table.Otherwise == Body.Of(Term.Truth) ? Term.Truth
            : Term.None;
        return table.Rows.Aggregate(
            Written(otherwise, tree.Type, model),
            (rest, row) => new Tree("$ite", type, Matches(row.Key), Written(row.Value, tree.Type, model), rest));
    }

    private static Tree Written(Term value, string type, NumericModel model) => type switch
    {
        Tree.Bool => new Tree("=", Tree.Bool, Number(value.IsNone ? 0 : 1, Tree.Int), Number(1, Tree.Int)),
        Item => Number(
            Array.IndexOf(model.Values.Elements(model.Values.Domains.Sizes.GetAt(0).Key), value) - 1, Tree.Int),
        _ => Number(model.Signature[model.Terms.Head(value)].Value, type),
    };

    private static Tree Number(Rational value, string type) =>
        Tree.Number(new Fraction(value.Numerator, value.Denominator), type);
}
