using CrProver.Checker;
using CrProver.Logic;

namespace CrProver.Input.Tptp;

/// <summary>A statement that the reader has passed over, so that its symbols are not yet in the signature.</summary>
/// <param name="Keyword">Its first token.</param>
/// <param name="FileName">As the user or the include named the file.</param>
internal sealed record Postponed(string Name, Role Role, Snapshot File, Spelling Keyword, string FileName)
{
    public bool IsConjecture => Role is Role.Conjecture or Role.Question;
}
