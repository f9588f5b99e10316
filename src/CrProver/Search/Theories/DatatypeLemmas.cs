using System.Runtime.CompilerServices;
using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>
/// Finds the cycles of a trail, and the classes that need a case split, after Barrett, Shikanian and Tinelli. The
/// congruence closure has seen to it that the constructors in one class agree, and that selectors undo them.
/// </summary>
internal sealed class DatatypeLemmas
{
    private readonly GroundSpace space;
    private readonly Dictionary<Term, bool> isInfinite = [];

    // The sorts whose constructors occur in a clause with variables, where a term of them may be matched.
    private readonly HashSet<Term> quantified;

    public DatatypeLemmas(GroundSpace space, IEnumerable<InputClause> clauses)
    {
        this.space = space;
        var collector = new SymbolCollector(space.Signature, space.Terms);
        foreach (InputClause clause in clauses.Where(clause => space.Terms.VariableBound(clause.Literals) > 0))
            collector.Add(clause.Literals);
        quantified =
        [
            .. from symbol in collector.Symbols
               where space.TheoryOf(symbol) == TheorySymbol.Constructor
               select space.Signature[symbol].Type!.Result,
        ];
    }

    public List<Lemma> Lacking(List<Node> nodes, List<Atom> disequations)
    {
        if (space.Signature.Datatypes is not { } datatypes)
            return [];
        List<Node> built = nodes.FindAll(node => space.TheoryOf(node.Head) == TheorySymbol.Constructor);
        List<Lemma> lemmas = Cycles(built);
        HashSet<Node> settled = [.. built.Select(node => node.Root)];
        HashSet<Node> compared = [.. disequations.SelectMany(equation => equation.Nodes).Select(side => side.Root)];
        foreach (Node selection in nodes.Where(node => space.TheoryOf(node.Head) == TheorySymbol.Selector))
            Split(selection.Arguments[0], isSelectedFrom: true);
        foreach (Node node in nodes.Where(node => datatypes.Has(node.Type)))
            Split(node, isSelectedFrom: false);
        return lemmas;

        void Split(Node node, bool isSelectedFrom)
        {
            if (settled.Add(node.Root) && UrgencyOf(node.Type, isSelectedFrom, compared.Contains(node.Root)) is { } due)
            {
                int generation = node.Generation + InstanceSettings.Step;
                lemmas.Add(new Lemma(due, generation, () => space.Laws.Cases(node.Type), node.Term));
            }
        }
    }

    /// <summary>
    /// Null if a class with no constructor can take a value that no other has. A record's only case is seldom of use,
    /// unless it shows two records equal.
    /// </summary>
    private Urgency? UrgencyOf(Term sort, bool isSelectedFrom, bool isCompared) =>
        !isSelectedFrom && IsInfinite(sort) ? (quantified.Contains(sort) ? Urgency.Speculative : null)
        : isCompared || space.Signature.Datatypes!.ConstructorsOf(sort).Length > 1 ? Urgency.Now
        : Urgency.Eventually;

    /// <summary>In every model. A declared sort may have a single element.</summary>
    private bool IsInfinite(Term type)
    {
        // A type that is met again while it is being looked into is recursive.
        if (!isInfinite.TryAdd(type, true))
            return isInfinite[type];
        Signature signature = space.Signature;
        return isInfinite[type] = signature.Arrays?.Of(type) is { } array
            ? IsInfinite(array.Element) || (array.Element == signature.Types!.Boolean && IsInfinite(array.Index))
            : space.IsNumeric(type) || (signature.Datatypes?.ConstructorsOf(type) ?? [])
                .Any(constructor => signature[constructor].Type!.Parameters.Any(IsInfinite));
    }

    /// <summary>A depth-first search, from each class to the arguments of its constructor.</summary>
    private List<Lemma> Cycles(List<Node> built)
    {
        List<Lemma> lemmas = [];
        List<Node> path = [];

        // For each class that it has met: the length of the path below it, or -1 once it is left.
        Dictionary<Node, int> depths = [];
        built.ForEach(Visit);
        return lemmas;

        void Visit(Node term)
        {
            if (term.Root.Constant is not { Arguments.Length: > 0 } constructor)
                return;
            RuntimeHelpers.EnsureSufficientExecutionStack();
            space.Budget.Charge(4);
            if (depths.TryAdd(term.Root, path.Count))
            {
                path.Add(term);
                Array.ForEach(constructor.Arguments, Visit);
                path.RemoveAt(path.Count - 1);
                depths[term.Root] = -1;
            }
            else if (depths[term.Root] >= 0)
            {
                Node[] cycle = [term, .. path[(depths[term.Root] + 1)..]];
                InputClause law = space.Laws.Acyclicity(cycle.Select(each => (each.Term, each.Root.Constant!.Term)));
                lemmas.Add(new Lemma(Urgency.Now, Node.Auxiliary, () => law));
            }
        }
    }
}
