using System.Text;
using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>Terms and propositions as an assistant reads them. An untyped problem has one domain.</summary>
internal class Syntax(Assistant assistant)
{
    private readonly Dictionary<Symbol, string> names = [];

    /// <summary>Stands for that domain's known element, where any term would do.</summary>
    public static Term Inhabitant => Term.Variable(int.MaxValue - 1);

    /// <summary>Stands for the place that an equation rewrites.</summary>
    public static Term Hole => Term.Variable(int.MaxValue - 2);

    public Assistant Assistant { get; } = assistant;

    public Props Props => Assistant.Props;

    public TermBank Terms => Props.Terms;

    public Signature Signature => Props.Signature;

    private Signs Signs => Assistant.Signs;

    /// <summary>
    /// A word gets a prime, which no keyword and no name of ours ends in. Any other name starts with <c>q''</c>,
    /// and has the code of each other character between primes. No two names meet, and each gives an identifier.
    /// </summary>
    public static string Identifier(string name)
    {
        static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';
        if (name.Length > 0 && char.IsAsciiLetter(name[0]) && name.All(IsPlain))
            return name + "'";
        IEnumerable<string> spelled = name.Select(letter => IsPlain(letter) ? $"{letter}" : $"'{(int)letter:x}'");
        return $"q''{string.Concat(spelled)}'";
    }

    public string NameOf(Symbol symbol) => names.TryGetValue(symbol, out string? name)
        ? name
        : names[symbol] = Assistant.IsBuiltIn(Signature[symbol]) ? Assistant.NameOf(symbol, this) : Declare(symbol);

    /// <summary>Whether a text so far has it.</summary>
    public bool Mentions(Symbol symbol) => names.ContainsKey(symbol);

    /// <summary>How this text refers to a parameter, a definition or a lemma of the file.</summary>
    public virtual string Cite(string name) => name;

    /// <summary>The name of a hypothesis or of another local thing.</summary>
    /// <param name="key">A plain identifier that nothing else in the file has.</param>
    /// <param name="wanted">What people would call it.</param>
    public virtual string Local(string key, string wanted) => key;

    /// <summary>Says what people would call a symbol of the prover's own.</summary>
    public virtual void Suggest(Symbol symbol, string name)
    {
    }

    /// <summary>Starts a part of the theorem's statement.</summary>
    /// <param name="variables">What people would call its variables, by their numbers.</param>
    public virtual Syntax Within(string[] variables) => this;

    /// <summary>Starts a lemma inside the theorem's proof.</summary>
    public virtual Syntax WithinLemma() => this;

    public string TypeName(Term type) => type.IsNone ? Cite(Signs.Domain) : Assistant.AsType(type, this);

    public string TypeOf(SymbolInfo symbol)
    {
        if (symbol is { Kind: SymbolKind.Type, Arity: 0 })
            return Signs.Sort;
        int generic = symbol.Kind == SymbolKind.Type ? 0 : symbol.Type?.TypeArity ?? 0;
        IEnumerable<string> parameters =
            (symbol.Type?.Parameters[generic..] ?? new Term[symbol.Arity]).Select(TypeName);
        string result = symbol.Kind == SymbolKind.Predicate ? "Prop" : TypeName(symbol.Type?.Result ?? default);
        return (generic == 0 ? "" : $"{Signs.ForAll}{Arguments(Term.Variables(generic))} : {TypeName(Props.Kind)}, ")
            + string.Join(Signs.Implies, parameters.Append(result));
    }

    /// <summary>With a space in front, as is <see cref="Arguments"/>. Neighbours of one type share a binder.</summary>
    public string Binders(IEnumerable<Binder> variables)
    {
        var text = new StringBuilder();
        Binder[] all = [.. variables];
        for (int i = 0; i < all.Length; i++)
        {
            Append(text.Append(i > 0 && all[i - 1].Type == all[i].Type ? " " : " ("), all[i].Variable);
            if (i + 1 == all.Length || all[i + 1].Type != all[i].Type)
                text.Append(" : ").Append(TypeName(all[i].Type)).Append(')');
        }
        return text.ToString();
    }

    /// <summary>What stands before the body of a function. With no variable, that is nothing.</summary>
    public string Lambda(params Binder[] variables) => variables.Length == 0 ? ""
        : $"fun{(Signature.IsTyped ? Binders(variables) : Arguments(variables.Select(one => one.Variable)))} => ";

    public string Arguments(IEnumerable<Term> arguments) =>
        arguments.Aggregate(new StringBuilder(), AppendArgument).ToString();

    /// <summary>An atom or a term, with no parentheses around it.</summary>
    public string Of(Term term) => Append(new StringBuilder(), term).ToString();

    /// <summary>The symbol of a term or an atom, applied to just its first arguments.</summary>
    public string Start(Term term, int count) => (Terms.Head(term) == Symbol.Equality
            ? $"{Signs.Equality} ({TypeName(Terms.EquationType(term))})"
            : NameOf(Terms.Head(term)))
        + Arguments([.. Terms.Arguments(term)[..count]]);

    public string Of(Literal literal) => literal.IsPositive ? Of(literal.Atom) : Signs.Not + Of(literal.Atom);

    public string Of(Prop prop) => Append(new StringBuilder(), prop).ToString();

    public string Implication(Prop premise, Prop conclusion) => $"({Of(premise)}){Signs.Implies}{Of(conclusion)}";

    /// <summary>An element of an existential formula's type, and the predicate that it binds.</summary>
    public string PartsOf(Prop existential) => Arguments([Props.InhabitantOf(existential.Binder.Type)])
        + $" (fun {Of(existential.Term)} : {TypeName(existential.Binder.Type)} => {Of(existential.Body)})";

    /// <summary>
    /// Called when a symbol that is not built in is first mentioned. Types and overloaded symbols may share a name. All
    /// but the first then end in their numbers.
    /// </summary>
    protected virtual string Declare(Symbol symbol) => Identifier(Signature[symbol].Name)
        + (Signature.TryFind(Signature[symbol].Name, out Symbol first) && first != symbol ? $"_{symbol.Id}" : "");

    protected virtual string NameOfVariable(Term variable) => variable == Hole ? "z" : $"X{variable.VariableIndex}";

    protected virtual StringBuilder Append(StringBuilder text, Prop prop)
    {
        switch (prop.Connective)
        {
            case Connective.Atom:
                return prop.IsFalse ? text.Append("False") : Append(text, prop.Term);
            case Connective.Not:
                return AppendOperand(text.Append(Signs.Not), prop.Body);
            case Connective.ForAll or Connective.Exists:
                for (; prop.IsQuantified; prop = prop.Body)
                {
                    text.Append(prop.Connective == Connective.ForAll ? Signs.ForAll : Signs.Exists).Append(' ');
                    for (; SharesQuantifier(prop, prop.Body); prop = prop.Body)
                        Append(text, prop.Term).Append(' ');
                    Append(text, prop.Term).Append(" : ").Append(TypeName(prop.Binder.Type)).Append(", ");
                }
                return Append(text, prop);
            case Connective.ImpliedBy:
                return AppendOperand(AppendOperand(text, prop.Right).Append(Signs.Implies), prop.Left);
            default:
                AppendOperand(text, prop.Left).Append(prop.Connective switch
                {
                    Connective.And => Signs.And,
                    Connective.Or => Signs.Or,
                    Connective.Implies => Signs.Implies,
                    _ => Signs.Iff,
                });
                return prop.IsJunction && prop.Right.Connective == prop.Connective
                    ? Append(text, prop.Right)
                    : AppendOperand(text, prop.Right);
        }
    }

    protected virtual StringBuilder Append(StringBuilder text, Term term)
    {
        if (term.IsVariable)
            return text.Append(term == Inhabitant ? Assistant.Inhabitant(this) : NameOfVariable(term));
        if (Terms.Head(term) == Symbol.Equality)
            return Append(Append(text, Terms.Argument(term, 0)).Append(" = "), Terms.Argument(term, 1));
        if (Terms.Arity(term) == 0 && Props.Typing.IsType(term))
            return text.Append(Assistant.AsArgument(Terms.Head(term), this));
        if (SignOf(term) is { } sign)
        {
            text = Terms.Arity(term) == 2 ? AppendSide(text, Terms.Argument(term, 0)) : text;
            return AppendSide(text.Append(sign), Terms.Arguments(term)[^1]);
        }
        text.Append(term == Term.Truth ? "True" : NameOf(Terms.Head(term)));
        foreach (Term argument in Terms.Arguments(term))
            AppendArgument(text, argument);
        return text;
    }

    private bool SharesQuantifier(Prop outer, Prop inner) =>
        Assistant.JoinsQuantifiers && inner.Connective == outer.Connective && inner.Binder.Type == outer.Binder.Type;

    private StringBuilder AppendOperand(StringBuilder text, Prop operand) =>
        operand.Connective is Connective.Atom or Connective.Not
            ? Append(text, operand)
            : Append(text.Append('('), operand).Append(')');

    private string? SignOf(Term term) => term.IsVariable ? null : Assistant.SignOf(Signature[Terms.Head(term)]);

    private StringBuilder AppendSide(StringBuilder text, Term side) =>
        SignOf(side) is null ? Append(text, side) : Append(text.Append('('), side).Append(')');

    private StringBuilder AppendArgument(StringBuilder text, Term argument) => Terms.Depth(argument) == 0
        ? Append(text.Append(' '), argument)
        : Append(text.Append(" ("), argument).Append(')');
}
