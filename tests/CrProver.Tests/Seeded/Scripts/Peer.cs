using System.Text.RegularExpressions;
using CrProver.Tests.Seeded.Oracles;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Z3 or cvc5, under a limit on its steps.</summary>
internal sealed class Peer(string name, string arguments, Func<string, string> dialect, ReplyCache cache) : IDisposable
{
    private readonly SmtProcess process = new(name, arguments);

    public string Name => name;

    private string Identity => field ??= $"{arguments} {Reply("(get-info :version)")}";

    public static Peer Z3(ReplyCache cache) => new("z3", "-in rlimit=30000", new Z3Dialect().Of, cache);

    /// <summary>It keeps symbols with @ for itself, and from a pipe it cannot read one with a line break.</summary>
    public static Peer Cvc5(ReplyCache cache) => new(
        "cvc5", "--incremental --lang=smt2 --rlimit-per=4000", text => Regex.Replace(text, "[@\n]", "_"), cache);

    public static bool IsAnswer(string reply) => reply is "sat" or "unsat" or "unknown";

    /// <summary>Z3 keeps its options through a reset.</summary>
    public static string Start(bool withCores) =>
        $"(reset) (set-option :produce-unsat-cores {(withCores ? "true" : "false")}) (set-logic ALL)";

    /// <summary><c>sat</c>, <c>unsat</c>, <c>unknown</c>, or whatever errors it prints.</summary>
    public string Decide(string commands) =>
        Remember(commands, () => Reply($"{Start(withCores: false)} {commands} (check-sat)"));

    public string Remember(string question, Func<string> ask) => cache.Remember($"{Identity}\n{question}", ask);

    public string Reply(string commands) => process.Reply(dialect(commands));

    public void Dispose() => process.Dispose();
}
