using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>A proof term of <c>A -> To</c>, for some A. It is null if A is the same as To.</summary>
internal readonly record struct Conversion(Prop To, string? Proof = null)
{
    public override string ToString() => Proof ?? "same";
}

/// <summary>
/// The rules of clausification once more, now with a proof term for each: the conclusion that they reach here is the
/// step's own, up to the names of bound variables. The lemmas that they apply are in <see cref="Prelude"/>.
/// </summary>
internal sealed class Conversions(Section text, Props props)
{
    public Conversion NegationNormalForm(Prop formula) => Then(MoveNegations(formula, positive: true), Flatten);

    public Conversion Miniscope(Prop formula) => Normalize(formula, Push);

    /// <summary>Puts the witness for the first existential variable. Only the proof is made, not the conclusion.</summary>
    public string? Skolemize(Prop formula, Term witness) => formula.Connective switch
    {
        Connective.Exists => $"(witness inhabitant {text.PredicateOf(formula)}{text.Arguments([witness])} eq_refl)",
        Connective.ForAll =>
            Skolemize(formula.Body, witness) is { } body ? $"(all_map (fun {text.Of(formula.Term)} => {body}))" : null,
        Connective.And or Connective.Or =>
            Skolemize(formula.Left, witness) is { } left ? $"({NameOf(formula)}_map {left} same)"
            : Skolemize(formula.Right, witness) is { } right ? $"({NameOf(formula)}_map same {right})"
            : null,
        _ => null,
    };

    /// <summary>A proof of the conclusion, which is a conjunct or a half of what is proved.</summary>
    public string Conjunct(Prop formula, string proof, Prop conclusion)
    {
        if (formula.Connective == Connective.ForAll)
        {
            string variable = text.Of(formula.Term);
            return $"fun {variable} => {Conjunct(formula.Body, $"({proof} {variable})", conclusion.Body)}";
        }
        if (formula.Connective == Connective.Iff)
            return $"{(conclusion.Left == formula.Left ? "proj1" : "proj2")} {proof}";
        return Ways(formula, Connective.And)[conclusion].Project(proof);
    }

    private static string NameOf(Prop prop) => prop.Connective switch
    {
        Connective.And => "and",
        Connective.Or => "or",
        Connective.Implies => "implies",
        Connective.ImpliedBy => "implied",
        Connective.ForAll => "all",
        _ => "ex",
    };

    /// <summary>Converts the formula, or its negation, to one with negations only on atoms.</summary>
    private Conversion MoveNegations(Prop formula, bool positive)
    {
        switch (formula.Connective)
        {
            case Connective.Atom:
                return positive ? new(formula)
                    : formula.IsTrue ? new(props.False, "(fun h => h I)")
                    : formula.IsFalse ? new(props.True, "(fun _ => I)")
                    : new(props.Not(formula));
            case Connective.Not:
                Conversion body = MoveNegations(formula.Body, !positive);
                return positive ? body : body with { Proof = $"(not_not {body})" };
            case Connective.ForAll or Connective.Exists when positive:
                return MapBody(formula, MoveNegations(formula.Body, positive));
            case Connective.ForAll or Connective.Exists:
                Connective dual = formula.Connective == Connective.ForAll ? Connective.Exists : Connective.ForAll;
                return Bind($"not_{NameOf(formula)}", dual, formula.Term, MoveNegations(formula.Body, positive));
            case Connective.Iff:
                Prop one = props.Join(positive ? Connective.Implies : Connective.Or, formula.Operands);
                Prop other = positive
                    ? props.Join(Connective.ImpliedBy, formula.Operands)
                    : props.Not(props.Join(Connective.And, formula.Operands));
                return Pair(positive ? "iff_map" : "not_iff", Connective.And, MoveNegations(one, true), MoveNegations(other, true));
            default:
                Conversion left = MoveNegations(formula.Left, positive == (formula.Connective != Connective.Implies));
                Conversion right = MoveNegations(formula.Right, positive == (formula.Connective != Connective.ImpliedBy));
                Connective junction = positive == (formula.Connective == Connective.And) ? Connective.And : Connective.Or;
                return positive && formula.IsJunction
                    ? MapOperands(formula, left, right)
                    : Pair(positive ? $"{NameOf(formula)}_or" : $"not_{NameOf(formula)}", junction, left, right);
        }
    }

    private Conversion Flatten(Prop formula) =>
        Normalize(formula, quantified => quantified.Body.IsTrue || quantified.Body.IsFalse ? Drop(quantified) : new(quantified));

    /// <summary>From the inside out, flattens each junction and converts each quantified formula.</summary>
    private Conversion Normalize(Prop formula, Func<Prop, Conversion> atQuantifier)
    {
        if (formula.IsQuantified)
            return Then(MapBody(formula, Normalize(formula.Body, atQuantifier)), atQuantifier);
        if (!formula.IsJunction)
            return new(formula);
        return Then(MapLeaves(formula), mapped => Regroup(mapped, Flat(mapped.Connective, mapped.Leaves(mapped.Connective))));

        Conversion MapLeaves(Prop part) => part.Connective == formula.Connective
            ? MapOperands(part, MapLeaves(part.Left), MapLeaves(part.Right))
            : Normalize(part, atQuantifier);
    }

    /// <summary>Moves the outermost quantifier inwards.</summary>
    private Conversion Push(Prop quantified)
    {
        Prop scope = quantified.Body;
        if (!Binds(quantified, scope))
            return Drop(quantified);
        if (!scope.IsJunction)
            return new(quantified);
        Connective junction = scope.Connective;
        if (quantified.Connective == Connective.ForAll && junction == Connective.And)
            return Then(Distribute(scope), pushed => Regroup(pushed, Flat(junction, pushed.Leaves(junction))));

        List<Prop> operands = scope.Leaves(junction);
        Prop[] inside = [.. operands.Where(operand => Binds(quantified, operand))];
        Prop[] outside = [.. operands.Where(operand => !Binds(quantified, operand))];
        if (outside.Length == 0)
            return new(quantified);
        Conversion inner = inside is [var only] ? Push(Over(only)) : new(Over(props.Join(junction, inside)));
        Prop others = props.Join(junction, outside);
        Conversion parted = MapBody(quantified, Regroup(scope, props.Join(junction, others, props.Join(junction, inside))));
        Conversion moved = new(props.Join(junction, others, inner.To), $"({NameOf(quantified)}_{NameOf(scope)} {inner})");
        List<Prop> result = inside.Length == 1
            ? [.. operands.SelectMany(operand => operand == inside[0] ? inner.To.Leaves(junction) : [operand])]
            : [.. outside, inner.To];
        return Then(parted, _ => Then(moved, from => Regroup(from, Flat(junction, result))));

        Prop Over(Prop part) => props.Quantify(quantified.Connective, quantified.Term, part);

        Conversion Distribute(Prop part) => part.Connective == Connective.And
            ? Pair("all_and", Connective.And, Distribute(part.Left), Distribute(part.Right))
            : Push(Over(part));
    }

    private bool Binds(Prop quantified, Prop part) => part.FreeVariables(props.Terms).Contains(quantified.Term);

    private static Conversion Drop(Prop quantified) =>
        new(quantified.Body, quantified.Connective == Connective.ForAll ? "(fun h => h inhabitant)" : "ex_drop");

    private Prop Flat(Connective junction, List<Prop> operands)
    {
        (Prop neutral, Prop decisive) = junction == Connective.And ? (props.True, props.False) : (props.False, props.True);
        return operands.Contains(decisive) ? decisive : props.Join(junction, [.. operands.Where(part => part != neutral)]);
    }

    /// <summary>Associativity, commutativity, and the laws of <c>True</c> and <c>False</c>, for one junction.</summary>
    private static Conversion Regroup(Prop from, Prop to)
    {
        if (from == to)
            return new(to);
        if (to.IsTrue)
            return new(to, "(fun _ => I)");
        Dictionary<Prop, Way> ways = Ways(from.Connective == Connective.And ? from : to, from.Connective);
        return new(to, from.Connective == Connective.And ? $"(fun h => {Gather(to)})" : Cases(from));

        string Gather(Prop part) => part.Connective == Connective.And && !ways.ContainsKey(part)
            ? $"(conj {Gather(part.Left)} {Gather(part.Right)})"
            : ways[part].Project("h");

        string Cases(Prop part) => ways.TryGetValue(part, out Way? way) ? $"(fun h => {way.Inject("h")})"
            : part.IsFalse ? "(False_ind _)"
            : $"(or_cases {Cases(part.Left)} {Cases(part.Right)})";
    }

    /// <summary>The way to each part of nested junctions of one kind.</summary>
    private static Dictionary<Prop, Way> Ways(Prop whole, Connective junction)
    {
        Dictionary<Prop, Way> ways = [];
        Visit(whole, new Way(null, IsLeft: false));
        return ways;

        void Visit(Prop part, Way way)
        {
            if (!ways.TryAdd(part, way) || part.Connective != junction)
                return;
            Visit(part.Left, new Way(way, IsLeft: true));
            Visit(part.Right, new Way(way, IsLeft: false));
        }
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
        : Bind($"{NameOf(quantified)}_map", quantified.Connective, quantified.Term, body);

    private Conversion MapOperands(Prop junction, Conversion left, Conversion right) => (left.Proof ?? right.Proof) is null
        ? new(junction)
        : Pair($"{NameOf(junction)}_map", junction.Connective, left, right);

    private Conversion Bind(string lemma, Connective quantifier, Term variable, Conversion body) =>
        new(props.Quantify(quantifier, variable, body.To), $"({lemma} (fun {text.Of(variable)} => {body}))");

    private Conversion Pair(string lemma, Connective junction, Conversion left, Conversion right) =>
        new(props.Join(junction, left.To, right.To), $"({lemma} {left} {right})");

    /// <param name="Outer">The way to the junction that holds the part. Null if the part is the whole.</param>
    private sealed record Way(Way? Outer, bool IsLeft)
    {
        public string Project(string whole) => Outer is null ? whole : $"({(IsLeft ? "proj1" : "proj2")} {Outer.Project(whole)})";

        public string Inject(string part) => Outer is null ? part : Outer.Inject($"({(IsLeft ? "or_introl" : "or_intror")} {part})");
    }
}
