using CrProver.Api;
using CrProver.Tests.Seeded.Hunting;
using CrProver.Tests.Seeded.Problems;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>For each seed: draws a script, and has it judged. It is for one thread, and has peers of its own.</summary>
internal sealed class ScriptHunt : IDisposable
{
    private const int OddsOfDrawn = 5;

    /// <summary>Each query has about 20 ms of work.</summary>
    public static readonly Setup Default = Setup.Default with { Work = 1_000_000 };

    private readonly Peer z3, cvc5;
    private readonly ScriptJury jury;

    static ScriptHunt() => Assertions.Throw();

    /// <param name="solver">Stands in for the prover.</param>
    public ScriptHunt(ReplyCache cache, Func<Setup, Func<string, string>>? solver = null)
    {
        (z3, cvc5) = (Peer.Z3(cache), Peer.Cvc5(cache));
        jury = new(z3, cvc5, solver ?? StrictSession.Start);
    }

    public Remark[] Try(int seed, ScriptTally tally)
    {
        (SExpr[] script, var dice) = (ScriptGenerator.Of(seed, z3), new Dice(~seed));
        Remark[] drawn = dice.OneIn(OddsOfDrawn)
            ? Judge(script, dice.Draw(Setup.Any) with { Answers = 1, Form = SolutionFormat.Tptp, Traces = false })
            : [];
        Remark[] remarks =
        [
            .. Judge(script, Default),
            .. drawn.Where(one => one.Outcome is Outcome.Sat or Outcome.Unsat).Select(_ => new Remark(Outcome.Drawn)),
            
            // A strategy of the user's choice may end in a saturation, which has no model to print.
            .. drawn.Where(one => one.IsFault && !one.Reason.Contains("gives no values", StringComparison.Ordinal)),
        ];
        tally.Add(ScriptFamily.Of(seed), remarks);
        return remarks;
    }

    public Remark[] Judge(SExpr[] script, Setup setup) => jury.Judge(script, setup);

    /// <summary>Most smaller scripts are ill-formed. Those get another symptom, since the peers refuse them.</summary>
    public Remark Shrink(Remark remark) => remark.Outcome == Outcome.Malformed ? remark : Shrinker.Shrink(
        remark,
        found => Shrinker.Without(found.Script).Reverse().Concat(Shrinker.Changed(found.Script, InTerms))
            .Where(AssertionStack.IsBalanced).Select(script => (Script: script, found.Setup))
            .Concat<(SExpr[] Script, Setup Setup)>(
                found.Setup.Simpler.Where(_ => found.Setup != Default).Select(setup => (found.Script, setup))),
        trial => Array.Find(Judge(trial.Script, trial.Setup), found => found.Symptom == remark.Symptom));

    public void Dispose()
    {
        z3.Dispose();
        cvc5.Dispose();
    }

    /// <summary>The term of a command is its last item.</summary>
    private static IEnumerable<SExpr> InTerms(SExpr command) =>
        from term in command.Head switch
        {
            "assert" or "define-fun" => Smaller(command[^1]),
            "get-value" => Shrinker.Without(command[^1].Items).Concat(Shrinker.Changed(command[^1].Items, Smaller))
                .Where(terms => terms is not []).Select(terms => new SExpr(terms)),
            _ => [],
        }
        select new SExpr([.. command.Items[..^1], term]);

    /// <summary>Each term that has one list replaced by an item of it, or an argument less.</summary>
    private static IEnumerable<SExpr> Smaller(SExpr term) => term.IsToken || term.Head is "_" or "as" ? [] :
    [
        .. term.Items.Skip(1),
        .. Shrinker.Without(term.Items).Select(items => new SExpr(items))
            .Where(less => less.Head == term.Head && less.Items.Length > (term.Head == "" ? 0 : 2)),
        .. Shrinker.Changed(term.Items, Smaller).Select(items => new SExpr(items)),
    ];
}
