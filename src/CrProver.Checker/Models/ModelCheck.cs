using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Models;

/// <summary>Evaluates the formulas as they were written. All axioms must be true, and some conjecture false.</summary>
internal static class ModelCheck
{
    /// <summary>The size of the model, if it holds.</summary>
    public static int Run(ProblemFile problem, SolutionFile solution, Effort effort)
    {
        var bank = new ExprBank();
        var grammar = new Grammar(bank);
        problem.Vet(grammar, bank);
        if (solution.Answers is [var line, ..])
            throw line.Fault("a model shows no answer");
        Interpretation? model = null;
        solution.ForEach(grammar, statement => model =
            model is null && statement is { Role: "interpretation", Content.Formula.FreeVariables.IsEmpty: true }
                ? new Interpretation(statement.Content.Formula, bank, effort)
                : throw new Rejection("a model must be one closed formula, fof(NAME,interpretation,...)"));
        Require(model is not null, "the model is empty");

        // Even an object that no atom holds, as in $distinct("a"), needs an element of its own.
        foreach (string name in problem.Symbols.Where(Expr.NamesObject))
            model.Element(bank.Make(Kind.Function, name, []));

        // Compiling a formula shows that all its symbols have values, so it is done even if the value is not needed.
        bool refuted = problem.Conjectures.Count == 0;
        foreach (InputStatement statement in problem.Statements)
        {
            Func<int> value = model.Compile(statement.Read(grammar).Closure(bank));
            if (statement.IsConjecture)
                refuted = refuted || value() == 0;
            else if (value() != 1)
                throw new Rejection($"{statement.Name} is false in the model");
        }
        Require(refuted, "every conjecture is true in the model");
        return model.Size;
    }
}
