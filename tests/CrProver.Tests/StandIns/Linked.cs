using System.Text.RegularExpressions;
using CrProver.Tests.Cli;

namespace CrProver.Tests.StandIns;

/// <summary>A workspace in which <c>vampire</c> and <c>eprover</c> are links to crprove.</summary>
public abstract class Linked : Workspace
{
    protected Linked()
    {
        foreach (string name in (string[])["vampire", "eprover"])
            File.CreateSymbolicLink(At($".bin/{name}"), Path.Join(AppContext.BaseDirectory, "crprove"));
        Write("contradictory.p", "fof(a,axiom,p & ~p).\nfof(c,conjecture,q).\n");
        Write("sat.p", "cnf(a,axiom,p(a)).\n");
        Write("broken.p", "fof(a,axiom,p");
    }

    /// <summary>The first group of each match.</summary>
    protected static string[] Found(string pattern, string text) =>
        [.. Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value)];
}
