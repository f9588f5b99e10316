using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>Turns a problem into clauses, by the rules of <c>docs/clausification.md</c>.</summary>
internal sealed class Clausifier
{
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly List<InputClause> clauses;
    private readonly NegationNormalForm normalForm = new();
    private readonly FreeVariables freeVariables;
    private readonly ClauseCleaner cleaner;
    private readonly Skolemizer skolemizer;
    private readonly Distribution distribution;
    private readonly List<Clausified>? account;
    private readonly ClauseForm? below;
    private List<(string, Symbol)>? skolems;
    private IEnumerable<string> variableNames = [];
    private AbbreviationSteps? abbreviations;
    private StructuralForm? structural;
    private List<Assertion>? assertions;
    private InputClause? question;

    private Clausifier(Problem problem, List<Clausified>? account = null, ClauseForm? below = null)
    {
        (this.account, this.below) = (account, below);
        (signature, terms) = (new Signature(problem.Signature), problem.Terms);
        clauses = new List<InputClause>(problem.Formulas.Count);
        clauses.AddRange(below?.Clauses ?? []);
        skolems = below is null ? null : [.. below.Skolems];
        freeVariables = new FreeVariables(terms);
        cleaner = new ClauseCleaner(terms);
        skolemizer = new Skolemizer(signature, terms)
        {
            Witnessed = signature.Numbers is null && account is null ? null : NoteSkolem,
        };
        distribution = new Distribution(cleaner, clauses);
    }

    /// <summary>
    /// New symbols go into a copy of the signature, so the problem's still lists just the user's. New terms go into
    /// the problem's own bank, which may be too large to copy lightly.
    /// </summary>
    public static ClauseForm Clausify(Problem problem, CancellationToken stop = default) =>
        new Clausifier(problem).Run(problem, stop);

    /// <summary>The clauses of the form below, as they are, and then those of the further statements.</summary>
    /// <param name="problem">Its bank and its signature go on from those of the form below.</param>
    /// <param name="below">It came from here too, and <see cref="CanExtend"/> holds.</param>
    public static ClauseForm Extend(Problem problem, ClauseForm? below, CancellationToken stop)
    {
        List<Clausified> account = [.. below?.Account ?? []];
        return new Clausifier(problem, account, below).Run(problem, stop) with { Account = account };
    }

    /// <summary>False if the further statements may change the clauses of the earlier ones.</summary>
    public static bool CanExtend(ClauseForm below, Problem problem) =>
        below.Signature.IsTyped == problem.Signature.IsTyped && !below.Problem.HasConjecture
        && !problem.Signature.TypeSymbols.Any(type => problem.Signature[type].IsTuple);

    /// <summary>The <see cref="StructuralForm"/>, whose bank and signature go on from the usual form's.</summary>
    public static ClauseForm Structurally(ClauseForm usual, CancellationToken stop)
    {
        Problem copy = usual.Problem with { Signature = usual.Signature, Terms = new TermBank(usual.Terms) };
        var clausifier = new Clausifier(copy);
        clausifier.structural = new StructuralForm(clausifier.signature, copy.Terms, clausifier.clauses);
        return clausifier.Run(copy, stop) with { Problem = usual.Problem };
    }

    /// <summary>The formulas that are to become clauses, and a form with only the clauses that need none.</summary>
    public static (ClauseForm Form, List<Assertion> Assertions) Assertions(Problem problem, CancellationToken stop)
    {
        var clausifier = new Clausifier(problem) { assertions = [] };
        return (clausifier.Run(problem, stop), clausifier.assertions);
    }

    /// <summary>Clausifies once more, with the same new symbols, to tell of each formula that became clauses.</summary>
    public static List<Clausified> Recount(Problem problem, CancellationToken stop)
    {
        List<Clausified> account = [];
        new Clausifier(problem, account).Run(problem, stop);
        return account;
    }

    private ClauseForm Run(Problem problem, CancellationToken stop)
    {
        List<InputFormula> conjectures = [];
        foreach (InputFormula input in problem.Formulas.Skip(below?.Problem.Formulas.Count ?? 0))
        {
            stop.ThrowIfCancellationRequested();
            variableNames = input.VariableNames;
            if (input.IsConjecture)
                conjectures.Add(input);
            else if (input.Formula is null)
                AddClause(input);
            else if (input.Formula.Connective == Connective.Distinct)
                AddPairs(input);
            else
                AddFormula(Unnest(Leaf(input), input), input);
        }
        AddBuiltInAxioms();
        bool isQuestion = conjectures is [var only] && problem.AsksForTerms(only);
        if (conjectures.Count > 0)
        {
            variableNames = conjectures.SelectMany(input => input.VariableNames);
            FormulaStep negation = Unnest(Negate(conjectures), [.. conjectures]);
            AddFormula(negation, conjectures[0], isQuestion);
        }
        structural?.InheritNames(AddFolded);
        ReduceLongTuples();
        return new ClauseForm(problem, signature, terms, clauses) { Question = question, Skolems = skolems ?? [] };
    }

    private static FormulaStep Leaf(InputFormula input) => new(FormulaRule.Input, input.Formula!) { Input = input };

    private void AddClause(InputFormula input)
    {
        var stated = new StatedClause(input);
        if (cleaner.IsClean(stated.Literals))
            clauses.Add(stated);
        else if (cleaner.Clean(stated.Literals, out Term[] variables) is { } literals)
            clauses.Add(Cleaned(stated, literals, variables));
    }

    /// <summary>Each clause cites the statement as it was written, so no step lists all the pairs.</summary>
    private void AddPairs(InputFormula input)
    {
        FormulaStep leaf = Leaf(input);
        account?.Add(new Clausified(leaf, IsMiniscoped: false, []));
        distribution.AddClauses(leaf.Formula.SpeltOut(signature, terms), new Stage(leaf), input, input.IsGoal);
    }

    private static DerivedClause Cleaned(StatedClause stated, Literal[] literals, Term[] variables) =>
        new(Rule.Instantiation, literals, [stated], (steps, terms) =>
            [new Premise(steps[0], ClauseCleaner.TotalRenaming(variables, terms.VariableBound(stated.Literals)))]);

    /// <summary>
    /// <code>
    ///      C1  ...  Cn
    ///   ----------------- negate_conjecture
    ///   ~ (C1 &amp; ... &amp; Cn)
    /// </code>
    /// </summary>
    private FormulaStep Negate(List<InputFormula> conjectures)
    {
        List<Formula> goals = [];
        List<Step> leaves = [];
        int taken = 0;
        foreach (InputFormula input in conjectures)
        {
            int count = input.VariableNames.Length;
            Formula goal =
                input.Formula?.SpeltOut(signature, terms) ?? new Typing(signature, terms).Closure(input.Literals);
            goals.Add(taken == 0 ? goal : terms.Instantiate(goal, Term.Variables(count, first: taken)));
            leaves.Add(input.Formula is null ? StatedClause.Leaf(input) : Leaf(input));
            taken += count;
        }
        Formula negation = Formula.Not(Formula.Join(Connective.And, [.. goals]));
        return new FormulaStep(FormulaRule.NegateConjecture, negation, [.. leaves]);
    }

    /// <summary>
    /// <code>
    ///   ... $ite(C,a,b) ...    (C =&gt; s = a) &amp; (~ C =&gt; s = b)
    ///   ------------------------------------------------------ unnest
    ///                        ... s ...
    /// </code>
    /// The reader has made the abbreviations. Each statement gets the clauses of all that it uses, even of those that
    /// it shares, so that axiom selection can drop another's.
    /// </summary>
    private FormulaStep Unnest(FormulaStep step, params ReadOnlySpan<InputFormula> statements)
    {
        List<Step>? parents = null;
        foreach (InputFormula input in statements)
        {
            if (input.Text is null)
                continue;
            parents ??= [step];
            foreach (Abbreviation abbreviation in input.Abbreviations)
            {
                FormulaStep definition = (abbreviations ??= new(signature, terms)).StepOf(abbreviation);
                parents.Add(definition);
                AddFormula(definition, statements[0]);
            }
        }
        return parents is null ? step : new FormulaStep(FormulaRule.Unnest, step.Formula, [.. parents.Distinct()]);
    }

    private void NoteSkolem(Term variable, Term witness)
    {
        account?[^1].Skolems.Add((variable, witness));
        if (signature.Numbers is not null && variableNames.ElementAtOrDefault(variable.VariableIndex) is { } name)
            (skolems ??= []).Add((name, terms.Head(witness)));
    }

    private void AddBuiltInAxioms()
    {
        if (signature.Types is not { } types)
            return;
        if (types.HasBooleanTerms && below?.Signature.Types!.HasBooleanTerms != true)
            clauses.Add(BuiltInAxioms.TwoValues(types, terms));
        AddTupleAxioms([.. signature.Uninterpreted.Where(
            symbol => signature[symbol].IsTuple && !LongTuples.IsLong(signature[symbol]))]);
    }

    private void ReduceLongTuples()
    {
        if (LongTuples.In(signature, terms) is not { } tuples)
            return;
        InputClause[] reduced = [.. clauses.SelectMany(tuples.ByMembers)];
        clauses.Clear();
        clauses.AddRange(reduced);
        if (tuples.MatterTo(clauses))
            AddTupleAxioms(tuples.Constructors);
    }

    private void AddTupleAxioms(Symbol[] constructors)
    {
        foreach (Symbol constructor in constructors)
        {
            foreach (FormulaStep axiom in BuiltInAxioms.OfTuples(constructor, signature, terms))
                AddFolded(axiom, BuiltInAxioms.Source("tuples"));
        }
    }

    private void AddFormula(FormulaStep step, InputFormula source, bool isQuestion = false)
    {
        if (assertions is not null)
            assertions.Add(new Assertion(step, source, [.. variableNames]));
        else if (structural is null)
            AddNamed(step, source, isQuestion);
        else
            structural.Add(step, part => AddNamed(part, source, isQuestion: false));
    }

    private void AddNamed(FormulaStep step, InputFormula source, bool isQuestion)
    {
        Definitions definitions = Definitions.For(step.Formula, signature, terms, freeVariables);
        Formula folded = isQuestion
            ? FoldQuestion(step.Formula.Body, definitions)
            : new Naming(definitions).Fold(step.Formula, Polarity.Positive);
        AddFolded(definitions.Fold(step, folded), source);
        if (isQuestion)
            question = clauses[^1];
        foreach (FormulaStep half in definitions.Halves)
            AddFolded(half, source);
    }

    /// <summary>Names the body of <c>?[Xs]: A</c>, so that the negated question comes to one unit over Xs.</summary>
    private static Formula FoldQuestion(Formula body, Definitions definitions)
    {
        (Term[] asked, Term[] types, Formula matrix) = body.Prefix(Connective.Exists);
        Formula folded = new Naming(definitions).Fold(matrix, Polarity.Negative);
        Formula answer = definitions.Name(folded, Polarity.Negative, asked);
        return Formula.Not(Formula.Quantify(Connective.Exists, asked, answer, types));
    }

    private void AddFolded(FormulaStep step, InputFormula source)
    {
        var stage = new Stage(step);
        Formula normal = normalForm.Of(step.Formula);
        if (normal != step.Formula)
            stage = stage.Then(FormulaRule.Nnf, normal);
        Formula narrow = Miniscoping.Of(normal, terms);
        if (narrow != normal)
            stage = stage.Then(FormulaRule.Miniscope, narrow);
        account?.Add(new Clausified(step, IsMiniscoped: narrow != normal, []));
        foreach ((Formula universal, Stage last) in skolemizer.Split(narrow, stage))
            distribution.AddClauses(universal, last, source, source.IsGoal);
    }
}

/// <summary>A formula whose clauses are those of its negation normal form, with these witnesses.</summary>
internal sealed record Clausified(FormulaStep Step, bool IsMiniscoped, List<(Term Variable, Term Witness)> Skolems);
