using CrProver.Logic;

namespace CrProver.Input.Tptp;

/// <summary>What the role of a declaration adds to its type, as <c>type-datatype_selector(cons,1)</c> does.</summary>
/// <param name="Constructor">Of a selector.</param>
/// <param name="Place">Of a selector: the number of the constructor's argument.</param>
internal sealed record Subrole(TheorySymbol Theory, Spelling Constructor = default, Spelling Place = default);
