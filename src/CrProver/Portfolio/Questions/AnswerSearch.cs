using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.ConflictResolution;

namespace CrProver.Portfolio.Questions;

/// <summary>From the first refutation of one question to the answers that a user wants to read.</summary>
internal sealed class AnswerSearch
{
    // In all, improving one answer may cost as much as so many tries that fail.
    private const int MostFailures = 8;

    // A value that only conditional equations give takes a round for each of its symbols. A Skolem term can go on
    // giving way to others for ever.
    private const int MostRounds = 64;

    // Equations give each answer ever more spellings. After so many in a row, no new answer is expected.
    private const int MostRepeats = 5;

    private readonly Effort effort;
    private readonly TermBank terms;
    private readonly Typing typing;
    private readonly QuestionInstances instances;
    private readonly Equations equations;
    private readonly Evaluator evaluator;
    private readonly HerbrandUniverse universe;
    private readonly OpenTuples open;
    private readonly List<Found> answers = [];
    private long improveUntil;
    private bool hasValuesLeft = true;

    public AnswerSearch(ClauseForm form, Effort effort)
    {
        (this.effort, terms, typing) = (effort, form.Terms, new Typing(form.Signature, form.Terms));
        instances = new QuestionInstances(form, effort);
        equations = new Equations(form);
        evaluator = new Evaluator(form, equations, instances);
        universe = new HerbrandUniverse(form.Signature, terms, new SymbolCensus(form.Signature, terms, form.Clauses));
        open = new OpenTuples(form, UsersCases);
    }

    /// <summary>A proof for each answer. There is one at least.</summary>
    public IEnumerable<Refutation> From(Refutation first, int most)
    {
        try
        {
            Found? next = instances.Read(first);
            for (int repeats = 0; next is not null; next = repeats < MostRepeats ? Another() : null)
            {
                improveUntil = effort.Spent + (MostFailures * effort.ForImprovement);
                Found raw = Narrowed(next), evaluated = Evaluated(raw), named = Named(evaluated);
                Found? answer = IsNew(named) ? named : named != evaluated && IsNew(evaluated) ? evaluated : null;
                repeats = answer is null ? repeats + 1 : 0;
                answers.AddRange(answer is null ? [] : [answer]);
                if (answers.Count == most)
                    break;

                // A name may belong to another answer altogether, and then the one that led to it is still to come.
                open.Remove(answer is null ? raw.Atoms : answer.Atoms);
                open.Remove(answer is not null && evaluated != raw ? raw.Atoms : []);
            }
        }
        catch (TermLimitException)
        {
            // The answers so far stand.
        }
        return answers.Count == 0 ? [first] : answers.Select(answer => answer.Proof);
    }

    /// <summary>Values come first, since most other terms only spell one of those.</summary>
    private Found? Another()
    {
        Found? Among(bool areOpaque) => instances.Refute(
            open.Clauses.Where(clause => equations.HasOpaque(clause[0].Atom) == areOpaque).Select(instances.Of),
            effort.ForAnswer);
        Found? value = hasValuesLeft ? Among(areOpaque: false) : null;
        hasValuesLeft = value is not null;
        return value ?? Among(areOpaque: true);
    }

    /// <summary>Drops the alternatives that are not needed.</summary>
    private Found Narrowed(Found found)
    {
        foreach (Term atom in found.Atoms)
        {
            if (found.Atoms.Length > 1 && found.Atoms.Contains(atom)
                && Try(found.Atoms.Where(other => other != atom).Select(instances.Of)) is { } fewer
                && fewer.Atoms.Length < found.Atoms.Length)
            {
                found = fewer;
            }
        }
        return found;
    }

    private Found Evaluated(Found found)
    {
        InputClause?[] fromValues = Array.ConvertAll(found.Atoms, evaluator.FromValue);
        IEnumerable<InputClause> all = fromValues.Zip(found.Atoms, (clause, atom) => clause ?? instances.Of(atom));
        return Array.TrueForAll(fromValues, clause => clause is null)
            ? found
            : instances.Refute(all, effort.ForAnswer) ?? found;
    }

    /// <summary>Puts each name and constructor in the place of an opaque term, to see which answers.</summary>
    private Found Named(Found found)
    {
        Found best = found;
        HashSet<Term> tried = [];
        while (tried.Count < MostRounds && found.Atoms.SelectMany(terms.Subterms)
            .FirstOrDefault(term => equations.IsOpaque(term) && !tried.Contains(term)) is { IsNone: false } opaque)
        {
            tried.Add(opaque);
            int unused = found.Atoms.Max(atom => terms.VariableBound(atom));
            Term[] values = [.. UsersCases(typing.TypeOf(opaque), unused).Where(IsWorthTrying)];
            IEnumerable<Term> atoms =
                found.Atoms.SelectMany(_ => values, (atom, value) => terms.Replace(atom, opaque, value));
            if (Try(atoms.Distinct().Take(OpenTuples.MostClauses).Select(instances.Of)) is not { } other)
                continue;
            found = Evaluated(Narrowed(other));
            best = Obscurity(found).CompareTo(Obscurity(best)) < 0 ? found : best;
        }
        return best;

        bool IsWorthTrying(Term value) =>
            typing.TermArguments(value).IsEmpty ? !tried.Contains(value) : !equations.IsOpaque(value);
    }

    /// <summary>Even a choice between names says more than a Skolem term or the term that was asked about.</summary>
    private (int Foreign, int Opaque, int Alternatives) Obscurity(Found found) => (
        found.Atoms.Max(atom => terms.Subterms(atom).Skip(1).Count(equations.IsForeign)),
        found.Atoms.Max(atom => terms.Subterms(atom).Count(equations.IsOpaque)),
        found.Atoms.Length);

    /// <summary>Two values are taken to differ. Other terms do, unless a short search shows them equal.</summary>
    private bool IsNew(Found found)
    {
        Term[] earlier = [.. answers.SelectMany(answer => answer.Atoms)];
        if (earlier.Length == 0)
            return true;
        var matcher = new Matcher(terms);
        if (Obscurity(found).Foreign > 0 || earlier.Any(old => found.Atoms.Any(atom => Covers(old, atom))))
            return false;
        return found.Atoms is not [Term only] || !terms.IsGround(only) || !instances.Contradict(
            earlier.Where(old => terms.IsGround(old) && (equations.HasOpaque(old) || equations.HasOpaque(only)))
                .Select(old => Differ(old, only)).OfType<Literal[]>(),
            effort.ForImprovement);

        bool Covers(Term old, Term atom)
        {
            matcher.Undo();
            return matcher.Match(old, atom);
        }
    }

    /// <summary>The clause that says that two tuples differ. Null if their types do.</summary>
    private Literal[]? Differ(Term one, Term other)
    {
        int[] places = [.. Enumerable.Range(0, terms.Arity(one))
            .Where(i => terms.Argument(one, i) != terms.Argument(other, i))];
        return places.Any(i => typing.IsType(terms.Argument(one, i))) ? null : [.. places.Select(i => new Literal(
            terms.Equation(terms.Argument(one, i), terms.Argument(other, i), typing.ParameterType(one, i)), false))];
    }

    private Found? Try(IEnumerable<InputClause> clauses) =>
        effort.Spent < improveUntil ? instances.Refute(clauses, effort.ForImprovement) : null;

    private IEnumerable<Term> UsersCases(Term type, int firstVariable) =>
        universe.Cases(type, firstVariable).Where(value => !equations.IsForeign(value));
}
