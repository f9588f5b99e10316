using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Saturation;

// s != t | C    X = Y | D
// -----------------------  where s and t are ground
//   C | D {X\s, Y\t}

/// <summary>
/// Extensionality resolution (Gupta, Kovács, Kragl and Voronkov) shows two things equal by a principle such as "sets
/// with the same members are". An equation between variables is never maximal, so the ordered rules get there only by
/// a long way round.
/// </summary>
internal sealed class Extensionality(Workspace space, Inbox inbox)
{
    private const int MaxPrinciples = 12, MaxLength = 5;

    private readonly TermBank terms = space.Terms;
    private readonly List<Place> principles = [], inequations = [];

    /// <summary>Hears of each activated clause, whichever of its literals are eligible.</summary>
    public void Notice(Clause clause)
    {
        Literal[] literals = clause.Literals;
        if (literals.Length is < 2 or > MaxLength || Array.FindAll(literals, EquatesVariables) is not [var equation])
            return;

        // Another equation of its type makes it a law such as injectivity, which would apply to every inequation.
        Term type = terms.EquationType(equation.Atom);
        if (literals.Count(literal => terms.IsEquality(literal) && terms.EquationType(literal.Atom) == type) > 1)
            return;
        principles.RemoveAll(old => !old.IsLive);
        if (principles.Count == MaxPrinciples)
            return;
        principles.Add(new Place(clause, Array.IndexOf(literals, equation)));
        space.Budget.Charge(inequations.Count);
        inequations.RemoveAll(old => !old.IsLive);
        inequations.ForEach(inequation => Resolve(inequation, principles[^1]));
    }

    public void Add(Place eligible)
    {
        Literal literal = eligible.Literal;
        if (literal.IsPositive || !terms.IsEquality(literal) || !terms.IsGround(literal.Atom))
            return;
        inequations.Add(eligible);
        foreach (Place principle in principles.Where(each => each.IsLive))
            Resolve(eligible, principle);
    }

    private bool EquatesVariables(Literal literal) => literal.IsPositive && terms.IsEquality(literal)
        && terms.Sides(literal.Atom) is ({ IsVariable: true }, { IsVariable: true });

    private void Resolve(Place inequation, Place principle)
    {
        space.Statistics.Lemmas++;
        inbox.Add(Resolvent.Of(space, inequation.Clause, new Link(inequation.Position, principle)));
    }
}
