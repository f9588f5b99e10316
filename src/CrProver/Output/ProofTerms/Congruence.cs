using System.Text;
using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// <code>
///   f = g   s = t
///   ------------- congr
///     f s = g t
/// </code>
/// </summary>
internal static class Congruence
{
    /// <summary>A proof that two atoms are equal, which differ just by the sides of the equations.</summary>
    public static string Of(Syntax text, Term before, Term after, Literal[] equations, Func<Literal, string> proofOf)
    {
        TermBank terms = text.Terms;
        Dictionary<(Term, Term), Literal> bySides = [];
        foreach (Literal equation in equations.SelectMany(one => (Literal[])[one, one.With(terms.Flip(one.Atom))]))
            bySides[terms.Sides(equation.Atom)] = equation;
        return Append(new StringBuilder(), before, after).ToString();

        StringBuilder Append(StringBuilder proof, Term from, Term to)
        {
            if (from == to)
                return proof.Append("(Eq.refl").Append(text.Arguments([from])).Append(')');
            if (bySides.TryGetValue((from, to), out Literal equation))
                return proof.Append(proofOf(equation));
            int same = terms.Arguments(from).CommonPrefixLength(terms.Arguments(to));
            int arity = terms.Head(from) == Symbol.Equality ? 2 : terms.Arity(from);
            for (int i = same; i < arity; i++)
                proof.Append("(congr ");
            proof.Append("(Eq.refl (").Append(text.Start(from, same)).Append("))");
            for (int i = same; i < arity; i++)
                Append(proof.Append(' '), terms.Argument(from, i), terms.Argument(to, i)).Append(')');
            return proof;
        }
    }
}
