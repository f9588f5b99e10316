using CrProver.Tests.Support;

namespace CrProver.Tests.Cli;

public class ProveTests : Workspace
{
    [Theory]
    [InlineData("crprove unsat.p", "Unsatisfiable for unsat", "CNFRefutation for unsat")]
    [InlineData("crprove theorem.p", "Theorem for theorem", "CNFRefutation for theorem")]
    [InlineData("crprove --strategy models false.p", "CounterSatisfiable for false", "FiniteModel for false")]
    [InlineData("crprove < unsat.p", "Unsatisfiable for stdin", "CNFRefutation for stdin")]
    [InlineData("gzip unsat.p; crprove --proof cr unsat.p.gz", "Unsatisfiable for unsat", "Proof for unsat")]
    public void An_answer_is_a_status_and_then_a_solution(string command, string status, string form)
    {
        var run = Sh(command);

        (run.ExitCode, run.Errors).Should().Be((0, ""));
        Lines(run.Output).Where(line => line.StartsWith("% SZS", StringComparison.Ordinal)).Should()
            .Equal($"% SZS status {status}", $"% SZS output start {form}", $"% SZS output end {form}");
    }

    [Theory]
    [InlineData("-t soon unsat.p", "UsageError for unsat", "--time-limit takes a number of seconds")]
    [InlineData("--prof cr unsat.p", "UsageError for unsat", "there is no option --prof")]
    [InlineData("--proof isar unsat.p", "UsageError for unsat", "--proof takes tptp, text, cr")]
    [InlineData("--strategy luck unsat.p", "UsageError for unsat", "--strategy")]
    [InlineData("-o nowhere/proof unsat.p", "UsageError for unsat", "its folder does not exist")]
    [InlineData("-o unsat.p unsat.p", "UsageError for unsat", "would overwrite the problem")]
    [InlineData("@missing.p", "InputError for @missing", "missing.p")]
    [InlineData("- <<< 'cnf(a,axiom,p'", "SyntaxError for stdin", "stdin:")]
    public void Bad_input_gets_one_status_line_and_its_cause(string arguments, string status, string cause)
    {
        var run = Sh($"crprove {arguments}");

        (run.ExitCode, run.Output).Should().Be((2, $"% SZS status {status}\n"));
        run.Errors.Should().Contain(cause);
    }

    [Fact]
    public void An_empty_problem_is_satisfiable_with_a_warning() =>
        Sh("crprove --proof none < /dev/null").Should()
            .Be(new Finished(0, "% SZS status Satisfiable for stdin\n", "crprove: warning: stdin has no formulas\n"));

    [Fact]
    public void An_option_before_a_command_is_refused_rather_than_ignored() =>
        Sh("crprove -t 1 batch unsat.p").Should()
            .Be(new Finished(2, "", "crprove: the command comes first: crprove batch ...\n"));

    [Fact]
    public void Only_a_theorem_that_ignores_its_conjecture_has_contradictory_axioms()
    {
        Write("clash.p", Contradictory + "fof(c,conjecture,w).");

        Sh("crprove clash.p").Output.Should().StartWith("% SZS status Theorem").And.Contain("contradictory");
        Sh("crprove theorem.p; crprove unsat.p").Output.Should().NotContain("contradictory");
    }

    [Theory]
    [InlineData("p(a,b)", "[a,b]")]
    [InlineData("p(a,b)|p(c,d)", "([a,b]|[c,d])", "([c,d]|[a,b])")]
    public void A_question_is_answered_even_without_a_proof(string axiom, params string[] answers)
    {
        Write("q.p", $"fof(a,axiom,{axiom}). fof(q,question,?[X,Y]:p(X,Y)).");

        Sh("crprove --proof none q.p").Output.Should().BeOneOf(
            answers.Select(answer => $"% SZS status Theorem for q\n% SZS answers Tuple [{answer}|_] for q\n"));
    }

    [Fact]
    public void The_trace_tells_the_papers_example_in_its_words()
    {
        var run = Sh($"crprove --strategy paper --trace --stats {Shell.Root}/problems/paper-first-order.p");

        Lines(run.Errors).Where(line => !line.StartsWith("input", StringComparison.Ordinal)).Skip(1).Take(7)
            .Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries))).Should().Equal(
                "decide p(X0)",
                "propagate ~q from p(X0) by ~p(b) | ~q",
                "propagate q from p(X0) by ~p(a) | q",
                "conflict ~q and q",
                "learn ~p(a) | ~p(b)",
                "backjump over p(X0)",
                "decide ~p(a)");
        run.Output.Should().ContainAll("% Decisions: 1 ground, 1 non-ground", "% Components: 0");
    }

    [Fact]
    public void The_trace_of_instances_names_the_theory_behind_each_clause()
    {
        var run = Sh($"crprove --strategy instances --trace {Shell.Root}/problems/arithmetic/between.p");

        run.Errors.Should().ContainAll(
            "instance   $less(0,n)", "propagate  $less(0,n)", "by congruence", "by arithmetic", "conflict ");
    }

    [Fact]
    public void A_proof_over_fractions_is_not_passed_off_as_Coq()
    {
        var run = Sh($"crprove --proof coq {Shell.Root}/problems/arithmetic/dense.p");

        run.Errors.Should().Contain("the Coq form has no $rat or $real");
        run.Output.Should().Contain("tff(").And.NotContain("Qed");
    }

    [Theory]
    [InlineData("", "[1-9]")]
    [InlineData("--no-learning", "0")]
    public void Statistics_count_the_learned_clauses_that_have_a_variable(string option, string count)
    {
        File.WriteAllText(Path.Combine(Folder, "tree.p"), string.Concat(
            Search.Families.Tree(4).Select(clause => $"cnf(c,axiom,{clause}).\n")));

        Sh($"crprove --strategy cdcl:preprocess=n {option} --stats --proof none tree.p").Output
            .Should().Contain("Unsatisfiable").And.MatchRegex($@"% Learned clauses: \d+ ground, {count}\d* non-ground");
    }

    [Fact]
    public void Statistics_are_comments_and_progress_stays_off_stdout()
    {
        var run = Sh("crprove --stats -v --proof none unsat.p");

        Lines(run.Output).Should().AllSatisfy(line => line.Should().StartWith("% "));
        run.Output.Should().ContainAll("% Decisions: ", "% Work: ", "% Time: ").And.MatchRegex("% Peak memory: [1-9]");
        run.Output.Should().NotContain("formulas");
        run.Errors.Should().Contain("read 2 formulas");
    }

    [Fact]
    public void A_solution_in_a_file_checks_against_its_own_problem_only()
    {
        Sh("crprove -o proof.s theorem.p").Output.Should().Be("% SZS status Theorem for theorem\n");

        Sh("crprove check theorem.p proof.s").ExitCode.Should().Be(0);
        Sh("crprove check false.p proof.s").ExitCode.Should().Be(1);
        Sh("crprove check theorem.p missing.s").ExitCode.Should().Be(2);
    }

    [Fact]
    public void Output_through_a_link_keeps_the_link()
    {
        Sh("ln -s real.s link.s; crprove -o link.s unsat.p && test -L link.s").ExitCode.Should().Be(0);

        Read("real.s").Should().EndWith("% SZS output end CNFRefutation for unsat\n");
    }

    [Needs("coqc", "dot")]
    public void Coq_and_Graphviz_take_their_files_as_they_are()
    {
        var run = Sh("""
            crprove --proof coq -o Proof.v theorem.p && coqc Proof.v &&
            crprove --proof dot -o proof.dot theorem.p && dot -Tsvg proof.dot
            """);

        (run.ExitCode, run.Errors).Should().Be((0, ""));
        run.Output.Should().Contain("<svg");
    }

    [Fact]
    public void The_clause_form_is_a_problem_with_the_same_answer() =>
        Sh("crprove clausify theorem.p | crprove --proof none").Output.Should()
            .Be("% SZS status Unsatisfiable for stdin\n");

    [Fact]
    public void Help_has_examples_for_the_command_asked_about() =>
        Sh("crprove batch --help").Output.Should().Contain("Examples:\n  crprove batch").And.NotContain("<PROBLEM>");

    [Theory]
    [InlineData("crprove --pr", "--proof")]
    [InlineData("crprove --proof c", "cnd coq cr")]
    [InlineData("crprove batch --sh", "--shard")]
    [InlineData("crprove c", "check clausify completion")]
    [InlineData("crprove th", "theorem.p")]
    public void Bash_completes_commands_options_values_and_files(string typed, string offers) => Sh($$"""
        source <(crprove completion bash)
        COMP_LINE='{{typed}}' COMP_POINT={{typed.Length}} COMP_CWORD={{typed.Split(' ').Length - 1}}
        _crprove crprove "${COMP_LINE##* }"
        echo "${COMPREPLY[*]}"
        """).Output.Should().Be(offers + "\n");
}
