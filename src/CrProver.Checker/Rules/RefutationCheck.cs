using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>Replays a refutation in the order in which it is printed, so no step can rest on itself.</summary>
internal sealed class RefutationCheck(ProblemFile problem, Reader reader, bool hasAnswers, bool isFurther)
{
    private readonly Dictionary<string, Step> steps = [];
    private readonly InputRules inputs = new(problem, reader, mayChooseGoal: isFurther);
    private readonly NewSymbolRules symbols = new(problem, reader.Bank);
    private readonly Shorthands shorthands = new(reader.Bank);
    private readonly FormulaRules formulas = new(reader.Bank);
    private readonly ClauseRules clauses = new(reader.Bank);
    private readonly BooleanAndTupleRules? extended =
        reader.Bank.Signature is { } typed ? new(reader.Bank, typed) : null;
    private readonly ArithmeticRules? arithmetic =
        reader.HasArithmetic ? new(reader, reader.Bank.Signature!.Numbers) : null;
    private readonly ArithmeticAxioms? axioms =
        reader.HasArithmetic ? new(reader.Bank, reader.Bank.Signature!.Numbers) : null;
    private readonly AnswerRules? answers = hasAnswers ? new(reader.Bank) : null;

    /// <summary>Takes the place of <see cref="InputRules.Leaf"/>.</summary>
    private Action<Step, string, bool>? OtherLeaf { get; init; }

    /// <summary>The number of steps, if all hold.</summary>
    public static int Run(ProblemFile problem, SolutionFile solution, AnswerClaims claims)
    {
        var check = new RefutationCheck(problem, new Reader(problem), claims.AreOpen, solution.IsFurther);
        check.Replay(solution, claims);
        return check.steps.Count;
    }

    /// <summary>
    /// The statements that a further refutation negates, if it holds with the caller's rule for leaves.
    /// </summary>
    public static IReadOnlyList<InputStatement> Negated(
        ProblemFile problem, Reader reader, SolutionFile solution, Action<Step, string, bool> leaf)
    {
        var check = new RefutationCheck(problem, reader, hasAnswers: false, isFurther: true) { OtherLeaf = leaf };
        check.Replay(solution, new AnswerClaims(problem, []));
        return check.inputs.Goals;
    }

    private void Replay(SolutionFile solution, AnswerClaims claims)
    {
        Step? last = null;
        solution.ForEach(reader.Grammar, statement => last = Add(statement) ?? last);
        shorthands.End();
        Require(last is not null, "the refutation has no step");
        Require(last.Content.Matrix(reader.Bank) == reader.Bank.False, $"{last.Name}: the last step must be $false");
        Require(last.Conjectures.Length == 0, $"{last.Name}: a conjecture may only be negated");
        Require(last.Open.Length == 0, $"{last.Name}: a decision is never discharged");
        Require(
            !solution.BlamesAxioms || steps.Values.All(step => step.Conjectures.Length == 0),
            "it says that the axioms are contradictory, but uses a conjecture");
        answers?.Settle(claims, last, reader);
        reader.RequireNoNewObject();
    }

    /// <summary>Null for a declaration or a shorthand.</summary>
    private Step? Add(Statement statement)
    {
        reader.RequireNoNewObject();
        int parsed = reader.Bank.Count;
        if (reader.Of(statement.Role, statement.Content) is not { } content)
            return null;
        var step = new Step(statement.Name, content);
        Require(!steps.ContainsKey(step.Name) && !shorthands.IsDefinition(step.Name), "an earlier step has this name");
        if (shorthands.TryDefine(statement with { Content = content }, symbols, parsed))
            return null;
        bool isClosed = content.Distinct is not null || (content.Formula?.FreeVariables.IsEmpty ?? true);
        Require(isClosed, "the formula has a free variable");
        switch (statement.Source)
        {
            case { Head: "file", Items: [_, var name] }:
                (OtherLeaf ?? inputs.Leaf)(step, name.Name, InputStatement.IsGoalRole(statement.Role));
                break;
            case { Head: "introduced", Items: [{ Head: "definition" }, var info, { Items: [] }] }:
                symbols.Definition(step, info, extended);
                break;
            case { Head: "introduced", Items: [{ Head: "tautology" }, var info, { Items: [] }] }:
                if (extended is not null && info.Find("tuple") is not null)
                    extended.TupleAxiom(step.Formula);
                else if (extended?.IsTautology(step.Clause) != true && arithmetic?.IsTautology(step.Clause) != true)
                    ClauseRules.Tautology(step.Clause);
                if (info.Find("decision") is not null)
                    DecisionRules.Decide(step);
                break;
            case { Head: "introduced", Items: [{ Head: "theory" }, { Items: [{ Head: "datatype" }] }, { Items: [] }] }
                when reader.Bank.Signature is { } signature:
                new DatatypeRules(signature.Datatypes).Require(step.Formula);
                break;
            case { Head: "introduced", Items: [{ Head: "theory" }, { Items: [{ Head: "array" }] }, { Items: [] }] }
                when reader.HasArrays:
                ArrayRules.Require(step.Formula);
                break;
            case { Head: "introduced", Items: [{ Head: "theory" }, { Items: [var reason] }, { Items: [] }] }:
                Theory(step, reason);
                break;
            case { Head: "inference", Items: [var rule, var info, { Head: Note.List } parents] }:
                Note[] cited = shorthands.WithoutDefinitions(parents.Items);
                Infer(step, rule.Head, info, Premise.Of(step, cited, info, steps, reader));
                break;
            default:
                throw new Rejection("its source must be file(...), introduced(...) or inference(...)");
        }
        string role = statement.Role;
        if (step.Conjectures.Length > 0 ? !InputStatement.IsGoalRole(role) : !InputStatement.IsAssumedRole(role))
            throw new Rejection($"it cannot have the role {role}");
        return steps[step.Name] = step;
    }

    private void Theory(Step step, Note reason)
    {
        Require(arithmetic is not null && axioms is not null, "the problem has no arithmetic");
        reader.Suggest(step.VariableTypes);
        if (reason.Head == "arithmetic")
            arithmetic.Certified(step.Clause, reason);
        else if (reason.Head == "arithmetic_axiom")
            axioms.Require(step.Formula);
        else
            throw new Rejection($"there is no theory rule {reason.Head}");
    }

    private void Infer(Step step, string rule, Note info, Premise[] premises)
    {
        string status = rule switch { "negate_conjecture" => "cth", "skolemize" => "esa", _ => "thm" };

        // A negation is more than a countertheorem, and GDV takes a question's negation only as that: ceq.
        if (info.Find("status") is not { Items: [var given] } || (given.Head == "ceq" ? "cth" : given.Head) != status)
            throw new Rejection($"{rule} must have status({status})");
        bool takesConjectures = rule is "conjoin" or "negate_conjecture";
        Require(
            Array.TrueForAll(premises, premise => (premise.Step.Conjectures.Length > 0) == takesConjectures),
            "conjectures, and nothing else, must be negated before they are used");
        Require(rule == "skolemize" || info.Find("new_symbols") is null, "this rule introduces no symbol");

        // Answers and decisions follow the bindings, so there may be none that the rule does not verify.
        bool concludesFormula = takesConjectures
            || rule is "unnest" or "fold" or "conjunct" or "nnf" or "miniscope" or "skolemize";
        Require(
            !concludesFormula || Array.TrueForAll(premises, premise => premise.Bindings.Count == 0),
            $"{rule} binds no variable");

        switch (rule, premises)
        {
            case ("conjoin", [_, ..]):
                inputs.Conjoin(step, [.. premises.Select(premise => premise.Step)]);
                break;
            case ("negate_conjecture", [_, ..]):
                inputs.NegateConjecture(step.Formula, [.. premises.Select(premise => premise.Step)]);
                break;
            case ("unnest", [var parent, .. var definitions]) when extended is not null:
                extended.Unnest(step.Formula, parent.Step.Formula, definitions.Select(premise =>
                    premise.Step.Definition ?? throw new Rejection($"{premise.Step.Name} is no definition")));
                break;
            case ("fold", [var parent, .. var definitions]):
                formulas.Fold(step.Formula, parent.Step.Formula, definitions.Select(premise => premise.Step.Formula));
                break;
            case ("conjunct", [var parent]):
                formulas.Conjunct(step.Formula, parent.Step.Formula);
                break;
            case ("nnf", [var parent]):
                formulas.Nnf(step.Formula, parent.Step.Formula);
                break;
            case ("miniscope", [var parent]):
                formulas.Miniscope(step.Formula, parent.Step.Formula);
                break;
            case ("skolemize", [var parent]):
                symbols.Skolemize(step.Formula, parent.Step.Formula, info);
                break;
            case ("clausify", [var parent]):
                clauses.Clausify(step.Clause, parent);
                break;
            case ("component", [var definition]):
                clauses.Component(step.Clause, definition);
                break;
            case ("split", [var parent, .. var definitions]):
                clauses.Split(step.Clause, parent, definitions);
                break;
            case ("paramodulation" or "superposition" or "rewriting" or "equality_factoring", [_, ..]):
                clauses.Rewrite(step.Clause, premises[0], premises[1..]);
                break;
            case ("unit_propagation" or "conflict" or "conflict_graph" or "ground_learning" or "unit_resolution"
                or "resolution" or "subsumption_resolution", [_, ..]):
            case ("clause_learning" or "instantiation" or "factoring" or "equality_resolution", [_]):
                clauses.Chain(step.Clause, premises);
                break;
            default:
                throw new Rejection($"there is no rule {rule} with {premises.Length} parents");
        }
        DecisionRules.Inherit(reader.Bank, step, premises, info, isLearning: rule == "clause_learning");
        if (rule is "unit_propagation" or "conflict")
            DecisionRules.Propagate(step, premises, isConflict: rule == "conflict");
        Require(rule != "conflict_graph" || step.Width == 0, "a conflict concludes no literal");
        bool holdsByInstance = !concludesFormula && rule is not ("split" or "component");
        answers?.Follow(step, rule, premises, holdsByInstance);
    }
}
