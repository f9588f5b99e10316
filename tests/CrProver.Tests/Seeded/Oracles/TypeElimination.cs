using System.Collections;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Seeded.Puzzles;

namespace CrProver.Tests.Seeded.Oracles;

/// <summary>
/// Pratt's decision procedure for modal logics. A type gives a value to each letter and each box. Those that deny a box
/// and have no successor that denies its body are dropped, until the rest are the worlds of a model.
/// </summary>
internal static class TypeElimination
{
    public static bool IsSatisfiable(Modality[] modalities, Tree[] local, Tree[] global)
    {
        Tree Boxed(Tree formula) => formula.Substitute(atom =>
            atom.Parts is not [Tree body] ? atom
            : Array.Find(modalities, modality => modality.Diamond == atom.Head) is { } dual
                ? !new Tree(dual.Box, Tree.Bool, !Boxed(body))
                : atom.With(0, Boxed(body)));
        (Tree here, Tree everywhere) = (Boxed(Propositions.All(local)), Boxed(Propositions.All(global)));
        Tree[] atoms =
        [
            .. (here & everywhere).Subtrees.Where(tree => char.IsLetter(tree.Head[0])).DistinctBy(atom => $"{atom}"),
        ];
        var table = new TruthTable(atoms);

        // For each type, the boxes whose bodies are true in it.
        int[] bodies = new int[table.Rows];
        foreach ((int bit, Tree box) in atoms.Index().Where(atom => atom.Item.Parts.Length > 0))
        {
            BitArray body = table.Of(box.Parts[0]);
            for (int type = 0; type < bodies.Length; type++)
                bodies[type] |= body[type] ? 1 << bit : 0;
        }

        BitArray allowed = table.Of(everywhere), wanted = table.Of(here);
        List<int> types = [.. Enumerable.Range(0, table.Rows).Where(type => allowed[type])];
        int BoxesOf(Modality modality) => atoms.Index().Sum(atom => modality.Heads(atom.Item) ? 1 << atom.Index : 0);
        for (int dropped = 1; dropped > 0;)
            dropped = modalities.Sum(modality => Drop(types, modality, BoxesOf(modality), bodies));
        return types.Exists(type => wanted[type]);
    }

    private static int Drop(List<int> types, Modality modality, int boxes, int[] bodies)
    {
        // For each set of true boxes, the bodies that are false in some type that those boxes allow as a successor.
        int[] deniable = new int[bodies.Length];
        foreach (int type in types)
            deniable[boxes & bodies[type] & (modality.IsTransitive ? type : boxes)] |= ~bodies[type];
        for (int bit = 1; bit < deniable.Length; bit *= 2)
        {
            for (int set = 0; set < deniable.Length; set++)
                deniable[set] |= deniable[set | bit];
        }
        return types.RemoveAll(type => (boxes & ~type & ~deniable[boxes & type]) != 0
            || (modality.IsReflexive && (boxes & type & ~bodies[type]) != 0));
    }
}
