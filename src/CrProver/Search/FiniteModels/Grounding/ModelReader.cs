using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.FiniteModels.Grounding;

/// <summary>The model that the engine's assignment stands for.</summary>
internal static class ModelReader
{
    /// <summary>
    /// A type ends with the last element that is a function's value. Those elements exist, and clauses that hold of
    /// all that exist hold of these.
    /// </summary>
    /// <param name="leastSize">Keeps more of the elements that exist.</param>
    public static FiniteModel Read(
        ClauseForm form, FlatProblem problem, GroundEngine engine, Func<Domain, int>? leastSize = null)
    {
        var model = new FiniteModel(form.Signature, form.Terms, []);
        foreach (Domain domain in problem.Domains)
            model.Sizes[domain.Type] = leastSize?.Invoke(domain) ?? (problem.IsTyped ? 1 : domain.Size);
        List<Relation> relations = problem.Relations.FindAll(relation => relation.Symbol is not null);
        List<Table> tables = relations.ConvertAll(relation => relation.Read(engine));
        for (int i = 0; i < relations.Count; i++)
        {
            if (relations[i] is { IsFunction: true, Sorts: [.., { Domain.Type: Term type }] })
                model.Sizes[type] = Math.Max(model.Sizes[type], tables[i].MaxValue + 1);
        }
        for (int i = 0; i < relations.Count; i++)
        {
            int[] sizes = Array.ConvertAll(relations[i].ArgumentSorts, sort => model.Sizes[sort.Domain.Type]);
            model.Values[relations[i].Symbol!.Value] = tables[i].Within(sizes);
        }
        return model;
    }
}
