using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// Clauses that state the laws of datatypes and arrays, for a search that has no theory of them. There are only those
/// that speak of symbols which its own clauses have, so a datatype that is merely declared costs nothing.
/// </summary>
internal sealed class StructureAxioms
{
    /// <summary>Each pair of constructors has an axiom, unless there are more than this.</summary>
    private const int MostConstructors = 40;

    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly StructureLaws laws;
    private readonly SymbolCollector used;
    private readonly HashSet<Term> equated = [];
    private readonly List<InputClause> axioms = [];

    private StructureAxioms(Signature signature, TermBank terms) => (this.signature, this.terms, laws, used) =
        (signature, terms, new StructureLaws(signature, terms), new SymbolCollector(signature, terms));

    /// <param name="signature">It gains their Skolem functions.</param>
    public static List<InputClause> For(IEnumerable<InputClause> clauses, Signature signature, TermBank terms)
    {
        var maker = new StructureAxioms(signature, terms);
        foreach (InputClause clause in clauses)
        {
            maker.used.Add(clause.Literals);
            maker.equated.UnionWith(
                clause.Literals.Where(terms.IsEquality).Select(equation => terms.EquationType(equation.Atom)));
        }
        HashSet<Symbol> symbols = [.. maker.used.Symbols];
        HashSet<Term> types = [.. maker.equated, .. symbols.Select(symbol => signature[symbol].Type!.Result)];
        foreach (Term sort in signature.Datatypes?.Sorts ?? [])
            maker.AddDatatype(sort, symbols, hasTerms: types.Contains(sort));
        foreach (ArrayType type in signature.Arrays?.All ?? [])
            maker.AddArray(type, symbols);
        return maker.axioms;
    }

    private void AddDatatype(Term sort, HashSet<Symbol> symbols, bool hasTerms)
    {
        Datatypes datatypes = signature.Datatypes!;
        Symbol[] all = datatypes.ConstructorsOf(sort), built = Array.FindAll(all, symbols.Contains);
        Symbol[] selectors =
        [
            .. from constructor in all
               from place in Enumerable.Range(0, signature[constructor].Arity)
               select datatypes.SelectorOf(constructor, place) into selector
               where selector is { } declared && symbols.Contains(declared)
               select selector!.Value,
        ];
        bool isEnumeration = Array.TrueForAll(all, constructor => signature[constructor].Arity == 0);
        if (built.Length > 0 || equated.Contains(sort) || (hasTerms && isEnumeration))
        {
            axioms.Add(laws.Cases(sort));
            built = all;
        }
        foreach (Symbol selector in selectors)
            axioms.Add(laws.Selection(selector, Built(datatypes.FieldOf(selector).Constructor)));
        foreach ((int index, Symbol constructor) in built.Index())
        {
            (Term one, int arity) = (Built(constructor), signature[constructor].Arity);
            foreach (Symbol other in built.Length <= MostConstructors ? built[..index] : [])
                axioms.Add(laws.Distinctness(one, Built(other, first: arity)));
            for (int place = 0; place < arity; place++)
                axioms.Add(laws.Injectivity(one, Built(constructor, first: arity), place));
        }
    }

    private void AddArray(ArrayType type, HashSet<Symbol> symbols)
    {
        if (symbols.Contains(type.Store))
        {
            axioms.Add(laws.ReadOfWritten(Built(type.Store)));
            axioms.Add(laws.ReadOverWrite(Built(type.Store), Term.Variable(3)));
        }
        if (symbols.Contains(type.Const))
            axioms.Add(laws.ReadOfConstant(Built(type.Const), Term.Variable(1)));
        if (equated.Contains(type.Type) || symbols.Contains(type.Store) || symbols.Contains(type.Const))
            axioms.Add(laws.Extensionality(type));
    }

    private Term Built(Symbol head, int first = 0) => terms.Make(head, Term.Variables(signature[head].Arity, first));
}
