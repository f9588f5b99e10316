using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>What a table has where the trail is silent.</summary>
internal enum Filling
{
    /// <summary>0, false, or the first value of another type.</summary>
    Plain,

    /// <summary>The value of the first row, so that a symbol is constant if the trail allows.</summary>
    Repeated,

    /// <summary>
    /// The value of the last row, or else the type's second. A predicate has the sign that satisfies more clauses.
    /// </summary>
    Contrary,

    /// <summary>The value of the nearest row below: see <see cref="Pieces"/>.</summary>
    Stepwise,

    /// <summary>The same, but a function follows an argument that has the type of its value.</summary>
    Sloped,
}

/// <summary>Reads the values of a trail as rows of tables.</summary>
internal sealed class TrailTables
{
    private readonly ValueSpace values;
    private readonly ClauseForm form;
    private readonly Dictionary<Term, OrderedDictionary<Term[], Term>> rows = [];

    public TrailTables(TrailValues trail, ClauseForm form)
    {
        (values, this.form) = (trail.Space, form);
        (Signature signature, TermBank terms) = (values.Signature, values.Terms);
        foreach (Term term in trail.Terms)
        {
            Symbol head = terms.Head(term);
            Term ValueAt(int place) => trail.ValueOf(terms.Argument(term, place));
            if (Vocabulary.IsOpen(head, signature))
            {
                Enter(values.KeyOf(term), Array.ConvertAll(values.FieldsOf(term), trail.ValueOf));
            }
            else if (signature[head].Operation.Divides() && signature[terms.Head(ValueAt(1))].Value.IsZero)
            {
                Enter(values.KeyOf(term), [ValueAt(0)]);
            }
            else if (signature[head].Theory == TheorySymbol.Selector)
            {
                Enter(values.KeyOf(head, [ValueAt(0)]), values.FieldsOf(ValueAt(0)));
            }

            void Enter(Term key, Term[] arguments) => RowsOf(key).TryAdd(arguments, trail.ValueOf(term));
        }
    }

    /// <summary>For each predicate, by how many its positive literals with variables outnumber the negative.</summary>
    private Dictionary<Symbol, int> Leanings => field ??= form.Clauses.SelectMany(clause => clause.Literals)
        .Where(literal => !values.Terms.IsGround(literal.Atom))
        .AggregateBy(literal => values.Terms.Head(literal.Atom), 0, (sum, one) => sum + (one.IsPositive ? 1 : -1))
        .ToDictionary();

    public OrderedDictionary<Term[], Term> RowsOf(Term key) =>
        CollectionsMarshal.GetValueRefOrAddDefault(rows, key, out _) ??= new(SymbolDefinition.SameArguments);

    public SymbolDefinition TableOf(Term key, Filling filling)
    {
        OrderedDictionary<Term[], Term> own = RowsOf(key);
        bool isPredicate = values.Signature[values.Terms.Head(key)].Kind == SymbolKind.Predicate;
        Term type = new Typing(values.Signature, values.Terms).TypeOf(key);
        if (filling >= Filling.Stepwise && !values.Terms.IsGround(key) && InPieces(key, type, filling) is { } pieces)
            return pieces;
        Term otherwise = (values.Terms.IsGround(key) ? Filling.Repeated : filling, own.Count) switch
        {
            (Filling.Repeated, > 0) => own.GetAt(0).Value,
            ( >= Filling.Contrary, _) when isPredicate =>
                Leanings.GetValueOrDefault(values.Terms.Head(key)) > 0 ? Term.Truth : Term.None,
            (Filling.Contrary, > 0) => own.GetAt(own.Count - 1).Value,
            ( >= Filling.Contrary, _) when values.Size(type) > 1 => values.Nth(type, 1),
            _ => values.FirstFor(key),
        };

        return values.Define(key, Body.Of(otherwise)) with
        {
            Rows = new(own.Where(row => row.Value != otherwise), SymbolDefinition.SameArguments),
        };
    }

    /// <summary>Null if there is neither a row nor an argument to follow.</summary>
    private SymbolDefinition? InPieces(Term key, Term type, Filling filling)
    {
        OrderedDictionary<Term[], Term> own = RowsOf(key);
        SymbolDefinition table = values.Define(key, Body.Of(Term.None));
        int followed = filling == Filling.Sloped && type != values.Signature.Types!.Boolean
            ? Array.LastIndexOf(table.Types, type)
            : -1;
        if (followed >= 0 && (own.Count == 0 || !values.IsNumeric(type)))
        {
            return table with
            {
                Otherwise = new Body.OfTerm(table.Parameters[followed]),
                Rows = new(own.Where(row => row.Value != row.Key[followed]), SymbolDefinition.SameArguments),
            };
        }
        return own.Count == 0 ? null : table with { Otherwise = new Pieces(values, table, followed).Of(own) };
    }
}
