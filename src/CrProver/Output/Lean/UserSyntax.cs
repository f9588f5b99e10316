using CrProver.Logic;
using CrProver.Output.ProofTerms;

namespace CrProver.Output.Lean;

/// <summary>
/// The syntax of the last theorem, with the user's own names. Where two things want one name, a symbol goes before an
/// axiom or a variable, so that neither hides it.
/// </summary>
internal sealed class UserSyntax : Syntax
{
    private static readonly string[] LemmaVariables = ["x", "y", "z", "w", "v", "r", "s"];

    // A variable of the statement must hide no symbol. One of a lemma must hide nothing at all.
    private readonly UserNames ofSymbols, ofAll;
    private readonly Dictionary<Symbol, string> symbols = [];
    private readonly Dictionary<string, string> locals = [];
    private (UserNames Names, string[] Wanted, Dictionary<Term, string> Given) variables;

    public UserSyntax(Assistant assistant)
        : base(assistant)
    {
        ofSymbols = new UserNames(Signature);
        foreach (Symbol symbol in Signature.Uninterpreted.Concat(Signature.TypeSymbols))
        {
            if (Signature[symbol] is { IsIntroduced: false } info && !assistant.IsBuiltIn(info))
                symbols[symbol] = info.Name == "$i" ? LeanAssistant.Domain : ofSymbols.Take(info.Name);
        }
        ofAll = ofSymbols.Inner();
        Within([]);
    }

    public override string Local(string key, string wanted) =>
        locals.TryGetValue(key, out string? name) ? name : locals[key] = ofAll.Take(wanted);

    public override void Suggest(Symbol symbol, string name)
    {
        if (!symbols.ContainsKey(symbol))
            symbols[symbol] = ofAll.Take(name);
    }

    public override Syntax Within(string[] variables)
    {
        this.variables = (ofSymbols.Inner(), variables, []);
        return this;
    }

    public override Syntax WithinLemma()
    {
        variables = (ofAll.Inner(), LemmaVariables, []);
        return this;
    }

    protected override string Declare(Symbol symbol)
    {
        Suggest(symbol, Signature[symbol].Name);
        return symbols[symbol];
    }

    protected override string NameOfVariable(Term variable)
    {
        if (variables.Given.TryGetValue(variable, out string? name))
            return name;
        name = variable == Hole ? "t" : variables.Wanted.ElementAtOrDefault(variable.VariableIndex);
        return variables.Given[variable] =
            variables.Names.Take(string.IsNullOrEmpty(name) ? base.NameOfVariable(variable) : name);
    }
}
