using CrProver.Logic;

namespace CrProver.Output.Tptp;

/// <summary>Declares the symbols that a typed solution uses, and the types that their declarations use.</summary>
internal sealed class UsedDeclarations(Signature signature, TptpText text)
{
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> used =
        new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Whether the statements are a problem of their own, which needs the whole of each datatype.</summary>
    public bool StatesDatatypes { get; init; }

    /// <summary>Notes the symbols of a printed formula, term or type, and returns it.</summary>
    public string Note(string printed)
    {
        int length;
        for (ReadOnlySpan<char> rest = signature.IsTyped ? printed : ""; !rest.IsEmpty; rest = rest[length..])
            used.Add(rest[..(length = PrintedTokens.Length(rest))]);
        return printed;
    }

    /// <summary>The statement of a clause, up to where its source may follow. It notes the symbols.</summary>
    public string Stated(string name, string role, Literal[] clause) =>
        signature.IsTyped ? $"tff({name},{role},{Note(text.Closed(clause))}" : $"cnf({name},{role},{text.Of(clause)}";

    /// <summary>Writes the declarations, if the problem is typed, and then the statements.</summary>
    /// <param name="statements">They call <see cref="Note"/> as they are made.</param>
    /// <param name="isTaken">Whether one of them has that name.</param>
    public void Write(TextWriter writer, IEnumerable<string> statements, Predicate<string>? isTaken = null)
    {
        if (signature.IsTyped)
        {
            statements = [.. statements];
            IEnumerable<string> names = Enumerable.Range(1, int.MaxValue).Select(number => $"t{number}")
                .Where(name => isTaken?.Invoke(name) != true);
            statements = Needed().Zip(names, (declared, name) => $"tff({name},{declared}).\n").Concat(statements);
        }
        foreach (string statement in statements)
            writer.Write(statement);
    }

    private Stack<string> Needed()
    {
        foreach (Symbol symbol in StatesDatatypes ? signature.Uninterpreted : [])
        {
            if (signature[symbol].Theory == TheorySymbol.Constructor)
                Note(signature[symbol].Name);
        }

        // A symbol's type mentions only earlier symbols.
        Stack<string> declarations = [];
        for (int id = signature.Count - 1; id >= 0; id--)
        {
            var symbol = new Symbol(id);
            if (!used.Set.Contains(signature[symbol].Name) || !text.NeedsDeclaration(symbol))
                continue;
            string role = StatesDatatypes ? text.RoleOf(symbol) : "type";
            declarations.Push($"{role},{Note(text.Declaration(symbol))}");
        }
        return declarations;
    }
}
