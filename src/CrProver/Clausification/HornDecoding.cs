using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// <code>
///   if(X,X,Y,Z) = Y    C | if(s,t,u,v) = w        pair(s1,s2) != pair(t1,t2)
///   --------------------------------------        --------------------------
///             C | s != t | u = w                     s1 != t1 | s2 != t2
/// </code>
/// Undoes Claessen and Smallbone's encoding of Horn clauses as unit equations. A search can then select conditions and
/// subsume, where completion would have to guess. The clauses follow from the equations but may say less, so only
/// their refutation counts.
/// </summary>
internal sealed class HornDecoding
{
    private readonly TermBank terms;
    private readonly SymbolCensus census;
    private readonly Dictionary<Symbol, Selector> selectors;

    private HornDecoding(ClauseForm form, Dictionary<Symbol, Selector> selectors) =>
        (terms, census, this.selectors) = (form.Terms, new(form.Signature, form.Terms, form.Clauses), selectors);

    /// <summary>The very form, unless it is untyped and encodes some clause.</summary>
    public static ClauseForm Run(ClauseForm form)
    {
        Dictionary<Symbol, Selector> selectors = [];
        foreach (InputClause clause in form is { Question: null, Signature.IsTyped: false } ? form.Clauses : [])
        {
            if (Selector.Of(form.Terms, clause) is { } selector)
                selectors.TryAdd(form.Terms.Head(selector.Pattern), selector);
        }
        if (selectors.Count == 0)
            return form;
        ClauseForm copy = form with { Signature = new(form.Signature), Terms = new(form.Terms), IsPartial = true };
        var decoding = new HornDecoding(copy, selectors);
        InputClause[] others = [.. form.Clauses.Except(selectors.Values.Select(selector => selector.Law))];
        InputClause[] decoded = Array.ConvertAll(others, decoding.Decode);
        if (decoded.SequenceEqual(others))
            return form;
        var left = new SymbolCensus(copy.Signature, copy.Terms, decoded);
        IEnumerable<InputClause> laws =
            selectors.Where(each => left.Occurrences(each.Key) > 0).Select(each => each.Value.Law);
        return copy with { Clauses = new TruthFunctions(copy.Signature, copy.Terms).Replace([.. laws, .. decoded]) };
    }

    private InputClause Decode(InputClause unit)
    {
        if (unit.Literals is not [Literal literal] || !terms.IsEquality(literal))
            return unit;
        InputClause decoded = literal.IsPositive ? Unwrap(Unwrap(unit, side: 0), side: 1) : Untuple(unit);
        if (decoded == unit || new ClauseCleaner(terms).Clean(decoded.Literals, out Term[] variables) is not { } clean)
            return unit;
        Term[] renaming = ClauseCleaner.TotalRenaming(variables, terms.VariableBound(decoded.Literals));
        return new DerivedClause(Rule.Instantiation, clean, [decoded], (steps, _) => [new Premise(steps[0], renaming)]);
    }

    /// <summary>Takes the conditions out of one side of the first literal.</summary>
    private InputClause Unwrap(InputClause clause, int side)
    {
        while (terms.Argument(clause.Literals[0].Atom, side) is { IsVariable: false } term
            && selectors.TryGetValue(terms.Head(term), out Selector? selector))
        {
            InputClause tested = AssumeEqual(clause, [side, 0], terms.Argument(term, 1));
            var matcher = new Matcher(terms);
            matcher.Match(selector.Pattern, terms.Argument(tested.Literals[0].Atom, side));
            Term[] bindings = [.. matcher.Bindings[..3]];
            clause = new DerivedClause(
                Rule.Rewriting, With(tested, [side], terms.Argument(term, 2)), [tested, selector.Law], (steps, _) =>
                    [new(steps[0], []), new(steps[1], bindings, new Rewrite(0, selector.IsFlipped, 0, [side]))]);
        }
        return clause;
    }

    /// <summary>A tuple is a function that occurs nowhere else.</summary>
    private InputClause Untuple(InputClause clause)
    {
        (Term left, Term right) = terms.Sides(clause.Literals[0].Atom);
        if (left.IsVariable || right.IsVariable || terms.Head(left) != terms.Head(right)
            || census.Occurrences(terms.Head(left)) > 2)
        {
            return clause;
        }
        for (int i = 0; i < terms.Arity(left); i++)
            clause = AssumeEqual(clause, [0, i], terms.Argument(right, i));
        return clause;
    }

    /// <summary>Replaces a subterm of the first literal, under the condition that it equals its replacement.</summary>
    private InputClause AssumeEqual(InputClause clause, int[] path, Term replacement)
    {
        Term old = terms.At(clause.Literals[0].Atom, path);
        if (old == replacement)
            return clause;
        var equal = new Literal(terms.Equation(old, replacement, Term.None), positive: true);
        return new DerivedClause(
            Rule.Superposition, [.. With(clause, path, replacement), equal.Dual], [clause], (steps, _) =>
            [
                new(steps[0], []),
                new(new ClauseStep(Rule.Tautology, [equal, equal.Dual]), [], new(0, RightToLeft: false, 0, path)),
            ]);
    }

    private Literal[] With(InputClause clause, int[] path, Term replacement) =>
    [
        clause.Literals[0].With(terms.ReplaceAt(clause.Literals[0].Atom, path, replacement)),
        .. clause.Literals[1..],
    ];

    /// <summary>A law <c>if(X,X,Y,Z) = Y</c>, whatever its function is called.</summary>
    private sealed record Selector(InputClause Law, Term Pattern, bool IsFlipped)
    {
        public static Selector? Of(TermBank terms, InputClause clause)
        {
            if (clause.Literals is not [{ IsPositive: true } unit] || !terms.IsEquality(unit))
                return null;
            (Term left, Term right) = terms.Sides(unit.Atom);
            (Term pattern, Term value) = left.IsVariable ? (right, left) : (left, right);
            return terms.Depth(pattern) == 1 && terms.VariableMask(pattern) == 0b111
                && terms.Arguments(pattern) is [Term x, Term y, Term chosen, _] && x == y && chosen == value
                ? new Selector(clause, pattern, left.IsVariable)
                : null;
        }
    }
}
