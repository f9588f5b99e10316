using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <param name="Existential">With the witnesses of the quantifiers around it in place.</param>
/// <param name="Instance">Its body, with its own witness too.</param>
internal sealed record Choice(Prop Existential, Term Witness, Prop Instance);

/// <summary>Finds the formula that each new symbol of a Skolemisation is chosen to satisfy.</summary>
internal static class Skolemization
{
    /// <summary>In reading order.</summary>
    public static List<Choice> ChoicesOf(FormulaStep step, Props props)
    {
        List<Choice> choices = [];
        Visit(props.Of(((FormulaStep)step.Parents.First()).Formula));
        return choices;

        void Visit(Prop part)
        {
            while (part.Connective == Connective.Exists && choices.Count < step.Skolems.Length)
            {
                Term witness = step.Skolems[choices.Count].Witness;
                choices.Add(new Choice(part, witness, props.Apply(Substitution.Of([(part.Term, witness)]), part.Body)));
                part = choices[^1].Instance;
            }
            if (choices.Count < step.Skolems.Length)
                Array.ForEach(part.Operands, Visit);
        }
    }
}
