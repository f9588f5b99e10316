using System.Text.RegularExpressions;
using CrProver.Checker;
using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Search.FiniteModels;
using CrProver.Tests.Reading;
using CrProver.Tests.Seeded.Problems;
using CrProver.Tests.Support;
using CrProver.Tests.Types;

namespace CrProver.Tests.Checker;

/// <summary>The prover's own solutions to typed problems, as they are and spoilt.</summary>
public class TypedSolutionTests : Desk
{
    private const string OfEveryType = """
        tff(p,type,p: !>[A:$tType]: (A > $o)). tff(a,axiom,![A:$tType,X:A]: p(A,X)).
        tff(goal,conjecture,![A:$tType]: ?[X:A]: p(A,X)).
        """;

    private static readonly string[] Strategies =
    [
        "lemmas:pre=0,slice=3",
        "lemmas:pre=pbeug,order=lpo,split=early,store=all,extensional,slice=3",
        "cr:pre=pbe,guess,learn=instances,slice=2",
    ];

    private static readonly Lazy<(string Problem, string Proof)[]> Proofs = new(() =>
    [
        .. from seed in Enumerable.Range(0, Solved.Quota)
           from problem in (string[])[new BoundedProblem(seed).Text, Drawn(seed)]
           let proof = Refute(problem, Strategies[seed / 6 % 3])
           where proof is not null
           select (problem, proof),
        (OfEveryType, Refute(OfEveryType, Strategies[0])),
    ]);

    [Fact]
    public void Every_typed_refutation_that_the_prover_prints_holds()
    {
        foreach ((string problem, string proof) in Proofs.Value)
        {
            CheckResult result = CheckProof(problem, proof);
            result.Holds.Should().BeTrue("of {0}\n{1}{2}", result.Message, problem, proof);
        }
        string.Concat(Proofs.Value.Select(pair => pair.Proof))
            .Should().ContainAll("unnest", "$let", "$ite", "[tuple]", "skolem,[sT", "$tType,", "split");
    }

    [Fact]
    public void A_declaration_or_a_quantifier_cannot_be_given_another_sort()
    {
        int mutants = 0;
        foreach ((int seed, (string problem, string proof)) in Proofs.Value.Index())
        {
            // A variable is picked only if its line has it again, in a place that asks for the old sort.
            MatchCollection sorts = Regex.Matches(
                proof, @"(?<=type,[a-f]: )[st]\b|(?<=\b(X\d+):)[st]\b(?=.*\b(f|p|ps|pt)\(\1\).*,inference)");
            if (sorts.Count == 0)
                continue;
            Match sort = sorts[new Random(seed).Next(sorts.Count)];
            string mutant = proof[..sort.Index] + (sort.Value == "s" ? "t" : "s") + proof[(sort.Index + 1)..];
            CheckProof(problem, mutant).Holds.Should().BeFalse("{0}\n{1}", problem, mutant);
            mutants++;
        }
        mutants.Should().BeGreaterThan(40);
    }

    /// <summary>The prover, with the model for an axiom, says whether that is still a model.</summary>
    [Fact]
    public void A_typed_model_holds_and_with_an_entry_changed_holds_just_if_it_is_still_a_model()
    {
        List<bool> verdicts = [];
        for (int seed = 0; seed < 2 * Solved.Quota; seed++)
        {
            string problem = seed % 2 == 0 ? Drawn(seed) : new BoundedProblem(seed).Text;
            if (Solve(problem, "models:slice=3").Solution is not FiniteModel model)
                continue;
            var printed = new StringWriter();
            ModelWriter.Write(printed, model);
            string text = printed.ToString();
            ShouldHold(Check(problem, Framed("FiniteModel", text)));
            foreach (Match sign in Regex.Matches(text, @"(?<=\n *& )~?(?=[pq]\d*\b)").Take(3))
            {
                string mutant = text.Remove(sign.Index, sign.Length).Insert(sign.Index, sign.Length == 0 ? "~" : "");
                Verdict verdict = Solve(problem + mutant, "auto").Verdict;
                verdicts.Add(Check(problem, Framed("FiniteModel", mutant)).Holds);
                verdict.Should().Be(verdicts[^1] ? Verdict.Satisfiable : Verdict.Unsatisfiable, problem + mutant);
            }
        }
        verdicts.CountBy(holds => holds).Should().HaveCount(2).And.OnlyContain(count => count.Value > 10);
    }

    [Fact]
    public void A_typed_answer_is_verified()
    {
        const string Problem = """
            tff(s,type,s:$tType). tff(a,type,a:s). tff(b,type,b:s). tff(p,type,p:(s*s)>$o).
            tff(fact,axiom,![X:s]:p(a,X)). tff(goal,question,?[X:s,Y:s]:p(X,Y)).
            """;
        string proof = Framed("CNFRefutation", Refute(Problem, Strategies[0]));
        ShouldHold(Check(Problem, "% SZS answers Tuple [[a,X0]|_] for p\n" + proof));
        ShouldFail(Check(Problem, "% SZS answers Tuple [[b,X0]|_] for p\n" + proof), "does not show this answer");
    }

    /// <summary>With its sorts erased, the problem would be unsatisfiable.</summary>
    [Fact]
    public void No_mutant_of_a_proof_about_one_sort_refutes_a_problem_about_another()
    {
        const string Problem = """
            tff(s,type,s:$tType). tff(t,type,t:$tType). tff(p,type,p:!>[A:$tType]:(A>$o)).
            tff(one,axiom,![X:t,Y:t]:X=Y). tff(two,axiom,?[X:t,Y:t]:(p(t,X)&~p(t,Y))).
            """;
        string proof = Refute(Problem, Strategies[0]);
        ShouldHold(CheckProof(Problem, proof));
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            int odds = random.Next(1, 12);
            string mutant = string.Concat(proof.Split('\n').Select(line =>
                (line.StartsWith("tff(one", StringComparison.Ordinal) ? line.Replace(":t", ":s")
                : line.StartsWith("tff(two", StringComparison.Ordinal) ? line
                : Regex.Replace(line, @"\bt\b", _ => random.Next(odds) == 0 ? "s" : "t")) + "\n"));
            CheckProof(Problem.Replace("![X:t,Y:t]", "![X:s,Y:s]"), mutant).Holds.Should().BeFalse(mutant);
        }
    }

    [Fact]
    public void The_checker_reads_the_typed_input_that_the_prover_reads_and_refuses_what_is_ill_typed()
    {
        (int read, int illTyped) = (0, 0);
        string empty = Save("p.s", Framed("CNFRefutation", ""));
        for (int seed = 0; seed < InputFuzzer.Cases; seed++)
        {
            byte[] input = InputFuzzer.Input(seed, isTyped: true);
            string message = CheckFiles(Save("p.p", input), empty, null).Message;
            bool isRead = message == "the refutation has no step";
            try
            {
                Reading.Reader.Read(input);
                isRead.Should().BeTrue("seed {0} gives {1} for\n{2}", seed, message, File.ReadAllText(Folder + "/p.p"));
                read++;
            }
            catch (InputException refusal) when (refusal.Fault == InputFault.TypeError)
            {
                isRead.Should().BeFalse("seed {0} gives {1}", seed, refusal.Message);
                illTyped++;
            }
            catch (InputException)
            {
                // The checker may read more than the prover does.
            }
        }
        Math.Min(read, illTyped).Should().BeGreaterThan(InputFuzzer.Cases / 100);
    }

    [Needs("eprover")]
    public void E_reads_a_typed_clause_form()
    {
        var printed = new StringWriter();
        TstpWriter.Write(printed, CrProver.Clausification.Clausifier.Clausify(ProblemReader.ReadText("""
            tff(s,type,s:$tType). tff(u,type,unused:s). tff(r,type,r:(s*s)>$o).
            tff(a,axiom,?[X:s]:![Y:s]:r(X,Y)). tff(g,conjecture,![Y:s]:?[X:s]:r(X,Y)).
            """)));

        printed.ToString().Should().StartWith("tff(t1,type,s: $tType).").And.NotContain("unused");
        Shell.Run("eprover", ["-s"], printed.ToString()).Output.Should().Contain("SZS status Unsatisfiable");
    }

    private static Outcome Solve(string problem, string strategy) =>
        Prover.Solve(ProblemReader.ReadText(problem), new() { Strategy = strategy }, default);

    private static string Drawn(int seed)
    {
        SeededProblem problem = ProblemGenerator.Of(seed, family => family.Name is "sorted" or "polymorphic");
        return $"{problem with { Axioms = [.. problem.Axioms.Take(10)] }}";
    }

    private static string Refute(string problem, string strategy)
    {
        if (Solve(problem, strategy).Solution is not Refutation refutation)
            return null;
        var printed = new StringWriter();
        TstpWriter.Write(printed, refutation);
        return printed.ToString();
    }
}
