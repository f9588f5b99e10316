using CrProver.Checker;

namespace CrProver.Tests.Checker;

/// <summary>Steps of arithmetic: right ones, and ones that would be sound only for other numbers.</summary>
public class ArithmeticRuleTests : Desk
{
    private const string Problem = """
        tff(t,type,n:$int). tff(t,type,m:$int). tff(t,type,r:$rat). tff(t,type,x:$real).
        tff(t,type,f:$int>$int). tff(t,type,p:$int>$o). tff(t,type,p:($int*$int)>$o). tff(t,type,q:$real>$o).
        tff(no,axiom,$false).

        """;

    [Theory]
    [InlineData("![X:$int]:$less(X,$sum(X,1))", "times(1,[1])", null)]
    [InlineData("![X:$int]:$less(X,X)", "times(1,[1])", "no falsehood")]
    [InlineData("![X:$int]:($lesseq(X,3)|$greatereq(X,4))", "times(1,[1]),times(1,[2])", null)]
    [InlineData("![X:$rat]:($lesseq(X,3/1)|$greatereq(X,4/1))", "times(1,[1]),times(1,[2])", "no falsehood")]
    [InlineData("$lesseq($to_real(n),3.5)|$greatereq(n,4)", "times(1,[1]),times(1,[2])", null)]
    [InlineData("$lesseq($to_real(r),3.5)|$greatereq(r,4/1)", "times(1,[1]),times(1,[2])", "no falsehood")]
    [InlineData("$lesseq(r,3/1)|$greatereq(r,3/1)", "times(1,[1]),times(1,[2])", null)]
    [InlineData("$less(r,3/1)|$greater(r,3/1)", "times(1,[1]),times(1,[2])", "no falsehood")]
    [InlineData("$less(r,3/1)|$greater(r,3/1)", "times(1,[1]),times(1,[2]),times(0,[])", "positive coefficient")]
    [InlineData("$product(2,n)!=1", "times(1,[1])", null)]
    [InlineData("$product(2,n)!=2", "times(1,[1])", "do not cancel n")]
    [InlineData("$product(2/1,r)!=1/1", "times(1,[1])", "do not cancel r")]
    [InlineData("$less(n,0)|$less(n,5)", "times(-1,[1]),times(1,[2])", "positive coefficient")]
    [InlineData("n!=1|$less(n,2)", "times(-1,[1]),times(1,[2])", null)]
    [InlineData("n!=m|$sum(n,1)=$sum(1,m)", "times(-1,[1]),times(1,[2])", null)]
    [InlineData("n=m", "times(0,[1])", "not by 0")]
    [InlineData("n=m|n=m", "times(1,[1]),times(-1,[2])", "only equations")]
    [InlineData("n=m|$less(m,n)", "times(1,[1]),times(1,[2])", "only equations")]
    [InlineData("n=m", "times(1,[1],$fot(0))", "only an equation")]
    [InlineData("n!=m|$product(n,n)=$product(m,m)", "times(-1,[1],$fot($sum(n,m))),times(1,[2])", null)]
    [InlineData("![Y:$int]:(n!=0|$product(n,Y)=0)", "times(-1,[1],$fot(Y)),times(1,[2])", null)]
    [InlineData("$less(x,0.0)|$greatereq($product(x,x),0.0)", "times(1,[1,1]),times(1,[2])", null)]
    [InlineData("$less(x,0.0)|$greater($product(x,x),0.0)", "times(1,[1,1]),times(1,[2])", "no falsehood")]
    [InlineData("$lesseq(x,0.0)|$greater($product(x,x),0.0)", "times(1,[1,1]),times(1,[2])", null)]
    [InlineData("$product(x,x)!=2.0", "times(1,[1])", "do not cancel x")]
    [InlineData("f($sum(1,1))=f(2)", "times(1,[1])", "do not cancel")]
    [InlineData("$sum(0.1,2e-1)=0.30", "times(1,[1])", null)]
    [InlineData("$quotient_e((- 7),2)=-4", "times(1,[1])", null)]
    [InlineData("$product(3.0,$quotient(x,3.0))=x", "times(1,[1])", null)]
    [InlineData("$quotient(0.0,0.0)=0.0", "times(1,[1])", "do not cancel")]
    [InlineData("$remainder_e(1,0)=1", "times(1,[1])", "do not cancel")]
    [InlineData("$product(2/1,$quotient(n,m))!=1/1", "times(1,[1])", "do not cancel")]
    [InlineData("$to_real($to_rat(x))=x", "times(1,[1])", "do not cancel")]
    [InlineData("$floor(x)=x", "times(1,[1])", "do not cancel")]
    [InlineData("$floor(n)=n", "times(1,[1])", null)]
    [InlineData("$is_rat(x)", "times(1,[1])", "does not compare numbers")]
    [InlineData("a=a", "times(1,[1])", "does not compare numbers")]
    [InlineData("$false", "", "no falsehood")]
    [InlineData("$less(0,1)", "times(1,[2])", "literal 2 of 1")]
    [InlineData("$less(0,1)", "times(one,[1])", "a summand must be")]
    [InlineData("$less(0,1)", "times(1/0,[1])", "is no number")]
    [InlineData("n!=0", "times(1,[1],$fot(a))", "is no number")]
    [InlineData("$less(0,1.0)", "times(1,[1])", "ill-typed")]
    [InlineData("$less(a,a)", "times(1,[1])", "ill-typed")]
    [InlineData("$less(0)", "times(1,[1])", "ill-typed")]
    [InlineData("$less(0.0,1e999999999)", "times(1,[1])", "beyond the limit")]
    public void A_certificate_must_add_up_to_a_falsehood(string clause, string summands, string? reason) =>
        Expect(Derive("", $"tff(s,plain,{clause},introduced(theory,[arithmetic([{summands}])],[]))."), reason);

    [Theory]
    [InlineData("12!=13", true)]
    [InlineData("2/4!=1/2", false)]
    [InlineData("0!=-0", false)]
    [InlineData("$quotient(1.0,3.0)!=0.3", true)]
    [InlineData("$quotient(1.0,3.0)!=$quotient(2.0,3.0)", true)]
    [InlineData("$quotient(1.0,3.0)!=$quotient(2.0,6.0)", false)]
    [InlineData("$quotient(1.0,2.0)!=0.5", false)]
    [InlineData("$quotient(1.0,0.0)!=$quotient(2.0,0.0)", false)]
    [InlineData("$sum(1,1)!=2", false)]
    public void Numbers_differ_just_if_their_values_do(string clause, bool holds) =>
        Expect(Derive("", $"tff(s,plain,{clause},introduced(tautology,[],[]))."), holds ? null : "no tautology");

    [Theory]
    [InlineData("tff(d,type,$sum:($int*$int)>$int).", "a symbol to declare")]
    [InlineData("tff(d,type,$int:$tType).", "a symbol to declare")]
    [InlineData("tff(d,definition,1=2,introduced(definition,[new_symbols(definition,[1])],[])).", "meaning is open")]
    [InlineData(
        "tff(d,definition,![X:$int]:$uminus(X)=X,introduced(definition,[new_symbols(definition,['$uminus'])],[])).",
        "meaning is open")]
    [InlineData(
        "tff(a,axiom,?[Y:$int]:p(Y),file(p,a)). "
        + "tff(s,plain,p(7),inference(skolemize,[status(esa),new_symbols(skolem,[7]),skolemize(Y,7)],[a])).",
        "cannot be given a meaning")]
    [InlineData("tff(s,plain,![X:$real]:$is_rat(X),introduced(theory,[arithmetic_axiom],[])).", "no axiom")]
    [InlineData("tff(s,plain,![X:$rat]:$is_int(X),introduced(theory,[arithmetic_axiom],[])).", "no axiom")]
    [InlineData("tff(s,plain,$false,introduced(theory,[arrays],[])).", "no theory rule")]
    public void A_solution_cannot_give_arithmetic_a_meaning_of_its_own(string steps, string reason) =>
        ShouldFail(Derive("tff(a,axiom,?[Y:$int]:p(Y)).", steps), reason);

    [Theory]
    [InlineData("tff(a,axiom,![X,Y]:X=Y).", "tff(s,plain,1!=2,introduced(tautology,[],[])).")]
    [InlineData("fof(a,axiom,1=1).", "cnf(s,plain,1!=1,introduced(theory,[arithmetic([times(1,[1])])],[])).")]
    public void A_problem_without_arithmetic_gets_none_from_its_solution(string problem, string step) =>
        ShouldFail(CheckProof(problem, step), "has no arithmetic");

    [Theory]
    [InlineData("tff(d,type,\"a\":$int).", "cannot be a number")]
    [InlineData("cnf(a,axiom,0.5!=2).", "cannot be checked in a typed problem")]
    [InlineData("tff(a,axiom,p(- -1)).", "two signs")]
    public void What_the_prover_refuses_is_no_problem(string statement, string reason) =>
        ShouldFail(Derive(statement, ""), reason);

    [Fact]
    public void No_finite_model_is_one_of_arithmetic() => ShouldFail(
        Check(
            "tff(a,axiom,![X:$int,Y:$int]:X=Y).",
            Framed("FiniteModel", "tff(m,interpretation,![X:$int]:X=0).")),
        "no model of it is finite");

    [Theory]
    [InlineData("![Z:$real]:p($to_int(Z))", "a:[bind(X,$fot($to_int(Z)))]", "instantiation")]
    [InlineData("![Z:$rat]:p($sum($to_int(Z),1))", "a:[bind(X,$fot($sum($to_int(Z),1)))]", "instantiation")]
    [InlineData("$false", "a:[bind(X,$fot($to_int(Z)))],b:[bind(Y,$fot(Z))]", "conflict")]
    public void A_variable_under_a_conversion_has_the_type_that_the_step_gives_it(
        string clause, string uses, string rule)
    {
        string[] given = ["tff(a,axiom,![X:$int]:p(X)", "tff(b,axiom,![Y:$real]:~p($to_int(Y))"];
        ShouldHold(Derive(
            $"{given[0]}). {given[1]}).",
            $"{given[0]},file(p,a)). {given[1]},file(p,b)). "
            + $"tff(s,plain,{clause},inference({rule},[status(thm)],[{uses}]))."));
    }

    [Theory]
    [InlineData("$sum(n,$sum(m,$sum(f(n),f(m))))", "more monomials")]
    [InlineData("n", "degree")]
    [InlineData("1000", "binary digits")]
    public void Repeated_squaring_ends_at_a_limit(string start, string reason)
    {
        string squares = string.Concat(Enumerable.Repeat("$let(c:$int,c:=$product(c,c),", 40));
        string term = $"$let(c:$int,c:={start},{squares}c{new string(')', 41)}";
        ShouldFail(Derive("", $"tff(s,plain,{term}=0,introduced(theory,[arithmetic([times(1,[1])])],[]))."), reason);
    }

    private CheckResult Derive(string axioms, string steps) =>
        CheckProof(Problem + axioms, steps + "\ntff(no,axiom,$false,file(p,no)).");
}
