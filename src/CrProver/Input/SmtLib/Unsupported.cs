using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>The theories that the prover lacks. Their names are free for a script's own declarations.</summary>
internal static class Unsupported
{
    /// <summary>The refusal of a literal or an undeclared name, if it belongs to such a theory.</summary>
    public static InputException? Theory(SExpression token) => TheoryOf(token) is { } theory
        ? token.Error(
            InputFault.Inappropriate, $"{SExpression.Quote(token.Text)} needs {theory}, which are not supported")
        : null;

    private static string? TheoryOf(SExpression token) => token.Text switch
    {
        _ when token.Kind == SKind.BitVector => "bit-vectors",
        _ when token.Kind == SKind.String => "strings",
        "BitVec" or "concat" or "extract" or "repeat" or "zero_extend" or "sign_extend" or "rotate_left"
            or "rotate_right" or "int2bv" or "nat2bv" => "bit-vectors",
        ['b', 'v', .. var rest] when rest is [>= '0' and <= '9', ..] or "not" or "neg" or "and" or "or" or "xor"
            or "add" or "sub" or "mul" or "shl" or "2nat" or ['u' or 's', 'l' or 'g', 't' or 'e']
            or [_, 'd', 'i', 'v'] or [_, 'r', 'e', 'm'] or [_, 's', 'h', 'r'] => "bit-vectors",
        "FloatingPoint" or "Float16" or "Float32" or "Float64" or "Float128" or "RoundingMode" or "RNE" or "RNA"
            or "RTP" or "RTN" or "RTZ" or "fp" or "to_fp" or "to_fp_unsigned" or "NaN" or "+oo" or "-oo" or "+zero"
            or "-zero" or ['f', 'p', '.', ..] => "floating-point numbers",
        "String" or "RegLan" or "char" or ['s', 't', 'r', '.', ..] or ['r', 'e', '.', ..] => "strings",
        "Seq" or ['s', 'e', 'q', '.', ..] => "sequences",
        _ => null,
    };
}
