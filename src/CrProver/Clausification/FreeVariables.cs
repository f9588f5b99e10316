using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// Finds the free variables of subformulas, in which no variable is both free and bound. A type variable
/// is also free where it is in the type of a bound one.
/// </summary>
internal sealed class FreeVariables(TermBank terms)
{
    private readonly List<Term> found = [];
    private int[] lastSearch = new int[64];
    private int search;

    /// <summary>In the order in which they first occur once the bindings are applied.</summary>
    /// <param name="atMost">How many there can be: the search stops at so many.</param>
    public Term[] Of(Formula formula, ReadOnlySpan<Term> bindings = default, int atMost = int.MaxValue)
    {
        search++;
        found.Clear();
        Visit(formula, bindings, atMost);
        return [.. found];
    }

    private void Visit(Formula formula, ReadOnlySpan<Term> bindings, int atMost)
    {
        if (formula.Connective == Connective.Atom)
            Visit(formula.Literal.Atom, bindings);
        foreach (Term bound in formula.Variables)
            Mark(bound);
        foreach (Term type in formula.Types)
            Visit(type, bindings);
        for (int i = 0; i < formula.Operands.Length && found.Count < atMost; i++)
            Visit(formula.Operands[i], bindings, atMost);
    }

    private void Visit(Term term, ReadOnlySpan<Term> bindings)
    {
        if (!term.IsVariable)
        {
            foreach (Term argument in terms.IsGround(term) ? [] : terms.Arguments(term))
                Visit(argument, bindings);
        }
        else if (Mark(term))
        {
            Term value = terms.Instantiate(term, bindings);
            if (value == term)
                found.Add(term);
            else
                Visit(value, bindings);
        }
    }

    /// <summary>True the first time in a search.</summary>
    private bool Mark(Term variable)
    {
        int index = variable.VariableIndex;
        if (index >= lastSearch.Length)
            Array.Resize(ref lastSearch, 2 * index);
        bool isNew = lastSearch[index] != search;
        lastSearch[index] = search;
        return isNew;
    }
}
