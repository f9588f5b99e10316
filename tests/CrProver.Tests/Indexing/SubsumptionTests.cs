using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Logic.Ordering;
using CrProver.Search;
using CrProver.Search.Clauses;
using CrProver.Search.Simplification;
using CrProver.Tests.Support;

namespace CrProver.Tests.Indexing;

public class SubsumptionTests
{
    [Theory]
    [InlineData("p(X) | q(X)", "r | q(a) | p(a)", true, -1)]
    [InlineData("p(X) | q(X)", "p(a) | q(b)", false, -1)]
    [InlineData("p(X) | p(Y)", "p(a)", false, -1)]
    [InlineData("f(X) = X | q(X)", "a = f(a) | q(a)", true, -1)]
    [InlineData("p(X) | q(X)", "p(a) | r | ~q(a)", true, 2)]
    [InlineData("p(X) | q(X)", "~p(a) | ~q(a)", false, -1)]
    public void Literals_map_to_different_literals_with_one_sign_turned_at_most(
        string pattern, string target, bool maps, int resolved)
    {
        var parse = new Parse();
        var subsumption = new Subsumption(parse.Terms, Budget.Unlimited());

        (subsumption.Maps(parse.Clause(pattern), parse.Clause(target)), subsumption.Resolved).Should()
            .Be((maps, resolved));
    }

    [Fact]
    public void The_index_reduces_just_the_clauses_that_a_scan_does()
    {
        var random = new RandomTerms(3);
        var (terms, budget) = (random.Terms, Budget.Unlimited());
        var space = new Workspace(random.Signature, terms, new PathOrder(terms, [], budget), budget, new Statistics());
        var (index, subsumption) = (new ForwardSubsumption(space), new Subsumption(terms, budget));
        var stored = Enumerable.Range(0, 150).Select(i => random.Clause(2 + (i % 2), 1))
            .Where(clause => clause.Length > 1).ToList();
        foreach (var clause in stored)
        {
            index.Add(new Plain(Draft.Of(terms, clause)), Subsumption.AsPattern(terms, clause),
                ClauseFeatures.Of(terms, clause));
        }

        var verdicts = Enumerable.Range(0, 2000).Select(_ => random.Clause(4, 2)).Select(query => (
            Indexed: index.ReduceByOthers(new Plain(Draft.Of(terms, query))) is not null,
            Scanned: stored.Any(clause => subsumption.Maps(clause, query)))).ToList();

        verdicts.Should().OnlyContain(verdict => verdict.Indexed == verdict.Scanned);
        verdicts.Count(verdict => verdict.Scanned).Should().BeInRange(100, 1900);
    }

    private sealed class Plain(Draft draft) : Clause(draft)
    {
        public override IEnumerable<Clause> Parents => [];

        public override CrProver.Proofs.ClauseStep Explain(ProofBuilder proof) => throw new NotSupportedException();
    }
}
