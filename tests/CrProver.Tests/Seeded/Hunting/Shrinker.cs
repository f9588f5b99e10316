using CrProver.Api;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Hunting;

/// <summary>Takes from a finding's settings, formulas and terms for as long as its symptom stays.</summary>
internal static class Shrinker
{
    public static Finding Shrink(Finding finding, Jury jury) => Shrink(
        finding,
        found => Smaller(found.Trial),
        trial => IsWellFormed(trial.Problem)
            ? Array.Find(jury.Judge(trial).Findings, found => found.Symptom == finding.Symptom)
            : null);

    /// <param name="retry">Null if a trial does not show the symptom.</param>
    public static TFinding Shrink<TFinding, TTrial>(
        TFinding finding, Func<TFinding, IEnumerable<TTrial>> trials, Func<TTrial, TFinding?> retry)
        where TFinding : class
    {
        // It goes on from the same place after a success, and round again until a whole pass has none.
        for (int place = 0, failures = 0; trials(finding).ToArray() is var all && failures < all.Length;)
        {
            TFinding? smaller = null;
            for (; smaller is null && failures < all.Length; failures++, place++)
                smaller = retry(all[place %= all.Length]);
            if (smaller is not null)
                (finding, failures, place) = (smaller, 0, place - 1);
        }
        return finding;
    }

    public static IEnumerable<T[]> Without<T>(T[] items) =>
        items.Select((_, i) => (T[])[.. items[..i], .. items[(i + 1)..]]);

    public static IEnumerable<T[]> Changed<T>(T[] items, Func<T, IEnumerable<T>> changes) =>
        items.SelectMany((item, i) =>
            changes(item).Select(change => (T[])[.. items[..i], change, .. items[(i + 1)..]]));

    /// <summary>A part may have left the scope of its variables.</summary>
    private static bool IsWellFormed(SeededProblem problem)
    {
        try
        {
            return Problem.Parse($"{problem}").Statements.Count > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static IEnumerable<Trial> Smaller(Trial trial)
    {
        SeededProblem problem = trial.Problem;
        ILookup<string, Tree> leaves = problem.Symbols
            .Where(symbol => symbol is { Parameters: [], IsPolymorphic: false })
            .Select(constant => constant.Of()).ToLookup(constant => constant.Type);
        IEnumerable<Tree> SmallerTrees(Tree tree) => Smaller(tree, leaves);
        Trial WithAxioms(Tree[] axioms) => trial with { Problem = problem with { Axioms = axioms } };
        Trial WithGoals(Tree[] goals) => trial with { Problem = problem with { Goals = goals } };
        return
        [
            .. Without(problem.Axioms).Select(WithAxioms),
            .. Without(problem.Goals).Select(WithGoals),
            .. Changed(trial.Setups, setup => setup.Simpler).Select(setups => trial with { Setups = setups }),
            .. Changed(problem.Axioms, SmallerTrees).Select(WithAxioms),
            .. Changed(problem.Goals, SmallerTrees).Select(WithGoals),
        ];
    }

    /// <summary>Each tree that has one subtree replaced by a part of it, or by a constant.</summary>
    private static IEnumerable<Tree> Smaller(Tree tree, ILookup<string, Tree> leaves) => tree.Parts.Length == 0 ? [] :
    [
        .. tree.Parts.Skip(tree.IsQuantifier || tree.Head == "$let" ? 1 : 0).Where(part => part.Type == tree.Type),
        .. Tree.IsNumeric(tree.Type) ? [Tree.Number(1, tree.Type)] : leaves[tree.Type].Take(1),
        .. Changed(tree.Parts, part => Smaller(part, leaves)).Select(parts => tree with { Parts = parts }),
    ];
}
