using static CrProver.Tests.Arithmetic.Oracle.Tree;

namespace CrProver.Tests.Arithmetic.Oracle;

/// <summary>What the seeded problems of one kind are made of.</summary>
internal sealed record Family(string Name, params string[] Types)
{
    public static Family[] All { get; } =
    [
        new("boxed", Int) { IsBoxed = true, HasRoundings = true },
        new("integer", Int),
        new("divisions", Int) { HasRoundings = true },
        new("rational", Rat),
        new("real", Real) { HasRoundings = true },
        new("mixed", Int, Rat, Real) { HasRoundings = true },
        new("functions", Int) { HasFunctions = true },
        new("mixed-functions", Int, Rat, Real) { HasFunctions = true, HasRoundings = true },
        new("big", Int, Rat) { HasBigNumbers = true },
        new("boxed-products", Int) { IsBoxed = true, HasRoundings = true, HasProducts = true },
        new("products", Int, Real) { HasProducts = true },
        new("quantifiers", Int, Real) { HasFunctions = true, HasQuantifiers = true },
    ];

    /// <summary>Its only symbols are integer constants with small bounds, so brute force tries every case.</summary>
    public bool IsBoxed { get; init; }

    /// <summary>The quotients and remainders too, at times by 0.</summary>
    public bool HasRoundings { get; init; }

    /// <summary>Predicates, <c>$ite</c> and a type that is no number too.</summary>
    public bool HasFunctions { get; init; }

    public bool HasBigNumbers { get; init; }

    /// <summary>Of two unknowns. A divisor may be unknown too.</summary>
    public bool HasProducts { get; init; }

    public bool HasQuantifiers { get; init; }

    public bool IsLinearAndGround => !HasProducts && !HasQuantifiers;
}
