using CrProver.Checker;

namespace CrProver.Tests.Checker;

/// <summary>Each rule on a right step, and on wrong ones that a careless checker would let through.</summary>
public class RuleTests : Desk
{
    private const string Sk = "status(esa),new_symbols(skolem,[k]),skolemize";

    [Theory]
    [InlineData("p(X)|q; ~p(a)", "q", "resolution", "[a1:[bind(X,$fot(a))],a2]")]
    [InlineData("p; ~p|q; ~q|~p|r", "r", "ground_learning", "[a1,a2,a3]")]
    [InlineData("p(X,Y)", "p(Y,X)", "instantiation", "[a1:[bind(X,$fot(Y)),bind(Y,$fot(X))]]")]
    [InlineData("X!=a|p(X)|$false", "p(a)", "equality_resolution", "[a1:[bind(X,$fot(a))]]")]
    [InlineData("a=b; b!=a|p", "p", "unit_propagation", "[a1,a2]")]
    [InlineData("q|p(a,f(a)); r|b=a", "q|p(a,f(b))|r", "superposition", "[a1,a2:[rewrite(2,rl,2,[2,1])]]")]
    [InlineData("a!=c; a=b; b=c", "$false", "rewriting", "[a1,a2:[rewrite(1,lr,1,[1])],a3:[rewrite(1,lr,1,[1])]]")]
    [InlineData("![X]:(p(X)|(q(X)&r))", "p(Y)|q(Y)", "clausify", "[a1:[bind(X,$fot(Y))]]")]
    [InlineData("(n<=>![X]:(p(X)|q(X)))", "p(X)|q(X)|~n", "component", "[a1]")]
    [InlineData("p(X)|q(Y)|r; (m<=>![X]:p(X)); (n<=>![X]:q(X))", "m|n|r", "split", "[a1,a2,a3:[bind(X,$fot(Y))]]")]
    [InlineData("(~(p<=>?[X]:q(X)))", "((p|?[X]:q(X))&(~p|![Y]:~q(Y)))", "nnf", "[a1]")]
    [InlineData("![X]:(p(X)|r|q(X))", "(r|![X]:(p(X)|q(X)))", "miniscope", "[a1]")]
    [InlineData("![X]:(p(X)<=>q(X))", "![Y]:(q(Y)=>p(Y))", "conjunct", "[a1]")]
    [InlineData("![X,Y]:(p(X)&![Z]:r(Y,Z))", "![U,V]:r(U,V)", "conjunct", "[a1]")]
    [InlineData("![Y]:?[Z]:r(Y,Z); ![X]:(d(X)<=>?[Y]:r(X,Y))", "![Y]:d(Y)", "fold", "[a1,a2]")]
    public void A_right_step_is_replayed(string premises, string conclusion, string rule, string parents) =>
        ShouldHold(Derive(premises, conclusion, $"inference({rule},[status(thm)],{parents})"));

    [Theory]
    [InlineData("p(X)|q; ~p(a)", "q", "resolution", "[a1,a2]", "no conflict")]
    [InlineData("p|q; ~p", "$false", "conflict", "[a1,a2]", "leaves both")]
    [InlineData("a=a|p", "p", "equality_resolution", "[a1]", "no conflict")]
    [InlineData("p(a)", "p(b)", "instantiation", "[a1:[bind(a,$fot(b))]]", "must be bind")]
    [InlineData("p", "p", "magic", "[a1]", "no rule magic")]
    [InlineData("p", "q", "instantiation", "[step]", "does not stand before")]
    [InlineData("p(a); r|a=b", "p(b)", "superposition", "[a1,a2:[rewrite(2,lr,1,[1])]]", "lacks the literal r")]
    [InlineData("p(a); a!=b", "p(b)", "paramodulation", "[a1,a2:[rewrite(1,lr,1,[1])]]", "no equation")]
    [InlineData("p(c); a=b", "p(b)", "paramodulation", "[a1,a2:[rewrite(1,lr,1,[1])]]", "holds c, not a")]
    [InlineData("p(a); a=b", "p(b)", "paramodulation", "[a1,a2:[rewrite(1,lr,1,[2])]]", "place 2 of 1")]
    [InlineData("p; a=b", "q", "paramodulation", "[a1,a2:[rewrite(1,lr,1,[])]]", "must come with rewrite")]
    [InlineData("?[X]:p(X)", "p(X)", "clausify", "[a1]", "no clause of")]
    [InlineData("(~![X]:p(X))", "~p(X)", "clausify", "[a1]", "no clause of")]
    [InlineData("(n<=>![X]:p(X))", "p(X)|n", "component", "[a1]", "lacks the literal ~n")]
    [InlineData("p(X)|q(X); (m<=>![X]:p(X)); (n<=>![X]:q(X))", "m|n", "split", "[a1,a2,a3]", "of its own")]
    [InlineData("p(X)|q(X); (m<=>![X]:p(X))", "m|q(X)", "split", "[a1,a2]", "of its own")]
    [InlineData("p(a); (m<=>![X]:p(X))", "m", "split", "[a1,a2:[bind(X,$fot(a))]]", "of its own")]
    [InlineData("![X]:?[Y]:r(X,Y)", "![Y]:?[Y]:r(Y,Y)", "nnf", "[a1]", "not its parent's")]
    [InlineData("![X]:(p(X)|q(X))", "(![X]:p(X)|![X]:q(X))", "miniscope", "[a1]", "not its parent")]
    [InlineData("![X]:(p(X)|q(X))", "![X]:p(X)", "conjunct", "[a1]", "no conjunct")]
    [InlineData("![X]:(r(X,X)&q)", "![X,Y]:r(X,Y)", "conjunct", "[a1]", "no conjunct")]
    [InlineData("![X]:(?[Y]:r(X,Y)&q)", "![X]:?[Y]:r(Y,X)", "conjunct", "[a1]", "no conjunct")]
    [InlineData("![X]:(p(X)&q)", "(p(X))", "conjunct", "[a1]", "free variable")]
    [InlineData("![Z]:?[Y]:r(Y,Y); ![X]:(d(X)<=>?[Y]:r(X,Y))", "![Y]:d(Y)", "fold", "[a1,a2]", "does not give")]
    [InlineData("(p); (d<=>e); (e<=>d)", "(d)", "fold", "[a1,a2,a3]", "no cycle")]
    public void A_wrong_step_is_named(string premises, string conclusion, string rule, string parents, string reason)
    {
        CheckResult result = Derive(premises, conclusion, $"inference({rule},[status(thm)],{parents})");
        ShouldFail(result, reason);
        result.Message.Should().MatchRegex(@"p\.s:\d+:1: step: ");
    }

    [Theory]
    [InlineData("![X,Z]:(q(Z)|?[Y]:r(X,Y))", "![X,Z]:(q(Z)|r(X,k(X)))", "k(X)", null)]
    [InlineData("![X]:?[Y]:r(X,Y)", "![X]:r(X,k)", "k", "must be [X]")]
    [InlineData("![X]:?[Y]:(r(X,Y)&![X]:r(X,Y))", "![X]:(r(X,k(X))&![X]:r(X,k(X)))", "k(X)", "not its parent")]
    [InlineData("(~?[Y]:p(Y))", "(~p(k))", "k", "not its parent")]
    [InlineData("?[Y]:p(Y); q('k')", "(p(k))", "k", "the problem uses it")]
    [InlineData("?[Y]:p(Y); q(a)", "(p(a))", "a", "must list just a")]
    public void A_Skolem_term_is_fresh_and_has_its_arguments(
        string premises, string result, string term, string? reason) =>
        Expect(Derive(premises, result, $"inference(skolemize,[{Sk}(Y,{term})],[a1])"), reason);

    [Theory]
    [InlineData("![X]:?[Y,Z]:r(X,Y,Z)", "![X]:r(X,k(X),l(X))", "k(X)", "l(X)", null)]
    [InlineData("![X]:?[Y]:(p(X)&![U]:?[Z]:r(Y,U,Z))", "![X]:(p(X)&![U]:r(k(X),U,l(X,U)))", "k(X)", "l(X,U)", null)]
    [InlineData("![X]:?[Y]:(p(X)&![U]:?[Z]:r(Y,U,Z))", "![X]:(p(X)&![U]:r(k(X),U,l(U)))", "k(X)", "l(U)", "must be")]
    [InlineData("![X]:?[Y]:(p(X)&![X]:?[Z]:r(Y,X,Z))", "![X]:(p(X)&![U]:r(k(X),U,l(U)))", "k(X)", "l(X)", "must be")]
    [InlineData("![X]:?[Y,Z]:r(X,Y,Z)", "![X]:r(X,k(X),l)", "k(X)", "l", "must be")]
    [InlineData("?[Y,Z]:Y!=Z", "(k!=k)", "k", "k", "not fresh")]
    [InlineData("?[Y]:p(Y)", "(p(k))", "k", "l", "not its parent")]
    public void One_step_may_bring_in_several_Skolem_symbols(
        string premise, string result, string first, string second, string? reason) => Expect(
        Derive(premise, result, $"inference(skolemize,[status(esa),new_symbols(skolem,[{first[0]},{second[0]}]),"
            + $"skolemize(Y,{first}),skolemize(Z,{second})],[a1])"),
        reason);

    [Theory]
    [InlineData("![X]:(d(X)<=>p(X))", null)]
    [InlineData("(d=f(a))", null)]
    [InlineData("(d<=>~d)", "circular")]
    [InlineData("![X]:(d<=>p(X))", "lacks the argument X")]
    [InlineData("![X]:d=X", "lacks the argument X")]
    [InlineData("![X]:(d(f(X))<=>p(X))", "distinct variables")]
    [InlineData("(d=\"c\")", "has no distinct object")]
    [InlineData("(d&q)", "a definition must be")]
    [InlineData("(\"d\"=a)", "a definition must be")]
    [InlineData("(2=a)", "a definition must be")]
    public void A_definition_only_names_something(string formula, string? reason) =>
        Expect(Derive("p(a)|a=\"d\"|a=2", formula, "introduced(definition,[new_symbols(definition,[d])],[])"), reason);

    [Theory]
    [InlineData("p|~p", null)]
    [InlineData("X=X", null)]
    [InlineData("\"a\"!=\"b\"", null)]
    [InlineData("\"a\"!=\"a\"", "no tautology")]
    [InlineData("\"a\"!=b", "no tautology")]
    [InlineData("1!=\"a\"", null)]
    [InlineData("1!=2.0", null)]
    [InlineData("1!=1.0", "no tautology")]
    [InlineData("2!=+4/2", "no tautology")]
    [InlineData("1!='2'", "no tautology")]
    [InlineData("\"a\"!=\"c\"", "has no distinct object or number \"c\"")]
    [InlineData("1!=3", "has no distinct object or number 3")]
    [InlineData("p(X)|~p(Y)", "no tautology")]
    public void A_tautology_is_one(string clause, string? reason) =>
        Expect(Derive("q(\"a\",\"b\",1,2)", clause, "introduced(tautology,[],[])"), reason);

    [Theory]
    [InlineData("d<=>e", "e<=>p", null)]
    [InlineData("d<=>e", "e<=>~d", "e is circular")]
    [InlineData("d<=>p", "d<=>~p", "an earlier step introduces it")]
    public void Definitions_come_in_any_order_but_in_no_cycle(string first, string second, string? reason) => Expect(
        CheckProof("cnf(a,axiom,p). cnf(z,axiom,$false).", $"""
            fof(d1,definition,{first},introduced(definition,[new_symbols(definition,[{first[0]}])],[])).
            fof(d2,definition,{second},introduced(definition,[new_symbols(definition,[{second[0]}])],[])).
            cnf(z,axiom,$false,file('p.p',z)).
            """),
        reason);

    [Fact]
    public void A_Skolem_symbol_cannot_depend_on_itself_through_a_definition() => ShouldFail(
        CheckProof("cnf(a,axiom,p(a)).", $"""
            fof(d,definition,![X]:(d(X)<=>X!=k),introduced(definition,[new_symbols(definition,[d])],[])).
            cnf(a,axiom,p(a),file('p.p',a)).
            fof(e,definition,e<=>?[Y]:d(Y),introduced(definition,[new_symbols(definition,[e])],[])).
            fof(s1,plain,e=>?[Y]:d(Y),inference(conjunct,[status(thm)],[e])).
            fof(s2,plain,~e|?[Y]:d(Y),inference(nnf,[status(thm)],[s1])).
            fof(s3,plain,~e|d(k),inference(skolemize,[{Sk}(Y,k)],[s2])).
            """),
        "s3: the meaning of k is circular");

    private static string Language(string formula) => formula[0] is '(' or '!' or '?' ? "fof" : "cnf";

    /// <summary>Checks one step from axioms a1, a2 and so on, in a proof that an axiom <c>$false</c> ends.</summary>
    private CheckResult Derive(string premises, string conclusion, string source)
    {
        string[] leaves = [.. premises.Split("; ").Append("$false").Select(
            (premise, i) => $"{Language(premise)}(a{i + 1},axiom,{premise},file('p.p',a{i + 1})).")];
        string step = $"{Language(conclusion)}(step,plain,{conclusion},{source}).";
        return CheckProof(string.Join('\n', leaves), string.Join('\n', [.. leaves[..^1], step, leaves[^1]]));
    }
}
