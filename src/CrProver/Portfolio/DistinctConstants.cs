using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Portfolio;

/// <summary>
/// A long <c>$distinct</c> has a clause for each pair of its constants. Before those are made, a search takes the
/// constants for distinct objects, which differ by a rule. It gets about the work that the pairs would take.
/// </summary>
internal static class DistinctConstants
{
    private const long WorkPerPair = 50;

    // With fewer pairs for each statement, it would not pay to clausify the problem twice.
    private const int PairsPerStatement = 4;

    /// <summary>Null unless there is such a statement, and the search finds a refutation.</summary>
    public static Outcome? TryRefute(Problem problem, ProverOptions options, CancellationToken stop)
    {
        InputFormula[] lists = ListsIn(problem);
        long pairs = lists.Select(list => (long)list.Formula!.Constants.Length).Sum(count => count * (count - 1) / 2);
        if (pairs <= (long)PairsPerStatement * problem.Formulas.Count || problem.Formulas.Any(problem.IsQuestion))
            return null;
        var signature = new Signature(problem.Signature);
        foreach (Term constant in lists.SelectMany(list => list.Formula!.Constants))
            signature.ChangeKind(problem.Terms.Head(constant), SymbolKind.DistinctObject);
        Problem rest = problem with
        {
            Signature = signature,
            Terms = new TermBank(problem.Terms),
            Formulas = [.. problem.Formulas.Where(input => Array.IndexOf(lists, input) < 0)],
        };

        // A model or a saturation would be one of other statements than the user's.
        ClauseForm form = Clausifier.Clausify(rest, stop) with { IsPartial = true };
        Outcome outcome = Race.Run(
            new PreparedForms(form),
            Schedule.For("superposition", ProblemKinds.Of(form), options.Seed),
            options with { WorkLimit = Math.Min(options.WorkLimit, options.Statistics.Work + (WorkPerPair * pairs)) },
            stop);
        if (outcome.Solution is Refutation refutation)
            outcome = outcome with { Solution = Citing(lists, refutation) };
        return outcome.Verdict == Verdict.Unsatisfiable
            && (outcome.Solution is null || options.Accepts?.Invoke(outcome) != false) ? outcome : null;
    }

    /// <summary>All objects of one type differ, so a type can have one list, and only if it has no objects.</summary>
    private static InputFormula[] ListsIn(Problem problem)
    {
        (Signature signature, Typing typing) = (problem.Signature, new(problem.Signature, problem.Terms));
        bool IsFree(Term type) => signature.Numbers?.IsNumeric(type) != true && !signature.Uninterpreted.Any(
            symbol => signature[symbol] is ({ Kind: SymbolKind.DistinctObject } or { Theory: TheorySymbol.Constructor })
                and var info
                && (info.Type?.Result ?? Term.None) == type);
        return
        [
            .. from input in problem.Formulas
               where input is { IsConjecture: false, Formula.Connective: Connective.Distinct }
               group input by typing.TypeOf(input.Formula!.Constants[0]) into ofType
               where IsFree(ofType.Key)
               select ofType.MaxBy(list => list.Formula!.Constants.Length),
        ];
    }

    /// <summary>With plain constants again, whose disequations are clauses of their lists.</summary>
    private static Refutation Citing(InputFormula[] lists, Refutation refutation)
    {
        (Signature signature, TermBank terms) = (new(refutation.Signature), refutation.Terms);
        Dictionary<Term, FormulaStep> leaves = [];
        foreach (InputFormula list in lists)
        {
            var leaf = new FormulaStep(FormulaRule.Input, list.Formula!) { Input = list };
            foreach (Term constant in list.Formula!.Constants)
            {
                leaves[constant] = leaf;
                signature.ChangeKind(terms.Head(constant), SymbolKind.Function);
            }
        }
        foreach (ClauseStep step in refutation.Steps.OfType<ClauseStep>())
        {
            if (step is { Rule: Rule.Tautology, Literals: [{ IsPositive: false } differ] } && terms.IsEquality(differ)
                && leaves.TryGetValue(terms.Argument(differ.Atom, 0), out FormulaStep? list))
            {
                step.RestOn(list);
            }
        }
        return new Refutation(signature, terms, refutation.Root);
    }
}
