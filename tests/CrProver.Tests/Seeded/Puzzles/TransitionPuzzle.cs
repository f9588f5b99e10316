using CrProver.Tests.Seeded.Oracles;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Puzzles;

/// <summary>Bounded model checking: is there a run of so many steps, from the first state through a bad one?</summary>
/// <param name="Bits">How many a state has. A state is a number below two to that power.</param>
/// <param name="Constraints">Clauses over the bits before and after a step.</param>
internal sealed record TransitionPuzzle(int Bits, int Steps, int First, Tree[] Constraints) : Puzzle(Constraints)
{
    /// <summary>A state is bad if it has these values in its lowest bits.</summary>
    private (int Bits, int Values) Bad { get; init; }

    /// <summary>If not, the run may be bad at any time.</summary>
    private bool EndsBad { get; init; }

    /// <summary>Whether a bit is an argument of one predicate, or else a predicate of its own.</summary>
    private bool HasOnePredicate { get; init; }

    public static TransitionPuzzle Draw(Dice dice)
    {
        int bits = dice.Between(5, 7), badBits = dice.Between(bits - 1, bits);
        (Tree[] before, Tree[] after) = (Propositions.Letters("before", bits), Propositions.Letters("after", bits));

        // Gates come first, and leave a bit or two free. Each state then has successors, so a refutation must branch.
        IEnumerable<Tree> Gate(Tree output, Tree[] inputs) =>
            from row in Enumerable.Range(0, 1 << inputs.Length)
            select Propositions.Any([.. inputs.Select((bit, i) => Has(row, i) ? !bit : bit), dice.Signed(output)]);
        Tree[] outputs = dice.Some(bits - dice.Between(1, 2), after);
        Tree[] gates = [.. outputs.SelectMany(output => Gate(output, dice.Some(3, before)))];
        Tree[] clauses =
        [
            .. dice.Some(gates.Length, gates),
            .. Enumerable.Range(0, 40).Select(_ => dice.Clause(dice.Some(4, [.. before, .. after]))),
        ];
        return new(bits, dice.Between(3, 10), dice.Below(1 << bits), clauses)
        {
            Bad = (badBits, dice.Below(1 << badBits)),
            EndsBad = dice.OneIn(2),
            HasOnePredicate = dice.OneIn(3),
        };
    }

    public override bool IsSatisfiable()
    {
        var allowed = new TruthTable([.. Propositions.Letters("before", Bits), .. Propositions.Letters("after", Bits)])
            .Of(Propositions.All(Constraints));
        bool IsBad(int state) => state % (1 << Bad.Bits) == Bad.Values;
        HashSet<(int State, bool WasBad)> reached = [(First, IsBad(First))];
        for (int step = 0; step < Steps; step++)
        {
            reached =
            [
                .. from run in reached
                   from next in Enumerable.Range(0, 1 << Bits)
                   where allowed[run.State | (next << Bits)]
                   select (next, IsBad(next) || (run.WasBad && !EndsBad)),
            ];
        }
        return reached.Any(run => run.WasBad);
    }

    protected override IEnumerable<string> Statements()
    {
        Tree Bit(int bit, string time) => new(HasOnePredicate ? $"on({time},b{bit})" : $"p{bit}({time})", Tree.Bool);
        string Literal(int state, int bit, string time) => $"{(Has(state, bit) ? "" : "~")}{Bit(bit, time)}";
        Tree Timed(Tree letter) => Bit(letter.Head[^1] - '0', letter.Head[..^1] == "before" ? "T" : "U");
        IEnumerable<int> badTimes = EndsBad ? [Steps] : Enumerable.Range(0, Steps + 1);
        return
        [
            .. Enumerable.Range(0, Steps).Select(i => $"cnf(step{i},axiom,succ(s{i},s{i + 1}))"),
            .. Enumerable.Range(0, Bits).Select(i => $"cnf(first{i},axiom,{Literal(First, i, "s0")})"),
            .. Constraints.Select((clause, i) => $"cnf(c{i},axiom,~succ(T,U) | {clause.Substitute(Timed).Flat()})"),
            .. Enumerable.Range(0, Bad.Bits).Select(i => $"cnf(bad{i},axiom,~bad(T) | {Literal(Bad.Values, i, "T")})"),
            $"cnf(goal,negated_conjecture,{string.Join(" | ", badTimes.Select(i => $"bad(s{i})"))})",
        ];
    }

    private static bool Has(int state, int bit) => ((state >> bit) & 1) == 1;
}
