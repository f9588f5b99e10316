using System.Text;
using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// The definitions and lemmas of a file. Whatever a text mentions is declared while that text is made, so it stands
/// before the text. An assistant checks a type anew wherever it is written, so heavy propositions and terms get names.
/// </summary>
internal class Development(Assistant assistant, (Scope Definitions, Scope Lemmas) scopes) : Syntax(assistant)
{
    private const int HeaviestUnnamedTerm = 24;

    private readonly Dictionary<Prop, string> propositions = [];
    private readonly Dictionary<Term, string> sharedTerms = [];
    private readonly Dictionary<Term, int> weights = [];
    private readonly Dictionary<(string Type, string Tactics), string> scripts = [];
    private readonly StringBuilder definitions = new(), lemmas = new();
    private int lemmaCount;

    /// <summary>None of them uses a lemma.</summary>
    public string AllDefinitions => definitions.ToString();

    public string AllLemmas => lemmas.ToString();

    public override string Cite(string name) => scopes.Definitions.Prefix + name;

    /// <summary>Writes a lemma, and returns how it is cited.</summary>
    /// <param name="type">Its binders, a colon, and what it concludes.</param>
    public string Lemma(string type, string proof) => AddLemma(type, head => Assistant.Lemma(head, proof));

    /// <summary>The same for a lemma that tactics prove, unless it has been written.</summary>
    public string Script(string type, string tactics) => scripts.TryGetValue((type, tactics), out string? known)
        ? known
        : scripts[(type, tactics)] = AddLemma(type, head => Assistant.Script(head, tactics));

    /// <param name="meaning">Any binders and type, and the value.</param>
    protected string Define(string name, string meaning)
    {
        Add(Assistant.Definition($"{scopes.Definitions.Qualifier}{name}{scopes.Definitions.Binder}{meaning}"));
        return Cite(name);
    }

    /// <summary>Adds a finished definition. Making its text may have added others.</summary>
    protected void Add(string definition) => definitions.Append(definition).Append('\n');

    protected override StringBuilder Append(StringBuilder text, Prop prop)
    {
        if (!prop.IsHeavy)
            return base.Append(text, prop);
        if (!propositions.TryGetValue(prop, out string? name))
        {
            Binder[] free = prop.FreeVariables(Props);
            string meaning = $"{Binders(free)} : Prop := {base.Append(new StringBuilder(), prop)}";
            name = Define($"F{propositions.Count + 1}", meaning);
            propositions[prop] = name += Arguments(free.Select(one => one.Variable));
        }
        return text.Append(name);
    }

    protected override StringBuilder Append(StringBuilder text, Term term)
    {
        if (!IsHeavy(term))
            return base.Append(text, term);
        if (!sharedTerms.TryGetValue(term, out string? name))
        {
            string meaning = $" : {TypeName(Props.Typing.TypeOf(term))} := {base.Append(new StringBuilder(), term)}";
            sharedTerms[term] = name = Define($"T{sharedTerms.Count + 1}", meaning);
        }
        return text.Append(name);
    }

    private string AddLemma(string type, Func<string, string> sentence)
    {
        string name = $"s{++lemmaCount}";
        lemmas.Append(sentence($"{scopes.Lemmas.Qualifier}{name}{scopes.Lemmas.Binder}{type}")).Append('\n');
        return scopes.Lemmas.Prefix + name;
    }

    /// <summary>A ground term is the same in every lemma. A sum keeps its form, which a certificate reads.</summary>
    private bool IsHeavy(Term term) => Terms.Size(term) > HeaviestUnnamedTerm && Terms.IsGround(term)
        && Signature[Terms.Head(term)] is { Kind: SymbolKind.Function, Operation: Operation.None }
        && WeightOf(term) > HeaviestUnnamedTerm;

    private int WeightOf(Term term) => weights.TryGetValue(term, out int known)
        ? known
        : weights[term] = 1 + Terms.Arguments(term).ToArray().Sum(part => IsHeavy(part) ? 1 : WeightOf(part));
}
