using CrProver.Checker.Syntax;

namespace CrProver.Checker;

/// <summary>
/// An output with a line <c>% SZS status STATUS for PROBLEM : LABEL</c> for each of several goals. What follows such a
/// line, up to the next, is checked as the whole output for that goal's problem.
/// </summary>
internal sealed class GoalReport(SourceFile file, Goals goals)
{
    private const string Opening = "% SZS status ", Separator = " : ";

    /// <summary>Null if the first status is that of the problem itself.</summary>
    public static GoalReport? In(SourceFile file, ProblemFile problem, string? problemName)
    {
        if (SzsLine.In(file).FirstOrDefault(line => line.Keyword == "status") is not { } first
            || SubjectOf(first) is var subject && subject == problemName
            || !subject.Contains(Separator, StringComparison.Ordinal))
        {
            return null;
        }
        var report = new GoalReport(file, new Goals(problem));
        if (report.LabelIn(subject) is null)
            return null;

        // The goals' problems count as vetted.
        _ = new Reader(problem);
        return report;
    }

    /// <summary>What was checked, if all holds.</summary>
    /// <param name="check">Refuses a solution that does not show its status.</param>
    public string Check(Action<ProblemFile, SolutionFile> check)
    {
        SzsLine[] lines = [.. SzsLine.In(file).Where(StartsAPart)];
        int[] starts = [.. lines.Select(line => line.Start - "% ".Length), file.Text.Length];
        RequireOnlyRemarks(file.Piece(0, starts[0]), claims: 0);
        (HashSet<string> seen, List<string> shown) = ([], []);
        foreach ((int index, SzsLine line) in lines.Index())
        {
            string label = LabelIn(SubjectOf(line)) ?? throw line.Fault("this status names no formula of the problem");
            if (!seen.Add(label))
                throw line.Fault($"this is a second status for {label}");
            SourceFile part = file.Piece(starts[index], starts[index + 1]);
            if (line.Words[0] is "Timeout" or "GaveUp" or "ResourceOut" or "MemoryOut" or "User")
            {
                RequireOnlyRemarks(part, claims: 1);
                continue;
            }
            try
            {
                var solution = new SolutionFile(part);
                if (SzsLine.In(part).First(each => each.Keyword == "output start") is var start
                    && SubjectOf(start) != SubjectOf(line))
                {
                    throw start.Fault("this solution is for another goal than its status");
                }
                check(goals.For(label), solution);
            }
            catch (Rejection reason)
            {
                throw reason.At(label);
            }
            shown.Add(line.Words[0]);
        }
        Rejection.Require(shown.Count > 0, $"{file.Path}: no goal has an answer, so there is no solution to check");
        string kind = seen.All(label => goals.Find(label)!.IsConjecture)
            ? "conjectures"
            : "formulas, each as a conjecture of the other axioms,";
        IEnumerable<string> counts = shown.Order().CountBy(status => status).Select(each => $"{each.Value} {each.Key}");
        return $"the solutions for {shown.Count} of {seen.Count} {kind} hold: {string.Join(", ", counts)}";
    }

    private static string SubjectOf(SzsLine line) =>
        line.File.Text[line.Rest..line.End].Split(" for ", 2) is [_, var subject] ? subject.TrimEnd() : "";

    /// <summary>A reader would take a claim or a statement there for a checked one.</summary>
    private static void RequireOnlyRemarks(SourceFile part, int claims)
    {
        if (SzsLine.In(part).ElementAtOrDefault(claims) is { } claim)
            throw claim.Fault("this claim belongs to no goal that has an answer");
        foreach (Range range in part.Text.AsSpan().SplitAny('\n', '\r'))
        {
            if (part.Text.AsSpan(range).TrimStart() is [not '%', ..]
                && !part.Text.AsSpan(range).StartsWith("crprove: ", StringComparison.Ordinal))
            {
                throw part.Fault(range.Start.Value, "this text belongs to no goal that has an answer");
            }
        }
    }

    /// <summary>No quoted name has a line break, so none can hold such a line.</summary>
    private bool StartsAPart(SzsLine line) =>
        line.Start - "% ".Length is >= 0 and var start && (start == 0 || file.Text[start - 1] is '\n' or '\r')
        && file.Text.AsSpan(start).StartsWith(Opening, StringComparison.Ordinal);

    /// <summary>The longest that ends it, since a quoted name may have the separator too.</summary>
    private string? LabelIn(string subject)
    {
        string[] pieces = subject.Split(Separator);
        return Enumerable.Range(1, pieces.Length - 1).Select(first => string.Join(Separator, pieces[first..]))
            .FirstOrDefault(label => goals.Find(label) is not null);
    }
}
