using System.Diagnostics;
using CrProver.Logic;

namespace CrProver.Clausification.Simplification;

/// <summary>The clauses under preprocessing, by number, indexed by the predicates and signs in them.</summary>
internal sealed class WorkingSet
{
    // Preprocessing may cost so much for each symbol of the input, which keeps it linear whatever the budget.
    private const long WorkPerSymbol = 150, WorkForAnyProblem = 2_000_000;

    // A longer clause would be resolved once for each of its literals, in quadratic time.
    private const int MaxResolvedLength = 128;

    private readonly ClauseForm form;
    private readonly List<InputClause?> clauses;
    private readonly List<Change> changes = [];
    private readonly List<int>?[] occurrences;
    private readonly int[] counts;
    private readonly Queue<Symbol> touched = new();
    private readonly bool[] isTouched;
    private readonly long workLimit;

    public WorkingSet(ClauseForm form, Budget budget)
    {
        (this.form, Budget) = (form, budget);
        (Signature, Terms) = (new Signature(form.Signature), new TermBank(form.Terms));
        Typing = new Typing(Signature, Terms);
        budget.Charge(Terms.Count + Signature.Count);
        clauses = new List<InputClause?>(form.Clauses.Count);
        occurrences = new List<int>?[2 * Signature.Count];
        counts = new int[2 * Signature.Count];
        isTouched = new bool[Signature.Count];
        foreach (InputClause clause in form.Clauses)
            Insert(clause);
        FirstSize = TotalSize;
        workLimit = budget.Spent + WorkForAnyProblem + (WorkPerSymbol * TotalSize);

        // These two are never queued, and so never removed. Nor are the predicates of arithmetic.
        isTouched[Symbol.Equality.Id] = true;
        if (form.Question is { } question)
            isTouched[Terms.Head(question.Literals[0].Atom).Id] = true;
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public Typing Typing { get; }

    public Budget Budget { get; }

    public bool IsOutOfWork => Budget.Spent > workLimit || Budget.IsExhausted;

    /// <summary>One more than the highest number of a clause.</summary>
    public int Bound => clauses.Count;

    public long TotalSize { get; private set; }

    public long FirstSize { get; }

    public InputClause this[int number] => clauses[number]!;

    public static bool IsTooLong(Literal[] clause) => clause.Length > MaxResolvedLength;

    public bool Holds(int number) => clauses[number] is not null;

    /// <summary>How many literals have this predicate and sign.</summary>
    public int Count(Symbol predicate, bool sign) => counts[Slot(predicate, sign)];

    /// <summary>The clause of each such literal, in order. The set may change while the caller walks it.</summary>
    public int[] With(Symbol predicate, bool sign)
    {
        List<int> list = occurrences[Slot(predicate, sign)] ??= [];
        Budget.Charge(4 + list.Count);
        list.RemoveAll(number => clauses[number] is null);
        return [.. list];
    }

    /// <summary>The literal with the predicate. Null if several have it, or the clause is too long.</summary>
    public Pivot? OnlyPivot(int number, Symbol predicate)
    {
        if (IsTooLong(this[number].Literals))
            return null;
        Budget.Charge(this[number].Literals.Length);
        Pivot? pivot = null;
        foreach (Literal literal in this[number].Literals)
        {
            if (Terms.Head(literal.Atom) != predicate)
                continue;
            if (pivot is not null)
                return null;
            pivot = new Pivot(this[number], literal);
        }
        return pivot;
    }

    public long Size(Literal[] clause)
    {
        long size = 0;
        foreach (Literal literal in clause)
            size += Terms.Size(literal.Atom);
        return size;
    }

    /// <summary>Adds a clause in the place of those that were last removed.</summary>
    public void Add(InputClause clause)
    {
        Insert(clause);
        changes[^1].Added.Add(clause);
    }

    /// <summary>Adds the definition of a new symbol.</summary>
    public void Define(InputClause clause)
    {
        changes.Add(new Change(value: null));
        Add(clause);
    }

    /// <summary>Removes a clause that follows from what is added next.</summary>
    public void Remove(int number)
    {
        changes.Add(new Change(value: null));
        Delete(number);
    }

    /// <summary>Removes the clauses, and notes the value that will make them true again.</summary>
    public void Eliminate(Elimination value, IEnumerable<int> numbers)
    {
        changes.Add(new Change(value));
        Budget.Charge(100);
        foreach (int number in numbers)
            Delete(number);
    }

    /// <summary>The symbol on the first variables.</summary>
    public Term Head(Symbol symbol) => Terms.Make(symbol, Term.Variables(Signature[symbol].Arity));

    /// <summary>Each predicate, the rarest first, and then again each time that it has lost a clause.</summary>
    public IEnumerable<Symbol> PredicatesUntilFixpoint()
    {
        int Total(Symbol symbol) => Count(symbol, true) + Count(symbol, false);
        foreach (Symbol predicate in form.Signature.Uninterpreted.Where(symbol => Total(symbol) > 0).OrderBy(Total))
            Touch(predicate);
        while (!IsOutOfWork && touched.TryDequeue(out Symbol predicate))
        {
            isTouched[predicate.Id] = false;
            Budget.Charge(4);
            if (Total(predicate) > 0)
                yield return predicate;
        }
    }

    public ClauseForm ToClauseForm() => changes.Count == 0
        ? form
        : form with
        {
            Signature = Signature,
            Terms = Terms,
            Clauses = [.. clauses.OfType<InputClause>()],
            Changes = [.. form.Changes, .. changes],
        };

    private static int Slot(Symbol predicate, bool sign) => (2 * predicate.Id) + (sign ? 0 : 1);

    private void Insert(InputClause clause)
    {
        Debug.Assert(Typing.IsWellTyped(clause.Literals));
        foreach (Literal literal in clause.Literals)
        {
            // A name that preprocessing adds comes after all steps that look predicates up.
            int slot = Slot(Terms.Head(literal.Atom), literal.IsPositive);
            if (slot >= counts.Length)
                continue;
            (occurrences[slot] ??= []).Add(clauses.Count);
            counts[slot]++;
        }
        clauses.Add(clause);
        TotalSize += Size(clause.Literals);
        Budget.Charge(10 + (6 * clause.Literals.Length));
    }

    private void Delete(int number)
    {
        if (clauses[number] is not { } clause)
            return;
        foreach (Literal literal in clause.Literals)
        {
            counts[Slot(Terms.Head(literal.Atom), literal.IsPositive)]--;
            Touch(Terms.Head(literal.Atom));
        }
        clauses[number] = null;
        changes[^1].Removed.Add(clause);
        TotalSize -= Size(clause.Literals);
        Budget.Charge(10 + (6 * clause.Literals.Length));
    }

    private void Touch(Symbol predicate)
    {
        if (!isTouched[predicate.Id] && Signature[predicate].Operation == Operation.None)
            touched.Enqueue(predicate);
        isTouched[predicate.Id] = true;
    }
}
