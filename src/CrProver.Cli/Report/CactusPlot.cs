namespace CrProver.Cli.Report;

/// <summary>For each run, how many problems it solves if each gets so many seconds. Time is logarithmic.</summary>
internal sealed class CactusPlot
{
    private const double Width = 900, Height = 400, Left = 70, Right = Width - 20, Top = 15, Bottom = Height - 50;
    private const double ShortestSeconds = 0.001;

    private readonly double[][] times;
    private readonly int countStep, countSteps, lowestPower, highestPower;

    public CactusPlot(Comparison comparison)
    {
        times =
        [
            .. comparison.Runs.Select(run => run.Results.Where(result => result.IsSolved)
                .Select(result => Math.Max(result.Seconds, ShortestSeconds)).Order().ToArray()),
        ];
        int most = Math.Max(1, times.Max(run => run.Length));
        countStep = RoundStep(most / 10.0);
        countSteps = (most + countStep - 1) / countStep;
        double[] all = [.. times.SelectMany(run => run).DefaultIfEmpty(1)];
        lowestPower = (int)Math.Floor(Math.Log10(all.Min()));
        highestPower = Math.Max(lowestPower + 1, (int)Math.Ceiling(Math.Log10(all.Max())));
    }

    /// <summary>The style sheet has a colour and a dash pattern for each of these classes.</summary>
    public static string StyleOf(int run) => $"colour{run % 6} dash{run % 5}";

    public Html Render() => Html.Of($"""
        <svg class="cactus" viewBox="0 0 {Width} {Height}" role="img" aria-label="Seconds against problems solved">
        {Html.Each(Enumerable.Range(lowestPower, highestPower - lowestPower + 1), TimeTick)}
        {Html.Each(Enumerable.Range(0, countSteps + 1), step => CountTick(step * countStep))}
        <text x="{(Left + Right) / 2}" y="{Height - 8}" text-anchor="middle">problems solved</text>
        <text transform="translate(14 {(Top + Bottom) / 2}) rotate(-90)" text-anchor="middle">seconds a problem</text>
        {Html.Each(Enumerable.Range(0, times.Length).Where(run => times[run].Length > 0), Curve)}
        </svg>
        """);

    /// <summary>The least of 1, 2, 5, 10, 20 and so on that is not below the given size.</summary>
    private static int RoundStep(double size)
    {
        int power = (int)Math.Pow(10, Math.Floor(Math.Log10(Math.Max(size, 1))));
        return power * Array.Find([1, 2, 5, 10], factor => power * factor >= size);
    }

    private double X(int count) => Left + ((Right - Left) * count / (countStep * countSteps));

    private double Y(double seconds) =>
        Bottom - ((Bottom - Top) * (Math.Log10(seconds) - lowestPower) / (highestPower - lowestPower));

    private Html TimeTick(int power)
    {
        double seconds = Math.Pow(10, power);
        return Html.Of($"""
            <path class="grid" d="M{Left} {Y(seconds)}H{Right}"/>
            <text x="{Left - 8}" y="{Y(seconds) + 4}" text-anchor="end">{seconds:0.###}</text>
            """);
    }

    private Html CountTick(int count) => Html.Of($"""
        <path class="grid" d="M{X(count)} {Top}V{Bottom}"/>
        <text x="{X(count)}" y="{Bottom + 20}" text-anchor="middle">{count}</text>
        """);

    private Html Curve(int run)
    {
        double[] sorted = times[run];
        Html points = Html.Each(sorted.Index(), point => Html.Of($"{X(point.Index + 1)},{Y(point.Item)} "));
        return Html.Of($"""
            <g class="{StyleOf(run)}"><polyline class="curve" points="{points}"/>
            <circle cx="{X(sorted.Length)}" cy="{Y(sorted[^1])}" r="4"/></g>
            """);
    }
}
