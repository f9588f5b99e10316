namespace CrProver.Checker.Syntax;

/// <summary>Makes each term and formula once.</summary>
internal sealed class ExprBank
{
    /// <summary>No text and no expression is nested deeper, which bounds every recursion of the checker.</summary>
    public const int MaxDepth = 50_000;

    private readonly Dictionary<Key, Expr> known = [];

    public ExprBank()
    {
        True = Make(Kind.Atom, "$true", []);
        False = Make(Kind.Not, True);
    }

    public Expr True { get; }

    public Expr False { get; }

    /// <summary>The distinct objects that have been made, until somebody takes them to see that they may be.</summary>
    public Queue<Expr> NewObjects { get; } = [];

    /// <summary>What is made while a variable has a value.</summary>
    public static Expr With(Dictionary<Expr, Expr> values, Expr variable, Expr value, Func<Expr> make)
    {
        Expr outer = values.GetValueOrDefault(variable, variable);
        values[variable] = value;
        Expr made = make();
        values[variable] = outer;
        return made;
    }

    public Expr Make(Kind kind, string name, Expr[] parts)
    {
        var key = new Key(kind, name, parts);
        if (known.TryGetValue(key, out Expr? expr))
            return expr;
        expr = new Expr(kind, name, parts, known.Count);
        if (expr.Depth > MaxDepth)
            throw new Rejection($"a term or formula is nested deeper than the limit of {MaxDepth}");
        if (expr.IsDistinctObject)
            NewObjects.Enqueue(expr);
        return known[key] = expr;
    }

    public Expr Make(Kind connective, params Expr[] operands) => Make(connective, "", operands);

    public Expr Variable(string name) => Make(Kind.Variable, name, []);

    public Expr Tuple(Expr[] terms) => Make(Kind.Function, "$tuple", terms);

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
            return values.GetValueOrDefault(expr, expr);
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
        Expr fresh = Variable($"#{known.Count}");
        return Make(quantified.Kind, fresh, With(values, quantified.Bound, fresh, body));
    }

    public Literal Substitute(Literal literal, Dictionary<Expr, Expr> values) =>
        literal with { Atom = Substitute(literal.Atom, values) };

    private readonly record struct Key(Kind Kind, string Name, Expr[] Parts)
    {
        public bool Equals(Key other) => Kind == other.Kind && Name == other.Name
            && Parts.AsSpan().SequenceEqual(other.Parts, ReferenceEqualityComparer.Instance);

        public override int GetHashCode()
        {
            int hash = Name.GetHashCode() + (int)Kind;
            foreach (Expr part in Parts)
                hash = HashCode.Combine(hash, part.Id);
            return hash;
        }
    }
}
