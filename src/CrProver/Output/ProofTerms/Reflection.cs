using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>Proves closed formulas about a finite model by having the assistant evaluate them.</summary>
internal sealed class Reflection(Tables tables)
{
    /// <summary>Quantifiers in a row that have more tuples of values than this are moved inwards first.</summary>
    private const int MostTuples = 500;

    private readonly Props props = tables.Props;
    private readonly Conversions conversions = new(tables);

    /// <summary>Returns a lemma whose type is the formula, once its definitions are unfolded.</summary>
    public string Prove(Prop formula)
    {
        if (!HasWidePrefix(formula))
            return Evaluate(formula);
        if (formula.Prefix(Connective.ForAll) is [.., { Body.Connective: Connective.Or } last] prefix
            && !HasWidePrefix(last.Body))
        {
            return tables.Lemma($" : {tables.Of(formula)}", ProveClause(prefix, last.Body));
        }

        // With its quantifiers inside, a conjunct that fails cuts off all values of the variables that it lacks.
        Prop negation = props.Not(formula);
        Conversion normal = conversions.NegationNormalForm(negation), narrow = conversions.Miniscope(normal.To);
        string counterexample = conversions.Apply(narrow, normal.To, $"({conversions.Apply(normal, negation, "n")})");
        return tables.Lemma(
            $" : {tables.Of(formula)}",
            $"by_contradiction (fun n => {Evaluate(props.Not(narrow.To))} ({counterexample}))");
    }

    /// <summary>
    /// Evaluates a claim that takes the literals one by one, each as soon as its variables have values. Moving the
    /// quantifiers of a long clause inwards one at a time would take a proof of quadratic size.
    /// </summary>
    private string ProveClause(List<Prop> prefix, Prop clause)
    {
        Block block = tables.Assistant.NewBlock();
        prefix.ForEach(quantified => block.Intro(tables.Of(quantified.Term)));
        block.Open("by_contradiction (fun c0 =>", 1);
        Dictionary<Prop, string> denials = Junctions.Deny(clause, block);
        (List<Prop> open, HashSet<Binder> bound, List<string> arguments) = (clause.Leaves(Connective.Or), [], []);
        Prop claim = Rest();
        return block.Close($"{Evaluate(claim)} {string.Join(' ', arguments)}");

        Prop Rest()
        {
            if (open.MinBy(literal => literal.FreeVariables(props).Count(one => !bound.Contains(one))) is not { } next)
                return props.False;
            open.Remove(next);
            Binder[] fresh = [.. next.FreeVariables(props).Where(bound.Add)];
            arguments.AddRange(fresh.Select(one => tables.Of(one.Variable)).Append(denials[next]));
            return props.Quantify(Connective.ForAll, fresh, props.Join(Connective.Implies, props.Not(next), Rest()));
        }
    }

    private string Evaluate(Prop formula) =>
        tables.Script($" : meaning {tables.ClaimOf(formula)}", tables.Assistant.Evaluation);

    private bool HasWidePrefix(Prop formula)
    {
        if (!formula.IsQuantified)
            return Array.Exists(formula.Operands, HasWidePrefix);
        List<Prop> prefix = formula.Prefix(formula.Connective);
        Prop body = prefix[^1].Body;
        double tuples = prefix.Aggregate(1.0, (count, one) => count * tables.SizeOf(one.Binder.Type));
        return (prefix.Count > 1 && tuples > MostTuples && body.Operands.Length > 0) || HasWidePrefix(body);
    }
}
