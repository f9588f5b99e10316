using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Puzzles;

/// <summary>A quantified Boolean formula, whose translation is satisfiable just if it is true.</summary>
/// <param name="Prefix">A <c>!</c> or a <c>?</c> for each variable, the outermost first.</param>
/// <param name="IsClausal">Whether it is written as clauses with no function, or else as one formula.</param>
internal sealed record QbfPuzzle(string Prefix, bool IsClausal, Tree[] Constraints) : Puzzle(Constraints)
{
    private bool IsConjecture { get; init; }

    private Tree[] Variables => Propositions.Letters("X", Prefix.Length);

    public static QbfPuzzle Draw(Dice dice, bool isClausal)
    {
        string prefix = "";
        for (int blocks = dice.Between(2, 5); blocks > 0; blocks--)
            prefix += blocks % 2 == 0 ? new string('!', dice.Between(2, 3)) : new string('?', dice.Between(1, 2));
        prefix += "???";
        ILookup<char, Tree> bound = Propositions.Letters("X", prefix.Length).Index()
            .ToLookup(variable => prefix[variable.Index], variable => variable.Item);
        bool hasFormulas = !isClausal && dice.OneIn(4);

        // As in Chen and Interian's model: with fewer existential variables in a clause, most are trivially false.
        Tree Constraint()
        {
            Tree[] atoms = [.. dice.Some(dice.Any(0, 1, 1, 1, 2), bound['!']), .. dice.Some(3, bound['?'])];
            return hasFormulas && dice.OneIn(4) ? dice.Formula(dice.Some(atoms.Length, atoms)) : dice.Clause(atoms);
        }
        return new(prefix, isClausal, [.. Enumerable.Range(0, 100).Select(_ => Constraint())])
        {
            IsConjecture = dice.OneIn(2),
        };
    }

    public override bool IsSatisfiable()
    {
        var matrix = new TruthTable(Variables).Of(Propositions.All(Constraints));
        bool Holds(int next, int row) => next == Prefix.Length ? matrix[row]
            : Prefix[next] == '!' ? Holds(next + 1, row) && Holds(next + 1, row | (1 << next))
            : Holds(next + 1, row) || Holds(next + 1, row | (1 << next));
        return Holds(next: 0, row: 0);
    }

    protected override IEnumerable<string> Statements() => IsClausal ? Clauses() : [Formula()];

    private static Tree IsTrue(Tree variable) => new("p", Tree.Bool, variable);

    private string Formula()
    {
        string quantified = string.Concat(Prefix.Zip(Variables, (quantifier, name) => $"{quantifier}[{name}]: "))
            + Propositions.All(Constraints).Substitute(IsTrue);
        return IsConjecture
            ? $"fof(qbf,conjecture,(p(true) & ~p(false)) => ~ {quantified})"
            : $"fof(qbf,axiom,p(true) & ~p(false) & {quantified})";
    }

    /// <summary>An existential variable is a predicate of the universal ones before it.</summary>
    private IEnumerable<string> Clauses()
    {
        Tree[] variables = Variables;
        Dictionary<string, Tree> atoms = variables.Index().ToDictionary(
            variable => variable.Item.Head,
            variable => Prefix[variable.Index] == '!' ? IsTrue(variable.Item) : new Tree(
                $"e{variable.Index}", Tree.Bool, [.. variables[..variable.Index].Where((_, i) => Prefix[i] == '!')]));
        return
        [
            "cnf(true,axiom,p(true))", "cnf(false,axiom,~p(false))",
            .. Constraints.Select((clause, i) => $"cnf(c{i},axiom,{clause.Substitute(x => atoms[x.Head]).Flat()})"),
        ];
    }
}
