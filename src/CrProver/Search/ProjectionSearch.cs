using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;
using CrProver.Search.Quantifiers;

namespace CrProver.Search;

/// <summary>
/// Decides linear arithmetic with quantifiers. The problem may have symbols of its own, on arguments in which no
/// universal variable stands, and functions that axioms define.
/// </summary>
internal sealed class ProjectionSearch : ISearch
{
    /// <summary>The evidence for a verdict may cost so many times the search, and a second.</summary>
    private const int EvidenceEffort = 3;

    /// <summary>A refutation shows a hard formula true sooner than evaluation does.</summary>
    private const long EvaluationSteps = 2000;

    private readonly SearchJob job;
    private readonly Budget budget;
    private readonly RootSolver root;
    private readonly Examiner examiner;

    public ProjectionSearch(SearchJob job, Budget budget, Statistics statistics)
    {
        (this.job, this.budget, examiner) = (job, budget, new Examiner(statistics));
        Problem own = job.Form.Problem with { Signature = job.Form.Signature, Terms = job.Form.Terms };
        root = new RootSolver(own, budget, statistics, job.Trace);
    }

    /// <summary>
    /// There must be variables, on which no symbol of the user's stands unless an axiom defines it. If that holds only
    /// of the goal, it may still be proved without the other axioms.
    /// </summary>
    public static bool AppliesTo(ClauseForm form)
    {
        (Signature signature, TermBank terms, HashSet<Symbol> defined) = (form.Signature, form.Terms, []);

        // The answers to a question are read from the instances of a clause that this search does not have.
        if (!RootSolver.AppliesTo(signature) || signature.HasStructures || form.IsPartial || form.Question is not null)
            return false;
        IEnumerable<InputClause> open = form.Clauses.Where(clause => terms.VariableBound(clause.Literals) > 0);
        return AllFit(open) || (AllFit(open.Where(clause => clause.IsGoal)) && form.Problem.Formulas.Any(input =>
            input is { IsGoal: true, Formula: { } goal } && MayBeUniversal(goal, !input.IsConjecture)));

        bool AllFit(IEnumerable<InputClause> clauses) =>
            clauses.Any() && clauses.All(clause => Array.TrueForAll(clause.Literals, literal => Fits(literal.Atom)));

        bool Fits(Term term) => term.IsVariable || terms.IsGround(term)
            || (HasMeaning(terms.Head(term)) && terms.Arguments(term).ToArray().All(Fits));

        bool HasMeaning(Symbol symbol) => symbol == Symbol.Equality || defined.Contains(symbol)
            || signature[symbol] is { IsIntroduced: true } or { Operation: not Operation.None }
            || (form.Problem.Formulas.Any(input => Defines(input, symbol)) && defined.Add(symbol));

        bool Defines(InputFormula input, Symbol symbol) => DefiningAxiom.Of(input, signature, terms)
            .Any(axiom => axiom.Guard is null && terms.Head(axiom.Head) == symbol);
    }

    public SearchResult Run(SearchTurn turn)
    {
        try
        {
            bool isSatisfied = root.Solve();
            if (isSatisfied && !root.IsComplete)
                return new SearchResult.GaveUp(Lack.Method);
            budget.Report(Headway.Answered, Budget.UnitsPerSecond + (EvidenceEffort * budget.Spent));
            if (isSatisfied)
                return Model();
            Refutation? proof = job.KeepsLog ? root.Explain() : null;
            return new SearchResult.Refuted(job.Form, () => proof!);
        }
        catch (OutOfWorkException)
        {
            return job.HasRoomFor(root.Bytes)
                ? new SearchResult.Paused(root.Bytes)
                : new SearchResult.GaveUp(Lack.Memory);
        }
        catch (BeyondProjectionException)
        {
            return new SearchResult.GaveUp(Lack.Method);
        }
    }

    /// <summary>Whether a quantifier in it needs instances. The clauses of an <c>$ite</c> have variables too.</summary>
    /// <param name="sign">Null where it counts with both.</param>
    private static bool MayBeUniversal(Formula formula, bool? sign) =>
        (formula.IsQuantified() && sign != (formula.Connective == Connective.Exists))
        || formula.Operands.Index().Any(operand => MayBeUniversal(operand.Item, formula.Connective switch
        {
            Connective.Iff or Connective.Xor => null,
            Connective.ForAll or Connective.Exists => sign,
            _ => sign ^ !formula.SignOf(operand.Index),
        }));

    private SearchResult Model()
    {
        NamedForm named = root.Form;
        ClauseForm form = job.Form with
        {
            Signature = named.Signature,
            Terms = named.Terms,
            Changes = [],
            Skolems = [.. root.Witnesses.Keys.Select(named.Terms.Head).Distinct()
                .Select(symbol => (named.Skolems[symbol].Name, symbol)).Where(skolem => skolem.Name != "")],
        };
        var search = new Counterexample(root.ToValues(), form, examiner.Examine) { HasTrueWitnesses = true };
        return search.Find(budget, EvaluationSteps) is { } model ? new SearchResult.Model(model)
            : budget.IsExhausted ? new SearchResult.Paused(root.Bytes)
            : new SearchResult.GaveUp(Lack.Method);
    }
}
