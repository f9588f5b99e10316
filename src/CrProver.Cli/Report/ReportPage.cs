using CrProver.Cli.Batch;
using CrProver.Cli.Host;

namespace CrProver.Cli.Report;

/// <summary>
/// One page that needs no network, and no other file but for its links to solutions. Only sorting and filtering need
/// its script.
/// </summary>
/// <param name="home">The folder that those links start from.</param>
internal sealed class ReportPage(Comparison comparison, string home)
{
    private bool HasSeveralRuns => comparison.Runs.Count > 1;

    /// <summary>Whether the file is such a page.</summary>
    public static bool IsAt(string path) =>
        File.ReadLines(path).Take(10).Any(line => line.StartsWith("<title>crprove: ", StringComparison.Ordinal));

    public string Render() => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>crprove: {string.Join(", ", comparison.Labels)}</title>
        <style>{Html.Trusted(Self.Resource("report.css"))}</style>
        </head>
        <body>
        <h1>crprove results</h1>
        {Overview()}
        {Caveat()}
        {Faults()}
        <h2>Time to solve</h2>
        <p class="legend">{EachRun(Legend)}</p>
        {new CactusPlot(comparison).Render()}
        <h2>Solved by domain</h2>
        {Domains()}
        {(HasSeveralRuns ? Alone() : Html.Empty)}
        <h2>Problems</h2>
        <p><input id="filter" type="search" placeholder="Filter by name or status" aria-label="Filter the problems"></p>
        {Problems()}
        <script>{Html.Trusted(Self.Resource("report.js"))}</script>
        </body>
        </html>
        """).ToString();

    private static Html Table<T>(string id, Html headings, IEnumerable<T> rows, Func<T, Html> cells) => Html.Of($"""
        <div class="scroll"><table id="{id}"><thead><tr>{headings}</tr></thead>
        <tbody>{Html.Each(rows, row => Html.Of($"<tr>{cells(row)}</tr>\n"))}</tbody></table></div>
        """);

    private static Html Headings(params string[] titles) =>
        Html.Each(titles, title => Html.Of($"<th><button>{title}</button></th>"));

    private static Html NumberHeadings(params string[] titles) =>
        Html.Each(titles, title => Html.Of($"""<th class="number"><button>{title}</button></th>"""));

    private static Html Cells(params string?[] texts) => Html.Each(texts, text => Html.Of($"<td>{text}</td>"));

    private static Html Numbers(params object?[] numbers) =>
        Html.Each(numbers, number => Html.Of($"""<td class="number">{number?.ToString()}</td>"""));

    private static string ChecksOf(IEnumerable<Result> results) => string.Join(", ", results
        .Select(result => result.Check).OfType<string>().CountBy(check => check)
        .OrderByDescending(count => count.Value).Select(count => $"{count.Value} {count.Key}").DefaultIfEmpty("none"));

    /// <summary>Another prover's memory is not measured, and its solutions are not checked.</summary>
    private bool HasMemory(int run) => comparison.Runs[run].Header.Prover is null;

    private bool HasChecks(int run) => comparison.Runs[run].Header.Check;

    private Html ResultCells(ComparedProblem problem, int run)
    {
        Result? result = problem.Results[run];
        string kind = result?.Fault is not null || (problem.IsDisputed && problem.IsSolvedBy(run)) ? "fault"
            : problem.IsSolvedBy(run) ? "solved"
            : "open";
        Html status = LinkTo(result?.Solution, run) is { } link
            ? Html.Of($"""<a href="{link}">{result!.Status}</a>""")
            : Html.Of($"{result?.Status}");
        string ofCheck = result?.Check == Result.CheckPassed ? "solved" : result?.Fault is null ? "open" : "fault";
        return Html.Of($"""
            <td class="first {kind}" title="{result?.Fault ?? result?.Message ?? result?.Strategy}">{status}</td>
            {Numbers($"{result?.Seconds:0.000}")}{(HasMemory(run) ? Numbers(result?.MemoryMb) : Html.Empty)}
            {(HasChecks(run) ? Html.Of($"""<td class="{ofCheck}">{result?.Check}</td>""") : Html.Empty)}
            """);
    }

    /// <summary>Only the name is taken from the row, so that a stored run cannot make a link lead elsewhere.</summary>
    private string? LinkTo(string? solution, int run)
    {
        string path = Path.Join(comparison.Runs[run].Folder, StoredRun.SolutionFolder, Path.GetFileName(solution));
        string[] parts = Path.GetRelativePath(home, path).Split(Path.DirectorySeparatorChar);
        return File.Exists(path) ? string.Join('/', parts.Select(Uri.EscapeDataString)) : null;
    }

    private Html EachRun(Func<int, Html> render) => Html.Each(comparison.RunIndices, render);

    private Html Legend(int run) => Html.Of($"""
        <span><svg class="{CactusPlot.StyleOf(run)}" width="36" height="10" aria-hidden="true">
        <path class="curve" d="M0 5H36"/></svg> {comparison.Labels[run]}</span>
        """);

    private Html Overview() => Table(
        "runs",
        Html.Of($"""
            {Headings("Run")}{NumberHeadings("Problems", "Solved", "Faults", "Seconds")}{Headings("Checks", "Options")}
            """),
        comparison.RunIndices,
        run =>
        {
            (_, RunHeader header, IReadOnlyList<Result> results) = comparison.Runs[run];
            Html numbers = Numbers(
                results.Count,
                results.Count(result => result.IsSolved),
                results.Count(result => result.Fault is not null),
                $"{results.Sum(result => result.Seconds):0.0}");
            string versions = string.Join(", ", results.Select(result => result.Version ?? header.Version)
                .DefaultIfEmpty(header.Version).Distinct());
            Html options = Html.Each(
                header.Arguments.Skip(header.Prover is null ? 0 : 1), option => Html.Of($"<span>{option}</span> "));
            return Html.Of($"""
                {Cells(comparison.Labels[run])}{numbers}{Cells(ChecksOf(results))}
                <td class="options">{header.Prover ?? $"crprove version {versions}"}<br>{options}</td>
                """);
        });

    private Html Caveat() => comparison.Runs.DistinctBy(run => run.Header.Options.TimeLimit).Count() > 1
        ? Html.Of($"<p>The runs have different time limits, so their counts are not like for like.</p>")
        : Html.Empty;

    private Html Faults()
    {
        List<string> faults =
        [
            .. from problem in comparison.Problems
               from run in comparison.RunIndices
               let result = problem.Results[run]
               where result?.Fault is not null
               let status = result.Status == nameof(Proving.Status.Error) ? "" : $"{result.Status} "
               select $"{problem.Name} in {comparison.Labels[run]}: {status}{result.Fault}",
            .. from problem in comparison.Problems
               where problem.IsDisputed
               let answers = comparison.RunIndices.Where(problem.IsSolvedBy)
                   .Select(run => $"{problem.Results[run]!.Status} in {comparison.Labels[run]}")
               select $"{problem.Name}: the runs disagree, with {string.Join(" and ", answers)}",
        ];
        return faults.Count == 0 ? Html.Empty : Html.Of($"""
            <h2>Faults</h2>
            <ul id="faults" class="fault">{Html.Each(faults, fault => Html.Of($"<li>{fault}</li>"))}</ul>
            """);
    }

    private Html Domains() => Table(
        "domains",
        Html.Of($"{Headings("Domain")}{NumberHeadings(["Problems", .. comparison.Labels])}"),
        comparison.Problems.GroupBy(problem => problem.Domain).OrderBy(domain => domain.Key, StringComparer.Ordinal),
        domain => Html.Of($"""
            {Cells(domain.Key)}{Numbers(domain.Count())}
            {EachRun(run => Numbers(domain.Count(problem => problem.IsSolvedBy(run))))}
            """));

    private Html Alone() => Html.Of($"""<h2>Solved by one run alone</h2><div id="alone">{EachRun(AloneIn)}</div>""");

    private Html AloneIn(int run)
    {
        List<ComparedProblem> problems = [.. comparison.Problems.Where(problem => problem.IsSolvedOnlyBy(run))];
        return Html.Of($"""
            <h3>{comparison.Labels[run]}: {problems.Count}</h3>
            <ul class="names">{Html.Each(problems, problem => Html.Of($"<li>{problem.Name}</li>"))}</ul>
            """);
    }

    private Html Problems()
    {
        Html RunHeadings(int run) => Html.Of($"""
            <th class="first"><button>{(HasSeveralRuns ? comparison.Labels[run] : "Status")}</button></th>
            {NumberHeadings(HasMemory(run) ? ["Seconds", "MB"] : ["Seconds"])}
            {Headings(HasChecks(run) ? ["Check"] : [])}
            """);
        return Table(
            "problems",
            Html.Of($"{Headings("Problem", "Expected")}{EachRun(RunHeadings)}"),
            comparison.Problems,
            problem => Html.Of($"{Cells(problem.Name, problem.Expected)}{EachRun(run => ResultCells(problem, run))}"));
    }
}
