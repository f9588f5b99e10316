using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;
using CrProver.Search.Clauses;
using CrProver.Search.Instantiation;
using CrProver.Search.Theories;

namespace CrProver.Search.Quantifiers;

/// <summary>The budget has ended in the middle of a step.</summary>
internal sealed class OutOfWorkException : Exception;

/// <summary>A lemma, and the atom of its block at which it is used.</summary>
internal readonly record struct Use(Lemma Lemma, Term Atom);

/// <summary>
/// Searches a ground trail under assumptions. It unfolds each definition where its symbol turns up, and gives a Skolem
/// witness to each claim that becomes true. Of a claim that is false it knows only the lemmas that it is given.
/// </summary>
internal sealed class GroundSolver
{
    private readonly Vocabulary vocabulary;
    private readonly TermBank terms;
    private readonly GroundSpace space;
    private readonly TheoryTrail trail;
    private readonly Integers integers;
    private readonly Relevance relevance;
    private readonly Candidate candidate;
    private readonly List<GroundLiteral> assumptions = [], worthDeciding = [];
    private readonly Dictionary<GroundLiteral, Literal> assumed = [];
    private readonly List<(Block Block, GroundLiteral Claim)> unwitnessed = [];
    private readonly Dictionary<Term, List<Literal[]>> bySubject = [];
    private readonly Dictionary<GroundLiteral[], Use> uses = [];

    public GroundSolver(Game game)
    {
        (vocabulary, terms) = (game.Vocabulary, game.Vocabulary.Terms);
        var ground = new GroundEngine(game.Statistics, keepLog: true, seed: 0);
        space = new GroundSpace(vocabulary.Signature, terms, ground, game.Budget);
        trail = new TheoryTrail(space);
        integers = new Integers(space, trail);
        relevance = new Relevance(space, trail, MatchedTerms.All);
        candidate = new Candidate(space, trail, relevance);
        game.Budget.Charge(500 + (vocabulary.Signature.Count / 4));
    }

    /// <summary>
    /// Whether it gives values to the inputs of each block that it meets, which are then not assumed.
    /// </summary>
    public bool ChoosesInputs { get; init; }

    /// <summary>The instances of the clauses that define functions.</summary>
    public IEnumerable<Literal[]> FunctionDefinitions => bySubject
        .Where(entry => vocabulary.Signature[terms.Head(entry.Key)].Kind == SymbolKind.Function)
        .SelectMany(entry => entry.Value);

    public long Bytes => space.Ground.Bytes + (450L * trail.Atoms.Count);

    /// <summary>After a failure: the assumptions that it needs.</summary>
    public IEnumerable<Literal> Core => Failure.Literals.Select(literal => assumed[literal.Dual]);

    /// <summary>After a failure: the lemmas that it needs.</summary>
    public IEnumerable<Use> Needed =>
        Dag.ParentsFirst(Failure, each => each.Antecedents).Select(each => uses.GetValueOrDefault(each.Literals))
            .Where(use => use.Lemma is not null);

    private GroundDerivation Failure => space.Ground.Refutation ?? space.Ground.DeriveFailure();

    /// <summary>They hold until the solver is next changed.</summary>
    public Valuation Values() => new(vocabulary, ValueOf, space.Budget);

    public GroundValues ToValues() => candidate.ToValues();

    public bool IsTrue(Literal literal) => space.Ground.IsTrue(trail.LiteralOf(literal, 0));

    /// <summary>
    /// The instances that say what a defined term or atom means. Those of a block are its lemmas too.
    /// </summary>
    public List<Literal[]> ClausesOf(Term subject) => bySubject.GetValueOrDefault(subject, []);

    public void Assume(Literal literal)
    {
        space.Ground.Retreat(trail);
        assumptions.Add(trail.LiteralOf(literal, 0));
        assumed[assumptions[^1]] = literal;
    }

    /// <summary>Has the search decide the atom before it branches on integers.</summary>
    public void Suggest(Constraint constraint)
    {
        if (!constraint.Polynomial.IsConstant)
            worthDeciding.Add(trail.LiteralOf(Write(constraint), 0));
    }

    public Literal Write(Constraint constraint) => space.Write(constraint);

    /// <param name="subject">An application of a symbol that the clause has on all its variables.</param>
    public void Add(InputClause clause, Term subject = default) =>
        Add(clause.Literals, subject.IsNone ? [] : vocabulary.Bindings(clause, subject), clause.Derive, subject);

    public void Add(Use use)
    {
        int place = trail.Instances.Count;
        Add(use.Lemma.Clause, [.. terms.Arguments(use.Atom)], use.Lemma.Derive, use.Atom);
        if (trail.Instances.Count > place)
            uses[trail.Instances[place]] = use;
    }

    /// <summary>Whether the clauses and the assumptions can all be true.</summary>
    public bool Solve()
    {
        do
        {
            Unfold();
            GroundOutcome outcome = space.Ground.Solve(space.Budget, trail, CollectionsMarshal.AsSpan(assumptions));
            if (outcome != GroundOutcome.Satisfied)
                return outcome == GroundOutcome.Interrupted ? throw new OutOfWorkException() : false;
        }
        while (TryWitness() || TryDecide() || TryObject());
        return space.Budget.IsExhausted ? throw new OutOfWorkException() : true;
    }

    /// <summary>After a failure: the step that concludes the duals of <see cref="Core"/>.</summary>
    /// <param name="lift">What becomes of each ground term.</param>
    public ClauseStep Explain(DerivationCache cache, Func<Term, Term> lift)
    {
        return GroundSteps.Of(Failure, literal => Lift(trail.Meaning(literal)), given => Lifted(
            ((TheoryClause)given).Explain(space, cache, Array.ConvertAll(given.Literals, trail.Meaning)),
            given is InstanceClause));

        static IEnumerable<ClauseStep> Parents(ClauseStep step) => step.Premises.Select(premise => premise.Step);

        Literal Lift(Literal literal) => literal.With(lift(literal.Atom));

        // The premise of an instance is general already.
        ClauseStep Lifted(ClauseStep root, bool isInstance)
        {
            if (isInstance && root.Rule != Rule.Instantiation)
                return root;
            Dictionary<ClauseStep, ClauseStep> lifted = [];
            foreach (ClauseStep step in isInstance ? [root] : Dag.ParentsFirst(root, Parents))
            {
                Premise[] premises = Array.ConvertAll(step.Premises, premise => premise with
                {
                    Step = lifted.GetValueOrDefault(premise.Step, premise.Step),
                    Bindings = Array.ConvertAll(premise.Bindings, lift.Invoke),
                });
                lifted[step] = new(step.Rule, Array.ConvertAll(step.Literals, Lift), premises)
                {
                    Certificate = step.Certificate,
                };
                lifted[step].Open =
                    Array.ConvertAll(step.Open, open => new OpenDecision(lifted[open.Decision], Lift(open.Instance)));
            }
            return lifted[root];
        }
    }

    private void Add(Literal[] clause, Term[] bindings, Func<DerivationCache, ClauseStep> derive, Term subject)
    {
        space.Ground.Retreat(trail);
        trail.Instantiate(clause, bindings, derive, generation: 0);
        if (!subject.IsNone)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(bySubject, subject, out _) ??= [])
                .Add(Array.ConvertAll(clause, literal => terms.Instantiate(literal, bindings)));
        }
    }

    private Rational ValueOf(Term term) => vocabulary.Signature[terms.Head(term)].Kind == SymbolKind.Predicate
        ? IsTrue(new Literal(term, positive: true)) ? 1 : 0
        : trail.NodeOf(term) is { Sum: null } node ? node.Root.Constant!.Term.Handle
        : trail.NodeOf(term).Value().At(trail.Arithmetic.Delta);

    /// <summary>Takes in the terms that have come since the last call. All count as relevant.</summary>
    private void Unfold()
    {
        while (relevance.Standing.Count < trail.Nodes.Count)
        {
            if (space.Budget.IsExhausted)
                throw new OutOfWorkException();
            Node node = trail.Nodes[relevance.Standing.Count];
            relevance.Standing.Add(node);
            if (space.TheoryOf(node.Head) != TheorySymbol.None)
                throw new BeyondProjectionException();
            trail.DefineOperations();
            if (vocabulary.BlockOf(node.Term) is { } block)
                Meet(block, node.Term);
            else if (vocabulary.Form.Meanings.TryGetValue(node.Head, out List<InputClause>? meaning))
                meaning.ForEach(clause => Add(clause, node.Term));
            if (node.Literal is null && node.Constant != node
                && vocabulary.Form.Domains.TryGetValue(node.Type, out InputClause? domain))
            {
                Add(domain.Literals, [node.Term], domain.Derive, Term.None);
            }
        }
    }

    private void Meet(Block block, Term atom)
    {
        unwitnessed.Add((block, trail.LiteralOf(block.Claim.With(atom), 0)));
        foreach (Term input in ChoosesInputs && block.Inputs is not null ? block.InputsAt(atom) : [])
        {
            if (vocabulary.Signature[terms.Head(input)].Kind == SymbolKind.Predicate)
                worthDeciding.Add(trail.LiteralOf(new Literal(input, positive: false), 0));
            else
                trail.Introduce(input, 0);
        }
    }

    private bool TryWitness()
    {
        List<(Block Block, GroundLiteral Claim)> claimed = unwitnessed.FindAll(one => space.Ground.IsTrue(one.Claim));
        unwitnessed.RemoveAll(one => space.Ground.IsTrue(one.Claim));
        space.Budget.Charge(unwitnessed.Count);
        foreach ((Block block, GroundLiteral claim) in claimed)
            Add(block.BySkolem, trail.Meaning(claim).Atom);
        return claimed.Count > 0;
    }

    private bool TryDecide()
    {
        int open = worthDeciding.FindIndex(one => !space.Ground.IsTrue(one) && !space.Ground.IsTrue(one.Dual));
        space.Budget.Charge(worthDeciding.Count / 2);
        if (open >= 0)
            space.Ground.Decide(worthDeciding[open]);
        return open >= 0;
    }

    /// <summary>Adds a decision or a clause that the trail's values do not satisfy.</summary>
    private bool TryObject()
    {
        trail.Arithmetic.Settle();
        if (integers.TryBranch())
            return true;
        relevance.Read();
        candidate.Read();
        return candidate.TrySeparate();
    }
}
