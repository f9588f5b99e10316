namespace CrProver.Logic;

/// <summary>
/// What the parts of one search note of a term. Each slot has one owner, and is 0 or false until that sets it.
/// The slots are packed into 16 bytes, so that they lie beside the term's head and need no look-up.
/// </summary>
internal struct TermMemo
{
    public const int MaxCost = int.MaxValue >> CostBit, MaxVisit = int.MaxValue >> VisitBit;

    // Where each slot starts in its word. It ends where the next one starts.
    private const int PartBit = 0, CostBit = 1, End = 32;
    private const int DerivedBit = 0, NormalBit = 2, LevelBit = 3, TriedBit = 6, VisitBit = 7;

    private int costs, time, marks;

    /// <summary>The Knuth-Bendix order's.</summary>
    public int OrderWeight { get; set; }

    /// <summary>The cost function's.</summary>
    public int Cost { readonly get => Get(costs, CostBit, End); set => Put(ref costs, CostBit, End, value); }

    /// <summary>The cost function's.</summary>
    public bool IsPartOfGoal { readonly get => Has(costs, PartBit); set => Put(ref costs, PartBit, value); }

    /// <summary>The demodulator's, for an argument.</summary>
    public int Rewriting { readonly get => time; set => time = value; }

    /// <summary>Forward subsumption's, for an atom. No atom is an argument, so those two slots are one word.</summary>
    public int UnmatchedAt { readonly get => time; set => time = value; }

    /// <summary>The conflict-driven engine's, which has neither of those: an atom's number, plus 1.</summary>
    public int Number { readonly get => time; set => time = value; }

    /// <summary>Its universe's, for an argument: the handle of the oldest term that equals it.</summary>
    public int Representative { readonly get => time; set => time = value; }

    /// <summary>The inbox's: a bit for each sign with which the atom was derived as a unit.</summary>
    public int DerivedSigns
    {
        readonly get => Get(marks, DerivedBit, NormalBit);
        set => Put(ref marks, DerivedBit, NormalBit, value);
    }

    /// <summary>The arithmetic normalizer's.</summary>
    public bool IsNormal { readonly get => Has(marks, NormalBit); set => Put(ref marks, NormalBit, value); }

    /// <summary>The guide's: how well the search knows the term.</summary>
    public int Level
    {
        readonly get => Get(marks, LevelBit, TriedBit);
        set => Put(ref marks, LevelBit, TriedBit, value);
    }

    /// <summary>The guide's.</summary>
    public bool WasTriedOnGoal { readonly get => Has(marks, TriedBit); set => Put(ref marks, TriedBit, value); }

    /// <summary>The guide's: the last clause in which it met the term.</summary>
    public int Visit { readonly get => Get(marks, VisitBit, End); set => Put(ref marks, VisitBit, End, value); }

    /// <summary>The goal's, for a term that has become a part of it.</summary>
    public void ForgetCost() => costs = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Mask(int first, int end) => -1 >>> (End - end + first) << first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Get(int word, int first, int end) => (word & Mask(first, end)) >>> first;

    private static bool Has(int word, int bit) => (word & (1 << bit)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref int word, int first, int end, int value) =>
        word = (word & ~Mask(first, end)) | (value << first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(ref int word, int bit, bool value) => Put(ref word, bit, bit + 1, value ? 1 : 0);
}
