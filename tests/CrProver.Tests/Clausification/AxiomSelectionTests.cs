using CrProver.Clausification;

namespace CrProver.Tests.Clausification;

public class AxiomSelectionTests
{
    private const int Never = AxiomSelection.Unreached;

    // Three statements mention animal, and at most two mention any other symbol.
    private const string Zoo = """
        fof(a,axiom,![X]: (cat(X) => animal(X))).
        fof(b,axiom,![X]: (lion(X) => (cat(X) & ?[Y]: mane(Y)))).
        fof(c,axiom,![X]: (dog(X) => animal(X))).
        fof(d,axiom,mane(m) | animal(m)).
        fof(e,axiom,stone(s)).
        """;

    [Theory]
    [InlineData(1.0, 2, 1, 1, Never, Never, Never, 0)]
    [InlineData(2.0, 2, 1, 1, Never, 2, Never, 0)]
    [InlineData(3.0, 2, 1, 1, 3, 2, Never, 0)]
    public void Rare_symbols_trigger_whole_formulas(double tolerance, params int[] distances) =>
        AxiomSelection.Distances(Forms.Of(Zoo + "fof(g,conjecture,?[X]: lion(X))."), tolerance)
            .Should().Equal(distances);

    [Fact]
    public void Hypotheses_stand_in_for_a_missing_goal() =>
        AxiomSelection.Distances(Forms.Of("cnf(a,axiom,p). cnf(b,axiom,q). cnf(h,hypothesis,~p)."), 1)
            .Should().Equal(1, Never, 0);

    [Fact]
    public void With_neither_every_clause_is_at_the_goal() =>
        AxiomSelection.Distances(Forms.OfClauses("p", "q"), 1).Should().Equal(0, 0);

    [Fact]
    public void An_axiom_of_pure_equality_is_always_near() =>
        AxiomSelection.Distances(Forms.Of("cnf(a,axiom,X = Y). fof(g,conjecture,a = b)."), 1).Should().Equal(1, 0);
}
