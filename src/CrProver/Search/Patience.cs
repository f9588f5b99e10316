using CrProver.Logic;
using CrProver.Search.Saturation;

namespace CrProver.Search;

/// <summary>
/// Keeps the budget ahead of a search that takes its clauses faster than it derives new ones, for as long as its work
/// is in proportion to the problem. That matters only where the problem is large beside the slice.
/// </summary>
internal sealed class Patience(SearchJob job, Budget budget, PassiveSet passive)
{
    // In multiples of what it takes to read the clauses in, so 500 units for each symbol.
    private const int MostWork = 25;

    private readonly long most = job.IsPatient ? MostWork * job.LeastWork : 0;

    /// <summary>
    /// One step may meet every clause so far, and so cost as much as all steps before it. A budget that has run out
    /// stays so, since an inference may have been cut short.
    /// </summary>
    public void Renew()
    {
        if (passive.IsDraining && !budget.IsExhausted)
            budget.RaiseTo(Math.Min(2 * budget.Spent, most));
    }
}
