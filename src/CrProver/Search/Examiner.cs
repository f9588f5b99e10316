using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;
using CrProver.Search.Quantifiers;

namespace CrProver.Search;

/// <summary>
/// Settles what evaluation leaves open in a candidate model, by a search of its own. Projection decides the linear
/// obligations. For the others, a search by instances may still find a refutation.
/// </summary>
internal sealed class Examiner(Statistics statistics)
{
    private readonly Dictionary<InputFormula, Certificate> ofAllModels = new(ReferenceEqualityComparer.Instance);

    public Finding Examine(Obligation obligation, Budget budget)
    {
        if (ofAllModels.TryGetValue(obligation.Statements[0], out Certificate? known))
            return new Finding.Shown(known);
        Finding finding = ByProjection(obligation, budget) ?? ByInstances(obligation, budget);
        if (finding is Finding.Shown(Certificate certificate) && obligation.IsOfAllModels)
            ofAllModels[obligation.Statements[0]] = certificate;
        return finding;
    }

    private Finding? ByProjection(Obligation obligation, Budget budget)
    {
        Problem problem = obligation.Problem;
        if (!RootSolver.AppliesTo(problem.Signature))
            return null;
        try
        {
            var root = new RootSolver(problem, budget, statistics, trace: null);
            if (!root.Solve())
                return new Finding.Shown(new Certificate(obligation, root.Explain()));
            NamedForm form = root.Form;
            return !root.IsComplete ? null : new Finding.Broken([.. root.Witnesses.Select(witness => (
                form.Skolems[form.Terms.Head(witness.Key)].Variable,
                form.Signature[form.Terms.Head(witness.Value)],
                witness.Value))]);
        }
        catch (OutOfWorkException)
        {
            return new Finding.Unsettled();
        }
        catch (BeyondProjectionException)
        {
            return null;
        }
    }

    private Finding ByInstances(Obligation obligation, Budget budget)
    {
        // It seeks no model, and may find nothing for ever, so it leaves work for other candidates.
        Budget part = budget.Part((budget.Limit - budget.Spent) / 4);
        ClauseForm form = Clausifier.Clausify(obligation.Problem, budget.Stop) with { IsPartial = true };
        var job = new SearchJob(form, new Strategy(Method.Instances));
        try
        {
            part.Charge(job.LeastWork);
            return new InstanceEngine(job, part, statistics).Run(SearchTurn.Endless) is SearchResult.Refuted refuted
                ? new Finding.Shown(new Certificate(obligation, refuted.Explain()))
                : new Finding.Unsettled();
        }
        finally
        {
            budget.Charge(part.Spent);
        }
    }
}
