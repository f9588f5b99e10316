using CrProver.Checker;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Proofs;

namespace CrProver.Tests.Clausification;

public sealed class ReplayTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_checker_accepts_every_step_of_clausification()
    {
        Step[] steps = [.. Enumerable.Range(0, 150).SelectMany(seed => Replay(new RandomProblems(seed).Formulas()))];
        steps.OfType<FormulaStep>().Select(step => step.Rule).Distinct()
            .Order().Should().Equal(Enum.GetValues<FormulaRule>()
                .Except([FormulaRule.Tautology, FormulaRule.Unnest, FormulaRule.Datatype, FormulaRule.Array]));
    }

    [Fact]
    public void The_checker_accepts_every_step_of_preprocessing()
    {
        const Preprocessing Deriving =
            Preprocessing.EliminatePredicates | Preprocessing.UnfoldFunctions | Preprocessing.NameGoalTerms;
        Step[] steps =
            [.. Enumerable.Range(0, 200).SelectMany(seed => Replay(new RandomProblems(seed).Theory(), Deriving))];
        steps.OfType<ClauseStep>().Select(step => step.Rule)
            .Should().Contain([Rule.Instantiation, Rule.Resolution, Rule.Rewriting]);
    }

    [Fact]
    public void The_checker_accepts_the_definition_of_a_question() =>
        Replay("fof(q,question,?[X,Unused]: ?[Y]: (p(Y,X) & ![Z]: q(Z))).").OfType<FormulaStep>()
            .Should().Contain(step => step.Rule == FormulaRule.Fold);

    /// <summary>Checks a refutation that rests on the axiom <c>$false</c> and cites all clauses.</summary>
    private IReadOnlyList<Step> Replay(string statements, Preprocessing preprocessing = Preprocessing.None)
    {
        string text = "cnf(absurd,axiom,$false).\n" + statements;
        ClauseForm form = Forms.Of(text).After(preprocessing);
        var cache = new DerivationCache(new TermBank(form.Terms));
        Premise[] premises = [.. form.Clauses.Select(clause => new Premise(clause.Derive(cache), []))];
        premises.Select(premise => premise.Step.Literals)
            .Should().Equal(form.Clauses.Select(clause => clause.Literals));
        var refutation = new Refutation(form.Signature, cache.Terms, new ClauseStep(Rule.GroundLearning, [], premises));

        var proof = new StringWriter();
        TstpWriter.Write(proof, refutation);
        (string problem, string solution) = (Path.Join(folder.FullName, "a.p"), Path.Join(folder.FullName, "a.s"));
        File.WriteAllText(problem, text);
        File.WriteAllText(
            solution, $"% SZS output start CNFRefutation for a\n{proof}% SZS output end CNFRefutation for a\n");
        CheckResult result = Checker.Desk.CheckFiles(problem, solution, null);
        result.Holds.Should().BeTrue("{0} in\n{1}", result.Message, proof);
        return refutation.Steps;
    }
}
