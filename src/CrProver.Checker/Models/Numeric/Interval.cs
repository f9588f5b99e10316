using CrProver.Checker.Arithmetic;

namespace CrProver.Checker.Models.Numeric;

/// <summary>An open interval with a member. A missing end is infinite, and the ends of integers are whole.</summary>
internal sealed class Interval(Fraction? low, Fraction? high, bool ofIntegers)
{
    // A member at which the answer to some comparison changes. It guides the search, and proves nothing.
    private Fraction? turningPoint;

    public Fraction? Low => low;

    public Fraction? High => high;

    /// <summary>1 if all members are above the number, -1 if all are below it, and else null.</summary>
    public int? SideOf(Fraction number)
    {
        if (low is not null && (low - number).Sign >= 0)
            return 1;
        if (high is not null && (high - number).Sign <= 0)
            return -1;
        turningPoint ??= !ofIntegers ? number : number.Floor == low ? number.Ceiling : number.Floor;
        return null;
    }

    /// <summary>Parts that together are the whole interval, or none if there is no reason to part it.</summary>
    public Linear[] Parts() =>
        (turningPoint ?? (ofIntegers && low is not null && high is not null ? low + 1 : null)) is { } point
            ? [Linear.Of(point), .. Between(low, point), .. Between(point, high)]
            : [];

    private Linear[] Between(Fraction? from, Fraction? to)
    {
        Fraction? width = ofIntegers && from is not null && to is not null ? to - from : null;
        return width == 1 ? [] : [width == 2 ? Linear.Of(from! + 1) : Linear.Any(new Interval(from, to, ofIntegers))];
    }
}
