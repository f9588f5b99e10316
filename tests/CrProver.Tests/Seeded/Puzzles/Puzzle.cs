using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Puzzles;

/// <summary>A problem of a decidable logic, which is solved in that logic and given to the prover in TPTP.</summary>
/// <param name="Constraints">Formulas that must all hold, so that fewer are easier to satisfy.</param>
internal abstract record Puzzle(Tree[] Constraints)
{
    public static OrderedDictionary<string, Func<Dice, Puzzle>> Families { get; } = new()
    {
        ["modal"] = ModalPuzzle.Draw,
        ["qbf-formula"] = dice => QbfPuzzle.Draw(dice, isClausal: false),
        ["qbf-clauses"] = dice => QbfPuzzle.Draw(dice, isClausal: true),
        ["transitions"] = TransitionPuzzle.Draw,
    };

    /// <summary>Whether the conflict-driven engine must answer, under its default settings.</summary>
    public virtual bool MustBeDecided => true;

    /// <summary>Each lacks a constraint, or has a part of a subformula wherever that subformula was.</summary>
    public IEnumerable<Puzzle> Smaller() =>
    [
        .. Constraints.Select((_, i) => this with { Constraints = [.. Constraints[..i], .. Constraints[(i + 1)..]] }),
        .. from whole in Constraints.SelectMany(constraint => constraint.Subtrees).DistinctBy(tree => $"{tree}")
           from part in whole.Parts
           select this with { Constraints = Array.ConvertAll(Constraints, each => Replace(each, $"{whole}", part)) },
    ];

    /// <summary>
    /// With as many of its first constraints as can be satisfied, and with one more. At that edge a wrong or a missed
    /// inference is likely to change the answer.
    /// </summary>
    public Puzzle[] Sides()
    {
        Puzzle First(int count) => this with { Constraints = Constraints[..count] };
        (int most, int tooMany) = (0, Constraints.Length + 1);
        while (most + 1 < tooMany)
        {
            int middle = (most + tooMany) / 2;
            (most, tooMany) = First(middle).IsSatisfiable() ? (middle, tooMany) : (most, middle);
        }
        return tooMany > Constraints.Length ? [this] : [First(most), First(tooMany)];
    }

    /// <summary>By a method that shares nothing with the prover. A conjecture counts as negated.</summary>
    public abstract bool IsSatisfiable();

    public sealed override string ToString() => string.Concat(Statements().Select(statement => $"{statement}.\n"));

    protected abstract IEnumerable<string> Statements();

    private static Tree Replace(Tree tree, string whole, Tree part) => $"{tree}" == whole
        ? part
        : tree with { Parts = Array.ConvertAll(tree.Parts, each => Replace(each, whole, part)) };
}
