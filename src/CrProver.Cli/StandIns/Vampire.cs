using System.Globalization;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.StandIns;

/// <summary>The command line and the output of Vampire 5.1. Every flag takes the next word for its value.</summary>
internal sealed class Vampire : StandIn
{
    private string forcedOptions = "";
    private bool speaksSmtLib;

    protected override string Name => "vampire";

    protected override char CommentSign => '%';

    protected override void Read(Queue<string> words)
    {
        PrintsSolution = true;
        while (words.TryDequeue(out string? word))
        {
            if (word is not ['-', _, ..])
                Files.Add(word);
            else if (!words.TryDequeue(out string? value))
                throw Refusal($"{word} without a value");
            else if (!TryTake(word, value))
                throw Refusal($"{word} {value}");
        }
        foreach ((string name, string value) in Options("--forced_options", forcedOptions))
        {
            if (!TryTakeOption(name, value))
                throw Refusal($"--forced_options {name}={value}");
        }
        if (Files.Count > 1)
            throw Refusal("a second file");
        if (speaksSmtLib)
            (PrintsSolution, PrintsAnswers) = (false, false);
    }

    protected override void Announce(TextWriter writer, Proving.Status status, string problem)
    {
        if (speaksSmtLib)
        {
            writer.WriteLine(InSmtLib(status.Name));
            return;
        }
        writer.Write(status.Name switch
        {
            "Theorem" or "Unsatisfiable" or ContradictoryAxioms => "% Refutation found.\n",
            "Timeout" => "% Time limit reached!\n",
            _ => "",
        });
        status.WriteLine(writer, problem);
    }

    protected override int ExitCodeOf(string status) => status switch
    {
        "Theorem" or "Unsatisfiable" or ContradictoryAxioms or "CounterSatisfiable" or "Satisfiable" => 0,
        "Timeout" or "MemoryOut" or "ResourceOut" or "GaveUp" => 1,
        "User" => 3,
        _ => 4,
    };

    protected override string AnswerLine(Answer answer, string problem) =>
        $"% SZS answers Tuple [{answer}|_] for {problem}";

    protected override string Delimiter(string end, string kind, string problem) =>
        $"% SZS output {end} {(kind == "CNFRefutation" ? "Proof" : kind)} for {problem}";

    protected override bool QuotesNameOf(Statement axiom) => true;

    private static string InSmtLib(string status) => status switch
    {
        "Theorem" or "Unsatisfiable" or ContradictoryAxioms => "unsat",
        "CounterSatisfiable" or "Satisfiable" => "sat",
        _ => "unknown",
    };

    /// <summary>The parts of <c>avatar=off:nm=0</c>. A name is that of a long or a short flag.</summary>
    private static IEnumerable<(string Name, string Value)> Options(string flag, string text) =>
        text.Split(':', StringSplitOptions.RemoveEmptyEntries).Select(option => option.Split('=', 2) switch
        {
            [[_, ..] name, var value] => (name, value),
            _ => throw new UsageException(Terminal.Printable($"{flag} takes NAME=VALUE:NAME=VALUE, not '{text}'")),
        });

    private static double Seconds(string flag, string text)
    {
        double? unit =
            text.LastOrDefault() switch { 'd' => 0.1, 's' => 1, 'm' => 60, 'h' => 3600, 'D' => 86400, _ => null };
        string number = unit is null ? text : text[..^1];
        return double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double count)
            && double.IsFinite(count)
                ? count * (unit ?? 1)
                : throw new UsageException(Terminal.Printable($"{flag} takes a time such as 10 or 5m, not '{text}'"));
    }

    /// <summary>
    /// <c>lrs+10_1:2_av=off:nm=0_50</c> has the loop and the selection, the ratio of age to weight, options, and tenths
    /// of a second. It may come from any version of Vampire, so an unknown option passes for tuning.
    /// </summary>
    private void Decode(string strategy)
    {
        if (strategy.Split('_') is not [[_, _, _, '+' or '-', ..], _, .. var options, var tenths]
            || !int.TryParse(tenths, NumberStyles.None, CultureInfo.InvariantCulture, out int limit))
        {
            throw new UsageException(Terminal.Printable($"--decode takes a strategy of Vampire's, not '{strategy}'"));
        }
        if (limit > 0)
            Settings = Settings with { TimeLimit = limit / 10.0 };
        foreach ((string name, string value) in Options("--decode", string.Join('_', options)))
            _ = TryTakeOption(name, value);
    }

    /// <summary>False if the flag is unknown.</summary>
    private bool TryTake(string flag, string value)
    {
        switch (flag, value)
        {
            case ("--time_limit" or "-t", _):
                Settings = Settings with { TimeLimit = Seconds(flag, value) };
                break;
            case ("--memory_limit" or "-m", _):
                Settings = Settings with { MemoryLimit = Whole(flag, value) is >= 20 and var limit ? limit : null };
                break;
            case ("--cores", _):
                int cores = Whole(flag, value);
                Settings = Settings with { Cores = cores > 0 ? cores : Environment.ProcessorCount };
                break;
            case ("--random_seed", _):
                Settings = Settings with { Seed = Whole(flag, value) };
                break;
            case ("--include", _):
                Settings = Settings with { IncludeDir = value };
                break;
            case ("--input_file", _):
                Files.Add(value);
                break;
            case ("--forced_options", _):
                forcedOptions = value;
                break;
            case ("--decode", _):
                Decode(value);
                break;
            case ("--proof" or "-p", "off" or "on" or "tptp"):
                PrintsSolution = value != "off";
                break;
            case ("--question_answering" or "-qa", "auto" or "plain" or "answer_literal" or "off"):
                (PrintsAnswers, ConjecturesAreQuestions) = (value != "off", value is "plain" or "answer_literal");
                break;
            case ("--output_mode" or "-om", "szs" or "smtcomp"):
                speaksSmtLib = value == "smtcomp";
                break;
            case ("--mode", "vampire" or "portfolio" or "casc" or "casc_sat"):
                break;
            case ("--input_syntax", "tptp" or "smtlib2" or "auto"):
                Language = value == "auto" ? null : value == "tptp" ? InputLanguage.Tptp : InputLanguage.SmtLib;
                break;
            case ("--proof" or "-p" or "--question_answering" or "-qa" or "--output_mode" or "-om", _):
            case ("--mode" or "--input_syntax", _):
                throw Refusal($"{flag} {value}");
            default:
                return IgnoredFlags.Has(IgnoredFlags.OfVampire, flag);
        }
        return true;
    }

    private bool TryTakeOption(string name, string value) => TryTake($"--{name}", value) || TryTake($"-{name}", value);
}
