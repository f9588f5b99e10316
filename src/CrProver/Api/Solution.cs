using CrProver.Proofs;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Api;

/// <summary>The forms in which a solution is written. Where one does not apply, TPTP takes its place.</summary>
public enum SolutionFormat
{
    /// <summary>TPTP, which the checker reads.</summary>
    Tptp,

    /// <summary>TPTP with the substitutions in the parent lists, which the checker reads too.</summary>
    Tptp1,

    /// <summary>A proof in the notation of the Conflict Resolution paper, or a model as tables.</summary>
    Cr,

    /// <summary>A proof as sequents, or a model as tables.</summary>
    Sequent,

    /// <summary>A proof in clausal natural deduction, or a model as tables.</summary>
    Cnd,

    /// <summary>A proof or a finite model as a file for Coq. It has no $rat, $real, datatypes or arrays.</summary>
    Coq,

    /// <summary>A proof's conflict graphs, for Graphviz.</summary>
    Dot,

    /// <summary>
    /// TPTP for the TPTP's own verifiers, which the checker reads too: one Skolem symbol a step, and constants for the
    /// elements of a typed model.
    /// </summary>
    Tptp3,

    /// <summary>
    /// For people: a proof as chains of equalities or as an argument from the named axioms, or a model with the values
    /// at which the conjecture fails.
    /// </summary>
    Text,

    /// <summary>A proof or a finite model as a file for Lean 4. It has no $real.</summary>
    Lean,
}

/// <summary>A verdict's evidence: a <see cref="Proof"/>, a <see cref="Model"/> or a <see cref="Saturation"/>.</summary>
public abstract class Solution
{
    private SolutionText? kept;

    private protected Solution(Problem problem) => Problem = problem;

    internal Problem Problem { get; }

    /// <summary>Writing adds to the solution's bank, so one thread at a time uses that.</summary>
    internal Lock Gate { get; } = new();

    /// <summary>The solution as text in that form.</summary>
    public SolutionText In(SolutionFormat format) =>
        !Enum.IsDefined(format) ? throw new ArgumentOutOfRangeException(nameof(format))
        : format == SolutionFormat.Tptp && kept is not null ? kept
        : TextIn(format);

    /// <summary>As TPTP, without SZS lines.</summary>
    public override string ToString() => In(SolutionFormat.Tptp).ToString();

    /// <param name="found">What the portfolio found, if anything.</param>
    /// <param name="problem">The caller's.</param>
    /// <param name="searched">The copy of it that was searched.</param>
    internal static Solution? Of(Logic.Solution? found, Problem problem, Logic.Problem searched) => found switch
    {
        null => null,
        Refutation refutation => new Proof(refutation, problem, searched),
        FiniteModel model => new Model(model, numeric: null, problem, searched),
        NumericModel model => new Model(model.Values.Domains, model, problem, searched),
        _ => new Saturation((Logic.Saturation)found, problem, searched),
    };

    /// <summary>Makes the TPTP text once, so that what is printed is the very text that was checked.</summary>
    internal void KeepText()
    {
        if (kept is not null)
            return;
        SolutionText made = TextIn(SolutionFormat.Tptp);
        string text = made.ToString();
        kept = new(this, made.Kind, isTptp: true, writer => writer.Write(text));
    }

    /// <summary>Whether a model is written as tables in that form, and a saturation without its certificate.</summary>
    private protected static bool IsForPeople(SolutionFormat format) =>
        format is SolutionFormat.Text or SolutionFormat.Cr or SolutionFormat.Sequent or SolutionFormat.Cnd;

    /// <summary>The TPTP form, after a comment that says why it stands in for an assistant's.</summary>
    private protected SolutionText InTptpSince(string reason)
    {
        SolutionText tptp = In(SolutionFormat.Tptp);
        return new(this, tptp.Kind, isTptp: true, writer =>
        {
            writer.Write($"% This is in TPTP, since {reason}.\n");
            tptp.WriteUnguarded(writer);
        })
        {
            WhyTptp = reason,
        };
    }

    private protected abstract SolutionText TextIn(SolutionFormat format);
}
