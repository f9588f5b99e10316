using CrProver.Logic;
using CrProver.Output.Equational;
using CrProver.Output.Text;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// An equational proof that uses no classical axiom. It skips clausification: it takes the equations out of the axioms
/// as they were written, and builds the conjecture from the chains. That works where the axioms have no existential
/// quantifier, and where no universal quantifier of the conjecture is inside an existential one.
/// </summary>
internal sealed class DirectProof
{
    private readonly Statement statement;
    private readonly Syntax text;
    private readonly Props props;
    private readonly Origins origins;
    private readonly StepInstance denial;
    private readonly Calculations calculations;
    private readonly Dictionary<(Step Start, Term Variable), Term> witnesses = [];
    private int hypotheses;

    private DirectProof(Refutation refutation, Origins origins, Statement statement, EquationalProof chains)
    {
        (this.statement, this.origins, text, props) = (statement, origins, statement.Text, statement.Text.Props);
        (denial, calculations) = (chains.Denial, new Calculations(chains, text, ProveAxiom));
        foreach (FormulaStep step in refutation.Steps.OfType<FormulaStep>())
            Array.ForEach(step.Skolems, one => witnesses.TryAdd((origins.StartOf(step), one.Variable), one.Witness));
    }

    /// <summary>A proof of the theorem's conclusion. Null if the refutation is of another kind.</summary>
    public static string? Of(Refutation refutation, Problem problem, Statement statement)
    {
        if (EquationalProof.Of(refutation) is not { } chains)
            return null;
        var direct = new DirectProof(refutation, new Origins(refutation, problem), statement, chains);
        FormulaStep? negation = refutation.Steps.OfType<FormulaStep>().FirstOrDefault(direct.origins.IsNegatedGoal);
        string? proof = negation is null
            ? direct.Establish(direct.props.False, chains.Denial.Step, outer: null)
            : direct.Establish(direct.props.Of(negation.Formula).Body, negation, outer: null);
        return proof is null ? null
            : direct.calculations.Close(negation is null && problem.HasConjecture ? $"False.elim ({proof})" : proof);
    }

    /// <summary>Whether its proof fixes a variable or assumes a premise.</summary>
    private static bool Introduces(Prop claim) => claim.Connective is Connective.And
        ? Array.Exists(claim.Operands, Introduces)
        : claim.Connective is Connective.ForAll or Connective.Implies or Connective.ImpliedBy or Connective.Not;

    private static string? Both(string? left, string? right) =>
        left is null || right is null ? null : $"And.intro ({left}) ({right})";

    private static string? FirstOf(IEnumerable<(Prop Claim, string Proof)> facts, Func<Prop, string, string?> use) =>
        facts.Select(fact => use(fact.Claim, fact.Proof)).FirstOrDefault(proof => proof is not null);

    /// <summary>First those that have a literal of the leaf.</summary>
    private IEnumerable<(Prop, string)> Conjuncts(Prop conjunction, string proof, ClauseStep leaf)
    {
        Conjunction parts = props.PartsOf(conjunction);
        Literal[] clause = Array.ConvertAll(leaf.Literals, own => props.Terms.Instantiate(own, leaf.FormulaVariables));
        return parts.LikeliestFirst(clause).Select(part => (part, parts.Project(part, $"({proof})")));
    }

    /// <summary>Fixes the claim's variables, assumes its premises, and then proves the rest in that context.</summary>
    /// <param name="start">The formula that the claim is part of.</param>
    /// <param name="isDenied">Whether it is proved to refute the denial, which it then must not do itself.</param>
    private string? Establish(Prop claim, Step start, Context? outer, bool isDenied = false)
    {
        var context = new Context(text.Assistant.NewBlock(), outer);
        while (claim.Connective != Connective.And && Introduces(claim))
            claim = claim.Connective == Connective.ForAll ? Fix(claim, start, context) : Assume(claim, context);
        string? proof = Introduces(claim)
            ? Both(Establish(claim.Left, start, context, isDenied), Establish(claim.Right, start, context, isDenied))
            : Build(claim, context);
        if (proof is null && !isDenied && FirstOf(SourcesOf(denial.Step, context), Refute) is { } contradiction)
            proof = claim.IsFalse ? contradiction : $"False.elim ({contradiction})";
        return proof is null ? null : context.Block.Close(proof);

        string? Refute(Prop fact, string proof) => fact.Connective switch
        {
            Connective.Atom => fact.IsFalse ? proof : null,
            Connective.Not when Introduces(fact.Body) =>
                Apply(proof, Establish(fact.Body, origins.StartOf(denial.Step), context, isDenied: true)),
            Connective.Not => Apply(proof, Build(fact.Body, context)),
            Connective.ForAll when AtDenial(fact, context) is var (value, instance) =>
                Refute(instance, proof + value),
            Connective.And => FirstOf(Conjuncts(fact, proof, denial.Step), Refute),
            Connective.Or when text.Local("a", "a") is var either
                && Refute(fact.Left, either) is { } left && Refute(fact.Right, either) is { } right =>
                $"Or.elim ({proof}) (fun {either} => {left}) (fun {either} => {right})",
            _ => null,
        };

        static string? Apply(string function, string? argument) => argument is null ? null : $"{function} ({argument})";
    }

    /// <summary>The variable becomes the Skolem constant that the refutation has for it.</summary>
    private Prop Fix(Prop universal, Step start, Context context)
    {
        if (!witnesses.TryGetValue((start, universal.Term), out Term constant) || props.Terms.Arity(constant) > 0)
            constant = calculations.NewConstant(universal.Binder.Type);
        Symbol symbol = props.Terms.Head(constant);
        if (origins.VariableNamesOf(start).ElementAtOrDefault(universal.Term.VariableIndex) is [_, ..] name)
            text.Suggest(symbol, name);
        context.Constants.Add(symbol);
        context.Block.Intro(text.NameOf(symbol));
        return props.Apply(Substitution.Of([(universal.Term, constant)]), universal.Body);
    }

    private Prop Assume(Prop claim, Context context)
    {
        (Prop premise, Prop conclusion) = claim.Connective == Connective.Not ? (claim.Body, props.False)
            : claim.Connective == Connective.Implies ? (claim.Left, claim.Right)
            : (claim.Right, claim.Left);
        string name = text.Local($"h{++hypotheses}", $"h{hypotheses}");
        context.Assumptions.Add((premise, name));
        context.Block.Intro(name);
        return conclusion;
    }

    /// <summary>Proves a claim that is made of the equations which the denial denies.</summary>
    private string? Build(Prop claim, Context context) => claim.Connective switch
    {
        Connective.Atom when claim.IsTrue => "True.intro",
        Connective.Atom when !claim.IsFalse => calculations.ProveGoal(claim.Term, context),
        Connective.And => Both(Build(claim.Left, context), Build(claim.Right, context)),
        Connective.Or when Build(claim.Left, context) is { } left => $"Or.inl ({left})",
        Connective.Or when Build(claim.Right, context) is { } right => $"Or.inr ({right})",
        Connective.Exists when AtDenial(claim, context) is var (value, instance)
            && Build(instance, context) is { } body => $"Exists.intro{value} ({body})",
        _ => null,
    };

    /// <summary>The value at which the denial fails, as an argument, and the quantifier's body there.</summary>
    private (string Value, Prop Instance) AtDenial(Prop quantified, Context context)
    {
        Term value = OwnVariable(denial.Step, quantified.Term) is { IsNone: false } own
            ? calculations.Grounded(denial.Values.Apply(props.Terms, own), quantified.Binder.Type, context)
            : calculations.AnyOf(quantified.Binder.Type);
        return (text.Arguments([value]), props.Apply(Substitution.Of([(quantified.Term, value)]), quantified.Body));
    }

    /// <summary>The leaf's variable for one of its formula's, or none.</summary>
    private Term OwnVariable(ClauseStep leaf, Term variable) => props.Terms
        .VariablesOf(leaf.Literals.Select(literal => literal.Atom))
        .FirstOrDefault(own => props.Terms.Instantiate(own, leaf.FormulaVariables) == variable);

    private List<(Prop, string)> SourcesOf(ClauseStep leaf, Context context) => origins.StatementOf(leaf) is { } input
        ? [(props.Of(input), statement.HypothesisFor(input).Name), .. context.Assumptions]
        : context.Assumptions;

    /// <summary>A proof of the equation, over its own variables.</summary>
    private string? ProveAxiom(Equation axiom, Context context)
    {
        Dictionary<Term, Term> values = [];
        var instance = new Substitution(values);
        return FirstOf(SourcesOf(axiom.Axiom!, context), Extract);

        string? Extract(Prop fact, string proof)
        {
            if (fact.Connective == Connective.And)
                return FirstOf(Conjuncts(fact, proof, axiom.Axiom!), Extract);
            if (fact.Connective == Connective.ForAll)
            {
                Term value = values[fact.Term] = OwnVariable(axiom.Axiom!, fact.Term) is { IsNone: false } own
                    ? own
                    : calculations.AnyOf(instance.Apply(props.Terms, fact.Binder.Type));
                return Extract(fact.Body, proof + text.Arguments([value]));
            }
            Term atom = fact.Connective == Connective.Atom ? instance.Apply(props.Terms, fact.Term) : Term.None;
            return atom == axiom.Atom ? proof : atom == props.Terms.Flip(axiom.Atom) ? $"Eq.symm ({proof})" : null;
        }
    }
}
