using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>A proof term of <c>A -> To</c>, for some A. It is null if A is the same as To.</summary>
internal readonly record struct Conversion(Prop To, string? Proof = null)
{
    public override string ToString() => Proof ?? "same";
}

/// <summary>
/// The rules of clausification once more, now with a proof term for each: the conclusion that they reach here is the
/// step's own, up to the names of bound variables. The lemmas that they apply are in the <see cref="Prelude"/>.
/// </summary>
internal sealed class Conversions(Development text)
{
    /// <summary>
    /// The time to infer implicit propositions grows steeply with a term's depth, so a longer term is a lemma.
    /// </summary>
    private const int LongestProof = 250;

    private readonly Props props = text.Props;

    public Conversion NegationNormalForm(Prop formula) => Then(MoveNegations(formula, positive: true), Flatten);

    public Conversion Miniscope(Prop formula) => Normalize(formula, Push);

    /// <summary>Takes the choices that belong to the formula off the queue.</summary>
    public Conversion Skolemize(Prop from, Queue<Choice> choices)
    {
        if (choices.Count == 0 || from.Connective is Connective.Atom or Connective.Not)
            return new(from);
        return Shorten(from, from.Connective switch
        {
            Connective.Exists => Then(Choose(choices.Dequeue()), instance => Skolemize(instance, choices)),
            Connective.ForAll => MapBody(from, Skolemize(from.Body, choices)),
            _ => MapOperands(from, Skolemize(from.Left, choices), Skolemize(from.Right, choices)),
        });
    }

    /// <summary>A proof of the conclusion, which is a conjunct or a half of what is proved.</summary>
    public string Conjunct(Prop formula, string proof, Prop conclusion)
    {
        // The conclusion may lack some of the variables, and have the others in another order.
        List<Prop> prefix = formula.Prefix(Connective.ForAll);
        HashSet<Binder> dropped = [.. prefix.Select(quantified => quantified.Binder)];
        List<Binder> kept = [];
        while (conclusion.Connective == Connective.ForAll && dropped.Remove(conclusion.Binder))
        {
            kept.Add(conclusion.Binder);
            conclusion = conclusion.Body;
        }
        Dictionary<Term, Term> values = [];
        foreach (Prop quantified in prefix)
        {
            values[quantified.Term] = dropped.Contains(quantified.Binder)
                ? props.InhabitantOf(new Substitution(values).Apply(props.Terms, quantified.Binder.Type))
                : quantified.Term;
            formula = quantified.Body;
        }
        proof = values.Count == 0 ? proof : $"({proof}{text.Arguments(values.Values)})";
        return text.Lambda([.. kept]) + (formula.Connective == Connective.Iff
            ? $"{(conclusion.Left == formula.Left ? "Iff.mp" : "Iff.mpr")} {proof}"
            : props.PartsOf(formula).Project(conclusion, proof));
    }

    /// <summary>A proof of its conclusion. The cast gives implicit propositions their expected type.</summary>
    public string Apply(Conversion conversion, Prop from, string proof) =>
        conversion.Proof is null ? proof : $"({conversion.Proof} : {text.Implication(from, conversion.To)}) {proof}";

    private static string NameOf(Prop prop) => prop.Connective switch
    {
        Connective.And => "and",
        Connective.Or => "or",
        Connective.Implies => "implies",
        Connective.ImpliedBy => "implied",
        Connective.ForAll => "all",
        _ => "ex",
    };

    private Conversion Choose(Choice choice) => new(
        choice.Instance, $"(witness{text.PartsOf(choice.Existential)}{text.Arguments([choice.Witness])} (Eq.refl _))");

    /// <summary>Converts the formula, or its negation, to one with negations only on atoms.</summary>
    private Conversion MoveNegations(Prop formula, bool positive) =>
        Shorten(positive ? formula : props.Not(formula), MoveNegationsInto(formula, positive));

    private Conversion MoveNegationsInto(Prop formula, bool positive)
    {
        switch (formula.Connective)
        {
            case Connective.Atom:
                return positive ? new(formula)
                    : formula.IsTrue ? new(props.False, "(fun h => h True.intro)")
                    : formula.IsFalse ? new(props.True, "(fun _ => True.intro)")
                    : new(props.Not(formula));
            case Connective.Not:
                Conversion body = MoveNegations(formula.Body, !positive);
                return positive ? body : body with { Proof = $"(not_not {body})" };
            case Connective.ForAll or Connective.Exists when positive:
                return MapBody(formula, MoveNegations(formula.Body, positive));
            case Connective.ForAll or Connective.Exists:
                Connective dual = formula.Connective == Connective.ForAll ? Connective.Exists : Connective.ForAll;
                return Bind($"not_{NameOf(formula)}", dual, formula.Binder, MoveNegations(formula.Body, positive));
            case Connective.Iff:
                Prop one = props.Join(positive ? Connective.Implies : Connective.Or, formula.Operands);
                Prop other = positive
                    ? props.Join(Connective.ImpliedBy, formula.Operands)
                    : props.Not(props.Join(Connective.And, formula.Operands));
                string lemma = positive ? "iff_map" : "not_iff";
                return Pair(lemma, Connective.And, MoveNegations(one, true), MoveNegations(other, true));
            default:
                Conversion left = MoveNegations(formula.Left, positive == (formula.Connective != Connective.Implies));
                Conversion right =
                    MoveNegations(formula.Right, positive == (formula.Connective != Connective.ImpliedBy));
                Connective junction = positive == (formula.Connective == Connective.And)
                    ? Connective.And
                    : Connective.Or;
                return positive && formula.IsJunction
                    ? MapOperands(formula, left, right)
                    : Pair(positive ? $"{NameOf(formula)}_or" : $"not_{NameOf(formula)}", junction, left, right);
        }
    }

    private Conversion Flatten(Prop formula) => Normalize(
        formula, quantified => quantified.Body.IsTrue || quantified.Body.IsFalse ? Drop(quantified) : new(quantified));

    /// <summary>From the inside out, flattens each junction and converts each quantified formula.</summary>
    private Conversion Normalize(Prop formula, Func<Prop, Conversion> atQuantifier)
    {
        if (formula.IsQuantified)
            return Shorten(formula, Then(MapBody(formula, Normalize(formula.Body, atQuantifier)), atQuantifier));
        if (!formula.IsJunction)
            return new(formula);
        return Shorten(formula, Then(MapLeaves(formula), FlattenTop));

        Conversion MapLeaves(Prop part) => part.Connective == formula.Connective
            ? Shorten(part, MapOperands(part, MapLeaves(part.Left), MapLeaves(part.Right)))
            : Normalize(part, atQuantifier);
    }

    /// <summary>Moves the outermost quantifier inwards.</summary>
    private Conversion Push(Prop quantified) => Shorten(quantified, PushIntoScope(quantified));

    private Conversion PushIntoScope(Prop quantified)
    {
        Prop scope = quantified.Body;
        if (!Binds(quantified, scope))
            return Drop(quantified);
        if (!scope.IsJunction)
            return new(quantified);
        Connective junction = scope.Connective;
        if (quantified.Connective == Connective.ForAll && junction == Connective.And)
            return Then(Distribute(scope), FlattenTop);

        List<Prop> operands = scope.Leaves(junction);
        Prop[] inside = [.. operands.Where(operand => Binds(quantified, operand))];
        Prop[] outside = [.. operands.Where(operand => !Binds(quantified, operand))];
        if (outside.Length == 0)
            return new(quantified);
        Conversion inner = inside is [var only] ? Push(Over(only)) : new(Over(props.Join(junction, inside)));
        Prop others = props.Join(junction, outside);
        Conversion parted =
            MapBody(quantified, Regroup(scope, props.Join(junction, others, props.Join(junction, inside))));
        Conversion moved =
            new(props.Join(junction, others, inner.To), $"({NameOf(quantified)}_{NameOf(scope)} {inner})");
        List<Prop> result = inside.Length == 1
            ? [.. operands.SelectMany(operand => operand == inside[0] ? inner.To.Leaves(junction) : [operand])]
            : [.. outside, inner.To];
        return Then(parted, _ => Then(moved, from => Regroup(from, Flat(junction, result))));

        Prop Over(Prop part) => props.Quantify(quantified.Connective, quantified.Binder, part);

        Conversion Distribute(Prop part) => part.Connective == Connective.And
            ? Pair("all_and", Connective.And, Distribute(part.Left), Distribute(part.Right))
            : Push(Over(part));
    }

    private bool Binds(Prop quantified, Prop part) => part.FreeVariables(props).Contains(quantified.Binder);

    private Conversion Drop(Prop quantified) => new(
        quantified.Body,
        quantified.Connective == Connective.ForAll
            ? $"(fun h => h{text.Arguments([props.InhabitantOf(quantified.Binder.Type)])})"
            : "ex_drop");

    private Conversion FlattenTop(Prop junction) =>
        Regroup(junction, Flat(junction.Connective, junction.Leaves(junction.Connective)));

    private Conversion Regroup(Prop from, Prop to) => Junctions.Regroup(from, to, text.Assistant);

    private Prop Flat(Connective junction, List<Prop> operands)
    {
        (Prop neutral, Prop decisive) = junction == Connective.And
            ? (props.True, props.False)
            : (props.False, props.True);
        return operands.Contains(decisive)
            ? decisive
            : props.Join(junction, [.. operands.Where(part => part != neutral)]);
    }

    private Conversion Shorten(Prop from, Conversion conversion)
    {
        if (conversion.Proof is not { Length: > LongestProof })
            return conversion;
        Binder[] free = from.FreeVariables(props);
        string lemma =
            text.Lemma($"{text.Binders(free)} : {text.Implication(from, conversion.To)}", conversion.Proof);
        return conversion with { Proof = $"({lemma}{text.Arguments(free.Select(one => one.Variable))})" };
    }

    private Conversion Then(Conversion first, Func<Prop, Conversion> next)
    {
        Conversion second = next(first.To);
        return first.Proof is null || second.Proof is null
            ? second with { Proof = first.Proof ?? second.Proof }
            : second with { Proof = $"(via ({text.Of(first.To)}) {first} {second})" };
    }

    private Conversion MapBody(Prop quantified, Conversion body) => body.Proof is null
        ? new(quantified)
        : Bind($"{NameOf(quantified)}_map", quantified.Connective, quantified.Binder, body);

    private Conversion MapOperands(Prop junction, Conversion left, Conversion right) =>
        (left.Proof ?? right.Proof) is null
            ? new(junction)
            : Pair($"{NameOf(junction)}_map", junction.Connective, left, right);

    private Conversion Bind(string lemma, Connective quantifier, Binder bound, Conversion body) =>
        new(props.Quantify(quantifier, bound, body.To), $"({lemma} ({text.Lambda(bound)}{body}))");

    private Conversion Pair(string lemma, Connective junction, Conversion left, Conversion right) =>
        new(props.Join(junction, left.To, right.To), $"({lemma} {left} {right})");
}
