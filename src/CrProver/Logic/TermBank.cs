using System.Diagnostics;

namespace CrProver.Logic;

/// <summary>A term outgrew what the prover handles. It ends one search, not the run.</summary>
internal sealed class TermLimitException(string message) : Exception(message);

/// <summary>
/// Hash-consed terms in one flat array: a handle is the place of a header, and the arguments follow it.
/// A term's structure never changes, so a span of arguments stays valid while the bank grows.
/// </summary>
internal sealed class TermBank
{
    /// <summary>No term is deeper, which bounds every recursion over terms. See <see cref="DeepStack"/>.</summary>
    public const int MaxDepth = 30_000;
    public const int MaxArity = ushort.MaxValue;

    /// <summary>Sharing lets a size grow exponentially. This bound keeps sums of sizes within an int.</summary>
    public const int MaxSize = 1 << 24;

    private const int HeadCell = 0, ShapeCell = 1, SizeCell = 2, VariablesCell = 3, MemoCells = 4, HeaderCells = 8;
    private const int MaxCells = 1 << 30, MaxYoung = 400;

    private int[] cells;
    private int used = 1;

    // Open addressing. A slot holds the hash beside the handle, so a miss seldom touches the cells.
    private readonly Slot[] young = new Slot[1024];
    private readonly int[] youngPlaces = new int[MaxYoung];
    private Slot[] slots;
    private int keptCount, youngCount, firstYoung = 1;

    public TermBank()
    {
        cells = new int[1 << 10];
        slots = new Slot[1 << 8];
        Make(Symbol.Truth);
        Keep();
    }

    /// <summary>A copy that grows on its own. The original's terms keep their handles in it.</summary>
    public TermBank(TermBank original)
    {
        (used, keptCount, youngCount) = (original.used, original.keptCount, original.youngCount);
        cells = GC.AllocateUninitializedArray<int>(used + (used >> 1) + 1024);
        Array.Copy(original.cells, cells, used);
        (slots, young, youngPlaces) = ([.. original.slots], [.. original.young], [.. original.youngPlaces]);
        Keep();
    }

    /// <summary>
    /// A copy of the terms that the original had when its <see cref="Count"/> was that. Those never change, so another
    /// thread may be adding to it meanwhile.
    /// </summary>
    public TermBank(TermBank original, int count)
        : this()
    {
        while (Count < count)
            Make(original.Head(new Term(used)), original.Arguments(new Term(used)));
        Keep();
    }

    public int Count => keptCount + youngCount;

    public long Bytes => (4L * cells.Length) + (8L * slots.Length);

    public Symbol Head(Term term) => new(Cell(term, HeadCell));

    public int Arity(Term term) => Cell(term, ShapeCell) & MaxArity;

    public Term Argument(Term term, int index) => new(Cell(term, HeaderCells + index));

    public ReadOnlySpan<Term> Arguments(Term term) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<int, Term>(ref Cell(term, HeaderCells)), Arity(term));

    public (Term Left, Term Right) Sides(Term equation) => (Argument(equation, 0), Argument(equation, 1));

    /// <summary>How many symbols and variables the term has, written out.</summary>
    public int Size(Term term) => term.IsVariable ? 1 : Cell(term, SizeCell);

    /// <summary>0 for a variable or a constant.</summary>
    public int Depth(Term term) => term.IsVariable ? 0 : Cell(term, ShapeCell) >> 16;

    /// <summary>Bit i says that variable i occurs. The last bit stands for all variables from 31 on.</summary>
    public uint VariableMask(Term term) =>
        term.IsVariable ? 1u << Math.Min(term.VariableIndex, 31) : (uint)Cell(term, VariablesCell);

    public bool IsGround(Term term) => !term.IsVariable && Cell(term, VariablesCell) == 0;

    public bool IsEquality(Literal literal) => Head(literal.Atom) == Symbol.Equality;

    /// <summary>Do not hold the reference while making terms: the bank may move.</summary>
    public ref TermMemo Memo(Term term) => ref Unsafe.As<int, TermMemo>(ref Cell(term, MemoCells));

    public Term Make(Symbol head, params ReadOnlySpan<Term> arguments) => Intern(head, arguments);

    /// <summary>Most terms are binary, and with the length known their loops unroll.</summary>
    public Term Make(Symbol head, Term left, Term right) => Intern(head, [left, right]);

    /// <summary>The term if it has been made, else <see cref="Term.None"/>.</summary>
    public Term Lookup(Symbol head, ReadOnlySpan<Term> arguments) => Intern(head, arguments, mayAdd: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Term Intern(Symbol head, ReadOnlySpan<Term> arguments, bool mayAdd = true)
    {
        ulong mix = (ulong)head.Id;
        long allOld = -1;
        foreach (Term argument in arguments)
        {
            mix = (mix * 0x9E3779B97F4A7C15) + (uint)argument.Handle;
            allOld &= (long)argument.Handle - firstYoung; // The sign bit, without a branch to mispredict.
        }
        int hash = (int)(((mix ^ (mix >> 29)) * 0xBF58476D1CE4E5B9) >> 32);

        // A term with a young argument is young itself, so only the small table can have it.
        if (allOld < 0 && Find(slots, head, arguments, hash).Term is { IsNone: false } old)
            return old;
        ref Slot slot = ref Find(young, head, arguments, hash);
        return slot.Term.IsNone && mayAdd ? Add(head, arguments, hash, ref slot) : slot.Term;
    }

    /// <summary>Puts the terms made so far out of the reach of <see cref="Forget"/>.</summary>
    public void Keep()
    {
        for (int i = 0; i < youngCount; i++)
        {
            Insert(slots, young[youngPlaces[i]]);
            young[youngPlaces[i]] = default;
            if (++keptCount * 2 > slots.Length)
                GrowSlots();
        }
        (youngCount, firstYoung) = (0, used);
    }

    /// <summary>
    /// Reclaims terms made since <see cref="Keep"/>, of which the caller must hold none. Most conclusions are thrown
    /// away at once, and this way their terms never leave the processor's cache.
    /// </summary>
    public void Forget()
    {
        for (int i = 0; i < youngCount; i++)
            young[youngPlaces[i]] = default;
        (youngCount, used) = (0, firstYoung);
    }

    /// <summary>Wipes what one search has noted, so that another can start from these terms.</summary>
    public void ClearMemos()
    {
        for (int handle = 1; handle < used; handle += HeaderCells + Arity(new Term(handle)))
            Memo(new Term(handle)) = default;
    }

    private static void Insert(Slot[] table, Slot slot)
    {
        int place = slot.Hash & (table.Length - 1);
        while (!table[place].Term.IsNone)
            place = (place + 1) & (table.Length - 1);
        table[place] = slot;
    }

    /// <summary>The term's slot, or the empty one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot Find(Slot[] table, Symbol head, ReadOnlySpan<Term> arguments, int hash)
    {
        for (nint place = hash, mask = table.Length - 1; ; place++)
        {
            ref Slot slot = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(table), place & mask);
            if (slot.Term.IsNone || (slot.Hash == hash && Is(slot.Term, head, arguments)))
                return ref slot;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Cell(Term term, int offset)
    {
        Debug.Assert(term.Handle > 0 && term.Handle < used);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(cells), (nint)(uint)term.Handle + offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Is(Term term, Symbol head, ReadOnlySpan<Term> arguments)
    {
        if (Head(term) != head)
            return false;
        Debug.Assert(Arity(term) == arguments.Length);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (Argument(term, i).Handle != arguments[i].Handle)
                return false;
        }
        return true;
    }

    private Term Add(Symbol head, ReadOnlySpan<Term> arguments, int hash, ref Slot slot)
    {
        (long size, int depth, uint variables) = (1, 0, 0);
        foreach (Term argument in arguments)
        {
            size += Size(argument);
            depth = Math.Max(depth, Depth(argument) + 1);
            variables |= VariableMask(argument);
        }
        if (depth > MaxDepth || size > MaxSize || arguments.Length > MaxArity)
            throw new TermLimitException("a term is too deep or too large");

        int length = HeaderCells + arguments.Length;
        if (used + length > cells.Length)
            GrowCells(length);
        var term = new Term(used);
        used += length;
        Cell(term, HeadCell) = head.Id;
        Cell(term, ShapeCell) = (depth << 16) | arguments.Length;
        Cell(term, SizeCell) = (int)size;
        Cell(term, VariablesCell) = (int)variables;
        Memo(term) = default;
        for (int i = 0; i < arguments.Length; i++)
            Cell(term, HeaderCells + i) = arguments[i].Handle;

        slot = new Slot(hash, term);
        youngPlaces[youngCount++] = (int)(Unsafe.ByteOffset(ref young[0], ref slot) / Unsafe.SizeOf<Slot>());
        if (youngCount == MaxYoung)
            Keep();
        return term;
    }

    private void GrowCells(int needed)
    {
        long length = (2L * cells.Length) + needed;
        if (length > MaxCells)
            throw new TermLimitException("there are too many terms");
        int[] larger = GC.AllocateUninitializedArray<int>((int)length);
        Array.Copy(cells, larger, used);
        cells = larger;
    }

    private void GrowSlots()
    {
        var larger = new Slot[slots.Length * 2];
        foreach (Slot slot in slots)
        {
            if (!slot.Term.IsNone)
                Insert(larger, slot);
        }
        slots = larger;
    }

    private readonly record struct Slot(int Hash, Term Term);
}
