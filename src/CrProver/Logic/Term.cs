namespace CrProver.Logic;

/// <summary>
/// A variable, or a term or atom of a <see cref="TermBank"/>. Terms are hash-consed: equal terms are equal handles.
/// </summary>
internal readonly record struct Term(int Handle)
{
    /// <summary>No term: what an unbound variable is bound to.</summary>
    public static Term None => default;

    /// <summary>The atom <c>$true</c>, the first term of every bank.</summary>
    public static Term Truth => new(1);

    public bool IsNone => Handle == 0;

    public bool IsVariable => Handle < 0;

    public int VariableIndex => ~Handle;

    public static Term Variable(int index) => new(~index);

    public static Term[] Variables(int count, int first = 0) => [.. Enumerable.Range(first, count).Select(Variable)];
}
