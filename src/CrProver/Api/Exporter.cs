using System.Text;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;

namespace CrProver.Api;

/// <summary>
/// Turns the prover's terms and formulas into the caller's, which need no bank. It only reads the bank, so several
/// threads may export from one, each with an exporter of its own.
/// </summary>
internal sealed class Exporter(Signature signature, TermBank terms)
{
    private readonly Dictionary<Logic.Term, Term> ground = [];
    private readonly Dictionary<Logic.Term, Sort> sorts = [];
    private readonly SortedDictionary<int, Term> variables = [];
    private string[] names = [];

    public Formula Of(InputFormula input) =>
        input.Formula is { } formula ? Of(formula, input.VariableNames) : Of(input.Literals!, input.VariableNames);

    /// <param name="closed">The formula.</param>
    /// <param name="variableNames">By number. Without them, variable i is called Xi.</param>
    public Formula Of(Logic.Formula closed, string[]? variableNames = null)
    {
        Begin(variableNames);
        return Export(closed);
    }

    /// <summary>The clause's universal closure.</summary>
    public Formula Of(Literal[] clause, string[]? variableNames = null)
    {
        Begin(variableNames);
        Formula body = Formula.Or(Array.ConvertAll(clause, Export));
        return Formula.ForAll(variables.Values.OrderBy(variable => variable.Sort != Sort.Type), body);
    }

    /// <param name="term">The term.</param>
    /// <param name="sort">Its sort, should it be a variable.</param>
    public Term Of(Logic.Term term, Sort sort)
    {
        Begin(null);
        return Export(term, sort);
    }

    /// <summary>Of a type without variables.</summary>
    public Sort SortOf(Logic.Term type) => SortOf(type, NameOf);

    /// <summary>A distinct object, a truth value or a number of an untyped problem, as TPTP spells it.</summary>
    public static Term Object(string spelling, Sort sort)
    {
        if (spelling[0] is '"' or '$')
            return new(spelling[0] == '$' ? TermKind.Defined : TermKind.DistinctObject, spelling, sort, []);
        Rational value = Numeral.Of(new Scanner(new("", Encoding.ASCII.GetBytes(spelling)), default).Spelling);
        return new(TermKind.Number, spelling, sort, []) { Value = (value.Numerator, value.Denominator) };
    }

    private static bool HasRoom() => RuntimeHelpers.TryEnsureSufficientExecutionStack() || DeepStack.IsCurrent;

    private void Begin(string[]? variableNames)
    {
        variables.Clear();
        names = variableNames ?? [];
    }

    private string NameOf(int variable) => variable < names.Length ? names[variable] : $"X{variable}";

    private Formula Export(Logic.Formula formula) => HasRoom() ? ExportHere(formula) : Deeper(formula);

    private Formula Deeper(Logic.Formula formula) => DeepStack.Run(() => ExportHere(formula));

    private Formula ExportHere(Logic.Formula formula)
    {
        var bound = new Term[formula.Variables.Length];
        for (int i = 0; i < bound.Length; i++)
            bound[i] = Export(formula.Variables[i], SortOf(formula.Types.ElementAtOrDefault(i), NameOf));
        Formula[] operands = Array.ConvertAll(formula.Operands, Export);
        return formula.Connective switch
        {
            Connective.Atom => Export(formula.Literal),
            Connective.Distinct => AllDifferent(Array.ConvertAll(formula.Constants, each => Of(each, Sort.Individual))),
            Connective.Not => !operands[0],
            Connective.And => Formula.And(operands),
            Connective.Or => Formula.Or(operands),
            Connective.Implies => operands[0].Implies(operands[1]),
            Connective.ImpliedBy => operands[1].Implies(operands[0]),
            Connective.Iff => operands[0].Iff(operands[1]),
            Connective.Xor => !operands[0].Iff(operands[1]),
            Connective.Nor => !Formula.Or(operands),
            Connective.Nand => !Formula.And(operands),
            Connective.ForAll => Formula.ForAll(bound, operands[0]),
            _ => Formula.Exists(bound, operands[0]),
        };
    }

    private static Formula AllDifferent(Term[] all) =>
        Formula.And(all.SelectMany((left, i) => all.Skip(i + 1).Select(right => !Formula.Equal(left, right))));

    private Formula Export(Literal literal)
    {
        if (literal.Atom == Logic.Term.Truth)
            return literal.IsPositive ? Formula.True : Formula.False;
        Term[] arguments = Arguments(literal.Atom);
        string name = signature[terms.Head(literal.Atom)].Name;
        Formula atom = terms.IsEquality(literal)
            ? Formula.Equal(arguments[0], arguments[1])
            : new Formula(name[0] == '$' ? FormulaKind.Defined : FormulaKind.Atom, arguments, name);
        return literal.IsPositive ? atom : !atom;
    }

    private Term Export(Logic.Term term, Sort sort) => HasRoom() ? ExportHere(term, sort) : Deeper(term, sort);

    private Term Deeper(Logic.Term term, Sort sort) => DeepStack.Run(() => ExportHere(term, sort));

    private Term ExportHere(Logic.Term term, Sort sort)
    {
        if (term.IsVariable)
            return variables[term.VariableIndex] = new Term(TermKind.Variable, NameOf(term.VariableIndex), sort, []);
        if (ground.TryGetValue(term, out Term? known))
            return known;

        SymbolInfo head = signature[terms.Head(term)];
        Term[] arguments = Arguments(term);
        sort = SortOf(head.Type?.Result ?? Logic.Term.None, i => $"{arguments[i]}");
        Term exported = head switch
        {
            { IsTuple: true, Kind: SymbolKind.Type } => new(TermKind.Tuple, "", sort, arguments),
            { IsTuple: true } => new(TermKind.Tuple, "", sort, arguments[^head.TermArity..]),
            { Theory: TheorySymbol.Const } =>
                new(TermKind.Defined, head.Name, sort, [Export(head.Type!.Result, Sort.Type), arguments[0]]),
            { Operation: Operation.Number } => Numerics.Number(head.Value, sort),
            { Kind: SymbolKind.DistinctObject } => Object(head.Name, sort),
            _ => new(head.Name[0] == '$' ? TermKind.Defined : TermKind.Function, head.Name, sort, arguments),
        };
        return terms.IsGround(term) ? ground[term] = exported : exported;
    }

    /// <summary>The types come first, since the sorts of the others are made of them.</summary>
    private Term[] Arguments(Logic.Term term)
    {
        var arguments = new Term[terms.Arity(term)];
        Logic.Term[]? parameters = signature[terms.Head(term)].Type?.Parameters;
        for (int i = 0; parameters is not null && i < arguments.Length; i++)
        {
            if (parameters[i] == signature.Types!.Kind)
                arguments[i] = Export(terms.Argument(term, i), Sort.Type);
        }
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] ??=
                Export(terms.Argument(term, i), SortOf(parameters?[i] ?? Logic.Term.None, j => $"{arguments[j]}"));
        }
        return arguments;
    }

    /// <param name="type">None in an untyped problem.</param>
    /// <param name="valueOf">What each of its variables stands for.</param>
    private Sort SortOf(Logic.Term type, Func<int, string> valueOf)
    {
        if (type.IsNone)
            return Sort.Individual;
        if (sorts.TryGetValue(type, out Sort? sort))
            return sort;
        var text = new TptpText(signature, terms) { VariableName = valueOf };
        sort = Sort.Spelt(terms.Depth(type) > 1 ? DeepStack.Run(() => text.Of(type)) : text.Of(type));
        return terms.IsGround(type) ? sorts[type] = sort : sort;
    }
}
