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

    /// <summary>For the statements that evaluation cannot settle.</summary>
    public List<Certificate> Certificates { get; } = [];

    /// <summary>The outermost terms and atoms of a statement, with those that its abbreviations stand for.</summary>
    public static IEnumerable<Term> RootsOf(InputFormula input) =>
        input.Abbreviations.Select(abbreviation => abbreviation.Definition).Append(input.Formula).OfType<Formula>()
            .SelectMany(formula => Body.AtomsOf(formula).Concat(formula.Constants))
            .Concat(input.Literals?.Select(literal => literal.Atom) ?? []);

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

    /// <summary>
    /// Those that are conjuncts of its text. One that an axiom gives is printed as the user wrote it.
    /// </summary>
    public List<SymbolDefinition> Printed() => Needed(definition => definition.Source?.Text is not null);

    /// <summary>The printed definitions on which the truth of some statements depends, in order.</summary>
    public List<SymbolDefinition> Behind(InputFormula[] statements)
    {
        (List<SymbolDefinition> behind, HashSet<Term> met, HashSet<Symbol> used) = ([], [], []);
        Note(statements.SelectMany(RootsOf));
        foreach (SymbolDefinition definition in Enumerable.Reverse(Printed()))
        {
            if (!used.Contains(Terms.Head(definition.Head)))
                continue;
            behind.Insert(0, definition);
            Note(definition.Source is { Text: not null } source ? RootsOf(source) : definition.Otherwise.Roots());
        }
        return behind;

        void Note(IEnumerable<Term> roots)
        {
            for (var pending = new Stack<Term>(roots); pending.TryPop(out Term term);)
            {
                if (term.IsVariable || !met.Add(term))
                    continue;
                used.Add(Terms.Head(term));
                foreach (Term argument in Terms.Arguments(term))
                    pending.Push(argument);
            }
        }
    }

    public IEnumerable<KeyValuePair<Term[], Term>> SortedRows(SymbolDefinition definition) => definition.Rows.OrderBy(
        row => Array.ConvertAll(row.Key, Values.Rank),
        Comparer<(Rational, int)[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b)));

    /// <summary>
    /// The right side of the definition's conjunct. It has a case for each row, unless the rows just list where a
    /// predicate is true, or where it is false.
    /// </summary>
    public Body AsPrinted(SymbolDefinition definition, TermBank terms)
    {
        definition = definition with { Rows = new(SortedRows(definition), SymbolDefinition.SameArguments) };
        if (!definition.ListsExceptions)
            return definition.Unrolled(terms);
        var listed = Formula.Join(Connective.Or, [.. definition.Rows.Keys.Select(row => definition.Test(row, terms))]);
        return new Body.OfFormula(definition.Otherwise.Truth == true ? Formula.Not(listed) : listed);
    }

    /// <summary>Whether it is of a division by 0 or of a selector, and so uses no other.</summary>
    public bool IsPartial(SymbolDefinition definition) => !Vocabulary.IsOpen(Terms.Head(definition.Head), Signature);

    /// <summary>The same model, with a signature and a bank that grow on their own.</summary>
    public NumericModel Copy() => new(Values.Copy()) { Definitions = new(Definitions), Witnesses = Witnesses };
}
