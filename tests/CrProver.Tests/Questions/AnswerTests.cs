namespace CrProver.Tests.Questions;

public class AnswerTests : Asking
{
    private const string Numerals = """
        fof(a,axiom,![Y]: add(z,Y) = Y).      fof(b,axiom,![X,Y]: add(s(X),Y) = s(add(X,Y))).
        fof(c,axiom,![Y]: mul(z,Y) = z).      fof(d,axiom,![X,Y]: mul(s(X),Y) = add(Y,mul(X,Y))).
        fof(e,axiom,fact(z) = s(z)).          fof(f,axiom,![X]: fact(s(X)) = mul(s(X),fact(X))).
        """;

    private const string Colours =
        "tff(t,type,red: !>[A:$tType]: (A > $o)). tff(r,axiom,red(land,norway) & red(city,bodo)).";

    private const string Party = """
        fof(a,axiom,?[X]: (guest(X) & took(X))).
        fof(g,axiom,![X]: (guest(X) => (X = ida | X = olaf | X = siv))).
        fof(b,axiom,![X]: (took(X) => awake(X))).
        fof(c,axiom,~awake(ida)).
        fof(q,question,?[P]: took(P)).
        """;

    [Theory]
    [InlineData("father(olaf) = nils", "?[P]: father(olaf) = P", "[nils]")]
    [InlineData("nils = father(olaf)", "?[P]: P = father(olaf)", "[nils]")]
    [InlineData("nils = father(olaf) & rich(father(olaf))", "?[P]: rich(P)", "[nils]")]
    [InlineData("todo = cons(shop,nil)", "?[L]: todo = L", "[cons(shop,nil)]")]
    [InlineData("ida = boss", "?[P]: boss = P", "[ida]")]
    [InlineData("age(ida) = 7 & age(siv) = \"old\"", "?[A,B]: (age(ida) = A & age(siv) = B)", "[7,\"old\"]")]
    [InlineData("father(olaf) = nils & ![X]: likes(X,father(olaf))", "?[X,Y]: likes(X,Y)", "[X0,nils]")]
    [InlineData("![X,Y]: (sired(X,Y) => X = father(Y)) & sired(nils,olaf)", "?[P]: father(olaf) = P", "[nils]")]
    [InlineData("![X,Y]: (leq(X,Y) => max(X,Y) = Y) & ![X]: leq(z,X)", "?[M]: max(z,s(s(z))) = M", "[s(s(z))]")]
    [InlineData("father(ida) = nils", "?[P]: father(olaf) = P", "[father(olaf)]")]
    [InlineData("![X,Y]: f(X,Y) = f(Y,X)", "?[R]: g(a) = R", "[g(a)]")]
    public void An_answer_is_evaluated_as_far_as_the_equations_allow(string axiom, string question, string answer) =>
        Ask($"fof(a,axiom,{axiom}). fof(q,question,{question}).").Should().Equal(answer);

    [Theory]
    [InlineData("auto")]
    [InlineData("cr")]
    [InlineData("lemmas")]
    public void A_program_is_run(string strategy) =>
        Ask(Numerals + "fof(q,question,?[R]: fact(s(s(s(s(z))))) = R).", strategy: strategy)
            .Should().Equal($"[{Numeral(24)}]");

    [Fact]
    public void A_name_for_a_value_is_unfolded_to_compute_with_it() =>
        Ask(Numerals + "fof(t,axiom,two = s(s(z))). fof(q,question,?[R]: mul(two,two) = R).")
            .Should().Equal($"[{Numeral(4)}]");

    [Fact]
    public void Equations_that_never_end_leave_a_true_answer() =>
        Ask("fof(a,axiom,![X]: f(X) = g(s(X))). fof(b,axiom,![X]: g(X) = f(s(X))). fof(q,question,?[R]: f(z) = R).")
            .Should().ContainSingle();

    [Fact]
    public void A_name_that_follows_takes_the_place_of_a_Skolem_constant() =>
        Ask(Party + "fof(d,axiom,awake(olaf) => ~took(olaf)).").Should().Equal("[siv]");

    [Fact]
    public void So_does_a_choice_between_names() =>
        Ask(Party).Should().ContainSingle().Which.Should().BeOneOf("([olaf]|[siv])", "([siv]|[olaf])");

    [Fact]
    public void A_Skolem_constant_stays_where_no_name_follows() =>
        Ask("fof(a,axiom,?[X]: p(X) & r(a)). fof(q,question,?[X]: p(X)).").Should().Equal("[sK0]");

    [Fact]
    public void Each_alternative_is_evaluated() =>
        Ask("fof(a,axiom,(p(f(a)) | p(f(b))) & f(a) = c & f(b) = d). fof(q,question,?[X]: p(X)).")
            .Should().ContainSingle().Which.Should().BeOneOf("([c]|[d])", "([d]|[c])");

    [Theory]
    [InlineData("fof(r,question,?[C]: in(mill,C)).", "[ida]", "[bergen]")]
    [InlineData("fof(r,conjecture,in(mill,bergen)).", "[ida]")]
    [InlineData("fof(r,question,?[C]: in(ida,C)).", "[ida]")]
    public void Each_question_gets_its_answer_whatever_the_others_get(string other, params string[] answers) =>
        Ask("fof(a,axiom,works(ida,mill) & in(mill,bergen)). fof(q,question,?[P]: works(P,mill))." + other)
            .Should().Equal(answers);

    [Theory]
    [InlineData("p(a) & p(b) & p(f(c)) & r(d)", "?[X]: p(X)", "[a]", "[b]", "[f(c)]")]
    [InlineData("p(a,b) & p(a,c) & p(c,b)", "?[X,Y]: p(X,Y)", "[a,b]", "[a,c]", "[c,b]")]
    [InlineData("p(a) & p(b) & p(f(a)) & a = b & f(b) = c", "?[X]: p(X)", "[b]", "[c]")]
    [InlineData("p(a) & p(f(b)) & f(a) = c", "?[X]: p(X)", "[a]", "[f(b)]")]
    [InlineData("p(a) & ?[X]: p(X)", "?[X]: p(X)", "[a]")]
    [InlineData("![X,Y]: (sired(X,Y) => father(Y) = X) & sired(nils,olaf)", "?[P]: father(olaf) = P", "[nils]")]
    public void All_different_answers_are_found(string axiom, string question, params string[] answers) =>
        Ask($"fof(a,axiom,{axiom}). fof(q,question,{question}).", most: 9).Should().BeEquivalentTo(answers);

    [Fact]
    public void An_equation_has_each_solution_once() =>
        Ask(Numerals + "fof(q,question,?[X,Y]: add(X,Y) = s(s(z))).", most: 3)
            .Should().BeEquivalentTo("[z,s(s(z))]", "[s(z),s(z)]", "[s(s(z)),z]");

    [Fact]
    public void No_more_answers_are_given_than_were_asked_for() =>
        Ask("fof(a,axiom,n(z) & ![X]: (n(X) => n(s(X)))). fof(q,question,?[X]: n(X)).", most: 6)
            .Should().HaveCount(6).And.OnlyHaveUniqueItems();

    [Theory]
    [InlineData("?[C:city]: capital(norway) = C", "[oslo]")]
    [InlineData("?[C:city]: $ite(cold(oslo),capital(norway),rome) = C", "[oslo]")]
    [InlineData("?[C:city]: cold(C)", "[oslo]", "[bodo]")]
    [InlineData("?[C:city,A:$tType,X:A]: (C = rome & red(A,X))", "[rome,land,norway]", "[rome,city,bodo]")]
    public void A_typed_question_gets_answers_of_its_types(string question, params string[] answers) => Ask(
        $"""
        tff(t,type,city: $tType). tff(t,type,land: $tType). tff(t,type,norway: land).
        tff(t,type,oslo: city). tff(t,type,rome: city). tff(t,type,bodo: city).
        tff(t,type,capital: land > city). tff(t,type,cold: city > $o).
        {(question.Contains("red") ? Colours : "")}
        tff(a,axiom,capital(norway) = oslo & cold(capital(norway)) & cold(bodo)). tff(q,question,{question}).
        """,
        most: 5).Should().BeEquivalentTo(answers);

    [Theory]
    [InlineData("?[X:$int]: X = $sum(2,3)", "[5]")]
    [InlineData("?[X:$rat]: X = $quotient($sum(1/2,1/1),3/1)", "[1/2]")]
    [InlineData("?[X:$int]: X = twice($quotient_e(price,2))", "[6]")]
    [InlineData("?[X:$int]: sold(X)", "[8]", "[20]")]
    public void Numbers_are_calculated(string question, params string[] answers) => Ask(
        $"""
        tff(t,type,twice: $int > $int). tff(t,type,price: $int). tff(t,type,sold: $int > $o).
        tff(a,axiom,![X:$int]: twice(X) = $sum(X,X)). tff(b,axiom,price = $difference(10,3)).
        tff(c,axiom,sold($sum(price,1)) & sold($product(4,5))). tff(q,question,{question}).
        """,
        most: answers.Length).Should().BeEquivalentTo(answers);

    /// <summary>The oracle is the closure of the edges, which a few lines compute.</summary>
    [Fact]
    public void The_answers_about_a_random_graph_are_just_its_paths()
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            HashSet<(int From, int To)> paths =
                [.. Enumerable.Range(0, 5).Select(_ => (random.Next(5), random.Next(5)))];
            string problem = string.Concat(paths.Select(edge => $"cnf(e,axiom,edge(n{edge.From},n{edge.To})). ")) + """
                cnf(one,axiom,path(X,Y) | ~edge(X,Y)). cnf(more,axiom,path(X,Z) | ~edge(X,Y) | ~path(Y,Z)).
                fof(q,question,?[X,Y]: path(X,Y)).
                """;
            for (int round = 0; round < 3; round++)
                paths.UnionWith([.. paths.Join(paths, a => a.To, b => b.From, (a, b) => (a.From, b.To))]);

            foreach (string strategy in (string[])[seed % 2 == 0 ? "auto" : "cr", "cdcl"])
            {
                Ask(problem, most: 99, strategy).Should()
                    .BeEquivalentTo(paths.Select(path => $"[n{path.From},n{path.To}]"), problem);
            }
        }
    }

    private static string Numeral(int n) => n == 0 ? "z" : $"s({Numeral(n - 1)})";
}
