using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification.Simplification;

/// <summary>
/// <code>
///   C[f(ts)]    f(Xs) = t
///   --------------------- rewriting, innermost first, until f is gone
///      C[t[Xs := ts]]
/// </code>
/// </summary>
/// <param name="RightToLeft">Whether the unit is written <c>t = f(Xs)</c>.</param>
internal sealed record FunctionDefinition(InputClause Unit, Term Head, Term Body, bool RightToLeft)
{
    /// <summary>The unit read in one direction, if that defines a function.</summary>
    public static FunctionDefinition? Of(InputClause unit, bool rightToLeft, Signature signature, TermBank terms)
    {
        if (unit.Literals is not [{ IsPositive: true } equation] || !terms.IsEquality(equation))
            return null;
        Term head = terms.Argument(equation.Atom, rightToLeft ? 1 : 0);
        Term body = terms.Argument(equation.Atom, rightToLeft ? 0 : 1);
        if (head.IsVariable
            || signature[terms.Head(head)] is not { Kind: SymbolKind.Function, Operation: Operation.None }
            || terms.VariableBound(equation.Atom) != terms.Arity(head))
        {
            return null;
        }
        bool isDefinition = terms.HasDistinctVariables(head)
            && terms.Subterms(body).All(subterm => subterm.IsVariable || terms.Head(subterm) != terms.Head(head));
        return isDefinition ? new FunctionDefinition(unit, head, body, rightToLeft) : null;
    }

    /// <param name="onRewrite">Hears the bindings and the path of each rewrite, in order.</param>
    public Term Unfold(Term atom, TermBank terms, Action<Term[], List<int>>? onRewrite = null)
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
            var bindings = new Term[arguments.Length];
            for (int i = 0; i < bindings.Length; i++)
                bindings[terms.Argument(Head, i).VariableIndex] = arguments[i];
            onRewrite?.Invoke(bindings, path);
            return terms.Instantiate(Body, bindings);
        }
    }

    /// <param name="variables">The old clause's variable for each of the new one's.</param>
    public DerivedClause Rewritten(InputClause old, Literal[] literals, Term[] variables) =>
        new(Rule.Rewriting, literals, [old, Unit], (steps, terms) =>
        {
            Term[] renaming = ClauseCleaner.TotalRenaming(variables, terms.VariableBound(old.Literals));
            List<Premise> premises = [new Premise(steps[0], renaming)];
            for (int target = 0; target < old.Literals.Length; target++)
            {
                Unfold(terms.Instantiate(old.Literals[target].Atom, renaming), terms, (bindings, path) =>
                    premises.Add(new Premise(steps[1], bindings, new Rewrite(0, RightToLeft, target, [.. path]))));
            }
            return [.. premises];
        });
}
