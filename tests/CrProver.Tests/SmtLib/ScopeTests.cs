using System.Runtime.CompilerServices;
using CrProver.Api;

namespace CrProver.Tests.SmtLib;

/// <summary>What a session keeps from one query to the next, and what it lets go.</summary>
public class ScopeTests
{
    private static readonly ProverOptions Options = new() { WorkLimit = 20_000_000 };

    [Fact]
    public void What_was_learned_of_one_constant_serves_a_query_about_another()
    {
        IEnumerable<int> pigeons = Enumerable.Range(0, 5), holes = Enumerable.Range(0, 4);
        IEnumerable<string> rules =
        [
            .. pigeons.Select(p => $"(or {string.Join(' ', holes.Select(h => $"(in{p}{h} x)"))})"),
            .. from h in holes
               from p in pigeons
               from q in pigeons.Take(p)
               select $"(not (and (in{p}{h} x) (in{q}{h} x)))",
        ];
        List<ProverResult> results = [];
        var session = new SmtLibSession(Options) { OnResult = results.Add };
        session.Answer(
            "(declare-sort Loft 0) (declare-fun crowded (Loft) Bool)"
            + string.Concat(from p in pigeons from h in holes select $"(declare-fun in{p}{h} (Loft) Bool)")
            + string.Concat(rules.Select(rule => $"(assert (forall ((x Loft)) (=> (crowded x) {rule})))")));

        foreach (string name in (string[])["a", "b"])
        {
            session.Answer($"(push 1) (declare-const {name} Loft) (assert (crowded {name})) (check-sat) (pop 1)")
                .Should().Be("unsat\n");
        }

        results.Should().OnlyContain(result => result.IsChecked);
        results[0].Statistics.GeneralLearned.Should().BePositive();
        results[1].Statistics.Conflicts.Should().BeLessThan(results[0].Statistics.Conflicts / 4);
    }

    [Fact]
    public void A_stack_may_be_deeper_than_the_layers_that_are_kept()
    {
        const int Depth = 80;
        var session = new SmtLibSession(Options);
        session.Answer("(declare-const x Int)");
        for (int i = 0; i < Depth; i++)
            session.Answer($"(push 1) (assert (> x {i})) {(i is < 5 or > 60 ? "(check-sat)" : "")}");

        for (int i = Depth - 1; i >= 0; i -= 8)
        {
            session.Answer($"(check-sat-assuming ((<= x {i}))) (check-sat-assuming ((<= x {i + 1}))) (pop 8)")
                .Should().Be("unsat\nsat\n");
        }
    }

    [Fact]
    public void Nothing_holds_on_to_a_scope_that_was_popped()
    {
        var session = new SmtLibSession(Options);
        session.Answer("(declare-const x Int) (assert (> x 0)) (push 1) (assert (< x 0)) (check-sat)");
        WeakReference[] popped = PartsOfLastQuery(session);

        session.Answer("(pop 1) (push 1) (assert (< x 5)) (check-sat)").Should().Be("sat\n");
        GC.Collect();

        popped.Should().OnlyContain(part => !part.IsAlive);
        GC.KeepAlive(session);
    }

    [Fact]
    public void Seeded_sessions_agree_with_a_fresh_run_for_each_query()
    {
        List<Status> statuses = [];
        for (int seed = 0; seed < 10; seed++)
        {
            (var random, var session, int depth) = (new Random(seed), new SmtLibSession(Options), 0);
            string script = "(declare-fun f (Int) Int) (declare-const a Int) (declare-const b Int)";
            session.Answer(script);
            for (int i = 0; i < 50; i++)
            {
                string command = random.Next(10) switch
                {
                    < 2 => $"(push {Move(random.Next(1, 3))})",
                    < 4 => depth > 0 ? $"(pop {-Move(-random.Next(1, depth + 1))})" : "(push 0)",
                    < 8 => depth > 0 || i < 5 ? $"(assert {Formula(random)})" : "(check-sat)",
                    8 => "(check-sat)",
                    _ => $"(check-sat-assuming ({Formula(random)} {Formula(random)}))",
                };
                script += command;
                if (session.Answer(command) is "")
                    continue;
                Problem fresh = Problem.Read([Source.FromText(script).In(InputLanguage.SmtLib)]);
                ProverResult alone = Prover.Prove(fresh, Options with { Strategy = "instances:preprocess=0" });
                if (!alone.IsChecked)
                    continue;
                statuses.Add(alone.Status);
                (session.LastResult.Status, session.LastResult.IsChecked).Should().Be((statuses[^1], true), script);
            }
            session.LastResult.Check().Holds.Should().BeTrue();

            int Move(int levels)
            {
                depth += levels;
                return levels;
            }
        }
        statuses.CountBy(status => status).Should().HaveCount(2).And.OnlyContain(count => count.Value > 20);
    }

    private static string Formula(Random random)
    {
        string Term() => random.GetItems<string>(["a", "b", "0", "(f a)", "(+ b 1)", "(ite (< a b) a b)"], 1)[0];
        return random.Next(4) switch
        {
            0 => $"(= {Term()} {Term()})",
            1 => $"(exists ((x Int)) (and (< {Term()} x) (= (f x) {Term()})))",
            _ => $"(< {Term()} {Term()})",
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] PartsOfLastQuery(SmtLibSession session)
    {
        Problem query = session.LastResult.Problem;
        return [new(query.Layer.Problem.Terms), new(query.Inputs[^1]), new(query.CheckedLayer.Read())];
    }
}
