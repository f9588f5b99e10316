using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

/// <summary>
/// Reads the answers off a refutation. Each step rests on some instances of the question's unit, over the step's own
/// variables: those of its premises, under their bindings. So each step is visited once, however many paths it is on.
/// </summary>
internal static class Answers
{
    /// <summary>A longer disjunction tells nobody anything, and a part of one would be false.</summary>
    public const int MaxAlternatives = 256;

    /// <summary>The refutation that ends in the root, with its answers if the form has a question.</summary>
    public static Refutation Conclude(ClauseStep root, ClauseForm form, Signature signature, DerivationCache inputs)
    {
        ClauseStep? question = form.Question?.Derive(inputs);
        IReadOnlyList<Term[]> answers = question is null ? [] : Of(root, question, inputs.Terms);
        return new Refutation(signature, inputs.Terms, root) { Answers = answers };
    }

    /// <summary>
    /// Tuples of which one at least is an answer, whatever their variables stand for. There are none if the refutation
    /// does not use the question, or if they are too many or too large.
    /// </summary>
    public static IReadOnlyList<Term[]> Of(ClauseStep root, ClauseStep question, TermBank terms)
    {
        var instances = new Dictionary<ClauseStep, Term[]> { [question] = [question.Literals[0].Atom] };
        try
        {
            foreach (ClauseStep step in Dag.ParentsFirst(root, step => step.Premises.Select(premise => premise.Step)))
            {
                Term[] inherited = [.. step.Premises.SelectMany(Inherited).Distinct()];
                if (inherited.Length > MaxAlternatives)
                    return [];
                if (inherited.Length > 0)
                    instances[step] = inherited;
            }
        }
        catch (TermLimitException)
        {
            return [];
        }
        Term[] asked = Variables(question, terms);
        return [.. instances.GetValueOrDefault(root, []).Select(
            atom => Array.ConvertAll(asked, variable => terms.Argument(atom, variable.VariableIndex)))];

        IEnumerable<Term> Inherited(Premise premise) =>
            instances.GetValueOrDefault(premise.Step, []).Select(atom => terms.Instantiate(atom, premise.Bindings));
    }

    /// <summary>Those of the question's unit, in the user's order. Its predicate takes the types first.</summary>
    public static Term[] Variables(ClauseStep question, TermBank terms) =>
    [
        .. terms.Arguments(question.Literals[0].Atom).ToArray().OrderBy(
            variable => question.FormulaVariables.ElementAtOrDefault(variable.VariableIndex) is { IsVariable: true } own
                ? own.VariableIndex
                : 0),
    ];
}
