using CrProver.Cli.Host;

namespace CrProver.Cli.Batch;

/// <summary>A bar on a terminal, and a plain line for each result anywhere else.</summary>
/// <param name="done">How many of the total an earlier run finished.</param>
internal sealed class Progress(TextWriter output, bool isTerminal, int total, int done)
{
    private const int BarWidth = 24;
    private const string EraseLine = "\r\e[K";

    private readonly double began = Clock.Seconds;
    private int added, solved;

    public void Begin() => DrawBar();

    public void Add(Result result)
    {
        added++;
        solved += result.IsSolved ? 1 : 0;
        if (!isTerminal || result.Fault is not null || result.IsBadInput)
        {
            string note = (result.Fault ?? result.Message) is { } text ? $"  ({text})" : "";
            output.Write(isTerminal ? EraseLine : "");
            output.WriteLine(Terminal.Printable(
                $"{done + added}/{total} {result.Status,-18} {result.Seconds,8:0.000} s  {result.Problem}{note}"));
        }
        DrawBar();
    }

    public void End()
    {
        output.Write(isTerminal ? EraseLine : "");
        output.Flush();
    }

    private void DrawBar()
    {
        if (isTerminal && total > 0)
        {
            string bar = new string('#', BarWidth * (done + added) / total).PadRight(BarWidth, '.');
            output.Write($"{EraseLine}[{bar}] {done + added}/{total}");
            if (added > 0)
            {
                var left = TimeSpan.FromSeconds((Clock.Seconds - began) / added * (total - done - added));
                output.Write($", {solved} newly solved, {(int)left.TotalHours}:{left:mm\\:ss} left");
            }
        }
        output.Flush();
    }
}
