using CrProver.Logic;
using CrProver.Tptp.Reading;

namespace CrProver.Tests.Reading;

public class ReaderFuzzTests
{
    [Fact]
    public void The_prover_refuses_an_input_with_a_message_or_reads_what_prints_and_reads_back_the_same()
    {
        int accepted = 0;
        for (int seed = 0; seed < InputFuzzer.Cases; seed++)
        {
            Problem problem = null;
            Exception failure = Record.Exception(() => problem = Reader.Read(InputFuzzer.Input(seed)));
            if (failure is not null)
            {
                failure.Should().BeOfType<InputException>("seed {0} must not give {1}", seed, failure)
                    .Which.Message.Should().MatchRegex(@"\Ain\.p(: .+|:\d+:\d+: .+\n.{0,170}\n *\^)\z", $"seed {seed}");
                continue;
            }
            accepted++;
            string[] bodies = problem.Bodies();
            string printed = string.Concat(problem.Formulas.Select((input, i) =>
                $"{(input.Formula is null ? "cnf" : "fof")}({input.Name},axiom,{bodies[i]}).\n"));
            ProblemReader.ReadText(printed).Bodies().Should().Equal(bodies, $"seed {seed}");
        }
        accepted.Should().BeInRange(InputFuzzer.Cases / 10, InputFuzzer.Cases * 9 / 10, "both ends must be tried");
    }
}
