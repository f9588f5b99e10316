using CrProver.Tests.Seeded.Hunting;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>What the hunt counts. Those from <see cref="Disagreement"/> on are faults.</summary>
internal enum Outcome
{
    Scripts,
    Sat,
    Unsat,
    Unknown,

    /// <summary>Unknown, though the query has no quantifier and no recursion.</summary>
    Ground,

    /// <summary>Z3 gives the same answer.</summary>
    Z3,
    Cvc5,

    /// <summary>By Z3, the model's definitions imply the assertions and the values.</summary>
    Confirmed,

    /// <summary>They do so once Z3 has chosen what the model leaves out, such as the quotients by zero.</summary>
    Completed,
    Undecided,

    /// <summary>A peer refutes the core.</summary>
    Cores,

    /// <summary>Answers under a drawn strategy. Of those runs, nothing else but the faults is counted.</summary>
    Drawn,

    /// <summary>A peer gives the other answer, and the other peer or the model shows that it is wrong.</summary>
    PeerWrong,
    Disagreement,
    BadModel,
    BadCore,
    Error,
    Refused,
    Crash,

    /// <summary>Both peers refuse the script, so the generator is at fault.</summary>
    Malformed,
}

/// <summary>One outcome of a script.</summary>
internal sealed record Remark(Outcome Outcome, string Reason = "")
{
    /// <summary>Up to the query that it is about.</summary>
    public SExpr[] Script { get; init; } = [];

    public Setup Setup { get; init; } = Setup.Default;

    public bool IsFault => Outcome >= Outcome.Disagreement;

    /// <summary>Whether it is worth a look, even if it is no fault.</summary>
    public bool IsOdd => Outcome is Outcome.Ground or Outcome.Undecided or >= Outcome.PeerWrong;

    public string Symptom => Finding.SymptomOf(Outcome, Reason);

    public string Headline => $"{Outcome} {Reason.Split('\n')[0]}";

    public override string ToString() =>
        $"; {Outcome}: {Reason.TrimEnd().ReplaceLineEndings("\n; ")}\n; {Setup}\n{string.Join<SExpr>('\n', Script)}\n";
}

internal sealed class ScriptTally : CountTable
{
    protected override IEnumerable<string> Families => ScriptFamily.All.Select(family => family.Name);

    protected override string[] Columns => Enum.GetNames<Outcome>();

    public void Add(ScriptFamily family, Remark[] remarks) =>
        AddOneTo(family.Name, remarks.Select(remark => $"{remark.Outcome}").Prepend($"{Outcome.Scripts}"));
}
