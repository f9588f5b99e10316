using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>
/// A formula in the shape that Coq gives it: two operands for each connective, one variable for each quantifier, and
/// no signs on atoms. Equal propositions of one <see cref="Props"/> are one object.
/// </summary>
internal sealed class Prop
{
    /// <summary>Coq checks a type anew wherever a proof term mentions it, so a heavier one gets a short name.</summary>
    private const int HeaviestUnnamed = 60;

    private readonly int weight;
    private Term[]? free;

    /// <param name="term">The atom, or the bound variable. An atom with no term is falsehood.</param>
    public Prop(Connective connective, Term term, Prop[] operands, TermBank terms)
    {
        (Connective, Term, Operands) = (connective, term, operands);
        weight = (term.IsNone ? 1 : terms.Size(term)) + operands.Sum(operand => operand.IsHeavy ? 4 : operand.weight);
    }

    /// <summary>
    /// Never <see cref="Connective.Xor"/>, <see cref="Connective.Nor"/> or <see cref="Connective.Nand"/>.
    /// </summary>
    public Connective Connective { get; }

    public Term Term { get; }

    public Prop[] Operands { get; }

    public Prop Left => Operands[0];

    public Prop Right => Operands[1];

    public Prop Body => Operands[0];

    public bool IsTrue => Connective == Connective.Atom && Term == Term.Truth;

    public bool IsFalse => Connective == Connective.Atom && Term.IsNone;

    public bool IsJunction => Connective is Connective.And or Connective.Or;

    public bool IsQuantified => Connective is Connective.ForAll or Connective.Exists;

    public bool IsHeavy => weight > HeaviestUnnamed && Operands.Length > 0;

    /// <summary>Of an atom or a negated atom.</summary>
    public Literal Literal =>
        Connective == Connective.Not ? Body.Literal.Dual : IsFalse ? Literal.False : new(Term, true);

    /// <summary>The quantifiers at its top, outermost first.</summary>
    public List<Prop> Prefix(Connective? only = null)
    {
        List<Prop> prefix = [];
        for (Prop part = this; part.IsQuantified && part.Connective == (only ?? part.Connective); part = part.Body)
            prefix.Add(part);
        return prefix;
    }

    /// <summary>A prefix is taken whole, since a list for each of its quantifiers would be quadratic.</summary>
    public Term[] FreeVariables(TermBank terms) => free ??=
        Connective == Connective.Atom ? Substitution.VariablesOf(terms, [Literal])
        : Prefix() is [.., var last] prefix ? [.. last.Body.FreeVariables(terms).Except(prefix.Select(one => one.Term))]
        : [.. Operands.SelectMany(operand => operand.FreeVariables(terms)).Distinct()];

    /// <summary>The operands of nested junctions of one kind, in order.</summary>
    public List<Prop> Leaves(Connective junction, List<Prop>? found = null)
    {
        found ??= [];
        if (Connective != junction)
            found.Add(this);
        else
            Right.Leaves(junction, Left.Leaves(junction, found));
        return found;
    }
}

/// <summary>Makes propositions over one bank of terms.</summary>
internal sealed class Props(TermBank terms)
{
    /// <summary>A wider junction is bracketed as a balanced tree, which keeps the way to each operand short.</summary>
    private const int WidestList = 8;

    private readonly Dictionary<(Connective, Term, Prop?, Prop?), Prop> made = [];
    private readonly Dictionary<Formula, Prop> translated = [];
    private readonly Dictionary<Prop, Conjunction> conjunctions = [];

    public TermBank Terms { get; } = terms;

    public Prop True => Make(Connective.Atom, Term.Truth);

    public Prop False => Make(Connective.Atom, Term.None);

    public Prop Not(Prop body) => Make(Connective.Not, Term.None, body);

    public Prop Quantify(Connective quantifier, Term variable, Prop body) => Make(quantifier, variable, body);

    public Prop Join(Connective connective, params ReadOnlySpan<Prop> operands)
    {
        if (operands.Length < 2)
            return operands is [var only] ? only : connective == Connective.And ? True : False;
        int left = operands.Length > WidestList ? operands.Length / 2 : 1;
        return Make(connective, Term.None, Join(connective, operands[..left]), Join(connective, operands[left..]));
    }

    /// <summary>The substitution must not meet a variable that the proposition binds.</summary>
    public Prop Apply(Substitution substitution, Prop prop) => prop.IsFalse ? prop : Make(
        prop.Connective,
        prop.Connective == Connective.Atom ? substitution.Apply(Terms, prop.Term) : prop.Term,
        Array.ConvertAll(prop.Operands, operand => Apply(substitution, operand)));

    public Conjunction PartsOf(Prop conjunction) => conjunctions.TryGetValue(conjunction, out Conjunction? parts)
        ? parts
        : conjunctions[conjunction] = new Conjunction(conjunction, Terms);

    /// <summary>A <c>cnf</c> statement stands for its universal closure.</summary>
    public Prop Of(InputFormula input) => input.Literals is { } literals
        ? Quantify(
            Connective.ForAll,
            Substitution.VariablesOf(Terms, literals),
            Join(Connective.Or, Array.ConvertAll(literals, Of)))
        : Of(input.Formula!);

    public Prop Of(Formula formula)
    {
        if (translated.TryGetValue(formula, out Prop? known))
            return known;
        Prop[] operands = Array.ConvertAll(formula.Operands, Of);
        return translated[formula] = formula.Connective switch
        {
            Connective.Atom => Of(formula.Literal),
            Connective.Not => Not(operands[0]),
            Connective.ForAll or Connective.Exists => Quantify(formula.Connective, formula.Variables, operands[0]),
            Connective.Xor => Not(Join(Connective.Iff, operands)),
            Connective.Nor => Not(Join(Connective.Or, operands)),
            Connective.Nand => Not(Join(Connective.And, operands)),
            _ => Join(formula.Connective, operands),
        };
    }

    public Prop Of(Literal literal) =>
        literal == Literal.False ? False
        : literal.IsPositive ? Make(Connective.Atom, literal.Atom)
        : Not(Of(literal.Dual));

    private Prop Quantify(Connective quantifier, Term[] variables, Prop body) =>
        Enumerable.Reverse(variables).Aggregate(body, (inner, variable) => Quantify(quantifier, variable, inner));

    private Prop Make(Connective connective, Term term, params Prop[] operands)
    {
        var key = (connective, term, operands.ElementAtOrDefault(0), operands.ElementAtOrDefault(1));
        return made.TryGetValue(key, out Prop? known) ? known : made[key] = new Prop(connective, term, operands, Terms);
    }
}
