using CrProver.Logic;

namespace CrProver.Indexing;

/// <summary>
/// Maps each literal of a pattern clause to a different literal of a target. If all signs agree, the pattern subsumes
/// the target. If just one differs, the pattern resolves that literal away.
/// </summary>
internal sealed class Subsumption(TermBank terms, Budget budget)
{
    /// <summary>The problem is NP-complete. Giving up only keeps a redundant clause.</summary>
    private const int MaxSteps = 3000;

    private readonly Matcher matcher = new(terms);
    private bool[] taken = new bool[16];
    private int steps;

    /// <summary>After a success: the target's literal whose sign differs, or -1.</summary>
    public int Resolved { get; private set; }

    /// <summary>After a success: the values of the pattern's variables.</summary>
    public ReadOnlySpan<Term> Bindings => matcher.Bindings;

    /// <summary>The literals in the order that fails soonest: the most specific first.</summary>
    public static Literal[] AsPattern(TermBank terms, Literal[] literals)
    {
        if (literals.Length < 2)
            return literals;
        Literal[] pattern = [.. literals];
        Span<long> keys = literals.Length <= 64 ? stackalloc long[literals.Length] : new long[literals.Length];
        for (int i = 0; i < pattern.Length; i++)
        {
            Term atom = pattern[i].Atom;
            long specificity = (2L * terms.Size(atom)) - uint.PopCount(terms.VariableMask(atom));
            keys[i] = (-(specificity - (terms.IsEquality(pattern[i]) ? 2 : 0)) << 32) + i;
        }
        keys.Sort(pattern.AsSpan());
        return pattern;
    }

    public bool Maps(ReadOnlySpan<Literal> pattern, ReadOnlySpan<Literal> target, bool mayResolve = true)
    {
        if (target.Length > taken.Length)
            taken = new bool[2 * target.Length];
        matcher.Undo();
        (Resolved, steps) = (-1, 0);
        bool maps = HasPartners(pattern, target, mayResolve) && Extend(pattern, target, mayResolve);
        budget.Charge(3 + steps);
        return maps;
    }

    /// <summary>
    /// Looks at predicates alone. A literal with only dual partners is the one that must be resolved.
    /// </summary>
    private bool HasPartners(ReadOnlySpan<Literal> pattern, ReadOnlySpan<Literal> target, bool mayResolve)
    {
        if ((long)pattern.Length * target.Length > 16 * MaxSteps)
            return false;
        bool resolves = false;
        foreach (Literal literal in pattern)
        {
            steps++;
            (bool same, bool dual) = (false, false);
            for (int i = 0; i < target.Length && !same; i++)
            {
                if (terms.Head(literal.Atom) == terms.Head(target[i].Atom))
                    (same, dual) = (literal.IsPositive == target[i].IsPositive, true);
            }
            if (!same && (!dual || resolves || !mayResolve))
                return false;
            resolves |= !same;
        }
        return true;
    }

    private bool Extend(ReadOnlySpan<Literal> pattern, ReadOnlySpan<Literal> target, bool mayResolve)
    {
        if (pattern.IsEmpty)
            return true;
        Literal literal = pattern[0];
        Symbol predicate = terms.Head(literal.Atom);
        int mark = matcher.Mark;
        for (int i = 0; i < target.Length; i++)
        {
            bool resolves = literal.IsPositive != target[i].IsPositive;
            if (taken[i] || (resolves && !mayResolve) || terms.Head(target[i].Atom) != predicate)
                continue;
            for (int way = predicate == Symbol.Equality ? 1 : 0; way >= 0; way--)
            {
                if (++steps > MaxSteps)
                    return false;
                if (!matcher.Match(literal.Atom, target[i].Atom, flipped: way == 1))
                    continue;
                taken[i] = true;
                bool extends = Extend(pattern[1..], target, mayResolve && !resolves);
                taken[i] = false;
                if (extends)
                {
                    Resolved = resolves ? i : Resolved;
                    return true;
                }
                matcher.Undo(mark);
            }
        }
        return false;
    }
}
