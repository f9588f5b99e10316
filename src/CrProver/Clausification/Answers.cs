using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Clausification;

internal static class Answers
{
    public static IReadOnlyList<Term[]> Of(ClauseStep root, ClauseStep question, TermBank terms) => [];
}
