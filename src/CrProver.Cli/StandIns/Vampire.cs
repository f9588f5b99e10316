using System.Globalization;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.StandIns;

/// <summary>The command line and the output of Vampire 5.1. Every flag takes the next word for its value.</summary>
internal sealed class Vampire : StandIn
{
    protected override string Name => "vampire";

    protected override char CommentSign => '%';

    protected override void Read(Queue<string> words)
    {
        PrintsSolution = true;
        while (words.TryDequeue(out string? word))
        {
            if (word is not ['-', _, ..])
                Files.Add(word);
            else
                Take(word, words.TryDequeue(out string? value) ? value : throw Refusal($"{word} without a value"));
        }
        if (Files.Count > 1)
            throw Refusal("a second file");
    }

    protected override void Announce(TextWriter writer, string status, string problem)
    {
        writer.Write(status switch
        {
            "Theorem" or "Unsatisfiable" or ContradictoryAxioms => "% Refutation found.\n",
            "Timeout" => "% Time limit reached!\n",
            _ => "",
        });
        writer.Write("% SZS status ");
        writer.Write(status);
        writer.Write(" for ");
        writer.WriteLine(problem);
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

    private void Take(string flag, string value)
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
            case ("--proof" or "-p", "off" or "on" or "tptp"):
                PrintsSolution = value != "off";
                break;
            case ("--question_answering" or "-qa", "auto" or "plain" or "off"):
                (PrintsAnswers, ConjecturesAreQuestions) = (value != "off", value == "plain");
                break;
            case ("--mode", "vampire" or "portfolio" or "casc" or "casc_sat"):
            case ("--input_syntax", "tptp" or "auto"):
            case ("--output_mode" or "-om", "szs"):
                break;
            default:
                if (!IgnoredFlags.Has(IgnoredFlags.OfVampire, flag))
                    throw Refusal($"{flag} {value}");
                break;
        }
    }
}
