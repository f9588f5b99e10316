using System.Numerics;
using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>
/// Chooses the terms of a schema to match against the trail, which Detlefs, Nelson and Saxe call triggers. A positive
/// equation is one too, and matches the trail's false equations. So is a product of two variables.
/// </summary>
internal sealed class Triggers(GroundSpace space, InstanceSettings settings, Schema schema)
{
    private const int MostPieces = 10, MostJoins = 5, MostPartial = 3, LoneJoinCost = 2;

    /// <summary>Where the user has given a pattern, other triggers come later, but still come.</summary>
    private const int UnsuggestedCost = 15;

    private readonly TermBank terms = space.Terms;

    private Piece[] Applications => field ??=
    [
        .. from term in schema.Literals.SelectMany(literal => terms.Subterms(literal.Atom)).Distinct()
           where !term.IsVariable && !terms.IsGround(term) && terms.Head(term) != Symbol.Equality
               && !space.OperationOf(term).IsComparison() && !space.IsPolynomial(term) && !space.Typing.IsType(term)
           select new Piece(term, Reached(term)),
    ];

    /// <summary>Ways to bind all of the schema's variables, each with what its instances cost more.</summary>
    public IEnumerable<(Term[] Triggers, int Cost)> Choose()
    {
        List<Piece> all = Pieces(), plain = all.FindAll(piece => !HasSkolem(piece.Term));
        space.Budget.Charge(100 + (60 * all.Count));

        // A Skolem term first appears in an instance of its own formula, so the search cannot wait for one.
        List<(Term[] Triggers, int Cost)> ways = [.. Covers(plain, otherwise: 0)];
        if (plain.Count < all.Count)
            ways.AddRange(Covers(all, otherwise: settings.JoinCost).Where(way => way.Triggers.Any(HasSkolem)));
        foreach (Piece piece in plain.OrderByDescending(piece => BitOperations.PopCount(piece.Variables))
            .Take(MostPartial))
            ways.Add(([piece.Term], EnumerationCost(piece.Variables)));
        ways.Add(([], EnumerationCost(0)));
        if (Patterns(Union(plain)) is [_, ..] suggested)
            ways = [.. suggested, .. ways.Select(way => (way.Triggers, way.Cost + UnsuggestedCost))];
        return ways.DistinctBy(way => string.Join(' ', way.Triggers.Select(trigger => trigger.Handle).Order()));
    }

    /// <summary>The variables that matching the term binds. It does not look into a polynomial.</summary>
    public ulong Reached(Term term)
    {
        if (term.IsVariable)
            return 1UL << term.VariableIndex;
        ulong reached = 0;
        foreach (Term argument in terms.IsGround(term) || space.IsPolynomial(term) ? [] : terms.Arguments(term))
            reached |= Reached(argument);
        return reached;
    }

    private static ulong Union(IEnumerable<Piece> pieces) =>
        pieces.Aggregate(0UL, (all, piece) => all | piece.Variables);

    private int EnumerationCost(ulong matched) =>
        settings.EnumerationCost * Enumerable.Range(0, schema.Types.Length).Count(i => (matched >> i & 1) == 0
            && schema.Literals.Any(literal => terms.Contains(literal.Atom, Term.Variable(i))));

    private bool HasSkolem(Term term) => terms.Subterms(term).Any(part => !part.IsVariable && !terms.IsGround(part)
        && space.Signature[terms.Head(part)] is { IsIntroduced: true, Kind: SymbolKind.Function });

    /// <summary>
    /// The user's patterns that bind those variables. Each stands for the schema's largest terms with its symbols.
    /// </summary>
    private List<(Term[] Triggers, int Cost)> Patterns(ulong variables) =>
    [
        .. from heads in schema.Source.Source.Patterns
           let pieces = heads.Distinct().SelectMany(head => Applications
               .Where(piece => space.Signature[terms.Head(piece.Term)].Name == head && !HasSkolem(piece.Term))
               .OrderByDescending(piece => BitOperations.PopCount(piece.Variables))
               .ThenByDescending(piece => terms.Size(piece.Term))
               .Take(heads.Count(other => other == head))).ToArray()
           where pieces.Length == heads.Length && Union(pieces) == variables
           select (Array.ConvertAll(pieces, piece => piece.Term), EnumerationCost(variables)),
    ];

    /// <summary>The terms that could be matched, less those with a subterm that reaches the same variables.</summary>
    private List<Piece> Pieces()
    {
        IEnumerable<Piece> products =
            from term in schema.Literals.SelectMany(literal => terms.Subterms(literal.Atom)).Distinct()
            where !term.IsVariable && space.OperationOf(term) == Operation.Product
                && terms.Sides(term) is ({ IsVariable: true }, { IsVariable: true })
            select new Piece(term, Reached(terms.Argument(term, 0)) | Reached(terms.Argument(term, 1)));
        ulong reached = Union(Applications);
        IEnumerable<Piece> equations =
            from literal in schema.Literals
            where literal.IsPositive && terms.IsEquality(literal)
                && (terms.Argument(literal.Atom, 0).IsVariable || terms.Argument(literal.Atom, 1).IsVariable)
            select new Piece(literal.Atom, Reached(literal.Atom));
        IEnumerable<Piece> all =
            Applications.Concat(equations).Concat(products.Where(piece => (piece.Variables & ~reached) != 0));
        return [.. all.Where(piece => piece.Variables != 0 && !Applications.Any(
            part => part != piece && part.Variables == piece.Variables && terms.Contains(piece.Term, part.Term)
                && HasSkolem(part.Term) == HasSkolem(piece.Term)))];
    }

    /// <param name="otherwise">What a join costs at least.</param>
    private IEnumerable<(Term[] Triggers, int Cost)> Covers(List<Piece> pieces, int otherwise)
    {
        ulong goal = Union(pieces);
        int unbound = EnumerationCost(goal);
        ILookup<bool, Piece> isWhole = pieces.ToLookup(piece => piece.Variables == goal);
        bool hasSingle = isWhole[true].Any(piece => terms.Head(piece.Term) != Symbol.Equality);
        int join = Math.Max(otherwise, hasSingle ? settings.JoinCost : LoneJoinCost);
        List<Piece> parts = [.. isWhole[false].OrderByDescending(piece => BitOperations.PopCount(piece.Variables))
            .ThenByDescending(piece => terms.Size(piece.Term)).Take(MostPieces)];
        space.Budget.Charge(30L * parts.Count * parts.Count);
        IEnumerable<List<Piece>> joins =
            from first in parts.Index()
            from second in parts.Skip(first.Index + 1)
            where (second.Variables & ~first.Item.Variables) != 0
            select Completed([first.Item, second], isWhole[false], goal) into cover
            where Union(cover) == goal
            orderby cover.Count + Gaps(cover)
            select cover;
        return
        [
            .. isWhole[true].Select(piece => (new[] { piece.Term }, unbound)),
            .. joins.DistinctBy(cover => cover.Sum(piece => (long)piece.Term.Handle * piece.Term.Handle))
                .Take(MostJoins)
                .Select(cover =>
                    (cover.Select(piece => piece.Term).ToArray(), unbound + join + (LoneJoinCost * Gaps(cover)))),
        ];
    }

    /// <summary>How many of the pieces share no variable with those before them, and so multiply the matches.</summary>
    private static int Gaps(List<Piece> cover) =>
        Enumerable.Range(1, cover.Count - 1).Count(i => (cover[i].Variables & Union(cover.Take(i))) == 0);

    private static List<Piece> Completed(List<Piece> cover, IEnumerable<Piece> parts, ulong goal)
    {
        for (ulong reached = Union(cover); reached != goal; reached = Union(cover))
        {
            Piece best = parts.MaxBy(piece => (piece.Variables & ~reached) == 0 ? 0
                : (2 * BitOperations.PopCount(piece.Variables & ~reached))
                    + ((piece.Variables & reached) != 0 ? 3 : 0))!;
            if ((best.Variables & ~reached) == 0)
                break;
            cover.Add(best);
        }
        return cover;
    }

    private sealed record Piece(Term Term, ulong Variables);
}
