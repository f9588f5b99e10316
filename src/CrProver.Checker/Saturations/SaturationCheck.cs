using CrProver.Checker.Models;
using CrProver.Checker.Rules;
using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Saturations;

/// <summary>
/// Checks a saturation and its certificate, in three stages. The clauses are saturated, so they have a model. Step by
/// step they become the problem's clauses, and keep a model. And from those, the problem's formulas follow.
/// </summary>
internal sealed class SaturationCheck(ProblemFile problem, Effort effort)
{
    private readonly Reader reader = new(problem);
    private readonly List<(string Name, Syntax.Literal[] Literals)> listed = [];
    private readonly List<Clause> saturated = [];
    private readonly Dictionary<(Clause Main, string Inference), Note> reasons = [];
    private readonly ClauseSet clauses = new();
    private Stage stage;
    private Order order = null!;
    private Vocabulary vocabulary = null!;
    private Consequences consequences = null!;

    private enum Stage
    {
        Listing,
        Redundancy,
        Clauses,
        Formulas,
    }

    private Justification Justification => field ??= new(clauses);

    /// <summary>The number of saturated clauses, if all holds.</summary>
    public static int Run(ProblemFile problem, SolutionFile solution, Effort effort)
    {
        Require(!solution.BlamesAxioms, "it says that the axioms are contradictory, but gives a saturation");
        var check = new SaturationCheck(problem, effort);
        solution.ForEach(check.reader.Grammar, check.Add);
        check.Enter(Stage.Formulas);
        check.RequireProblem();
        return check.saturated.Count;
    }

    private void Add(Statement statement)
    {
        Content? content = reader.Of(statement.Role, statement.Content);
        reader.RequireNoNewObject();
        switch (statement.Source)
        {
            case var _ when content is null:
                break;
            case null when stage == Stage.Listing:
                listed.Add((statement.Name, content.Clause ?? throw new Rejection("it must be a clause")));
                break;
            case { Head: "introduced", Items: [{ Head: "order" }, var info, { Items: [] }] }
                when stage == Stage.Listing:
                RequireNoClaim(content);
                Start(info);
                break;
            case { Head: "introduced", Items: [{ Head: "redundancy" }, var info, { Items: [var main] }] }:
                RequireNoClaim(content);
                Enter(Stage.Redundancy);
                foreach (Note item in info.Items)
                {
                    Note steps = item.Details ?? throw new Rejection("a reason must be INFERENCE:[STEP,...]");
                    reasons[(Justification.ClauseOf(main), item.ToString())] = steps;
                }
                break;
            case { Head: "introduced", Items: [{ Head: "dropped" }, { Items: [] }, var names] }:
                RequireNoClaim(content);
                Enter(Stage.Clauses);
                Array.ForEach(names.Items, name => clauses.Remove(Justification.ClauseOf(name)));
                break;
            case { Head: "introduced", Items: [{ Head: "restored" }, { Items: [var reason] }, { Items: [] }] }:
                Enter(Stage.Clauses);
                Restore(ClauseOf(statement.Name, content.Clause), reason);
                break;
            case { Head: "inference", Items: [var rule, var info, { Head: Note.List } parents] }:
                Enter(Stage.Formulas);
                Expr formula = content.Formula ?? throw new Rejection("it must be a closed formula");
                consequences.Add(statement.Name, formula, rule.Head, info, parents.Items);
                break;
            default:
                throw new Rejection("this source has no place here in the certificate of a saturation");
        }
    }

    private void RequireNoClaim(Content content) =>
        Require(content.Matrix(reader.Bank) == reader.Bank.True, "it must be $true");

    private Clause ClauseOf(string name, Syntax.Literal[]? literals, Note? selected = null)
    {
        Literal[] clause = (literals is null ? null : vocabulary.ClauseOf(literals))
            ?? throw new Rejection($"{name} must be a clause, and have no $true");
        int? index = selected is null ? null : Justification.Index(selected, clause.Length);
        Require(index is null || !clause[index.Value].IsPositive, $"the selected literal of {name} is not negative");
        return new Clause(name, clause, index);
    }

    private void Start(Note info)
    {
        Require(!reader.HasArithmetic, "the problem has arithmetic, so a saturation shows nothing");
        problem.RequireNoDatatype();
        Require(
            (info.Find("kbo") ?? info.Find("lpo")) is { Items: [{ Head: Note.List }] },
            "the order must be kbo([...]) or lpo([...])");
        order = new Order(IsByWeight: info.Find("kbo") is not null, info.Find("predicates_first") is not null);
        vocabulary = new Vocabulary(reader.Bank, (info.Find("kbo") ?? info.Find("lpo"))!.Items[0].Items);
        consequences = new Consequences(reader.Bank, vocabulary, clauses, effort);
        Dictionary<string, Note?> selection = [];
        foreach (Note item in info.Listed("selection"))
            selection[item.Name] = item.Details;
        foreach ((string name, Syntax.Literal[] literals) in listed)
        {
            saturated.Add(ClauseOf(name, literals, selection.GetValueOrDefault(name)));
            clauses.Add(saturated[^1]);
            Require(saturated[^1].Literals.Length > 0, $"{name} is the empty clause");
        }
        stage = Stage.Redundancy;
    }

    private void Enter(Stage next)
    {
        Require(stage != Stage.Listing, "the order must stand right after the clauses");
        Require(stage <= next, "it stands too late in the certificate");
        if (stage == Stage.Redundancy && next != stage)
            RequireSaturation();
        stage = next;
    }

    private void RequireSaturation()
    {
        var inferences = new Inferences(order);
        foreach ((Clause main, string name, Goal goal) in saturated.SelectMany(inferences.Add))
        {
            effort.Spend(steps: 100);
            try
            {
                Justification.Require(goal, reasons.GetValueOrDefault((main, name)) ?? new Note(Note.List, []));
            }
            catch (Rejection reason)
            {
                throw reason.At($"the clauses are not shown saturated: {main.Name}: {name}");
            }
        }

        // Two terms that no equation rewrites differ in the model. Any other pair needs a unit that says so, and no
        // longer clause will do, since the inferences that lead from it to that unit count as trivial.
        HashSet<Literal> units = [.. saturated.Where(one => one.Literals.Length == 1).Select(one => one.Literals[0])];
        Term[] objects = [.. Objects().Select(one => vocabulary.TermOf(one, []))];
        foreach (Term one in objects.Where(inferences.MayRewrite))
        {
            foreach (Term other in objects.Where(other => !other.Equals(one) && Equals(other.Sort, one.Sort)))
                Require(units.Contains(new(Term.Equation(one, other), false)), $"the clauses lack {one} != {other}");
        }
    }

    private IEnumerable<Expr> Objects() => problem.Symbols.Where(Expr.NamesObject).Select(reader.Object)
        .Concat(reader.HasBooleanTerms ? [reader.Bank.True, reader.Bank.False] : []);

    private void Restore(Clause clause, Note reason)
    {
        int length = clause.Literals.Length;
        if (reason is { Head: "follows", Items: [var steps] })
            Justification.Require(new Goal(clause.Literals, order), steps);
        else if (reason is { Head: "blocked", Items: [var literal] })
            Require(clauses.IsBlocked(clause, Justification.Index(literal, length)), "it is not blocked");
        else if (reason is { Head: "definition", Items: [var way] })
            Require(clauses.IsDefinition(clause, Justification.IsFlipped(way) ? 1 : 0), "it defines no new function");
        else
            throw new Rejection("a clause comes back by follows([...]), blocked(LITERAL) or definition(lr|rl)");
        clauses.Add(clause);
    }

    private void RequireProblem()
    {
        ExprBank bank = reader.Bank;
        ILookup<int, Expr> shown = consequences.Formulas.ToLookup(formula => formula.Shape);
        bool IsShown(Expr formula) => shown[formula.Shape].Any(other => Sameness.Holds(other, formula));
        bool Holds(Content content) => content.Formula is { } formula
            ? formula == bank.True || IsShown(formula)
            : vocabulary.ClauseOf(content.Clause!) is not { } clause || clauses.Has(clause);

        foreach (InputStatement axiom in problem.Statements.Where(statement => !statement.IsConjecture))
            Require(Holds(reader.Of(axiom)), $"the certificate does not show {axiom.Name}");
        Expr[] goals = [.. problem.Conjectures.Select(goal => reader.Of(goal).Closure(bank))];
        Require(
            goals.Length == 0 || IsShown(bank.Make(Kind.Not, bank.Join(Kind.And, goals))),
            "the certificate does not show the negated conjecture");
        if (bank.Signature is { } signature)
        {
            foreach (Content axiom in new BooleanAndTupleRules(bank, signature).Axioms(reader))
                Require(Holds(axiom), "the certificate does not show an axiom of Booleans or tuples");
        }
        reader.RequireNoNewObject();
    }
}
