using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>The rules that tie a refutation to its problem.</summary>
/// <param name="mayChooseGoal">Whether the refutation shows no status, but only the answer to one question.</param>
internal sealed class InputRules(ProblemFile problem, Reader reader, bool mayChooseGoal)
{
    private readonly ExprBank bank = reader.Bank;

    // Names may repeat, so the statements of a cited name are parsed once and filed by their shapes.
    private readonly Dictionary<string, ILookup<int?, InputStatement>> byShape = [];
    private IReadOnlyList<InputStatement>? goals = mayChooseGoal ? null : problem.Conjectures;

    /// <summary>The statements that the refutation has negated.</summary>
    public IReadOnlyList<InputStatement> Goals => goals ?? [];

    /// <summary>A leaf is a statement of the problem, but for the names of its variables.</summary>
    public void Leaf(Step leaf, string name, bool isConjecture)
    {
        IEnumerable<InputStatement> named = problem.Named(name);
        InputStatement first =
            named.FirstOrDefault() ?? throw new Rejection($"the problem has no formula named {name}");
        if (!isConjecture && !first.IsConjecture && bank.Signature is null && leaf.Content.Clause is { } clause
            && reader.Of(first).Clause is { } stated && Sameness.Holds(clause, stated))
        {
            return;
        }
        if (!isConjecture && leaf.Content.Distinct is { } constants && named.Any(each => Lists(each, constants)))
            return;
        Expr matrix = leaf.Content.Matrix(bank);
        if (named.Skip(1).Any())
            named = ByShape(name)[matrix.Shape].Concat(matrix.Kind == Kind.And ? ByShape(name)[null] : []);
        InputStatement[] same = [.. named.Where(each => Sameness.Holds(matrix, reader.Of(each).Matrix(bank)))];
        if (same.Length == 0)
            throw new Rejection($"it differs from the problem's {name}");
        same = Array.FindAll(same, statement => statement.IsConjecture == isConjecture);
        if (same.Length == 0)
            throw new Rejection($"in the problem, {name} is {(isConjecture ? "not " : "")}a conjecture");
        leaf.Conjectures = isConjecture ? same : [];
    }

    //  C1  ...  Cn
    // ------------- a conjecture again
    // C1 & ... & Cn
    public void Conjoin(Step step, Step[] parents)
    {
        Require(Sameness.Holds(step.Formula, Conjunction(parents)), "it is not the conjunction of its parents");
        step.Conjectures = [.. parents.SelectMany(parent => parent.Conjectures).Distinct()];
    }

    //   C1  ...  Cn
    // ----------------- where these are all the conjectures
    // ~ (C1 & ... & Cn)
    public void NegateConjecture(Expr conclusion, Step[] parents)
    {
        IEnumerable<InputStatement> negated = parents.SelectMany(parent => parent.Conjectures);
        goals ??= [.. negated];
        Require(!negated.Except(goals).Any(), "a refutation has one goal, and an earlier step negates another");
        if (goals.Except(negated).FirstOrDefault() is { } missing)
            throw new Rejection($"all conjectures must be negated together, but {missing.Name} is left out");
        Require(
            Sameness.Holds(conclusion, bank.Make(Kind.Not, Conjunction(parents))),
            "it is not the negated conjunction of the conjectures");
    }

    private bool Lists(InputStatement statement, Expr[] constants) => !statement.IsConjecture
        && reader.Of(statement).Distinct is { } own && Sameness.Holds(bank.List(constants), bank.List(own));

    /// <summary>A whole <c>$distinct</c> has none, so that only a conjunction makes it spell out its pairs.</summary>
    private ILookup<int?, InputStatement> ByShape(string name) =>
        byShape.TryGetValue(name, out ILookup<int?, InputStatement>? known)
            ? known
            : byShape[name] = problem.Named(name).ToLookup(
                statement => reader.Of(statement) is { Distinct: null } said ? said.Matrix(bank).Shape : (int?)null);

    private Expr Conjunction(Step[] parents) =>
        bank.Join(Kind.And, Array.ConvertAll(parents, parent => parent.Content.Closure(bank)));
}
