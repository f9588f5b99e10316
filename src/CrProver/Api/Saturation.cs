using CrProver.Certificates;
using CrProver.Output.Text;
using CrProver.Output.Tptp;

namespace CrProver.Api;

/// <summary>
/// The clauses with which a complete strategy ran dry. They show that there is a model, which may be infinite.
/// </summary>
public sealed class Saturation : Solution
{
    private readonly Logic.Saturation saturation;
    private readonly Logic.Problem searched;

    internal Saturation(Logic.Saturation saturation, Problem problem, Logic.Problem searched)
        : base(problem) => (this.saturation, this.searched) = (saturation, searched);

    /// <summary>Each is closed by a universal quantifier.</summary>
    public IReadOnlyList<Formula> Clauses
    {
        get
        {
            var exporter = new Exporter(saturation.Signature, saturation.Terms);
            lock (Gate)
                return field ??= [.. saturation.Clauses.Select(clause => exporter.Of(clause))];
        }
    }

    private protected override SolutionText TextIn(SolutionFormat format) =>
        format is SolutionFormat.Coq or SolutionFormat.Lean ? InTptpSince($"a saturation has no {format} form")
        : new(this, nameof(Saturation), isTptp: format != SolutionFormat.Text, saturation switch
        {
            _ when format == SolutionFormat.Text => writer => SaturationText.Write(writer, saturation, searched),
            CertifiedSaturation certified when !IsForPeople(format) =>
                writer => CertificateWriter.Write(writer, certified),
            _ => writer => TstpWriter.Write(writer, saturation),
        });
}
