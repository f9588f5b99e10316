using CrProver.Input.SmtLib;

namespace CrProver.Api.SmtLib;

/// <summary>What <c>set-option</c> sets, by section 4.1.7 of the standard.</summary>
internal sealed class ScriptOptions(Script script, ProverOptions given)
{
    private readonly Dictionary<string, string> values = [];

    public bool PrintsSuccess => Get(":print-success") == "true";

    /// <summary>The caller's, with the script's seed and its limit on work.</summary>
    public ProverOptions ForProver => given with
    {
        Seed = unchecked(given.Seed + (int)Number(":random-seed")),
        WorkLimit = Number(":reproducible-resource-limit") is > 0 and var work && !(work > given.WorkLimit)
            ? work
            : given.WorkLimit,
    };

    /// <summary>Null if the option is not supported.</summary>
    public string? Get(string option) => values.GetValueOrDefault(option) ?? option switch
    {
        // Whatever these say, the commands that they stand for work.
        ":produce-assertions" or ":produce-assignments" or ":produce-models" or ":produce-proofs"
            or ":produce-unsat-assumptions" or ":produce-unsat-cores" or ":interactive-mode" => "false",
        ":print-success" or ":global-declarations" => "false",
        ":random-seed" or ":reproducible-resource-limit" or ":verbosity" => "0",
        ":regular-output-channel" => "\"stdout\"",
        ":diagnostic-output-channel" => "\"stderr\"",
        _ => null,
    };

    /// <returns>Whether the option is supported, with that value.</returns>
    public bool Set(string option, SExpression value)
    {
        if (Get(option) is not { } before)
            return false;

        // A script does not get to write files.
        if (before[0] == '"')
            return value.Text == before;
        if (option == ":global-declarations")
            script.SetGlobalDeclarations(value);
        else if (before is "true" or "false")
            Script.ReadBoolean(value);
        else if (value.Kind != SKind.Numeral)
            throw value.Unexpected("a numeral");
        values[option] = value.Text;
        return true;
    }

    private long Number(string option) => long.TryParse(Get(option), out long value) ? value : long.MaxValue;
}
