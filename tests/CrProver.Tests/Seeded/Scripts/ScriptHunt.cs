using CrProver.Tests.Seeded.Hunting;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>For each seed: draws a script, and has it judged. It is for one thread, and has peers of its own.</summary>
internal sealed class ScriptHunt : IDisposable
{
    private readonly Peer z3, cvc5;
    private readonly ScriptJury jury;

    static ScriptHunt() => Assertions.Throw();

    /// <param name="solver">Stands in for the prover.</param>
    public ScriptHunt(ReplyCache cache, Func<Func<string, string>>? solver = null)
    {
        (z3, cvc5) = (Peer.Z3(cache), Peer.Cvc5(cache));
        jury = new(z3, cvc5, solver ?? ScriptJury.Prover);
    }

    public Remark[] Try(int seed, ScriptTally tally)
    {
        Remark[] remarks = Judge(ScriptGenerator.Of(seed, z3));
        tally.Add(ScriptFamily.Of(seed), remarks);
        return remarks;
    }

    public Remark[] Judge(SExpr[] script) => jury.Judge(script);

    /// <summary>Most smaller scripts are ill-formed. Those get another symptom, since the peers refuse them.</summary>
    public Remark Shrink(Remark remark) => remark.Outcome == Outcome.Malformed ? remark : Shrinker.Shrink(
        remark,
        found => Shrinker.Without(found.Script).Reverse().Concat(Shrinker.Changed(found.Script, InTerms)),
        script => AssertionStack.IsBalanced(script)
            ? Array.Find(Judge(script), found => found.Symptom == remark.Symptom)
            : null);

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
