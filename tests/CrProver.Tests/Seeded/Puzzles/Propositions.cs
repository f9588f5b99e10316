using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Puzzles;

/// <summary>Propositional formulas, whose atoms are any trees that have no connective at their head.</summary>
internal static class Propositions
{
    public static Tree[] Letters(string name, int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Tree($"{name}{i}", Tree.Bool))];

    public static Tree All(IEnumerable<Tree> parts) => parts.DefaultIfEmpty(Tree.True).Aggregate((a, b) => a & b);

    public static Tree Any(IEnumerable<Tree> parts) => parts.DefaultIfEmpty(Tree.False).Aggregate((a, b) => a | b);

    public static Tree Signed(this Dice dice, Tree formula) => dice.OneIn(2) ? formula : !formula;

    public static Tree Clause(this Dice dice, IEnumerable<Tree> atoms) => Any([.. atoms.Select(dice.Signed)]);

    /// <summary>Different ones, or all if there are too few.</summary>
    public static Tree[] Some(this Dice dice, int count, IEnumerable<Tree> atoms) =>
        [.. atoms.OrderBy(_ => dice.Below(1 << 20)).Take(count)];

    /// <summary>It has each of these atoms once, under any connectives.</summary>
    public static Tree Formula(this Dice dice, Tree[] atoms)
    {
        if (atoms is [Tree only])
            return dice.Signed(dice.OneIn(60) ? Tree.True : only);
        int cut = dice.Between(1, atoms.Length - 1);
        string connective = dice.Any("|", "|", "|", "=>", "=>", "&", "<=>", "<~>");
        var joined = new Tree(connective, Tree.Bool, dice.Formula(atoms[..cut]), dice.Formula(atoms[cut..]));
        return dice.OneIn(8) ? !joined : joined;
    }

    /// <summary>With something else in the place of each atom.</summary>
    public static Tree Substitute(this Tree formula, Func<Tree, Tree> meaning) =>
        formula.Head is "~" or "&" or "|" or "=>" or "<=>" or "<~>" or "$true" or "$false"
            ? formula with { Parts = Array.ConvertAll(formula.Parts, part => part.Substitute(meaning)) }
            : meaning(formula);

    /// <summary>A clause with no brackets, as <c>cnf</c> takes it.</summary>
    public static string Flat(this Tree clause) => clause.Head switch
    {
        "|" => $"{clause.Parts[0].Flat()} | {clause.Parts[1].Flat()}",
        "~" => $"~{clause.Parts[0]}",
        _ => $"{clause}",
    };
}
