namespace CrProver.Portfolio;

/// <summary>
/// Draws strategies at random. What the fitted ones miss, some odd strategy often solves at once, and there are far too
/// many such to list (Suda, 2022). One seed gives one sequence.
/// </summary>
/// <param name="templates">They are equally likely.</param>
/// <param name="amend">Changes each strategy that is drawn.</param>
internal sealed class Lottery(Template[] templates, int seed, Func<Recipe, Recipe>? amend = null)
{
    private const int Variants = 1000;

    // The slices grow with the root of the work so far, as what short ones can solve runs out.
    private const double MillisecondsToGrow = 10_000;
    private static readonly int[] Milliseconds = [200, 400, 400, 800];

    private readonly Random random = new(seed);
    private long drawnMilliseconds;

    /// <summary>A strategy with its slice. Null if there are no templates.</summary>
    public Recipe? Draw()
    {
        if (templates is [])
            return null;
        Recipe recipe = OneOf(templates).Draw(random);
        int slice = (int)(OneOf(Milliseconds) * Math.Sqrt(1 + (drawnMilliseconds / MillisecondsToGrow)));
        drawnMilliseconds += slice;
        return (amend?.Invoke(recipe) ?? recipe).With("variant", random.Next(Variants)).With("slice", slice);
    }

    private T OneOf<T>(T[] choices) => choices[random.Next(choices.Length)];
}
