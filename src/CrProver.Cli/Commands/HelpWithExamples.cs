using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CrProver.Cli.Commands;

internal sealed class HelpWithExamples(HelpAction help) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        // The help of a subcommand would list the root's PROBLEM as an argument of its own.
        Command command = parseResult.CommandResult.Command;
        foreach (Argument argument in parseResult.RootCommandResult.Command.Arguments)
            argument.Hidden = command is not RootCommand;

        int exitCode = help.Invoke(parseResult);
        parseResult.InvocationConfiguration.Output.WriteLine($"Examples:\n{ExamplesOf(command.Name)}");
        return exitCode;
    }

    private static string ExamplesOf(string command) => command switch
    {
        "check" => """
              crprove -o proof.s problem.p && crprove check problem.p proof.s
              crprove problem.p | crprove check problem.p -
              crprove check axioms.ax goal.p proof.s
            """,
        "clausify" => "  crprove clausify problem.p > clauses.p",
        "batch" => """
              crprove batch -t 5 --check --out run Problems/GRP    run it again to resume
              crprove batch --axioms theory.ax goals               the axioms are read once
              crprove batch -t 5 --out run --shard 2/8 problems.txt
              crprove batch -t 300 --out run --slurm 40 --sbatch=--partition=long Problems
            """,
        "merge" => "  crprove merge --out run first-half second-half",
        "report" => """
              crprove report run
              crprove report before after -o comparison.html
            """,
        "as" => """
              crprove as vampire --mode casc -t 10 --proof tptp problem.p
              ln -s "$(command -v crprove)" ~/stand-ins/eprover    a link of that name does the same
            """,
        "completion" => """
              source <(crprove completion bash)     in ~/.bashrc
              source <(crprove completion zsh)      in ~/.zshrc, after compinit
            """,
        _ => """
              crprove problem.p                           the status, and a proof or a model
              crprove axioms.ax goal.p                    several files are one problem
              crprove -t 10 --proof cr problem.p          in the paper's notation, within 10 s
              crprove --proof coq -o Proof.v problem.p    a file for coqc
              crprove --proof lean -o P.lean problem.p    a proof or a counterexample for Lean
              crprove --answers 5 question.p              values for its variables
              crprove --size 8 --models 0 groups.p        all models of that size, up to isomorphism
              crprove --each laws.p                       a status for each conjecture
              crprove --core --proof none theory.ax       the axioms that contradict each other
              crprove goal.smt2                           sat, unsat or unknown, as SMT-LIB says
              crprove --input smtlib                      answers each command on stdin at once
              echo 'fof(c,conjecture,p|~p).' | crprove
              crprove batch -t 5 --out run Problems && crprove report run

            Exit codes:
              0 an answer, 1 no answer, 2 bad input or usage, 3 a fault of crprove or a failed write
            """,
    };
}
