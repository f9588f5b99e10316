using CrProver.Input.SmtLib;

namespace CrProver.Api.SmtLib;

/// <summary>Proves the queries of one script. The checker gets the user's commands, never their translation.</summary>
internal sealed class QueryProver
{
    private readonly List<byte> accepted = [];

    /// <summary>Notes a command that has changed the script, or is about to be proved.</summary>
    public void Accept(byte[] command)
    {
        accepted.AddRange(command);
        accepted.Add((byte)'\n');
    }

    /// <param name="query">That of the last command.</param>
    /// <param name="source">Where that command is from.</param>
    public ProverResult Prove(Query query, Source source, ProverOptions options, CancellationToken stop) =>
        Prover.Prove(Problem.Read([source.Translated([.. accepted], query.Text())], null, stop), options, stop);
}
