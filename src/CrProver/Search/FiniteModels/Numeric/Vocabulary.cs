using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>The sorts and the symbols to which a model of a problem must give a meaning.</summary>
internal sealed class Vocabulary
{
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly Typing typing;
    private readonly HashSet<Term> seen = [];
    private readonly Dictionary<Symbol, Formula> polymorphicAbbreviations = [];

    private Vocabulary(Signature signature, TermBank terms) =>
        (this.signature, this.terms, typing) = (signature, terms, new Typing(signature, terms));

    /// <summary>The types whose elements a model chooses.</summary>
    public List<Term> Sorts { get; } = [];

    /// <summary>An application of each of the user's symbols. A polymorphic one has one at each use.</summary>
    public List<Term> Applications { get; } = [];

    /// <summary>The selectors and the divisions that may be used where their theories give them no value.</summary>
    public HashSet<Symbol> PartialSymbols { get; } = [];

    public bool HasVariables { get; private set; }

    /// <summary>Whether a formula speaks of all types, which no model can list.</summary>
    public static bool HasTypeVariables(Problem problem)
    {
        bool Binds(Formula formula) =>
            formula.Types.Contains(problem.Signature.Types!.Kind) || Array.Exists(formula.Operands, Binds);
        return problem.Signature.IsPolymorphic && problem.Formulas.Any(input => Binds(input.Formula ?? Formula.True)
            || input.Abbreviations.Any(abbreviation =>
                Binds(abbreviation.Definition.Prefix(Connective.ForAll).Matrix)));
    }

    /// <param name="problem">It is typed, and has no type variables.</param>
    /// <param name="terms">A copy of the problem's bank.</param>
    public static Vocabulary Of(Problem problem, TermBank terms)
    {
        Signature signature = problem.Signature;
        var vocabulary = new Vocabulary(signature, terms);
        foreach (Term type in ProblemTypes.Of(problem, terms))
            vocabulary.AddType(type);
        foreach (Symbol symbol in signature.Uninterpreted.Where(each => signature[each].Type!.TypeArity == 0))
            vocabulary.AddSymbol(terms.Make(symbol, Term.Variables(signature[symbol].Arity)));
        foreach (InputFormula input in problem.Formulas)
            vocabulary.Add(input);
        return vocabulary;
    }

    /// <summary>Whether only a definition gives the symbol a meaning.</summary>
    public static bool IsOpen(Symbol symbol, Signature signature) =>
        symbol != Symbol.Equality && symbol != Symbol.Truth && signature[symbol] is
        {
            Kind: SymbolKind.Function or SymbolKind.Predicate, Operation: Operation.None, Theory: TheorySymbol.None,
            IsTuple: false,
        };

    /// <summary>The applications of such symbols among the subterms, each once.</summary>
    public static List<Term> OpenIn(IEnumerable<Term> roots, Signature signature, TermBank terms)
    {
        (List<Term> open, HashSet<Term> met, Stack<Term> pending) = ([], [], new(roots));
        while (pending.TryPop(out Term next))
        {
            if (next.IsVariable || !met.Add(next))
                continue;
            if (IsOpen(terms.Head(next), signature))
                open.Add(next);
            foreach (Term argument in terms.Arguments(next))
                pending.Push(argument);
        }
        return open;
    }

    private void Add(InputFormula input)
    {
        foreach (Abbreviation abbreviation in input.Abbreviations)
        {
            if (signature[abbreviation.Symbol].Type!.TypeArity > 0)
                polymorphicAbbreviations[abbreviation.Symbol] = abbreviation.Definition;
            else
                Add(abbreviation.Definition.Prefix(Connective.ForAll).Matrix);
        }
        Add(input.Formula ?? typing.Closure(input.Literals));
    }

    private void Add(Formula formula)
    {
        HasVariables |= formula.IsQuantified();
        if (formula.Connective == Connective.Atom)
            Add(formula.Literal.Atom);
        Array.ForEach(formula.Types, AddType);
        Array.ForEach(formula.Operands, Add);
    }

    private void Add(Term term)
    {
        if (term.IsVariable || typing.IsType(term) || !seen.Add(term))
            return;
        SymbolInfo head = signature[terms.Head(term)];
        if (head.Theory == TheorySymbol.Selector || (head.Operation.Divides() && MayBeZero(terms.Argument(term, 1))))
            PartialSymbols.Add(terms.Head(term));
        if (head.Type!.TypeArity > 0)
            AddInstance(term, [.. terms.Arguments(term)[..head.Type.TypeArity]]);
        foreach (Term argument in terms.Arguments(term))
            Add(argument);
    }

    private bool MayBeZero(Term divisor) =>
        divisor.IsVariable
            || signature[terms.Head(divisor)] is not { Operation: Operation.Number, Value.IsZero: false };

    private void AddInstance(Term application, Term[] types)
    {
        if (polymorphicAbbreviations.TryGetValue(terms.Head(application), out Formula? definition))
            Add(terms.Instantiate(definition.Body, types));
        else
            AddSymbol(application);
    }

    private void AddSymbol(Term application)
    {
        Symbol symbol = terms.Head(application);
        if (IsOpen(symbol, signature) && !signature[symbol].IsIntroduced)
            Applications.Add(application);
        for (int i = signature[symbol].Type!.TypeArity; i < terms.Arity(application); i++)
            AddType(typing.ParameterType(application, i));
        AddType(typing.TypeOf(application));
    }

    /// <summary>The parts of a datatype or an array type are those of its symbols, and come with them.</summary>
    private void AddType(Term type)
    {
        if (!seen.Add(type))
            return;
        if (ValueSpace.IsSort(type, signature, terms))
            Sorts.Add(type);
        else
            Array.ForEach([.. terms.Arguments(type)], AddType);
    }
}
