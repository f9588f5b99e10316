using CrProver.Clausification;
using CrProver.Input.Tptp;
using CrProver.Portfolio;
using CrProver.Proofs;
using CrProver.Tests.Search;

namespace CrProver.Tests.Clausification;

public class HornDecodingTests : Searches
{
    private const string Selector = "when(A,A,B,C) = B";

    private static readonly string[] Paths =
    [
        Selector, "edge(a,b) = yes", "yes = edge(b,c)", "when(edge(X,Y),yes,path(X,Y),yes) = yes",
        "yes = when(path(X,Y),yes,when(yes,path(Y,Z),path(X,Z),yes),yes)",
    ];

    public static TheoryData<bool, string[]> Encodings => new()
    {
        { false, [.. Paths, "?path(a,c) != yes"] },
        { false, [.. Paths, "?both(path(a,X),edge(X,c)) != both(yes,yes)"] },
        { false, [.. Paths, "?when(path(a,c),yes,lost,won) = won", "?lost != won"] },
        { false, [Selector, "when(X,X,when(f(X),a,g(X),Z),Y) = b", "f(c) = a", "?g(c) != b"] },
        { true, ["B = when(A,A,B,C)", "when(f(X),f(Y),X,Y) = Y", "f(a) = f(b)", "g(X) = h(X)", "?g(a) != h(b)"] },
        { true, [Selector, "when(f(X),a,X,b) = b", "f(when(c,c,d,e)) = a", "?d != b"] },
    };

    [Theory, MemberData(nameof(Encodings))]
    public void Encoded_clauses_come_back_and_their_refutation_is_one_of_the_equations(bool hasEquality, string[] units)
    {
        string problem = Cnf(units);

        ClauseForm decoded = HornDecoding.Run(Clausifier.Clausify(ProblemReader.ReadText(problem)));

        decoded.Clauses.Should().Contain(clause => clause.Literals.Length > 1);
        new SymbolCensus(decoded.Signature, decoded.Terms, decoded.Clauses).HasEquality.Should().Be(hasEquality);
        ShouldCheck(problem, (Refutation)Solve(problem, "superposition:preprocess=h,slice=100").Solution);
    }

    /// <summary>The equations are unsatisfiable, but only by what they say of a condition that fails.</summary>
    [Theory]
    [InlineData("superposition")]
    [InlineData("cr")]
    [InlineData("models")]
    [InlineData("cdcl")]
    public void A_model_of_the_decoded_clauses_is_no_answer(string method) =>
        Solve(Cnf(Selector, "when(a,b,c,d) = e", "when(a,b,c,d) = f", "?e != f"), $"{method}:preprocess=h,slice=20")
            .Verdict.Should().NotBe(Verdict.Satisfiable);

    [Theory]
    [InlineData("when(A,B,B,C) = B")]
    [InlineData("when(A,A,B,C) = A")]
    [InlineData("when(A,A,B,B) = B")]
    [InlineData("when(A,A,B,c) = B")]
    public void Another_law_selects_nothing(string law)
    {
        ClauseForm form = Clausifier.Clausify(ProblemReader.ReadText(Cnf([law, .. Paths[1..]])));

        HornDecoding.Run(form).Should().BeSameAs(form);
    }

    [Fact]
    public void The_default_schedule_searches_the_decoded_clauses_too()
    {
        static string Numeral(int n) => n == 0 ? "z" : $"s({Numeral(n - 1)})";
        string problem = Cnf(
            Selector, "sum(X,z,X) = yes", "when(sum(X,Y,Z),yes,sum(X,s(Y),s(Z)),yes) = yes", "product(X,z,z) = yes",
            "when(product(X,Y,Z),yes,when(sum(Z,X,W),yes,product(X,s(Y),W),yes),yes) = yes",
            $"?product({Numeral(9)},{Numeral(9)},X) != yes");

        Outcome outcome = Solve(problem, "auto");

        StrategyText.Read(outcome.Strategy).Preprocessing.Should().HaveFlag(Preprocessing.DecodeHorn);
        ShouldCheck(problem, (Refutation)outcome.Solution);
    }
}
