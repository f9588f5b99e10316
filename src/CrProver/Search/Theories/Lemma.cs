using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>How soon the trail should get a lemma.</summary>
internal enum Urgency
{
    /// <summary>Before any quantifier is instantiated, since the lemma is cheap or likely to be needed.</summary>
    Now,

    /// <summary>Before the trail is taken for a model.</summary>
    Eventually,

    /// <summary>No ground clause needs it, but its terms may match a quantifier. These may never end.</summary>
    Speculative,
}

/// <summary>An instance of a law of datatypes or arrays that a trail lacks.</summary>
/// <param name="Law">It is made only if the lemma is taken, and each is taken once.</param>
internal sealed record Lemma(Urgency Urgency, int Generation, Func<InputClause> Law, params Term[] Bindings);
