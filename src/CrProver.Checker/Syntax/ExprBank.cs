using CrProver.Checker.Types;

namespace CrProver.Checker.Syntax;

/// <summary>Makes each term and formula once.</summary>
internal sealed class ExprBank
{
    public const string ListName = "[]";

    public const int MaxDistinct = 1000;

    private readonly Dictionary<Key, Expr> known = [];

    // Those of the first bank in a line of copies, which is mostly the largest part. Nobody adds to them.
    private readonly Dictionary<Key, Expr>? inherited;

    // No expression is nested deeper, which bounds every recursion over one.
    private readonly int maxDepth = Room.MaxDepth;

    public ExprBank(bool isTyped = false)
    {
        Signature = isTyped ? new Signature(this) : null;
        True = Make(Kind.Atom, "$true", []);
        False = Make(Kind.Not, True);
    }

    /// <summary>A copy that grows on its own, and has the very expressions of a bank that grows no more.</summary>
    public ExprBank(ExprBank original)
    {
        if (original.maxDepth > maxDepth)
            throw Room.Exceeded("a term or formula may be", maxDepth);
        inherited = original.inherited ?? original.known;
        known = original.inherited is null ? known : new(original.known);
        Signature = original.Signature is { } signature ? new Signature(this, signature) : null;
        (True, False) = (original.True, original.False);
    }

    /// <summary>Null unless the bank is typed.</summary>
    public Signature? Signature { get; }

    public Expr True { get; }

    public Expr False { get; }

    /// <summary>The distinct objects that have been made, until somebody takes them to see that they may be.</summary>
    public Queue<Expr> NewObjects { get; } = [];

    /// <summary>How many expressions there are, which is the <see cref="Expr.Id"/> of the next.</summary>
    public int Count => known.Count + (inherited?.Count ?? 0);

    /// <summary>From now on, making the constant gives the term.</summary>
    public void ReadAs(Expr constant, Expr term) => known[new Key(constant.Kind, constant.Name, [], null)] = term;

    public Expr Make(Kind kind, string name, Expr[] parts)
    {
        var key = new Key(kind, name, parts, null);
        return Find(key) ?? Add(key, Signature?.TypeOf(kind, name, parts));
    }

    /// <summary>A variable or a built-in type, which is given its type rather than asked for it.</summary>
    public Expr Primitive(Kind kind, string name, Expr? type)
    {
        var key = new Key(kind, name, [], kind == Kind.Variable ? type : null);
        return Find(key) ?? Add(key, type);
    }

    public Expr Make(Kind connective, params Expr[] operands) => Make(connective, "", operands);

    public Expr Variable(string name, Expr? type = null) => Primitive(Kind.Variable, name, type);

    public Expr List(Expr[] terms) => Make(Kind.Function, ListName, terms);

    public Expr AllDifferent(Expr[] terms) => terms.Length > MaxDistinct
        ? throw Rejection.Limit($"$distinct has more arguments than the limit of {MaxDistinct}")
        : Join(Kind.And, [.. terms.SelectMany((left, i) => terms[(i + 1)..].Select(
            right => Make(Kind.Not, Make(Kind.Atom, "=", [left, right]))))]);

    public Expr Quantify(Kind quantifier, IEnumerable<Expr> variables, Expr body) =>
        variables.Reverse().Aggregate(body, (inner, variable) => Make(quantifier, variable, inner));

    /// <summary>The conjunction or disjunction of just these operands.</summary>
    public Expr Join(Kind connective, IReadOnlyList<Expr> operands) => operands.Count switch
    {
        0 => connective == Kind.And ? True : False,
        1 => operands[0],
        _ => Make(connective, [.. operands]),
    };

    public Expr Formula(Literal literal) => literal.IsPositive ? literal.Atom : Make(Kind.Not, literal.Atom);

    /// <summary>
    /// Replaces free variables, all at once. Each quantifier on the way gets a variable that no text can name, so it
    /// captures nothing.
    /// </summary>
    public Expr Substitute(Expr expr, Dictionary<Expr, Expr> values)
    {
        if (expr.IsGround || values.Count == 0)
            return expr;
        if (expr.Kind == Kind.Variable)
            return expr.Type is null ? values.GetValueOrDefault(expr, expr) : SubstituteTyped(expr, values);
        if (expr.IsQuantifier)
            return Renamed(expr, values, () => Substitute(expr.Body, values));
        var parts = new Expr[expr.Parts.Length];
        for (int i = 0; i < parts.Length; i++)
            parts[i] = Substitute(expr.Parts[i], values);
        return Make(expr.Kind, expr.Name, parts);
    }

    /// <summary>The quantifier over a new variable, which is the old one's value while the body is made.</summary>
    public Expr Renamed(Expr quantified, Dictionary<Expr, Expr> values, Func<Expr> body)
    {
        Expr fresh = Variable($"#{Count}", quantified.Bound.Type is { } type ? Substitute(type, values) : null);
        return Make(quantified.Kind, fresh, values.With([(quantified.Bound, fresh)], body));
    }

    public Literal Substitute(Literal literal, Dictionary<Expr, Expr> values) =>
        literal with { Atom = Substitute(literal.Atom, values) };

    /// <summary>A value must have its variable's type: <c>X = Y</c> at one sort says nothing of another.</summary>
    private Expr SubstituteTyped(Expr variable, Dictionary<Expr, Expr> values)
    {
        Expr type = Substitute(variable.Type!, values);
        return values.TryGetValue(variable, out Expr? value)
            ? Signature.Expect(variable.Name, value, type)
            : Variable(variable.Name, type);
    }

    private Expr? Find(Key key) =>
        known.TryGetValue(key, out Expr? expr) || inherited?.TryGetValue(key, out expr) == true ? expr : null;

    private Expr Add(Key key, Expr? type)
    {
        var expr = new Expr(key.Kind, key.Name, key.Parts, type, Count);
        if (expr.Depth > maxDepth)
            throw Room.Exceeded("a term or formula is", maxDepth);
        if (expr.IsDistinctObject)
            NewObjects.Enqueue(expr);
        return known[key] = expr;
    }

    private readonly record struct Key(Kind Kind, string Name, Expr[] Parts, Expr? Type)
    {
        // A new expression is looked up several times.
        private readonly int hash = HashOf(Kind, Name, Parts, Type);

        public bool Equals(Key other) => Kind == other.Kind && Name == other.Name && Type == other.Type
            && Parts.AsSpan().SequenceEqual(other.Parts, ReferenceEqualityComparer.Instance);

        public override int GetHashCode() => hash;

        private static int HashOf(Kind kind, string name, Expr[] parts, Expr? type)
        {
            int hash = name.GetHashCode() + (int)kind + (31 * (type?.Id ?? 0));
            foreach (Expr part in parts)
                hash = HashCode.Combine(hash, part.Id);
            return hash;
        }
    }
}
