namespace CrProver.Tests.Seeded.Scripts;

/// <summary>Follows a script's scopes, so that each query can be put to a peer as a script of its own.</summary>
internal sealed class AssertionStack
{
    private readonly List<(int Level, SExpr Command)> commands = [];
    private int level;
    private bool declarationsAreGlobal;

    /// <summary>Whether it never pops more than it has pushed.</summary>
    public static bool IsBalanced(SExpr[] script)
    {
        var stack = new AssertionStack();
        return Array.TrueForAll(script, command =>
        {
            stack.Follow(command);
            return stack.level >= 0;
        });
    }

    /// <summary>The declarations, definitions and assertions in scope, and then some assumptions.</summary>
    public Query Query(params SExpr[] assumptions) => new([
        .. commands.Select(entry => entry.Command),
        .. assumptions.Select(assumption => new SExpr(SExpr.Of("assert"), assumption))]);

    public void Follow(SExpr command)
    {
        switch (command.Head)
        {
            case "push":
                level += int.Parse($"{command[1]}");
                break;
            case "pop":
                level -= int.Parse($"{command[1]}");
                Drop(from: level + 1);
                break;
            case "reset" or "reset-assertions":
                (level, declarationsAreGlobal) = (0, declarationsAreGlobal && command.Head != "reset");
                Drop(from: 0);
                break;
            case "set-option":
                declarationsAreGlobal |= $"{command}" == "(set-option :global-declarations true)";
                break;
            case string head when head is "assert" or ['d', 'e', ..]:
                commands.Add((level, command));
                break;
        }
    }

    private void Drop(int from) =>
        commands.RemoveAll(entry => entry.Level >= from && (entry.Command.Head == "assert" || !declarationsAreGlobal));
}
