using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CrProver.Api;

namespace CrProver.Cli.Commands;

/// <summary>The kinds of option and argument that several commands have.</summary>
internal static class Inputs
{
    /// <summary>An option whose text is read by a function that gives null for a bad one.</summary>
    /// <param name="expected">Ends the sentence "the option takes ...".</param>
    public static Option<T?> Parsed<T>(
        string[] names, string valueName, string description, string expected, Func<string, T?> parse)
        where T : struct => new(names[0], names[1..])
        {
            HelpName = valueName,
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                T? value = parse(text);
                if (value is null)
                    result.AddError($"{names[0]} takes {expected}, not '{text}'");
                return value;
            },
        };

    public static Option<int?> Whole(string[] names, string valueName, string description, int least = 1) =>
        Parsed<int>(
            names, valueName, description, $"a whole number from {least}",
            text => int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= least ? value : null);

    public static Option<string?> IncludeDirectory() => new("--include-dir")
    {
        HelpName = "DIR",
        Description = "Where to look for an include that is not beside its file, before $TPTP",
    };

    public static Option<InputLanguage?> Language()
    {
        Option<InputLanguage?> option = Parsed<InputLanguage>(
            ["--input"], "tptp|smtlib", "The problem's language [default: smtlib for .smt2 and .smt2.gz, else tptp]",
            "tptp or smtlib",
            text => text switch { "tptp" => InputLanguage.Tptp, "smtlib" => InputLanguage.SmtLib, _ => null });
        option.CompletionSources.Clear();
        option.CompletionSources.Add("tptp", "smtlib");
        return option;
    }

    public static Option<string?> Output(string description) =>
        new("--output", "-o") { HelpName = "FILE", Description = description };

    public static Argument<string[]> Problem() => Paths(
        "PROBLEM", "An SMT-LIB script, or TPTP files that are one problem; - or piped input reads stdin",
        ArgumentArity.ZeroOrMore);

    public static Argument<string[]> RunFolders() =>
        Paths("DIR", "The --out folder of a batch", ArgumentArity.OneOrMore);

    /// <summary>The parser takes any word that it does not know for a path, a misspelt option too.</summary>
    public static Argument<string[]> Paths(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = arity };
        argument.Validators.Add(result =>
        {
            foreach (Token token in result.Tokens.Where(token => IsUnknownOption(token.Value)))
                result.AddError(Slips.UnknownOption(token.Value, ((CommandResult)result.Parent!).Command));
        });
        return argument;
    }

    public static bool IsUnknownOption(string word) => word is ['-', _, ..] && !Path.Exists(word);
}
