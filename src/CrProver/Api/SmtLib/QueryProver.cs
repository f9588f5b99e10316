using System.Text;
using CrProver.Checker.SmtLib;
using CrProver.Input.SmtLib;
using Scope = CrProver.Input.SmtLib.Scope;

namespace CrProver.Api.SmtLib;

/// <summary>
/// Proves the queries of one script, with a layer for each scope. The checker gets the user's commands, never their
/// translation.
/// </summary>
internal sealed class QueryProver
{
    // Each has its own bank. A scope that is further from the top is read again, should it come to be the top.
    private const int MostLayers = 32;

    private readonly Session checker = new();
    private readonly List<Prepared> stack = [];

    /// <summary>Notes a command that has changed the script, or is about to be proved.</summary>
    public void Accept(byte[] command) => checker.Accept(Encoding.UTF8.GetString(command));

    /// <param name="query">That of the last command.</param>
    /// <param name="source">Where that command is from.</param>
    public ProverResult Prove(Query query, Source source, ProverOptions options, CancellationToken stop)
    {
        (Checker.CheckedLayer checkersOwn, Func<string> text) = checker.Query(source.Origin);
        Problem problem = Prepare(query, source, stop).CheckedAs(checkersOwn, source.WithText(text));
        return Prover.Prove(problem, options, stop);
    }

    private Problem Prepare(Query query, Source source, CancellationToken stop)
    {
        IReadOnlyList<Scope> scopes = query.Scopes;
        stack.RemoveAll(layer => scopes.ElementAtOrDefault(layer.Depth) != layer.Scope);
        Prepared? start = stack.LastOrDefault();
        (Problem? top, var unread) = (start?.Problem, new Scope());
        int last = scopes.Count - 1;
        while (last > 0 && scopes[last].Statements.Count == 0)
            last--;
        bool assumes = query.Assumptions.Statements.Count > 0;
        for (int depth = start?.Depth ?? 0; depth <= last; depth++)
        {
            unread.Statements.AddRange(scopes[depth].Statements.Skip(depth == start?.Depth ? start.Count : 0));
            if (unread.Statements.Count == 0 || last - depth >= MostLayers)
                continue;
            (top, unread) = (Read(unread, hasGoal: depth == last && !assumes), new Scope());
            stack.RemoveAll(layer => layer.Depth == depth || depth - layer.Depth >= MostLayers);
            stack.Add(new Prepared(depth, scopes[depth], scopes[depth].Statements.Count, top));
        }
        return assumes || top is null ? Read(query.Assumptions, hasGoal: true) : top;

        Problem Read(Scope part, bool hasGoal)
        {
            Query own = part == query.Assumptions ? new([], part) : new([part], new());
            string text = hasGoal ? own.Text() : string.Concat(part.Statements);
            ILookup<string, string[]> patterns = part.Statements
                .SelectMany(statement => statement.Patterns, (statement, heads) => (statement.Name, heads))
                .ToLookup(pattern => pattern.Name, pattern => pattern.heads);
            try
            {
                return Problem.OnTopOf(top, [source.WithText(() => text, patterns)], new(), stop);
            }
            catch (InputException refusal)
            {
                throw new Input.Tptp.InputException(
                    Input.Tptp.InputFault.InputError, $"in the translation to TPTP of {refusal.Message}");
            }
        }
    }

    /// <summary>All of the scopes below that depth, and so many statements of the scope there.</summary>
    private sealed record Prepared(int Depth, Scope Scope, int Count, Problem Problem);
}
