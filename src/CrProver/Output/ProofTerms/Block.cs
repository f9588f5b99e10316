namespace CrProver.Output.ProofTerms;

/// <summary>A proof that is written from top to bottom. Each row is in scope for those after it.</summary>
internal abstract class Block
{
    /// <param name="head">A name, perhaps with binders and a type.</param>
    public abstract void Have(string head, string value);

    /// <summary>Names what the claim's outermost quantifier or implication gives.</summary>
    public abstract void Intro(string name);

    /// <summary>Starts a term, whose last part is the rest of the block.</summary>
    /// <param name="parentheses">How many the start leaves open.</param>
    public abstract void Open(string start, int parentheses);

    /// <summary>The whole proof.</summary>
    public abstract string Close(string last);

    /// <summary>A value stands after a space, unless it starts a line of its own.</summary>
    protected static string Spaced(string value) => value.StartsWith('\n') ? value : $" {value}";
}
