using System.Collections.Concurrent;

namespace CrProver.Sat;

/// <summary>A learned clause on its way to another engine. Nobody changes it or its derivation.</summary>
internal sealed record SharedClause(GroundLiteral[] Literals, int Glue, GroundDerivation? Derivation);

/// <summary>
/// Passes good learned clauses between engines that were given the same clauses under the same numbers, as Hamadi,
/// Jabbour and Sais do in ManySAT. Each follows from those clauses alone, so any of the engines may cite it.
/// </summary>
internal sealed class ClauseExchange
{
    private const int MostGlue = 4;

    private readonly Lock gate = new();
    private volatile Member[] members = [];

    public Member Join()
    {
        var member = new Member(this);
        lock (gate)
            members = [.. members, member];
        return member;
    }

    internal sealed class Member(ClauseExchange exchange) : IDisposable
    {
        public ConcurrentQueue<SharedClause> Received { get; } = new();

        public void Offer(ReadOnlySpan<GroundLiteral> literals, int glue, GroundDerivation? derivation)
        {
            if (glue > MostGlue || exchange.members.Length == 1)
                return;
            var clause = new SharedClause(literals.ToArray(), glue, derivation);
            foreach (Member other in exchange.members)
            {
                if (other != this)
                    other.Received.Enqueue(clause);
            }
        }

        public void Dispose()
        {
            lock (exchange.gate)
                exchange.members = [.. exchange.members.Where(other => other != this)];
        }
    }
}
