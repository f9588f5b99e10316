using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// The sorts that the clauses imply, after Claessen and Sörensson: two places have one sort if a variable or a term
/// stands in both. A variable need only range over the terms of its sort.
/// </summary>
internal sealed class Sorts
{
    private readonly Signature signature;
    private readonly TermBank terms;

    // A symbol's places are its result and then its arguments. Those of equality are one for each type.
    private readonly int[] firstPlace, parents, sortOfPlace;
    private readonly Dictionary<Term, int> equated = [];
    private readonly List<Term> types = [];

    public Sorts(Signature signature, TermBank terms, IReadOnlyList<InputClause> clauses)
    {
        (this.signature, this.terms, firstPlace) = (signature, terms, new int[signature.Count + 1]);
        for (int id = 0; id < signature.Count; id++)
            firstPlace[id + 1] = firstPlace[id] + 1 + signature[new Symbol(id)].Arity;
        parents = [.. Enumerable.Range(0, firstPlace[^1] + signature.TypeSymbols.Count() + 1)];
        foreach (InputClause clause in clauses)
            Join(clause.Literals);

        // A theory may make any two terms of its types equal.
        HashSet<Term> interpreted = signature.HasTheories ? TypesOfTheories() : [];
        for (int id = 2; id < signature.Count && interpreted.Count > 0; id++)
        {
            Term[] places = signature[new Symbol(id)].Type is { } type ? [type.Result, .. type.Parameters] : [];
            foreach ((int place, Term known) in places.Index().Where(each => interpreted.Contains(each.Item)))
                parents[UnionFind.Find(parents, firstPlace[id] + place)] =
                    UnionFind.Find(parents, PlaceOfEquations(known));
        }
        sortOfPlace = new int[parents.Length];
        Array.Fill(sortOfPlace, -1);
    }

    public Term TypeOf(int sort) => types[sort];

    /// <summary>Of a function's value.</summary>
    public int ResultOf(Symbol function) =>
        Number(firstPlace[function.Id], signature[function].Type?.Result ?? Term.None);

    public int ParameterOf(Symbol symbol, int index) =>
        Number(firstPlace[symbol.Id] + 1 + index, signature[symbol].Type?.Parameters[index] ?? Term.None);

    /// <summary>
    /// The sort of each variable. One that stands only in equations has that of its type's equations.
    /// </summary>
    public int[] OfVariables(GeneralClause clause)
    {
        int[] sorts = new int[clause.VariableCount];
        Array.Fill(sorts, -1);
        foreach (Literal literal in clause.Literals)
            Visit(literal.Atom);
        foreach (Literal equation in clause.Literals.Where(terms.IsEquality))
        {
            Term type = terms.EquationType(equation.Atom);
            foreach (Term side in terms.Arguments(equation.Atom)[..2])
            {
                if (side.IsVariable && sorts[side.VariableIndex] < 0)
                    sorts[side.VariableIndex] = Number(PlaceOfEquations(type), type);
            }
        }
        return sorts;

        void Visit(Term term)
        {
            ReadOnlySpan<Term> arguments = terms.IsGround(term) ? [] : terms.Arguments(term);
            for (int i = 0; i < arguments.Length; i++)
            {
                if (!arguments[i].IsVariable)
                    Visit(arguments[i]);
                else if (terms.Head(term) != Symbol.Equality)
                    sorts[arguments[i].VariableIndex] = ParameterOf(terms.Head(term), i);
            }
        }
    }

    private HashSet<Term> TypesOfTheories() =>
    [
        .. signature.Numbers is { } numbers ? [numbers.Int, numbers.Rat, numbers.Real] : (Term[])[],
        .. from symbol in signature.Uninterpreted
           where signature[symbol].Theory != TheorySymbol.None
           from type in signature[symbol].Type!.Parameters.Append(signature[symbol].Type!.Result)
           select type,
    ];

    private int Number(int place, Term type)
    {
        ref int sort = ref sortOfPlace[UnionFind.Find(parents, place)];
        if (sort < 0)
        {
            sort = types.Count;
            types.Add(type);
        }
        return sort;
    }

    private int PlaceOfEquations(Term type)
    {
        equated.TryAdd(type, firstPlace[^1] + equated.Count);
        return equated[type];
    }

    private void Join(Literal[] clause)
    {
        int[] placeOfVariable = new int[terms.VariableBound(clause)];
        Array.Fill(placeOfVariable, -1);
        foreach (Literal literal in clause)
        {
            if (terms.IsEquality(literal))
            {
                Put(terms.Argument(literal.Atom, 0), PlaceOfEquations(terms.EquationType(literal.Atom)));
                Put(terms.Argument(literal.Atom, 1), PlaceOfEquations(terms.EquationType(literal.Atom)));
            }
            else
            {
                PutArguments(literal.Atom);
            }
        }

        void PutArguments(Term term)
        {
            for (int i = 0; i < terms.Arity(term); i++)
                Put(terms.Argument(term, i), firstPlace[terms.Head(term).Id] + 1 + i);
        }

        void Put(Term term, int place)
        {
            if (!term.IsVariable)
                PutArguments(term);
            else if (placeOfVariable[term.VariableIndex] < 0)
                placeOfVariable[term.VariableIndex] = place;
            int own = term.IsVariable ? placeOfVariable[term.VariableIndex] : firstPlace[terms.Head(term).Id];
            parents[UnionFind.Find(parents, own)] = UnionFind.Find(parents, place);
        }
    }
}
