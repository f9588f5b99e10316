using System.Collections;
using System.Collections.Concurrent;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Oracles;

/// <summary>Evaluates formulas in all rows at once. In a row, the bits of its number are the atoms' values.</summary>
internal sealed class TruthTable(Tree[] atoms)
{
    private static readonly ConcurrentDictionary<(int Rows, int Bit), BitArray> Columns = [];

    private readonly string[] names = Array.ConvertAll(atoms, atom => $"{atom}");

    public int Rows => 1 << atoms.Length;

    public BitArray Of(Tree formula)
    {
        BitArray Part(int i) => Of(formula.Parts[i]);
        return formula.Head switch
        {
            "$true" or "$false" => new BitArray(Rows, formula.Head == "$true"),
            "~" => Part(0).Not(),
            "&" => Part(0).And(Part(1)),
            "|" => Part(0).Or(Part(1)),
            "=>" => Part(0).Not().Or(Part(1)),
            "<~>" => Part(0).Xor(Part(1)),
            "<=>" => Part(0).Xor(Part(1)).Not(),
            _ => new BitArray(Columns.GetOrAdd((Rows, Array.IndexOf(names, $"{formula}")), Column)),
        };
    }

    private static BitArray Column((int Rows, int Bit) column) =>
        new(Enumerable.Range(0, column.Rows).Select(row => ((row >> column.Bit) & 1) == 1).ToArray());
}
