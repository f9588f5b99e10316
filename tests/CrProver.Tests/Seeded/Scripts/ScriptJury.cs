using System.Text.RegularExpressions;
using CrProver.Tests.Seeded.Hunting;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Runs a script, and has the peers judge each answer, model, value and core.</summary>
/// <param name="start">Starts a solver, which gives the responses to some commands.</param>
internal sealed class ScriptJury(Peer z3, Peer cvc5, Func<Setup, Func<string, string>> start)
{
    /// <summary>It stops at the first fault. A <c>get-value</c> is only sent after <c>sat</c>.</summary>
    public Remark[] Judge(SExpr[] script, Setup setup)
    {
        (Func<string, string> solver, var stack, int sent) = (start(setup), new AssertionStack(), 0);
        List<Remark> remarks = [];
        for (int i = 0; i < script.Length && !remarks.Exists(remark => remark.IsFault); i++)
        {
            stack.Follow(script[i]);
            if (script[i].Head is not ("check-sat" or "check-sat-assuming"))
                continue;
            Query query = stack.Query(script[i].Items is [_, SExpr assumptions] ? assumptions.Items : []);
            SExpr? getValue = script.Skip(i + 1).Take(1).FirstOrDefault(next => next.Head == "get-value");
            string commands = string.Join('\n', script[sent..(sent = i + 1)].Where(one => one.Head != "get-value"));
            SExpr[] shown = script[..(getValue is null ? sent : sent + 1)];
            remarks.AddRange(Ask(solver, commands, query, getValue).Select(remark => remark with { Script = shown }));
        }
        return [.. remarks.Select(remark => remark with { Setup = setup })];
    }

    private Remark[] Ask(Func<string, string> solver, string commands, Query query, SExpr? getValue)
    {
        string answer, evidence;
        try
        {
            answer = solver(commands).Trim();
            evidence = answer switch
            {
                "sat" => solver($"(get-model) {getValue}"),
                "unsat" => solver("(get-unsat-core)"),
                _ => "",
            };
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            (Fault fault, string reason) = Run.FaultOf(failure);
            return [new(fault == Fault.Refused ? Outcome.Refused : Outcome.Crash, reason)];
        }
        return answer != "unknown" ? [.. Weigh(query, answer, evidence)]
            : query.IsGround ? [new(Outcome.Unknown), new(Outcome.Ground)]
            : [new(Outcome.Unknown)];
    }

    private IEnumerable<Remark> Weigh(Query query, string answer, string evidence)
    {
        string[] opinions = [z3.Decide($"{query}"), cvc5.Decide($"{query}")];
        if (!Array.Exists(opinions, Peer.IsAnswer))
            return [new(Outcome.Malformed, string.Join('\n', opinions))];
        if (answer == "sat" && opinions is ["unsat", "unsat"])
            return [new(Outcome.Disagreement, "crprove sat - Z3 unsat - cvc5 unsat")];
        if (!Peer.IsAnswer(answer) || evidence.Contains("(error \"", StringComparison.Ordinal))
            return [new(Outcome.Error, Regex.Match(answer + evidence, "\\(error \".*|$").Value)];

        bool isSat = answer == "sat";
        Remark? support = isSat ? Confirm(new(query, evidence), evidence) : Refute(query, evidence);
        bool isBacked = opinions.Contains(answer) || support?.Outcome is Outcome.Confirmed or Outcome.Completed;
        string votes = $"crprove {answer} - Z3 {opinions[0]} - cvc5 {opinions[1].Split(' ')[0].TrimStart('(')}";
        Remark?[] all =
        [
            new(isSat ? Outcome.Sat : Outcome.Unsat),
            opinions[0] == answer ? new(Outcome.Z3) : null,
            opinions[1] == answer ? new(Outcome.Cvc5) : null,
            opinions.Contains(isSat ? "unsat" : "sat")
                ? new(isBacked ? Outcome.PeerWrong : Outcome.Disagreement, votes)
                : null,
            support,
        ];
        return all.OfType<Remark>();
    }

    private Remark Confirm(PrintedModel model, string evidence)
    {
        string denied = z3.Decide(model.Denied);
        string affirmed = denied == "unsat" && !model.HasPremises ? "sat" : z3.Decide(model.Affirmed);
        string reason = $"Z3 says {affirmed} to it and {denied} to its negation\n{evidence}";
        return (denied, affirmed) switch
        {
            ("unsat", "sat" or "unknown") => new(Outcome.Confirmed, reason),

            // With a finite index sort, Z3 may call both satisfiable.
            _ when cvc5.Decide(model.Affirmed) == "unsat" => new(Outcome.BadModel, $"cvc5 refutes it, and {reason}"),
            ("sat" or "unknown", "sat") => new(Outcome.Completed, reason),
            ("sat" or "unknown", "unknown") => new(Outcome.Undecided, reason),
            _ => new(Outcome.BadModel, reason),
        };
    }

    /// <summary>Null if no peer can tell.</summary>
    private Remark? Refute(Query query, string evidence)
    {
        string[] core = Array.ConvertAll(SExpr.Of(evidence).Items, name => name.Symbol);
        if (core.Except(query.Names).Any())
            return new(Outcome.BadCore, $"it names an assertion that is not in scope\n{evidence}");
        string kept = query.Keeping(core.Contains), first = z3.Decide(kept);
        return (first, first == "unsat" ? first : cvc5.Decide(kept)) switch
        {
            (_, "unsat") => new(Outcome.Cores),
            ("sat", _) or (_, "sat") => new(Outcome.BadCore, $"it is satisfiable\n{evidence}"),
            _ => null,
        };
    }
}
