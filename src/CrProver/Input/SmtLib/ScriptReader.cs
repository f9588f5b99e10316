using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>Reads a script as one problem: that of its last query, or of its end if it has none.</summary>
internal static class ScriptReader
{
    /// <summary>The problem as TXF. The first faulty command throws. It needs a deep stack.</summary>
    public static string Translate(SourceFile source, CancellationToken stop)
    {
        SExpression[] commands = [.. Commands(source, stop).TakeWhile(command => Script.NameOf(command) != "exit")];
        SExpression? last = Array.FindLast(commands, command => Script.IsQuery(Script.NameOf(command)));
        (Script script, string? problem) = (new(), null);
        foreach (SExpression command in commands)
        {
            stop.ThrowIfCancellationRequested();
            string name = Script.NameOf(command);
            if (command == last)
                problem = script.Ask(command).Text();
            else if (Script.IsQuery(name))
                script.Ask(command);
            else if (command.Items is [{ Symbol: "reset" }])
                script = new();
            else if (command.Items is [{ Symbol: "set-option" }, { Text: ":global-declarations" }, var value])
                script.SetGlobalDeclarations(value);
            else if (!Script.OnlyInforms(name))
                script.Change(command);
        }
        return problem ?? new Query(script.Scopes, new()).Text();
    }

    private static IEnumerable<SExpression> Commands(SourceFile source, CancellationToken stop)
    {
        for (var reader = new CommandReader(source); reader.Read() is { } text; stop.ThrowIfCancellationRequested())
            yield return SExpressionParser.Parse(text);
    }
}
