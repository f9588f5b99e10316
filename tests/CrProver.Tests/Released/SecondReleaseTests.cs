using System.Xml.Linq;
using CrProver.Tests.Support;

namespace CrProver.Tests.Released;

/// <summary>The first with a library, so its archive also holds the public interface and the sample.</summary>
public class SecondReleaseTests() : ReleaseTests("65046cc", problemCount: 33, strategyCount: 79)
{
    /// <summary>The build's analyzer holds the library to the two lists, and this holds them to the release.</summary>
    [Fact]
    public void Its_public_interface_is_all_there()
    {
        string[] Listed(string kind) => File.ReadAllLines(Path.Join(Shell.Root, $"src/CrProver/PublicAPI.{kind}.txt"));

        Lines(Read("api.txt")).Should().HaveCount(270).And.BeSubsetOf(Listed("Shipped"));
        Listed("Unshipped").Should().NotContain(line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));
    }

    /// <summary>The file has each problem's path, and then the theorem that the release wrote for it.</summary>
    [Needs("coqc")]
    public void The_Coq_files_of_its_problems_prove_the_same_theorems()
    {
        string[][] theorems = Array.ConvertAll(
            File.ReadAllText(Path.Join(Shell.Root, "tests/CrProver.Tests/Released/65046cc-theorems.txt"))
                .TrimEnd().Split("\n\n"),
            entry => entry.Split('\n', 2));

        string[] files = Array.ConvertAll(theorems, entry => Proofs.Proved.File(At(entry[0])).Coq);

        theorems.Should().HaveCountGreaterThan(20);
        files.Zip(theorems).Should().AllSatisfy(pair => pair.First.Should().Contain(pair.Second[1]));
        Proofs.Coqc.ShouldAccept(files);
    }

    [Fact]
    public void Its_sample_builds_against_this_library_and_prints_the_same()
    {
        var project = XDocument.Load(At("sample/Family.csproj"));
        project.Descendants("PackageReference").Single().ReplaceWith(
            new XElement("Reference", new XAttribute("Include", typeof(Api.Prover).Assembly.Location)));
        project.Save(At("sample/Family.csproj"));

        Finished build = Sh("dotnet build sample -o built --disable-build-servers -warnaserror -p:UseAppHost=false");

        build.ExitCode.Should().Be(0, build.Output);
        Sh("dotnet built/Family.dll").Should().Be(new Finished(0, Read("sample/expected.txt"), ""));
    }

    [Fact]
    public void Its_batch_folder_is_resumed_with_the_same_options_and_loses_no_row()
    {
        Succeeds("crprove batch -t 5 --check --out run problems/drinker.p");

        Lines(Read("run/results.jsonl")).Should().HaveCount(33 + 1);
    }

    [Fact]
    public void Its_fingerprints_still_tell_that_a_problem_is_unchanged()
    {
        Write("run/results.jsonl", Read("run/results.jsonl").Replace("/project/", $"{Folder}/"));

        Sh("crprove batch -t 5 --check --out run problems/*.p").Output.Should().Contain("33 of 33 problems are done");
    }

    [Theory]
    [InlineData("--work-limit 100000000 --no-learning --trace problems/drinker.p")]
    [InlineData("--answers 2 problems/route-question.p | crprove check problems/route-question.p -")]
    [InlineData("--strategy paper problems/paper-first-order.p")]
    [InlineData("--strategy instances problems/between.p")]
    [InlineData("problems/axioms/group.ax problems/drinker.p")]
    [InlineData("batch --work-limit 100000000 --no-learning --answers 1 --proof tptp1 --check problems/drinker.p")]
    [InlineData("as vampire --mode casc -t 100 --proof tptp --output_axiom_names on problems/drinker.p")]
    [InlineData("as eprover -s --cpu-limit=100 --auto-schedule -R --print-statistics -p problems/drinker.p")]
    public void Its_flags_are_taken(string arguments) => Succeeds($"crprove {arguments}");
}
