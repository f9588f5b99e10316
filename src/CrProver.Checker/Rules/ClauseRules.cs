using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>
/// The rules that conclude a clause. Each supposes that all literals of the conclusion are false, and finds that a
/// premise is false then. Open decisions are part of the clauses here, so they need no special care.
/// </summary>
internal sealed class ClauseRules(ExprBank bank)
{
    private const int ShortChain = 256;

    private readonly ConjunctIndex index = new();

    // All short chains share a set. A long one would make it slow to clear.
    private readonly HashSet<Literal> shortChain = [];

    // ------     -----     ----------
    // l | ~l     t = t     "a" != "b"
    public static void Tautology(Literal[] clause) => Require(
        HasTrue(clause, [.. clause]) || Array.Exists(clause, literal =>
            literal is { IsPositive: false, Atom.IsEquation: true }
            && literal.Atom.Parts is [{ IsDistinctObject: true } a, { IsDistinctObject: true } b] && a != b),
        "it is no tautology");

    /// <summary>Each premise in turn is true, or propagates its one open literal, until one is false.</summary>
    public void Chain(Literal[] conclusion, Premise[] premises)
    {
        int most = conclusion.Length + premises.Length;
        HashSet<Literal> refuted = most <= ShortChain ? shortChain : new(most);
        refuted.Clear();
        foreach (Literal literal in conclusion)
            refuted.Add(literal);
        if (HasTrue(conclusion, refuted))
            return;
        foreach (Premise premise in premises)
        {
            Literal[] instance = premise.Instance(bank);
            if (HasTrue(instance, refuted))
                continue;
            Literal? open = null;
            foreach (Literal literal in instance)
            {
                if (!IsFalse(literal, refuted) && (open ??= literal) != literal)
                    throw new Rejection($"{premise.Step.Name} leaves both {open} and {literal} open");
            }
            if (open is null)
                return;
            refuted.Add(open.Value.Dual);
        }
        throw new Rejection("denying it and propagating through its parents ends in no conflict");
    }

    // C[s]    s = t | D
    // ----------------- once for each equation
    //     C[t] | D
    public void Rewrite(Literal[] conclusion, Premise parent, Premise[] equations)
    {
        HashSet<Literal> refuted = [.. conclusion];
        Literal[] original = parent.Instance(bank);
        Rewritable[] atoms = Array.ConvertAll(original, literal => new Rewritable(literal.Atom));
        foreach (Premise premise in equations)
        {
            if (premise.Rewrite?.Items is not [var which, { Head: "lr" or "rl" } way, var where, { Items: [_, ..] } at])
                throw new Rejection($"{premise.Step.Name} must come with rewrite(EQUATION,lr|rl,LITERAL,[PATH])");
            Literal[] instance = premise.Instance(bank);
            Literal equation = instance[Index(which, instance.Length)];
            if (equation is not { IsPositive: true, Atom.IsEquation: true })
                throw new Rejection($"{equation} of {premise.Step.Name} is no equation");
            RequireAll(instance.Where(literal => literal != equation), refuted);
            Expr[] sides = equation.Atom.Parts;
            (Expr from, Expr to) = way.Head == "lr" ? (sides[0], sides[1]) : (sides[1], sides[0]);
            Rewritable place = at.Items.Aggregate(
                atoms[Index(where, atoms.Length)], (above, argument) => above[Index(argument, above.Arity)]);
            if (place.Value(bank) != from)
                throw new Rejection($"the place to rewrite holds {place.Value(bank)}, not {from}");
            place.Become(to);
        }
        RequireAll(original.Zip(atoms, (literal, atom) => literal with { Atom = atom.Value(bank) }), refuted);
    }

    /// <summary>The clause takes some operand of each conjunction and every operand of each disjunction.</summary>
    public void Clausify(Literal[] conclusion, Premise parent)
    {
        bool IsListedPair(Literal literal) => literal is { IsPositive: false, Atom.IsEquation: true }
            && literal.Atom.Parts is [var a, var b] && a != b && parent.Step.Distinct.IsSupersetOf([a, b]);
        Require(
            (parent.Step.Content.Distinct is not null && Array.Exists(conclusion, IsListedPair))
                || Covers([.. conclusion], parent.Step.Formula, parent),
            $"it is no clause of {parent.Step.Name}");
    }

    // n <=> ![Xs]: C
    // --------------
    //     C | ~n
    public void Component(Literal[] conclusion, Premise definition)
    {
        HashSet<Literal> refuted = [.. conclusion];
        (Literal name, Expr component) = Naming(definition);
        RequireAll([name.Dual], refuted);
        Require(Covers(refuted, component, definition), $"it is not the component that {name} names");
    }

    // C1 | ... | Ck | G    n1 <=> ![Xs1]: C1   ...   nk <=> ![Xsk]: Ck
    // ---------------------------------------------------------------- where Xs1, ..., Xsk and G share no variable
    //                       n1 | ... | nk | G
    public void Split(Literal[] conclusion, Premise parent, Premise[] definitions)
    {
        HashSet<Literal> refuted = [.. conclusion];
        HashSet<Expr> taken = [.. conclusion.SelectMany(literal => literal.Atom.FreeVariables)];
        foreach (Premise definition in definitions)
        {
            (Literal name, Expr component) = Naming(definition);
            RequireAll([name], refuted);
            Expr matrix = component.Matrix;
            Require(
                matrix.FreeVariables.Select(variable => bank.Substitute(variable, definition.Bindings))
                    .All(image => image.Kind == Kind.Variable && taken.Add(image)),
                $"the component {name} must have variables of its own");
            refuted.UnionWith(matrix.Operands(Kind.Or).Select(operand => bank.Substitute(
                Literal.Of(operand) ?? throw new Rejection($"{name} names no clause"), definition.Bindings)));
        }
        RequireAll(parent.Instance(bank), refuted);
    }

    private static (Literal Name, Expr Component) Naming(Premise definition) =>
        definition.Step.Formula is { Kind: Kind.Iff, Parts: [{ Kind: Kind.Atom } name, var component] }
            ? (new Literal(name, true), component)
            : throw new Rejection($"{definition.Step.Name} must be n <=> ![Xs]: C");

    private static bool IsFalse(Literal literal, HashSet<Literal> refuted) =>
        refuted.Contains(literal) || literal.IsAbsurd;

    private static bool HasTrue(Literal[] clause, HashSet<Literal> refuted)
    {
        foreach (Literal literal in clause)
        {
            if (IsFalse(literal.Dual, refuted))
                return true;
        }
        return false;
    }

    private static void RequireAll(IEnumerable<Literal> literals, HashSet<Literal> refuted)
    {
        foreach (Literal literal in literals.Where(literal => !IsFalse(literal, refuted)))
            throw new Rejection($"it lacks the literal {literal}");
    }

    private static int Index(Note number, int count) =>
        number.IndexAmong(count) ?? throw new Rejection($"rewrite(...) names place {number.Head} of {count}");

    private bool Covers(HashSet<Literal> refuted, Expr formula, Premise premise) => formula.Kind switch
    {
        Kind.Or => Array.TrueForAll(formula.Parts, part => Covers(refuted, part, premise)),
        Kind.And => index.Operands(formula, refuted.Select(literal => literal.Atom))
            .Any(part => Covers(refuted, part, premise)),
        Kind.ForAll => Covers(refuted, formula.Matrix, premise),
        _ => Literal.Of(formula) is { } literal && IsFalse(bank.Substitute(literal, premise.Bindings), refuted),
    };
}
