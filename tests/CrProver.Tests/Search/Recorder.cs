using CrProver.Logic;
using CrProver.Search.Clauses;
using CrProver.Search.Splitting;

namespace CrProver.Tests.Search;

/// <summary>Keeps what a search decides and learns.</summary>
internal sealed class Recorder : ITracer
{
    private readonly Dictionary<CrProver.Sat.GroundLiteral, Literal[]> assumed = [];

    /// <summary>Each clause, with the clauses that it assumes.</summary>
    public List<(Literal[] Clause, Literal[][] Assumed)> Learned { get; } = [];

    public List<(Literal[] Component, bool IsTrue)[]> GroundLearned { get; } = [];

    public List<Literal> Decided { get; } = [];

    public void Activate(Clause clause)
    {
        if (clause is CrProver.Search.ConflictResolution.Decision)
            Decided.Add(clause.Literals[0]);
    }

    public void Learn(Clause learned, Literal[] instance)
    {
        foreach (var each in CrProver.Proofs.Dag.ParentsFirst(learned, ParentsWithAssumptions).OfType<Assumed>())
            assumed[each.Literal] = each.Literals;
        var clauses = Array.ConvertAll([.. learned.Assumptions.Literals], tag => assumed[tag]);
        Learned.Add((learned.Literals, clauses));
    }

    public void LearnGround(IEnumerable<(Literal[] Component, bool IsTrue)> clause) => GroundLearned.Add([.. clause]);

    public void TellGround(GroundStep step, Literal[] clause)
    {
    }

    public void Split(Clause clause)
    {
    }

    public void Conflict(Clause empty)
    {
    }

    public void Skip(Clause conflict, string reason)
    {
    }

    public void Backjump(Literal[] decision)
    {
    }

    private static IEnumerable<Clause> ParentsWithAssumptions(Clause clause) =>
        clause.Parents.Where(parent => !parent.Assumptions.IsEmpty);
}
