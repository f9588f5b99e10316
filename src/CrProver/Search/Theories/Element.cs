using CrProver.Logic;

namespace CrProver.Search.Theories;

/// <summary>What a term denotes if the trail is taken for a model: a class of the closure, or else a number.</summary>
internal readonly record struct Element(Node? Class, Rational Number);
