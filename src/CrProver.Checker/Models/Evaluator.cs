using CrProver.Checker.Syntax;
using CrProver.Checker.Types;
using Cell = System.Runtime.CompilerServices.StrongBox<int>;

namespace CrProver.Checker.Models;

/// <summary>
/// Compiles terms and formulas to functions of the values in their variables' cells. While a variable has no value, the
/// result may be <see cref="Unknown"/>. Any other result is the same for all its values.
/// </summary>
internal sealed class Evaluator(Interpretation model)
{
    public const int Unknown = -1;

    private readonly Dictionary<Expr, Cell> cells = [];
    private readonly Dictionary<Expr, Func<int>> compiled = [];
    private readonly Effort effort = model.Effort;
    private int lastWitness;

    public Func<int> Compile(Expr expr)
    {
        if (compiled.TryGetValue(expr, out Func<int>? known))
            return known;
        return compiled[expr] = expr switch
        {
            { Kind: Kind.Variable } => Read(CellOf(expr)),
            { IsDistinctObject: true } => Constant(model.Domains.Element(expr)),
            { IsUninterpreted: true } => Apply(model.Of(expr).Meaning, Array.ConvertAll(expr.Parts, Compile)),
            { IsEquation: true } or { Kind: Kind.Iff } => Equal(Compile(expr.Parts[0]), Compile(expr.Parts[1])),
            { Kind: Kind.Xor } => Not(Equal(Compile(expr.Parts[0]), Compile(expr.Parts[1]))),
            { Name: "$true" } => Constant(1),
            { Name: Signature.Conditional } => Conditional([.. expr.Parts[1..].Select(Compile)]),
            { Kind: Kind.Type or Kind.Function or Kind.Atom } => throw Domains.Unbounded(expr),
            { Kind: Kind.Not } => Not(Compile(expr.Body)),
            { Kind: Kind.And or Kind.Nor } => Not(Any(new Signed(expr, false).Disjuncts().Select(Compile))),
            { IsQuantifier: true } => Quantified(expr),
            _ => Any(new Signed(expr, true).Disjuncts().Select(Compile)),
        };
    }

    /// <summary>The meaning of a symbol that is defined by a term or a formula over its parameters.</summary>
    public Meaning Function(Expr[] parameters, Expr value)
    {
        Cell[] own = Array.ConvertAll(parameters, CellOf);
        Func<int> body = Remembered(Compile(value), value.FreeVariables, Memo.ElementBits);
        return arguments =>
        {
            for (int i = 0; i < own.Length; i++)
                own[i].Value = arguments[i];
            return body();
        };
    }

    private static Func<int> Constant(int value) => () => value;

    private static Func<int> Read(Cell cell) => () => cell.Value;

    private Func<int> Conditional(Func<int>[] parts) => () =>
    {
        effort.Spend(1);
        return parts[0]() is var condition and not Unknown ? parts[2 - condition]() : Unknown;
    };

    private Func<int> Not(Func<int> operand) => () =>
    {
        effort.Spend(1);
        return operand() is var value and not Unknown ? 1 - value : Unknown;
    };

    private Func<int> Compile(Signed part) => part.IsPositive ? Compile(part.Formula) : Not(Compile(part.Formula));

    private Cell CellOf(Expr variable) =>
        cells.TryGetValue(variable, out Cell? cell) ? cell : cells[variable] = new Cell(Unknown);

    private Func<int> Equal(Func<int> left, Func<int> right) => () =>
    {
        effort.Spend(1);
        return left() is var a and not Unknown && right() is var b and not Unknown ? (a == b ? 1 : 0) : Unknown;
    };

    // No application is entered again while it runs, so each can keep one array for its arguments.
    private Func<int> Apply(Meaning meaning, Func<int>[] arguments)
    {
        int[] values = new int[arguments.Length];
        return () =>
        {
            effort.Spend(1 + values.Length);
            for (int i = 0; i < values.Length; i++)
                values[i] = arguments[i]();
            return meaning(values);
        };
    }

    private Func<int> Any(IEnumerable<Func<int>> disjuncts)
    {
        Func<int>[] operands = [.. disjuncts];
        return operands.Length == 1 ? operands[0] : () =>
        {
            int result = 0;
            foreach (Func<int> operand in operands)
            {
                effort.Spend(1);
                int value = operand();
                if (value == 1)
                    return 1;
                result = Math.Min(result, value);
            }
            return result;
        };
    }

    /// <summary><c>?[Xs]: A</c> is <c>~ ![Xs]: ~ A</c>, and <c>!</c> goes to each conjunct.</summary>
    private Func<int> Quantified(Expr formula)
    {
        (HashSet<Expr> variables, Expr matrix) = ([], formula);
        for (; matrix.Kind == formula.Kind; matrix = matrix.Body)
            variables.Add(matrix.Bound);
        bool universal = formula.Kind == Kind.ForAll;
        Func<int> fails = Any(new Signed(matrix, !universal).Disjuncts()
            .Select(failure => Not(ForAll(variables, failure.Dual.Disjuncts(), context: int.MaxValue))));

        // The cells may hold the values of outer variables of the same names.
        Cell[] own = [.. variables.Select(CellOf)], free = [.. formula.FreeVariables.Select(CellOf)];
        int[] outer = new int[own.Length];
        return () =>
        {
            effort.Spend(own.Length + free.Length);
            foreach (Cell cell in free)
            {
                if (cell.Value == Unknown)
                    return Unknown;
            }
            for (int i = 0; i < own.Length; i++)
                (outer[i], own[i].Value) = (own[i].Value, Unknown);
            int value = fails();
            for (int i = 0; i < own.Length; i++)
                own[i].Value = outer[i];
            return universal ? 1 - value : value;
        };
    }

    /// <summary>
    /// Whether a disjunction holds for all values of some variables. It does just if one of its variable-disjoint
    /// components does. A component is tried a variable at a time, and falls apart further as they get values.
    /// </summary>
    /// <param name="context">How many variables with values the caller depends on.</param>
    private Func<int> ForAll(HashSet<Expr> open, List<Signed> disjuncts, int context)
    {
        effort.Spend(100 * disjuncts.Sum(disjunct => 1L + disjunct.Formula.FreeVariables.Count));
        return Any(Component.Split(disjuncts, open).Select(component =>
        {
            if (component.Open.Count == 0)
                return Compile(component.Disjuncts[0]);
            Expr variable = component.BestVariable();
            component.Open.Remove(variable);

            // A disjunct may be true before all its variables have values.
            Func<int> early = Any(component.Disjuncts.Where(disjunct => disjunct.Formula.FreeVariables is var free
                && free.Contains(variable) && free.Any(component.Open.Contains) && MayBeKnownEarly(disjunct.Formula))
                .Select(Compile));
            Func<int> rest = ForAll(component.Open, component.Disjuncts, component.Given.Count + 1);
            Func<int> loop = Guards(component, variable) is [_, ..] guards
                ? Walk(CellOf(variable), guards, early, rest)
                : Loop(CellOf(variable), model.Domains.SizeFor(variable), early, rest);
            return component.Given.Count < context ? Remembered(loop, component.Given, Memo.TruthBits) : loop;
        }));
    }

    private bool MayBeKnownEarly(Expr formula) =>
        formula.Kind != Kind.Atom || (formula.IsUninterpreted && model.Of(formula).Depth > 0);

    /// <summary>
    /// A disjunct such as <c>~r(X,Y)</c> is true off the listed tuples. So once X has a value, only its neighbours can
    /// make the component false as values of Y.
    /// </summary>
    private Guard[] Guards(Component component, Expr variable) =>
    [
        .. from disjunct in component.Disjuncts
           where model.ListingOf(disjunct.Formula)?.ListsTrue == !disjunct.IsPositive
           let position = Array.IndexOf(disjunct.Formula.Parts, variable)
           from other in disjunct.Formula.Parts.Index()
           where position >= 0 && other.Item.FreeVariables.All(component.Given.Contains)
           select new Guard(Compile(other.Item), model.ListingOf(disjunct.Formula)!.Neighbours(other.Index, position)),
    ];

    private Func<int> Walk(Cell cell, Guard[] guards, Func<int> early, Func<int> rest) => () =>
    {
        int[]? fewest = null;
        foreach (Guard guard in guards)
        {
            effort.Spend(4);
            int[] values = guard.Neighbours.TryGetValue(guard.Element(), out int[]? listed) ? listed : [];
            fewest = fewest?.Length <= values.Length ? fewest : values;
        }
        int tried = 0;
        for (; tried < fewest!.Length; tried++)
        {
            effort.Spend(1);
            cell.Value = fewest[tried];
            if (early() != 1 && rest() != 1)
                break;
        }
        cell.Value = Unknown;
        return tried == fewest.Length ? 1 : 0;
    };

    /// <summary>It starts at the last witness, since elements tend to be numbered as the formulas need them.</summary>
    private Func<int> Loop(Cell cell, int size, Func<int> early, Func<int> rest) => () =>
    {
        int left = size;
        for (cell.Value = lastWitness % size; left > 0 && (early() == 1 || rest() == 1); left--)
        {
            effort.Spend(1);
            cell.Value = cell.Value + 1 == size ? 0 : cell.Value + 1;
        }
        lastWitness = left > 0 ? cell.Value : lastWitness;
        cell.Value = Unknown;
        return left == 0 ? 1 : 0;
    };

    /// <summary>Computes a value once for each tuple of values of the variables that it depends on.</summary>
    private Func<int> Remembered(Func<int> compute, IEnumerable<Expr> variables, int bits)
    {
        Cell[] inputs = [.. variables.Select(CellOf)];
        long radix = model.Domains.Largest + 1;
        var memo = new Memo(bits);
        return Math.Pow(radix, inputs.Length) > long.MaxValue / 2 ? compute : () =>
        {
            effort.Spend(4 + inputs.Length);
            long key = 0;
            foreach (Cell input in inputs)
                key = (key * radix) + input.Value + 1;
            return memo.Recall(key, compute);
        };
    }

    /// <param name="Element">A term whose variables all have values, so that it is never unknown.</param>
    private sealed record Guard(Func<int> Element, Dictionary<int, int[]> Neighbours);
}
