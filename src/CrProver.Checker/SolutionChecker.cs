using System.Globalization;
using CrProver.Checker.Models;
using CrProver.Checker.Models.Numeric;
using CrProver.Checker.Rules;
using CrProver.Checker.Syntax;

namespace CrProver.Checker;

/// <param name="Message">What was checked, or the place and the reason of the first fault.</param>
internal sealed record CheckResult(bool Holds, string Message);

/// <summary>Checks a refutation or a model against its problem. It trusts nothing in the solution.</summary>
internal static class SolutionChecker
{
    /// <summary>Room to recurse to <see cref="ExprBank.MaxDepth"/>. Only what is used costs memory.</summary>
    private const int StackBytes = 256 << 20;

    public static CheckResult Check(string problemPath, string solutionPath, string? includeDirectory) =>
        Check([new Origin(problemPath)], new Origin(solutionPath), includeDirectory, default);

    public static CheckResult Check(Origin[] parts, Origin solution, string? includeDirectory, CancellationToken stop)
    {
        return WithRoom(Judge, stop);

        CheckResult Judge()
        {
            try
            {
                var problem = new ProblemFile(parts, includeDirectory, stop);
                return new CheckResult(true, Check(problem, new SolutionFile(SourceFile.Read(solution, stop)), stop));
            }
            catch (Rejection reason)
            {
                // The message quotes the files, whose control characters would be commands to a terminal.
                return new CheckResult(false, string.Concat(reason.Message.Select(c => char.IsControl(c) ? ' ' : c)));
            }
        }
    }

    /// <summary>Does the work on a thread whose stack is deep enough. The token ends the wait for it.</summary>
    public static T WithRoom<T>(Func<T> work, CancellationToken stop = default)
    {
        var task = new Task<T>(() =>
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            return work();
        });
        new Thread(() => task.RunSynchronously(TaskScheduler.Default), StackBytes) { IsBackground = true }.Start();

        // Waiting on the task itself could run it here, on the caller's stack.
        WaitHandle.WaitAny([((IAsyncResult)task).AsyncWaitHandle, stop.WaitHandle]);
        stop.ThrowIfCancellationRequested();
        return task.GetAwaiter().GetResult();
    }

    private static string Check(ProblemFile problem, SolutionFile solution, CancellationToken stop)
    {
        bool hasConjecture = problem.Conjectures.Count > 0;
        string shown = solution.Form switch
        {
            "CNFRefutation" => hasConjecture ? "Theorem" : "Unsatisfiable",
            "FiniteModel" or "Model" => hasConjecture ? "CounterSatisfiable" : "Satisfiable",
            "Saturation" => throw new Rejection("a saturation cannot be checked: only refutations and models can"),
            var form => throw new Rejection($"the form {form} cannot be checked: print the solution with --proof tptp"),
        };
        Rejection.Require(
            (solution.Status ?? shown) == shown,
            $"the status is {solution.Status}, but a {solution.Form} for this problem shows {shown}");
        var claims = new AnswerClaims(problem, solution.Answers);
        string evidence = solution.Form switch
        {
            "FiniteModel" => $"the model of size {ModelCheck.Run(problem, solution, new Effort(stop: stop))}",
            "Model" => $"the model of {NumericModelCheck.Run(problem, solution, new Effort(stop: stop))} values",
            _ => $"the refutation of {RefutationCheck.Run(problem, solution, claims)} steps",
        };
        foreach (SolutionFile further in solution.Further)
            RefutationCheck.Run(problem, further, claims);
        claims.RequireAllSettled();
        return $"{evidence} holds: the problem's status is {shown}";
    }
}
