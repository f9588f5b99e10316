using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// Decides the quantifiers of linear arithmetic by conflicts, after Bjørner and Janota's <i>Playing with quantified
/// satisfaction</i> and Monniaux's lazy elimination. A ground solver plays for a block's claim, and leaves each claim
/// that it needs to be false to the solver of that block. Whoever wins, the block learns a lemma.
/// </summary>
internal sealed class Game(Vocabulary vocabulary, Budget budget, Statistics statistics)
{
    public Vocabulary Vocabulary { get; } = vocabulary;

    public Budget Budget { get; } = budget;

    public Statistics Statistics { get; } = statistics;

    public ITracer? Tracer { get; init; }

    /// <summary>Of the lemmas, roughly.</summary>
    public long Bytes { get; private set; }

    /// <summary>
    /// Decides the claims that an implicant denies. If all are false, it cites the lemmas that show it. If not, the
    /// solver gets those that its model breaks.
    /// </summary>
    /// <param name="undecided">At the root: gets the atoms of the blocks that cannot be decided.</param>
    public bool Confirms(GroundSolver solver, Implicant implicant, List<Term>? undecided = null)
    {
        List<Use> broken = [];
        while (implicant.Denied.TryDequeue(out Term atom))
        {
            if (Vocabulary.BlockOf(atom) is not { Inputs: not null } block)
            {
                undecided!.Add(atom);
                continue;
            }
            try
            {
                var use = new Use(Decide(block, atom, implicant.Values), atom);
                if (use.Lemma.IsClaimTrue)
                    broken.Add(use);
                else
                    implicant.Cite(use);
            }
            catch (BeyondProjectionException) when (undecided is not null)
            {
                undecided.Add(atom);
            }
        }
        broken.ForEach(solver.Add);
        return broken.Count == 0;
    }

    /// <summary>
    /// A lemma whose cube holds where the block's inputs have the values that they have at this atom.
    /// </summary>
    private Lemma Decide(Block block, Term atom, Valuation outer)
    {
        Dictionary<Term, Rational> inputs = [];
        foreach ((Term own, Term given) in block.InputsAt(block.Claim.Atom).Zip(block.InputsAt(atom)))
            inputs[own] = outer.Of(given);
        var point = new Valuation(Vocabulary, Input, Budget);
        if (block.Lemmas.FindLast(lemma => Array.TrueForAll(lemma.Cube, point.Holds)) is { } known)
            return known;

        var solver = new GroundSolver(this);
        solver.Assume(block.Claim);
        foreach (Term input in inputs.Keys)
            solver.Assume(point.Fixing(input));
        while (solver.Solve())
        {
            var implicant = new Implicant(this, solver, trustsLemmas: false);
            implicant.Justify(block.Claim);
            if (Confirms(solver, implicant))
                return Learn(Witnessed(block, solver, implicant));
        }
        return Learn(Refuted(block, solver, point));

        Rational Input(Term term) =>
            inputs.TryGetValue(term, out Rational value) ? value : throw new BeyondProjectionException();
    }

    private Lemma Learn(Lemma lemma)
    {
        lemma.Block.Lemmas.Add(lemma);
        Bytes += 2000 + (1000 * lemma.Cube.Length);
        Tracer?.TellGround(GroundStep.Learned, lemma.Clause);
        return lemma;
    }

    private (Projection Projection, Literal[] Cube) Project(GroundSolver solver, Implicant implicant)
    {
        var projection = new Projection(Vocabulary.Forms, Vocabulary.Signature.Numbers!, implicant.Locals, Budget);
        return projection.TryEliminate(implicant.Constraints, implicant.Values.Of)
            ? (projection, [.. implicant.Others.Concat(projection.Result.Select(solver.Write)).Distinct()])
            : throw new BeyondProjectionException();
    }

    /// <summary>The claim is true wherever the projection of its implicant holds, by the witnesses of that.</summary>
    private Lemma Witnessed(Block block, GroundSolver solver, Implicant implicant)
    {
        (Projection projection, Literal[] cube) = Project(solver, implicant);
        var witnessing = new WitnessInstances(
            Vocabulary, projection, implicant.Witnesses(), implicant.Witnessed, implicant.Cited);
        return new Lemma(this, block, isClaimTrue: true, cube, witnessing.Support);
    }

    /// <summary>
    /// The claim is false at the point, by some lemmas of inner blocks. With just those, and the inputs left open, each
    /// model projects to a cube that the point is not in. A literal that keeps it out is assumed, until none is left.
    /// </summary>
    private Lemma Refuted(Block block, GroundSolver failed, Valuation point)
    {
        Use[] needed = [.. failed.Needed];
        GroundSolver solver = failed;
        if (failed.Core.Any(literal => literal != block.Claim))
        {
            solver = new GroundSolver(this);
            Array.ForEach(needed, solver.Add);
            solver.Assume(block.Claim);
            while (solver.Solve())
            {
                var implicant = new Implicant(this, solver, trustsLemmas: true);
                implicant.Justify(block.Claim);
                Literal[] broken = Array.FindAll(Project(solver, implicant).Cube, literal => !point.Holds(literal));
                solver.Assume(broken.Length == 0
                    ? throw new BeyondProjectionException()
                    : broken.MinBy(literal => Vocabulary.Terms.Size(literal.Atom)).Dual);
            }
            needed = [.. solver.Needed];
        }
        Literal[] cube = [.. solver.Core.Where(literal => literal != block.Claim)];
        return new Lemma(this, block, isClaimTrue: false, cube, Support(needed));
    }

    private static Action<GroundSolver> Support(Use[] needed) => solver => Array.ForEach(needed, solver.Add);
}
