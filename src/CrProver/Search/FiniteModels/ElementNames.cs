using CrProver.Logic;

namespace CrProver.Search.FiniteModels;

/// <summary>The distinct objects that stand for the elements which a problem does not name.</summary>
internal static class ElementNames
{
    /// <summary><c>"1"</c>, <c>"2"</c> and so on, after the type's name unless that is <c>$i</c>.</summary>
    public static IEnumerable<string> Unused(Signature signature, TermBank terms, Term type)
    {
        string stem = type.IsNone || type == signature.Types!.Individual ? "" : $"{Stem(type)}_";
        return Enumerable.Range(1, int.MaxValue).Select(number => $"\"{stem}{number}\"")
            .Where(name => !signature.TryFind(name, out _));

        string Stem(Term part) => terms.Arity(part) == 0
            ? WithinDoubleQuotes(signature[terms.Head(part)].Name)
            : $"{WithinDoubleQuotes(signature[terms.Head(part)].Name)}"
                + $"({string.Join(',', terms.Arguments(part).ToArray().Select(Stem))})";
    }

    private static string WithinDoubleQuotes(string name) =>
        name.Contains('\'') ? (name is ['\'', .. string quoted, _] ? quoted : name)
            .Replace("\\'", "'").Replace("\"", "\\\"") : name;
}
