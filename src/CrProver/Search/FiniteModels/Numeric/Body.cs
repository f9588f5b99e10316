using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>The right side of a <see cref="SymbolDefinition"/>.</summary>
internal abstract record Body
{
    /// <summary>Null unless it is <c>$true</c> or <c>$false</c>.</summary>
    public bool? Truth =>
        this is OfFormula({ Connective: Connective.Atom, Literal: var literal }) && literal.Atom == Term.Truth
            ? literal.IsPositive
            : null;

    /// <summary>For the value of a row.</summary>
    public static Body Of(Term value) => value.IsNone ? new OfFormula(Formula.False)
        : value == Term.Truth ? new OfFormula(Formula.True)
        : new OfTerm(value);

    /// <summary>The atoms of a formula.</summary>
    public static IEnumerable<Term> AtomsOf(Formula formula)
    {
        var pending = new Stack<Formula>([formula]);
        while (pending.TryPop(out Formula? next))
        {
            if (next.Connective == Connective.Atom)
                yield return next.Literal.Atom;
            Array.ForEach(next.Operands, pending.Push);
        }
    }

    /// <summary>The leading choices, of which the first that holds counts, and what is left if none does.</summary>
    public (List<Choice> Cases, Body Last) Cases()
    {
        List<Choice> cases = [];
        Body rest = this;
        for (; rest is Choice choice; rest = choice.Else)
            cases.Add(choice);
        return (cases, rest);
    }

    /// <summary>Its outermost terms and atoms.</summary>
    public IEnumerable<Term> Roots() => this switch
    {
        OfTerm(Term term) => [term],
        OfFormula(Formula formula) => AtomsOf(formula),
        Member(Term tuple, _) => [tuple],
        _ => Cases() is var (cases, last)
            ? cases.SelectMany(one => AtomsOf(one.Condition).Concat(one.Then.Roots())).Concat(last.Roots())
            : [],
    };

    /// <summary>With others in the place of those.</summary>
    public Body Map(Func<Term, Term> change)
    {
        Formula Changed(Formula formula) => formula.Connective == Connective.Atom
            ? Formula.Atom(formula.Literal.With(change(formula.Literal.Atom)))
            : formula.Map(Changed);
        return Map(change, Changed);
    }

    /// <summary>The bindings apply to quantifiers too, so a bound variable can only be renamed.</summary>
    public Body Instantiate(Term[] bindings, TermBank terms) =>
        Map(term => terms.Instantiate(term, bindings), formula => terms.Instantiate(formula, bindings));

    private Body Map(Func<Term, Term> ofTerm, Func<Formula, Formula> ofFormula) => this switch
    {
        OfTerm(Term term) => new OfTerm(ofTerm(term)),
        OfFormula(Formula formula) => new OfFormula(ofFormula(formula)),
        Choice(Formula test, Body then, Body rest) =>
            new Choice(ofFormula(test), then.Map(ofTerm, ofFormula), rest.Map(ofTerm, ofFormula)),
        _ => (Member)this with { Tuple = ofTerm(((Member)this).Tuple) },
    };

    public sealed record OfTerm(Term Term) : Body;

    public sealed record OfFormula(Formula Formula) : Body;

    public sealed record Choice(Formula Condition, Body Then, Body Else) : Body;

    /// <summary>An argument of a tuple's constructor. No text can say this, so only a <c>$let</c> has it.</summary>
    public sealed record Member(Term Tuple, int Place) : Body;
}
