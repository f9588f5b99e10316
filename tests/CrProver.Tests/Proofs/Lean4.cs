using System.Text.RegularExpressions;
using CrProver.Tests.Support;

namespace CrProver.Tests.Proofs;

/// <summary>Runs Lean, on files that were written for a problem named M.</summary>
internal static class Lean4
{
    private static readonly string[] Prelude =
    [
        .. from file in (string[])["Logic", "Numbers", "Certificates", "Models"]
           let path = Path.Join(Shell.Root, "src", "CrProver", "Output", "Lean", $"{file}.lean")
           from paragraph in File.ReadAllText(path).TrimEnd().Split("\n\n")
           select paragraph,
    ];

    /// <summary>
    /// Checking the prelude takes longer than a small proof, so the files become sections of one, and share theirs.
    /// </summary>
    public static void ShouldAccept(string[] files)
    {
        string[][] paragraphs = Array.ConvertAll(files, file => file.Split("\n\n"));
        string shared = string.Join("\n\n", Prelude.Intersect(paragraphs.SelectMany(each => each)));
        string[] rests =
            Array.ConvertAll(paragraphs, each => string.Join("\n\n", each.Where(one => !Prelude.Contains(one))));
        ShouldAcceptWhole(rests, $"section\n{paragraphs[0][0]}\nnamespace CrProve\n{shared}\nend CrProve\nend\n");
    }

    public static void ShouldAcceptWhole(string[] files, string before = "")
    {
        const string Banned = @"(?<!«)\b(sorry|admit|axiom|native_decide|bv_decide|grind|simp(?! only))\b(?!»)";
        const string Axioms = @"depends on axioms: \[((propext|Classical.choice|Quot.sound),?\s*)+\]";
        files.Append(before).Should().OnlyContain(file => !Regex.IsMatch(file, Banned));

        Finished lean = Run(before + Joined(files));

        lean.ExitCode.Should().Be(0, lean.Output);
        lean.Output.Split("'CrProve.")[1..].Should().HaveCount(files.Length)
            .And.OnlyContain(line => Regex.IsMatch(line, $@"^\S+' (does not depend on any axioms|{Axioms})\n$"));
    }

    /// <summary>Each file gets a section and a namespace of its own.</summary>
    public static string Joined(string[] files) => string.Concat(
        files.Select((file, i) => $"section\n{Regex.Replace(file, @"\bCrProve\.M\b", $"CrProve.M{i}")}\nend\n"));

    public static Finished Run(string text) => Shell.Run("lean", ["--stdin"], text);
}
