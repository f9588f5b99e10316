using CrProver.Logic;

namespace CrProver.Tptp.Reading.Typed;

/// <summary>
/// A term or a formula. TX0 has one grammar for both, so only the place where it is used says which is needed.
/// </summary>
/// <param name="First">Its first token.</param>
internal abstract record Expression(Spelling First);

internal sealed record TermExpression(Spelling First, Term Term) : Expression(First);

internal sealed record FormulaExpression(Spelling First, Formula Formula) : Expression(First);

/// <summary>A new name, which its place will make a predicate or a function.</summary>
internal sealed record Undeclared(Spelling Name, Term[] Arguments) : Expression(Name);
