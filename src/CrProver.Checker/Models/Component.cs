using CrProver.Checker.Syntax;

namespace CrProver.Checker.Models;

/// <summary>Disjuncts that are linked by open variables: those that have no value yet.</summary>
/// <param name="Given">The other variables that occur.</param>
internal sealed record Component(List<Signed> Disjuncts, HashSet<Expr> Open, HashSet<Expr> Given)
{
    /// <summary>The components, cheapest first. A disjunct with no open variable is one by itself.</summary>
    public static IEnumerable<Component> Split(List<Signed> disjuncts, HashSet<Expr> open)
    {
        ILookup<Expr, Signed> users = disjuncts
            .SelectMany(disjunct => disjunct.Formula.FreeVariables, (disjunct, variable) => (disjunct, variable))
            .ToLookup(use => use.variable, use => use.disjunct);
        HashSet<Signed> placed = [];
        List<Component> components = [];
        foreach (Signed first in disjuncts.Where(placed.Add))
        {
            var component = new Component([first], [], []);
            for (int i = 0; i < component.Disjuncts.Count; i++)
            {
                foreach (Expr variable in component.Disjuncts[i].Formula.FreeVariables)
                {
                    if (!open.Contains(variable))
                        component.Given.Add(variable);
                    else if (component.Open.Add(variable))
                        component.Disjuncts.AddRange(users[variable].Where(placed.Add));
                }
            }
            components.Add(component);
        }
        return components.OrderBy(component => component.Open.Count);
    }

    /// <summary>The variable that brings the most disjuncts nearest to having a value.</summary>
    public Expr BestVariable()
    {
        Dictionary<Expr, double> scores = [];
        foreach (Signed disjunct in Disjuncts)
        {
            Expr[] open = [.. disjunct.Formula.FreeVariables.Where(Open.Contains)];
            double score = (1.0 + disjunct.Formula.FreeVariables.Count - open.Length) / open.Length / open.Length;
            foreach (Expr variable in open)
                scores[variable] = scores.GetValueOrDefault(variable) + score;
        }
        return scores.MaxBy(entry => entry.Value).Key;
    }
}
