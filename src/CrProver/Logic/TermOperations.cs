namespace CrProver.Logic;

/// <summary>Walks over terms that need no state of their own.</summary>
internal static class TermOperations
{
    /// <summary>Puts <c>bindings[i]</c> for variable i, all at once. A variable with no binding stays.</summary>
    public static Term Instantiate(this TermBank terms, Term term, ReadOnlySpan<Term> bindings)
    {
        if (term.IsVariable)
        {
            int index = term.VariableIndex;
            return index < bindings.Length && !bindings[index].IsNone ? bindings[index] : term;
        }
        if (terms.IsGround(term))
            return term;
        ReadOnlySpan<Term> old = terms.Arguments(term);
        if (old is [Term left, Term right])
            return terms.Make(terms.Head(term), terms.Instantiate(left, bindings), terms.Instantiate(right, bindings));
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        for (int i = 0; i < old.Length; i++)
            arguments[i] = terms.Instantiate(old[i], bindings);
        return terms.Make(terms.Head(term), arguments);
    }

    public static Literal Instantiate(this TermBank terms, Literal literal, ReadOnlySpan<Term> bindings) =>
        literal.With(terms.Instantiate(literal.Atom, bindings));

    /// <summary>
    /// The instance under bindings for all its variables, if it has been made, else <see cref="Term.None"/>.
    /// </summary>
    public static Term LookupInstance(this TermBank terms, Term term, ReadOnlySpan<Term> bindings)
    {
        if (term.IsVariable)
            return bindings[term.VariableIndex];
        if (terms.IsGround(term))
            return term;
        ReadOnlySpan<Term> old = terms.Arguments(term);
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        for (int i = 0; i < old.Length; i++)
        {
            if ((arguments[i] = terms.LookupInstance(old[i], bindings)).IsNone)
                return Term.None;
        }
        return terms.Lookup(terms.Head(term), arguments);
    }

    /// <summary>Replaces every occurrence of a subterm.</summary>
    public static Term Replace(this TermBank terms, Term term, Term from, Term to)
    {
        if (term == from)
            return to;
        if (terms.Size(term) <= terms.Size(from))
            return term;
        ReadOnlySpan<Term> old = terms.Arguments(term);
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        bool changed = false;
        for (int i = 0; i < old.Length; i++)
            changed |= (arguments[i] = terms.Replace(old[i], from, to)) != old[i];
        return changed ? terms.Make(terms.Head(term), arguments) : term;
    }

    /// <summary>The subterm that a path of argument indexes leads to.</summary>
    public static Term At(this TermBank terms, Term term, ReadOnlySpan<int> path)
    {
        foreach (int index in path)
            term = terms.Arguments(term)[index];
        return term;
    }

    /// <summary>The path to each occurrence of a subterm, from left to right. Not for hot paths.</summary>
    public static IEnumerable<int[]> PathsTo(this TermBank terms, Term term, Term subterm) =>
        term == subterm ? [[]]
        : terms.Size(term) <= terms.Size(subterm) ? []
        : Enumerable.Range(0, terms.Arity(term)).SelectMany(
            i => terms.PathsTo(terms.Argument(term, i), subterm).Select(path => (int[])[i, .. path]));

    public static Term ReplaceAt(this TermBank terms, Term term, ReadOnlySpan<int> path, Term replacement)
    {
        if (path.IsEmpty)
            return replacement;
        Term[] arguments = [.. terms.Arguments(term)];
        arguments[path[0]] = terms.ReplaceAt(arguments[path[0]], path[1..], replacement);
        return terms.Make(terms.Head(term), arguments);
    }

    public static bool Contains(this TermBank terms, Term term, Term subterm)
    {
        if (term == subterm)
            return true;
        if (terms.Size(term) <= terms.Size(subterm) || (terms.VariableMask(subterm) & ~terms.VariableMask(term)) != 0)
            return false;
        foreach (Term argument in terms.Arguments(term))
        {
            if (terms.Contains(argument, subterm))
                return true;
        }
        return false;
    }

    /// <summary>Every occurrence of a subterm, the term itself first. Not for hot paths.</summary>
    public static IEnumerable<Term> Subterms(this TermBank terms, Term term)
    {
        var pending = new Stack<Term>();
        pending.Push(term);
        while (pending.TryPop(out Term next))
        {
            yield return next;
            for (int i = next.IsVariable ? -1 : terms.Arity(next) - 1; i >= 0; i--)
                pending.Push(terms.Argument(next, i));
        }
    }

    /// <summary>One more than the highest index of a variable, or 0 if there is none.</summary>
    public static int VariableBound(this TermBank terms, Term term)
    {
        if (term.IsVariable)
            return term.VariableIndex + 1;
        int bound = 32 - (int)uint.LeadingZeroCount(terms.VariableMask(term));
        if (bound == 32)
        {
            foreach (Term argument in terms.Arguments(term))
                bound = Math.Max(bound, terms.VariableBound(argument));
        }
        return bound;
    }

    public static int VariableBound(this TermBank terms, ReadOnlySpan<Literal> literals)
    {
        int bound = 0;
        foreach (Literal literal in literals)
            bound = Math.Max(bound, terms.VariableBound(literal.Atom));
        return bound;
    }

    /// <summary>An equation with its sides exchanged.</summary>
    public static Term Flip(this TermBank terms, Term equation) =>
        terms.WithSides(equation, terms.Argument(equation, 1), terms.Argument(equation, 0));

    /// <param name="type">Of the two sides. It is <see cref="Term.None"/> in an untyped problem.</param>
    public static Term Equation(this TermBank terms, Term left, Term right, Term type) =>
        type.IsNone ? terms.Make(Symbol.Equality, left, right) : terms.Make(Symbol.Equality, left, right, type);

    public static Term EquationType(this TermBank terms, Term equation) =>
        terms.Arity(equation) == 2 ? Term.None : terms.Argument(equation, 2);

    /// <summary>Another equation of the same type.</summary>
    public static Term WithSides(this TermBank terms, Term equation, Term left, Term right) =>
        terms.Equation(left, right, terms.EquationType(equation));

    /// <summary>One of <c>s = t</c> and <c>t = s</c>, the same for both. Other literals stay as they are.</summary>
    public static Literal Canonical(this TermBank terms, Literal literal) =>
        terms.IsEquality(literal) && terms.Argument(literal.Atom, 0).Handle < terms.Argument(literal.Atom, 1).Handle
            ? literal.With(terms.Flip(literal.Atom))
            : literal;

    /// <summary>Whether the literal is <c>$true</c> or <c>t = t</c>.</summary>
    public static bool IsTriviallyTrue(this TermBank terms, Literal literal) =>
        literal == Literal.True || (literal.IsPositive && terms.IsEquality(literal)
            && terms.Argument(literal.Atom, 0) == terms.Argument(literal.Atom, 1));
}
