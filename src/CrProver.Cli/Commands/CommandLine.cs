using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;
using CrProver.Cli.StandIns;

namespace CrProver.Cli.Commands;

/// <summary>Chooses the command, and turns whatever it throws into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments)
    {
        if (StandIn.TryRun(arguments) is { } exitCode)
            return exitCode;

        // The parser's help finds its texts by reflection, which a short run that only names files can do without.
        var prove = new ProveCommand(new Command("crprove"));
        ParseResult line = prove.Parse(arguments);
        if (line.Errors.Count > 0 || !NamesOnlyFiles(prove.WordsIn(line), arguments))
        {
            prove = WithAllCommands();
            line = prove.Parse(Slips.WithOptionsForWords(arguments));
        }
        Command root = prove.Root;
        try
        {
            bool wouldProve = line.CommandResult.Command == root
                && (line.Action == root.Action || line.Action is ParseErrorAction);
            if (wouldProve && Slips.InPlaceOfCommand(root, prove.WordsIn(line)) is { } slip)
                throw new UsageException(Terminal.Printable(slip));
            return Invoke(line);
        }
        catch (ClosedPipeException)
        {
            return ExitCodes.ClosedPipe;
        }
        catch (Exception failure)
        {
            return Fail(Ending.Of(failure), line.CommandResult.Command == root ? prove.NameIn(line) : null);
        }
    }

    /// <summary>No command has a dot in its name, and no option or directive passes for a file.</summary>
    private static bool NamesOnlyFiles(List<string> words, string[] arguments) =>
        words.Count > 0 && words.TrueForAll(word => word.Contains('.') && File.Exists(word))
        && !Array.Exists(arguments, word => word is "-h" or "-?" or "/h" or "/?" or "--help" or "--version");

    private static ProveCommand WithAllCommands()
    {
        var prove = new ProveCommand(
            new RootCommand("Proves or refutes first-order problems in TPTP or SMT-LIB, by Conflict Resolution."));
        Command[] others =
        [
            new CheckCommand(), new ClausifyCommand(), new BatchCommand(), new MergeCommand(), new ReportCommand(),
            new AsCommand(), new CompletionCommand(),
        ];
        Array.ForEach(others, prove.Root.Add);
        HelpOption help = prove.Root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return prove;
    }

    private static int Invoke(ParseResult line)
    {
        if (line.Action is ParseErrorAction)
            throw new UsageException(Explain(line));
        Command command = line.CommandResult.Command;
        if (command != line.RootCommandResult.Command && line.Action == command.Action
            && line.Tokens[0].Type != TokenType.Command)
        {
            throw new UsageException($"the command comes first: crprove {command.Name} ...");
        }
        int exitCode = line.Invoke(new InvocationConfiguration
        {
            Output = Terminal.Out,
            EnableDefaultExceptionHandler = false,
        });

        // Help and the like leave their text in the buffer. A command flushes its own: its work may still be printing.
        if (line.Action != command.Action)
            Terminal.Out.Flush();
        return exitCode;
    }

    private static string Explain(ParseResult line)
    {
        Command command = line.CommandResult.Command;
        ParseError first = line.Errors.MinBy(error => error.SymbolResult is CommandResult)!;
        string message = first.SymbolResult is CommandResult
            && line.UnmatchedTokens.FirstOrDefault(Inputs.IsUnknownOption) is { } option
                ? Slips.UnknownOption(option, command)
                : first.Message.TrimEnd('.');
        return $"{message}; see crprove {(command is RootCommand ? "" : command.Name + " ")}--help";
    }

    /// <param name="problemName">For the status line, which only proving owes.</param>
    private static int Fail(Ending ending, string? problemName)
    {
        Terminal.Complain(ending.Message!);
        if (problemName is null)
            return ending.Status!.ExitCode == ExitCodes.BadInput ? ExitCodes.BadInput : ExitCodes.Fault;
        try
        {
            ending.Status!.WriteLine(Terminal.Out, problemName);
            Terminal.Out.Flush();
        }
        catch (IOException)
        {
            // The exit code still tells.
        }
        return ending.Status!.ExitCode;
    }
}
