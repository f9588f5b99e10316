using System.Globalization;
using CrProver.Logic;

namespace CrProver.Output.Lean;

/// <summary>Gives out the user's names as Lean's identifiers, each at most once.</summary>
internal sealed class UserNames(Signature signature, UserNames? outer = null)
{
    /// <summary>Those of Lean 4.33 with no imports. They are names only between « and ».</summary>
    public static readonly HashSet<string> Keywords = [.. """
        Prop Sort StateRefT Type abbrev add_decl_doc assert_not_exists assert_not_imported at attribute axiom bif
        binder_predicate break builtin_cbv_simproc builtin_cbv_simproc_decl builtin_dsimproc builtin_dsimproc_decl
        builtin_grind_propagator builtin_initialize builtin_simproc builtin_simproc_decl by by_elab calc catch cbv_eval
        cbv_simproc cbv_simproc_decl class coinductive coinductive_fixpoint continue dbg_trace
        declare_bitwise_int_theorems declare_bitwise_uint_theorems declare_int_theorems declare_simp_like_tactic
        declare_syntax_cat declare_uint_theorems decreasing_by def deprecated_module deprecated_syntax deriving do
        docs_to_verso dsimproc dsimproc_decl elab elab_rules else end eval_prec eval_prio example exists export extends
        finally for forall from fun generalizing grind_annotated grind_pattern grind_propagator have haveI hiding idbg
        if import in include include_str inductive inductive_fixpoint inferInstanceAs infix infixl infixr
        init_grind_norm init_quot initialize instance leading_parser let letI let_delayed let_expr let_fun let_tmp local
        logNamedError logNamedErrorAt logNamedWarning logNamedWarningAt macro macro_rules match match_expr matches
        max_prec meta mod_cast mut mutual namespace nat_lit no_index nofun nomatch noncomputable nonrec
        norm_cast_add_elim notation omit opaque open partial partial_fixpoint postfix prefix private protected public
        recommended_spelling register_error_explanation register_sym_dsimp register_sym_simp register_tactic_tag
        renaming repeat return run_cmd run_elab run_meta scoped seal section set_library_suggestions set_option show
        show_term show_term_elab simproc simproc_decl sorry structure suffices syntax tactic_alt tactic_extension
        tactic_name tactic_tag termination_by then theorem throwNamedError throwNamedErrorAt trailing_parser try
        unif_hint universe unless unlock_limits unsafe unseal until using variable where while with with_weak_namespace
        without_expected_type
        """.Split(' ', '\n')];

    /// <summary>What any last theorem may use of Lean or of the prelude.</summary>
    private static readonly string[] Basics =
    [
        "And", "Assumed", "Eq", "Exists", "False", "Given", "Nonempty", "Or", "True", "_", "_root_", "by_contradiction",
        "congrArg", "inferInstance", "refutation", LeanAssistant.Domain,
    ];

    private static readonly string[] OfTypes =
        ["Bool", "Domain", "Unit", "false", "inhabitant", "ite", "true", "truth"];

    private static readonly string[] OfNumbers = ["Int", "Rat", "always", "divide", "unchanged"];

    private readonly HashSet<string> taken = [];
    private readonly Dictionary<string, int> namesakes = [];

    /// <summary>Further names that are not free.</summary>
    public string[] Reserved { get; init; } = [];

    /// <summary>Whether the last theorem may need that name for something of Lean's or of the prelude.</summary>
    public bool IsGlobal(string name) => Basics.Contains(name) || Reserved.Contains(name)
        || (signature.IsTyped && OfTypes.Contains(name))
        || (signature.Datatypes is not null && name == "Data")
        || (signature.Arrays is not null && name is "Function" or "select" or "store")
        || (signature.Numbers is not null && (OfNumbers.Contains(name) || Operators.IsWord(name)))
        || (signature.IsTyped && name[^1] != '\'' && (IsNumbered(name, "Tuple") || IsNumbered(name, "tuple")
            || (IsNumbered(name, "member") && name.Contains('_'))));

    /// <summary>For a scope inside this one. Its names hide none of these.</summary>
    public UserNames Inner() => new(signature, this);

    /// <summary>The name, or if that is not free, the name with a number.</summary>
    /// <param name="name">As TPTP prints it.</param>
    public string Take(string name)
    {
        string wanted = Unquoted(name), free = IsGlobal(wanted) ? $"{wanted}'" : wanted;
        while (IsTaken(free))
            free = $"{wanted}_{namesakes[wanted] = namesakes.GetValueOrDefault(wanted, 1) + 1}";
        taken.Add(free);
        bool isPlain = (char.IsAsciiLetter(free[0]) || free[0] == '_') && !Keywords.Contains(free)
            && free.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '\'');
        return isPlain ? free : $"«{free}»";
    }

    private static bool IsNumbered(string name, string stem) =>
        name.StartsWith(stem, StringComparison.Ordinal) && char.IsAsciiDigit(name.ElementAtOrDefault(stem.Length));

    private bool IsTaken(string name) => taken.Contains(name) || outer?.IsTaken(name) == true;

    /// <summary>Nothing but » ends a quoted identifier. What cannot be seen is spelt by its code too.</summary>
    private static string Unquoted(string name)
    {
        name = name is ['\'', .. string quoted, '\''] ? quoted.Replace("\\'", "'").Replace("\\\\", "\\") : name;
        bool IsSpelt(char letter) => letter is '«' or '»' || char.GetUnicodeCategory(letter)
            is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator;
        return name == ""
            ? "_"
            : string.Concat(name.Select(letter => IsSpelt(letter) ? $"\\u{(int)letter:x4}" : $"{letter}"));
    }
}
