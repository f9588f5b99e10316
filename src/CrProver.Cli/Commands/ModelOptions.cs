using System.CommandLine;
using System.Globalization;
using CrProver.Api;
using CrProver.Cli.Host;
using CrProver.Cli.Proving;

namespace CrProver.Cli.Commands;

/// <summary><c>--size</c> and <c>--models</c></summary>
internal sealed class ModelOptions
{
    private readonly Option<(int Least, int Most)?> size = Inputs.Parsed(
        ["--size"], "N|A..B", "Look only for models of these sizes; with several types, that of the largest",
        "a size from 1 such as 6, or a range such as 2..8", ParseSizes);

    private readonly Option<int?> models = Inputs.Whole(
        ["--models"], "N", "Up to N models, no two of them isomorphic; 0 is all, and needs --size", least: 0);

    public ModelOptions(Command command)
    {
        command.Add(size);
        command.Add(models);
    }

    /// <summary>Null if neither is given.</summary>
    public ModelRequest? Read(ParseResult line, ProverSettings settings)
    {
        var request = new ModelRequest(
            line.GetValue(size) is (int least, int most) ? new SizeRange(least, most) : null, line.GetValue(models));
        return request switch
        {
            (null, null) => null,
            (null, 0) => throw new UsageException("--models 0 asks for all models, so it needs --size"),
            _ when settings.Strategy is not ("auto" or "models") =>
                throw new UsageException($"{request.Option} has a search of its own, so leave out --strategy"),
            _ when settings.Answers is not null =>
                throw new UsageException($"{request.Option} seeks no proof, so it finds no --answers"),
            _ => request,
        };
    }

    private static (int Least, int Most)? ParseSizes(string text)
    {
        static int Size(string digits) =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int size) ? size : 0;
        int[] ends = Array.ConvertAll(text.Split(".."), Size);
        return ends.Length <= 2 && ends[0] > 0 && ends[0] <= ends[^1] ? (ends[0], ends[^1]) : null;
    }
}
