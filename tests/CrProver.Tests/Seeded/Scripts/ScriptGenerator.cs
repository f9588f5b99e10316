using CrProver.Tests.Seeded.Problems;
using static CrProver.Tests.Seeded.Scripts.ScriptTerms;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Draws a script. Z3 sifts its assertions, so that one of them makes the difference to each query.</summary>
internal sealed class ScriptGenerator
{
    private const int SizeInScope = 10;

    private readonly List<SExpr> commands = [];
    private readonly AssertionStack stack = new();
    private readonly Dice dice;
    private readonly Topics topics;
    private readonly Peer z3;
    private readonly ScriptTerms terms;
    private readonly ScriptIdioms idioms;
    private readonly Declarations declarations;
    private bool declarationsAreGlobal;

    private ScriptGenerator(Dice dice, ScriptFamily family, Peer z3)
    {
        (this.dice, this.z3) = (dice, z3);
        topics = family.Always | (family.Maybe & (Topics)dice.Below(1 << 16));
        terms = new(dice, topics);
        idioms = new(dice, topics, terms);
        declarations = new(dice, topics, terms, Write);
    }

    public static SExpr[] Of(int seed, Peer z3)
    {
        var generator = new ScriptGenerator(new(seed), ScriptFamily.Of(seed), z3);
        generator.Script();
        return [.. generator.commands];
    }

    private void Write(string text)
    {
        commands.Add(SExpr.Of(text));
        stack.Follow(commands[^1]);
    }

    private void Script()
    {
        Start();
        if (!topics.HasFlag(Topics.Scopes))
        {
            Queries(dice.Between(8, 16));
            return;
        }
        Nest(depth: dice.Between(1, 2));
        if (dice.OneIn(3))
        {
            bool isWhole = dice.OneIn(2);
            Write(isWhole ? "(reset)" : "(reset-assertions)");
            declarationsAreGlobal &= !isWhole;
            Leave(new());
            if (isWhole)
                Start();
            else if (!declarationsAreGlobal)
                declarations.First();
            Queries(SizeInScope);
        }
    }

    private void Start()
    {
        Write("(set-option :produce-models true)");
        Write("(set-option :produce-unsat-cores true)");
        if (declarationsAreGlobal = topics.HasFlag(Topics.Scopes) && dice.OneIn(5))
            Write("(set-option :global-declarations true)");
        Write("(set-logic ALL)");
        declarations.First();
    }

    /// <summary>Satisfiable assertions, and scopes above them. One must not leak into the next.</summary>
    private void Nest(int depth)
    {
        Array.ForEach(Sift(dice.Between(1, 4)).Kept, Assert);
        for (int left = depth == 1 ? dice.Between(1, 2) : 2; left > 0; left--)
        {
            (Scope outer, int levels) = (terms.Scope, dice.Any(1, 1, 1, 2));
            Write($"(push {levels})");
            declarations.More(odds: 3);
            if (depth > 1 && dice.OneIn(2))
                Nest(depth - 1);
            else
                Queries(SizeInScope);
            Array.ForEach(dice.OneIn(2) ? [$"(pop {levels})"] : Many(levels, () => "(pop 1)"), Write);
            Leave(outer);
        }
        if (dice.OneIn(3))
            Ask("(check-sat)");
    }

    private void Leave(Scope outer) => terms.Scope = declarationsAreGlobal ? terms.Scope : outer;

    private void Queries(int size)
    {
        Sifted edge = Sift(size);
        Array.ForEach(dice.OneIn(2) ? edge.Kept : edge.Core ?? edge.Kept, Assert);
        bool asksBefore = edge.Last is null || !dice.OneIn(3), asksAfter = !asksBefore || !dice.OneIn(3);
        if (asksBefore)
            Ask("(check-sat)");
        if (edge.Last is null || !asksAfter)
            return;
        if (dice.OneIn(topics.HasFlag(Topics.Scopes) ? 2 : 10))
        {
            string name = terms.Fresh("p");
            bool isNegated = dice.OneIn(2);
            Write($"(define-fun {name} () Bool {(isNegated ? $"(not {edge.Last})" : edge.Last)})");
            Ask($"(check-sat-assuming ({(isNegated ? $"(not {name})" : name)}))");
            Ask(dice.Any("(check-sat)", $"(check-sat-assuming ({(isNegated ? name : $"(not {name})")}))"));
            return;
        }
        Assert(edge.Last);
        Ask("(check-sat)");
    }

    private void Assert(string formula)
    {
        if (dice.OneIn(2))
        {
            Write($"(assert {formula})");
            return;
        }
        string name = terms.Fresh("a");
        Write($"(assert (! {formula} :named {name}))");
        if (!declarationsAreGlobal && dice.OneIn(4))
            terms.Scope = terms.Scope.With(new(name, Sort.Bool));
    }

    private void Ask(string query)
    {
        Write(query);
        if (!topics.HasFlag(Topics.Quantifiers) || dice.OneIn(2))
            Write($"(get-value ({string.Join(' ', Many(2, GroundTerm))}))");
    }

    private string GroundTerm()
    {
        string sort = terms.AnySort().Name, term = terms.Term(sort, 2);
        return topics.HasFlag(Topics.Quantifiers) ? terms.Term(sort, 0) : term;
    }

    private Sifted Sift(int size)
    {
        bool quantifies = topics.HasFlag(Topics.Quantifiers);
        List<string> candidates = [];
        while (candidates.Count < (quantifies ? ((size * 2) + 2) / 3 : size))
        {
            candidates.AddRange(dice.Below(10) switch
            {
                < 2 => idioms.Next(),
                < 7 when quantifies => [terms.Quantified(dice.Any("forall", "forall", "exists"), dice.Between(1, 2))],
                < 4 => [terms.Formula(dice.Between(1, 2))],
                _ => [terms.Literal(dice.Any(1, 1, 2, 2, 3))],
            });
        }
        return Sifted.Of([.. candidates.Distinct()], stack.Query(), z3);
    }
}
