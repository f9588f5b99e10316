using System.Text;
using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <param name="Count">How many models, or 0 for all. Null is one, and no line that counts it.</param>
internal sealed record ModelRequest(SizeRange? Sizes, int? Count)
{
    /// <summary>For a message.</summary>
    public string Option => Sizes is null ? "--models" : "--size";
}

/// <summary>Prints each model as it is found, and however the run ends, how many there were.</summary>
/// <param name="output">Gets the models instead of stdout, at the end.</param>
internal sealed class ModelListing(ModelRequest request, string proofForm, WholeFile? output)
{
    private readonly ResultStream stdout = new();
    private readonly StringBuilder forFile = new();
    private ModelCensus? census;
    private int count;

    public Ending Run(Attempt attempt, CancellationToken stop)
    {
        try
        {
            census = attempt.Census(request.Sizes, stop);
        }
        catch (NotSupportedException refusal)
        {
            throw new UsageException($"{request.Option} does not apply: {refusal.Message}");
        }
        foreach (Model _ in request.Count == 0 ? census : census.Take(request.Count ?? 1))
            Print(census.Latest!);
        return census.CutShortBy switch
        {
            Api.Status.ResourceOut => Ending.WorkOut,
            Api.Status.MemoryOut => new(Status.MemoryOut),
            _ => new(Status.GaveUp),
        };
    }

    /// <summary>The last words, from any thread. Null if stdout does not take the model at hand.</summary>
    public Ending? Conclude(Ending ending)
    {
        if (!stdout.TryClose())
            return null;
        if (ending.Status!.ExitCode != ExitCodes.NoAnswer)
            return ending;
        string claim = census?.IsComplete == true ? "all" : "there may be more";
        string tally = request.Count is null ? "" : $"% Models: {count} ({claim})\n";
        if (count == 0)
            return ending.Saying(census?.SizesWithoutModel, tally);
        output?.Write(file => file.Write(forFile.Append(tally)));
        if (ending.Status != Status.GaveUp && count != (request.Count ?? 1))
            Terminal.Warn($"the search for further models ended with {ending.Status.Name}");
        return new Ending(null, new StringBuilder(tally));
    }

    private void Print(ProverResult result)
    {
        using var remarks = new StringWriter();
        using var model = new StringWriter();
        result.WriteRemarks(remarks);
        if (ProofForm.FormatOf(proofForm) is { } format)
        {
            result.WriteSolutions(model, format);
            if (count == 0)
                ProofForm.WarnIfMissing(proofForm, result.Model!.In(format), isInFile: output is not null);
        }
        stdout.Print($"{(count == 0 ? $"{result}\n" : "")}{remarks}{(output is null ? model : null)}", () =>
        {
            if (output is not null)
                forFile.Append(model.GetStringBuilder());
            count++;
        });
    }
}
