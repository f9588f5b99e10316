using CrProver.Logic;

namespace CrProver.Search.Clauses;

/// <summary>The steps of a search whose trail is ground.</summary>
internal enum GroundStep
{
    Instance,
    Decision,
    Propagation,
    Congruence,
    Arithmetic,
    Falsified,

    /// <summary>The last conflict, which needs no decision.</summary>
    Conflict,
    Learned,

    /// <summary>The general form of a learned clause.</summary>
    Lifted,
}

/// <summary>What the conflict-driven engine does with a new term.</summary>
internal enum TermStep
{
    Explored,
    Completed,
    Blocked,

    /// <summary>A conflict has undone it.</summary>
    Left,
}

/// <summary>Hears each step of one search.</summary>
internal interface ITracer
{
    /// <summary>A clause goes to work. A unit is now on the trail, decided or propagated.</summary>
    void Activate(Clause clause);

    /// <summary>A clause has gone to the ground engine, as a choice between its components.</summary>
    void Split(Clause clause);

    void Conflict(Clause empty);

    /// <summary>The learning rule has concluded a clause, and the search keeps it.</summary>
    /// <param name="instance">What the conflict taught before it was lifted, if it was.</param>
    void Learn(Clause learned, Literal[]? instance);

    /// <summary>A conflict that rests on decisions gives no learned clause.</summary>
    void Skip(Clause conflict, string reason);

    /// <summary>The ground engine has learned that one of these components is true, or else one is false.</summary>
    void LearnGround(IEnumerable<(Literal[] Component, bool IsTrue)> clause);

    void TellGround(GroundStep step, Literal[] clause);

    /// <param name="source">The clause that it is an instance of, or the one that it is lifted from.</param>
    void TellGround(GroundStep step, Literal[] clause, Literal[] source) => TellGround(step, clause);

    /// <param name="blocker">The term that stands for a blocked one.</param>
    void TellTerm(TermStep step, Term term, Term blocker)
    {
    }

    /// <summary>A decision is taken back, with all that follows from it.</summary>
    void Backjump(Literal[] decision);
}
