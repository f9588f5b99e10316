using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

internal enum TermForm : byte
{
    Number,
    Variable,

    /// <summary>A word with its arguments, if any: one of TPTP's, or a <see cref="SmtTerm.Function"/>.</summary>
    Application,

    /// <summary>A connective, <c>=</c> or <c>!=</c>, between its arguments.</summary>
    Infix,
    Not,

    /// <summary>It binds <see cref="SmtTerm.Bound"/> in its one argument.</summary>
    Quantifier,

    /// <summary>Its one argument, around which the <see cref="SmtTerm.Bound"/> terms may get names.</summary>
    Sharing,
}

/// <summary>
/// A well-sorted term, in TPTP's operators. What a <c>let</c> binds is one object wherever it is used, so a term is a
/// graph, and may be exponentially larger when it is written out.
/// </summary>
internal sealed class SmtTerm
{
    /// <summary>A shared term of this size is written out, however often it occurs.</summary>
    public const int Small = 16;

    private const int NoBinder = int.MaxValue;

    private SmtTerm(TermForm form, string word, SmtSort sort, SmtTerm[] arguments, int levels = 1)
    {
        (Form, Word, Sort, Arguments) = (form, word, sort, arguments);
        foreach (SmtTerm argument in arguments)
        {
            Size = Math.Min(Size + argument.Size, int.MaxValue);
            Depth = Math.Max(Depth, argument.Depth + levels);
            OutermostBinder = Math.Min(OutermostBinder, argument.OutermostBinder);
        }
    }

    public static SmtTerm True { get; } = Defined("$true", SmtSort.Bool);

    public static SmtTerm False { get; } = Defined("$false", SmtSort.Bool);

    public static string TooDeep => $"this is nested too deeply: the depth limit is {InputLimits.Nesting:N0} levels";

    public TermForm Form { get; }

    /// <summary>As TPTP writes it.</summary>
    public string Word { get; }

    public SmtSort Sort { get; }

    public SmtTerm[] Arguments { get; }

    public SmtFunction? Function { get; private init; }

    public SmtTerm[] Bound { get; private init; } = [];

    /// <summary>Of a quantifier: for each <c>:pattern</c>, the TPTP names at the top of its terms.</summary>
    public string[][] Patterns { get; private init; } = [];

    /// <summary>Written out. It stops at the largest int.</summary>
    public long Size { get; } = 1;

    /// <summary>Written out, as the TPTP reader counts it.</summary>
    public int Depth { get; }

    public bool IsClosed => OutermostBinder == NoBinder;

    /// <summary>Without the marks of sharing at its top.</summary>
    public SmtTerm Bare => Form == TermForm.Sharing ? Arguments[0].Bare : this;

    /// <summary>The least level among its free variables.</summary>
    private int OutermostBinder { get; init; } = NoBinder;

    /// <param name="text">As TPTP writes it.</param>
    public static SmtTerm Number(string text, SmtSort sort) => new(TermForm.Number, text, sort, []);

    /// <param name="level">How many binders are around its own.</param>
    public static SmtTerm Variable(string name, SmtSort sort, int level) =>
        new(TermForm.Variable, name, sort, []) { OutermostBinder = level };

    public static SmtTerm Defined(string word, SmtSort sort, params SmtTerm[] arguments) =>
        new(TermForm.Application, word, sort, arguments, word == "$ite" ? 2 : 1);

    public static SmtTerm Apply(SmtFunction function, params SmtTerm[] arguments) =>
        new(TermForm.Application, function.InTptp, function.Result, arguments) { Function = function };

    public static SmtTerm Infix(string sign, params SmtTerm[] arguments) =>
        arguments.Length > 1 ? new(TermForm.Infix, sign, SmtSort.Bool, arguments)
        : arguments.Length == 1 ? arguments[0]
        : sign == "&" ? True
        : False;

    public static SmtTerm Equal(SmtTerm left, SmtTerm right) =>
        Infix(left.Sort == SmtSort.Bool ? "<=>" : "=", left, right);

    public static SmtTerm Not(SmtTerm formula) => new(TermForm.Not, "~", SmtSort.Bool, [formula]);

    /// <param name="variables">All of one level.</param>
    public static SmtTerm Quantify(string sign, SmtTerm[] variables, SmtTerm body, string[][] patterns) =>
        variables.Length == 0 ? body : new(TermForm.Quantifier, sign, SmtSort.Bool, [body])
        {
            Bound = variables,
            Patterns = patterns,
            OutermostBinder = body.OutermostBinder < variables[0].OutermostBinder ? body.OutermostBinder : NoBinder,
        };

    /// <summary>The body, in which those terms may occur many times.</summary>
    public static SmtTerm Share(SmtTerm[] shared, SmtTerm body) =>
        body.Size > Small && Array.FindAll(shared, term => term.Size > Small) is [_, ..] large
            ? new(TermForm.Sharing, "", body.Sort, [body], large.Length) { Bound = large }
            : body;

    /// <summary>Itself and each object below it, with the number of places that hold it.</summary>
    public Dictionary<SmtTerm, int> Occurrences()
    {
        Dictionary<SmtTerm, int> counts = [];
        Count(this);
        return counts;

        void Count(SmtTerm term)
        {
            if (CollectionsMarshal.GetValueRefOrAddDefault(counts, term, out _)++ == 0)
                Array.ForEach(term.Arguments, Count);
        }
    }
}
