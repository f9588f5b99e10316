using CrProver.Api;
using CrProver.Tests.Checker;
using static CrProver.Tests.Structures.Declared;

namespace CrProver.Tests.Structures;

/// <summary>How both readers take datatypes and arrays, and how the writers give them back.</summary>
public class DeclarationTests : Desk
{
    private const string Sort = "tff(t,type-datatype,s: $tType).", Role = "tff(t,type-datatype_constructor,";
    private const string Unit = $"{Sort} {Role}k: $i > s).";

    [Theory]
    [InlineData(Sort, "not well-founded")]
    [InlineData($"{Sort} {Role}k: s > s).", "not well-founded")]
    [InlineData($"{Sort} tff(t,type-datatype,t: $tType). {Role}k: t > s). {Role}h: s > t).", "not well-founded")]
    [InlineData($"{Unit} {Role}h: $array(s,$o) > s).", "recurs through")]
    [InlineData($"{Unit} {Role}h: [s,s] > s).", "recurs through")]
    [InlineData("tff(t,type-datatype,s: $tType > $tType).", "polymorphic datatypes")]
    [InlineData($"{Sort} {Role}k: !>[A:$tType]: (A > s)).", "polymorphic datatypes")]
    [InlineData("tff(t,type-datatype,s: $i).", "must be $tType")]
    [InlineData($"{Role}k: $i).", "must be a type-datatype")]
    [InlineData($"{Unit} tff(t,type-datatype_selector(k,2),f: s > $i).", "has no argument 2")]
    [InlineData($"{Unit} tff(t,type-datatype_selector(k,0),f: s > $i).", "has no argument 0")]
    [InlineData($"{Unit} tff(t,type-datatype_selector(h,1),f: s > $i).", "must name one constructor")]
    [InlineData($"{Unit} tff(t,type-datatype_selector(k,1),f: s > s).", "must give the type")]
    [InlineData($"{Unit} tff(t,type-datatype_selector,f: s > $i).", "datatype_selector(cons,1)")]
    [InlineData($"{Unit} {Role}h: s > s). tff(t,type-datatype_selector(h,1),h: s > s).", "both a constructor")]
    [InlineData(
        $"{Unit} {Role}h: $i > s). tff(t,type-datatype_selector(k,1),f: s > $i). "
            + "tff(t,type-datatype_selector(h,1),f: s > $i).",
        "selects another argument")]
    [InlineData("tff(t,type,a: $array($i)).", "arity 1")]
    [InlineData("tff(t,type,a: !>[A:$tType]: $array(A,A)).", "type variable")]
    [InlineData("tff(a,axiom,$select(a,b) = c).", "must have the type $array")]
    [InlineData("tff(t,type,a: $array($i,$i)). tff(a,axiom,$store(a,b,1) = a).", "argument 3 of `$store`")]
    [InlineData("tff(a,axiom,$const($i,a) = b).", "argument 1 of `$const`")]
    [InlineData("tff(a,axiom,$const($array($i,$i),1) = $const($array($i,$i),a)).", "argument 2 of `$const`")]
    public void Both_readers_refuse_a_faulty_declaration_or_use(string text, string reason)
    {
        FluentActions.Invoking(() => Problem.Parse(text)).Should().Throw<InputException>().WithMessage($"*{reason}*");
        CheckProof($"{text} tff(no,axiom,$false).", "tff(no,axiom,$false,file('p.p',no)).").Holds.Should().BeFalse();
    }

    [Theory]
    [InlineData("c = d | c = red | d = red")]
    [InlineData("(full(x) & load(x) = 1) => x = cell($true,1)")]
    [InlineData($"$store($store(bits,$true,$true),$false,$true) = $const({Bits},$true)")]
    public void Clauses_and_statements_keep_their_datatypes_when_they_are_read_again(string goal)
    {
        Problem problem = Problem.Parse(Goal(goal));
        var clauses = new StringWriter();
        problem.WriteClauses(clauses);

        Prover.Prove(Problem.Parse($"{clauses}"), new() { Cores = 1 }).Status.Should().Be(Status.Unsatisfiable);
        Prover.Prove(Problem.Of(problem.Statements), new() { Cores = 1 }).Status.Should().Be(Status.Theorem);
    }
}
