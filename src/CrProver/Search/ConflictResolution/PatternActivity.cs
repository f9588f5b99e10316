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
    private readonly PriorityQueue<Literal, double> patterns = new();
    private readonly HashSet<Literal> taken = [];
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
        patterns.Clear();
        foreach (Literal literal in scores.Keys.ToArray())
            scores[literal] /= Ceiling;
    }

    /// <summary>The most active literal with variables that it has not given before.</summary>
    public bool TryTake(out Literal pattern)
    {
        while (patterns.TryDequeue(out pattern, out _))
        {
            if (taken.Add(pattern))
                return true;
        }
        return false;
    }

    private void Raise(Literal literal)
    {
        space.Budget.Charge(8);
        double score = scores[literal] = Of(literal) + increment;
        if (!terms.IsGround(literal.Atom) && !taken.Contains(literal))
            patterns.Enqueue(literal, -score);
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
