using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search.ConflictResolution.Cdcl;

namespace CrProver.Search.FiniteModels;

/// <summary>
/// The model that a trail describes, with its blocked terms folded back. The inferred sorts of a type share its
/// elements, and in a place of a smaller sort, the elements beyond that sort's last act as the last does.
/// </summary>
internal static class FoldedModel
{
    private const int MostCells = 1 << 22, FewCells = 1 << 12;

    /// <summary>Null if the problem's formulas are not all true in it, or if it is too large to tell.</summary>
    public static FiniteModel? Of(Structure structure, ClauseForm form, Budget budget)
    {
        OrderedDictionary<Term, int> sizes = [];
        foreach (int sort in structure.Inhabited)
        {
            Term type = structure.Sorts.TypeOf(sort);
            sizes[type] = Math.Max(sizes.GetValueOrDefault(type), structure.SizeOf(sort));
        }
        var model = new FiniteModel(form.Signature, form.Terms, sizes);
        if (model.Values.Count > 0)
            return null;
        foreach (Symbol symbol in form.Signature.Uninterpreted)
        {
            SymbolInfo info = form.Signature[symbol];
            bool isPredicate = info.Kind == SymbolKind.Predicate;
            if (!(isPredicate ? structure.Facts : structure.Values).TryGetValue(symbol, out List<int[]>? rows))
                continue;
            int[] extents = [.. Enumerable.Range(0, info.Arity)
                .Select(i => structure.SizeOf(structure.Sorts.ParameterOf(symbol, i)))];
            bool isFull = extents.SequenceEqual(info.ArgumentTypes().Select(model.SizeOf));
            budget.Charge(10L * rows.Count);
            if (isPredicate && isFull && info.Arity > 1)
                model.Values[symbol] = Patterns(rows);
            else if (Tuples.Count(extents) <= (info.IsIntroduced ? FewCells : MostCells))
                model.Values[symbol] = Tabulate(extents, rows);
            else if (!info.IsIntroduced)
                return null;
        }
        return ModelCompletion.TryFinish(model, form, budget);
    }

    private static PatternSet Patterns(List<int[]> facts)
    {
        var set = new PatternSet();
        facts.ForEach(set.Add);
        return set;
    }

    /// <param name="rows">A predicate's true tuples, or a function's arguments and value.</param>
    private static Table Tabulate(int[] extents, List<int[]> rows)
    {
        int[] cells = new int[(int)Tuples.Count(extents)];
        foreach (int[] row in rows)
        {
            int index = 0;
            for (int i = 0; i < extents.Length; i++)
                index = (index * extents[i]) + row[i];
            cells[index] = row.Length > extents.Length ? row[^1] : 1;
        }
        return new Table(extents, cells);
    }
}
