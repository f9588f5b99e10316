using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>
/// Decides which facts of an argument share a line. A run of rewrites is one line or one chain, and so is a run of
/// arithmetic, as long as nothing else needs the facts in between.
/// </summary>
internal sealed class Runs
{
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly HashSet<Fact> arithmetic = [], absorbed = [], computedWith = [], stated = [];

    public Runs(Signature signature, TermBank terms, Argument argument)
    {
        (this.signature, this.terms) = (signature, terms);
        foreach (Fact fact in argument.Facts)
        {
            if (fact.By?.Step?.Rule is Rule.Arithmetic or Rule.ArithmeticAxiom
                || (RewriteOf(fact) is (_, var equation) && IsIdentity(equation)))
            {
                arithmetic.Add(fact);
            }
        }
        var citations = argument.Facts.SelectMany(fact => fact.From).CountBy(fact => fact).ToDictionary();
        foreach (Fact fact in Enumerable.Reverse(argument.Facts))
        {
            stated.UnionWith(IsPlainRewrite(fact) ? [] : fact.From);
            if (IsArithmetic(fact))
            {
                Fact[] steps = Array.FindAll(
                    fact.From, ground => IsIdentity(ground) || (citations[ground] == 1 && IsCalculation(ground)));
                absorbed.UnionWith(steps);
                arithmetic.UnionWith(steps);
                computedWith.UnionWith(fact.From);
            }
            else if (RewriteOf(fact) is ({ } before, var equation) && before != equation && citations[before] == 1
                && IsPlainRewrite(before))
            {
                absorbed.Add(before);
            }
        }

        // An identity that something else cites needs a line after all.
        absorbed.ExceptWith(
            argument.Facts.Where(fact => !IsArithmetic(fact)).SelectMany(fact => fact.From).Where(IsIdentity));
    }

    public bool IsArithmetic(Fact fact) => arithmetic.Contains(fact);

    public bool IsPlainRewrite(Fact fact) => !IsArithmetic(fact) && RewriteOf(fact) is not null;

    public bool IsAbsorbed(Fact fact) => absorbed.Contains(fact);

    /// <summary>Whether a line of arithmetic rests on it. A reader could not guess such an instance.</summary>
    public bool IsComputedWith(Fact fact) => computedWith.Contains(fact);

    /// <summary>Whether only rewrites rest on it.</summary>
    public bool IsOnlyRewrittenWith(Fact fact) => !stated.Contains(fact);

    /// <summary>The facts that a line cites: its own grounds, and those of the facts that it absorbs.</summary>
    public IEnumerable<Fact> GroundsOf(Fact fact) =>
        Dag.ParentsFirst(fact, each => each == fact || IsAbsorbed(each) ? each.From : []).Where(
            each => each != fact && !IsAbsorbed(each) && !(IsArithmetic(fact) && IsIdentity(each)));

    /// <summary>The fact that was rewritten into this one, unless that is <c>t = t</c>, and the equation.</summary>
    public (Fact? Before, Fact Equation)? RewriteOf(Fact fact)
    {
        if (fact.By?.Transfer is not { } transfer || fact.Literal == Literal.False
            || Find(fact.From, transfer.Equation.Atom) is not { Literal.IsPositive: true } equation)
        {
            return null;
        }
        return (Find(fact.From, fact.Literal.IsPositive ? transfer.From : transfer.To), equation);
    }

    /// <summary>The rewrites of a run, first to last, ending with this fact.</summary>
    public List<Fact> RunTo(Fact fact) =>
        Dag.ParentsFirst(fact, each => RewriteOf(each) is ({ } before, _) && IsAbsorbed(before) ? [before] : []);

    private static bool IsIdentity(Fact fact) => fact is { From: [], By.Step.Rule: Rule.Arithmetic };

    /// <summary>Arithmetic that needs no law of an operation, or a rewrite of a number within a polynomial.</summary>
    private bool IsCalculation(Fact fact)
    {
        if (fact.By?.Transfer is not { } transfer)
            return fact.By?.Step?.Rule == Rule.Arithmetic;
        return IsArithmetic(fact) || Enumerable.Range(0, transfer.Path.Length).All(depth =>
            terms.Head(terms.At(transfer.From, transfer.Path.AsSpan(0, depth))) is var head
            && (head == Symbol.Equality || signature[head].Operation != Operation.None));
    }

    private Fact? Find(Fact[] facts, Term atom) => Array.Find(
        facts, fact => terms.Canonical(fact.Literal).Atom == terms.Canonical(new Literal(atom, positive: true)).Atom);
}
