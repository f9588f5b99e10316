using CrProver.Api;

namespace CrProver.Tests.SmtLib;

internal static class Solver
{
    /// <summary>A limit on work, so that no response depends on the machine.</summary>
    public static ProverOptions Options => new() { WorkLimit = 50_000_000 };

    /// <summary>The lines that a script gets. The checker must have accepted each answer.</summary>
    public static string[] Responses(string script)
    {
        var session = new SmtLibSession(Options) { OnResult = result => result.WhyNotChecked.Should().BeNull() };
        return session.Answer(script).Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    public static Source Script(string text) => Source.FromText(text, "in.smt2").In(InputLanguage.SmtLib);

    public static InputException Refusal(string script) =>
        FluentActions.Invoking(() => Problem.Read([Script(script)])).Should().Throw<InputException>().Which;
}
