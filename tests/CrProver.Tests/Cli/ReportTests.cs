using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using CrProver.Cli.Batch;
using CrProver.Cli.Report;
using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

public class ReportTests : Workspace
{
    [Fact]
    public void Problems_match_across_machines_and_namesakes_stay_apart()
    {
        var header = StoredRun.ReadHeader(BatchTests.Fixture);
        StoredRun Run(string folder, params string[] paths) =>
            new(folder, header, [.. paths.Select(path => new Result(path, path, "Theorem", 1))]);

        var comparison = new Comparison(
            [Run("/old/run", "/x/a/same.p", "/x/b/same.p", "/x/one.p"), Run("/new/run", "/y/b/same.p", "/y/one.p.gz")]);

        comparison.Labels.Should().Equal("old/run", "new/run");
        comparison.Problems.Select(problem => (problem.Name, problem.IsSolvedOnlyBy(0))).Should()
            .Equal(("a/same.p", true), ("b/same.p", false), ("one", false));
    }

    [Fact]
    public void A_run_without_results_still_gives_a_page_that_needs_no_other_file()
    {
        Sh($"mkdir run; cp '{BatchTests.Fixture}/run.json' run; crprove report run").Output.Should()
            .Be("run/report.html\n");

        Read("run/report.html").Should().Contain("<svg").And.NotContainAny("NaN", "Infinity", "src=", "href=", "url(");
    }

    [Needs("chromium")]
    public void A_browser_shows_compares_sorts_and_filters_two_runs()
    {
        Result[] later =
        [
            new("a", "/elsewhere/GRP001-1.p", "Unsatisfiable", 9),
            new("b", "/elsewhere/GRP002-1.p", "Unsatisfiable", 10.5),
            new("c", $"/elsewhere/{Awkward}.p", "Theorem", 0.25),
        ];
        var rows = later.Select(row => JsonSerializer.Serialize(row, StoredJson.Default.Result));
        Write("later/results.jsonl", string.Join('\n', rows));
        Sh($"cp '{BatchTests.Fixture}/run.json' later; crprove report '{BatchTests.Fixture}' later -o page.html");

        var seen = Browse("page.html", """
            const texts = selector => [...document.querySelectorAll(selector)]
                .filter(node => node.checkVisibility()).map(node => node.textContent);
            const click = () => document.querySelectorAll("#problems th button")[7].click();
            seen.bold = texts("b");
            seen.curves = [...document.querySelectorAll("polyline")].map(curve => `${curve.points.length}`);
            seen.domain = texts("#domains tbody tr:first-child td");
            seen.alone = texts("#alone h3, #alone li");
            seen.faults = texts("#faults li");
            click(); seen.ascending = texts("#problems td:nth-child(8)");
            click(); seen.descending = texts("#problems td:nth-child(8)");
            filter.value = "grp timeout"; filter.dispatchEvent(new Event("input"));
            seen.filtered = texts("#problems td:first-child");
            """);

        seen["bold"].Should().BeEmpty();
        seen["curves"].Should().Equal("2", "3");
        seen["domain"].Should().Equal("GRP", "2", "1", "2");
        seen["alone"].Should().Equal("format-1: 1", "lights", "later: 2", Awkward, "GRP002-1");
        seen["faults"].Should().Equal("mislabelled in format-1: Theorem contradicts the expected CounterSatisfiable");
        seen["ascending"].Should().Equal("0.250", "9.000", "10.500", "", "");
        seen["descending"].Should().Equal("10.500", "9.000", "0.250", "", "");
        seen["filtered"].Should().Equal("GRP002-1");
    }

    [Needs("chromium", "eprover")]
    public void A_browser_shows_E_beside_crprove_with_the_checks_and_links_to_both_solutions()
    {
        Write($"{Awkward}.p", Contradictory);
        var run = Sh("""
            problems=(unsat.p theorem.p false.p =*.p) && mkdir pages &&
            crprove batch --check --out 'ours #1?' "${problems[@]}" &&
            crprove batch --prover 'eprover --auto -s --proof-object --cpu-limit={limit} {problem}' \
                --out e "${problems[@]}" &&
            crprove report 'ours #1?' e -o pages/page.html
            """);
        run.ExitCode.Should().Be(0, run.Errors);

        var seen = Browse("pages/page.html", """
            const all = selector => [...document.querySelectorAll(selector)];
            const texts = selector => all(selector).map(node => node.textContent);
            seen.headings = texts("#problems th");
            seen.statuses = texts("#problems a");
            seen.checks = texts("#problems td:nth-child(6), #runs td:nth-child(6)");
            seen.commands = all("#runs .options").map(cell => cell.firstChild.textContent);
            seen.links = all("#problems a").map(link => decodeURIComponent(link.pathname));
            """);

        string[] statuses = ["Unsatisfiable", "CounterSatisfiable", "Theorem", "Unsatisfiable"];
        seen["headings"].Should().Equal("Problem", "Expected", "ours #1?", "Seconds", "MB", "Check", "e", "Seconds");
        seen["statuses"].Should().Equal(statuses.SelectMany(status => (string[])[status, status]));
        seen["checks"].Should().Equal("4 passed", "none", "passed", "passed", "passed", "passed");
        seen["commands"][1].Should().Be("eprover --auto -s --proof-object --cpu-limit={limit} {problem}");
        seen["links"].Distinct().Select(path => File.ReadAllText(path).Contains("# SZS output start"))
            .Should().Equal(false, true, false, true, false, true, false, true);
    }

    [Fact]
    public void Runs_that_disagree_are_a_fault_even_if_the_problem_has_no_header()
    {
        var header = StoredRun.ReadHeader(BatchTests.Fixture);
        StoredRun Run(string folder, string status) => new(folder, header, [new Result("a.p", "/a.p", status, 1)]);

        new ReportPage(new Comparison([Run("one", "Theorem"), Run("two", "Satisfiable")]), Folder).Render().Should()
            .Contain("a: the runs disagree, with Theorem in one and Satisfiable in two");
        new ReportPage(new Comparison([Run("one", "Theorem"), Run("two", "Unsatisfiable")]), Folder).Render().Should()
            .NotContain("disagree");
    }

    [Fact]
    public void Different_time_limits_are_pointed_out()
    {
        var one = StoredRun.Read(BatchTests.Fixture);
        var other = one with { Header = one.Header with { Options = one.Header.Options with { TimeLimit = 1 } } };

        new ReportPage(new Comparison([one, other]), Folder).Render().Should().Contain("different time limits");
        new ReportPage(new Comparison([one, one]), Folder).Render().Should().NotContain("different time limits");
    }

    /// <summary>Runs a script at the end of the page, and returns what it put into <c>seen</c>.</summary>
    private Dictionary<string, string[]> Browse(string page, string script)
    {
        File.AppendAllText(
            At(page), $"<script>const seen = {{}}; {script}; document.title = JSON.stringify(seen)</script>");
        var browser = Sh($"""
            chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND' \
                {(Environment.IsPrivilegedProcess ? "--no-sandbox" : "")} --user-data-dir="$PWD/profile" \
                --dump-dom {page}
            """);
        string title = WebUtility.HtmlDecode(Regex.Match(browser.Output, "<title>(.*)</title>").Groups[1].Value);
        title.Should().StartWith("{", "the script should run, but Chromium said {0}", browser.Errors);
        return JsonSerializer.Deserialize<Dictionary<string, string[]>>(title);
    }
}
