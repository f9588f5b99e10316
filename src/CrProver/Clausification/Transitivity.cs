using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// <code>
///   ~r(X,Y) | ~r(Y,Z) | r(X,Z)    ![X]: (n(X) &lt;=&gt; ![Y]: (~r(X,Y) | C(Y)))
///   -----------------------------------------------------------------------
///                          ~n(X) | ~r(X,Y) | n(Y)
/// </code>
/// What holds of all that X reaches also holds of all that Y does. With such a clause for each name, a search need only
/// pass literals from a term to its neighbours. It is the axiom 4 of modal logic, as Schmidt and Hustadt use it.
/// </summary>
/// <param name="Reach">The literals <c>~r(X,Y)</c> and <c>~r(Y,Z)</c> of the axiom.</param>
internal sealed record Transitivity(InputClause Axiom, Symbol Relation, (Term First, Term Second) Reach)
{
    /// <summary>Null if the clause does not say that a predicate is transitive.</summary>
    public static Transitivity? Of(TermBank terms, InputClause clause)
    {
        if (clause.Literals.Length != 3
            || clause.Literals.OrderBy(literal => literal.IsPositive).ToArray()
                is not [{ IsPositive: false } one, { IsPositive: false } other, { IsPositive: true } conclusion]
            || terms.IsEquality(conclusion) || terms.Arguments(conclusion.Atom) is not [Term x, Term z]
            || terms.VariableBound(clause.Literals) != 3 || !terms.HasDistinctVariables(conclusion.Atom))
        {
            return null;
        }
        Symbol relation = terms.Head(conclusion.Atom);
        Term y = Term.Variables(3).First(variable => variable != x && variable != z);
        (Term first, Term second) = (terms.Make(relation, x, y), terms.Make(relation, y, z));
        return (one.Atom, other.Atom) == (first, second) || (other.Atom, one.Atom) == (first, second)
            ? new Transitivity(clause, relation, (first, second))
            : null;
    }

    /// <summary>Whether the clause is <c>~n(X) | ~r(X,Y) | C(Y)</c>, where each literal of C has Y.</summary>
    public bool Guards(TermBank terms, Literal[] box) =>
        box is [{ IsPositive: false } name, _, _, ..] && terms.Arguments(name.Atom) is [{ VariableIndex: 0 }]
        && terms.VariableBound(box) == 2 && box.Contains(new Literal(Edge(terms), positive: false))
        && box.Skip(1).All(literal => literal.Atom == Edge(terms) || terms.VariableMask(literal.Atom) == 0b10);

    /// <param name="converse">
    /// The clauses of the definition's other half, which say that <c>~n(X)</c> has a witness.
    /// </param>
    public InputClause Inherit(TermBank terms, InputClause box, InputClause[] converse)
    {
        Literal name = box.Literals[0];
        Literal[] literals =
            [name, new(Edge(terms), positive: false), terms.Instantiate(name.Dual, [Term.Variable(1)])];
        return new Inherited(literals, this, box, converse);
    }

    private Term Edge(TermBank terms) => terms.Make(Relation, Term.Variable(0), Term.Variable(1));

    /// <summary>Y's witness against n is within the reach of X too.</summary>
    private sealed class Inherited(Literal[] literals, Transitivity law, InputClause box, InputClause[] converse)
        : InputClause(literals, box.Source, box.IsGoal)
    {
        public override ClauseStep Derive(DerivationCache cache) => cache.Once(this, () =>
        {
            TermBank terms = cache.Terms;
            (Term x, Term y) = (Term.Variable(0), Term.Variable(1));
            Term edge = converse.SelectMany(clause => clause.Literals)
                .First(literal => literal.IsPositive && terms.Head(literal.Atom) == law.Relation
                    && terms.Argument(literal.Atom, 0) == x).Atom;
            Term witness = terms.Instantiate(terms.Argument(edge, 1), [y]);
            var matcher = new Matcher(terms);
            matcher.Match(law.Reach.First, Literals[1].Atom);
            matcher.Match(law.Reach.Second, terms.Make(law.Relation, y, witness));
            return LearningSteps.Of(terms, Literals,
            [
                .. converse.Select(clause => new Premise(clause.Derive(cache), [y])),
                new Premise(law.Axiom.Derive(cache), [.. matcher.Bindings[..3]]),
                new Premise(box.Derive(cache), [x, witness]),
            ]);
        });
    }
}
