using CrProver.Logic;

namespace CrProver.Output.Equational;

/// <summary>
/// Puts a lemma's chain in the place of its use, if it has one link, or if it is used once and the proof gets shorter.
/// Folding every such lemma would not do, since each line then repeats the context and the substitution.
/// </summary>
internal sealed class LemmaFolding
{
    /// <summary>What a line's reason and a lemma's heading take, in symbols.</summary>
    private const int ReasonSize = 8, HeadingSize = 30;

    /// <summary>A longer chain is hard to follow, and growing it link by link would take quadratic time.</summary>
    private const int LongestChain = 40;

    private readonly TermBank terms;
    private readonly Dictionary<Equation, int> uses;
    private readonly Dictionary<Equation, Equation> folded = [];

    private LemmaFolding(TermBank terms, Dictionary<Equation, int> uses) => (this.terms, this.uses) = (terms, uses);

    /// <summary>Lemmas of one link go first, since they hide how often others are used.</summary>
    public static Goal[] Of(TermBank terms, Goal[] goals)
    {
        goals = new LemmaFolding(terms, []).Fold(goals);
        for (int before = int.MaxValue; EquationalProof.CitedBy(goals) is var all && all.Count < before;)
        {
            IEnumerable<Link> links = all.SelectMany(each => each.Chain).Concat(goals.SelectMany(goal => goal.Chain));
            goals = new LemmaFolding(terms, links.CountBy(link => link.Equation).ToDictionary()).Fold(goals);
            before = all.Count;
        }
        return goals;
    }

    private static Link[] WithoutLoops(Term start, List<Link> chain)
    {
        Dictionary<Term, int> lastVisit = new() { [start] = 0 };
        foreach ((int index, Link link) in chain.Index())
            lastVisit[link.To] = index + 1;
        List<Link> direct = [];
        for (int next = lastVisit[start]; next < chain.Count; next = lastVisit[chain[next].To])
            direct.Add(chain[next]);
        return [.. direct];
    }

    private Goal[] Fold(Goal[] goals)
    {
        foreach (Equation each in EquationalProof.CitedBy(goals))
        {
            folded[each] = each.Axiom is null
                ? Equation.Lemma(terms, each.Atom, Fold(each.Atom, each.Chain)).Equation
                : each;
        }
        return Array.ConvertAll(goals, goal => goal with { Chain = Fold(goal.Atom, goal.Chain) });
    }

    private Link[] Fold(Term atom, Link[] chain)
    {
        List<Link> result = [];
        int unused = FirstUnused(atom, chain);
        foreach (Link link in chain)
        {
            Equation lemma = folded[link.Equation];
            Link use = link with { Equation = lemma };
            bool isSingle = lemma.Chain.Length == 1, isAll = chain.Length == 1 && link.Path.Length == 0;
            bool mayFold = uses.GetValueOrDefault(link.Equation) == 1
                && (isAll || result.Count + lemma.Chain.Length <= LongestChain);
            Link[]? inner = lemma.Axiom is null && (isSingle || mayFold) ? ChainFor(use, ref unused) : null;
            long apart = SizeOf([use, .. lemma.Chain]) + HeadingSize + terms.Size(lemma.Atom);
            result.AddRange(inner is not null && (isSingle || SizeOf(inner) <= apart) ? inner : [use]);
        }
        return WithoutLoops(terms.Argument(atom, 0), result);
    }

    /// <summary>The lemma's chain as it would stand in the place of a use.</summary>
    /// <param name="unused">The first number for the variables that only the lemma's chain has.</param>
    private Link[] ChainFor(Link use, ref int unused)
    {
        int inner = FirstUnused(use.Equation.Atom, use.Equation.Chain) - use.Bindings.Length;
        Substitution values = Substitution.Of([.. use.Bindings, .. Term.Variables(inner, first: unused)]);
        unused += inner;
        IEnumerable<Link> chain = use.Equation.Chain.Select(link => link.Under(terms, values));
        chain = use.RightToLeft ? chain.Reverse().Select(link => link.Reversed()) : chain;
        return [.. chain.Select(link => link.Within(terms, use.From, use.Path))];
    }

    private int FirstUnused(Term atom, Link[] chain) =>
        chain.SelectMany(link => link.Bindings.Append(link.To)).Append(atom).Max(terms.VariableBound);

    private long SizeOf(Link[] chain) => chain.Sum(link => (long)terms.Size(link.To) + ReasonSize);
}
