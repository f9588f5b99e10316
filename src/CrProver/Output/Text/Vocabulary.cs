using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Text;

/// <summary>What a symbol that names a formula or a term stands for.</summary>
/// <param name="Head">The symbol, applied to its parameters.</param>
/// <param name="Body">The matrix of its definition, in the shape that the form gives.</param>
internal sealed record Meaning(Term Head, AbbreviationForm Form, Formula Body, string[] VariableNames);

/// <summary>
/// How the prover's own symbols are shown. The name of a short formula or term gives way to what it stands for, a
/// Skolem symbol is called after its variable, and the others get plain names.
/// </summary>
internal sealed class Vocabulary(Signature signature, TermBank terms)
{
    /// <summary>In symbols. Writing out every name could take exponential space.</summary>
    private const int LongestWrittenOut = 40, LongestWitness = 6;

    private readonly Dictionary<Symbol, (Meaning Meaning, long Size)> meanings = [];
    private readonly Dictionary<Symbol, string> names = [];
    private readonly Dictionary<string, int> nextSuffix = [];
    private readonly HashSet<string> taken = [];
    private Dictionary<Symbol, Witnesses> witnesses = [];

    /// <summary>The prover's symbols that have been named so far, in that order.</summary>
    public List<Symbol> Named { get; } = [];

    /// <summary>The long ground witnesses that have got a name so far, in that order.</summary>
    public OrderedDictionary<Term, string> Shorthands { get; } = [];

    /// <summary>Null unless it is a refutation's.</summary>
    public Origins? Origins { get; private init; }

    public static Vocabulary Of(Refutation refutation, Origins origins)
    {
        var vocabulary = new Vocabulary(refutation.Signature, refutation.Terms)
        {
            Origins = origins,
            witnesses = Witnesses.Of(refutation),
        };
        foreach (InputFormula input in refutation.Steps.Select(step => step.Input).OfType<InputFormula>())
            vocabulary.AddAbbreviationsOf(input);
        foreach (FormulaStep step in refutation.Steps.OfType<FormulaStep>())
        {
            AbbreviationForm form = step.Abbreviation?.Form ?? AbbreviationForm.Predicate;
            if (step.Rule == FormulaRule.Definition && !StepInstances.NamesTerm(step))
                vocabulary.Add(step.Formula, form, step.NewSymbol!.Value, origins.VariableNamesOf(step));
        }
        return vocabulary;
    }

    public void AddAbbreviationsOf(InputFormula input)
    {
        foreach ((Symbol symbol, AbbreviationForm form, Formula definition) in input.Abbreviations)
            Add(definition, form, symbol, input.VariableNames);
    }

    public Meaning? MeaningOf(Symbol symbol) => meanings.GetValueOrDefault(symbol).Meaning;

    /// <summary>Null if the symbol is shown by a name.</summary>
    public Meaning? WrittenOut(Symbol symbol) =>
        meanings.GetValueOrDefault(symbol) is ({ Form: not AbbreviationForm.Member } meaning, <= LongestWrittenOut)
            ? meaning
            : null;

    /// <summary>Null unless it is a Skolem symbol.</summary>
    public Witnesses? WitnessesWith(Symbol symbol) => witnesses.GetValueOrDefault(symbol);

    public string NameOf(Symbol symbol)
    {
        if (signature[symbol] is { IsIntroduced: false, Name: var own })
            return own switch { "$o" => "bool", "$tType" => "type", ['$', ..] => own.Replace("$", ""), _ => own };
        if (!names.TryGetValue(symbol, out string? name))
        {
            name = names[symbol] = FreshName(StemOf(symbol), isNumbered: meanings.ContainsKey(symbol));
            Named.Add(symbol);
        }
        return name;
    }

    /// <summary>Null unless the term is a witness, whose arguments a reader seldom needs to see.</summary>
    public string? ShorthandFor(Term term)
    {
        if (terms.Size(term) <= LongestWitness || !terms.IsGround(term) || WitnessesWith(terms.Head(term)) is null)
            return null;
        if (!Shorthands.TryGetValue(term, out string? name))
            name = Shorthands[term] = FreshName(NameOf(terms.Head(term)), isNumbered: true);
        return name;
    }

    private static IEnumerable<Term> AtomsOf(Formula formula) =>
        formula.Connective == Connective.Atom ? [formula.Literal.Atom] : formula.Operands.SelectMany(AtomsOf);

    private string FreshName(string stem, bool isNumbered)
    {
        string joint = char.IsAsciiDigit(stem[^1]) ? "_" : "";
        for (int number = Math.Max(nextSuffix.GetValueOrDefault(stem), isNumbered ? 1 : 0); ; number++)
        {
            string name = number == 0 ? stem : $"{stem}{joint}{number}";
            nextSuffix[stem] = number + 1;
            if (!signature.TryFind(name, out _) && taken.Add(name))
                return name;
        }
    }

    private string StemOf(Symbol symbol)
    {
        if (WitnessesWith(symbol) is { } group)
        {
            int index = group.Skolems.Find(skolem => terms.Head(skolem.Witness) == symbol).Variable.VariableIndex;
            return Origins!.VariableNamesOf(group.First).ElementAtOrDefault(index) is [_, ..] variable
                ? Scope.Plain(variable).ToLowerInvariant()
                : "w";
        }
        return signature[symbol].Kind == SymbolKind.Predicate ? "cond"
            : meanings.ContainsKey(symbol) ? "term"
            : signature[symbol].Arity == 0 ? "c" : "f";
    }

    /// <summary>Inner definitions come first.</summary>
    private void Add(Formula definition, AbbreviationForm form, Symbol symbol, string[] variableNames)
    {
        if (meanings.ContainsKey(symbol))
            return;
        Formula body = definition.Prefix(Connective.ForAll).Matrix;
        Term head = terms.SubtermsOf(AtomsOf(body), _ => true)
            .First(term => !term.IsVariable && terms.Head(term) == symbol);
        long size = AtomsOf(body).Sum(atom => SizeOf(atom, symbol));
        meanings[symbol] = (new Meaning(head, form, body, variableNames), size);
    }

    private long SizeOf(Term term, Symbol defined) =>
        terms.Size(term) > 10 * LongestWrittenOut ? terms.Size(term)
        : term.IsVariable ? 1
        : terms.Head(term) == defined || signature[terms.Head(term)].Kind == SymbolKind.Type ? 0
        : WrittenOut(terms.Head(term)) is not null ? meanings[terms.Head(term)].Size
        : 1 + terms.Arguments(term).ToArray().Sum(argument => SizeOf(argument, defined));
}
