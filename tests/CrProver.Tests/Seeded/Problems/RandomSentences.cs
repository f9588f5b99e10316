using static CrProver.Tests.Seeded.Problems.Tree;

namespace CrProver.Tests.Seeded.Problems;

/// <summary>
/// Sentences of linear arithmetic with no symbols of their own. Each has two to four blocks of quantifiers that
/// alternate, with one to three variables to a block. A universal block has a guard, and an existential one has several
/// demands, so that neither is apt to be settled by one atom.
/// </summary>
internal sealed class RandomSentences(int seed)
{
    private static readonly Family[] Families =
    [
        new("integer-sentences", 1, Features.Quantifiers | Features.Roundings, Int),
        new("real-sentences", 1, Features.Quantifiers, Real),
        new("mixed-sentences", 1, Features.Quantifiers | Features.Roundings, Int, Real),
    ];

    private readonly Dice dice = new(seed);
    private readonly Family family = Families[seed % Families.Length];
    private int variables;

    /// <summary>The sentence is the goal.</summary>
    public static SeededProblem Problem(int seed)
    {
        var sentences = new RandomSentences(seed);
        return new(sentences.family, [], sentences.Block(sentences.dice.OneIn(2), 1 + (seed / 3 % 3), []));
    }

    /// <summary>As TPTP, and as a conjecture even where it starts by seeking a number.</summary>
    public static string Text(SeededProblem sentence) => $"tff(sentence,conjecture,{sentence.Goals[0]}).\n";

    private static Tree Apply(string operation, params Tree[] parts) => new(operation, parts[0].Type, parts);

    private Tree Block(bool isUniversal, int alternations, Tree[] outer)
    {
        Tree[] own = [.. Enumerable.Range(0, dice.Any(1, 1, 2, 2, 3))
            .Select(_ => new Tree($"X{variables++}", dice.Any(family.Types)))];
        Tree[] all = [.. outer, .. own];
        Tree body = alternations == 0 ? Formula(own, all, depth: 1) : Block(!isUniversal, alternations - 1, all);
        if (alternations > 0 && dice.OneIn(6))
            body = Joined(body, Block(!isUniversal, dice.Below(alternations), all));
        for (int i = dice.Between(alternations == 0 ? 1 : 0, own.Length + (alternations == 0 ? 1 : 0)); i > 0; i--)
            body = isUniversal ? Formula(own, all, depth: 1).Implies(body) : Formula(own, all, depth: 1) & body;
        return own.Reverse().Aggregate(body, (scope, variable) => new(isUniversal ? "!" : "?", Bool, variable, scope));
    }

    private Tree Joined(Tree one, Tree other) => new(dice.Any("&", "&", "&", "|", "|", "|", "<=>"), Bool, one, other);

    private Tree Formula(Tree[] own, Tree[] all, int depth) => depth > 0 && dice.OneIn(3)
        ? Joined(Formula(own, all, depth - 1), Formula(own, all, depth - 1))
        : Atom(own, all, depth: 1);

    /// <summary>It has a variable of its own block, and mostly others.</summary>
    private Tree Atom(Tree[] own, Tree[] all, int depth)
    {
        Tree first = dice.Any(own);
        string type = dice.OneIn(4) ? dice.Any(family.Types) : first.Type;
        Tree left = Sum(first, all, type, depth), right = Sum(dice.Any(all), all, type, depth);
        return dice.Below(20) switch
        {
            < 4 => left.Is(right),
            < 6 => !left.Is(right),
            6 when type == Real && family.Has(Features.Roundings) => new("$is_int", Bool, left),
            _ => new(dice.Any("$less", "$lesseq", "$greater", "$greatereq"), Bool, left, right),
        };
    }

    private Tree Sum(Tree first, Tree[] all, string type, int depth)
    {
        Tree sum = Multiple(first, all, type, depth);
        if (dice.OneIn(3))
            sum = Apply(dice.Any("$sum", "$difference"), sum, Multiple(dice.Any(all), all, type, depth));
        return dice.OneIn(2) ? Apply("$sum", sum, Constant(dice.Between(-9, 9), type)) : sum;
    }

    private Tree Multiple(Tree variable, Tree[] all, string type, int depth)
    {
        Tree term = depth > 0 && dice.OneIn(6) ? Operation(variable, all, type) : Converted(variable, type);
        return dice.OneIn(2) ? term : Apply("$product", Constant(dice.Any(-3, -2, -1, 2, 2, 3, 4, 5), type), term);
    }

    private Tree Operation(Tree variable, Tree[] all, string type)
    {
        Tree argument = Sum(variable, all, type, depth: 0);
        return dice.Below(8) switch
        {
            0 => Apply("$abs", argument),
            1 => new("$ite", type, Atom(all, all, depth: 0), argument, Sum(dice.Any(all), all, type, depth: 0)),
            _ when type == Int => Apply(
                $"{dice.Any("$quotient", "$remainder")}_{dice.Any('e', 'e', 'e', 't', 'f')}",
                argument,
                Number(dice.Any(2, 2, 3, 3, 4, 5, 7, -2, -3), Int)),
            < 6 when family.Has(Features.Roundings) =>
                Apply(dice.Any("$floor", "$ceiling", "$truncate", "$round"), argument),
            _ => Apply("$quotient", argument, Number(dice.Any(2, 3, 7, -4), Real)),
        };
    }

    private static Tree Converted(Tree term, string type) =>
        term.Type == type ? term : new($"$to_{type[1..]}", type, term);

    private Tree Constant(int size, string type) =>
        Number(Fraction.Of(size, type == Int ? 1 : dice.Any(1, 1, 1, 2, 4)), type);
}
