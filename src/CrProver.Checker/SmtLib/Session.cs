using System.Text;

namespace CrProver.Checker.SmtLib;

/// <summary>
/// Follows a script as its commands come, and gives the problem of each query. It goes by its own scopes alone, and
/// reads the statements of each once.
/// </summary>
internal sealed class Session
{
    // Each has a copy of much that is below it.
    private const int MostLayers = 32;

    private readonly Script script = new();
    private readonly List<string> unread = [];

    // A layer has all of the scopes below that depth, and so many statements of the scope there.
    private readonly List<(int Depth, Scope Scope, int Count, CheckedLayer Layer)> layers = [];
    private Rejection? fault;

    public void Accept(string command) => unread.Add(command);

    /// <summary>The problem of the last command, which is a query, and what gives its TPTP text later on.</summary>
    public (CheckedLayer Problem, Func<string> Text) Query(string name)
    {
        if (!TryCatchUp())
            return (new CheckedLayer(() => throw fault!), () => "");
        IReadOnlyList<Scope> scopes = script.Scopes;
        layers.RemoveAll(layer => scopes.ElementAtOrDefault(layer.Depth) != layer.Scope);
        (int depth, _, int count, CheckedLayer? top) = layers.LastOrDefault();
        for (var text = new StringBuilder(); depth < scopes.Count; (depth, count) = (depth + 1, 0))
        {
            List<string> statements = scopes[depth].Statements;
            text.AppendJoin("", statements.Skip(count));
            if (text.Length == 0 || scopes.Count - depth > MostLayers)
                continue;
            top = Layer(name, text.ToString(), top);
            text.Clear();
            layers.RemoveAll(layer => layer.Depth == depth || depth - layer.Depth >= MostLayers);
            layers.Add((depth, scopes[depth], statements.Count, top));
        }
        string assumed = string.Concat(script.Assumptions);
        if (top is null || assumed != "")
            top = Layer(name, assumed == "" ? Script.NoStatement : assumed, top);

        // A scope only grows.
        (List<string> Statements, int Count)[] now = [.. scopes.Select(one => (one.Statements, one.Statements.Count))];
        return (top, () => string.Concat(now.SelectMany(one => one.Statements.Take(one.Count))) + assumed
            is not "" and var whole ? whole : Script.NoStatement);
    }

    private static CheckedLayer Layer(string name, string text, CheckedLayer? below) =>
        new([new Snapshot($"{name}, in TPTP", Encoding.UTF8.GetBytes(text))], below);

    private bool TryCatchUp()
    {
        try
        {
            if (fault is null)
                script.Read(string.Join('\n', unread));
        }
        catch (Rejection reason)
        {
            fault = reason;
        }
        unread.Clear();
        return fault is null;
    }
}
