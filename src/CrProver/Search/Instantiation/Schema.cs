using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Instantiation;

/// <summary>An instance of an input clause that may still have variables, for matching to bind.</summary>
/// <param name="Substitution">For each variable of the input clause, a term over the schema's.</param>
/// <param name="Literals">In normal form, and without those that are false. They guide the search, and no proof has
/// them.</param>
/// <param name="Types">Of its variables.</param>
/// <param name="Cost">What each of its instances costs more.</param>
internal sealed record Schema(InputClause Source, Term[] Substitution, Literal[] Literals, Term[] Types, int Cost)
{
    /// <summary>A set of its variables fits a machine word. A clause with more is never instantiated.</summary>
    public const int MostVariables = 64;
}
