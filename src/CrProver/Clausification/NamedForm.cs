using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>A closed formula on its way to clauses.</summary>
/// <param name="VariableNames">The user's name for each variable's number.</param>
internal sealed record Assertion(FormulaStep Step, InputFormula Source, string[] VariableNames);

/// <summary>
/// A clause form in which each quantifier has a name, and so has its body:
/// <code>
///   ?[Y]: A[X,Y]    becomes    q(X),    with    q(X) &lt;=&gt; ?[Y]: b(X,Y)    and    b(X,Y) &lt;=&gt; A[X,Y].
/// </code>
/// Every clause with variables then belongs to one symbol's definition, and matters only where that symbol stands.
/// </summary>
internal sealed class NamedForm
{
    private readonly NegationNormalForm normalForm = new();
    private readonly FreeVariables freeVariables;
    private readonly Skolemizer skolemizer;
    private readonly ClauseCleaner cleaner;
    private string[] variableNames = [];

    private NamedForm(Signature signature, TermBank terms)
    {
        (Signature, Terms, freeVariables, cleaner) = (signature, terms, new(terms), new(terms));
        skolemizer = new Skolemizer(signature, terms) { Witnessed = NoteSkolem };
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    /// <summary>The clauses that belong to no definition.</summary>
    public List<InputClause> Facts { get; } = [];

    /// <summary>For each sort that has one, the clause <c>X = d1 | ... | X = dn</c> over distinct objects.</summary>
    public Dictionary<Term, InputClause> Domains { get; } = [];

    /// <summary>
    /// The clauses of each name, abbreviation and function that an axiom defines. None is circular. Each clause
    /// has its symbol on distinct variables, which are all of the clause's unless the symbol names a quantifier.
    /// </summary>
    public Dictionary<Symbol, List<InputClause>> Meanings { get; } = [];

    /// <summary>The kind of quantifier that each name of one stands for.</summary>
    public Dictionary<Symbol, Connective> Quantifiers { get; } = [];

    /// <summary>Each Skolem symbol, with the variable that it stands for and the user's name for that.</summary>
    public Dictionary<Symbol, (Term Variable, string Name)> Skolems { get; } = [];

    /// <summary>It has a signature of its own, and adds to the problem's bank.</summary>
    public static NamedForm Of(Problem problem, CancellationToken stop)
    {
        (ClauseForm stated, List<Assertion> assertions) = Clausifier.Assertions(problem, stop);
        var form = new NamedForm(stated.Signature, stated.Terms);
        form.AddFacts(stated.Clauses);
        assertions = [.. assertions.DistinctBy(assertion => assertion.Step)];
        Dictionary<FormulaStep, Symbol> defined =
            DefiningAssertions.Among([.. assertions.Select(assertion => assertion.Step)], form.Signature, form.Terms);
        foreach (Assertion assertion in assertions)
        {
            stop.ThrowIfCancellationRequested();
            form.Add(assertion, defined.TryGetValue(assertion.Step, out Symbol symbol) ? symbol : null);
        }
        return form;
    }

    /// <param name="defined">The symbol that it defines, if any.</param>
    private void Add(Assertion assertion, Symbol? defined)
    {
        (FormulaStep step, InputFormula source, variableNames) = assertion;
        var names = Definitions.For(step.Formula, Signature, Terms, freeVariables);
        Formula folded = defined is not null || IsDomain(step.Formula) ? FoldMatrix(step.Formula) : Fold(step.Formula);
        List<InputClause> clauses = ClausesOf(names.Fold(step, folded), source);
        if (defined is { } symbol)
            Meanings[symbol] = clauses;
        else
            AddFacts(clauses);
        foreach (FormulaStep half in names.Halves)
        {
            var definition = (FormulaStep)half.Parents.Single();
            Symbol name = definition.NewSymbol!.Value;
            Meanings[name] = [.. Meanings.GetValueOrDefault(name, []), .. ClausesOf(half, source)];
            if (definition.Formula.Prefix(Connective.ForAll).Matrix.Operands[1] is var body && body.IsQuantified())
                Quantifiers[name] = body.Connective;
        }

        Formula Fold(Formula formula) => new Naming(names).Fold(NameQuantifiers(formula, names), Polarity.Positive);

        Formula FoldMatrix(Formula formula) =>
            formula.Connective == Connective.ForAll ? formula.With(FoldMatrix(formula.Body)) : Fold(formula);
    }

    private static Formula NameQuantifiers(Formula formula, Definitions names)
    {
        return formula.IsQuantified()
            ? names.Name(NameBody(formula), Polarity.Both)
            : formula.Map(operand => NameQuantifiers(operand, names));

        Formula NameBody(Formula part) => part.Connective == formula.Connective
            ? part.With(NameBody(part.Body))
            : names.Name(new Naming(names).Fold(NameQuantifiers(part, names), Polarity.Both), Polarity.Both);
    }

    private bool IsDomain(Formula formula) => formula is { Connective: Connective.ForAll, Variables.Length: 1 }
        && (formula.Body.Connective == Connective.Or ? formula.Body.Operands : [formula.Body])
            .All(option => option.Connective == Connective.Atom && NamesElement(option.Literal));

    private bool NamesElement(Literal literal) => literal.IsPositive && Terms.IsEquality(literal)
        && Terms.Sides(literal.Atom) is ({ IsVariable: true }, { IsVariable: false } element)
        && Signature[Terms.Head(element)] is { Kind: SymbolKind.DistinctObject, Operation: Operation.None }
        && !Domains.ContainsKey(Terms.EquationType(literal.Atom));

    private void AddFacts(IEnumerable<InputClause> clauses)
    {
        foreach (InputClause clause in clauses)
        {
            if (Terms.VariableBound(clause.Literals) == 1 && Array.TrueForAll(clause.Literals, NamesElement))
                Domains[Terms.EquationType(clause.Literals[0].Atom)] = clause;
            else
                Facts.Add(clause);
        }
    }

    private List<InputClause> ClausesOf(FormulaStep step, InputFormula source)
    {
        List<InputClause> clauses = [];
        Formula normal = normalForm.Of(step.Formula);
        Stage stage = normal == step.Formula ? new(step) : new Stage(step).Then(FormulaRule.Nnf, normal);
        foreach ((Formula universal, Stage last) in skolemizer.Split(normal, stage))
            new Distribution(cleaner, clauses).AddClauses(universal, last, source, source.IsGoal);
        return clauses;
    }

    private void NoteSkolem(Term variable, Term witness) =>
        Skolems[Terms.Head(witness)] = (variable, variableNames.ElementAtOrDefault(variable.VariableIndex) ?? "");
}
