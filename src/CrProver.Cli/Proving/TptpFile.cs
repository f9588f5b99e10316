using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

internal enum TptpContent
{
    Unknown,
    Problem,
    Solution,
}

/// <summary>A glance at a file, to catch a slip of the user's. Only the readers judge what is in it.</summary>
internal static class TptpFile
{
    public static readonly string[] ProblemEndings = [".p", ".p.gz", ".tptp", ".tptp.gz", ".smt2", ".smt2.gz"];

    public const int GlanceBytes = 1 << 20;

    public static bool HasProblemName(string path) =>
        ProblemEndings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    public static bool HasScriptName(string path) => Source.FromFile(path).Language == InputLanguage.SmtLib;

    /// <summary>Empty if the file cannot be read. A pipe is not looked at, since that would use it up.</summary>
    public static string StartOf(string path)
    {
        try
        {
            return Platform.Current.FactsOf(path) is { IsRegular: true }
                ? Source.FromFile(path).ReadStart(GlanceBytes)
                : "";
        }
        catch (InputException)
        {
            return "";
        }
    }

    /// <summary>A problem starts with a statement or a command, and a solution has its SZS line first.</summary>
    public static TptpContent ContentOf(string path)
    {
        static ReadOnlySpan<char> After(ReadOnlySpan<char> text, string end) =>
            text.IndexOf(end) is >= 0 and var at ? text[(at + end.Length)..] : [];

        ReadOnlySpan<char> text = StartOf(path);
        while ((text = text.TrimStart()) is ['%' or '#' or ';', ..] or ['/', '*', ..])
        {
            if (text[1..].TrimStart(' ').StartsWith("SZS output start"))
                return TptpContent.Solution;
            text = After(text, text[0] == '/' ? "*/" : "\n");
        }
        ReadOnlySpan<char> keyword = text[..Math.Max(0, text.IndexOf('('))].TrimEnd();
        bool isScript = text is ['(', >= 'a' and <= 'z', ..];
        return isScript || keyword is "cnf" or "fof" or "tff" or "tcf" or "thf" or "include"
            ? TptpContent.Problem
            : TptpContent.Unknown;
    }
}
