using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// A formula in the shape that an assistant gives it: two operands for each connective, one variable for each
/// quantifier, and no signs on atoms. Equal propositions of one <see cref="Props"/> are one object.
/// </summary>
/// <param name="term">The atom, or the bound variable. An atom with no term is falsehood.</param>
internal sealed class Prop(Connective connective, Term term, Term type, Prop[] operands, TermBank terms)
{
    /// <summary>A heavier one gets a name in a <see cref="Development"/>.</summary>
    private const int HeaviestUnnamed = 60;

    private readonly int weight =
        (term.IsNone ? 1 : terms.Size(term)) + operands.Sum(operand => operand.IsHeavy ? 4 : operand.weight);
    private Binder[]? free;

    /// <summary>
    /// Never <see cref="Connective.Xor"/>, <see cref="Connective.Nor"/> or <see cref="Connective.Nand"/>.
    /// </summary>
    public Connective Connective { get; } = connective;

    public Term Term { get; } = term;

    /// <summary>Of a quantifier.</summary>
    public Binder Binder { get; } = new(term, type);

    public Prop[] Operands { get; } = operands;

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

    /// <summary>Types first. A prefix is taken whole, since a list for each quantifier would be quadratic.</summary>
    public Binder[] FreeVariables(Props props)
    {
        if (free is not null)
            return free;
        if (Connective == Connective.Atom)
            return free = props.VariablesOf([Literal]);
        if (Prefix() is not [.., var last] prefix)
            return free = props.TypesFirst(Operands.SelectMany(operand => operand.FreeVariables(props)));
        IEnumerable<Binder> inTypes = prefix.SelectMany(one => props.VariablesIn(one.Binder.Type, props.Kind));
        return free = props.TypesFirst(last.Body.FreeVariables(props).Concat(inTypes)
            .ExceptBy(prefix.Select(one => one.Term), each => each.Variable));
    }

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

/// <summary>A variable with its type, which is <see cref="Term.None"/> in an untyped problem.</summary>
internal readonly record struct Binder(Term Variable, Term Type);
