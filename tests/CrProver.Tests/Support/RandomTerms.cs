using CrProver.Logic;

namespace CrProver.Tests.Support;

/// <summary>Seeded terms and clauses over few symbols, so that many of them unify.</summary>
internal sealed class RandomTerms
{
    private readonly Random random;
    private readonly Symbol[] constants, functions, predicates;

    public RandomTerms(int seed, int constantCount = 2)
    {
        random = new Random(seed);
        constants =
            [.. Enumerable.Range(0, constantCount).Select(_ => Signature.AddFresh("c", 0, SymbolKind.Function))];
        functions = [.. new[] { 1, 1, 2, 2, 3 }.Select(arity => Signature.AddFresh("f", arity, SymbolKind.Function))];
        predicates =
            [Symbol.Equality, .. new[] { 1, 2 }.Select(arity => Signature.AddFresh("p", arity, SymbolKind.Predicate))];
    }

    public Signature Signature { get; } = new();

    public TermBank Terms { get; } = new();

    public Term Next(int depth, int variables = 3) => random.Next(depth == 0 ? 2 : 5) switch
    {
        0 when variables > 0 => Term.Variable(random.Next(variables)),
        < 2 => Terms.Make(Pick(constants)),
        _ => Apply(Pick(functions), depth - 1, variables),
    };

    public Term[] Substitution(int depth, int variables = 3) =>
        [.. Enumerable.Range(0, 3).Select(_ => Next(depth, variables))];

    public Literal Literal(int depth, int variables = 3) =>
        new(Apply(Pick(predicates), depth, variables), random.Next(2) == 0);

    public Literal[] Clause(int length, int depth) =>
        [.. Enumerable.Range(0, length).Select(_ => Literal(depth)).Distinct()];

    private Term Apply(Symbol head, int depth, int variables) =>
        Terms.Make(head, [.. Enumerable.Range(0, Signature[head].Arity).Select(_ => Next(depth, variables))]);

    private Symbol Pick(Symbol[] symbols) => symbols[random.Next(symbols.Length)];
}
