using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Enumeration;

/// <summary>What a <see cref="Census"/> works on, and within what limits.</summary>
/// <param name="Form">Not preprocessed: that keeps satisfiability, but not each model.</param>
internal sealed record CensusJob(ClauseForm Form, Budget Budget, Statistics Statistics)
{
    public int Seed { get; init; }

    public long MemoryBytes { get; init; } = 1L << 30;

    /// <summary>The user's own symbols. Models that differ only in others are the same.</summary>
    public Symbol[] Symbols { get; } = [.. Form.Signature.Uninterpreted.Where(
        symbol => Form.Signature[symbol] is { IsIntroduced: false, Kind: not SymbolKind.DistinctObject })];

    /// <summary>The types that count towards a model's size: all but <c>$o</c>.</summary>
    public Term[] Types { get; } =
        [.. ProblemTypes.Of(Form.Problem, Form.Terms).Where(type => type != Form.Signature.Types?.Boolean)];

    /// <exception cref="OperationCanceledException">The budget is exhausted.</exception>
    public void Spend(long work)
    {
        Budget.Charge(work);
        if (Budget.IsExhausted)
            throw new OperationCanceledException();
    }

    public void Spend(IEnumerable<long> steps)
    {
        foreach (long work in steps)
            Spend(work);
    }
}
