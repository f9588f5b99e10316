namespace CrProver.Sat;

/// <summary>What the atoms mean: the T of Nieuwenhuis, Oliveras and Tinelli's DPLL(T).</summary>
internal interface ITheory
{
    /// <summary>Takes back all but so many of the literals that it has heard.</summary>
    void Forget(int kept);

    /// <summary>
    /// Hears the trail's new literals. Returns a clause that holds in the theory and is unit or false, or null if it
    /// has nothing to say or its budget is spent.
    /// </summary>
    GroundDerivation? Propagate(ReadOnlySpan<GroundLiteral> trail);
}
