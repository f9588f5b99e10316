using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.ConflictResolution;

/// <summary>
/// VSIDS for literals with variables. When <c>p(a,b)</c> fails and then <c>p(c,b)</c>, their least general
/// generalisation (Plotkin; Reynolds) <c>p(X,b)</c> gains activity, and recent failures count the most.
/// </summary>
internal sealed class PatternActivity(Workspace space)
{
    private const double Decay = 0.95, Ceiling = 1e100;

    private readonly TermBank terms = space.Terms;
    private readonly Dictionary<Literal, double> scores = [];
    private readonly Dictionary<(Symbol, bool), Literal> lastFailures = [];
    private readonly Dictionary<(Term, Term), Term> differences = [];
    private double increment = 1;

    /// <summary>Of a literal whose variables are numbered as they are met.</summary>
    public double Of(Literal literal) => scores.GetValueOrDefault(literal);

    /// <summary>Hears of a literal that has had a part in a conflict.</summary>
    public void Bump(Literal failed)
    {
        Raise(failed);
        (Symbol, bool) predicate = (terms.Head(failed.Atom), failed.IsPositive);
        if (lastFailures.TryGetValue(predicate, out Literal last) && last != failed)
        {
            differences.Clear();
            Raise(failed.With(Generalize(last.Atom, failed.Atom)));
        }
        lastFailures[predicate] = failed;
    }

    /// <summary>Makes all failures so far count less than those to come.</summary>
    public void Age()
    {
        increment /= Decay;
        if (increment < Ceiling)
            return;
        increment /= Ceiling;
        foreach (Literal literal in scores.Keys.ToArray())
            scores[literal] /= Ceiling;
    }

    private void Raise(Literal literal)
    {
        space.Budget.Charge(8);
        scores[literal] = Of(literal) + increment;
    }

    /// <summary>The same two terms give the same variable wherever they differ, which also keeps types right.</summary>
    private Term Generalize(Term one, Term other)
    {
        space.Budget.Charge(3);
        if (one == other && terms.IsGround(one))
            return one;
        if (one.IsVariable || other.IsVariable || terms.Head(one) != terms.Head(other))
        {
            differences.TryAdd((one, other), Term.Variable(differences.Count));
            return differences[(one, other)];
        }
        var arguments = new Term[terms.Arity(one)];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = Generalize(terms.Argument(one, i), terms.Argument(other, i));
        return terms.Make(terms.Head(one), arguments);
    }
}
