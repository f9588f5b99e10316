using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Puzzles;

/// <summary>A relation between worlds. With neither property its logic is K, and else KT, K4 or S4.</summary>
internal sealed record Modality(string Relation, bool IsReflexive, bool IsTransitive)
{
    public string Box => $"box_{Relation}";

    public string Diamond => $"diamond_{Relation}";

    public bool Heads(Tree formula) => formula.Head == Box || formula.Head == Diamond;
}

/// <summary>Modal formulas that hold at one world or at all, in the standard translation.</summary>
internal sealed record ModalPuzzle(Modality[] Modalities, Tree[] Constraints) : Puzzle(Constraints)
{
    /// <summary>The head of a constraint that is a global axiom.</summary>
    public const string Everywhere = "everywhere";

    /// <summary>A box at a constant gets no axiom 4.</summary>
    public override bool MustBeDecided => IsConjecture || !Array.Exists(Modalities, modality => modality.IsTransitive);

    /// <summary>Whether a conjecture denies that there is such a world. If not, a constant names it.</summary>
    private bool IsConjecture { get; init; }

    private bool HasArrows { get; init; }

    private Tree[] Local => Array.FindAll(Constraints, constraint => constraint.Head != Everywhere);

    private Tree[] Global => [.. Constraints.Except(Local).Select(constraint => constraint.Parts[0])];

    public static ModalPuzzle Draw(Dice dice)
    {
        Modality Over(string relation) => dice.Below(7) switch
        {
            < 2 => new(relation, IsReflexive: false, IsTransitive: false),
            < 4 => new(relation, IsReflexive: true, IsTransitive: false),
            int logic => new(relation, IsReflexive: logic < 6, IsTransitive: true),
        };
        Modality[] modalities = dice.OneIn(3) ? [Over("r"), Over("s")] : [Over("r")];

        // The constraints share a few modal subformulas, since each one doubles the oracle's work.
        List<Tree> atoms = [.. Propositions.Letters("p", dice.Between(2, 4))];
        int letters = atoms.Count, depth = dice.Between(2, 4), globalShare = dice.Any(0, 15, 50, 85);
        for (int count = dice.Between(7, 11); atoms.Count < count;)
        {
            Modality modality = dice.Any(modalities);
            Tree body = dice.Formula(dice.Some(dice.Any(1, 2, 2, 3), atoms.Where(atom => DepthOf(atom) < depth)));
            atoms.Add(new Tree(dice.OneIn(2) ? modality.Box : modality.Diamond, Tree.Bool, body));
        }
        Tree Constraint() => dice.Below(100) < globalShare
            ? new Tree(Everywhere, Tree.Bool, dice.Clause(dice.Some(dice.Any(2, 3, 3), atoms)))
            : dice.OneIn(4) ? dice.Formula(dice.Some(3, atoms))
            : dice.Clause(dice.Some(dice.Any(2, 2, 3), atoms.Skip(dice.OneIn(4) ? 0 : letters)));
        return new(modalities, [.. Enumerable.Range(0, 60).Select(_ => Constraint())])
        {
            IsConjecture = !dice.OneIn(3),
            HasArrows = dice.OneIn(2),
        };
    }

    public override bool IsSatisfiable() => TypeElimination.IsSatisfiable(Modalities, Local, Global);

    protected override IEnumerable<string> Statements() =>
    [
        .. from modality in Modalities
           where modality.IsReflexive
           select $"fof(reflexive_{modality.Relation},axiom,![X]: {modality.Relation}(X,X))",
        .. from modality in Modalities
           where modality.IsTransitive
           let r = modality.Relation
           select $"fof(transitive_{r},axiom,![X,Y,Z]: (({r}(X,Y) & {r}(Y,Z)) => {r}(X,Z)))",
        .. Global.Select((axiom, i) => $"fof(g{i},axiom,![W0]: {At("W0", axiom, depth: 0)})"),
        .. IsConjecture
            ? [$"fof(goal,conjecture,~ ?[W0]: {At("W0", Propositions.All(Local), depth: 0)})"]
            : Local.DefaultIfEmpty(Tree.True).Select((each, i) => $"fof(a{i},axiom,{At("w", each, depth: 0)})"),
    ];

    private static int DepthOf(Tree formula) => formula.Parts.Select(DepthOf).DefaultIfEmpty().Max()
        + (formula is { Parts: [_], Head: not "~" } ? 1 : 0);

    private Tree At(string world, Tree formula, int depth) => formula.Substitute(atom =>
    {
        if (Array.Find(Modalities, modality => modality.Heads(atom)) is not { } modality)
            return new Tree($"{atom}({world})", Tree.Bool);
        string next = $"W{depth + 1}";
        (Tree edge, Tree body) =
            (new($"{modality.Relation}({world},{next})", Tree.Bool), At(next, atom.Parts[0], depth + 1));
        return new Tree(
            atom.Head == modality.Diamond ? $"(?[{next}]: {edge & body})"
                : $"(![{next}]: {(HasArrows ? edge.Implies(body) : !edge | body)})",
            Tree.Bool);
    });
}
