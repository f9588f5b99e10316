using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>
/// Orders the instances that a part of a refutation uses into an argument that goes forwards, like a hyper tableau of
/// Baumgartner, Furbach and Niemelä. It draws a clause's conclusion from its conditions where it can, else rules out a
/// condition, and else goes through the cases of a conclusion. It finds no new instance.
/// </summary>
internal sealed class Tableau
{
    private const int DeepestCase = 4, TriesPerUse = 20;

    private readonly TermBank terms;
    private readonly List<Use> uses;
    private readonly Func<Literal, bool> isForward;
    private readonly ILookup<Literal, Use> usesWith;
    private readonly Dictionary<Literal, Fact> facts = [];
    private readonly Stack<Literal> trail = [];
    private readonly Queue<Use> forwards = [], backwards = [];
    private HashSet<Literal> wanted = [];
    private ClauseStep? denial;
    private int triesLeft;

    /// <param name="uses">No clause repeats a literal, or has one that is false by its form.</param>
    /// <param name="isForward">Whether a literal is a conclusion of its clause, and not a condition's dual.</param>
    public Tableau(TermBank terms, List<Use> uses, Func<Literal, bool> isForward)
    {
        (this.terms, this.uses, this.isForward) = (terms, uses, isForward);
        usesWith = uses.SelectMany(use => use.Literals, (use, literal) => (use, literal))
            .ToLookup(pair => terms.Canonical(pair.literal), pair => pair.use);
    }

    /// <summary>Leads from the assumptions to a target or a contradiction, unless that takes too long.</summary>
    /// <param name="goal">A denial that may end a branch, but from which nothing is to be drawn.</param>
    public Ending? Close(Fact[] assumptions, IEnumerable<Literal> targets, ClauseStep? goal = null)
    {
        Undo(0);
        (wanted, denial) = ([.. targets.Select(terms.Canonical)], goal);
        triesLeft = TriesPerUse * (uses.Count + assumptions.Length + 1);
        foreach (Fact assumption in assumptions)
            Note(assumption);
        foreach (Use use in uses)
            Enqueue(use);
        return Close(depth: 0);
    }

    private static uint CasesOf(Fact[] from) => from.Aggregate(0u, (cases, fact) => cases | fact.Cases);

    private Ending? Close(int depth)
    {
        while (forwards.TryDequeue(out Use? use) || backwards.TryDequeue(out use))
        {
            if (OpenLiterals(use) is not { Count: <= 1 } open || (open.Count == 1 && IsDenial(use)))
                continue;
            Fact fact = Draw(use, open is [Literal only] ? only : Literal.False);
            if (open.Count == 0 || wanted.Contains(terms.Canonical(fact.Literal)))
                return new Ending(fact, [], fact.Cases);
            Note(fact);
        }
        return depth < DeepestCase && triesLeft > 0 ? Split(depth) : null;
    }

    /// <summary>Some clause has all its conditions met, or the facts would be a model.</summary>
    private Ending? Split(int depth)
    {
        (Use? use, List<Literal>? open) = uses.Select(use => (use, open: OpenLiterals(use)))
            .Where(each => each.open?.TrueForAll(isForward.Invoke) == true)
            .OrderBy(each => each.open!.Count(literal => !wanted.Contains(terms.Canonical(literal))))
            .ThenByDescending(each => each.open!.Sum(literal => usesWith[terms.Canonical(literal.Dual)].Count()))
            .FirstOrDefault();
        if (use is null)
            return null;
        (int mark, uint own, Fact disjunction) = (trail.Count, 1u << depth, Draw(use, Literal.False));
        List<(Fact, Ending Ending)> cases = [];
        foreach (Literal literal in open!)
        {
            var assumption = new Fact(literal, by: null, [], own);
            Note(assumption);
            Ending? ending = wanted.Contains(terms.Canonical(literal)) ? new(assumption, [], own) : Close(depth + 1);
            Undo(mark);
            if (ending is null || (ending.Needs & own) == 0)
                return ending;
            cases.Add((assumption, ending));
        }
        uint needs = cases.Aggregate(disjunction.Cases, (all, each) => all | each.Ending.Needs) & ~own;
        return new Ending(disjunction, [.. cases], needs);
    }

    private bool IsDenial(Use use) => denial is not null && use.Step == denial;

    private Fact Draw(Use use, Literal literal)
    {
        Fact[] from =
            [.. use.Literals.Select(each => facts.GetValueOrDefault(terms.Canonical(each.Dual))).OfType<Fact>()];
        return new Fact(literal, use, from, CasesOf(from));
    }

    private void Note(Fact fact)
    {
        triesLeft--;
        trail.Push(terms.Canonical(fact.Literal));
        facts[trail.Peek()] = fact;
        foreach (Use use in usesWith[trail.Peek().Dual])
            Enqueue(use);
    }

    private void Enqueue(Use use)
    {
        if (OpenLiterals(use) is { Count: <= 1 } open)
            (open.TrueForAll(isForward.Invoke) ? forwards : backwards).Enqueue(use);
    }

    /// <summary>Null if a literal is true.</summary>
    private List<Literal>? OpenLiterals(Use use) =>
        Array.Exists(use.Literals, literal => facts.ContainsKey(terms.Canonical(literal)))
            ? null
            : [.. use.Literals.Where(literal => !facts.ContainsKey(terms.Canonical(literal.Dual)))];

    private void Undo(int mark)
    {
        while (trail.Count > mark)
            facts.Remove(trail.Pop());
        forwards.Clear();
        backwards.Clear();
    }
}
