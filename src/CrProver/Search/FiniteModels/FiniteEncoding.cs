using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Search.FiniteModels;

/// <summary>
/// Lets the finder of finite models take tuples, datatypes that are not recursive, and polymorphic symbols at ground
/// types. Each instance of a symbol becomes a symbol, and clauses say what the constructors mean.
/// </summary>
internal sealed class FiniteEncoding
{
    private const int MostRows = 1 << 16;

    /// <summary>For evaluating the problem in the model, which happens once: about a second.</summary>
    private const long QuantifierSteps = 20_000_000;

    private readonly ClauseForm original;
    private readonly ValueSpace values;
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly Typing typing;
    private readonly List<InputClause> clauses = [];
    private readonly Dictionary<Term, Symbol> instances = [];
    private readonly Dictionary<Term, Term> encoded = [];
    private readonly HashSet<Term> types = [];

    public FiniteEncoding(ClauseForm form)
    {
        values = new ValueSpace(new FiniteModel(form.Signature, new TermBank(form.Terms), []));
        (original, signature, terms) = (form, values.Signature, values.Terms);
        typing = new Typing(signature, terms);

        // The problem has no type variables, so those of a clause come from the general laws of tuples.
        foreach (InputClause clause in form.Clauses)
        {
            if (!typing.VariableTypes(clause.Literals).Contains(signature.Types!.Kind))
                Add(clause.Literals, clause.Source);
        }
        Form = new ClauseForm(form.Problem, signature, terms, clauses);
    }

    /// <summary>Clauses without type arguments, in which every symbol is free.</summary>
    public ClauseForm Form { get; }

    public static bool IsNeededFor(ClauseForm form) => form.Signature.IsPolymorphic || form.Signature.HasTheories;

    public static bool AppliesTo(ClauseForm form) => form.Signature is { Numbers: null, Arrays: null } signature
        && !HasRecursion(signature) && !Vocabulary.HasTypeVariables(form.Problem);

    /// <summary>A model of the problem, unless the tables are huge.</summary>
    public NumericModel? Decode(FiniteModel model, CancellationToken stop)
    {
        Dictionary<Term, Term[]> elements = types.Union(model.Sizes.Keys).ToDictionary(type => type, ElementsOf);
        Dictionary<Term, Term> classes = elements.Values.SelectMany(all => all).ToDictionary(element => element);
        Dictionary<Symbol, Term> keys = instances.ToDictionary(instance => instance.Value, instance => instance.Key);
        foreach ((Symbol symbol, Interpretation value) in model.Values)
        {
            SymbolInfo info = signature[symbol];
            Term key = keys.GetValueOrDefault(symbol, terms.Make(symbol, Term.Variables(info.Arity)));
            int[] sizes = Array.ConvertAll(info.ArgumentTypes(), model.SizeOf), tuple = new int[sizes.Length];
            if (classes.Count + Tuples.Count(sizes) > MostRows)
                return null;
            do
            {
                Term[] arguments = [.. tuple.Select((element, i) => elements[info.ArgumentType(i)][element])];
                int cell = ((Table)value)[tuple];
                classes[terms.Instantiate(key, arguments)] =
                    info.Kind != SymbolKind.Predicate ? elements[info.ResultType()][cell]
                    : cell == 1 ? Term.Truth
                    : Term.None;
            }
            while (Tuples.Next(tuple, sizes));
        }
        return Counterexample.From(new GroundValues(signature, terms, classes), original, stop, QuantifierSteps);

        Term[] ElementsOf(Term type) => [.. Enumerable.Range(0, model.SizeOf(type))
            .Select(_ => terms.Make(signature.AddFresh("sE", 0, SymbolKind.Function, new([], type))))];
    }

    /// <summary>Whether some datatypes stay when those that are made of no others are taken away in turn.</summary>
    private static bool HasRecursion(Signature signature)
    {
        HashSet<Term> left = [.. signature.Datatypes?.Sorts ?? []];
        bool IsBasic(Term sort) =>
            !signature.Datatypes!.ConstructorsOf(sort).Any(one => signature[one].ArgumentTypes().Any(left.Contains));
        while (left.RemoveWhere(IsBasic) > 0)
            continue;
        return left.Count > 0;
    }

    private void Add(Literal[] clause, InputFormula source)
    {
        Literal[] literals = Array.ConvertAll(clause, literal => literal.With(Encode(literal.Atom)));
        clauses.Add(new StatedClause(source with { Literals = literals }));
    }

    private Term Encode(Term term)
    {
        if (term.IsVariable || encoded.ContainsKey(term))
            return encoded.GetValueOrDefault(term, term);
        (Symbol head, Term[] arguments) = (terms.Head(term), Array.ConvertAll(values.FieldsOf(term), Encode));
        int first = signature[head].Type!.TypeArity;
        Term[] parameters = [.. arguments.Select((_, i) => typing.ParameterType(term, first + i))];
        if (first > 0 && !instances.TryGetValue(values.KeyOf(term), out head))
        {
            var type = new SymbolType(parameters, typing.TypeOf(term));
            head = signature.AddFresh("sM", parameters.Length, signature[terms.Head(term)].Kind, type);
            instances[values.KeyOf(term)] = head;
        }
        encoded[term] = head == Symbol.Equality
            ? terms.WithSides(term, arguments[0], arguments[1])
            : terms.Make(head, arguments);
        Array.ForEach([.. parameters, typing.TypeOf(term)], AddLaws);
        return encoded[term];
    }

    /// <summary>Constructors are injective, differ from one another, and make every value.</summary>
    private void AddLaws(Term type)
    {
        if (!types.Add(type) || values.ConstructorsOf(type) is not [_, ..] constructors)
            return;
        void State(params Literal[] law) => Add(law, BuiltInAxioms.Source("constructors"));
        Literal Equal(Term left, Term right, Term sort) => new(terms.Equation(left, right, sort), positive: true);
        Term Built(ValueSpace.Constructor one, Term[] fields) =>
            terms.Make(one.Symbol, [.. one.TypeArguments, .. fields]);

        List<Literal> cases = [];
        foreach ((int index, ValueSpace.Constructor one) in constructors.Index())
        {
            Term[] fields = Term.Variables(one.Fields.Length);
            Symbol[] selectors = [.. one.Fields.Select((field, place) =>
                signature.Datatypes?.SelectorOf(one.Symbol, place)
                ?? signature.AddFresh("sS", 1, SymbolKind.Function, new([type], field)))];
            for (int place = 0; place < fields.Length; place++)
                State(Equal(terms.Make(selectors[place], Built(one, fields)), fields[place], one.Fields[place]));
            foreach (ValueSpace.Constructor other in constructors[..index])
            {
                Term different = Built(other, Term.Variables(other.Fields.Length, first: fields.Length));
                State(Equal(Built(one, fields), different, type).Dual);
            }
            Term whole = Term.Variable(0);
            cases.Add(Equal(whole, Built(one, Array.ConvertAll(selectors, each => terms.Make(each, whole))), type));
        }
        State([.. cases]);
    }
}
