using System.Diagnostics.CodeAnalysis;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search;

/// <summary>New clauses wait here until the inference that made them is done with the indexes.</summary>
internal sealed class Inbox(Workspace space, Completeness completeness)
{
    /// <summary>Larger conclusions are of no use in practice, and one of them could use up a whole slice.</summary>
    private const int MaxSize = 100_000;

    private readonly Queue<Clause> clauses = new();

    /// <summary>Whether the conclusion just drawn is worth making a clause of.</summary>
    public bool WantsConclusion
    {
        get
        {
            Conclusion conclusion = space.Conclusion;
            space.Budget.Charge(4);
            completeness.LoseIf(conclusion.Size > MaxSize, Gap.DiscardedClauses);
            return !conclusion.IsTautology && conclusion.Size <= MaxSize && !IsRepeat(conclusion.Literals);
        }
    }

    public void Add(Clause? clause)
    {
        if (clause is not null && IsNews(clause))
            clauses.Enqueue(clause);
    }

    /// <summary>Adds a clause that must be looked at again even if it was seen before.</summary>
    public void Return(Clause clause) => clauses.Enqueue(clause);

    public bool TryTake([NotNullWhen(true)] out Clause? clause) => clauses.TryDequeue(out clause);

    /// <summary>False for a unit that was derived before with no assumptions. Remembers the clause if it is one.</summary>
    public bool IsNews(Clause clause)
    {
        if (IsRepeat(clause.Literals))
            return false;
        if (clause.IsUnit && clause.Assumptions.IsEmpty)
            space.Terms.Memo(clause.Literals[0].Atom, TermMemo.Seen) |= SignBit(clause.Literals[0]);
        return true;
    }

    private static int SignBit(Literal literal) => literal.IsPositive ? 1 : 2;

    private bool IsRepeat(ReadOnlySpan<Literal> literals) =>
        literals is [Literal unit] && (space.Terms.Memo(unit.Atom, TermMemo.Seen) & SignBit(unit)) != 0;
}
