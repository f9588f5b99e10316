using CrProver.Checker.Models;
using CrProver.Checker.Models.Numeric;
using CrProver.Checker.Rules;
using CrProver.Checker.Saturations;
using CrProver.Checker.Syntax;

namespace CrProver.Checker;

/// <param name="Message">What was checked, or the place and the reason of the first fault.</param>
/// <param name="IsBeyondLimit">Whether the checker has found no fault, but only that it cannot go on.</param>
internal sealed record CheckResult(bool Holds, string Message, bool IsBeyondLimit = false);

/// <summary>Checks a solution against its problem. It trusts nothing in the solution.</summary>
internal static class SolutionChecker
{
    /// <summary>Checks a stored output, which may have a status for each of several goals.</summary>
    public static CheckResult Check(Origin[] parts, Origin solution, string? includeDirectory, CancellationToken stop)
    {
        return Room.Own(() => Judge(CheckAll), stop);

        string CheckAll()
        {
            var problem = new ProblemFile(parts, includeDirectory, stop);
            SourceFile text = SourceFile.Read(solution, stop);
            return GoalReport.In(text, problem, parts[^1].Name)?.Check((goal, own) => Check(goal, own, stop))
                ?? Check(problem, new SolutionFile(text), stop);
        }
    }

    /// <summary>Checks what the prover is about to print, on the caller's stack, which has so many bytes.</summary>
    public static CheckResult Check(
        IEnumerable<Snapshot> parts, string solution, int stackBytes, CancellationToken stop) =>
        Check(() => new ProblemFile(parts, stop), solution, stackBytes, stop);

    /// <summary>The same for a problem that may have been read before, as a whole or in part.</summary>
    public static CheckResult Check(
        Func<ProblemFile> problem, string solution, int stackBytes, CancellationToken stop) => Room.Lent(
        stackBytes, () => Judge(() => Check(problem(), new SolutionFile(new("solution", solution, stop)), stop)), stop);

    private static CheckResult Judge(Func<string> check)
    {
        try
        {
            return new CheckResult(true, check());
        }
        catch (Rejection reason)
        {
            // The message quotes the files, whose control characters would be commands to a terminal.
            string message = string.Concat(reason.Message.Select(c => char.IsControl(c) ? ' ' : c));
            return new CheckResult(false, message, reason.IsLimit);
        }
    }

    private static string Check(ProblemFile problem, SolutionFile solution, CancellationToken stop)
    {
        bool hasConjecture = problem.Conjectures.Count > 0;
        string shown = solution.Form switch
        {
            "CNFRefutation" => hasConjecture ? "Theorem" : "Unsatisfiable",
            "FiniteModel" or "Model" or "Saturation" => hasConjecture ? "CounterSatisfiable" : "Satisfiable",
            var form => throw new Rejection($"the form {form} cannot be checked: print the solution with --proof tptp"),
        };
        Rejection.Require(
            (solution.Status ?? shown) == shown,
            $"the status is {solution.Status}, but a {solution.Form} for this problem shows {shown}");
        var claims = new AnswerClaims(problem, solution.Answers);
        int steps = solution.Form == "CNFRefutation" ? RefutationCheck.Run(problem, solution, claims) : 0;

        // The answers come before a model or a saturation, so that they are checked even where that cannot be.
        foreach (SolutionFile further in solution.Further.Where(further => further.Form == "CNFRefutation"))
            RefutationCheck.Run(problem, further, claims);
        claims.RequireAllSettled();
        if (solution.Further.Where(further => further.Form == "FiniteModel").ToArray() is [_, ..] models)
            return $"{CheckModels(problem, [solution, .. models], stop)} hold: the problem's status is {shown}";
        var effort = new Effort(stop: stop);
        string evidence = solution.Form switch
        {
            "FiniteModel" => $"the model of size {ModelCheck.Run(problem, solution, effort)}",
            "Model" => $"the model of {NumericModelCheck.Run(problem, solution, effort)} values",
            "Saturation" when !solution.HasSources =>
                throw Rejection.Limit("a saturation cannot be checked: only refutations and models can"),
            "Saturation" => $"the saturation of {SaturationCheck.Run(problem, solution, effort)} clauses",
            _ => $"the refutation of {steps} steps",
        };
        return $"{evidence} holds: the problem's status is {shown}";
    }

    /// <summary>Each on its own. Whether they differ, and whether there are others, is not checked.</summary>
    private static string CheckModels(ProblemFile problem, SolutionFile[] models, CancellationToken stop)
    {
        foreach ((int index, SolutionFile model) in models.Index())
        {
            try
            {
                ModelCheck.Run(problem, model, new Effort(stop: stop));
            }
            catch (Rejection reason)
            {
                throw reason.At($"model {index + 1}");
            }
        }
        return $"the {models.Length} models";
    }
}
