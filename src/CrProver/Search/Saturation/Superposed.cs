using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

// C[u]    l = r | D
// -----------------  where s unifies l and u, and u is replaced wherever it occurs
//   (C[r] | D) s

/// <summary>A superposition. Between two units it is the primitive rule of paramodulation.</summary>
internal sealed class Superposed : Clause
{
    private readonly Clause target;
    private readonly Term subterm;
    private readonly Place equation;

    public Superposed(Draft draft, Clause target, Term subterm, Place equation)
        : base(draft)
    {
        (this.target, this.subterm, this.equation) = (target, subterm, equation);
        DescendFrom(target);
        DescendFrom(equation.Clause);
    }

    public override IEnumerable<Clause> Parents => [target, equation.Clause];

    public override bool IsOrphan => !target.IsLive || !equation.IsLive;

    /// <summary>
    /// Extends the unifier of the subterm and the equation's side to their types. A side that is a variable is the one
    /// case in which that does not come by itself, and in which erasing the types would be unsound.
    /// </summary>
    public static bool UnifyTypes(Workspace space, Term subterm, int offset, Place equation, int equationOffset) =>
        !space.Signature.IsTyped || !equation.Near(space.Terms).IsVariable || space.Unifier.Unify(
            space.Typing.TypeOf(subterm), offset, space.Terms.EquationType(equation.Literal.Atom), equationOffset);

    public static Conclusion Draw(
        Workspace space, Clause target, int targetOffset, Term subterm, Place equation, int equationOffset)
    {
        Conclusion conclusion = space.StartConclusion();
        foreach (Literal literal in target.Literals)
            conclusion.AddReplacing(literal, targetOffset, subterm, equation.Far(space.Terms), equationOffset);
        return conclusion.Add(equation.Clause.Literals, equationOffset, except: equation.Position);
    }

    /// <summary>Draws once more a superposition that has been drawn before.</summary>
    public static Superposed Of(Workspace space, Clause target, Term subterm, Place equation)
    {
        Draft draft = Redraw(space, target, subterm, equation).Finish();
        space.Unifier.Undo();
        return new Superposed(draft, target, subterm, equation);
    }

    public override ClauseStep Explain(ProofBuilder proof)
    {
        Workspace space = proof.Space;
        Conclusion conclusion = Redraw(space, target, subterm, equation);
        List<Premise> premises = [proof.Cite(conclusion, target, 0)];
        List<int> path = [];
        for (int i = 0; i < target.Literals.Length; i++)
            CiteEachOccurrence(target.Literals[i].Atom, i);
        bool isPrimitive = target.IsUnit && equation.Clause.IsUnit && premises.Count == 2;
        return proof.Conclude(isPrimitive ? Rule.Paramodulation : Rule.Superposition, this, conclusion, [.. premises]);

        void CiteEachOccurrence(Term term, int position)
        {
            if (term == subterm)
            {
                premises.Add(proof.Cite(conclusion, equation.Clause, target.VariableCount,
                    new Rewrite(equation.Position, equation.Flipped, position, [.. path])));
            }
            for (int i = 0; space.Terms.Size(term) > space.Terms.Size(subterm) && i < space.Terms.Arity(term); i++)
            {
                path.Add(i);
                CiteEachOccurrence(space.Terms.Argument(term, i), position);
                path.RemoveAt(path.Count - 1);
            }
        }
    }

    private static Conclusion Redraw(Workspace space, Clause target, Term subterm, Place equation)
    {
        space.Unifier.Unify(subterm, 0, equation.Near(space.Terms), target.VariableCount);
        UnifyTypes(space, subterm, 0, equation, target.VariableCount);
        return Draw(space, target, 0, subterm, equation, target.VariableCount);
    }
}
