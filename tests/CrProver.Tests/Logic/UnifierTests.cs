using CrProver.Logic;
using CrProver.Tests.Support;

namespace CrProver.Tests.Logic;

public class UnifierTests
{
    [Theory]
    [InlineData("f(X,g(X))", "f(a,Y)", "f(a,g(a))")]
    [InlineData("f(X,a)", "f(b,X)", "f(b,a)")]
    [InlineData("f(X,X)", "f(Y,g(Z))", "f(g(X0),g(X0))")]
    [InlineData("f(X,g(X))", "f(Y,Y)", null)]
    [InlineData("f(X,X)", "f(a,b)", null)]
    public void Terms_are_renamed_apart_and_unified_most_generally(string left, string right, string? expected)
    {
        var parse = new Parse();
        var unifier = new Unifier(parse.Terms, Budget.Unlimited());

        var unified = unifier.Unify(parse.Term(left), 0, parse.Term(right), 5)
            ? parse.Text.Of(unifier.Apply(parse.Term(left), 0))
            : null;

        unified.Should().Be(expected);
    }

    [Fact]
    public void A_term_unifies_with_its_instance_to_a_variant_of_that_instance()
    {
        var random = new RandomTerms(1);
        var (unifier, matcher) = (new Unifier(random.Terms, Budget.Unlimited()), new Matcher(random.Terms));
        for (int i = 0; i < 2000; i++)
        {
            var term = random.Next(3);
            var instance = random.Terms.Instantiate(term, random.Substitution(2));

            unifier.Unify(term, 0, instance, 3).Should().BeTrue();
            unifier.StartRenaming();
            var unified = unifier.Apply(term, 0);

            unifier.Apply(instance, 3).Should().Be(unified);
            matcher.Match(unified, instance).Should().BeTrue();
            unifier.Undo();
            matcher.Undo();
        }
    }

    [Fact]
    public void Unifying_and_matching_allocate_nothing()
    {
        var random = new RandomTerms(2);
        var (unifier, matcher) = (new Unifier(random.Terms, Budget.Unlimited()), new Matcher(random.Terms));
        var terms = Enumerable.Range(0, 500).Select(_ => random.Next(3)).ToArray();
        int successes = 0;

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 1; i < terms.Length; i++)
        {
            successes += (unifier.Unify(terms[i - 1], 0, terms[i], 3) ? 1 : 0) + (matcher.Match(terms[i - 1], terms[i])
                ? 1
                : 0);
            unifier.Undo();
            matcher.Undo();
        }

        (GC.GetAllocatedBytesForCurrentThread() - before).Should().Be(0);
        successes.Should().BePositive();
    }
}
