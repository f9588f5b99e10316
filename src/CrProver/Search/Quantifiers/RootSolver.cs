using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// The search for a whole problem. Its trail has an atom for each outermost quantifier, and the <see cref="Game"/>
/// objects with a lemma wherever the trail is wrong about one. If it runs out of work, it can go on with the lemmas.
/// </summary>
internal sealed class RootSolver
{
    private const long WorkPerClause = 400;

    private readonly Game game;
    private readonly GroundSolver trail;
    private readonly DerivationCache steps;

    public RootSolver(Problem problem, Budget budget, Statistics statistics, Func<Signature, TermBank, ITracer>? trace)
    {
        Form = NamedForm.Of(problem with { Terms = new TermBank(problem.Terms) }, budget.Stop);
        int clauses = Form.Facts.Count + Form.Meanings.Values.Sum(meaning => meaning.Count);
        budget.Charge((problem.Terms.Count / 4) + (WorkPerClause * clauses));
        game = new Game(new(Form), budget, statistics) { Tracer = trace?.Invoke(Form.Signature, Form.Terms) };
        (trail, steps) = (new GroundSolver(game) { ChoosesInputs = true }, new DerivationCache(Form.Terms));
        foreach (InputClause fact in Form.Facts.Where(IsGround))
            trail.Add(fact);
    }

    public NamedForm Form { get; }

    /// <summary>After a success: whether it has decided every quantifier that the trail rests on.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>After a success: the Skolem terms of the claims that the trail rests on, and their values.</summary>
    public Dictionary<Term, Term> Witnesses { get; private set; } = [];

    public long Bytes => Form.Terms.Bytes + game.Bytes + trail.Bytes;

    public static bool AppliesTo(Signature signature) => signature is { Numbers: not null, IsPolymorphic: false }
        && !signature.TypeSymbols.Any(type => signature[type].IsTuple);

    /// <summary>False if the problem is refuted.</summary>
    /// <exception cref="OutOfWorkException"/>
    /// <exception cref="BeyondProjectionException"/>
    public bool Solve()
    {
        while (trail.Solve())
        {
            (Implicant implicant, List<Term> undecided) = (new(game, trail, trustsLemmas: false), []);
            IEnumerable<Literal[]> facts = Form.Facts.Where(IsGround).Select(fact => fact.Literals);
            foreach (Literal[] clause in facts.Concat(trail.FunctionDefinitions))
                implicant.Require(clause);
            if (!game.Confirms(trail, implicant, undecided))
                continue;
            (IsComplete, Witnesses) = (undecided.Count == 0 && Form.Facts.TrueForAll(IsGround), implicant.Witnesses());
            return true;
        }
        game.Tracer?.TellGround(GroundStep.Conflict, []);
        return false;
    }

    public GroundValues ToValues() => trail.ToValues();

    /// <summary>After a failure. It proves the lemmas that it needs, which is work too.</summary>
    public Refutation Explain() => new(Form.Signature, Form.Terms, trail.Explain(steps, term => term));

    private bool IsGround(InputClause clause) => Form.Terms.VariableBound(clause.Literals) == 0;
}
