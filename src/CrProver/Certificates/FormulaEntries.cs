using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Certificates;

/// <summary>The end of a certificate: clausification backwards, from the clauses to the problem's formulas.</summary>
internal sealed class FormulaEntries
{
    private readonly List<Entry> entries = [];
    private readonly Dictionary<Step, string> names = [];

    /// <param name="terms">The bank in which the certificate is printed.</param>
    public static List<Entry> Of(ClauseForm form, TermBank terms, CancellationToken stop)
    {
        (var made, Problem problem) = (new FormulaEntries(), form.Problem with { Terms = terms });
        IReadOnlyList<Clausified> all = form.Account ?? Clausifier.Recount(problem, stop);
        foreach ((FormulaStep step, bool isMiniscoped, IReadOnlyList<(Term, Term)> skolems) in all)
            made.Add(step, "clauses", isMiniscoped ? ["miniscope"] : [], [], skolems);
        ILookup<Step, FormulaStep> halves = all.Select(one => one.Step).Where(step => step.Rule == FormulaRule.Conjunct)
            .ToLookup(half => half.Parents.Single());

        // The definition of an abbreviation comes before the formulas that use it.
        foreach (FormulaStep clausified in all.Select(one => one.Step))
        {
            FormulaStep step = clausified.Rule == FormulaRule.Fold ? made.Unfold(clausified, halves) : clausified;
            if (step.Rule == FormulaRule.Unnest)
                made.Nest(step, problem.Signature);
        }
        return made.entries;
    }

    private static Formula Matrix(Formula formula) => formula.IsQuantified() ? Matrix(formula.Body) : formula;

    private FormulaStep Unfold(FormulaStep folded, ILookup<Step, FormulaStep> halves)
    {
        ILookup<bool, string> bySign = folded.Parents.Skip(1).Cast<FormulaStep>()
            .SelectMany(definition => halves[definition], (definition, half) => (definition, half))
            .ToLookup(
                pair => Matrix(pair.half.Formula).Operands[0] == Matrix(pair.definition.Formula).Operands[0],
                pair => names[pair.half]);
        var unfolded = (FormulaStep)folded.Parents.First();
        string[] info = [Entry.List("positive", bySign[true]), Entry.List("negative", bySign[false])];
        Add(unfolded, "unfold", info, [folded], []);
        return unfolded;
    }

    private void Nest(FormulaStep unnested, Signature signature)
    {
        FormulaStep[] definitions = [.. unnested.Parents.Skip(1).Cast<FormulaStep>()];
        IEnumerable<string> symbols = definitions.Select(definition => signature[definition.NewSymbol!.Value].Name);
        var nested = (FormulaStep)unnested.Parents.First();
        Add(nested, "nest", [Entry.List("defined", symbols)], [unnested, .. definitions], []);
    }

    private void Add(FormulaStep step, string rule, string[] info, Step[] parents, IReadOnlyList<(Term, Term)> skolems)
    {
        if (names.TryAdd(step, $"f{names.Count + 1}"))
        {
            entries.Add(new Entry(names[step], rule, info, Array.ConvertAll(parents, parent => names[parent]))
            {
                Formula = step,
                Skolems = skolems,
            });
        }
    }
}
