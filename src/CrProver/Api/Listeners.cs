using CrProver.Logic;

namespace CrProver.Api;

/// <summary>Calls the caller's listeners one at a time, and none after the call has returned.</summary>
internal sealed class Listeners(ProverOptions options, Statistics statistics)
{
    private readonly Lock gate = new();
    private bool isClosed;

    public bool HaveThrown { get; private set; }

    public void Close()
    {
        lock (gate)
            isClosed = true;
    }

    public void Warn(string fault)
    {
        if (options.IsStrict)
            throw new InvalidOperationException(fault);
        if (options.Warn is { } warn)
            Tell(warn, fault);
    }

    public void Report(string message, SizeRange? sizesWithoutModel = null)
    {
        if (options.Progress is { } progress)
            Tell(progress, new ProverProgress(message, new(statistics)) { SizesWithoutModel = sizesWithoutModel });
    }

    public void ReportSize(int size, SizeRange? sizesWithoutModel) =>
        Report($"looking for models of size {size}", sizesWithoutModel);

    public void Tell<T>(Action<T> listener, T news)
    {
        lock (gate)
        {
            try
            {
                if (!isClosed)
                    listener(news);
            }
            catch
            {
                HaveThrown = true;
                throw;
            }
        }
    }
}
