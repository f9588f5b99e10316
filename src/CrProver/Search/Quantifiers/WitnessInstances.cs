using CrProver.Arithmetic;
using CrProver.Logic;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// Why a claim is true wherever the projection of its implicant holds: the implicant stays true when each Skolem term
/// is replaced by the term that the projection found for it.
/// </summary>
/// <param name="names">The value of each Skolem term, which will do for one that no constraint has.</param>
/// <param name="claims">The <see cref="Implicant.Witnessed"/> ones.</param>
internal sealed class WitnessInstances(
    Vocabulary vocabulary, Projection projection, Dictionary<Term, Term> names, List<(Block, Term)> claims,
    List<Use> cited)
{
    /// <summary>Gives a solver those instances, and the cases that a proof over integers will need.</summary>
    public void Support(GroundSolver solver)
    {
        (NormalForms forms, List<Constraint> cases, Dictionary<Term, Term> map) = (vocabulary.Forms, [], new(names));
        Dictionary<Term, Polynomial> values = projection.Witnesses(cases);
        foreach (Term skolem in names.Keys.Where(values.ContainsKey))
            map[skolem] = forms.Write(values[skolem], forms.TypeOf(skolem));
        foreach ((Block block, Term body) in claims)
            solver.Add(block.ByWitness, vocabulary.Replace(body, map));
        foreach (Use use in cited)
            solver.Add(use with { Atom = vocabulary.Replace(use.Atom, map) });

        // A quotient of the witnesses equals the value that the projection found for it, but only because it is whole.
        foreach (Term local in values.Keys.Where(local => forms.TypeOf(local) == vocabulary.Signature.Numbers!.Int))
        {
            Polynomial excess = forms.Of(vocabulary.Replace(local, map)) - values[local];
            cases.AddRange(new(excess, Comparison.AtLeast), new(-1 * excess, Comparison.AtLeast));
        }
        cases.ForEach(solver.Suggest);
    }
}
