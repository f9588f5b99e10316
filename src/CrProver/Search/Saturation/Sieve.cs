using System.Diagnostics;
using CrProver.Logic;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Simplification;

namespace CrProver.Search.Saturation;

/// <summary>
/// Simplifies each conclusion as soon as it is drawn. Most are redundant or too heavy, and go without a trace: even
/// their terms are reclaimed.
/// </summary>
internal sealed class Sieve(
    Workspace space, ClauseStore store, Conflict conflicts, PassiveSet passive, Goal goal, Dependencies dependencies,
    Inbox inbox, Completeness completeness) : ISieve
{
    /// <summary>Whether to refuse a heavy clause without asking if it would simplify.</summary>
    public required bool WeighsFirst { get; init; }

    /// <summary>Whether to draw only prime superpositions.</summary>
    public bool OnlyPrime { get; init; }

    public void Sift(Clause nucleus, ReadOnlySpan<Link> links)
    {
        store.KeepTerms();
        Conclusion conclusion = Resolvent.Draw(space, nucleus, links);
        KeepOrForget(Wants(conclusion) ? new Resolvent(conclusion.Finish(), nucleus, [.. links]) : null);
    }

    /// <summary>Draws a superposition under the unifier, and keeps it if it is worth that.</summary>
    public void Sift(Clause target, int targetOffset, Term subterm, Place equation, int equationOffset)
    {
        store.KeepTerms();
        Conclusion conclusion = Superposed.Draw(space, target, targetOffset, subterm, equation, equationOffset);
        Superposed? drawn = Wants(conclusion) ? new(conclusion.Finish(), target, subterm, equation) : null;
        if (drawn is null || passive.Pairs is not { } pairs)
        {
            KeepOrForget(drawn);
            return;
        }
        space.Budget.Charge(14);
        Clause? simplified = Simplified(drawn, out bool isHopeless);
        Debug.Assert(simplified?.Assumptions.IsEmpty != false);
        if (simplified is not null && conflicts.Find(simplified) is not null)
        {
            inbox.Return(simplified);
            return;
        }
        if (simplified is not null && !isHopeless)
        {
            // It must be news again when its turn comes.
            inbox.Forget(simplified);
            if (!pairs.Has(simplified, out ulong fingerprint) && passive.Wants(simplified, isSimplified: true))
                passive.TryAdd(simplified, pairs.Add(new(target, subterm, equation, simplified.Size, fingerprint)));
        }
        store.ForgetTerms();
    }

    /// <summary>
    /// Kapur, Musser and Narendran's case of Bachmair and Dershowitz's connectedness: if the unified term is reducible
    /// below its top, the rule that reduces it connects the sides of the critical pair by way of other overlaps.
    /// </summary>
    public bool IsComposite(Term subterm, int offset)
    {
        // No certificate could show that, so a search that may yet saturate draws them all.
        if (!OnlyPrime || completeness.Holds)
            return false;
        store.KeepTerms();
        space.Unifier.StartRenaming();
        bool isComposite = false;
        foreach (Term argument in space.Typing.TermArguments(subterm))
            isComposite = isComposite || store.IsReducible(space.Unifier.Apply(argument, offset));
        store.ForgetTerms();
        return isComposite;
    }

    /// <summary>The same for any rule. Of the terms that it makes, only its conclusion may hold any.</summary>
    public void Sift(Func<Clause?> draw)
    {
        store.KeepTerms();
        KeepOrForget(draw());
    }

    /// <summary>Checks a rule's side condition, and reclaims the terms that were made for it.</summary>
    public bool Holds<T>(T premises, Func<T, bool> condition)
    {
        store.KeepTerms();
        bool holds = condition(premises);
        KeepOrForget(null);
        return holds;
    }

    /// <summary>The largest that a conclusion of that age, or an older one, may be before it is simplified.</summary>
    public int Allowance(int age) => WeighsFirst ? Math.Max(goal.Size, passive.SizeBound(age)) : int.MaxValue;

    public bool HasRoomFor(Clause nucleus, ReadOnlySpan<Link> links)
    {
        int age = nucleus.Age;
        foreach (Link link in links)
            age = Math.Max(age, link.Partner.Clause?.Age ?? 0);
        int allowance = Allowance(age + 1);
        if (allowance == int.MaxValue)
            return true;
        for (int i = 0; i < nucleus.Literals.Length && allowance >= 0; i++)
        {
            if (!Resolvent.IsLinked(links, i))
                allowance = space.Unifier.Deduct(allowance, nucleus.Literals[i].Atom, 0);
        }
        int offset = nucleus.VariableCount;
        foreach (Link link in links)
        {
            if (link.IsReflexive)
                continue;
            allowance = Deduct(allowance, link.Partner.Clause, offset, except: link.Partner.Position);
            offset += link.Partner.Clause.VariableCount;
        }
        return Fits(allowance);
    }

    /// <summary>Weighs a superposition, as if the subterm occurred only once.</summary>
    public bool HasRoomFor(Clause target, int targetOffset, Term subterm, Place equation, int equationOffset)
    {
        const int Plenty = 1000;
        int allowance = Allowance(Math.Max(target.Age, equation.Clause.Age) + 1);
        if (allowance == int.MaxValue)
            return true;

        // No instance is smaller than what the premises leave as they stand.
        TermBank terms = space.Terms;
        int sideLiterals = equation.Clause.Size - terms.Size(equation.Clause.Literals[equation.Position].Atom);
        if (target.Size - terms.Size(subterm) + terms.Size(equation.Far(terms)) + sideLiterals > allowance)
            return Fits(-1);
        allowance += Plenty - space.Unifier.Deduct(Plenty, subterm, targetOffset);
        allowance = space.Unifier.Deduct(allowance, equation.Far(terms), equationOffset);
        allowance = Deduct(allowance, equation.Clause, equationOffset, except: equation.Position);
        return Fits(Deduct(allowance, target, targetOffset, except: -1));
    }

    private bool Wants(Conclusion conclusion) => !conclusion.IsTautology && !inbox.IsRepeat(conclusion.Literals);

    private void KeepOrForget(Clause? conclusion)
    {
        space.Budget.Charge(conclusion is null ? 4 : 14);
        int suspensions = dependencies.Suspensions;
        if (conclusion is not null && inbox.IsNews(conclusion) && Survivor(conclusion) is Clause survivor)
            inbox.Return(survivor);
        else if (dependencies.Suspensions == suspensions)
            store.ForgetTerms();
    }

    private int Deduct(int allowance, Clause premise, int offset, int except)
    {
        for (int i = 0; i < premise.Literals.Length && allowance >= 0; i++)
        {
            if (i != except)
                allowance = space.Unifier.Deduct(allowance, premise.Literals[i].Atom, offset);
        }
        return allowance;
    }

    private bool Fits(int allowance)
    {
        space.Budget.Charge(3);
        completeness.LoseIf(allowance < 0, Gap.DiscardedClauses);
        return allowance >= 0;
    }

    /// <param name="isHopeless">If so, it is too heavy to wait, and is left as it is.</param>
    private Clause? Simplified(Clause conclusion, out bool isHopeless)
    {
        isHopeless = WeighsFirst && !passive.Wants(conclusion, isSimplified: false);
        return isHopeless ? conclusion : store.Simplify(conclusion, thoroughly: false);
    }

    private Clause? Survivor(Clause conclusion)
    {
        Clause? clause = Simplified(conclusion, out bool isHopeless);
        if (clause is null || conflicts.Find(clause) is not null)
            return clause;
        clause.IsSifted = true;
        return !isHopeless && passive.Wants(clause, isSimplified: true) ? clause : null;
    }
}
