using CrProver.Logic;

namespace CrProver.Clausification;

internal static class Preprocessor
{
    public static ClauseForm Run(ClauseForm form, Preprocessing steps, Budget budget) => form;
}
