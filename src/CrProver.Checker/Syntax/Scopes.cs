namespace CrProver.Checker.Syntax;

internal static class Scopes
{
    /// <summary>What is made while a table has some more entries, which hide any that it had for those keys.</summary>
    public static T With<TKey, TValue, T>(
        this Dictionary<TKey, TValue> table, IEnumerable<(TKey Key, TValue Value)> entries, Func<T> make)
        where TKey : notnull
        where TValue : class
    {
        Stack<(TKey Key, TValue? Value)> hidden = [];
        foreach ((TKey key, TValue value) in entries)
        {
            hidden.Push((key, table.GetValueOrDefault(key)));
            table[key] = value;
        }
        T made = make();
        foreach ((TKey key, TValue? value) in hidden)
        {
            if (value is null)
                table.Remove(key);
            else
                table[key] = value;
        }
        return made;
    }
}
