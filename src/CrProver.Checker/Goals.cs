using CrProver.Checker.Syntax;

namespace CrProver.Checker;

/// <summary>
/// The problems that one file's statements make, taken one goal at a time. A statement's label is its name, and
/// <c>NAME#2</c> for the second of that name. In that count the conjectures come first.
/// </summary>
internal sealed class Goals(ProblemFile whole)
{
    private readonly Dictionary<string, InputStatement> byLabel = Labelled(whole);

    /// <summary>All but the conjectures.</summary>
    public ProblemFile Theory { get; } = whole.Only(whole.Statements.Where(statement => !statement.IsConjecture));

    public InputStatement? Find(string label) => byLabel.GetValueOrDefault(label);

    /// <summary>The theory with one conjecture, or with one of its own statements for the conjecture.</summary>
    public ProblemFile For(string label)
    {
        InputStatement goal = Get(label);
        return goal.IsConjecture
            ? Theory.With(goal.AsConjecture())
            : whole.Only(Theory.Statements.Where(other => other != goal).Append(goal.AsConjecture()));
    }

    /// <summary>The declarations, and just these statements.</summary>
    public ProblemFile Only(IEnumerable<string> labels) => whole.Only(labels.Select(Get).Distinct());

    private static Dictionary<string, InputStatement> Labelled(ProblemFile whole)
    {
        Dictionary<string, InputStatement> byLabel = new(whole.Statements.Count);
        Dictionary<string, int> namesakes = [];
        foreach (InputStatement one in whole.Conjectures.Concat(whole.Statements.Where(other => !other.IsConjecture)))
        {
            if (!byLabel.TryAdd(one.Name, one))
                byLabel[$"{one.Name}#{namesakes[one.Name] = namesakes.GetValueOrDefault(one.Name, 1) + 1}"] = one;
        }
        return byLabel;
    }

    private InputStatement Get(string label) =>
        Find(label) ?? throw new Rejection($"the problem has no formula named {label}");
}
