using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Search.Clauses;
using CrProver.Search.ConflictResolution;
using CrProver.Search.Splitting;

namespace CrProver.Output.Tptp;

/// <summary>Tells one search in the paper's words, a step a line.</summary>
internal sealed class TraceWriter : ITracer
{
    private const string Final = "   with no decision";

    private readonly Action<string> writeLine;
    private readonly TermBank terms;
    private readonly TptpText text;

    // The clauses whose step has been told, by their arrays, which a clause keeps when a backjump revives it.
    private readonly HashSet<Literal[]> told = [];
    private readonly HashSet<InputClause> toldInputs = [];

    // A decided guard is an input to its search, and so is not among a clause's assumptions.
    private bool hasGuards;

    public TraceWriter(Action<string> writeLine, Slice slice, ClauseForm form, Signature signature, TermBank terms)
    {
        (this.writeLine, this.terms, text) = (writeLine, terms, new TptpText(signature, terms));
        Line("search", slice.Text);
        if (slice.Strategy.Method == Method.Paper && PaperTrail.ShortcomingFor(form) is string shortcoming)
            Line("note", shortcoming);
        foreach (Change change in form.Changes)
            Tell(change, signature);
    }

    public void Activate(Clause clause) => Tell(clause);

    public void Split(Clause clause)
    {
        Tell(clause);
        Line("split", Of(clause));
    }

    public void Conflict(Clause empty)
    {
        foreach (Clause side in SidesOf(empty))
            Tell(side);
        Line("conflict", All(SidesOf(empty)) + (empty.Assumptions.IsEmpty && !hasGuards ? Final : ""));
    }

    public void Skip(Clause conflict, string reason) => Line("skip", $"{All(SidesOf(conflict))}   since {reason}");

    public void Learn(Clause learned, Literal[]? instance)
    {
        told.Add(learned.Literals);
        Line("learn", instance is null ? Of(learned) : $"{Of(learned)}   lifted from {text.Of(instance)}");
    }

    public void LearnGround(IEnumerable<(Literal[] Component, bool IsTrue)> clause) =>
        Line("learn", string.Join(" | ", clause.Select(each => each switch
        {
            ([Literal only], true) when terms.IsGround(only.Atom) => text.Of(only),
            _ => $"{(each.IsTrue ? "" : "~")}[{text.Of(each.Component)}]",
        })));

    public void TellGround(GroundStep step, Literal[] clause)
    {
        (string word, string why) = step switch
        {
            GroundStep.Instance => ("instance", ""),
            GroundStep.Decision => ("decide", ""),
            GroundStep.Propagation => ("propagate", ""),
            GroundStep.Congruence => ("derive", "   by congruence"),
            GroundStep.Arithmetic => ("derive", "   by arithmetic"),
            GroundStep.Falsified => ("conflict", "   is false"),
            GroundStep.Conflict => ("conflict", Final),
            _ => ("learn", ""),
        };
        Line(word, text.Of(clause) + why);
    }

    public void TellGround(GroundStep step, Literal[] clause, Literal[] source)
    {
        (string word, string link) = step switch
        {
            GroundStep.Propagation => ("propagate", "by"),
            GroundStep.Falsified => ("conflict", "is false, an instance of"),
            _ => ("learn", "lifted from"),
        };
        Line(word, $"{text.Of(clause)}   {link} {text.Of(source)}");
    }

    public void TellTerm(TermStep step, Term term, Term blocker)
    {
        (string word, string rest) = step switch
        {
            TermStep.Explored => ("explore", text.Of(term)),
            TermStep.Completed => ("complete", text.Of(term)),
            TermStep.Blocked => ("block", $"{text.Of(term)}   by {text.Of(blocker)}"),
            _ => ("backjump", $"out of {text.Of(term)}"),
        };
        Line(word, rest);
    }

    public void Backjump(Literal[] decision) => Line("backjump", $"over {text.Of(decision)}");

    private static IEnumerable<Clause> SidesOf(Clause conflict) => conflict.Parents.DefaultIfEmpty(conflict);

    private void Tell(Change change, Signature signature)
    {
        if (change is { Removed: [], Added: [InputClause definition] } && toldInputs.Add(definition))
            Line("preprocess", $"{Of(definition)}   by definition");
        change.Removed.ForEach(Tell);
        change.Added.ForEach(Tell);
        string why = change.Value is { Head: Term head }
            ? $"by elimination on {signature[terms.Head(head)].Name}"
            : "as redundant";
        foreach (InputClause clause in change.Removed.Except(change.Added))
            Line("remove", $"{Of(clause)}   {why}");
    }

    private void Tell(InputClause input)
    {
        InputClause[] Untold(InputClause clause) =>
            clause is DerivedClause made && !toldInputs.Contains(made) ? made.Parents : [];
        foreach (InputClause clause in Dag.ParentsFirst(input, Untold).Where(toldInputs.Add))
        {
            if (clause is DerivedClause made)
                Line("preprocess", $"{Of(made)}   from {string.Join("  and  ", made.Parents.Distinct().Select(Of))}");
            else
                Line("input", $"{Of(clause)}   named {clause.Source.Name}");
        }
    }

    /// <summary>A clause may be used before its turn comes, and is then told first.</summary>
    private void Tell(Clause clause)
    {
        if (!told.Add(clause.Literals))
            return;
        if (clause is Given { Input: not (DecidedGuard or GuardLesson) and var input })
        {
            Tell(input);
            return;
        }
        foreach (Clause parent in clause is Learned ? [] : clause.Parents)
            Tell(parent);
        hasGuards |= clause is Given { Input: DecidedGuard };
        (string word, string why) = clause switch
        {
            Given { Input: DecidedGuard } => ("decide", ""),
            Given { Input: GuardLesson } => ("learn", ""),
            Decision or Assumed { IsFact: false } => ("decide", ""),
            Assumed => ("propagate", "   from the ground clauses"),
            Resolvent { IsUnit: true, HasUnitPartners: true, Links: not [{ IsReflexive: true }] } unit =>
                ("propagate", $"   from {All(unit.Parents.SkipLast(1))}   by {Of(unit.Nucleus)}"),
            _ => ("derive", clause.Parents.Any() ? $"   from {All(clause.Parents.Distinct())}" : ""),
        };
        Line(word, Of(clause) + why);
    }

    private string All(IEnumerable<Clause> clauses) => string.Join("  and  ", clauses.Select(Of));

    private string Of(Clause clause) => text.Of(clause.Literals);

    private string Of(InputClause clause) => text.Of(clause.Literals);

    private void Line(string word, string rest) => writeLine($"{word,-10} {rest}");
}
