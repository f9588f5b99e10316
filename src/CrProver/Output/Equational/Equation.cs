using System.Diagnostics;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Equational;

/// <summary>An equation that holds for all values of its variables: an axiom, or a lemma with its chain.</summary>
/// <param name="atom">Its variables are numbered from 0.</param>
/// <param name="chain">
/// From the left side to the right. It may hold further variables, numbered on from the atom's: any terms would do.
/// </param>
internal sealed class Equation(Term atom, Link[] chain)
{
    public Term Atom { get; } = atom;

    public Link[] Chain { get; } = chain;

    /// <summary>The leaf that states an axiom. Its one literal is <see cref="Atom"/>. Null for a lemma.</summary>
    public ClauseStep? Axiom { get; init; }

    /// <summary>Makes a lemma of a chain, and cites it with the chain's own variables.</summary>
    /// <param name="atom">The equation between the chain's ends.</param>
    public static Link Lemma(TermBank terms, Term atom, IReadOnlyList<Link> chain)
    {
        (Term left, Term right) = terms.Sides(atom);
        Debug.Assert(chain.Select(link => link.From).Append(right).SequenceEqual([left, .. chain.Select(l => l.To)]));
        Term[] all = terms.VariablesOf([atom, .. chain.SelectMany(link => link.Bindings.Prepend(link.To))]);
        Substitution numbering = Substitution.Of(all.Zip(Term.Variables(all.Length)));
        var lemma = new Equation(numbering.Apply(terms, atom), [.. chain.Select(link => link.Under(terms, numbering))]);
        return new Link(left, right, lemma, RightToLeft: false, all[..terms.VariableBound(lemma.Atom)], []);
    }
}

/// <summary>One rewrite. The terms differ only at the path, where they hold the sides of an instance.</summary>
/// <param name="RightToLeft">Whether it is the right side that stands in <paramref name="From"/>.</param>
/// <param name="Bindings">A value for each of the equation's variables.</param>
/// <param name="Path">Argument indexes from 0, type arguments included.</param>
internal sealed record Link(Term From, Term To, Equation Equation, bool RightToLeft, Term[] Bindings, int[] Path)
{
    public Link Reversed() => this with { From = To, To = From, RightToLeft = !RightToLeft };

    public Link Under(TermBank terms, Substitution values) => values.IsEmpty ? this : this with
    {
        From = values.Apply(terms, From),
        To = values.Apply(terms, To),
        Bindings = Array.ConvertAll(Bindings, value => values.Apply(terms, value)),
    };

    /// <summary>The same rewrite, at a place in a larger term.</summary>
    public Link Within(TermBank terms, Term context, int[] place) => place.Length == 0 ? this : this with
    {
        From = terms.ReplaceAt(context, place, From),
        To = terms.ReplaceAt(context, place, To),
        Path = [.. place, .. Path],
    };
}
