using System.Text.RegularExpressions;
using CrProver.Checker;

namespace CrProver.Tests.Checker;

/// <summary>From a problem with a known model, no derivation is accepted, however it came about.</summary>
public class SoundnessTests : Desk
{
    private const string Unfinished = "the last step must be $false";

    private static readonly string[] Models =
    [
        """![X]: X = "1" & p("1") & ~q & ~r("1","1")""",
        """
        ![X]: (X = "1" | X = "2") & a = "1" & f("1") = "2" & f("2") = "1" & p("1") & ~p("2") & q
        & ![X,Y]: (r(X,Y) <=> X != Y)
        """,
    ];

    /// <summary>
    /// More is asked than that $false is never reached: the model must extend to all the steps that pass, so one wrong
    /// step shows at once.
    /// </summary>
    [Fact]
    public void Made_up_steps_pass_only_if_the_known_model_extends_to_them()
    {
        HashSet<string> passed = [];
        for (int seed = 0; seed < Solved.Quota / 3; seed++)
        {
            (var forger, int size) = (new Forger(new Random(seed)), 1 + (seed % 2));
            string model = $"fof(model,axiom,{Models[size - 1]}).\n";
            bool Extends(IEnumerable<Printed> steps) =>
                Oracle.HasModel(model + string.Concat(steps.Select(step => step.AsInput("axiom"))), size).Value;
            while (forger.Steps.Count < 8)
            {
                (string name, bool isClause) = ($"a{forger.Steps.Count}", forger.Steps.Count < 5);
                string formula = isClause ? forger.Clause() : forger.Formula();
                var leaf = new Printed(isClause ? "cnf" : "fof", name, "axiom", formula, $"file(p,{name})");
                if (Extends([leaf]))
                    forger.Steps.Add(leaf);
            }
            string problem = model + string.Concat(forger.Steps.Select(leaf => leaf.AsInput("axiom")));
            for (int tries = 0; tries < 120; tries++)
            {
                Printed step = forger.Next();
                string proof = string.Join('\n', forger.Steps.Append(step).Select(each => each.Line));
                CheckResult result = CheckProof(problem, proof);
                result.Holds.Should().BeFalse("seed {0} gives\n{1}", seed, proof);
                if (!result.Message.EndsWith(Unfinished, StringComparison.Ordinal))
                    continue;
                forger.Steps.Add(step);
                passed.Add(Regex.Match(step.Source, @"\((\w+)").Groups[1].Value);
            }
            Extends(forger.Steps).Should().BeTrue(
                "seed {0} gives\n{1}", seed, string.Join('\n', forger.Steps.Select(step => step.Line)));
        }
        passed.Should().Contain(
            ["tautology", "definition", "skolemize", "clausify", "conjunct", "component", "split", "superposition",
                "resolution", "unit_propagation"],
            "each rule must get its chance to go wrong");
    }

    [Fact]
    public void A_real_proof_cannot_be_patched_to_do_without_an_axiom_that_it_needs()
    {
        int patched = 0;
        foreach ((int seed, Solved solved) in Solved.All.Where(solved => solved.IsProof).Index())
        {
            var random = new Random(seed);
            Printed[] steps = [.. solved.Lines.Select(Printed.Of)];
            Printed[] leaves = Array.FindAll(steps, step => step.Source.StartsWith("file", StringComparison.Ordinal));
            Printed lost = leaves[random.Next(leaves.Length)];
            string problem = string.Concat(leaves.Except([lost]).Select(leaf => leaf.AsInput(leaf.Role)));
            if (!Enumerable.Range(1, 3).Any(size => Oracle.HasModel(problem, size, fuel: 20_000) == true))
                continue;
            patched++;
            foreach (Printed donor in Enumerable.Range(0, 8).Select(_ => steps[random.Next(steps.Length)]))
            {
                Printed forged = lost with { Role = donor.Role, Source = donor.Source };
                string[] lines = [.. solved.Lines.Where(line => line != lost.Line)];
                int place = Math.Max(0, Array.FindIndex(lines, line => Printed.Of(line).Parents.Contains(lost.Name)));
                string proof = string.Join('\n', [.. lines[..place], forged.Line, .. lines[place..]]);
                CheckProof(problem, proof).Holds.Should().BeFalse("{0} has a model, but\n{1}", problem, proof);
            }
        }
        patched.Should().BeGreaterThan(50);
    }
}
