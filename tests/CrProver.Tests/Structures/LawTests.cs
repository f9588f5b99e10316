using CrProver.Checker;
using CrProver.Tests.Checker;
using static CrProver.Tests.Structures.Declared;

namespace CrProver.Tests.Structures;

/// <summary>The checker's rules for datatypes and arrays: each law, and near misses that are false.</summary>
public class LawTests : Desk
{
    [Theory]
    [InlineData("![X,L:list]: cons(X,L) != nil")]
    [InlineData("cons(u,l) != cons(v,m) | l = m")]
    [InlineData("head(cons(u,l)) = u")]
    [InlineData("full(cell($true,i)) = $true")]
    [InlineData("l != cons(u,cons(v,l))")]
    [InlineData("l != cons(u,turn(m)) | turn(m) != cons(v,l)")]
    [InlineData("c = red | c = green")]
    [InlineData("![X:cell]: X = cell(full(X),load(X))")]
    [InlineData("![L:list]: (L = nil | ?[M:list]: L = cons(head(L),M))")]
    public void A_law_of_datatypes_holds(string law) => ShouldHold(CheckLeaf("datatype", law));

    [Theory]
    [InlineData("cons(u,l) != cons(v,m)")]
    [InlineData("turn(l) != nil")]
    [InlineData("red != red")]
    [InlineData("red = green")]
    [InlineData("cons(u,l) != cons(v,m) | l = nil")]
    [InlineData("turn(l) != turn(m) | l = m")]
    [InlineData("cons(u,l) = cons(v,m) | l = m")]
    [InlineData("head(cons(u,l)) = v")]
    [InlineData("head(nil) = u")]
    [InlineData("l != turn(l)")]
    [InlineData("l != cons(u,turn(l))")]
    [InlineData("l != cons(u,m)")]
    [InlineData("l != cons(u,m) | m != l")]
    [InlineData("l != cons(u,m) | turn(m) != cons(v,l)")]
    [InlineData("c = red")]
    [InlineData("c = red | d = green")]
    [InlineData("c = red | c = red")]
    [InlineData("x = cell(full(x),load(y))")]
    [InlineData("x = cell(full(x),i)")]
    [InlineData("u = v")]
    [InlineData("![L:list,M:list]: (L = nil | L = cons(head(L),M))")]
    [InlineData("![L:list]: (L = nil | ?[M:list]: L = cons(head(M),M))")]
    public void What_is_no_law_of_datatypes_is_refused(string claim) =>
        ShouldFail(CheckLeaf("datatype", claim), "no law of the problem's datatypes");

    [Fact]
    public void One_variable_cannot_stand_for_two_fields_or_for_the_term_itself()
    {
        const string Pairs = """
            tff(t,type-datatype,pair: $tType). tff(t,type-datatype_constructor,pair: ($i * $i) > pair).
            tff(t,type,f: $i > pair).
            """;

        ShouldHold(CheckLeaf("datatype", "?[X,Y]: f(u) = pair(X,Y)", Pairs));
        ShouldFail(CheckLeaf("datatype", "?[X]: f(u) = pair(X,X)", Pairs), "no law");
        ShouldFail(CheckLeaf("datatype", "?[X,Y]: f(X) = pair(X,Y)", Pairs), "no law");
    }

    [Theory]
    [InlineData("$select($store(a,i,1),i) = 1", true)]
    [InlineData("$select($store(a,i,1),j) = 1", false)]
    [InlineData("$select($store(a,i,1),i) = i", false)]
    [InlineData("i = j | $select($store(a,i,1),j) = $select(a,j)", true)]
    [InlineData("i = j | $select($store(a,i,1),j) = $select(b,j)", false)]
    [InlineData("i = j | $select($store(a,i,1),j) = $select(a,i)", false)]
    [InlineData("0 = j | $select($store(a,i,1),j) = $select(a,j)", false)]
    [InlineData("i != j | $select($store(a,i,1),j) = $select(a,j)", false)]
    [InlineData($"$select($const({Ints},1),i) = 1", true)]
    [InlineData($"$select($const({Ints},1),i) = 0", false)]
    [InlineData($"$select($const({Bits},$true),$false) = $true", true)]
    [InlineData("a = b | ?[I:$int]: $select(a,I) != $select(b,I)", true)]
    [InlineData("a = b | ![I:$int]: $select(a,I) != $select(b,I)", false)]
    [InlineData("a = b | ?[I:$int]: $select(a,i) != $select(b,i)", false)]
    [InlineData("a = b | ?[I:$int]: $select(a,I) != $select(a,I)", false)]
    public void Only_a_law_of_arrays_holds(string claim, bool isLaw) =>
        Expect(CheckLeaf("array", claim), isLaw ? null : "no law of arrays");

    [Theory]
    [InlineData("tff(t,type-datatype_constructor,blue: colour).", "expected")]
    [InlineData("tff(t,type-datatype,own: $tType).", "expected")]
    [InlineData("tff(t,type,blue: colour). tff(s,plain,blue != red,introduced(theory,[datatype],[])).", "no law")]
    [InlineData("tff(t,type,z: $array($i,$i)).", "the problem has no $array")]
    public void A_solution_cannot_add_to_the_theories(string steps, string reason) =>
        ShouldFail(CheckProof(All, steps), reason);

    [Fact]
    public void A_plain_type_has_no_laws() => ShouldFail(
        CheckProof(
            "tff(t,type,colour: $tType). tff(t,type,red: colour). tff(t,type,green: colour).",
            "tff(s,plain,red != green,introduced(theory,[datatype],[]))."),
        "no law");

    private CheckResult CheckLeaf(string theory, string formula, string more = "") => CheckProof(
        $"{All}{more} tff(no,axiom,$false).",
        $"tff(law,plain,{formula},introduced(theory,[{theory}],[])). tff(no,axiom,$false,file('p.p',no)).");
}
