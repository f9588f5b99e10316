using CrProver.Cli.Batch;
using CrProver.Cli.Host;

namespace CrProver.Cli.Report;

/// <summary>One page that needs no other file and no network. Only sorting and filtering need its script.</summary>
internal sealed class ReportPage(Comparison comparison)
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

    private static Html ResultCells(Result? result)
    {
        string kind = result?.Fault is not null ? "fault" : result?.IsSolved == true ? "solved" : "open";
        return Html.Of($"""
            <td class="{kind}" title="{result?.Fault ?? result?.Message ?? result?.Strategy}">{result?.Status}</td>
            {Numbers($"{result?.Seconds:0.000}", result?.MemoryMb)}
            """);
    }

    private Html EachRun(Func<int, Html> render) => Html.Each(comparison.RunIndices, render);

    private Html Legend(int run) => Html.Of($"""
        <span><svg class="{CactusPlot.StyleOf(run)}" width="36" height="10" aria-hidden="true">
        <path class="curve" d="M0 5H36"/></svg> {comparison.Labels[run]}</span>
        """);

    private Html Overview() => Table(
        "runs",
        Html.Of($"{Headings("Run")}{NumberHeadings("Problems", "Solved", "Faults", "Seconds")}{Headings("Options")}"),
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
            return Html.Of($"""
                {Cells(comparison.Labels[run])}{numbers}
                <td class="options">{string.Join(' ', header.Arguments)}<br>version {versions}</td>
                """);
        });

    private Html Faults()
    {
        List<string> faults =
        [
            .. from problem in comparison.Problems
               from run in comparison.RunIndices
               let result = problem.Results[run]
               where result?.Fault is not null
               select $"{problem.Name} in {comparison.Labels[run]}: {result.Status} {result.Fault}",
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
        Html RunHeadings(int run) =>
            Html.Of($"{Headings(HasSeveralRuns ? comparison.Labels[run] : "Status")}{NumberHeadings("Seconds", "MB")}");
        return Table(
            "problems",
            Html.Of($"{Headings("Problem", "Expected")}{EachRun(RunHeadings)}"),
            comparison.Problems,
            problem => Html.Of($"{Cells(problem.Name, problem.Expected)}{Html.Each(problem.Results, ResultCells)}"));
    }
}
