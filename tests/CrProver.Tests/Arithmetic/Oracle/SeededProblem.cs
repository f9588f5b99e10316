namespace CrProver.Tests.Arithmetic.Oracle;

/// <summary>Formulas that are to hold together.</summary>
/// <param name="HasGoal">Whether the last is written as the negation of a conjecture.</param>
internal sealed record SeededProblem(Family Family, Tree[] Formulas, bool HasGoal)
{
    /// <summary>A boxed problem keeps its constants within this distance of 0.</summary>
    public const int Box = 3;

    public IEnumerable<Tree> Subtrees => Formulas.SelectMany(formula => formula.Subtrees);

    /// <summary>One use of each symbol.</summary>
    public Tree[] Symbols => [.. Subtrees.Where(tree => tree.IsSymbol).DistinctBy(tree => tree.Head)];

    /// <summary>The formulas, after the bounds of a box.</summary>
    public Tree[] Assertions =>
        [.. Symbols.Where(symbol => Family.IsBoxed).Select(constant => Within(constant, Box)), .. Formulas];

    public IEnumerable<SeededProblem> Smaller =>
        Formulas.Select((_, i) => With(i)).Where(problem => problem.Formulas.Length > 0)
            .Concat(Formulas.SelectMany((formula, i) => formula.Smaller.Select(smaller => With(i, smaller))));

    public static SeededProblem Of(int seed)
    {
        Family family = Family.All[seed % Family.All.Length];
        var random = new Random(seed);
        var trees = new RandomTrees(random, family);
        Tree[] formulas = [.. Enumerable.Range(0, random.Next(3, 10)).Select(_ => trees.Formula())];
        return new(family, formulas, HasGoal: random.Next(2) == 0);
    }

    public static Tree Within(Tree term, int bound) => new(
        "&",
        Tree.Bool,
        new Tree("$lesseq", Tree.Bool, Tree.Number(-bound, term.Type), term),
        new Tree("$lesseq", Tree.Bool, term, Tree.Number(bound, term.Type)));

    /// <summary>As TPTP.</summary>
    public override string ToString()
    {
        static string Typing(Tree symbol) => symbol.Parts.Length == 0
            ? symbol.Type
            : $"({string.Join(" * ", symbol.Parts.Select(part => part.Type))}) > {symbol.Type}";
        Tree[] all = Assertions;
        return string.Concat([
            Family.HasFunctions ? "tff(item,type,item: $tType).\n" : "",
            .. Symbols.Select(symbol => $"tff({symbol.Head},type,{symbol.Head}: {Typing(symbol)}).\n"),
            .. all.Select((formula, i) => HasGoal && i == all.Length - 1
                ? $"tff(goal,conjecture,~ {formula}).\n"
                : $"tff(a{i},axiom,{formula}).\n")]);
    }

    private SeededProblem With(int index, params Tree[] instead) =>
        this with { Formulas = [.. Formulas[..index], .. instead, .. Formulas[(index + 1)..]] };
}
