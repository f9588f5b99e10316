namespace CrProver.Logic;

/// <summary>
/// What a ground trail that no theory objects to says of the terms and atoms that the search has met.
/// </summary>
/// <param name="Values">
/// For a numeric term, a number. For a true atom, <see cref="Term.Truth"/>, and for a false one
/// <see cref="Term.None"/>. For any other term, one of those that are equal to it, the same for all. Each argument of
/// a key is a key too, unless it is a type.
/// </param>
internal sealed record GroundValues(Signature Signature, TermBank Terms, IReadOnlyDictionary<Term, Term> Values);
