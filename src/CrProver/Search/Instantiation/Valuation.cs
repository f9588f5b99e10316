using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>Evaluates terms and literals in a candidate model, with terms of the trail for their variables.</summary>
internal sealed class Valuation(GroundSpace space, Candidate model)
{
    private readonly TermBank terms = space.Terms;
    private readonly Dictionary<Term, (int Element, int Lacking)> ground = [];

    /// <summary>By the variable's index.</summary>
    public Node[] Bindings { get; } = new Node[Schema.MostVariables];

    /// <summary>How many applications were not in the tables. It is for the caller to reset.</summary>
    public int Lacking { get; set; }

    /// <summary>The model has changed.</summary>
    public void Reset() => ground.Clear();

    /// <summary>Null if the model does not say.</summary>
    public bool? TruthOf(Literal literal)
    {
        Term atom = literal.Atom;
        Operation operation = space.OperationOf(atom);
        if (terms.Head(atom) != Symbol.Equality && !operation.IsComparison())
            return Apply(atom, isCounted: false) is not Candidate.Missing and int truth
                ? truth == Candidate.True == literal.IsPositive
                : null;
        (int left, int right) = (ElementOf(terms.Argument(atom, 0)), ElementOf(terms.Argument(atom, 1)));
        return left == Candidate.Missing || right == Candidate.Missing ? null
            : operation == Operation.None ? left == right == literal.IsPositive
            : operation.Holds(model.ValueOf(left), model.ValueOf(right)) == literal.IsPositive;
    }

    public int ElementOf(Term term)
    {
        space.Budget.Charge(2);
        if (term.IsVariable)
            return model.ElementOf(Bindings[term.VariableIndex]);
        if (!terms.IsGround(term))
            return Apply(term, isCounted: true);
        if (!ground.TryGetValue(term, out (int Element, int Lacking) known))
        {
            int before = Lacking;
            ground[term] = known = (Apply(term, isCounted: true), Math.Min(Lacking - before, 1000));
            Lacking = before;
        }
        Lacking += known.Lacking;
        return known.Element;
    }

    private int Apply(Term term, bool isCounted)
    {
        ReadOnlySpan<Term> given = terms.Arguments(term);
        Span<int> arguments = stackalloc int[given.Length];
        bool isKnown = true;
        for (int i = 0; i < arguments.Length; i++)
            isKnown &= (arguments[i] = ElementOf(given[i])) != Candidate.Missing;
        Operation operation = space.OperationOf(term);
        int element = isKnown ? model.Apply(terms.Head(term), arguments) : Candidate.Missing;
        if (element != Candidate.Missing)
            return element;
        if (operation == Operation.None || operation.IsPredicate())
        {
            Lacking += isCounted ? 1 : 0;
            return element;
        }
        space.Budget.Charge(4);
        Rational? value = !isKnown ? null
            : operation == Operation.Number ? space.Signature[terms.Head(term)].Value
            : operation.Apply(model.ValueOf(arguments[0]), model.ValueOf(arguments[^1]));
        return value is { Words: < 20 } number ? model.ElementOf(number) : Candidate.Missing;
    }
}
