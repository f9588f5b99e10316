using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Logic.Ordering;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

/// <summary>
/// Bachmair and Ganzinger's superposition: the equality rules on eligible literals. Only a side that is not the smaller
/// one takes part. On units alone it is unfailing completion (Bachmair, Dershowitz and Plaisted).
/// </summary>
internal sealed class Superposition(
    Workspace space, Sieve sieve, Inbox inbox, Eligibility eligibility, BareTargets bare, Completeness completeness)
{
    private readonly TermBank terms = space.Terms;
    private readonly Unifier unifier = space.Unifier;
    private readonly UnificationIndex<Overlap> sides = space.NewIndex<Overlap>(), subterms = space.NewIndex<Overlap>();
    private readonly List<Bucket<Overlap>> partners = [];
    private readonly List<(Term Subterm, Remainder Context)> added = [];

    /// <summary>Adds an eligible literal. If it <paramref name="generates"/>, draws its conclusions too.</summary>
    public void Add(Clause clause, int position, bool generates)
    {
        Literal literal = clause.Literals[position];
        Remainder whole = sieve.WeighsFirst ? Remainder.Of(terms, clause.Literals, clause.Size) : default;
        if (!terms.IsEquality(literal))
        {
            var target = new Place(clause, position, IsOriented: true);
            AddTarget(target, whole, space.Typing.TermArguments(literal.Atom), generates);
            return;
        }

        Comparison comparison = space.Order.Compare(terms.Argument(literal.Atom, 0), terms.Argument(literal.Atom, 1));
        for (int side = 0; side < 2; side++)
        {
            if (comparison == (side == 0 ? Comparison.Less : Comparison.Greater))
                continue;
            var place =
                new Place(clause, position, Flipped: side == 1, IsOriented: comparison != Comparison.Incomparable);
            AddTarget(place, whole, [place.Near(terms)], generates);
            if (literal.IsPositive)
                AddEquation(place, whole, generates);
        }
        if (!literal.IsPositive && generates)
            inbox.Add(Resolvent.Of(space, clause, new Link(position)));
    }

    public void Sweep()
    {
        sides.Sweep();
        subterms.Sweep();
    }

    public int CountPartners(Literal literal)
    {
        partners.Clear();
        foreach (Term argument in space.Typing.TermArguments(literal.Atom))
        {
            if (literal.IsPositive && terms.IsEquality(literal)
                && !space.Order.IsGreater(OtherSide(literal, argument), argument))
            {
                subterms.Unifiers(argument, 0, partners);
            }
            foreach (Term subterm in terms.Subterms(argument).Where(term => !term.IsVariable))
                sides.Unifiers(subterm, 0, partners);
        }
        return partners.Sum(bucket => bucket.Entries.Length);
    }

    private Term OtherSide(Literal equation, Term side) =>
        terms.Argument(equation.Atom, terms.Argument(equation.Atom, 0) == side ? 1 : 0);

    private void AddTarget(Place target, Remainder whole, ReadOnlySpan<Term> tops, bool generates)
    {
        added.Clear();
        foreach (Term top in tops)
            AddSubterms(top, target, whole);
        int offset = target.Clause.VariableCount;
        for (int i = 0; i < added.Count && generates; i++)
        {
            (Term subterm, Remainder context) = added[i];
            int room = FindPartners(sides, subterm, context, target.Clause);
            foreach (Bucket<Overlap> bucket in partners)
            {
                if (!MayReplace(bucket.Term, subterm) || !unifier.Unify(subterm, 0, bucket.Term, offset))
                    continue;
                (int mark, int left) = (unifier.Mark, Deduct(room, context, 0));
                bool? isComposite = null;
                foreach ((Place equation, Remainder remainder) in left < bucket.Least.Size ? [] : bucket.Entries)
                {
                    if (Deduct(left, remainder, offset) >= 0 && equation.IsLive
                        && Superposed.UnifyTypes(space, subterm, 0, equation, offset)
                        && sieve.HasRoomFor(target.Clause, 0, subterm, equation, offset)
                        && !(isComposite ??= sieve.IsComposite(subterm, 0))
                        && eligibility.Holds(equation, offset) && eligibility.Holds(target, 0))
                    {
                        Superpose(target.Clause, 0, subterm, equation, offset);
                    }
                    unifier.Undo(mark);
                }
                unifier.Undo();
            }
        }
    }

    /// <summary>Files the target under each subterm but variables and types, once however often it occurs.</summary>
    private void AddSubterms(Term term, Place target, Remainder whole)
    {
        if (term.IsVariable)
            return;
        Remainder context = sieve.WeighsFirst ? whole.Without(terms, term) : default;
        if (!subterms.Add(term, new Overlap(target, context), context))
            return;
        added.Add((term, context));
        foreach (Term argument in space.Typing.TermArguments(term))
            AddSubterms(argument, target, whole);
    }

    private void AddEquation(Place equation, Remainder whole, bool generates)
    {
        Term side = equation.Near(terms);
        completeness.LoseIf(side.IsVariable && bare != BareTargets.All, Gap.BareVariables);
        if (side.IsVariable && bare == BareTargets.None)
            return;
        Remainder remainder = sieve.WeighsFirst ? RemainderOf(equation, whole) : default;
        sides.Add(side, new Overlap(equation, remainder), remainder);
        if (!generates)
            return;
        int offset = equation.Clause.VariableCount, room = FindPartners(subterms, side, remainder, equation.Clause);
        foreach (Bucket<Overlap> bucket in partners)
        {
            if (!MayReplace(side, bucket.Term) || !unifier.Unify(side, 0, bucket.Term, offset))
                continue;
            int left = Deduct(room, remainder, 0);
            bool fits = left >= bucket.Least.Size && Superposed.UnifyTypes(space, bucket.Term, offset, equation, 0);
            bool? isComposite = null, isEligible = null;
            foreach ((Place target, Remainder context) in fits ? bucket.Entries : [])
            {
                if (Deduct(left, context, offset) >= 0 && target.IsLive
                    && (isEligible ??= eligibility.Holds(equation, 0))
                    && sieve.HasRoomFor(target.Clause, offset, bucket.Term, equation, 0)
                    && !(isComposite ??= sieve.IsComposite(bucket.Term, offset)) && eligibility.Holds(target, offset))
                {
                    Superpose(target.Clause, offset, bucket.Term, equation, 0);
                }
            }
            unifier.Undo();
        }
        Factor(equation);
    }

    /// <summary>The far side and the other literals.</summary>
    private Remainder RemainderOf(Place equation, Remainder whole)
    {
        Remainder rest = whole.Without(terms, equation.Near(terms));
        rest = terms.EquationType(equation.Literal.Atom) is { IsNone: false } type ? rest.Without(terms, type) : rest;
        return rest with { Size = rest.Size - 1 };
    }

    /// <summary>
    /// Once the passive set has a bound on size, most overlaps break it. So the index and the remainders rule out what
    /// they can, and the sieve weighs only the rest.
    /// </summary>
    /// <returns>That bound.</returns>
    private int FindPartners(UnificationIndex<Overlap> index, Term term, Remainder remainder, Clause clause)
    {
        partners.Clear();
        int room = sieve.Allowance(clause.Age + 1);
        if (room == int.MaxValue)
            index.Unifiers(term, 0, partners);
        else
            index.UnifiersWithin(room, term, remainder, partners);
        return room;
    }

    private int Deduct(int room, Remainder remainder, int offset)
    {
        if (room == int.MaxValue)
            return room;
        space.Budget.Charge(1);
        return remainder.DeductFrom(room, unifier, offset);
    }

    private bool MayReplace(Term side, Term subterm) =>
        !space.Budget.IsExhausted && (!side.IsVariable || bare == BareTargets.All || terms.IsGround(subterm));

    private void Factor(Place equation)
    {
        Literal[] literals = equation.Clause.Literals;
        for (int i = 0; i < literals.Length; i++)
        {
            if (i == equation.Position || !literals[i].IsPositive || !terms.IsEquality(literals[i]))
                continue;
            inbox.Add(EqualityFactor.Of(space, equation, new Place(equation.Clause, i)));
            inbox.Add(EqualityFactor.Of(space, equation, new Place(equation.Clause, i, Flipped: true)));
        }
    }

    private void Superpose(Clause target, int targetOffset, Term subterm, Place equation, int equationOffset)
    {
        if (target.IsUnit && equation.Clause.IsUnit)
            space.Statistics.Propagations++;
        else
            space.Statistics.Lemmas++;
        sieve.Sift(target, targetOffset, subterm, equation, equationOffset);
    }

    /// <summary>A place that a term is filed for. Its remainder is known only if the sieve weighs first.</summary>
    private readonly record struct Overlap(Place Place, Remainder Remainder) : IEntry
    {
        public bool IsLive => Place.IsLive;
    }
}
