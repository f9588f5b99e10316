using System.ComponentModel;
using System.Diagnostics;

namespace CrProver.Tests.Seeded.Oracles;

/// <summary>An SMT solver that answers over pipes. One that dies or overruns its limits is started again.</summary>
internal sealed class SmtProcess(string program, string arguments) : IDisposable
{
    private const string End = "end-of-reply";

    /// <summary>It is time on the processor, so that a busy machine gets the same answers.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.25);

    private Process? process;

    /// <summary>Whether it still knows what it was told before.</summary>
    public bool IsRunning => process is not null;

    /// <summary>All that it prints for these commands, on one line.</summary>
    public string Reply(string commands)
    {
        process ??= Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        List<string> lines = [];
        try
        {
            process.StandardInput.WriteLine($"{commands}\n(echo \"{End}\")");
            while (NextLine(process) is string line)
            {
                if (line.Trim('"') == End)
                    return string.Join(' ', lines);
                lines.Add(line);
            }
        }
        catch (Exception gone) when (gone is IOException or InvalidOperationException or Win32Exception)
        {
            // It died before it had read all, or just as its time was looked up.
        }
        Dispose();
        return lines is [] ? "unknown" : string.Join(' ', lines);
    }

    public void Dispose()
    {
        process?.Kill();
        process?.Dispose();
        process = null;
    }

    private static string? NextLine(Process running)
    {
        Task<string?> line = running.StandardOutput.ReadLineAsync();
        TimeSpan? start = null;
        while (!line.Wait(Patience / 5))
        {
            if (!running.HasExited && running.TotalProcessorTime - (start ??= running.TotalProcessorTime) > Patience)
                return null;
        }
        return line.Result;
    }
}
