using CrProver.Logic;
using CrProver.Search.Saturation;

namespace CrProver.Search;

/// <summary>
/// Keeps the budget ahead of a search that takes its clauses faster than it derives new ones, for as long as its work
/// is in proportion to the problem. That matters only where the problem is large beside the slice.
/// </summary>
internal sealed class Patience(SearchJob job, Budget budget, PassiveSet passive)
{
    // The lead lets one step take in the whole problem. So many leads come to 500 units for each of its symbols.
    private const int MostLeads = 50;

    private readonly long lead = job.IsPatient ? job.LeastWork / 2 : 0;

    /// <summary>A budget that has run out stays so, since an inference may have been cut short.</summary>
    public void Renew()
    {
        if (passive.IsDraining && !budget.IsExhausted)
            budget.RaiseTo(Math.Min(budget.Spent + lead, MostLeads * lead));
    }
}
