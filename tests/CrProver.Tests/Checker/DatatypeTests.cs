using CrProver.Api;

namespace CrProver.Tests.Checker;

/// <summary>Solutions of a problem with plain types, held against the same problem with a datatype.</summary>
public class DatatypeTests : Desk
{
    private const string Naturals =
        "tff(n,SORT,nat: $tType). tff(z,ROLE,zero: nat). tff(s,ROLE,succ: nat > nat).";

    [Theory]
    [InlineData("type-datatype_constructor", "succ(zero) != zero", "datatypes")]
    [InlineData("type - 'codatatype_constructor'", "succ(zero) != zero", "datatypes")]
    [InlineData("type-datatype_constructor(nat)", "succ(zero) != zero | 1 = 2", "datatypes")]
    [InlineData("type-local", "succ(zero) != zero", null)]
    [InlineData("type-datatype_constructor", "?[X: nat]: succ(X) = succ(zero)", null)]
    public void A_model_is_refused_and_a_refutation_still_holds(string role, string goal, string? reason)
    {
        string problem = $"{Naturals} tff(g,conjecture,{goal}).";
        string sort = role.Contains("-datatype") ? "type-datatype" : "type";
        var solution = new StringWriter();
        string plain = problem.Replace("SORT", "type").Replace("ROLE", "type");
        Prover.Prove(Problem.Parse(plain), new() { Cores = 1 }).Write(solution);

        Expect(Check(problem.Replace("SORT", sort).Replace("ROLE", role), solution.ToString()), reason);
    }
}
