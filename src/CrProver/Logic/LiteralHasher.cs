namespace CrProver.Logic;

/// <summary>
/// Hashes literals by their spelling, so that the result outlasts their terms and is the same in every bank. Variants
/// hash alike, and so do <c>s = t</c> and <c>t = s</c>.
/// </summary>
internal sealed class LiteralHasher(TermBank terms)
{
    // For each variable, 1 more than the number of others that came before it. Those from 31 on keep their own.
    private readonly byte[] numbers = new byte[32];
    private byte count;
    private ulong hash;

    public ulong Of(Literal literal)
    {
        if (!terms.IsEquality(literal))
            return Of(literal, literal.Atom, Term.Truth);
        (Term left, Term right) = terms.Sides(literal.Atom);
        int difference = terms.Size(left) - terms.Size(right);
        return (difference >= 0 ? Of(literal, left, right) : 0) + (difference <= 0 ? Of(literal, right, left) : 0);
    }

    private ulong Of(Literal literal, Term first, Term second)
    {
        Array.Clear(numbers);
        (count, hash) = (0, literal.IsPositive ? 1u : 2u);
        Spell(first);
        Spell(second);
        if (terms.IsEquality(literal) && terms.EquationType(literal.Atom) is { IsNone: false } type)
            Spell(type);
        return hash;
    }

    private void Spell(Term term)
    {
        if (term.IsVariable)
        {
            ref byte number = ref numbers[Math.Min(term.VariableIndex, 31)];
            Mix(-(number == 0 ? number = ++count : number) - (32 * Math.Max(0, term.VariableIndex - 31)));
            return;
        }
        Mix(terms.Head(term).Id);
        foreach (Term argument in terms.Arguments(term))
            Spell(argument);
    }

    private void Mix(int letter) => hash = ulong.RotateLeft((hash + (uint)letter) * 0x9E3779B97F4A7C15, 29);
}
