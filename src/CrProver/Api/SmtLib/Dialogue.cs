using CrProver.Input.SmtLib;
using CrProver.Input.Tptp;

namespace CrProver.Api.SmtLib;

/// <summary>A session from one <c>reset</c> to the next: its script, its options, and its responses.</summary>
internal sealed class Dialogue
{
    private readonly Script script = new();
    private readonly QueryProver prover = new();
    private readonly ScriptOptions options;
    private ProverStatistics statistics = ProverStatistics.None;

    /// <summary>That of the last query, until the assertions or the declarations change.</summary>
    private Verdict? verdict;

    public Dialogue(ProverOptions given) => options = new(script, given);

    /// <summary>The response to a command that has nothing else to say.</summary>
    public string? Success => options.PrintsSuccess ? "success" : null;

    public Verdict Solve(SExpression command, SourceFile text, Source source, CancellationToken stop)
    {
        verdict = null;
        Query query = script.Ask(command);
        prover.Accept(text.Text);
        verdict = new(query, prover.Prove(query, source, options.ForProver, stop));
        statistics = verdict.Result.Statistics;
        return verdict;
    }

    /// <summary>For any command but a query, <c>reset</c> and <c>exit</c>. Null stands for success.</summary>
    public string? Answer(SExpression command, SourceFile text)
    {
        if (Script.OnlyInforms(Script.NameOf(command)))
            return Inform(command, text);
        script.Change(command);
        prover.Accept(text.Text);
        verdict = null;
        return null;
    }

    /// <param name="command">Null if it could not even be parsed.</param>
    public void NoteRefusal(SExpression? command)
    {
        // What has no name may have been meant as an assertion, and a recursive definition asserts too.
        if (command?.Items.FirstOrDefault()?.Symbol is null or "assert" or "define-fun-rec" or "define-funs-rec")
            script.Scopes[^1].IsIncomplete = true;
    }

    private string? Inform(SExpression command, SourceFile text)
    {
        switch (Script.NameOf(command), command.Items[1..])
        {
            case ("set-logic", [{ Kind: SKind.Symbol }]):
            case ("set-info", [{ Kind: SKind.Keyword }, ..]):
                return null;
            case ("set-option", [{ Kind: SKind.Keyword } option, var value]):
                if (!options.Set(option.Text, value))
                    return Responses.Unsupported;
                if (option.Text == ":global-declarations")
                    prover.Accept(text.Text);
                return null;
            case ("set-option", [{ Kind: SKind.Keyword } option]) when options.Get(option.Text) is null:
                return Responses.Unsupported;
            case ("get-option", [{ Kind: SKind.Keyword } option]):
                return options.Get(option.Text) ?? Responses.Unsupported;
            case ("get-info", [{ Kind: SKind.Keyword } flag]):
                return Info(flag);
            case ("echo", [{ Kind: SKind.String } words]):
                return words.Text;
            case ("get-assertions", []):
                return Responses.Lines(
                    from statement in script.Scopes.SelectMany(scope => scope.Statements)
                    where statement.Asserted is not null
                    select $"{statement.Asserted}");
            case ("get-proof", []):
                return Responses.Literal($"\n{Refuted(command).Result.Proof}");
            case ("get-unsat-core", []):
                IEnumerable<SExpression> used = Refuted(command).Query.Scopes.SelectMany(verdict!.UsedIn);
                return Responses.List(used.Select(TermReader.LabelOf).OfType<string>().Select(SmtNames.Written));
            case ("get-unsat-assumptions", []):
                return Responses.List(Refuted(command).UsedIn(verdict!.Query.Assumptions).Select(term => $"{term}"));
            case ("get-model", []):
                return AskModel(command, model => model.GetModel(command));
            case ("get-value", [{ Items: [_, ..] terms }]):
                return AskModel(command, model => model.GetValue(terms));
            case ("get-assignment", []):
                return AskModel(command, model => model.GetAssignment(command));
            default:
                throw Script.Malformed(command);
        }
    }

    private string Info(SExpression flag) => flag.Text switch
    {
        ":name" => "(:name \"crprove\")",
        ":version" => $"(:version \"{typeof(Dialogue).Assembly.GetName().Version!.ToString(3)}\")",
        ":authors" => "(:authors \"the crprove authors\")",
        ":error-behavior" => "(:error-behavior continued-execution)",
        ":assertion-stack-levels" => $"(:assertion-stack-levels {script.Scopes.Count - 1})",

        // Why3 asks this between `sat` and `get-model`, and cannot read a model that follows an error.
        ":reason-unknown" when $"{verdict}" == "sat" => "(:reason-unknown \"\")",
        ":reason-unknown" => $"(:reason-unknown {After("unknown", flag).WhyUnknown})",
        ":all-statistics" => $"(:decisions {statistics.GroundDecisions + statistics.GeneralDecisions} "
            + $":propagations {statistics.Propagations} :conflicts {statistics.Conflicts} "
            + $":restarts {statistics.Restarts} :work {statistics.Work})",
        _ => Responses.Unsupported,
    };

    private Verdict Refuted(SExpression command) =>
        After("unsat", command).Result.Proof is null ? throw Refusal(command, "no proof was built") : verdict!;

    private string AskModel(SExpression command, Func<ModelResponses, string> ask)
    {
        try
        {
            return ask(After("sat", command).ModelIn(script) ?? throw Refusal(command, verdict!.Result.Solution is null
                ? "no model was built"
                : "the assertions were shown satisfiable by a saturation, which gives no values"));
        }
        catch (NotSupportedException beyond)
        {
            throw Refusal(command, beyond.Message);
        }
    }

    private Verdict After(string response, SExpression command) => $"{verdict}" == response ? verdict! : throw Refusal(
        command,
        $"this needs a `check-sat` that has said `{response}`, but "
        + (verdict is null ? "there has been none since the last change" : $"the last one has said `{verdict}`"));

    private static Input.Tptp.InputException Refusal(SExpression command, string cause) =>
        command.Error(Input.Tptp.InputFault.SemanticError, cause);
}
