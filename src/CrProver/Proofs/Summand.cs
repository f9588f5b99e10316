using CrProver.Logic;

namespace CrProver.Proofs;

/// <summary>
/// One part of the certificate of a <see cref="Rule.Arithmetic"/> step: a multiple of a product of hypotheses.
/// Hypothesis i is the dual of the step's literal i, as a polynomial that is compared with 0.
/// </summary>
/// <param name="Coefficient">It is positive, unless a factor is an equation or a disequation.</param>
/// <param name="Factors">One hypothesis for Farkas's lemma, and more for a product of unknowns.</param>
/// <param name="Multiplier">A numeric term that multiplies the summand too, if a factor is an equation.</param>
internal sealed record Summand(Rational Coefficient, int[] Factors, Term Multiplier = default);
