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
    private const int LongestWrittenOut = 40;

    private readonly Dictionary<Symbol, (Meaning Meaning, long Size)> meanings = [];
    private readonly Dictionary<Symbol, (FormulaStep Step, int Index, string[] Names)> skolems = [];
    private readonly Dictionary<Symbol, string> names = [];
    private readonly Dictionary<string, int> nextSuffix = [];
    private readonly HashSet<string> taken = [];

    /// <summary>The prover's symbols that have been named so far, in that order.</summary>
    public List<Symbol> Named { get; } = [];

    public static Vocabulary Of(Refutation refutation, Origins origins)
    {
        var vocabulary = new Vocabulary(refutation.Signature, refutation.Terms);
        foreach (InputFormula input in refutation.Steps.Select(step => step.Input).OfType<InputFormula>())
            vocabulary.AddAbbreviationsOf(input);
        foreach (FormulaStep step in refutation.Steps.OfType<FormulaStep>())
        {
            string[] own = origins.VariableNamesOf(step);
            if (step.Rule == FormulaRule.Definition && !StepInstances.NamesTerm(step))
                vocabulary.Add(step.Formula, step.Abbreviation?.Form ?? AbbreviationForm.Predicate, step.NewSymbol!.Value, own);
            for (int i = 0; i < step.Skolems.Length; i++)
                vocabulary.skolems[refutation.Terms.Head(step.Skolems[i].Witness)] = (step, i, own);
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

    /// <summary>The step that brings in a Skolem symbol, its place there, and the names of the step's variables.</summary>
    public (FormulaStep Step, int Index, string[] Names)? SkolemOf(Symbol symbol) =>
        skolems.TryGetValue(symbol, out (FormulaStep, int, string[]) skolem) ? skolem : null;

    public string NameOf(Symbol symbol)
    {
        if (!signature[symbol].IsIntroduced)
            return signature[symbol].Name switch { "$o" => "bool", "$tType" => "type", var plain => plain.TrimStart('$') };
        if (names.TryGetValue(symbol, out string? name))
            return name;
        string stem = SkolemOf(symbol) is var (step, index, own)
            ? own.ElementAtOrDefault(step.Skolems[index].Variable.VariableIndex)?.ToLowerInvariant() ?? "w"
            : signature[symbol].Kind == SymbolKind.Predicate ? "cond" : meanings.ContainsKey(symbol) ? "term" : signature[symbol].Arity == 0 ? "c" : "f";
        string joint = char.IsAsciiDigit(stem[^1]) ? "_" : "";
        int suffix = nextSuffix.GetValueOrDefault(stem, meanings.ContainsKey(symbol) ? 1 : 0);
        do
            name = suffix++ == 0 ? stem : $"{stem}{joint}{suffix - 1}";
        while (signature.TryFind(name, out _) || !taken.Add(name));
        nextSuffix[stem] = suffix;
        Named.Add(symbol);
        return names[symbol] = name;
    }

    private static IEnumerable<Term> AtomsOf(Formula formula) =>
        formula.Connective == Connective.Atom ? [formula.Literal.Atom] : formula.Operands.SelectMany(AtomsOf);

    /// <summary>Inner definitions come first.</summary>
    private void Add(Formula definition, AbbreviationForm form, Symbol symbol, string[] variableNames)
    {
        if (meanings.ContainsKey(symbol))
            return;
        Formula body = definition.Prefix(Connective.ForAll).Matrix;
        Term head = terms.SubtermsOf(AtomsOf(body), _ => true).First(term => !term.IsVariable && terms.Head(term) == symbol);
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
