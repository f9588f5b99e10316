using CrProver.Sat;

namespace CrProver.Models.Grounding;

/// <summary>
/// Growth may give a type elements that only another needed. So once there is a model, each type in turn is asked to
/// do with one less, while no other may grow. A type that cannot do so cannot later either.
/// </summary>
internal sealed class Shrinking(FlatProblem problem, GroundEngine engine, FiniteModel model)
{
    private int turn;

    /// <summary>The smallest so far.</summary>
    public FiniteModel Model { get; set; } = model;

    /// <summary>Moves on to a type that may have an element to spare. Fails if there is none.</summary>
    public bool TryChoose()
    {
        bool IsNeeded(Domain domain) =>
            domain.Existence is not { } existence || engine.IsFixed(existence.Of(SizeFor(domain), engine));
        while (turn < problem.Domains.Count && IsNeeded(problem.Domains[turn]))
            turn++;
        return turn < problem.Domains.Count;
    }

    public void LeaveAsItIs() => turn++;

    /// <summary>The assumptions that no type has more elements than it may have now.</summary>
    public IEnumerable<GroundLiteral> Limits() =>
        problem.Domains.Select(domain => domain.Existence!.Of(SizeFor(domain), engine).Dual);

    /// <summary>Whether the sort can grow at no cost to the model's size.</summary>
    public bool HasRoom(Sort sort) => sort.Size < SizeFor(sort.Domain);

    private int SizeFor(Domain domain) => Model.SizeOf(domain.Type) - (domain.Number == turn ? 1 : 0);
}
