using System.Text.RegularExpressions;
using CrProver.Tests.Cli;
using CrProver.Tests.Support;
using Markdig.Syntax;

namespace CrProver.Tests.Docs;

/// <summary>
/// Follows a page as its reader would. A block marked with a language and a name, as in <c>tptp NAME</c>, is saved
/// under that name. In one marked <c>console</c>, each line after <c>$ </c> is run, and must print the lines below it,
/// on stdout and stderr together.
/// </summary>
public class ExampleTests : Workspace
{
    private const string Tutorial = "docs/tutorial.md", Proofs = "docs/proofs.md";

    public static TheoryData<string> OtherPagesWithCommands => new(
        from page in Page.All
        where page.Name is not (Tutorial or Proofs) && page.Blocks.Any(block => block.Info == "console")
        select page.Name);

    [Needs("coqc")]
    public void The_tutorials_commands_print_what_it_shows() => Follow(Tutorial);

    [Needs("lean", "lake")]
    public void A_Lean_project_applies_a_proof_as_the_manual_shows() => Follow(Proofs);

    [Theory]
    [MemberData(nameof(OtherPagesWithCommands))]
    public void A_pages_commands_print_what_it_shows(string page) => Follow(page);

    [Theory]
    [InlineData("README.md")]
    [InlineData(Tutorial)]
    public void The_first_pages_show_no_command_that_goes_untested_but_those_that_CI_runs(string page) =>
        Page.Named(page).Blocks.Where(block => block.Info is not ("console" or "tptp"))
            .SelectMany(block => Lines(block.Lines.ToString()))
            .Should().NotContain(line => !Regex.IsMatch(line, "^(packaging/install|dotnet (test|run)) "));

    [Theory]
    [InlineData("a\nb\n", "a\nb\n", true)]
    [InlineData("a\n...\nd\n", "a\nb\nc\nd\n", true)]
    [InlineData("a\n...\n", "a\n", true)]
    [InlineData("in ... steps\n", "in 12 steps\n", true)]
    [InlineData("a\n", "a\nb\n", false)]
    [InlineData("...\nb\n", "ab\n", false)]
    [InlineData("a ...\n", "a b\nc\n", false)]
    [InlineData("p | q\n", "p \n", false)]
    public void Dots_stand_for_whole_lines_or_for_part_of_one(string shown, string printed, bool fits) =>
        Fits(printed, shown).Should().Be(fits);

    private static bool Fits(string printed, string shown)
    {
        string lines = Regex.Replace(Regex.Escape(shown), @"(?<=^|\\n)(\\\.){3}\\n", @"(.*\n)*");
        return Regex.IsMatch(printed, $@"\A{lines.Replace(@"\.\.\.", ".*", StringComparison.Ordinal)}\z");
    }

    private void Follow(string page)
    {
        Directory.CreateSymbolicLink(At("problems"), Path.Join(Shell.Root, "problems"));
        foreach (FencedCodeBlock block in Page.Named(page).Blocks)
        {
            if (block.Info is "tptp" or "smtlib" or "lean" or "toml" && block.Arguments != "")
                Write(block.Arguments, $"{block.Lines}\n");
            else if (block.Info == "console")
                RunEach($"{block.Lines}\n");
        }
    }

    private void RunEach(string session)
    {
        session.Should().StartWith("$ ");
        foreach (string exchange in Regex.Split(session, @"(?m)^\$ ").Skip(1))
        {
            string[] parts = exchange.Split('\n', 2);
            string printed = Sh($"exec 2>&1\n{parts[0]}").Output;
            Fits(printed, shown: parts[1]).Should()
                .BeTrue("`{0}` should print\n{1}but it printed\n{2}", parts[0], parts[1], printed);
        }
    }
}
