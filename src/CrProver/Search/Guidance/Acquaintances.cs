using CrProver.Logic;
using CrProver.Search.Clauses;
using CrProver.Search.Saturation;

namespace CrProver.Search.Guidance;

/// <summary>Where the search has met something. The highest that holds is the one that counts.</summary>
internal enum Acquaintance : byte
{
    New,
    Activated,
    Axiom,

    /// <summary>A part of the goal is an instance of it.</summary>
    AboveGoal,

    /// <summary>In an activated ground clause that descends from the goal.</summary>
    FromGoal,
    Goal,
}

/// <summary>How well the search knows each term, and each nesting of one symbol under another.</summary>
internal sealed class Acquaintances(Workspace space, Goal goal)
{
    public const int Levels = 6;

    // A term's memo has, above the bits that others use: its level, whether it was tried on the goal, and a visit.
    private const int LevelShift = 3, LevelBits = 7 << LevelShift, Tried = 1 << 6, VisitShift = 7;
    private const int NestingBits = 15;

    private readonly TermBank terms = space.Terms;

    // By a hash. Two nestings that share a place only blur a feature.
    private readonly Acquaintance[] nestings = new Acquaintance[1 << NestingBits];

    /// <summary>The number of the current clause.</summary>
    public int Visit { get; private set; }

    public void StartClause() => Visit = (Visit + 1) & (int.MaxValue >> VisitShift);

    /// <summary>Whether the current clause has had this term before.</summary>
    public bool IsRepeat(Term term)
    {
        ref int memo = ref terms.Memo(term, TermMemo.Seen);
        bool isRepeat = memo >> VisitShift == Visit;
        memo = (memo & ((1 << VisitShift) - 1)) | (Visit << VisitShift);
        return isRepeat;
    }

    public Acquaintance With(Term term) => (Acquaintance)((terms.Memo(term, TermMemo.Seen) & LevelBits) >> LevelShift);

    public Acquaintance With(Symbol outer, int position, Symbol inner) => Nesting(outer, position, inner);

    /// <summary>Looks for an instance in the goal, once. The caller has found that each argument has one.</summary>
    public void TryOnGoal(Term term)
    {
        if ((terms.Memo(term, TermMemo.Seen) & Tried) != 0 || With(term) >= Acquaintance.AboveGoal)
            return;
        terms.Memo(term, TermMemo.Seen) |= Tried;
        if (goal.HasInstanceOf(term))
            Set(term, Acquaintance.AboveGoal);
    }

    public void Meet(Term term, Acquaintance level)
    {
        if (With(term) >= level)
            return;
        Set(term, level);
        ReadOnlySpan<Term> arguments = space.Typing.TermArguments(term);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (arguments[i].IsVariable)
                continue;
            ref Acquaintance nesting = ref Nesting(terms.Head(term), i, terms.Head(arguments[i]));
            nesting = level > nesting ? level : nesting;
            Meet(arguments[i], level);
        }
    }

    private void Set(Term term, Acquaintance level)
    {
        ref int memo = ref terms.Memo(term, TermMemo.Seen);
        memo = (memo & ~LevelBits) | ((int)level << LevelShift);
    }

    private ref Acquaintance Nesting(Symbol outer, int position, Symbol inner)
    {
        int place = (outer.Id * 8) + (outer == Symbol.Equality ? 0 : position);
        return ref nestings[(((uint)place * 0x9E3779B1) + (uint)inner.Id) * 0x85EBCA6B >> (32 - NestingBits)];
    }
}
