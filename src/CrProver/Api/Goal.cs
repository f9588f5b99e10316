using CrProver.Api.Theories;
using CrProver.Checker;
using CrProver.Input.Tptp;

namespace CrProver.Api;

/// <summary>Something to ask of a <see cref="Theory"/>. It is well formed and well typed, and immutable.</summary>
public sealed class Goal
{
    private readonly string subject;

    /// <param name="subject">What the SZS lines call its problem.</param>
    internal Goal(Basis basis, string name, string subject) => (Basis, Name, this.subject) = (basis, name, subject);

    /// <summary>
    /// Its source's name, or its statement's as TPTP spells it. The second statement of a name is <c>NAME#2</c>.
    /// </summary>
    public string Name { get; }

    /// <summary>Whether it has a statement in the role of a question.</summary>
    public bool IsQuestion { get; internal init; }

    internal Basis Basis { get; }

    /// <summary>Adds its statements to those of the basis.</summary>
    internal Action<ProblemReader> Read { get; init; } = null!;

    /// <summary>Makes its problem from the checker's own reading of the basis.</summary>
    internal Func<Goals, ProblemFile> ForChecker { get; init; } = null!;

    /// <summary>Unless its statements are in those of the basis.</summary>
    internal Source? Source { get; init; }

    /// <summary>What the SZS lines call it.</summary>
    public override string ToString() => subject;
}
