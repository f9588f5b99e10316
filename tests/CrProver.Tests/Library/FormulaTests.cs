using System.Numerics;
using CrProver.Api;
using CrProver.Tests.Support;
using static CrProver.Api.Formula;

namespace CrProver.Tests.Library;

/// <summary>Formulas that a caller builds, and those that the library hands back.</summary>
public class FormulaTests
{
    private static readonly Term X = Term.Variable("X"), A = Term.Constant("a");
    private static readonly Formula P = Atom("p"), Q = Atom("q"), R = Atom("r");

    [Fact]
    public void A_formula_prints_as_TPTP_and_reads_back_as_itself()
    {
        Formula conclusion = Exists(X, P | Equal(Term.Function("f", X), A));
        Formula built = ForAll(X, (Atom("s", X) & !Equal(X, A)).Implies(conclusion));

        built.ToString().Should().Be("![X]: ((s(X) & (X != a)) => ?[X]: (p | (f(X) = a)))");
        Read($"fof(f,axiom,{built}).").Should().Be(built);
    }

    [Theory]
    [InlineData("fof(f,axiom,p <= q).", "q => p")]
    [InlineData("fof(f,axiom,p <~> q).", "~(p <=> q)")]
    [InlineData("fof(f,axiom,p ~| q).", "~(p | q)")]
    [InlineData("fof(f,axiom,p ~& $true).", "~(p & $true)")]
    [InlineData("cnf(c,axiom,p(Y,\"b\") | ~q(Z)).", "![Y,Z]: (p(Y,\"b\") | ~q(Z))")]
    [InlineData("tff(t,type,t:$tType). tff(f,axiom,?[Y:t]: Y = Y).", "?[Y:t]: (Y = Y)")]
    public void A_statement_that_was_read_has_its_formula(string text, string printed) =>
        Read(text).ToString().Should().Be(printed);

    [Fact]
    public void Each_example_keeps_its_status_when_it_is_built_again_from_its_statements()
    {
        string[] examples = Directory.GetFiles(Path.Join(Shell.Root, "problems"), "*.p");
        examples.Should().NotBeEmpty();
        foreach (Problem problem in examples.Select(path => Problem.Load(path)))
            Prover.Prove(Problem.Of(problem.Statements)).Status.Should().Be(Prover.Prove(problem).Status, problem.Name);
    }

    [Theory]
    [InlineData("Two words")]
    [InlineData("$true")]
    [InlineData("X")]
    [InlineData(@"a').fof(x,axiom,$false).%\")]
    [InlineData("größe 😀")]
    public void A_name_stays_one_name_whatever_it_holds(string name)
    {
        Formula atom = Atom(name, Term.DistinctObject(name));

        var result = Prover.Prove(Problem.Of(Statement.Conjecture(name, atom)));

        result.Status.Should().Be(Status.CounterSatisfiable);
        result.Check().Holds.Should().BeTrue();
        Formula read = Read($"fof(f,axiom,{atom}).");
        (read.Kind, read.Predicate, read.Arguments[0].Name).Should().Be((FormulaKind.Atom, name, name));
    }

    [Fact]
    public void What_cannot_be_built_is_refused_at_once()
    {
        Func<object>[] slips =
        [
            () => Term.Variable("x"), () => Term.Constant(""), () => Atom("a\nb"), () => Atom("\uD800"),
            () => ForAll(A, P), () => And(P, null), () => A + 1, () => Term.Defined("$less", 1, 2),
            () => Term.Defined("$floor"), () => Term.Fraction(1, 0), () => Term.Fraction(1, 2, Sort.Integers),
            () => Term.Variable("I", Sort.Integers) < Term.Fraction(1, 2), () => Source.FromText("\uD800"),
        ];
        foreach (Func<object> slip in slips)
            slip.Should().Throw<ArgumentException>();
    }

    [Fact]
    public void Sorts_and_symbols_are_declared_by_their_use()
    {
        (Sort one, Sort many) = (new("one"), new("Many things"));
        Formula IsSingle(Sort sort) => ForAll([Of("X", sort), Of("Y", sort)], Equal(Of("X", sort), Of("Y", sort)));
        static Term Of(string name, Sort sort) => Term.Variable(name, sort);
        Term image = Term.Function("f", many, Term.Constant("c", one));

        var result = Prover.Prove(Problem.Of(
            Statement.Axiom("single", IsSingle(one) & Atom("p", image)), Statement.Conjecture("too", IsSingle(many))));

        result.Status.Should().Be(Status.CounterSatisfiable);
        (result.Model.Domain(one).Count, result.Model.Domain(many).Count).Should().Be((1, 2));
        result.Model.Domain(many).Should().Contain(result.Model.ValueOf(image));
    }

    [Fact]
    public void Arithmetic_is_written_with_operators_and_an_integer_takes_the_sort_beside_it()
    {
        (Term i, Term r) = (Term.Variable("I", Sort.Integers), Term.Variable("R", Sort.Reals));

        ((2 * i) - 1 <= -i).ToString().Should().Be("$lesseq($difference($product(2,I),1),$uminus(I))");
        Equal(r + 1, Term.Fraction(2, -6, Sort.Reals)).ToString().Should().Be("$sum(R,1.0) = $quotient(-1.0,3.0)");
        (i / 2 > 3).ToString().Should().Be("$greater($quotient(I,2),3/1)");
        Formula mixed = ForAll([i, r], Or(i / 2 > -3, r * Term.Fraction(1, 8, Sort.Reals) < 7, Defined("$is_int", r)));
        Read($"tff(f,axiom,{mixed}).").Should().Be(mixed);
        Term.Fraction(2, -6).Value.Should().Be(((BigInteger)(-1), (BigInteger)3));
        Read("fof(f,axiom,p(2.5)).").Arguments[0].Value.Should().Be(((BigInteger)5, (BigInteger)2));
    }

    [Fact]
    public void Any_depth_is_safe_on_a_small_stack() => OnSmallStack(() =>
    {
        static Term Nested(int depth) => Enumerable.Range(0, depth).Aggregate(A, (term, _) => Term.Function("f", term));
        Formula deep = Atom("p", Nested(10_000)), tooDeep = Atom("p", Nested(200_000));

        var result = Prover.Prove(Problem.Of(
            Statement.Axiom("fact", deep), Statement.Question("which", Exists(X, Atom("p", X)))));

        (result.Answers.Single().Alternatives.Single().Single() == Nested(10_000)).Should().BeTrue();
        (Read($"fof(f,axiom,{deep}).") == deep).Should().BeTrue();
        result.Proof.Steps.Any(step => step.Formula == deep).Should().BeTrue();
        result.Check().Holds.Should().BeTrue();
        FluentActions.Invoking(() => Problem.Of(Statement.Axiom("fact", tooDeep)))
            .Should().Throw<InputException>().Which.Fault.Should().Be(InputFault.InputError);
    });

    [Fact]
    public void A_conjunction_that_a_loop_has_built_is_not_too_deep()
    {
        Formula all = Enumerable.Range(0, 50_000).Aggregate(R, (some, _) => some & Q);

        Prover.Prove(Problem.Of(Statement.Conjecture("c", all.Implies(R)))).Status.Should().Be(Status.Theorem);
    }

    [Fact]
    public void A_formula_whose_shared_parts_make_it_huge_is_refused()
    {
        Formula huge = Enumerable.Range(0, 100).Aggregate(P, (half, _) => half.Iff(half));

        FluentActions.Invoking(() => Problem.Of(Statement.Axiom("huge", huge))).Should().Throw<TermLimitException>();
    }

    private static Formula Read(string text) => Problem.Parse(text).Statements.Single().Formula;

    private static void OnSmallStack(Action work)
    {
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(work), 256 << 10);
        thread.Start();
        thread.Join();
        failure.Should().BeNull();
    }
}
