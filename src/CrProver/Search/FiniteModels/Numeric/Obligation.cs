using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>The refutation of an <see cref="Obligation"/>.</summary>
internal sealed record Certificate(Obligation Obligation, Refutation Proof);

/// <summary>
/// A problem that has a refutation if an axiom is true in a candidate, or some of the conjectures are false. Its axioms
/// are the conjuncts of the printed candidate that those depend on. The statements change sides: an axiom is negated,
/// and conjectures are assumed.
/// </summary>
internal sealed class Obligation
{
    private const string Name = "model";

    private readonly NumericModel model;
    private readonly Signature signature;
    private readonly TermBank terms;

    /// <param name="statements">One axiom, or conjectures.</param>
    public Obligation(NumericModel model, InputFormula[] statements)
    {
        (this.model, Statements) = (model, statements);
        (signature, terms) = (new Signature(model.Signature), new TermBank(model.Terms));
        List<SymbolDefinition> definitions = model.Behind(statements);
        foreach (SymbolDefinition definition in definitions)
            Conjuncts[Conjunct(definition)] = definition;
        InputFormula[] facts =
        [
            .. Conjuncts.Keys,
            .. statements.Select(input => input with { Role = input.IsConjecture ? Role.Hypothesis : Role.Conjecture }),
        ];
        IEnumerable<Term> sorts = facts.SelectMany(TypesIn).Distinct()
            .Where(type => type != signature.Types!.Boolean && model.Values.Domains.Sizes.ContainsKey(type));
        Problem = new(signature, terms, [.. sorts.Select(Domain), .. facts]);
    }

    public InputFormula[] Statements { get; }

    /// <summary>It has a signature and a bank of its own, which go on from the model's.</summary>
    public Problem Problem { get; }

    /// <summary>
    /// The axioms that stand for definitions. One with cases has abbreviations as if it had been read, but no text,
    /// which is that of the printed model.
    /// </summary>
    public Dictionary<InputFormula, SymbolDefinition> Conjuncts { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether its refutation holds of every candidate.</summary>
    public bool IsOfAllModels => Problem.Formulas.Count == Statements.Length;

    /// <summary>
    /// False if a refutation could not be checked: it would introduce an abbreviation that the printed model defines.
    /// </summary>
    public bool IsCheckable => !model.Printed().Select(definition => terms.Head(definition.Head))
        .Intersect(Problem.Formulas.SelectMany(input => input.Abbreviations).Select(each => each.Symbol)).Any()
        && !Conjuncts.Values.Select(definition => signature[terms.Head(definition.Head)])
            .Any(symbol => symbol.Kind == SymbolKind.Function && symbol.ResultType() == signature.Types!.Boolean);

    private static InputFormula Fact(Formula formula, int variables) =>
        new(Name, Role.Axiom, Name, null, formula, [.. Enumerable.Range(0, variables).Select(i => $"X{i}")]);

    private IEnumerable<Term> TypesIn(InputFormula input)
    {
        var typing = new Typing(signature, terms);
        Formula closed = input.Formula ?? typing.Closure(input.Literals);
        return input.Abbreviations.Select(each => each.Definition).Append(closed).SelectMany(Bound)
            .Concat(Vocabulary.OpenIn(NumericModel.RootsOf(input), signature, terms).Select(typing.TypeOf));

        static IEnumerable<Term> Bound(Formula formula) => formula.Types.Concat(formula.Operands.SelectMany(Bound));
    }

    private InputFormula Domain(Term sort)
    {
        Term any = Term.Variable(0);
        Formula[] options = Array.ConvertAll(model.Values.Elements(sort), element => Equal(any, element, sort));
        return Fact(Formula.Quantify(Connective.ForAll, [any], Formula.Join(Connective.Or, options), [sort]), 1);
    }

    private Formula Equal(Term left, Term right, Term type) =>
        Formula.Atom(new Literal(terms.Equation(left, right, type), positive: true));

    private InputFormula Conjunct(SymbolDefinition definition)
    {
        if (definition.Source is { Text: not null } source)
            return source with { Name = Name, Role = Role.Axiom, File = Name };
        (Term head, Term[] parameters, Term[] types, _) = definition;
        (Term type, List<Abbreviation> abbreviations) = (new Typing(signature, terms).TypeOf(head), []);
        Body body = model.AsPrinted(definition, terms);
        Formula atom = Formula.Atom(new Literal(head, positive: true));
        Formula matrix = type != signature.Types!.Boolean ? Equal(head, AsTerm(body), type)
            : parameters.Length == 0 && body.Truth is { } truth ? truth ? atom : Formula.Not(atom)
            : Formula.Join(Connective.Iff, atom, AsFormula(body));
        int variables = Math.Max(definition.VariableNames.Length, terms.VariableBound(head));
        return Fact(Closed(matrix), variables) with
        {
            Abbreviations = [.. abbreviations],
            Text = body is Body.Choice ? "" : null,
        };

        Formula Closed(Formula formula) => Formula.Quantify(Connective.ForAll, parameters, formula, types);

        Formula AsFormula(Body part) => part is Body.Choice(Formula test, Body then, Body rest)
            ? Formulas.Cases(test, AsFormula(then), AsFormula(rest))
            : part is Body.OfFormula(Formula formula) ? formula
            : Equal(((Body.OfTerm)part).Term, signature.Types!.True, type);

        Term AsTerm(Body part)
        {
            if (part is not Body.Choice(Formula test, Body then, Body rest))
                return ((Body.OfTerm)part).Term;
            (Term first, Term second) = (AsTerm(then), AsTerm(rest));
            Symbol symbol = signature.AddFresh("sI", parameters.Length, SymbolKind.Function, new(types, type));
            Term name = terms.Make(symbol, parameters);
            Formula cases = Formulas.Cases(test, Equal(name, first, type), Equal(name, second, type));
            abbreviations.Add(new Abbreviation(symbol, AbbreviationForm.Conditional, Closed(cases)));
            return name;
        }
    }
}
