using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio.Questions;

/// <summary>
/// <code>
///   ~p(v)    l1 = r1  ...  ln = rn
///   ------------------------------ rewriting, which undoes the evaluation of t to v
///               ~p(t)
/// </code>
/// The conclusion is refuted as easily as it was the first time, but now the answer is v.
/// </summary>
internal sealed class Evaluator(ClauseForm form, Equations equations, QuestionInstances instances)
{
    /// <summary>The sizes of all the terms on the way, added up. The proof is about as long.</summary>
    private const long MostSymbols = 2_000_000;

    private readonly TermBank terms = form.Terms;
    private readonly Matcher matcher = new(form.Terms);
    private readonly NormalForms? polynomials = form.Signature.Numbers is null ? null : new(form.Signature, form.Terms);

    /// <summary>The clause <c>~p(t)</c>, derived from its value. Null if no rule applies, or without end.</summary>
    public InputClause? FromValue(Term atom)
    {
        Stack<Reduction> reductions = [];
        HashSet<Term> seen = [atom];
        Term value = atom;
        for (long symbols = 0; Next(value, []) is { } reduction; reductions.Push(reduction))
        {
            value = terms.ReplaceAt(value, reduction.Path, terms.Instantiate(reduction.Rule.Right, reduction.Bindings));
            if (!seen.Add(value) || (symbols += terms.Size(value)) > MostSymbols)
                return null;
        }
        return reductions.Count == 0 ? null : new DerivedClause(
            Rule.Rewriting,
            [new Literal(atom, positive: false)],
            [instances.Of([new Literal(value, positive: false)]), .. reductions.Select(each => each.Rule.Unit)],
            (steps, bank) =>
            [
                new Premise(steps[0], Term.Variables(bank.VariableBound(value))),
                .. reductions.Select((each, i) =>
                    new Premise(steps[i + 1], each.Bindings, new Rewrite(0, !each.Rule.RightToLeft, 0, each.Path))),
            ]);
    }

    /// <summary>Outermost first, so that a function which chooses a branch leaves the other one alone.</summary>
    private Reduction? Next(Term term, List<int> path)
    {
        if (term.IsVariable)
            return null;
        if (Calculation(term) is { } calculation)
            return new Reduction(calculation, [], [.. path]);
        foreach (ComputationRule rule in equations.RulesOf(terms.Head(term)))
        {
            matcher.Undo();
            if (matcher.Match(rule.Left, term))
                return new Reduction(rule, matcher.Bindings[..terms.VariableBound(rule.Left)].ToArray(), [.. path]);
        }
        for (int i = 0; i < terms.Arity(term); i++, path.RemoveAt(path.Count - 1))
        {
            path.Add(i);
            if (Next(terms.Argument(term, i), path) is { } inner)
                return inner;
        }
        return null;
    }

    private ComputationRule? Calculation(Term term)
    {
        if (polynomials?.OperationOf(term) is null or Operation.None or Operation.Number || !terms.IsGround(term)
            || polynomials.Of(term) is not { IsConstant: true } result)
        {
            return null;
        }
        Term type = new Typing(form.Signature, terms).TypeOf(term), number = polynomials.Number(result.Constant, type);
        var equation = new Literal(terms.Equation(term, number, type), positive: true);
        return new ComputationRule(new NumericFact(equation, form.Question!.Source), term, number, RightToLeft: false);
    }

    private sealed record Reduction(ComputationRule Rule, Term[] Bindings, int[] Path);

    /// <summary>An equation whose sides are the same polynomial.</summary>
    private sealed class NumericFact(Literal equation, InputFormula source)
        : InputClause([equation], source, isGoal: false)
    {
        public override ClauseStep Derive(DerivationCache cache) => cache.Once(
            this, () => new ClauseStep(Rule.Arithmetic, Literals) { Certificate = [new Summand(1, [0])] });
    }
}
