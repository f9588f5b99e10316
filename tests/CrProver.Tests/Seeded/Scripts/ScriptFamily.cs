namespace CrProver.Tests.Seeded.Scripts;

/// <summary>What a script may have, beside Booleans and constants.</summary>
[Flags]
internal enum Topics
{
    None = 0,
    Sorts = 1,
    Integers = 2,
    Reals = 4,
    Functions = 8,
    Datatypes = 16,
    Arrays = 32,
    Quantifiers = 64,
    Definitions = 128,
    Recursion = 256,

    /// <summary>Much of <c>let</c>, <c>ite</c>, shadowing and odd names. Any script has a little.</summary>
    Syntax = 512,
    Scopes = 1024,
}

/// <summary>Each script of a family has the first topics, and at even odds each of the others.</summary>
internal sealed record ScriptFamily(string Name, Topics Always, Topics Maybe)
{
    private const Topics Plain = Topics.Sorts | Topics.Integers | Topics.Functions;
    private const Topics Theories = Topics.Datatypes | Topics.Arrays;
    private const Topics Definitions = Topics.Definitions | Topics.Recursion;

    public static ScriptFamily[] All { get; } =
    [
        new("datatypes", Topics.Datatypes, Plain),
        new("arrays", Topics.Arrays, Plain),
        new("theories", Theories, Plain | Topics.Reals),
        new("integers", Topics.Quantifiers | Topics.Integers, Topics.None),
        new("reals", Topics.Quantifiers | Topics.Reals, Topics.Integers),
        new("quantifiers", Topics.Quantifiers | Topics.Sorts | Topics.Functions, Topics.None),
        new("definitions", Topics.Definitions | Topics.Integers, Plain | Topics.Datatypes | Topics.Recursion),
        new("syntax", Topics.Syntax | Topics.Functions, Plain | Topics.Reals | Topics.Datatypes | Topics.Definitions),
        new("scopes", Topics.Scopes, Plain | Theories | Definitions | Topics.Quantifiers),
        new("everything", Topics.Quantifiers | Topics.Functions, Plain | Theories | Topics.Definitions),
    ];

    public static ScriptFamily Of(int seed) => All[seed % All.Length];
}
