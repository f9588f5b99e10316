namespace CrProver.Clausification;

internal static class AxiomSelection
{
    public static int[] Distances(ClauseForm form, double tolerance) => new int[form.Clauses.Count];
}
