using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;
using CrProver.Search.Instantiation;
using CrProver.Search.Theories;

namespace CrProver.Search;

/// <summary>
/// Ge and de Moura's model-based instantiation. It extends a trail's values to candidates for a whole model. If none is
/// one, the trail gets an instance that the last of them make false, so the next candidates must differ.
/// </summary>
internal sealed class ModelRepair(
    SearchJob job, GroundSpace space, TheoryTrail trail, Candidate candidate, Statistics statistics)
{
    /// <summary>Matching should turn to the terms of these instances only after those near the goal.</summary>
    private const int Generation = 5 * InstanceSettings.Step;

    /// <summary>While matching still finds instances, it does so many times the work of each try.</summary>
    private const int WorkPerTry = 10;

    /// <summary>
    /// When matching finds nothing more, a try may do this much, or half as much as the search so far.
    /// </summary>
    private const long WorkAtRest = Budget.UnitsPerSecond / 50;

    /// <summary>Of evaluation for each candidate, unless searches leave something unsettled too.</summary>
    private const long BriefSteps = 5000;

    /// <summary>Repairs may go on for ever, so every so many times the search turns to other numbers.</summary>
    private const int RepairsInARow = 8;

    private readonly Examiner examiner = new(statistics);
    private readonly HashSet<Literal[]> made = new(new LiteralsComparer<Literal>());
    private long nextInPassing = WorkPerTry * job.LeastWork, nextAtRest;
    private int repairs;
    private bool isUnsettled;

    public NumericModel? Found { get; private set; }

    /// <summary>Instances may go on for ever though the trail has long given a model.</summary>
    public bool IsDue => Leads || Spent >= nextInPassing;

    /// <summary>Whether the last call of <see cref="TryAtRest"/> came too soon to try anything.</summary>
    public bool HasPassed { get; private set; }

    private bool Leads => job.Strategy.Instances.RepairsFirst;

    private long Spent => space.Budget.Spent;

    /// <summary>
    /// Seeks a model between two rounds of matching. Returns whether it has changed the trail instead.
    /// </summary>
    public bool TryInPassing()
    {
        (long start, bool isRepaired) = (Spent, Try(Leads ? space.Budget.Limit - Spent : Spent / 2, BriefSteps));
        nextInPassing = Spent + (Spent / 4) + (WorkPerTry * (Spent - start));
        return isRepaired;
    }

    /// <summary>
    /// The same when matching finds nothing more. If that is of no avail, it leaves half the work to others.
    /// </summary>
    public bool TryAtRest()
    {
        (long start, long work) = (Spent, Math.Max(WorkAtRest, Spent / 2));
        if (HasPassed = start < nextAtRest)
            return false;
        bool isRepaired = Try(work, BriefSteps)
            || (Found is null && isUnsettled && Try(2 * work, Assessment.QuantifierSteps));
        bool goesOn = isRepaired && (++repairs % RepairsInARow > 0 || space.Signature.Numbers is null);
        nextAtRest = goesOn ? 0 : Spent + (Spent - start);
        return isRepaired;
    }

    private bool Try(long work, long steps)
    {
        (GroundValues values, Budget part) = (candidate.ToValues(), space.Budget.Part(work));
        var search = new Counterexample(values, job.Form, examiner.Examine) { IsThorough = Leads };
        (Found, isUnsettled) = (search.Find(part, steps), search.IsUnsettled);
        space.Budget.Charge(part.Spent);
        (FormulaClause Clause, Term[] Bindings)[] instances =
        [
            .. from fault in Found is null ? search.Faults : []
               from clause in job.Clauses.OfType<FormulaClause>()
               where ReferenceEquals(clause.Source, fault.Statement) && clause.Variables.Length > 0
               let bindings = Array.ConvertAll(clause.Variables, variable => TermFor(variable, fault.Fault, clause))
               where !bindings.Contains(Term.None) && IsNew(clause, bindings)
               select (clause, bindings),
        ];
        if (instances.Length > 0)
            space.Ground.Retreat(trail);
        foreach ((FormulaClause clause, Term[] bindings) in instances)
            trail.Instantiate(clause.Literals, bindings, clause.Derive, Generation);
        return instances.Length > 0;

        Term TermFor(Term variable, Finding.Broken fault, FormulaClause clause) =>
            Array.Find(fault.Instance, each => each.Variable == variable) switch
            {
                { Value.IsNone: true } => Term.None,
                { Name: { Operation: Operation.Number } number } => Projected(number, clause, values),
                var element => search.TermWith(element.Value),
            };
    }

    private bool IsNew(FormulaClause clause, Term[] bindings) =>
        made.Add(Array.ConvertAll(clause.Literals, literal => space.Terms.Instantiate(literal, bindings)));

    /// <summary>
    /// A bare number would rule out only one value. Better is a term that has this value now, or is next to it: one of
    /// the clause's own, which is apt to be the end of a range, or else an argument of a function on the trail.
    /// </summary>
    private Term Projected(SymbolInfo number, FormulaClause clause, GroundValues values)
    {
        (TermBank terms, Term type) = (space.Terms, number.ResultType());
        IEnumerable<Term> own = clause.Literals.SelectMany(literal => terms.Subterms(literal.Atom));
        IEnumerable<Term> arguments = values.Values.Keys.Where(term => space.OperationOf(term) == Operation.None)
            .SelectMany(term => terms.Arguments(term).ToArray());
        space.Budget.Charge(10L * values.Values.Count);
        return Near(own).Concat(Near(arguments)).FirstOrDefault(space.Forms.Number(number.Value, type));

        IEnumerable<Term> Near(IEnumerable<Term> some) =>
            from term in some
            where values.Values.ContainsKey(term) && space.Typing.TypeOf(term) == type
            let offset = number.Value - space.Signature[terms.Head(values.Values[term])].Value
            where (offset.IsZero || offset.Abs == 1) && !space.Forms.Of(term).IsConstant
            orderby offset.Abs
            select space.Forms.Write(space.Forms.Of(term) + Polynomial.Of(offset), type);
    }
}
