using CrProver.Logic;

namespace CrProver.Tests.Logic;

public class TermBankTests
{
    private static readonly Symbol A = new(2), F = new(3);

    [Fact]
    public void Equal_terms_are_one_handle_even_after_growing_and_copying()
    {
        var terms = new TermBank();
        Term Tower(TermBank bank) => Enumerable.Range(0, 5000).Aggregate(bank.Make(A), (term, _) => bank.Make(F, term));

        var tower = Tower(terms);

        Tower(terms).Should().Be(tower);
        Tower(new TermBank(terms)).Should().Be(tower);
        (terms.Size(tower), terms.Depth(tower), terms.IsGround(tower)).Should().Be((5001, 5000, true));
    }

    [Fact]
    public void A_term_that_doubles_without_end_is_refused()
    {
        var terms = new TermBank();

        var doubling = () =>
            Enumerable.Range(0, 40).Aggregate(Term.Variable(0), (term, _) => terms.Make(F, term, term));

        doubling.Should().Throw<TermLimitException>();
    }
}
