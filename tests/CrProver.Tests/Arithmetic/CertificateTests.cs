using CrProver.Arithmetic;
using CrProver.Checker;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Output.Tptp;
using CrProver.Proofs;
using CrProver.Tests.Checker;
using CrProver.Tests.Proofs;
using CrProver.Tests.Support;

namespace CrProver.Tests.Arithmetic;

/// <summary>Leaves of arithmetic in each form of proof, and their mutants.</summary>
public class CertificateTests : Desk
{
    private static readonly string[] Types = ["$int", "$rat", "$real"];

    private static IEnumerable<Certified> Seeded =>
        Enumerable.Range(0, 60).Select(i => Certified.Seeded(i, Types[i % 3]));

    [Fact]
    public void The_checker_accepts_each_certificate_in_both_formats()
    {
        foreach (Certified one in Seeded.Concat(Unusual()).Concat(UnusualFractions()))
        {
            ShouldHold(Verdict(one, one.Proof, SolutionFormat.One));
            ShouldHold(Verdict(one, one.Proof));
        }
    }

    [Fact]
    public void A_certificate_with_a_summand_dropped_scaled_or_negated_is_rejected()
    {
        int mutants = 0;
        foreach (Certified one in Seeded)
        {
            Summand[] right = one.Certificate;
            bool HasUnknown(int i) => !one.Forms.Hypothesis(one.Hypotheses[i]).Polynomial.IsConstant;
            foreach (Summand summand in right.Where(summand => summand.Factors.All(HasUnknown)))
            {
                foreach (int factor in (int[])[0, 2, -1])
                {
                    Summand[] changed = factor == 0
                        ? []
                        : [summand with { Coefficient = factor * summand.Coefficient }];
                    one.Certificate = [.. right.Except([summand]), .. changed];
                    Verdict(one, one.Proof).Holds.Should().BeFalse(one.Text);
                    mutants++;
                }
            }
        }
        mutants.Should().BeGreaterThan(500);
    }

    [Fact]
    public void No_certificate_passes_for_hypotheses_that_have_a_solution()
    {
        int solvable = 0;
        for (int seed = 0; seed < 3000; seed++)
        {
            // Two bounds on one multiple of a number are the closest that a wrong step comes to a right one.
            var random = new Random(seed);
            bool isInt = random.Next(2) == 0;
            Operation[] signs = [.. Enumerable.Range(0, 2).Select(_ => Operation.Less + (byte)random.Next(4))];
            (int factor, int[] bounds) = (random.Next(1, 4), [random.Next(-3, 4), random.Next(-3, 4)]);
            bool[] holds = [random.Next(2) == 0, random.Next(2) == 0];
            bool IsSolution(Rational a) => signs.Index().All(
                sign => sign.Item.Holds(factor * a, bounds[sign.Index]) == holds[sign.Index]);
            Rational[] solutions = [.. Enumerable.Range(-48, 97).Select(n => (Rational)n / 12)
                .Where(a => (a.IsInteger || !isInt) && IsSolution(a))];
            if (solutions.Length > 4)
                continue;
            string end = isInt ? "" : "/1";
            var one = new Certified(isInt ? "$int" : "$rat", [.. signs.Select((sign, i) =>
                $"{(holds[i] ? "" : "~")}{sign.Name()}($product({factor}{end},a),{bounds[i]}{end})")]);
            one.Certificate = [new(1, [0]), new(1, [1])];
            bool isBounded = !IsSolution(100) && !IsSolution(-100);
            Verdict(one, one.Proof).Holds.Should().Be(solutions.Length == 0 && isBounded, one.Text);
            solvable += solutions.Length > 0 ? 1 : 0;
        }
        solvable.Should().BeGreaterThan(100);
    }

    [Fact]
    public void The_papers_forms_give_the_leaf_as_a_clause_of_arithmetic()
    {
        Proved proved = Certified.Seeded(0, "$real").Proof;
        proved.ShouldReplay();
        new[] { proved.Cr, proved.Sequent, proved.Cnd }.Should().OnlyContain(text => text.Contains("  arithmetic\n"));
    }

    [Needs("coqc", "lean")]
    public void Coq_and_Lean_accept_each_certificate_and_axiom_over_integers() => Assistants.ShouldAccept(
    [
        .. Enumerable.Range(0, 12).Select(seed => Certified.Seeded(seed, "$int").Proof),
        .. Unusual().Select(one => one.Proof),
        .. AxiomsOf("$int").Where(proved => proved.FileFor(Assistants.Coq).CanComputeAll()),
    ]);

    [Needs("lean")]
    public void Lean_accepts_each_certificate_and_axiom_over_fractions() => Lean4.ShouldAccept(
    [
        .. Enumerable.Range(0, 12).Select(seed => Certified.Seeded(seed, "$rat").Proof.Lean),
        .. UnusualFractions().Select(one => one.Proof.Lean),
        .. AxiomsOf("$int").Where(proved => !proved.FileFor(Assistants.Coq).CanComputeAll()).Select(one => one.Lean),
        .. AxiomsOf("$rat").Select(proved => proved.Lean),
    ]);

    [Needs("coqc")]
    public void Coq_knows_no_value_of_a_division_by_zero()
    {
        string proof = Unusual().Last().Proof.Coq;
        proof.Should().Contain("Theorem problem (U : Sort) (by_zero : Division -> Z -> Z)");
        Coqc.Compile($"{proof}Goal forall z, divide z quotient_f 1 0 = 0. reflexivity. Qed.\n")
            .Errors.Should().Contain("Unable to unify");
    }

    [Fact]
    public void The_Coq_form_is_for_integers_alone_and_the_Lean_form_for_fractions_too()
    {
        Proved[] proofs = Array.ConvertAll(Types, type => Certified.Seeded(1, type).Proof);
        proofs.Select(proved => proved.FileFor(Assistants.Coq).CanComputeAll()).Should().Equal(true, false, false);
        proofs.Select(proved => proved.FileFor(Assistants.Lean).CanComputeAll()).Should().Equal(true, true, false);
    }

    private static IEnumerable<Certified> UnusualFractions() =>
        from falsehood in (string[])
        [
            "$product(2/1,$to_rat($to_int(a))) = 1/1",
            "$to_rat($sum($to_int(a),$uminus(1))) != $difference($to_rat($to_rat($to_int(a))),1/1)",
            "$quotient(a,$difference($sum(b,3/1),b)) != $product(1/3,a)",
            "$quotient($to_int(a),-2) != $product(-1/2,$to_rat($to_int(a)))",
            "$round($difference($sum(a,5/2),a)) != $remainder_f(-7/1,$abs(-3/1))",
            "$less($to_int(-1/2),-1)",
        ]
        select new Certified("$rat", falsehood) { Certificate = [new(1, [0])] };

    private static IEnumerable<Certified> Unusual()
    {
        var squares = new Certified(
            "$int", "a = $uminus(b)", "$product(a,a) != $product(b,b)", "$less($difference(a,b),c)");
        Term difference = squares.Problem.Terms.Argument(squares.Hypotheses[2].Atom, 0);
        squares.Certificate = [new(-1, [0], difference), new(1, [1])];
        yield return squares;
        yield return new(
            "$int", "$greater($product(2,a),0)", "$greater($product(3,b),1)", "$less($product(a,b),$sum(a,$sum(b,-1)))")
        {
            Certificate = [new(Rational.One / 6, [0, 1]), new(1, [2])],
        };
        foreach (string falsehood in (string[])
        [
            "$product(4,a) = $sum($product(6,b),1)",
            "$less($product(123456789012345678901234567890,-10),-1234567890123456789012345678900)",
            "$abs($difference(a,$sum(a,3))) != 3",
            "$floor($to_int($round(a))) != a",
            "$quotient_e(-7,$sum(a,$difference(-2,a))) != $remainder_t($quotient_f(29,2),-5)",
            "$less($floor($remainder_t($sum(a,1),-6)),$remainder_t($sum(a,1),-6))",
            "$sum($quotient_t(a,0),0) != $quotient_t(a,0)",
        ])
        {
            yield return new("$int", falsehood) { Certificate = [new(1, [0])] };
        }
    }

    /// <summary>For each axiom, a problem that denies an instance of it.</summary>
    private static IEnumerable<Proved> AxiomsOf(string type)
    {
        ClauseStep[] AllOf(Problem problem)
        {
            (var axioms, Numbers numbers) =
                (new ArithmeticAxioms(problem.Signature, problem.Terms), problem.Signature.Numbers);
            Term own = type == "$int" ? numbers.Int : numbers.Rat;
            return [.. Enum.GetValues<Operation>().Where(one => one > Operation.Number)
                .SelectMany(one => axioms.Of(numbers.Operator(one, own))).Append(axioms.Trichotomy(own)).Distinct()];
        }

        Problem any = new Certified(type).Problem;
        var text = new TptpText(any.Signature, any.Terms) { VariableName = i => i == 0 ? "a" : "b" };
        foreach ((int i, ClauseStep axiom) in AllOf(any).Index())
        {
            var denial = new Certified(type, [.. axiom.Literals.Select(literal => text.Of(literal.Dual))]);
            Term Constant(string name) => denial.Problem.Signature.TryFind(name, out Symbol symbol)
                ? denial.Problem.Terms.Make(symbol)
                : Term.None;
            yield return denial.ProofBy(new Premise(AllOf(denial.Problem)[i], [Constant("a"), Constant("b")]));
        }
    }

    private CheckResult Verdict(Certified one, Proved proved, SolutionFormat format = SolutionFormat.Two)
    {
        var printed = new StringWriter();
        TstpWriter.Write(printed, proved.Refutation, format);
        return CheckProof(one.Text, printed.ToString());
    }
}
