using CrProver.Input.Tptp;
using CrProver.Logic;
using CrProver.Search;
using CrProver.Search.Arithmetic;
using CrProver.Search.Clauses;
using CrProver.Search.Simplification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Search;

/// <summary>An instance loses each <c>t = t</c> and <c>t != t</c>, and may be left with no literal.</summary>
public class LostLiteralTests : Searches
{
    [Fact]
    public void A_case_that_is_a_tautology_needs_no_decision() =>
        Start(ProblemReader.ReadText(Cnf("X = Y | X = Z | Y = Z", "a != b")), "paper").Run().Should().Be(Ending.Dry);

    [Fact]
    public void An_object_is_put_for_a_variable_that_the_clause_still_has()
    {
        var parse = new Parse();
        parse.Clause("p(\"a\",\"b\")");
        var space = new Workspace(parse.Signature, parse.Terms, null!, Budget.Unlimited(), new Statistics());
        var clause = new ArithmeticFact(parse.Terms, parse.Clause("X1 = \"a\""));

        Clause instance = new DistinctObjects(space).Falsify(clause)?.Replacement;

        parse.Text.Of(instance.Literals).Should().Be("\"b\" = \"a\"");
    }
}
