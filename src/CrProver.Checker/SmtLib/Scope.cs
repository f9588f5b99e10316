namespace CrProver.Checker.SmtLib;

/// <summary>What one level of a script's assertion stack adds to the problem.</summary>
internal sealed class Scope
{
    private readonly Stack<Action> undo = [];

    /// <summary>In TPTP, each after the declarations that it needs.</summary>
    public List<string> Statements { get; } = [];

    public bool IsEmpty => undo.Count == 0;

    public void OnPop(Action action) => undo.Push(action);

    public void Pop()
    {
        while (undo.TryPop(out Action? action))
            action();
    }
}
