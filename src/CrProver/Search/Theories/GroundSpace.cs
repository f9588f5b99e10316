using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.Theories;

/// <summary>The tools that all parts of a search by instances share.</summary>
internal sealed class GroundSpace
{
    private readonly List<Operation> operations = [];
    private readonly List<TheorySymbol> theories = [];
    private readonly NormalForms? forms;

    public GroundSpace(ClauseForm form, GroundEngine ground, Budget budget)
        : this(new Signature(form.Signature), new TermBank(form.Terms), ground, budget)
    {
    }

    public GroundSpace(Signature signature, TermBank terms, GroundEngine ground, Budget budget)
    {
        (Signature, Terms, Ground, Budget) = (signature, terms, ground, budget);
        Typing = new Typing(Signature, Terms);
        forms = Signature.Numbers is null ? null : new NormalForms(Signature, Terms);
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public Typing Typing { get; }

    public GroundEngine Ground { get; }

    public Budget Budget { get; }

    /// <summary>Only a problem with arithmetic has them.</summary>
    public NormalForms Forms => forms!;

    public StructureLaws Laws => field ??= new StructureLaws(Signature, Terms);

    public Numbers Numbers => Signature.Numbers!;

    public bool IsNumeric(Term type) => Signature.Numbers?.IsNumeric(type) == true;

    /// <summary>Whether the atom compares numbers, or is an equation between them.</summary>
    public bool IsConstraint(Term atom) => forms is not null && forms.IsConstraint(atom);

    /// <summary>Whether arithmetic looks into the term, as it does into a number or a sum.</summary>
    public bool IsPolynomial(Term term) =>
        !term.IsVariable && OperationOf(term) is not Operation.None and var operation
        && !operation.IsPredicate() && !Forms.IsUnknown(term);

    /// <summary>Of a term that is no variable.</summary>
    public Operation OperationOf(Term term)
    {
        int symbol = Terms.Head(term).Id;
        while (operations.Count <= symbol)
            operations.Add(Signature[new Symbol(operations.Count)].Operation);
        return operations[symbol];
    }

    public TheorySymbol TheoryOf(Symbol symbol)
    {
        while (theories.Count <= symbol.Id)
            theories.Add(Signature[new Symbol(theories.Count)].Theory);
        return theories[symbol.Id];
    }

    /// <summary>A ground literal that says this, over the narrowest type that can.</summary>
    public Literal Write(Constraint constraint)
    {
        Polynomial whole = constraint.Polynomial.Primitive;
        Term type = TypeOf(whole), sum = Forms.Write(whole, type), zero = Forms.Number(0, type);
        return constraint.Comparison switch
        {
            Comparison.AtLeast => new(Forms.Apply(Operation.LessEq, type, zero, sum), positive: true),
            Comparison.Above => new(Forms.Apply(Operation.Less, type, zero, sum), positive: true),
            _ => new(Terms.Equation(sum, zero, type), constraint.Comparison == Comparison.Equal),
        };
    }

    /// <summary>The widest type of a ground polynomial's unknowns.</summary>
    public Term TypeOf(Polynomial polynomial) =>
        polynomial.Unknowns.Select(Typing.TypeOf).Aggregate(Numbers.Int, Numbers.Wider);
}
