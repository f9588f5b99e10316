using CrProver.Logic;

namespace CrProver.Input.Tptp.Typed;

/// <summary>
/// The symbols of a typed problem by their names. Types have a name space of their own, and other names may be
/// declared with several arities.
/// </summary>
internal sealed class Declarations
{
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly Dictionary<(string Name, bool IsType), List<Symbol>> byName = [];
    private readonly Dictionary<(Spelling Name, bool IsType), List<Symbol>> bySpelling = [];
    private readonly Dictionary<(int Length, SymbolKind Kind), Symbol> tuples = [];

    public Declarations(Signature signature, TermBank terms)
    {
        (this.signature, this.terms) = (signature, terms);
        foreach (Symbol symbol in signature.Uninterpreted.Concat(signature.TypeSymbols))
        {
            SymbolInfo info = signature[symbol];
            if (info.IsTuple)
                tuples[(info.Type!.TypeArity, info.Kind)] = symbol;
            else if (!info.IsIntroduced)
                Named(info.Name, info.Kind == SymbolKind.Type).Add(symbol);
        }
    }

    private BuiltInTypes Types => signature.Types!;

    /// <summary>The symbols of this name, one for each arity.</summary>
    public List<Symbol> Find(Spelling name, bool isType = false) =>
        CollectionsMarshal.GetValueRefOrAddDefault(bySpelling, (name, isType), out _) ??= Named(name.ToName(), isType);

    /// <returns>An earlier symbol that rules this declaration out, or null.</returns>
    public Symbol? TryDeclare(Spelling name, SymbolType type, bool isTerm = false)
    {
        SymbolKind kind = name.Bytes[0] == '"' ? SymbolKind.DistinctObject
            : type.Result == Types.Kind ? SymbolKind.Type
            : type.Result == Types.Boolean && !isTerm ? SymbolKind.Predicate
            : SymbolKind.Function;
        List<Symbol> namesakes = Find(name, kind == SymbolKind.Type);
        foreach (Symbol namesake in namesakes)
        {
            // A parser must know the type arguments before it has seen how many others follow.
            SymbolType known = signature[namesake].Type!;
            if (known.Parameters.Length == type.Parameters.Length || known.TypeArity != type.TypeArity)
                return known.Is(type) ? null : namesake;
        }
        namesakes.Add(signature.Add(new SymbolInfo(name.ToName(), type.Parameters.Length, kind, Type: type)));
        return null;
    }

    /// <summary>The symbol of this name and arity. A name that is new gets the default type of this kind.</summary>
    public Symbol Resolve(Spelling name, int arity, SymbolKind kind)
    {
        List<Symbol> namesakes = Find(name, kind == SymbolKind.Type);
        if (namesakes.Count == 0)
            TryDeclare(name, Types.Default(arity, kind));
        foreach (Symbol namesake in namesakes)
        {
            if (signature[namesake].Arity == arity)
                return namesake;
        }
        string arities = string.Join(" or ", namesakes.Take(5).Select(namesake => signature[namesake].Arity));
        bool takesTypes = kind != SymbolKind.Type && signature[namesakes[0]].Type!.TypeArity > 0;
        throw name.Error(
            InputFault.TypeError,
            $"`{name}` has arity {arity} here, but its type has {arities}{(takesTypes ? ", counting types" : "")}");
    }

    public Term TupleType(Term[] members) => terms.Make(Tuples(members.Length).Type, members);

    public Term Tuple(Term[] types, Term[] members) =>
        terms.Make(Tuples(members.Length).Constructor, [.. types, .. members]);

    private (Symbol Type, Symbol Constructor) Tuples(int length)
    {
        Symbol Add(SymbolKind kind, Term[] parameters, Term result) => tuples[(length, kind)] = signature.Add(
            new SymbolInfo($"$tuple{length}", parameters.Length, kind, Type: new(parameters, result, length))
            {
                IsTuple = true,
            });

        if (!tuples.ContainsKey((length, SymbolKind.Type)))
        {
            Term[] kinds = [.. Enumerable.Repeat(Types.Kind, length)], members = Term.Variables(length);
            Term type = terms.Make(Add(SymbolKind.Type, kinds, Types.Kind), members);
            Add(SymbolKind.Function, [.. kinds, .. members], type);
            signature.IsPolymorphic = true;
        }
        return (tuples[(length, SymbolKind.Type)], tuples[(length, SymbolKind.Function)]);
    }

    private List<Symbol> Named(string name, bool isType) =>
        CollectionsMarshal.GetValueRefOrAddDefault(byName, (name, isType), out _) ??= [];
}
