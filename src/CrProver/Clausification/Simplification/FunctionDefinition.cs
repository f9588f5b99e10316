using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification.Simplification;

/// <summary>
/// <code>
///   C[f(ts)]    G | f(Xs) = t
///   ------------------------- rewriting, innermost first, until f is gone
///        C[t[Xs := ts]]
/// </code>
/// The guard G is empty, or else C has its instance already. That undoes the Skolem functions of
/// <c>p(X) =&gt; ?[Y]: (Y = t &amp; ...)</c>, as generated problems often write it.
/// </summary>
/// <param name="Position">Of the equation in the clause.</param>
/// <param name="RightToLeft">Whether it is written <c>t = f(Xs)</c>.</param>
internal sealed record FunctionDefinition(InputClause Clause, int Position, Term Head, Term Body, bool RightToLeft)
{
    /// <summary>A literal read in one direction, if that defines a function.</summary>
    public static FunctionDefinition? Of(
        InputClause clause, int position, bool rightToLeft, Signature signature, TermBank terms)
    {
        Literal equation = clause.Literals[position];
        if (!equation.IsPositive || !terms.IsEquality(equation))
            return null;
        Term head = terms.Argument(equation.Atom, rightToLeft ? 1 : 0);
        Term body = terms.Argument(equation.Atom, rightToLeft ? 0 : 1);
        if (head.IsVariable
            || signature[terms.Head(head)] is not { Kind: SymbolKind.Function, IsFree: true }
            || (clause.Literals.Length == 1 && terms.VariableBound(equation.Atom) != terms.Arity(head))
            || !terms.HasDistinctVariables(head))
        {
            return null;
        }
        var definition = new FunctionDefinition(clause, position, head, body, rightToLeft);
        bool isDefinition = !definition.UsesIn(body, terms).Any()
            && (clause.Literals.Length == 1
                || terms.Subterms(body).All(part => !part.IsVariable || terms.Contains(head, part)))
            && definition.Guard.All(literal => !definition.UsesIn(literal.Atom, terms).Any());
        return isDefinition ? definition : null;
    }

    private Literal[] Guard { get; } = [.. Clause.Literals[..Position], .. Clause.Literals[(Position + 1)..]];

    /// <summary>Whether a clause has the guard for each of its uses of the function.</summary>
    public bool AppliesTo(Literal[] clause, TermBank terms) => Guard.Length == 0 || clause
        .SelectMany(literal => UsesIn(literal.Atom, terms))
        .All(use => UsesIn(use, terms).Count() == 1 && BindingsAt(use, clause, terms) is not null);

    /// <param name="onRewrite">Hears each use, with its arguments unfolded, and its path, in order.</param>
    public Term Unfold(Term atom, TermBank terms, Action<Term, List<int>>? onRewrite = null)
    {
        List<int> path = [];
        return Visit(atom);

        Term Visit(Term term)
        {
            if (term.IsVariable)
                return term;
            var few = default(FewTerms);
            Span<Term> arguments = FewTerms.Take(ref few, terms.Arity(term));
            for (int i = 0; i < arguments.Length; i++)
            {
                path.Add(i);
                arguments[i] = Visit(terms.Argument(term, i));
                path.RemoveAt(path.Count - 1);
            }
            if (terms.Head(term) != terms.Head(Head))
                return terms.Make(terms.Head(term), arguments);
            var bindings = new Term[terms.VariableBound(Head)];
            for (int i = 0; i < arguments.Length; i++)
                bindings[terms.Argument(Head, i).VariableIndex] = arguments[i];
            onRewrite?.Invoke(terms.Make(terms.Head(term), arguments), path);
            return terms.Instantiate(Body, bindings);
        }
    }

    /// <param name="variables">The old clause's variable for each of the new one's.</param>
    public DerivedClause Rewritten(InputClause old, Literal[] literals, Term[] variables) =>
        new(Guard.Length == 0 ? Rule.Rewriting : Rule.Superposition, literals, [old, Clause], (steps, terms) =>
        {
            Term[] renaming = ClauseCleaner.TotalRenaming(variables, terms.VariableBound(old.Literals));
            Literal[] renamed = Array.ConvertAll(old.Literals, literal => terms.Instantiate(literal, renaming));
            List<Premise> premises = [new Premise(steps[0], renaming)];
            for (int target = 0; target < renamed.Length; target++)
            {
                Unfold(renamed[target].Atom, terms, (use, path) => premises.Add(new Premise(
                    steps[1], BindingsAt(use, renamed, terms)!,
                    new Rewrite(Position, RightToLeft, target, [.. path]))));
            }
            return [.. premises];
        });

    private IEnumerable<Term> UsesIn(Term term, TermBank terms) =>
        terms.Subterms(term).Where(part => !part.IsVariable && terms.Head(part) == terms.Head(Head));

    /// <summary>Null unless each literal of the guard matches one of the clause. The first match is final.</summary>
    private Term[]? BindingsAt(Term use, Literal[] clause, TermBank terms)
    {
        var matcher = new Matcher(terms);
        matcher.Match(Head, use);
        bool isGuarded = Array.TrueForAll(Guard, guard => Array.Exists(clause, literal =>
            literal.IsPositive == guard.IsPositive && terms.Head(literal.Atom) == terms.Head(guard.Atom)
            && !UsesIn(literal.Atom, terms).Any() && matcher.Match(guard.Atom, literal.Atom)));
        return isGuarded ? [.. matcher.Bindings[..terms.VariableBound(Clause.Literals)]] : null;
    }
}
