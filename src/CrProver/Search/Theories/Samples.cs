using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>Ground terms for ever more values of a type. A declared sort has the terms of the trail.</summary>
internal sealed class Samples(GroundSpace space)
{
    /// <summary>Indexes that are arrays themselves are exponentially many.</summary>
    private const int MostStores = 32;

    private readonly TermBank terms = space.Terms;
    private readonly Dictionary<Term, Term> inhabitants = [];

    /// <summary>Small ones first, with repeats. They have so many values, or all that the type has.</summary>
    public IEnumerable<Term> Of(Term type, int count, List<Node> nodes)
    {
        // Each round through a recursive datatype gives a new value, and meets no other type twice.
        int types = space.Signature.TypeSymbols.Count();
        return Enumerable.Range(0, (count + 1) * types).SelectMany(depth => UpTo(type, depth, nodes))
            .TakeWhile(_ => !space.Budget.IsExhausted);
    }

    private IEnumerable<Term> UpTo(Term type, int depth, List<Node> nodes)
    {
        space.Budget.Charge(20);
        Signature signature = space.Signature;
        if (space.IsNumeric(type))
            return Enumerable.Range(0, depth + 1).Select(value => space.Forms.Number(value, type));
        if (type == signature.Types!.Boolean)
            return [signature.Types.False, signature.Types.True];
        if (signature.Arrays?.Of(type) is { } array)
        {
            return UpTo(array.Index, depth, nodes).Take(MostStores).Aggregate(
                Built(array.Const, [UpTo(array.Element, depth, nodes)]),
                (before, index) => Built(array.Store, [before, [index], UpTo(array.Element, depth, nodes)]));
        }
        if (signature.Datatypes?.Has(type) == true)
        {
            return signature.Datatypes.ConstructorsOf(type).TakeWhile(_ => depth > 0).SelectMany(head =>
                Built(head, [.. signature[head].Type!.Parameters.Select(field => UpTo(field, depth - 1, nodes))]));
        }
        space.Budget.Charge(nodes.Count);
        return nodes.FindAll(node => node.Type == type) is [_, ..] present
            ? present.DistinctBy(node => node.Root).Select(node => node.Term)
            : [Inhabitant(type)];
    }

    private IEnumerable<Term> Built(Symbol head, IEnumerable<Term>[] choices) => choices
        .Aggregate(
            (IEnumerable<Term[]>)[[]], (all, next) => all.SelectMany(_ => next, (some, one) => (Term[])[.. some, one]))
        .Select(arguments =>
        {
            space.Budget.Charge(10);
            return terms.Make(head, arguments);
        });

    private Term Inhabitant(Term sort) => inhabitants.TryGetValue(sort, out Term known)
        ? known
        : inhabitants[sort] = terms.Make(space.Signature.AddFresh("sE", 0, SymbolKind.Function, new([], sort)));
}
