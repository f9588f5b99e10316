using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// The predicates that name subformulas of one input formula. No two inputs share one, so that axiom selection and the
/// removal of unused definitions can drop an input's clauses without touching the meaning of another's.
/// </summary>
internal sealed class Definitions(Signature signature, TermBank terms, FreeVariables freeVariables)
{
    private readonly Dictionary<string, FormulaStep> byShape = new(StringComparer.Ordinal);
    private readonly Dictionary<Symbol, FormulaStep> bySymbol = [];
    private readonly Dictionary<FormulaStep, Polarity> used = [];
    private readonly Dictionary<Term, Term> variableTypes = [];

    /// <summary>Each after those that it mentions.</summary>
    public List<FormulaStep> Steps { get; } = [];

    /// <summary>The halves of the equivalences that need clauses.</summary>
    public List<FormulaStep> Halves { get; } = [];

    /// <summary>For naming the parts of this formula.</summary>
    public static Definitions For(Formula formula, Signature signature, TermBank terms, FreeVariables freeVariables)
    {
        var definitions = new Definitions(signature, terms, freeVariables);
        if (signature.IsTyped)
            definitions.Declare(formula);
        return definitions;
    }

    /// <summary>The step that puts the names into a formula, or its own step if it got none.</summary>
    public FormulaStep Fold(FormulaStep step, Formula folded) =>
        folded == step.Formula ? step : new(FormulaRule.Fold, folded, [step, .. Steps]);

    /// <summary>Of the half by which a name implies its formula.</summary>
    public static FormulaStep ConverseOf(FormulaStep half)
    {
        var definition = (FormulaStep)half.Parents.Single();
        return new FormulaStep(FormulaRule.Conjunct, Half(definition.Formula, from: 1), definition);
    }

    /// <summary>An atom that stands for the formula. Variants of a formula share a predicate.</summary>
    public Formula Name(Formula formula, Polarity polarity) => Name(formula, polarity, freeVariables.Of(formula));

    public Formula Name(Formula formula, Polarity polarity, Term[] arguments)
    {
        if (signature.IsPolymorphic)
            arguments = new Typing(signature, terms).TypesFirst(arguments, variable => variableTypes[variable]);
        var shape = new Shape(terms, arguments, TypesOf(arguments), formula);
        if (!byShape.TryGetValue(shape.Key, out FormulaStep? definition))
            byShape[shape.Key] = definition = Define(formula, arguments, shape.Predicates);
        Polarity missing = polarity & ~used[definition];
        used[definition] |= polarity;
        if ((missing & Polarity.Positive) != 0)
            Halves.Add(new FormulaStep(FormulaRule.Conjunct, Half(definition.Formula, from: 0), definition));
        if ((missing & Polarity.Negative) != 0)
            Halves.Add(new FormulaStep(FormulaRule.Conjunct, Half(definition.Formula, from: 1), definition));
        return Atom(definition.NewSymbol!.Value, arguments);
    }

    /// <summary>
    /// <code>
    ///   ![Xs]: (A &lt;=&gt; B)     ![Xs]: (A &lt;=&gt; B)
    ///   ----------------     ---------------- conjunct
    ///   ![Xs]: (A =&gt; B)      ![Xs]: (B =&gt; A)
    /// </code>
    /// </summary>
    private static Formula Half(Formula definition, int from) => definition.IsQuantified()
        ? definition.With(Half(definition.Body, from))
        : Formula.Join(Connective.Implies, definition.Operands[from], definition.Operands[1 - from]);

    private void Declare(Formula formula)
    {
        for (int i = 0; i < formula.Types.Length; i++)
            variableTypes[formula.Variables[i]] = formula.Types[i];
        Array.ForEach(formula.Operands, Declare);
    }

    private FormulaStep Define(Formula body, Term[] arguments, List<Symbol> mentioned)
    {
        Term[] types = TypesOf(arguments);
        Symbol name = new Typing(signature, terms).AddFresh("sP", SymbolKind.Predicate, arguments, types);
        Formula equivalence = Formula.Join(Connective.Iff, Atom(name, arguments), body);
        Step[] earlier = [.. mentioned.Where(bySymbol.ContainsKey).Distinct().Select(symbol => bySymbol[symbol])];
        var definition = new FormulaStep(
            FormulaRule.Definition, Formula.Quantify(Connective.ForAll, arguments, equivalence, types), earlier)
        {
            NewSymbol = name,
        };
        (bySymbol[name], used[definition]) = (definition, 0);
        Steps.Add(definition);
        return definition;
    }

    private Term[] TypesOf(Term[] variables) =>
        signature.IsTyped ? Array.ConvertAll(variables, variable => variableTypes[variable]) : [];

    private Formula Atom(Symbol name, Term[] arguments) =>
        Formula.Atom(new Literal(terms.Make(name, arguments), positive: true));

    /// <summary>A formula written out as numbers, with its variables numbered as they come.</summary>
    private sealed class Shape
    {
        private readonly TermBank terms;
        private readonly List<int> code = [];
        private readonly Dictionary<int, int> numbers = [];

        public Shape(TermBank terms, Term[] arguments, Term[] types, Formula formula)
        {
            this.terms = terms;
            Write(Formula.Quantify(Connective.ForAll, arguments, formula, types));
            code.Add(arguments.Length);
            Key = new string(MemoryMarshal.Cast<int, char>(CollectionsMarshal.AsSpan(code)));
        }

        public string Key { get; }

        public List<Symbol> Predicates { get; } = [];

        private void Write(Formula formula)
        {
            code.AddRange((int)formula.Connective, formula.Operands.Length, formula.Variables.Length);
            foreach (Term variable in formula.Variables)
                Write(variable);
            foreach (Term type in formula.Types)
                Write(type);
            foreach (Formula operand in formula.Operands)
                Write(operand);
            if (formula.Connective != Connective.Atom)
                return;
            code.Add(formula.Literal.IsPositive ? 1 : 0);
            Predicates.Add(terms.Head(formula.Literal.Atom));
            Write(formula.Literal.Atom);
        }

        private void Write(Term term)
        {
            if (term.IsVariable)
            {
                numbers.TryAdd(term.VariableIndex, numbers.Count);
                code.Add(~numbers[term.VariableIndex]);
                return;
            }
            code.Add(terms.Head(term).Id);
            foreach (Term argument in terms.Arguments(term))
                Write(argument);
        }
    }
}
