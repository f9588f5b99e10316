using System.Text.RegularExpressions;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Runs Coq's compiler.</summary>
internal static class Coqc
{
    /// <summary>Starting Coq takes longer than a small proof, so each proof is a module of one file.</summary>
    public static void ShouldAccept(string[] files)
    {
        files.Should()
            .OnlyContain(file => !Regex.IsMatch(file, @"\b(Admitted|admit|Axiom|Parameter|auto|tauto|firstorder)\b"));

        Finished coqc = Compile(Joined(files));

        coqc.ExitCode.Should().Be(0, coqc.Errors);
        Regex.Count(coqc.Output, "(?m)^(Axioms:|Closed under the global context)$").Should().Be(files.Length);
        Regex.Matches(coqc.Output, @"(?m)^(?!Axioms:|Closed )(?:\w+\.)*(\S+)").Select(axiom => axiom.Groups[1].Value)
            .Should().BeSubsetOf(["classic", "constructive_indefinite_description"]);
    }

    public static string Joined(string[] files) =>
        string.Concat(files.Select((file, i) => $"Module M{i}.\n{file}End M{i}.\n"));

    public static Finished Compile(string text)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("crprove-coq");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "proof.v"), text);
            return Shell.Run("coqc", ["-noglob", "-w", "-require-in-module", "proof.v"], folder: folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
