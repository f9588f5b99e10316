using System.Text;

namespace CrProver.Input.SmtLib;

/// <summary>What one <c>check-sat</c> asks. It holds until the script's next declaration, assertion or pop.</summary>
/// <param name="Scopes">The assertion stack, bottom first.</param>
/// <param name="Assumptions">Those of <c>check-sat-assuming</c>, with what only they use.</param>
internal sealed record Query(IReadOnlyList<Scope> Scopes, Scope Assumptions)
{
    public IEnumerable<TxfStatement> Statements => Scopes.Append(Assumptions).SelectMany(scope => scope.Statements);

    /// <summary>
    /// The statements that direct the search, since a script does not say which its goal is: the assumptions, or else
    /// the last assertion. Some verifiers put their facts after the goal, which is then the first negation.
    /// </summary>
    public TxfStatement[] Goals()
    {
        if (Assumptions.Statements.Count > 0)
            return [.. Assumptions.Statements.Where(statement => statement.Asserted is not null)];
        TxfStatement[] assertions = [.. Statements.Where(statement => statement.Asserted is not null)];
        return assertions is [] ? []
            : assertions[^1].IsNegation ? [assertions[^1]]
            : [Array.Find(assertions, assertion => assertion.IsNegation) ?? assertions[^1]];
    }

    /// <summary>The whole problem, as TXF.</summary>
    public string Text()
    {
        var goals = new HashSet<TxfStatement>(Goals(), ReferenceEqualityComparer.Instance);
        var text = new StringBuilder();
        foreach (TxfStatement statement in Statements)
            text.Append(goals.Contains(statement) ? statement with { Role = "negated_conjecture" } : statement);
        return text.ToString();
    }
}
