using System.Diagnostics;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Clauses;

internal enum ClauseState : byte
{
    /// <summary>In the passive set, or on its way there.</summary>
    Passive,

    /// <summary>Takes part in inferences. An active unit is a literal of the first-order trail.</summary>
    Active,

    /// <summary>Redundant for as long as some assumptions stay on the trail.</summary>
    Suspended,

    Retired,
}

/// <summary>Whether a clause may be deleted though nothing makes it redundant.</summary>
internal enum Tenure : byte
{
    Permanent,

    /// <summary>A learned clause that has lately been of use.</summary>
    Used,

    /// <summary>A learned clause that goes unless it is used soon.</summary>
    Idle,
}

/// <summary>
/// The sequent <c>Assumptions |- Literals</c>, and its own entry in the log: each subclass is a rule that remembers
/// just enough to redo itself. What no live clause descends from is reclaimed as garbage.
/// </summary>
internal abstract class Clause(Draft draft) : IInference, IPassive
{
    private GuideNotes notes;
    private int selected;

    public Literal[] Literals { get; } = draft.Literals;

    /// <summary>The variables are numbered from 0 up to this.</summary>
    public int VariableCount { get; } = draft.VariableCount;

    public int Size { get; } = draft.Size;

    public Assumptions Assumptions { get; protected set; } = Assumptions.None;

    /// <summary>The longest chain of generating inferences above it.</summary>
    public int Age { get; protected set; }

    /// <summary>How far its nearest ancestor is from the goal. The goal's descendants have 0.</summary>
    public byte Distance { get; protected set; } = byte.MaxValue;

    /// <summary>Made to be decided on. The clause that it is an instance of must not subsume it.</summary>
    public bool IsInstance { get; protected set; }

    /// <summary>Whether it descends from a decision, or from something that the ground engine has derived.</summary>
    public bool RestsOnCases { get; protected set; }

    public ref GuideNotes Notes => ref notes;

    /// <summary>The negative literal that it selected when it was activated, if any.</summary>
    public int? Selected { get => selected == 0 ? null : selected - 1; set => selected = value + 1 ?? 0; }

    public ClauseState State { get; private set; }

    public Tenure Tenure { get; set; }

    /// <summary>Whether it is in the store, where it simplifies and is simplified.</summary>
    public bool IsStored { get; set; }

    /// <summary>Whether it was simplified as it was drawn, and found free of conflict.</summary>
    public bool IsSifted { get; set; }

    public bool IsLive => State <= ClauseState.Active;

    public bool IsWaiting => State == ClauseState.Passive;

    /// <summary>Whether rules must take all its literals at once, since a new clause for each is quadratic.</summary>
    public bool IsWide => Literals.Length >= 64;

    public bool IsUnit => Literals.Length == 1;

    public abstract IEnumerable<Clause> Parents { get; }

    public virtual IEnumerable<IInference> Cited => Parents;

    /// <summary>Whether it is activated at once, without a wait in the passive set.</summary>
    public virtual bool IsUrgent => false;

    /// <summary>The premises as this clause uses them, if unit propagation alone makes it of them.</summary>
    public virtual Usage? Unfold(Workspace space) => null;

    /// <summary>Whether a premise of the inference that generated it has since become redundant.</summary>
    public virtual bool IsOrphan => false;

    /// <summary>Redoes the inference, to give a step that concludes exactly <see cref="Literals"/>.</summary>
    public abstract ClauseStep Explain(ProofBuilder proof);

    public void Activate()
    {
        Debug.Assert(State == ClauseState.Passive);
        State = ClauseState.Active;
    }

    /// <summary>Sets it aside until <see cref="Revive"/>.</summary>
    public void Suspend() => State = ClauseState.Suspended;

    public void Retire() => State = ClauseState.Retired;

    /// <summary>A new life for a suspended clause. It is a copy, so the old entries in indexes stay dead.</summary>
    public Clause Revive()
    {
        Debug.Assert(State == ClauseState.Suspended);
        var copy = (Clause)MemberwiseClone();
        (State, copy.State) = (ClauseState.Retired, ClauseState.Passive);
        (copy.IsStored, copy.IsSifted) = (false, false);
        return copy;
    }

    /// <summary>Records a premise of a generating inference.</summary>
    protected void DescendFrom(Clause parent)
    {
        Age = Math.Max(Age, parent.Age + 1);
        notes.DescendFrom(parent);
        RelyOn(parent);
    }

    /// <summary>Records the clause that this one is a simpler form of.</summary>
    protected void Succeed(Clause original)
    {
        (Age, IsInstance, Tenure) = (original.Age, original.IsInstance, original.Tenure);
        notes = original.notes.Simplified();
        RelyOn(original);
    }

    protected void RelyOn(Clause parent)
    {
        Assumptions = Assumptions.Union(parent.Assumptions);
        Distance = Math.Min(Distance, parent.Distance);
        RestsOnCases |= parent.RestsOnCases;
    }
}

/// <summary>A clause with a value for each of its variables.</summary>
internal readonly record struct Use(Clause Clause, Term[] Bindings);

/// <summary>The units, then the clause that they shorten, over the variables of the conclusion and some more.</summary>
internal readonly record struct Usage(Use[] Premises, int VariableCount);

/// <summary>The literals of a clause that is yet to be made.</summary>
internal readonly record struct Draft(Literal[] Literals, int VariableCount, int Size)
{
    public static Draft Of(TermBank terms, Literal[] literals)
    {
        long size = 0;
        foreach (Literal literal in literals)
            size += terms.Size(literal.Atom);
        return new Draft(literals, terms.VariableBound(literals), (int)Math.Min(size, TermBank.MaxSize));
    }
}
