using System.Diagnostics;

namespace CrProver.Logic;

/// <summary>
/// Builds a most general unifier without copying or allocating. Each term comes with an offset that is added to its
/// variables, which renames the premises apart.
/// </summary>
internal sealed class Unifier(TermBank terms, Budget budget)
{
    private Binding[] bindings = new Binding[64];
    private int[] undo = new int[64];
    private int descents;

    // A bit for each of the first 63 variables that is bound. The last bit means nothing.
    private ulong bound;

    // What Apply calls each unbound variable, and which variables it has named so far.
    private Term[] renaming = new Term[64];
    private int[] renamed = new int[64];

    /// <summary>The state that <see cref="Undo"/> returns to.</summary>
    public int Mark { get; private set; }

    /// <summary>
    /// How many variables <see cref="Apply(Term, int)"/> has named since <see cref="StartRenaming"/>.
    /// </summary>
    public int RenamedCount { get; private set; }

    /// <summary>Makes room for variables, offset included, below that number.</summary>
    public void Reserve(int variables)
    {
        if (variables <= bindings.Length)
            return;
        Array.Resize(ref bindings, 2 * variables);
        Array.Resize(ref undo, 2 * variables);
        Array.Resize(ref renaming, 2 * variables);
        Array.Resize(ref renamed, 2 * variables);
    }

    public void Undo(int mark = 0)
    {
        Debug.Assert(mark <= Mark);
        for (int i = mark; i < Mark; i++)
        {
            bindings[undo[i]] = default;
            bound &= ~BitOf(undo[i]);
        }
        Mark = mark;
    }

    /// <summary>Extends the unifier, or leaves it as it was.</summary>
    public bool Unify(Term left, int leftOffset, Term right, int rightOffset)
    {
        int mark = Mark;
        if (Solve(left, leftOffset, right, rightOffset))
            return true;
        Undo(mark);
        return false;
    }

    /// <summary>Follows bindings until the term is compound or an unbound variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resolve(ref Term term, ref int offset)
    {
        while (term.IsVariable)
        {
            Binding binding = bindings[term.VariableIndex + offset];
            if (binding.Term.IsNone)
                return;
            (term, offset) = (binding.Term, binding.Offset);
        }
    }

    /// <summary>From here on, unbound variables are numbered from 0 in the order that they are met.</summary>
    public void StartRenaming() => ForgetRenaming(kept: 0);

    /// <summary>Takes back all numbers but the first few, to give them out anew.</summary>
    public void ForgetRenaming(int kept)
    {
        for (int i = kept; i < RenamedCount; i++)
            renaming[renamed[i]] = Term.None;
        RenamedCount = kept;
    }

    public Literal Apply(Literal literal, int offset) => literal.With(Apply(literal.Atom, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Apply(Term term, int offset)
    {
        Resolve(ref term, ref offset);
        if (!term.IsVariable)
            return terms.IsGround(term) ? term : ApplyToArguments(term, offset);
        int variable = term.VariableIndex + offset;
        if (renaming[variable].IsNone)
        {
            renamed[RenamedCount] = variable;
            renaming[variable] = Term.Variable(RenamedCount++);
        }
        return renaming[variable];
    }

    /// <summary>The instance of a term in which every occurrence of a subterm has given way to a replacement.</summary>
    public Term ApplyReplacing(Term term, int offset, Term subterm, Term replacement, int replacementOffset)
    {
        if (term == subterm)
            return Apply(replacement, replacementOffset);
        if (terms.Size(term) <= terms.Size(subterm))
            return Apply(term, offset);
        budget.Charge(3);
        ReadOnlySpan<Term> old = terms.Arguments(term);
        if (old is [Term first, Term second])
        {
            Term left = ApplyReplacing(first, offset, subterm, replacement, replacementOffset);
            Term right = ApplyReplacing(second, offset, subterm, replacement, replacementOffset);
            return left == first && right == second ? term : terms.Make(terms.Head(term), left, right);
        }
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        bool changed = false;
        for (int i = 0; i < old.Length; i++)
        {
            arguments[i] = ApplyReplacing(old[i], offset, subterm, replacement, replacementOffset);
            changed |= arguments[i] != old[i];
        }
        return changed ? terms.Make(terms.Head(term), arguments) : term;
    }

    /// <summary>The values of a premise's first variables, under the current renaming.</summary>
    public Term[] Values(int variableCount, int offset)
    {
        var values = new Term[variableCount];
        for (int i = 0; i < values.Length; i++)
            values[i] = Apply(Term.Variable(i), offset);
        return values;
    }

    /// <summary>What is left of an allowance after the size of the instance. Counting stops below 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Deduct(int allowance, Term term, int offset)
    {
        Resolve(ref term, ref offset);
        int rest = allowance - terms.Size(term);
        return term.IsVariable || rest < 0 || IsUntouched(term, offset)
            ? rest
            : DeductCompound(allowance, term, offset);
    }

    /// <summary>A bit for each of a premise's first 31 variables that is known to be bound.</summary>
    public uint BoundFrom(int offset) => offset <= 32 ? (uint)(bound >> offset) & int.MaxValue : 0;

    private static ulong BitOf(int variable) => 1UL << Math.Min(variable, 63);

    /// <summary>Whether the masks alone show that no variable of a compound term is bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUntouched(Term term, int offset)
    {
        const uint LaterVariables = 1u << 31;
        uint mayBeBound = offset <= 32 ? (uint)(bound >> offset) | LaterVariables : uint.MaxValue;
        return (terms.VariableMask(term) & mayBeBound) == 0;
    }

    private int DeductCompound(int allowance, Term term, int offset)
    {
        Descend();
        allowance--;
        foreach (Term argument in terms.Arguments(term))
        {
            if (allowance < 0)
                break;
            allowance = Deduct(allowance, argument, offset);
        }
        return allowance;
    }

    private Term ApplyToArguments(Term term, int offset)
    {
        Descend();
        budget.Charge(2);
        ReadOnlySpan<Term> old = terms.Arguments(term);
        if (old is [Term first, Term second])
        {
            (Term left, Term right) = (Apply(first, offset), Apply(second, offset));
            return left == first && right == second ? term : terms.Make(terms.Head(term), left, right);
        }
        var few = default(FewTerms);
        Span<Term> arguments = FewTerms.Take(ref few, old.Length);
        bool changed = false;
        for (int i = 0; i < old.Length; i++)
            changed |= (arguments[i] = Apply(old[i], offset)) != old[i];
        return changed ? terms.Make(terms.Head(term), arguments) : term;
    }

    private bool Solve(Term left, int leftOffset, Term right, int rightOffset)
    {
        Resolve(ref left, ref leftOffset);
        Resolve(ref right, ref rightOffset);
        if (left.IsVariable)
            return Bind(left.VariableIndex + leftOffset, right, rightOffset);
        if (right.IsVariable)
            return Bind(right.VariableIndex + rightOffset, left, leftOffset);
        if (terms.Head(left) != terms.Head(right))
            return false;
        if (terms.IsGround(left) && terms.IsGround(right))
            return left == right;
        Descend();
        ReadOnlySpan<Term> arguments = terms.Arguments(left);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (!Solve(arguments[i], leftOffset, terms.Argument(right, i), rightOffset))
                return false;
        }
        return true;
    }

    private bool Bind(int variable, Term value, int offset)
    {
        if (value.IsVariable)
        {
            if (value.VariableIndex + offset == variable)
                return true;
        }
        else if (Occurs(variable, value, offset))
        {
            return false;
        }
        bindings[variable] = new Binding(value, offset);
        bound |= BitOf(variable);
        undo[Mark++] = variable;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Occurs(int variable, Term compound, int offset) => IsUntouched(compound, offset)
        ? (uint)(variable - offset) < 31 && (terms.VariableMask(compound) >> (variable - offset)) % 2 == 1
        : OccursBelow(variable, compound, offset);

    private bool OccursBelow(int variable, Term term, int termOffset)
    {
        Descend();
        foreach (Term each in terms.Arguments(term))
        {
            (Term argument, int offset) = (each, termOffset);
            Resolve(ref argument, ref offset);
            if (argument.IsVariable ? argument.VariableIndex + offset == variable : Occurs(variable, argument, offset))
                return true;
        }
        return false;
    }

    /// <summary>Bindings can chain into a term far deeper and larger than any in the bank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Descend()
    {
        budget.Charge(1);
        if ((++descents & 255) == 0 && (!RuntimeHelpers.TryEnsureSufficientExecutionStack() || budget.IsOverdrawn))
            throw new TermLimitException("a unifier is too deep or too large");
    }

    private readonly record struct Binding(Term Term, int Offset);
}
