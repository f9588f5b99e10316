namespace CrProver.Search.Clauses;

/// <summary>An entry of the passive set: a clause, or what one can be drawn from.</summary>
internal interface IPassive
{
    int Size { get; }

    /// <summary>False once one of the heaps has given it out.</summary>
    bool IsWaiting { get; }
}
