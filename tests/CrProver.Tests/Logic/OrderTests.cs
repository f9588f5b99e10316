using CrProver.Logic;
using CrProver.Logic.Ordering;
using CrProver.Tests.Support;

namespace CrProver.Tests.Logic;

public class OrderTests
{
    private readonly RandomTerms random = new(7);

    public static TheoryData<string> Orders => ["kbo", "weighted kbo", "kbo with a weightless function", "lpo"];

    [Theory, MemberData(nameof(Orders))]
    public void It_is_a_strict_order_that_is_total_on_ground_terms(string name)
    {
        var order = Make(name);
        for (int i = 0; i < 5000; i++)
        {
            var (s, t, u) = (random.Next(3, i % 3), random.Next(3, i % 3), random.Next(2, i % 3));

            (order.IsGreater(s, t) && order.IsGreater(t, s)).Should().BeFalse();
            if (order.IsGreater(s, t) && order.IsGreater(t, u))
                order.IsGreater(s, u).Should().BeTrue();
            if (i % 3 == 0)
                order.Compare(s, t).Should().NotBe(Comparison.Incomparable);
        }
    }

    [Theory, MemberData(nameof(Orders))]
    public void It_has_the_subterm_property_and_is_kept_by_substitutions_and_contexts(string name)
    {
        var (order, terms) = (Make(name), random.Terms);
        for (int i = 0; i < 3000; i++)
        {
            var (s, t, context, values) = (random.Next(3), random.Next(2), random.Next(2, 1), random.Substitution(2));

            terms.Subterms(s).Skip(1).Should().NotContain(part => !order.IsGreater(s, part));
            if (!order.IsGreater(s, t))
                continue;
            order.IsGreater(terms.Instantiate(s, values), terms.Instantiate(t, values)).Should().BeTrue();
            if (!terms.IsGround(context))
                order.IsGreater(terms.Instantiate(context, [s]), terms.Instantiate(context, [t])).Should().BeTrue();
        }
    }

    [Theory, MemberData(nameof(Orders))]
    public void The_order_on_literals_is_kept_by_substitutions(string name)
    {
        var order = new LiteralOrder(random.Terms, Make(name), predicatesFirst: name == "lpo");
        for (int i = 0; i < 5000; i++)
        {
            var (k, l, values) = (random.Literal(2), random.Literal(1), random.Substitution(1));
            var (instanceOfK, instanceOfL) = (random.Terms.Instantiate(k, values), random.Terms.Instantiate(l, values));

            if (order.IsGreater(k, l))
            {
                (order.IsGreater(instanceOfK, instanceOfL), order.IsGreater(instanceOfL, instanceOfK)).Should()
                    .Be((true, false));
            }
        }
    }

    private TermOrder Make(string name)
    {
        random.Signature.TryFind("f0", out var unary);
        var ids = Enumerable.Range(0, random.Signature.Count).ToArray();
        var precedence = ids.Select(id => id == unary.Id ? 100 : id).ToArray();
        var weights = ids.Select(id => name == "weighted kbo" ? 1 + (id % 3) : name != "kbo" && id == unary.Id ? 0 : 1)
            .ToArray();
        return name == "lpo"
            ? new PathOrder(random.Terms, precedence, Budget.Unlimited())
            : new KnuthBendixOrder(random.Terms, precedence, weights, Budget.Unlimited());
    }
}
