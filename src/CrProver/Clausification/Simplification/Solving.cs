using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification.Simplification;

/// <summary>
/// Undoes the detours of generated problems, which name each subterm by a variable and wrap numbers in another type.
/// <code>
///   X != t | C[X]         p(f(s),f(t)) | C      p(f(X),f(Y)) &lt;=&gt; X &lt; Y
///   -------------         -------------------------------------------------
///       C[t]                                  s &lt; t | C
/// </code>
/// The right side of such an equivalence is an equation or a comparison, and its two clauses stay.
/// </summary>
internal sealed class Solving
{
    private const int MaxHalves = 64, MaxLength = 64, ExtraSize = 32;

    private readonly WorkingSet set;
    private readonly TermBank terms;
    private readonly ClauseCleaner cleaner;
    private readonly Matcher matcher;
    private readonly List<Half> bridges = [];
    private int done;

    public Solving(WorkingSet set)
    {
        (this.set, terms) = (set, set.Terms);
        (cleaner, matcher) = (new ClauseCleaner(terms), new Matcher(terms));
        Half[] halves =
            [.. Enumerable.Range(0, set.Bound).Where(set.Holds).SelectMany(i => HalvesOf(set[i])).Take(MaxHalves)];
        bridges.AddRange(halves.Where(half => Array.Exists(halves, other => IsConverse(half, other))));
        set.Budget.Charge(set.Bound + (halves.Length * halves.Length));
    }

    /// <summary>Takes the clauses that are new since the last time. False if it changed none.</summary>
    public bool Run()
    {
        bool hasChanged = false;
        for (; done < set.Bound && !set.IsOutOfWork; done++)
        {
            if (!set.Holds(done) || set[done] is not { Literals.Length: <= MaxLength } clause
                || bridges.Exists(bridge => bridge.Clause == clause))
            {
                continue;
            }
            set.Budget.Charge(clause.Literals.Length * (2 + bridges.Count));
            hasChanged |= Enumerable.Range(0, clause.Literals.Length)
                .Any(place => TrySolve(clause, place) || TryUnwrap(clause, place));
        }
        return hasChanged;
    }

    private IEnumerable<Half> HalvesOf(InputClause clause) => clause.Literals is [var one, var other]
        ? new Half[] { new(clause, one, other), new(clause, other, one) }.Where(Unwraps)
        : [];

    private bool Unwraps(Half half) => terms.VariableBound(half.Clause.Literals) is > 0 and < 32
        && (terms.IsEquality(half.Plain) || set.Signature[terms.Head(half.Plain.Atom)].Operation.IsComparison())
        && terms.Arguments(half.Plain.Atom)[..2] is [{ IsVariable: true } x, { IsVariable: true } y] && x != y
        && terms.Size(half.Plain.Atom) < terms.Size(half.Wrapped.Atom)
        && terms.VariableMask(half.Plain.Atom) == terms.VariableMask(half.Wrapped.Atom);

    private bool IsConverse(Half half, Half other) => Maps(half, other) && Maps(other, half);

    private bool Maps(Half half, Half other)
    {
        matcher.Undo();
        return half.Wrapped.IsPositive != other.Wrapped.IsPositive && half.Plain.IsPositive != other.Plain.IsPositive
            && matcher.Match(half.Wrapped.Atom, other.Wrapped.Atom) && matcher.Match(half.Plain.Atom, other.Plain.Atom);
    }

    private bool TrySolve(InputClause clause, int place)
    {
        Literal literal = clause.Literals[place];
        if (literal.IsPositive || !terms.IsEquality(literal))
            return false;
        (Term left, Term right) = terms.Sides(literal.Atom);
        (Term variable, Term value) = left.IsVariable ? (left, right) : (right, left);
        if (!variable.IsVariable || terms.Contains(value, variable))
            return false;
        Term[] solution = Term.Variables(terms.VariableBound(clause.Literals));
        solution[variable.VariableIndex] = value;
        Literal[] solved = Array.ConvertAll(clause.Literals, each => terms.Instantiate(each, solution));
        if (set.Size(solved) > (2 * set.Size(clause.Literals)) + ExtraSize)
            return false;
        Replace(Rule.EqualityResolution, solved, [clause], [solution]);
        return true;
    }

    private bool TryUnwrap(InputClause clause, int place)
    {
        Literal literal = clause.Literals[place];
        foreach (Half bridge in bridges)
        {
            matcher.Undo();
            if (bridge.Wrapped.IsPositive == literal.IsPositive || !matcher.Match(bridge.Wrapped.Atom, literal.Atom))
                continue;
            Term[] match = [.. matcher.Bindings[..terms.VariableBound(bridge.Clause.Literals)]];
            Literal[] unwrapped = [.. clause.Literals];
            unwrapped[place] = terms.Instantiate(bridge.Plain, match);
            Term[] same = Term.Variables(terms.VariableBound(clause.Literals));
            Replace(Rule.Resolution, unwrapped, [clause, bridge.Clause], [same, match]);
            return true;
        }
        return false;
    }

    /// <param name="bindings">Of each parent, over the variables of the first.</param>
    private void Replace(Rule rule, Literal[] conclusion, InputClause[] parents, Term[][] bindings)
    {
        set.Budget.Charge(30 + (5 * set.Size(conclusion)));
        if (cleaner.Clean(conclusion, out Term[] variables) is { } literals)
        {
            set.Add(new DerivedClause(rule, literals, parents, (steps, bank) =>
            {
                Term[] renaming = ClauseCleaner.TotalRenaming(variables, bindings[0].Length);
                return [.. steps.Zip(bindings, (step, values) =>
                    new Premise(step, Array.ConvertAll(values, value => bank.Instantiate(value, renaming))))];
            }));
        }
        set.Remove(done);
    }

    /// <summary>A clause of two literals, as one direction of an equivalence.</summary>
    private sealed record Half(InputClause Clause, Literal Wrapped, Literal Plain);
}
