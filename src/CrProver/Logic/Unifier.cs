using System.Runtime.CompilerServices;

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

    // What Apply calls each unbound variable, and which variables it has named so far.
    private Term[] renaming = new Term[64];
    private int[] renamed = new int[64];

    /// <summary>The state that <see cref="Undo"/> returns to.</summary>
    public int Mark { get; private set; }

    /// <summary>
    /// How many variables <see cref="Apply(Term, int)"/> has named since <see cref="StartRenaming"/>.
    /// </summary>
    public int RenamedCount { get; private set; }

    /// <summary>Makes room for variables, offset included, below the bound.</summary>
    public void Reserve(int bound)
    {
        if (bound <= bindings.Length)
            return;
        Array.Resize(ref bindings, 2 * bound);
        Array.Resize(ref undo, 2 * bound);
        Array.Resize(ref renaming, 2 * bound);
        Array.Resize(ref renamed, 2 * bound);
    }

    public void Undo(int mark = 0)
    {
        for (int i = mark; i < Mark; i++)
            bindings[undo[i]] = default;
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
    public void StartRenaming()
    {
        for (int i = 0; i < RenamedCount; i++)
            renaming[renamed[i]] = Term.None;
        RenamedCount = 0;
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
        return term.IsVariable || terms.IsGround(term)
            ? allowance - terms.Size(term)
            : DeductCompound(allowance, term, offset);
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
        else if (!terms.IsGround(value) && OccursBelow(variable, value, offset))
        {
            return false;
        }
        bindings[variable] = new Binding(value, offset);
        undo[Mark++] = variable;
        return true;
    }

    private bool OccursBelow(int variable, Term term, int termOffset)
    {
        Descend();
        foreach (Term each in terms.Arguments(term))
        {
            (Term argument, int offset) = (each, termOffset);
            Resolve(ref argument, ref offset);
            if (argument.IsVariable
                ? argument.VariableIndex + offset == variable
                : !terms.IsGround(argument) && OccursBelow(variable, argument, offset))
            {
                return true;
            }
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
