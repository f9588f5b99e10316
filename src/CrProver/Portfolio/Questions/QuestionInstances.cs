using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio.Questions;

/// <summary>A refutation, and its answer as atoms <c>p(ts)</c> in the bank of the clause form.</summary>
internal sealed record Found(Refutation Proof, Term[] Atoms);

/// <summary>
/// Searches with instances of the question's unit <c>~p(Xs)</c> in its place. A refutation then has instances of just
/// those for its answer, whichever method finds it.
/// </summary>
internal sealed class QuestionInstances
{
    private readonly ClauseForm form;
    private readonly Effort effort;
    private readonly TermBank terms;
    private readonly InputClause question;
    private readonly ClauseCleaner cleaner;
    private readonly Term[] asked;
    private readonly int ownSymbols;

    public QuestionInstances(ClauseForm form, Effort effort)
    {
        (this.effort, terms, question) = (effort, form.Terms, form.Question!);
        (cleaner, ownSymbols) = (new ClauseCleaner(terms), form.Signature.Count);
        asked = Answers.Variables(question.Derive(new DerivationCache(terms)), terms);

        // A model that shows these instances to be no answers may well make the question true.
        InputFormula Unprovable(InputFormula goal) =>
            goal with { Formula = Formula.Join(Connective.And, goal.Formula!, Formula.False) };
        this.form = form with
        {
            Problem = form.Problem with
            {
                Formulas = [.. form.Problem.Formulas.Select(input => input.IsConjecture ? Unprovable(input) : input)],
            },
        };
    }

    /// <summary>The atom <c>p(Xs)</c>.</summary>
    public Term General => question.Literals[0].Atom;

    public InputClause Of(Term atom) => Of([new Literal(Renumbered(atom), positive: false)]);

    /// <param name="clause"><c>~p(ts)</c>, and perhaps more literals.</param>
    public InputClause Of(Literal[] clause) => new DerivedClause(
        Rule.Instantiation,
        clause,
        [question],
        (steps, bank) => [new Premise(steps[0], [.. bank.Arguments(clause[0].Atom)])]);

    /// <summary>The variant whose variables are numbered from 0, as they come.</summary>
    public Term Renumbered(Term atom) => cleaner.Clean([new Literal(atom, positive: true)], out _)![0].Atom;

    public Found? Refute(IEnumerable<InputClause> instances, long work) =>
        Search([.. instances], work, buildsProof: true)?.Solution is Refutation { Answers.Count: > 0 } proof
            ? Read(proof)
            : null;

    /// <summary>Whether the axioms refute these clauses, which need not follow from anything.</summary>
    public bool Contradict(IEnumerable<Literal[]> clauses, long work)
    {
        InputClause Supposed(Literal[] clause) =>
            new StatedClause(new InputFormula("supposed", Role.NegatedConjecture, "", clause, null, []));
        return Search([.. clauses.Select(Supposed)], work, buildsProof: false)?.Verdict == Verdict.Unsatisfiable;
    }

    public Found Read(Refutation proof)
    {
        Dictionary<Term, Term> variables = [];
        return new Found(proof, [.. proof.Answers.Select(Atom).Distinct()]);

        Term Atom(Term[] tuple)
        {
            var values = new Term[tuple.Length];
            for (int i = 0; i < tuple.Length; i++)
                values[asked[i].VariableIndex] = Copy(tuple[i]);
            return Renumbered(terms.Instantiate(General, values));
        }

        // What else a search adds to the signature stands for an arbitrary element.
        Term Copy(Term term)
        {
            if (!term.IsVariable && Own(proof.Terms.Head(term), proof.Signature) is { } head)
                return terms.Make(head, Array.ConvertAll(proof.Terms.Arguments(term).ToArray(), Copy));
            variables.TryAdd(term, Term.Variable(variables.Count));
            return variables[term];
        }
    }

    private Symbol? Own(Symbol symbol, Signature theirs) => theirs[symbol] switch
    {
        _ when symbol.Id < ownSymbols => symbol,
        { Operation: Operation.None } => null,
        { Operation: Operation.Number } number => form.Signature.Numbers!.Number(number.Value, number.Type!.Result),
        var other => form.Signature.Numbers!.Operator(other.Operation, other.Type!.Parameters[0]),
    };

    private Outcome? Search(InputClause[] goals, long work, bool buildsProof)
    {
        ClauseForm changed = form with { Clauses = [.. form.Clauses.Where(clause => clause != question), .. goals] };
        return goals.Length == 0 ? null : effort.Spend(work, options => Race.Run(
            new PreparedForms(changed),
            Schedule.For(options.Strategy, ProblemKinds.Of(changed), options.Seed),
            options with { BuildProof = buildsProof },
            effort.Stop));
    }
}
