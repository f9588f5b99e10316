using System.Diagnostics;
using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Search.Arithmetic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

/// <summary>
/// The clauses that are kept. They simplify each new clause (forward simplification), and a new clause simplifies them
/// in turn (backward simplification).
/// </summary>
/// <param name="infers">Whether a clause may give way to a simpler one. If not, it can only be subsumed.</param>
internal sealed class ClauseStore(
    Workspace space, Dependencies dependencies, Inbox inbox, Completeness completeness, bool hasEquality,
    bool infers, GroundJoinability? joinability, ArithmeticRules? arithmetic = null)
{
    private readonly TermBank terms = space.Terms;
    private readonly LocalRules local = new(space);
    private readonly Permutations permutations = new(space.Terms, completeness);
    private readonly Demodulator demodulator = new(space);
    private readonly ForwardSubsumption subsumers = new(space, infers);
    private readonly Subsumption subsumption = new(space.Terms, space.Budget);
    private readonly Matcher matcher = new(space.Terms);
    private readonly LiteralIndex units = new(space);
    private readonly UnificationIndex<Occurrence> atoms = space.NewIndex<Occurrence>();
    private readonly UnificationIndex<Place> subterms = space.NewIndex<Place>();
    private readonly List<Bucket<Place>> places = [];
    private readonly List<Bucket<Occurrence>> occurrences = [];
    private readonly List<Clause> clauses = [];
    private int retired, undoneAtSweep;

    public IEnumerable<Clause> Clauses => clauses.Where(clause => clause.IsLive);

    public LiteralIndex Units => units;

    private ConstructorRules Constructors => field ??= new(space, conclusion =>
    {
        inbox.Add(conclusion);
        KeepTerms();
    });

    public int Count => clauses.Count;

    /// <summary>Whether the dead would soon slow the indexes down more than a sweep would.</summary>
    public bool IsCluttered => retired + dependencies.Undone - undoneAtSweep > 200 + (clauses.Count / 2);

    /// <summary>The simplest form of a clause that is not stored, or null if it is redundant.</summary>
    /// <param name="thoroughly">Whether to try the costly rules too: those that match whole clauses.</param>
    public Clause? Simplify(Clause clause, bool thoroughly)
    {
        Debug.Assert(!clause.IsStored);
        while (clause.Literals.Length > 0 && Reduce(clause, thoroughly) is Reduction reduction)
        {
            dependencies.Retire(clause, reduction.Reasons);
            if (reduction.Replacement is null || !inbox.IsNews(reduction.Replacement))
                return null;
            clause = reduction.Replacement;
        }
        Debug.Assert(space.Typing.IsWellTyped(clause.Literals));
        return clause;
    }

    public void KeepTerms()
    {
        terms.Keep();
        demodulator.KeepShortcuts();
    }

    /// <summary>Reclaims the terms made since <see cref="KeepTerms"/>, and what was remembered about them.</summary>
    public void ForgetTerms()
    {
        terms.Forget();
        demodulator.ForgetShortcuts();
    }

    public bool IsReducible(Term term) => demodulator.IsReducible(term);

    public Clause? Prepare(Clause input) => hasEquality ? local.SolveVariables(input) : input;

    /// <summary>A stored unit of which the literal is an instance.</summary>
    public Clause? UnitAbove(Literal literal) => subsumers.FindUnit(literal, eitherSign: false)?.Clause;

    /// <summary>Drops a clause that the search can do without.</summary>
    public void Delete(Clause clause)
    {
        clause.Retire();
        retired++;
    }

    public void Add(Clause clause)
    {
        Debug.Assert(clause is { IsLive: true, IsStored: false } && dependencies.Holds(clause.Assumptions));
        Literal[] pattern = Subsumption.AsPattern(terms, clause.Literals);
        ClauseFeatures features = ClauseFeatures.Of(terms, pattern);
        subsumers.Add(clause, pattern, features);
        SubsumeOthers(clause, pattern, features);
        if (clause.Literals is [{ IsPositive: true } unit] && hasEquality && terms.IsEquality(unit))
            AddEquation(clause);
        foreach (Clause weaker in arithmetic?.Ranges.Add(clause) ?? [])
            Replace(weaker, Reduction.Deletion(clause.Assumptions));

        clause.IsStored = true;
        clauses.Add(clause);
        dependencies.Attach(clause);
        if (clause.IsUnit)
            units.Add(clause, 0);
        foreach (Literal literal in clause.Literals)
        {
            if (!clause.IsUnit)
                atoms.Add(literal.Atom, new Occurrence(features, clause));
            foreach (Term argument in hasEquality ? space.Typing.TermArguments(literal.Atom) : [])
                AddSubterms(argument, new Place(clause, 0));
        }
    }

    public void Sweep()
    {
        clauses.RemoveAll(clause => !clause.IsLive);
        Debug.Assert(clauses.TrueForAll(clause => dependencies.Holds(clause.Assumptions)));
        (retired, undoneAtSweep) = (0, dependencies.Undone);
        demodulator.Sweep();
        subsumers.Sweep();
        units.Sweep();
        atoms.Sweep();
        subterms.Sweep();
    }

    private Reduction? Reduce(Clause clause, bool thoroughly) =>
        (hasEquality
            ? demodulator.Reduce(clause) ?? local.ReduceEquations(clause) ?? arithmetic?.Reduce(clause)
                ?? (space.Signature.Datatypes is null ? null : Constructors.Reduce(clause))
                ?? permutations.Reduce(clause)
            : null)
        ?? subsumers.ReduceByUnits(clause)
        ?? (infers ? local.Condense(clause) : null)
        ?? (thoroughly && !clause.IsInstance
            ? subsumers.ReduceByOthers(clause) ?? joinability?.Reduce(clause, demodulator)
            : null);

    /// <summary>Files a place under each subterm but variables and types, once however often it occurs.</summary>
    private void AddSubterms(Term term, Place place)
    {
        foreach (Term argument in !term.IsVariable && subterms.Add(term, place) ? space.Typing.TermArguments(term) : [])
            AddSubterms(argument, place);
    }

    private void Replace(Clause clause, Reduction reduction)
    {
        retired++;
        dependencies.Retire(clause, reduction.Reasons);
        inbox.Add(reduction.Replacement);
    }

    private void SubsumeOthers(Clause subsumer, Literal[] pattern, ClauseFeatures features)
    {
        Literal key = pattern[0];
        places.Clear();
        if (subsumer.IsUnit)
            units.Instances(key, places);
        foreach (Bucket<Place> bucket in places)
        {
            foreach (Place unit in Matches(key.Atom, bucket.Term) ? bucket.Entries : [])
            {
                if (unit.IsLive)
                    Replace(unit.Clause, Reduction.Deletion(subsumer.Assumptions));
            }
        }

        for (int way = terms.IsEquality(key) ? 1 : 0; way >= 0; way--)
        {
            Term atom = way == 1 ? terms.Flip(key.Atom) : key.Atom;
            occurrences.Clear();
            atoms.Instances(atom, occurrences);
            foreach (Bucket<Occurrence> bucket in occurrences)
            {
                if (Matches(atom, bucket.Term))
                    Subsume(subsumer, pattern, features, bucket.Entries);
            }
        }
    }

    private void Subsume(
        Clause subsumer, Literal[] pattern, ClauseFeatures features, ReadOnlySpan<Occurrence> candidates)
    {
        space.Budget.Charge(candidates.Length / 6);
        foreach (ref readonly Occurrence candidate in candidates)
        {
            Clause clause = candidate.Clause;
            if (!features.MayReach(candidate.Features) || !clause.IsLive
                || !subsumption.Maps(pattern, clause.Literals, mayResolve: infers))
            {
                continue;
            }
            Replace(clause, subsumer.IsUnit && subsumption.Resolved >= 0
                ? subsumers.ReduceByUnits(clause)!.Value
                : subsumers.Reduce(clause, subsumer, subsumption.Resolved));
        }
    }

    private void AddEquation(Clause equation)
    {
        permutations.Notice(equation);
        RewriteRule[] rules = [.. RewriteRule.Of(space, equation)];
        foreach (RewriteRule rule in rules)
            demodulator.Add(rule);
        foreach (RewriteRule rule in rules)
        {
            places.Clear();
            subterms.Instances(rule.Left, places);
            foreach (Bucket<Place> bucket in places)
            {
                if (!rule.Apply(space, matcher, bucket.Term).IsNone)
                    RewriteOthers(rule, bucket);
            }
        }
    }

    private void RewriteOthers(RewriteRule rule, Bucket<Place> redex)
    {
        foreach ((Clause clause, _, _, _) in redex.Entries)
        {
            Term otherSide = clause.IsLive ? RewriteRule.OtherSide(terms, clause, redex.Term) : Term.None;
            if (!clause.IsLive || (!otherSide.IsNone && rule.Apply(space, matcher, redex.Term, otherSide).IsNone))
                continue;

            // An equation goes first, so that it cannot rewrite itself.
            clause.Retire();
            Replace(clause, demodulator.Reduce(clause)!.Value);
        }
    }

    private bool Matches(Term pattern, Term target)
    {
        space.Budget.Charge(2);
        matcher.Undo();
        return matcher.Match(pattern, target);
    }

    private readonly record struct Occurrence(ClauseFeatures Features, Clause Clause) : IEntry
    {
        public bool IsLive => Clause.IsLive;
    }
}
