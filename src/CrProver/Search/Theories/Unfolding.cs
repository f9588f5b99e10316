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

    public bool Concerns(Node node) => space.TheoryOf(node.Head) != TheorySymbol.None || IsBooleanTerm(node);

    /// <summary>Each has the generation of the term whose value it gives.</summary>
    public List<(InputClause Law, int Generation)> Of(Node node) => IsBooleanTerm(node)
        ? [.. OfSymbol(node), (TwoValues(node.Term), node.Generation)]
        : OfSymbol(node);

    /// <summary>Until it is true or false, it would count as a third value, and as one more index to read at.</summary>
    private bool IsBooleanTerm(Node node) =>
        node.Type == space.Signature.Types!.Boolean && space.Signature[node.Head].Kind == SymbolKind.Function;

    private List<(InputClause Law, int Generation)> OfSymbol(Node node)
    {
        StructureLaws laws = space.Laws;
        switch (space.TheoryOf(node.Head))
        {
            case TheorySymbol.Constructor:
                UsesOf(node.Head).Terms.Add(node);
                return UsesOf(node.Head).Selectors.ConvertAll(selector => Selection(selector, node));
            case TheorySymbol.Selector:
                (List<Node> built, List<Symbol> selectors) =
                    UsesOf(space.Signature.Datatypes!.FieldOf(node.Head).Constructor);
                if (selectors.Contains(node.Head))
                    return [];
                selectors.Add(node.Head);
                return built.ConvertAll(term => Selection(node.Head, term));
            case TheorySymbol.Store:
                return [(laws.ReadOfWritten(node.Term), node.Generation)];
            case TheorySymbol.Select when space.TheoryOf(node.Arguments[0].Head) == TheorySymbol.Store:
                return [(laws.ReadOverWrite(node.Arguments[0].Term, node.Arguments[1].Term), node.Generation)];
            default:
                return [];
        }
    }

    private InputClause TwoValues(Term term) => BuiltInAxioms.TwoValues(term, space.Signature.Types!, space.Terms);

    private (InputClause, int) Selection(Symbol selector, Node built) =>
        (space.Laws.Selection(selector, built.Term), built.Generation);

    private (List<Node> Terms, List<Symbol> Selectors) UsesOf(Symbol constructor) =>
        uses.TryGetValue(constructor, out var known) ? known : uses[constructor] = ([], []);
}
