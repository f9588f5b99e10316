using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>
/// Proves a clause of the congruence closure by the paper's rules: it decides the duals of the literals, paramodulates
/// along the proof forest until there is a conflict, and learns.
/// </summary>
internal sealed class CongruenceProof(GroundSpace space, Literal[] clause)
{
    private readonly TermBank terms = space.Terms;
    private readonly Congruence congruence = new(Budget.Unlimited());
    private readonly ClauseStep[] decisions = Array.ConvertAll(clause, literal => ClauseStep.Decide(literal.Dual));
    private readonly Dictionary<Term, Node> nodes = [];

    // The equation of the edge that leaves a node.
    private readonly Dictionary<Node, ClauseStep> congruences = [];

    public ClauseStep Prove()
    {
        Node[][] arguments = Array.ConvertAll(clause, literal => ArgumentsOf(literal.Atom));
        for (int i = 0; i < clause.Length; i++)
        {
            if (terms.IsEquality(clause[i]) && !clause[i].IsPositive)
                congruence.Merge(arguments[i][0], arguments[i][1], new GroundLiteral(i, positive: true));
        }
        return new ClauseStep(Rule.ClauseLearning, clause, new Premise(Conflict(arguments), []));
    }

    private static ClauseStep Infer(Rule rule, Literal[] literals, params Premise[] premises) =>
        new(rule, literals, premises) { Open = [.. premises.SelectMany(premise => premise.Step.Open).Distinct()] };

    private ClauseStep Conflict(Node[][] arguments)
    {
        if (congruence.Clash is var (one, other))
        {
            Literal differ = new(terms.Equation(one.Term, other.Term, space.Typing.TypeOf(one.Term)), positive: false);
            Rule rule = space.TheoryOf(one.Head) == TheorySymbol.Constructor ? Rule.Datatype : Rule.Tautology;
            return Refute(new ClauseStep(rule, [differ]), one, other);
        }
        foreach (int i in Enumerable.Range(0, clause.Length).Where(i => clause[i].IsPositive))
        {
            if (terms.IsEquality(clause[i]) && arguments[i][0].Root == arguments[i][1].Root)
                return Refute(decisions[i], arguments[i][0], arguments[i][1]);
            for (int j = 0; !terms.IsEquality(clause[i]) && j < clause.Length; j++)
            {
                if (clause[j].IsPositive || terms.Head(clause[j].Atom) != terms.Head(clause[i].Atom)
                    || arguments[i].Zip(arguments[j]).Any(pair => pair.First.Root != pair.Second.Root))
                {
                    continue;
                }
                ClauseStep dual = Rewrite(decisions[j], [], arguments[j], arguments[i]);
                return Infer(Rule.Conflict, [], new Premise(dual, []), new Premise(decisions[i], []));
            }
        }
        throw new InvalidOperationException("a clause of the congruence closure does not follow");
    }

    private ClauseStep Refute(ClauseStep disequation, Node left, Node right) =>
        Infer(Rule.EqualityResolution, [], new Premise(Rewrite(disequation, [], [left], [right]), []));

    /// <summary>
    /// Turns the first arguments at a place of a unit into terms of the same classes. It is all one step, since each
    /// step repeats its open decisions.
    /// </summary>
    private ClauseStep Rewrite(ClauseStep unit, int[] place, Node[] from, Node[] to)
    {
        (Literal result, List<Premise> premises) = (unit.Literals[0], [new Premise(unit, [])]);
        for (int i = 0; i < from.Length; i++)
        {
            (List<Node> way, int[] path) = (congruence.Way(from[i], to[i]), [.. place, i]);
            foreach ((Node near, Node far) in way.Zip(way.Skip(1)))
            {
                ClauseStep equation = EquationOf(near.Target == far ? near : far);
                bool isBackwards = terms.Argument(equation.Literals[0].Atom, 0) != near.Term;
                premises.Add(new Premise(equation, [], new Rewrite(Equation: 0, isBackwards, Target: 0, path)));
            }
            result = result.With(terms.ReplaceAt(result.Atom, path, to[i].Term));
        }
        return premises.Count == 1 ? unit
            : Infer(premises.Count == 2 ? Rule.Paramodulation : Rule.Rewriting, [result], [.. premises]);
    }

    private ClauseStep EquationOf(Node edge)
    {
        if (edge.Reason is { } reason)
            return decisions[reason.Atom];
        if (congruences.TryGetValue(edge, out ClauseStep? known))
            return known;
        Literal same = new(terms.Equation(edge.Term, edge.Term, space.Typing.TypeOf(edge.Term)), positive: true);
        return congruences[edge] =
            Rewrite(new ClauseStep(Rule.Tautology, [same]), [1], edge.Arguments, edge.Target!.Arguments);
    }

    private Node[] ArgumentsOf(Term term) => Array.ConvertAll(terms.Arguments(term).ToArray(), NodeOf);

    private Node NodeOf(Term term)
    {
        if (nodes.TryGetValue(term, out Node? node))
            return node;
        Node[] arguments = space.IsPolynomial(term) ? [] : ArgumentsOf(term);
        nodes[term] = node = new Node(nodes.Count, term, terms.Head(term), arguments);
        node.Constant = TheoryTrail.IsConstant(space, term) ? node : null;
        congruence.Add(node);
        return node;
    }
}
