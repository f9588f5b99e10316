using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>One step towards an instance, which binds some of a clause's variables.</summary>
/// <param name="Pattern">
/// The atom of a negative literal, to match with true atoms, or a variable, to take each term.
/// </param>
/// <param name="Sort">Of that variable.</param>
/// <param name="Key">The place by which those atoms are looked up.</param>
/// <param name="Binds">The variables that no earlier step has.</param>
/// <param name="Settled">The other literals that become ground.</param>
internal sealed record JoinStep(Term Pattern, int Sort, Key? Key, int[] Binds, Literal[] Settled)
{
    /// <summary>An argument of a pattern that matches every term.</summary>
    public static Term Any => Term.Truth;

    /// <summary>Binds the step's variables anew.</summary>
    public bool Match(TermBank terms, Term item, Term[] bindings)
    {
        foreach (int variable in Binds)
            bindings[variable] = Term.None;
        return Match(terms, Pattern, item, bindings);
    }

    private static bool Match(TermBank terms, Term pattern, Term target, Term[] bindings)
    {
        if (pattern.IsVariable)
        {
            ref Term value = ref bindings[pattern.VariableIndex];
            return (value.IsNone ? value = target : value) == target;
        }
        if (terms.IsGround(pattern) || terms.Head(pattern) != terms.Head(target))
            return pattern == target || pattern == Any;
        ReadOnlySpan<Term> arguments = terms.Arguments(pattern);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (!Match(terms, arguments[i], terms.Argument(target, i), bindings))
                return false;
        }
        return true;
    }
}
