using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models.Numeric;

/// <summary>All axioms must be shown true in a model by definitions, and some conjecture false.</summary>
internal static class NumericModelCheck
{
    /// <summary>How many values the model gives, if it holds.</summary>
    public static int Run(ProblemFile problem, SolutionFile solution, Effort effort)
    {
        var reader = new Reader(problem);
        Require(problem.IsTyped, "the problem has no types, so its model must be a FiniteModel");
        NumericInterpretation model =
            ModelCheck.Read(
                problem, reader, solution, formula => new NumericInterpretation(formula, reader.Bank, effort));

        // A refutation may name any object of the model's text, and one outside the domains would contradict them.
        IEnumerable<string> names = problem.Symbols.Concat(solution.Further is [] ? [] : solution.Words());
        foreach (string name in names.Where(name => name[0] == '"').Distinct())
            model.Domains.Element(reader.Object(name));
        foreach (InputStatement statement in problem.Statements)
            model.RequireMeaning(FormulaOf(statement));

        NumericEvaluator quick = new(model, effort, isThorough: false), thorough = new(model, effort, isThorough: true);
        var refutations = new Certificates(problem, solution);
        foreach (InputStatement axiom in problem.Statements.Except([.. problem.Conjectures, .. refutations.TrueAxioms]))
        {
            bool? truth = model.States(FormulaOf(axiom)) ? true : Truth(FormulaOf(axiom), wanted: true);
            Require(truth is not null, $"{axiom.Name} cannot be shown true in the model");
            Require(truth == true, $"{axiom.Name} is false in the model");
        }
        if (problem.Conjectures.Count > 0 && !refutations.IsGoalFalse)
        {
            bool? truth = Truth(reader.Bank.Join(Kind.And, [.. problem.Conjectures.Select(FormulaOf)]), wanted: false);
            Require(truth is not null, "the conjecture cannot be shown false in the model");
            Require(truth == false, "every conjecture is true in the model");
        }
        return model.Count;

        Expr FormulaOf(InputStatement statement) => reader.Of(statement).Closure(reader.Bank);

        bool? Truth(Expr formula, bool wanted) => quick.Truth(formula, wanted) ?? thorough.Truth(formula, wanted);
    }
}
