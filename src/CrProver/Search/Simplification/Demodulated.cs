using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.Clauses;

namespace CrProver.Search.Simplification;

// C[l s]    l = r
// ---------------  again and again, while l s is greater than r s
//     C[r s]

/// <summary>A normal form. It logs only the rules, in the order of their use: the places follow from that.</summary>
internal sealed class Demodulated : Clause
{
    private readonly Clause original;
    private readonly RewriteRule[] rules;

    public Demodulated(Draft draft, Clause original, RewriteRule[] rules)
        : base(draft)
    {
        (this.original, this.rules) = (original, rules);
        Succeed(original);
        foreach (RewriteRule rule in rules)
            RelyOn(rule.Equation);
    }

    public override IEnumerable<Clause> Parents => rules.Select(rule => rule.Equation).Prepend(original);

    public override bool IsOrphan => original is not Demodulated && !original.IsStored && original.IsOrphan;

    public override ClauseStep Explain(ProofBuilder proof)
    {
        var replay = new Replay(proof.Space, original, rules);
        Literal[] rewritten = [.. original.Literals.Select(replay.Rewrite)];
        Conclusion conclusion = proof.Space.StartConclusion().Add(rewritten, 0);
        IEnumerable<Premise> equations = replay.Steps.Zip(rules, (step, rule) => new Premise(
            proof.StepOf(rule.Equation),
            Array.ConvertAll(step.Bindings, value => conclusion.InstanceOf(value, 0)),
            step.Rewrite));
        Rule name = original.IsUnit && rules.Length == 1 ? Rule.Paramodulation : Rule.Rewriting;
        return proof.Conclude(name, this, conclusion, [proof.Cite(conclusion, original, 0), .. equations]);
    }

    /// <summary>Walks as the <see cref="Demodulator"/> does. Where the next rule applies, it was applied.</summary>
    private sealed class Replay(Workspace space, Clause clause, RewriteRule[] rules)
    {
        private readonly Matcher matcher = new(space.Terms);
        private readonly List<int> path = [];
        private int position;

        public List<(Term[] Bindings, Rewrite Rewrite)> Steps { get; } = [];

        public Literal Rewrite(Literal literal, int index)
        {
            position = index;
            return literal.With(NormalizeArguments(literal.Atom));
        }

        private Term NormalizeArguments(Term term)
        {
            Term[] arguments = [.. space.Terms.Arguments(term)];
            for (int i = 0; i < arguments.Length; i++)
            {
                path.Add(i);
                Term otherSide = path.Count == 1 ? RewriteRule.OtherSide(space.Terms, clause, arguments[i]) : Term.None;
                arguments[i] = Normalize(arguments[i], otherSide);
                path.RemoveAt(path.Count - 1);
            }
            return space.Terms.Make(space.Terms.Head(term), arguments);
        }

        private Term Normalize(Term term, Term otherSide)
        {
            for (; !term.IsVariable && Steps.Count < rules.Length; otherSide = Term.None)
            {
                Term inner = NormalizeArguments(term);
                if (Steps.Count == rules.Length)
                    return inner;
                RewriteRule rule = rules[Steps.Count];
                term = rule.Apply(space, matcher, inner, inner == term ? otherSide : Term.None);
                if (term.IsNone)
                    return inner;
                Steps.Add(([.. matcher.Bindings[..rule.Equation.VariableCount]],
                    new Rewrite(0, rule.RightToLeft, position, [.. path])));
            }
            return term;
        }
    }
}
