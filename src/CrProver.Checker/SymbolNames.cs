using System.Collections;

namespace CrProver.Checker;

/// <summary>A set of names, from which larger ones are made without copying it.</summary>
/// <param name="shared">Has none of its own names, and shares nothing itself.</param>
internal sealed class SymbolNames(HashSet<string> own, SymbolNames? shared = null) : IEnumerable<string>
{
    public bool Contains(string name) => own.Contains(name) || shared?.Contains(name) == true;

    public SymbolNames With(IEnumerable<string> more) =>
        new([.. shared is null ? [] : own, .. more.Where(name => !Contains(name))], shared ?? this);

    public IEnumerator<string> GetEnumerator() => (shared?.Concat(own) ?? own).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
