using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>A variable with its type, which is <see cref="Term.None"/> in an untyped problem.</summary>
internal readonly record struct Bound(Term Variable, Term Type);
