using CrProver.Input.SmtLib;

namespace CrProver.Api.SmtLib;

/// <summary>What came of a <c>check-sat</c>.</summary>
internal sealed record Verdict(Query Query, ProverResult Result)
{
    private ModelResponses? model;

    /// <summary>The value of <c>:reason-unknown</c>, or null if there is an answer.</summary>
    public string? WhyUnknown => Result.Status switch
    {
        Status.Unsatisfiable => null,
        Status.Satisfiable when !Query.Scopes.Any(scope => scope.IsIncomplete) => null,
        Status.Timeout => "timeout",
        Status.MemoryOut => "memout",
        Status.ResourceOut => "resourceout",
        _ => "incomplete",
    };

    private HashSet<string> UsedNames => field ??= [.. Result.Proof!.UsedStatements.Select(used => used.Spelling)];

    /// <summary>The assertions of a scope that the refutation rests on.</summary>
    public IEnumerable<SExpression> UsedIn(Scope scope) =>
        from statement in scope.Statements
        where statement.Asserted is not null && UsedNames.Contains(statement.Name)
        select statement.Asserted;

    /// <summary>Null if there is no model.</summary>
    public ModelResponses? ModelIn(Script script) =>
        model ??= Result.Model is { } found ? new(script, Query, found) : null;

    /// <summary>The response.</summary>
    public override string ToString() =>
        WhyUnknown is not null ? "unknown" : Result.Status == Status.Satisfiable ? "sat" : "unsat";
}
