using System.Text;
using CrProver.Logic;

namespace CrProver.Proofs.Forms.Coq;

/// <summary>Associativity, commutativity, and the laws of <c>True</c> and <c>False</c>, as proof terms.</summary>
internal static class Junctions
{
    /// <summary>From a junction to one of the same kind on the same operands, or to what is left of it.</summary>
    public static Conversion Regroup(Prop from, Prop to) => new(
        to,
        from == to ? null
        : to.IsTrue ? "(fun _ => I)"
        : from.Connective == Connective.And ? $"(fun h => {Gather(to, Projections(from, "h"))})"
        : RegroupDisjunction(from, to));

    /// <summary>A proof of each part of nested conjunctions.</summary>
    public static Dictionary<Prop, string> Projections(Prop conjunction, string proof)
    {
        Dictionary<Prop, string> projections = [];
        Project(conjunction, proof);
        return projections;

        void Project(Prop part, string projection)
        {
            if (!projections.TryAdd(part, projection) || part.Connective != Connective.And)
                return;
            Project(part.Left, $"(proj1 {projection})");
            Project(part.Right, $"(proj2 {projection})");
        }
    }

    private static string Gather(Prop part, Dictionary<Prop, string> projections) =>
        projections.GetValueOrDefault(part)
            ?? $"(conj {Gather(part.Left, projections)} {Gather(part.Right, projections)})";

    /// <summary>By contradiction, since Coq is many times slower to infer the types of nested injections.</summary>
    private static string RegroupDisjunction(Prop from, Prop to)
    {
        Dictionary<Prop, string> denials = new() { [to] = "c0" };
        var proof = new StringBuilder("(fun a => by_contradiction (fun c0 => ");
        int unclosed = 0;
        Deny(to);
        return $"{proof}{Refute(from, denials)}{new string(')', unclosed + 2)}";

        void Deny(Prop part)
        {
            if (part.Connective != Connective.Or)
                return;
            (string left, string right) = ($"c{(2 * unclosed) + 1}", $"c{2 * ++unclosed}");
            proof.Append("neither ").Append(denials[part]).Append(" (fun ").AppendJoin(' ', left, right).Append(" => ");
            (denials[part.Left], denials[part.Right]) = (left, right);
            Deny(part.Left);
            Deny(part.Right);
        }
    }

    /// <summary>A contradiction from <c>a</c>, which proves the part.</summary>
    private static string Refute(Prop part, Dictionary<Prop, string> denials) =>
        denials.TryGetValue(part, out string? denial) ? $"{denial} a"
        : part.IsFalse ? "a"
        : $"cases a (fun a => {Refute(part.Left, denials)}) (fun a => {Refute(part.Right, denials)})";
}
