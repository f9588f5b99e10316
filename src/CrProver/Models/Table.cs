namespace CrProver.Models;

/// <summary>
/// The values of a function, or of a predicate as 0 and 1. Each argument tells apart only the elements below its
/// extent, and takes all others for the last of those. So a table stays small where a sort is small.
/// </summary>
internal sealed class Table(int[] extents, int[] cells) : Interpretation
{
    public int[] Extents { get; } = extents;

    /// <summary>In the order of <see cref="Tuples.Next"/>.</summary>
    public int[] Cells { get; } = cells;

    public int MaxValue { get; } = cells.Max();

    public int this[ReadOnlySpan<int> arguments]
    {
        get
        {
            int index = 0;
            for (int i = 0; i < arguments.Length; i++)
                index = (index * Extents[i]) + Math.Min(arguments[i], Extents[i] - 1);
            return Cells[index];
        }
    }

    public static Table Constant(int arity, int value) => new(Tuples.Cube(arity, 1), [value]);

    public static Table Of(int[] extents, Func<int[], int> valueAt)
    {
        int[] cells = new int[(int)Tuples.Count(extents)];
        int[] tuple = new int[extents.Length];
        for (int i = 0; i < cells.Length; i++, Tuples.Next(tuple, extents))
            cells[i] = valueAt(tuple);
        return new Table(extents, cells);
    }
}
