using System.Numerics;

namespace CrProver.Tests.Arithmetic.Oracle;

/// <summary>A term or a formula, with TPTP's names. The first part of a quantifier is its variable.</summary>
internal sealed record Tree(string Head, string Type, params Tree[] Parts)
{
    public const string Int = "$int", Rat = "$rat", Real = "$real", Bool = "$o", Item = "item";

    /// <summary>Of a number. That of a real is a whole number of hundredths.</summary>
    public Fraction? Value { get; private init; }

    public bool IsQuantifier => Head is "!" or "?";

    public bool IsSymbol => Head is [>= 'a' and <= 'z', ..];

    public bool Divides => Head.StartsWith("$quotient", StringComparison.Ordinal)
        || Head.StartsWith("$remainder", StringComparison.Ordinal);

    public IEnumerable<Tree> Subtrees => Parts.SelectMany(part => part.Subtrees).Prepend(this);

    /// <summary>Each tree that has one subtree replaced by a part of it, or by 1.</summary>
    public IEnumerable<Tree> Smaller
    {
        get
        {
            foreach (Tree part in Parts.Where(part => part.Type == Type && !IsQuantifier))
                yield return part;
            if (Type is Int or Rat or Real && Parts.Length > 0)
                yield return Number(1, Type);
            foreach ((int i, Tree part) in Parts.Index())
            {
                foreach (Tree smaller in part.Smaller)
                    yield return this with { Parts = [.. Parts[..i], smaller, .. Parts[(i + 1)..]] };
            }
        }
    }

    public static Tree Number(Fraction value, string type) => new("", type) { Value = value };

    /// <summary>As TPTP.</summary>
    public override string ToString() => (Head, Value) switch
    {
        (_, { } number) when Type == Int => $"{number.Above}",
        (_, { } number) when Type == Rat => $"{number.Above}/{number.Below}",
        (_, { } number) => Decimal(number.Sign < 0 ? "-" : "", BigInteger.Abs((number * 100).Above)),
        ("~", _) => $"~ {Parts[0]}",
        ("!" or "?", _) => $"({Head}[{Parts[0]}:{Parts[0].Type}]: {Parts[1]})",
        ("=" or "&" or "|" or "=>" or "<=>", _) => $"({Parts[0]} {Head} {Parts[1]})",
        _ => Parts.Length == 0 ? Head : $"{Head}({string.Join(',', Parts.AsEnumerable())})",
    };

    private static string Decimal(string sign, BigInteger hundredths) =>
        $"{sign}{hundredths / 100}.{hundredths % 100:D2}";
}
