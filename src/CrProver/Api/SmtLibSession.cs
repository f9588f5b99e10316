using CrProver.Api.SmtLib;
using CrProver.Input.SmtLib;
using CrProver.Input.Tptp;

namespace CrProver.Api;

/// <summary>
/// A solver that is spoken to in SMT-LIB 2.6. What one call declares and asserts stays for the next. A faulty command
/// gets an <c>(error "...")</c> and changes nothing. It is for one thread at a time.
/// </summary>
/// <param name="options">Its limits are for each <c>check-sat</c>.</param>
public sealed class SmtLibSession(ProverOptions? options = null)
{
    private readonly ProverOptions options = options ?? new();
    private Dialogue? dialogue;
    private volatile bool isSolving;

    /// <summary>Hears each <c>check-sat</c>'s result, before its response is written.</summary>
    public Action<ProverResult>? OnResult { get; init; }

    /// <summary>That of the last <c>check-sat</c>. Its problem is the script's translation to TPTP.</summary>
    public ProverResult? LastResult { get; private set; }

    /// <summary>How many responses have been errors.</summary>
    public int Errors { get; private set; }

    /// <summary>How many have been <c>unknown</c>.</summary>
    public int Unknowns { get; private set; }

    /// <summary>Whether a <c>check-sat</c> is under way. Any thread may ask.</summary>
    public bool IsSolving => isSolving;

    /// <summary>Whether there has been an <c>exit</c>. Nothing is read after that.</summary>
    public bool HasExited { get; private set; }

    /// <summary>Carries out whole commands, and returns their responses, each with a line end.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public string Answer(string commands, CancellationToken cancellationToken = default)
    {
        using var responses = new StringWriter();
        Run(Source.FromText(commands), responses, cancellationToken);
        return responses.ToString();
    }

    /// <summary>
    /// Carries out a script. Each response is written and flushed as soon as its command is complete, so the source may
    /// be a pipe from a program that waits for it.
    /// </summary>
    /// <exception cref="InputException">The source cannot be read.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled. A wait for input goes on.</exception>
    public void Run(Source script, TextWriter responses, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(script);
        ArgumentNullException.ThrowIfNull(responses);
        Worker.Finish(() =>
        {
            Stream? given = script.Open();
            using FileStream? file = given is null ? SourceLoader.Open(script.Origin) : null;
            var commands = new CommandReader(given ?? file!, script.Origin, cancellationToken);
            while (!HasExited && commands.Read() is { } command)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (Respond(command, script, cancellationToken) is not { } response)
                    continue;
                responses.Write($"{response}\n");
                isSolving = false;
                responses.Flush();
            }
        });
    }

    private string? Respond(SourceFile text, Source source, CancellationToken stop)
    {
        dialogue ??= new(options);
        SExpression? command = null;
        try
        {
            command = SExpressionParser.Parse(text);
            string? success = dialogue.Success;
            switch (command.Items)
            {
                case [{ Symbol: "exit" }]:
                    HasExited = true;
                    return success;
                case [{ Symbol: "reset" }]:
                    dialogue = null;
                    return success;
                case [{ Symbol: { } name }, ..] when Script.IsQuery(name):
                    isSolving = true;
                    return Solve(dialogue, command, text, source, stop);
                default:
                    return dialogue!.Answer(command, text) ?? dialogue.Success;
            }
        }
        catch (Exception refusal) when (refusal is Input.Tptp.InputException or InputException or TermLimitException)
        {
            Errors++;
            dialogue!.NoteRefusal(command);
            return $"(error {Responses.Literal(refusal.Message.Split('\n')[0])})";
        }
    }

    private string Solve(Dialogue talk, SExpression command, SourceFile text, Source source, CancellationToken stop)
    {
        LastResult = null;
        Verdict verdict = talk.Solve(command, text, source, stop);
        LastResult = verdict.Result;
        OnResult?.Invoke(LastResult);
        Unknowns += verdict.WhyUnknown is null ? 0 : 1;
        return $"{verdict}";
    }
}
