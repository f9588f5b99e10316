using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>
/// The laws that come with a new term, since they are cheap and matching wants to see their results. A constructor
/// meets only the selectors that the trail has somewhere, so a record's unused fields cost nothing.
/// </summary>
internal sealed class Unfolding(GroundSpace space)
{
    // By constructor: its terms, and its selectors that are in use.
    private readonly Dictionary<Symbol, (List<Node> Terms, List<Symbol> Selectors)> uses = [];

    /// <summary>Those that selectors have bring no term that a model or a match could need.</summary>
    public List<(InputClause Law, bool IsRelevant)> Of(Node node)
    {
        StructureLaws laws = space.Laws;
        switch (space.TheoryOf(node.Head))
        {
            case TheorySymbol.Constructor:
                UsesOf(node.Head).Terms.Add(node);
                return UsesOf(node.Head).Selectors.ConvertAll(selector => (laws.Selection(selector, node.Term), false));
            case TheorySymbol.Selector:
                (List<Node> built, List<Symbol> selectors) =
                    UsesOf(space.Signature.Datatypes!.FieldOf(node.Head).Constructor);
                if (selectors.Contains(node.Head))
                    return [];
                selectors.Add(node.Head);
                return built.ConvertAll(term => (laws.Selection(node.Head, term.Term), false));
            case TheorySymbol.Store:
                return [(laws.ReadOfWritten(node.Term), true)];
            case TheorySymbol.Select when space.TheoryOf(node.Arguments[0].Head) == TheorySymbol.Store:
                return [(laws.ReadOverWrite(node.Arguments[0].Term, node.Arguments[1].Term), true)];
            default:
                return [];
        }
    }

    private (List<Node> Terms, List<Symbol> Selectors) UsesOf(Symbol constructor) =>
        uses.TryGetValue(constructor, out var known) ? known : uses[constructor] = ([], []);
}
