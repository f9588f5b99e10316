using System.Text;
using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>Associativity, commutativity, and the laws of <c>True</c> and <c>False</c>, as proof terms.</summary>
internal static class Junctions
{
    private const int LongestWay = 4;

    /// <summary>From a junction to one of the same kind on the same operands, or to what is left of it.</summary>
    public static Conversion Regroup(Prop from, Prop to, Assistant assistant) => new(
        to,
        from == to ? null
        : to.IsTrue ? "(fun _ => True.intro)"
        : from.Connective == Connective.And ? RegroupConjunction(from, to, assistant.NewBlock())
        : RegroupDisjunction(from, to, assistant.NewBlock()));

    /// <summary>Takes apart <c>c0</c>, which denies a disjunction. Returns the name of each part's denial.</summary>
    public static Dictionary<Prop, string> Deny(Prop disjunction, Block block)
    {
        Dictionary<Prop, string> denials = new() { [disjunction] = "c0" };
        int count = 0;
        Split(disjunction);
        return denials;

        void Split(Prop part)
        {
            if (part.Connective != Connective.Or)
                return;
            (string whole, string left, string right) = (denials[part], $"c{++count}", $"c{++count}");
            block.Open($"neither {whole} (fun {left} {right} =>", 1);
            (denials[part.Left], denials[part.Right]) = (left, right);
            Split(part.Left);
            Split(part.Right);
        }
    }

    /// <summary>A large inner conjunction gets a name, or the ways to the parts of a deep one are quadratic.</summary>
    private static string RegroupConjunction(Prop from, Prop to, Block block)
    {
        Dictionary<Prop, string> projections = [];
        Project(from, "h", depth: 0);
        return $"(fun h => {block.Close(Gather(to, projections))})";

        void Project(Prop part, string projection, int depth)
        {
            if (!projections.TryAdd(part, projection) || part.Connective != Connective.And)
                return;
            if (depth == LongestWay)
            {
                block.Have($"c{projections.Count}", projection);
                (projection, depth) = (projections[part] = $"c{projections.Count}", 0);
            }
            Project(part.Left, $"(And.left {projection})", depth + 1);
            Project(part.Right, $"(And.right {projection})", depth + 1);
        }
    }

    private static string Gather(Prop part, Dictionary<Prop, string> projections) =>
        projections.GetValueOrDefault(part)
            ?? $"(And.intro {Gather(part.Left, projections)} {Gather(part.Right, projections)})";

    /// <summary>By contradiction, since Coq is many times slower to infer the types of nested injections.</summary>
    private static string RegroupDisjunction(Prop from, Prop to, Block block)
    {
        StringBuilder contradiction = Refute(new StringBuilder(), from, Deny(to, block));
        return $"(fun a => by_contradiction (fun c0 => {block.Close(contradiction.ToString())}))";
    }

    /// <summary>A contradiction from <c>a</c>, which proves the part.</summary>
    private static StringBuilder Refute(StringBuilder proof, Prop part, Dictionary<Prop, string> denials)
    {
        if (denials.TryGetValue(part, out string? denial))
            return proof.Append(denial).Append(" a");
        if (part.IsFalse)
            return proof.Append('a');
        Refute(proof.Append("Or.elim a (fun a => "), part.Left, denials);
        return Refute(proof.Append(") (fun a => "), part.Right, denials).Append(')');
    }
}
