using System.Globalization;

namespace CrProver.Portfolio;

/// <summary>
/// Draws strategies by lot. What the fitted ones miss, some odd strategy often solves at once, and there are far too
/// many such to list. One seed gives one sequence.
/// </summary>
/// <param name="templates">
/// Each has its odds, a method and groups of settings, with spaces between. One of each group is drawn: from
/// <c>order=lpo||</c>, the default two times in three.
/// </param>
internal sealed class Lottery(IEnumerable<string> templates, int seed)
{
    private const int Variants = 1000;

    // The slices grow with the root of the work so far, as what short ones can solve runs out.
    private const double MillisecondsToGrow = 10_000;
    private static readonly int[] Milliseconds = [200, 400, 400, 800];

    private readonly Random random = new(seed);
    private readonly string[][] tickets =
    [
        .. templates.Select(template => template.Split(' '))
            .SelectMany(words => Enumerable.Repeat(words[1..], int.Parse(words[0], CultureInfo.InvariantCulture))),
    ];

    private long drawnMilliseconds;

    /// <summary>The string form of a strategy, with its slice. Null if there are no templates.</summary>
    public string? Draw()
    {
        if (tickets is [])
            return null;
        string[] words = OneOf(tickets);
        string[] settings = [.. words[1..].Select(group => OneOf(group.Split('|'))).Where(each => each != "")];
        int slice = (int)(OneOf(Milliseconds) * Math.Sqrt(1 + (drawnMilliseconds / MillisecondsToGrow)));
        drawnMilliseconds += slice;
        return $"{words[0]}:{string.Join(',', [.. settings, $"variant={random.Next(Variants)}", $"slice={slice}"])}";
    }

    private T OneOf<T>(T[] choices) => choices[random.Next(choices.Length)];
}
