using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// A model in which numbers, datatypes, tuples and arrays are themselves, every other type is finite, and each symbol
/// has a definition.
/// </summary>
internal sealed class NumericModel(ValueSpace values) : Solution
{
    public ValueSpace Values { get; } = values;

    public Signature Signature => Values.Signature;

    public TermBank Terms => Values.Terms;

    /// <summary>By <see cref="KeyOf"/> their heads. Each uses only those before it.</summary>
    public OrderedDictionary<Term, SymbolDefinition> Definitions { get; private init; } = [];

    /// <summary>What to try for a variable, where one instance would settle its quantifier.</summary>
    public ILookup<(string Name, Term Type), Term> Witnesses { get; set; } = NoWitnesses();

    public static ILookup<(string Name, Term Type), Term> NoWitnesses() =>
        Array.Empty<Term>().ToLookup(_ => ("", Term.None));

    public Term KeyOf(Term application) => Values.KeyOf(application);

    public void Add(SymbolDefinition definition) => Definitions.Add(KeyOf(definition.Head), definition);

    /// <summary>The definitions of the user's symbols, and of the auxiliary ones that those use, in order.</summary>
    /// <param name="usesNone">Whether a definition will be shown in a form that needs no auxiliary symbol.</param>
    public List<SymbolDefinition> Needed(Predicate<SymbolDefinition> usesNone)
    {
        (List<SymbolDefinition> needed, HashSet<Symbol> used) = ([], []);
        foreach (SymbolDefinition definition in Definitions.Values.Reverse())
        {
            if (Signature[Terms.Head(definition.Head)].IsIntroduced && !used.Contains(Terms.Head(definition.Head)))
                continue;
            needed.Add(definition);
            if (!usesNone(definition))
                used.UnionWith(Vocabulary.OpenIn(definition.Otherwise.Roots(), Signature, Terms).Select(Terms.Head));
        }
        needed.Reverse();
        return needed;
    }

    /// <summary>Whether it is of a division by 0 or of a selector, and so uses no other.</summary>
    public bool IsPartial(SymbolDefinition definition) => !Vocabulary.IsOpen(Terms.Head(definition.Head), Signature);

    /// <summary>The same model, with a signature and a bank that grow on their own.</summary>
    public NumericModel Copy() => new(Values.Copy()) { Definitions = new(Definitions), Witnesses = Witnesses };
}
