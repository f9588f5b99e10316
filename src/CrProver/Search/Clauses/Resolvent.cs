using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

/// <summary>
/// Joins a literal of the nucleus to a dual in another clause. With no partner, reflexivity refutes it.
/// </summary>
internal readonly record struct Link(int Position, Place Partner = default)
{
    public bool IsReflexive => Partner.Clause is null;

    /// <summary>Unifies the nucleus's literal with what stands for the partner's.</summary>
    public bool Unify(Workspace space, Literal literal, Literal partner, int offset)
    {
        (TermBank terms, Term atom) = (space.Terms, literal.Atom);
        return IsReflexive
            ? space.Unifier.Unify(terms.Argument(atom, 0), 0, terms.Argument(atom, 1), 0)
            : space.Unifier.Unify(atom, 0, Partner.Flipped ? terms.Flip(partner.Atom) : partner.Atom, offset);
    }
}

// l1  ...  ln    ~l1' | ... | ~ln' | l         l    ~l'          C | l    ~l' | D
// ------------------------------------ u(s)    -------- c(s)     ---------------- r(s)
//                 l s                            false               (C | D) s

/// <summary>
/// A unit propagation, a conflict or a resolution: a nucleus less the literals that its partners refute.
/// </summary>
internal sealed class Resolvent : Clause
{
    /// <param name="replacesNucleus">Whether this is a simplification, which does not age.</param>
    public Resolvent(Draft draft, Clause nucleus, Link[] links, bool replacesNucleus = false)
        : base(draft)
    {
        (Nucleus, Links) = (nucleus, links);
        if (replacesNucleus)
            Succeed(nucleus);
        else
            DescendFrom(nucleus);
        foreach (Link link in links)
        {
            if (link.IsReflexive)
                continue;
            if (replacesNucleus)
                RelyOn(link.Partner.Clause);
            else
                DescendFrom(link.Partner.Clause);
        }
    }

    public Clause Nucleus { get; }

    public Link[] Links { get; }

    public override IEnumerable<Clause> Parents => Partners.Append(Nucleus);

    public override bool IsOrphan => Age > Nucleus.Age && !Parents.All(parent => parent.IsLive);

    public bool HasUnitPartners => Array.TrueForAll(Links, link => link.IsReflexive || link.Partner.Clause.IsUnit);

    private IEnumerable<Clause> Partners => Links.Where(link => !link.IsReflexive).Select(link => link.Partner.Clause);

    /// <summary>
    /// Draws the conclusion. The nucleus has offset 0, and each partner's variables follow those before it.
    /// </summary>
    public static Conclusion Draw(Workspace space, Clause nucleus, ReadOnlySpan<Link> links)
    {
        Conclusion conclusion = space.StartConclusion();
        bool[]? isLinked = nucleus.IsWide ? LinkedPositions(nucleus, links) : null;
        for (int i = 0; i < nucleus.Literals.Length; i++)
        {
            if (!(isLinked?[i] ?? IsLinked(links, i)))
                conclusion.Add(nucleus.Literals[i], 0);
        }
        int offset = nucleus.VariableCount;
        foreach (Link link in links)
        {
            if (link.IsReflexive)
                continue;
            conclusion.Add(link.Partner.Clause.Literals, offset, except: link.Partner.Position);
            offset += link.Partner.Clause.VariableCount;
        }
        return conclusion;
    }

    /// <summary>The resolvent on one link, or null if that does not unify or gives a tautology.</summary>
    public static Resolvent? Of(Workspace space, Clause nucleus, Link link, bool replacesNucleus = false) =>
        Of(space, nucleus, [link], replacesNucleus);

    public static Resolvent? Of(Workspace space, Clause nucleus, ReadOnlySpan<Link> links, bool replacesNucleus)
    {
        Resolvent? resolvent = null;
        if (Unify(space, nucleus, links) && Draw(space, nucleus, links) is { IsTautology: false } conclusion)
            resolvent = new Resolvent(conclusion.Finish(), nucleus, [.. links], replacesNucleus);
        space.Unifier.Undo();
        return resolvent;
    }

    public static bool IsLinked(ReadOnlySpan<Link> links, int position)
    {
        foreach (Link link in links)
        {
            if (link.Position == position)
                return true;
        }
        return false;
    }

    public override Usage? Unfold(Workspace space)
    {
        if (!HasUnitPartners)
            return null;
        Use[] premises = Redo(space, out _);
        space.Unifier.Undo();
        return new Usage(premises, space.Unifier.RenamedCount);
    }

    public override ClauseStep Explain(ProofBuilder proof)
    {
        Use[] uses = Redo(proof.Space, out Conclusion conclusion);
        Rule rule = uses.Length == 1 ? Rule.EqualityResolution
            : !HasUnitPartners ? Rule.Resolution
            : Literals.Length switch { 0 => Rule.Conflict, 1 => Rule.UnitPropagation, _ => Rule.UnitResolution };
        return proof.Conclude(
            rule, this, conclusion, Array.ConvertAll(uses, use => new Premise(proof.StepOf(use.Clause), use.Bindings)));
    }

    /// <returns>The partners, then the nucleus.</returns>
    private Use[] Redo(Workspace space, out Conclusion conclusion)
    {
        Unify(space, Nucleus, Links);
        conclusion = Draw(space, Nucleus, Links);
        List<Use> uses = new(Links.Length + 1);
        int offset = Nucleus.VariableCount;
        foreach (Link link in Links)
        {
            if (link.IsReflexive)
                continue;
            uses.Add(new Use(link.Partner.Clause, conclusion.BindingsOf(link.Partner.Clause, offset)));
            offset += link.Partner.Clause.VariableCount;
        }
        return [.. uses, new Use(Nucleus, conclusion.BindingsOf(Nucleus, 0))];
    }

    private static bool[] LinkedPositions(Clause nucleus, ReadOnlySpan<Link> links)
    {
        bool[] isLinked = new bool[nucleus.Literals.Length];
        foreach (Link link in links)
            isLinked[link.Position] = true;
        return isLinked;
    }

    private static bool Unify(Workspace space, Clause nucleus, ReadOnlySpan<Link> links)
    {
        int offset = nucleus.VariableCount;
        space.Unifier.Reserve(offset);
        foreach (Link link in links)
        {
            int count = link.Partner.Clause?.VariableCount ?? 0;
            space.Unifier.Reserve(offset + count);
            Literal partner = link.IsReflexive ? default : link.Partner.Literal;
            if (!link.Unify(space, nucleus.Literals[link.Position], partner, offset))
                return false;
            offset += count;
        }
        return true;
    }
}
