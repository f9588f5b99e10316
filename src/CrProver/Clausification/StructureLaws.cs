using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// The laws of datatypes and arrays, for any terms. The checker knows each, and wants the literals and the sides in
/// this order. Cases and extensionality need Skolem functions, which are added to the signature when first asked for.
/// </summary>
internal sealed class StructureLaws(Signature signature, TermBank terms)
{
    private static readonly InputFormula OfDatatypes = BuiltInAxioms.Source("datatypes");
    private static readonly InputFormula OfArrays = BuiltInAxioms.Source("arrays");

    private readonly Typing typing = new(signature, terms);
    private readonly Dictionary<Term, InputClause> skolemized = [];
    private readonly HashSet<Symbol> differences = [];

    /// <summary>Whether the clause is one of these laws.</summary>
    public static bool Has(InputClause clause) => clause is Law;

    /// <summary><c>C(ss) != D(ts)</c></summary>
    public InputClause Distinctness(Term one, Term other) => OfDatatype(Equal(one, other, typing.TypeOf(one)).Dual);

    /// <summary><c>C(ss) != C(ts) | si = ti</c></summary>
    public InputClause Injectivity(Term one, Term other, int place) => OfDatatype(
        Equal(one, other, typing.TypeOf(one)).Dual,
        Equal(terms.Argument(one, place), terms.Argument(other, place), typing.ParameterType(one, place)));

    /// <summary><c>s(C(ts)) = ti</c></summary>
    public InputClause Selection(Symbol selector, Term built) =>
        OfDatatype(Equal(terms.Make(selector, built), terms.Argument(built, Datatypes.FieldOf(selector).Place)));

    /// <summary><c>t1 != C(..t2..) | ... | tn != D(..t1..)</c></summary>
    public InputClause Acyclicity(params IEnumerable<(Term Term, Term Built)> cycle) =>
        OfDatatype([.. cycle.Select(link => Equal(link.Term, link.Built, typing.TypeOf(link.Built)).Dual)]);

    /// <summary><c>X0 = C(s1(X0),...,sn(X0)) | ...</c>, with a Skolem function for each missing selector.</summary>
    public InputClause Cases(Term sort)
    {
        if (skolemized.TryGetValue(sort, out InputClause? known))
            return known;
        (Term whole, int variables) = (Term.Variable(0), 1);
        Formula Case(Symbol constructor)
        {
            Term[] types = signature[constructor].Type!.Parameters;
            Term[] fields = [.. types.Select((_, i) => Datatypes.SelectorOf(constructor, i) is { } selector
                ? terms.Make(selector, whole)
                : Term.Variable(variables++))];
            return Formula.Quantify(
                Connective.Exists,
                Array.FindAll(fields, field => field.IsVariable),
                Formula.Atom(Equal(whole, terms.Make(constructor, fields), sort)),
                [.. types.Where((_, i) => fields[i].IsVariable)]);
        }
        Formula cases = Formula.Join(Connective.Or, Array.ConvertAll(Datatypes.ConstructorsOf(sort), Case));
        Formula law = Formula.Quantify(Connective.ForAll, [whole], cases, [sort]);
        return skolemized[sort] = Skolemized(new FormulaStep(FormulaRule.Datatype, law), OfDatatypes);
    }

    /// <summary><c>$select($store(a,i,v),i) = v</c></summary>
    public InputClause ReadOfWritten(Term store) =>
        OfArray(Equal(Read(store, terms.Argument(store, 1)), terms.Argument(store, 2)));

    /// <summary><c>i = j | $select($store(a,i,v),j) = $select(a,j)</c></summary>
    public InputClause ReadOverWrite(Term store, Term index)
    {
        ArrayType type = TypeOf(store);
        return OfArray(
            Equal(terms.Argument(store, 1), index, type.Index),
            Equal(Read(store, index), terms.Make(type.Select, terms.Argument(store, 0), index)));
    }

    /// <summary><c>$select($const(T,v),i) = v</c></summary>
    public InputClause ReadOfConstant(Term constant, Term index) =>
        OfArray(Equal(Read(constant, index), terms.Argument(constant, 0)));

    /// <summary><c>X0 = X1 | $select(X0,d(X0,X1)) != $select(X1,d(X0,X1))</c></summary>
    public InputClause Extensionality(ArrayType type)
    {
        if (skolemized.TryGetValue(type.Type, out InputClause? known))
            return known;
        (Term one, Term other, Term index) = (Term.Variable(0), Term.Variable(1), Term.Variable(2));
        Literal differ = Equal(terms.Make(type.Select, one, index), terms.Make(type.Select, other, index)).Dual;
        Formula either = Formula.Join(
            Connective.Or,
            Formula.Atom(Equal(one, other, type.Type)),
            Formula.Quantify(Connective.Exists, [index], Formula.Atom(differ), [type.Index]));
        Formula law = Formula.Quantify(Connective.ForAll, [one, other], either, [type.Type, type.Type]);
        skolemized[type.Type] = Skolemized(new FormulaStep(FormulaRule.Array, law), OfArrays);
        differences.Add(new Symbol(signature.Count - 1));
        return skolemized[type.Type];
    }

    /// <summary>Whether it is the d of that law, which no model of the problem has to interpret.</summary>
    public bool IsDifference(Symbol symbol) => differences.Contains(symbol);

    private Datatypes Datatypes => signature.Datatypes!;

    private static Law OfDatatype(params Literal[] literals) => new(Rule.Datatype, literals, OfDatatypes);

    private static Law OfArray(params Literal[] literals) => new(Rule.Array, literals, OfArrays);

    private ArrayType TypeOf(Term array) => signature.Arrays!.Of(typing.TypeOf(array))!;

    private Term Read(Term array, Term index) => terms.Make(TypeOf(array).Select, array, index);

    /// <param name="type">It is needed only if the left side may be a variable.</param>
    private Literal Equal(Term left, Term right, Term type = default) =>
        new(terms.Equation(left, right, type.IsNone ? typing.TypeOf(left) : type), positive: true);

    private InputClause Skolemized(FormulaStep law, InputFormula source)
    {
        List<InputClause> clauses = [];
        (Formula universal, Stage stage) = new Skolemizer(signature, terms).Split(law.Formula, new Stage(law)).Single();
        new Distribution(new ClauseCleaner(terms), clauses).AddClauses(universal, stage, source, isGoal: false);
        return clauses.Single();
    }

    private sealed class Law(Rule rule, Literal[] literals, InputFormula source)
        : InputClause(literals, source, isGoal: false)
    {
        public override ClauseStep Derive(DerivationCache cache) =>
            cache.Once(this, () => new ClauseStep(rule, Literals));
    }
}
