using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio.Questions;

/// <summary>
/// The tuples of the user's terms that are no answer yet, as instances of the question's unit. Without <c>s(z)</c>,
/// <c>~p(X)</c> leaves <c>~p(z)</c> and <c>~p(s(s(X)))</c>. This is Lassez and Marriott's explicit complement. Numbers
/// cannot be listed, but they are known to differ: without 5 there is <c>~p(X) | X = 5</c>.
/// </summary>
/// <param name="form">The clause form with the question.</param>
/// <param name="cases">The user's symbols of a type, on variables from the given number on.</param>
internal sealed class OpenTuples(ClauseForm form, Func<Term, int, IEnumerable<Term>> cases)
{
    /// <summary>Beyond this, some are given up.</summary>
    public const int MostClauses = 200_000;

    private readonly TermBank terms = form.Terms;
    private readonly Typing typing = new(form.Signature, form.Terms);
    private readonly Unifier unifier = new(form.Terms, Budget.Unlimited());
    private readonly ClauseCleaner cleaner = new(form.Terms);

    public List<Literal[]> Clauses { get; private set; } = [form.Question!.Literals];

    /// <summary>Removes every instance of the atoms.</summary>
    public void Remove(Term[] atoms)
    {
        foreach (Term atom in atoms)
        {
            (List<Literal[]> before, Clauses) = (Clauses, []);
            before.ForEach(clause => KeepWithout(clause, atom, mayPair: true));
        }
    }

    /// <param name="mayPair">No finite list leaves out just <c>p(X,X)</c>, so such places get cases once.</param>
    private void KeepWithout(Literal[] clause, Term atom, bool mayPair)
    {
        if (Clauses.Count >= MostClauses)
            return;
        if (CommonValues(clause[0].Atom, atom) is not { } values)
        {
            Clauses.Add(clause);
            return;
        }
        Term[] types = typing.VariableTypes(clause);
        int variable = Array.FindIndex(values, value => !value.IsVariable);
        bool pairs = variable < 0;
        if (pairs && mayPair)
            variable = Array.FindIndex(values, value => values.AsSpan().Count(value) > 1);
        if (variable < 0)
            return;

        Term value = values[variable], type = types[variable];
        bool isNumber = form.Signature.Numbers?.IsNumeric(type) == true;
        if (isNumber && !terms.IsGround(value))
            return;
        if (isNumber)
            Clauses.Add([.. clause, new Literal(terms.Equation(Term.Variable(variable), value, type), positive: true)]);
        var bindings = new Term[values.Length];
        foreach (Term each in isNumber ? [value] : cases(type, values.Length))
        {
            bindings[variable] = each;
            Literal[] instance = Array.ConvertAll(clause, literal => terms.Instantiate(literal, bindings));
            if (cleaner.Clean(instance, out _) is { } clean)
                KeepWithout(clean, atom, mayPair && !pairs);
        }
    }

    /// <summary>What the pattern's variables are in its most general common instance with the atom, if any.</summary>
    private Term[]? CommonValues(Term pattern, Term atom)
    {
        int count = terms.VariableBound(pattern);
        unifier.Undo();
        unifier.Reserve(count + terms.VariableBound(atom));
        if (!unifier.Unify(pattern, 0, atom, count))
            return null;
        unifier.StartRenaming();
        return unifier.Values(count, 0);
    }
}
