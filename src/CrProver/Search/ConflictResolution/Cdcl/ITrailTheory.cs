using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Equality and arithmetic on the engine's trail. The theory numbers the atoms, since it adds its own.
/// </summary>
internal interface ITrailTheory : ITheory
{
    /// <summary>Gives the atom a number if it has none.</summary>
    GroundLiteral LiteralOf(Term atom);

    Term AtomOf(int number);

    /// <summary>The same for two ground terms just when the trail makes them equal.</summary>
    int ClassOf(Term term);

    /// <summary>
    /// Adds a decision or a clause that rules out a complete trail. False if it has nothing against it.
    /// </summary>
    bool TryObject();

    /// <summary>The step of a clause that it gave the ground engine.</summary>
    ClauseStep Explain(GroundDerivation clause, DerivationCache inputs);
}
