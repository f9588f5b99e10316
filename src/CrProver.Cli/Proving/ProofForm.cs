using CrProver.Api;
using CrProver.Cli.Host;

namespace CrProver.Cli.Proving;

/// <summary>The values of <c>--proof</c>.</summary>
internal static class ProofForm
{
    public const string Tptp = "tptp", Tptp1 = "tptp1", Tptp3 = "tptp3", Text = "text", None = "none";

    public static string[] Names => [Tptp, Text, "cr", "sequent", "cnd", "coq", "lean", "dot", Tptp1, Tptp3, None];

    /// <summary>Whether <c>crprove check</c> reads that form.</summary>
    public static bool IsCheckable(string form) => form is Tptp or Tptp1 or Tptp3;

    /// <summary>Null for none.</summary>
    public static SolutionFormat? FormatOf(string form) =>
        Enum.TryParse(form, ignoreCase: true, out SolutionFormat format) ? format : null;

    /// <summary>An assistant, or a file's name, may expect a form that the solution does not have.</summary>
    public static void WarnIfMissing(string form, SolutionText solution, bool isInFile)
    {
        if (solution.WhyTptp is { } reason)
            Terminal.Warn($"{reason}, so this solution is in TPTP");
        else if (isInFile && solution.IsTptp && !IsCheckable(form))
            Terminal.Warn($"a {solution.Kind} has no {form} form, so the output file is in TPTP");
    }

    /// <summary>The usual ending of a file that holds a solution in that form.</summary>
    public static string Extension(string form) => form switch
    {
        Tptp or Tptp1 or Tptp3 => ".s",
        "coq" => ".v",
        "lean" => ".lean",
        "dot" => ".dot",
        _ => ".txt",
    };
}
