namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Assertions on the edge between satisfiable and unsatisfiable.</summary>
/// <param name="Kept">They are satisfiable together.</param>
/// <param name="Last">
/// It contradicts them, and needs the most of them to do so. Or else Z3 gave up on it. Null if there is no such one.
/// </param>
/// <param name="Core">Those that the contradiction needs.</param>
internal sealed record Sifted(string[] Kept, string? Last, string[]? Core)
{
    public static Sifted Of(string[] candidates, Query context, Peer z3)
    {
        string question = $"{context}{string.Join('\n', candidates)}";
        string[] replies = z3.Remember(question, () => Replies(candidates, context, z3)).Split(',');
        string[] kept = [.. candidates.Zip(replies).Where(one => one.Second == "sat").Select(one => one.First)];
        (string? Last, string[]? Core) richest = candidates.Zip(replies).Where(one => one.Second is ['(', ..])
            .Select(one => (one.First, Core: SExpr.Of(one.Second).Items
                .Select(name => candidates[int.Parse(name.Symbol["candidate".Length..])]).Intersect(kept).ToArray()))
            .DefaultIfEmpty().MaxBy(one => one.Core?.Length);
        return replies[^1] == "unknown" && richest.Core is null or []
            ? new(kept, candidates[replies.Length - 1], null)
            : new(kept, richest.Last, richest.Core);
    }

    /// <summary>For each in turn: <c>sat</c>, and it stays; or a core; or <c>unknown</c>, which is the end.</summary>
    private static string Replies(string[] candidates, Query context, Peer z3)
    {
        List<string> replies = [];
        string before = $"{Peer.Start(withCores: true)} {context}";
        foreach ((int i, string candidate) in candidates.Index())
        {
            string reply = z3.Reply($"{before} (push 1) (assert (! {candidate} :named candidate{i})) (check-sat)");
            replies.Add(reply == "unsat" ? z3.Reply("(get-unsat-core)") : reply);
            before = reply == "unsat" ? "(pop 1)" : "";
            if (replies[^1] != "sat" && (reply != "unsat" || !replies[^1].StartsWith("(c", StringComparison.Ordinal)))
                return string.Join(',', [.. replies[..^1], "unknown"]);
        }
        return string.Join(',', replies);
    }
}
