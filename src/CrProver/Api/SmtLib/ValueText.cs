using System.Globalization;
using System.Numerics;
using System.Text;
using CrProver.Input.SmtLib;

namespace CrProver.Api.SmtLib;

/// <summary>Writes the terms and formulas of a model in a script's own symbols: it undoes the translation.</summary>
internal sealed class ValueText(Model model, Vocabulary vocabulary)
{
    private const int MostSymbols = 10_000_000;

    private readonly Dictionary<string, string> auxiliaries = [];
    private readonly HashSet<string> invented = [];

    /// <summary>The names of the elements of each declared sort that has come up.</summary>
    public OrderedDictionary<Sort, OrderedDictionary<Term, string>> Elements { get; } = [];

    public static string Of(Sort sort)
    {
        var text = new StringBuilder();
        string spelling = $"{sort}";
        for (int start = 0, end; start < spelling.Length; start = end + 1)
        {
            end = start;
            for (bool isQuoted = false; end < spelling.Length && (isQuoted || !"(,)".Contains(spelling[end]));)
            {
                isQuoted ^= spelling[end] == '\'';
                end += spelling[end] == '\\' ? 2 : 1;
            }
            text.Append(spelling[start..end] switch
            {
                "$o" => "Bool",
                "$int" => "Int",
                "$rat" or "$real" => "Real",
                "$array" => "(Array",
                var name => SmtNames.Unescaped(Names.Unquoted(name)),
            });
            text.Append(end == spelling.Length ? "" : spelling[end] == ')' ? ")" : " ");
        }
        return text.ToString();
    }

    /// <summary>The symbol has this name from now on: it stands for a definition that is not the script's.</summary>
    public string NameAuxiliary(Definition definition) =>
        auxiliaries[definition.Head.Label.Spelling] = Invent($"aux!{auxiliaries.Count}");

    /// <summary>Names the elements of a declared sort. One that the model lacks has just the element given.</summary>
    public OrderedDictionary<Term, string> ElementsOf(Sort sort, Term? only = null)
    {
        if (!Elements.TryGetValue(sort, out OrderedDictionary<Term, string>? names))
        {
            // The standard wants the @, and Why3 reads only the abstract values that start as CVC4's do.
            string stem = $"@uc_{Of(sort).Replace("|", "")}";
            IEnumerable<Term> domain = model.Sorts.Contains(sort) ? model.Domain(sort) : [only!];
            Elements[sort] = names = new(domain.Select((one, i) => KeyValuePair.Create(one, Invent($"{stem}_{i}"))));
        }
        return names;
    }

    /// <summary>A variable's name that hides no symbol of the script.</summary>
    public string Unused(string name) => vocabulary.Find(name) is null ? name : Unused($"{name}!");

    /// <summary>As after <c>forall</c>, or after the name in a <c>define-fun</c>.</summary>
    public string Binder(IEnumerable<Term> variables) =>
        Responses.List(variables.Select(variable => $"({Of(variable)} {Of(variable.Sort)})"));

    /// <summary>The value of the head.</summary>
    public string Body(Definition definition) =>
        string.Concat(definition.Cases.Select(one => $"(ite {Of(one.Condition)} {Of(one.Value)} "))
        + Of(definition.Otherwise) + new string(')', definition.Cases.Count);

    /// <exception cref="NotSupportedException">It is too large, or SMT-LIB has no word for a part of it.</exception>
    public string Of(Expression expression) => expression.Size > MostSymbols
        ? throw new NotSupportedException($"written out, a value has a limit of {MostSymbols:N0} symbols")
        : Append(new(), expression).ToString();

    private static string Number(BigInteger numerator, BigInteger denominator, bool isInteger)
    {
        string size = BigInteger.Abs(numerator).ToString(CultureInfo.InvariantCulture) + (isInteger ? "" : ".0");
        string signed = numerator.Sign < 0 ? $"(- {size})" : size;
        return denominator.IsOne ? signed : $"(/ {signed} {denominator}.0)";
    }

    /// <summary>Null if the operation changes nothing.</summary>
    private static string? Operator(string word, Expression[] arguments) => word switch
    {
        "$to_int" or "$floor" when arguments is [Term only] && only.Sort == Sort.Integers => null,
        "$to_real" or "$to_rat" when arguments is [Term only] && only.Sort != Sort.Integers => null,
        "$less" => "<",
        "$lesseq" => "<=",
        "$greater" => ">",
        "$greatereq" => ">=",
        "$sum" => "+",
        "$difference" or "$uminus" => "-",
        "$product" => "*",
        "$quotient" => "/",
        "$quotient_e" => "div",
        "$remainder_e" => "mod",
        "$true" or "$false" or "$abs" or "$to_int" or "$to_real" or "$is_int" or "$select" or "$store" => word[1..],
        _ => throw new NotSupportedException($"the model uses {word}, which SMT-LIB lacks"),
    };

    private StringBuilder Append(StringBuilder text, Expression expression)
    {
        (string? head, Expression[] arguments) = (HeadOf(expression), expression.Parts);
        if (expression is Formula { Variables.Count: > 0 } or Term { Label.Spelling: "$const" })
            arguments = [arguments[^1]];
        if (head is null)
            return Append(text, arguments[0]);
        if (arguments.Length == 0)
            return text.Append(head);
        text.Append('(').Append(head);
        foreach (Expression argument in arguments)
            Append(text.Append(' '), argument);
        return text.Append(')');
    }

    private string? HeadOf(Expression expression) => expression switch
    {
        Term { Value: var (above, below) } number => Number(above, below, number.Sort == Sort.Integers),
        Term { Kind: TermKind.Variable } variable => Unused($"{variable.Name.ToLowerInvariant()}!"),
        Term { Kind: TermKind.DistinctObject } element => ElementsOf(element.Sort, element)[element],
        Term { Label.Spelling: "$const" } array => $"(as const {Of(array.Sort)})",
        Formula { Kind: FormulaKind.Equal or FormulaKind.Iff } => "=",
        Formula { Kind: FormulaKind.Not } => "not",
        Formula { Kind: FormulaKind.And } => "and",
        Formula { Kind: FormulaKind.Or } => "or",
        Formula { Kind: FormulaKind.Implies } => "=>",
        Formula { Kind: FormulaKind.ForAll } all => $"forall {Binder(all.Variables)}",
        Formula { Kind: FormulaKind.Exists } some => $"exists {Binder(some.Variables)}",
        { Label.Spelling: ['$', ..] word } => Operator(word, expression.Parts),
        _ => auxiliaries.GetValueOrDefault(expression.Label.Spelling) ?? Function(expression),
    };

    private string Function(Expression application)
    {
        string spelling = SmtNames.Unescaped(Names.Unquoted(application.Label.Spelling));
        if (spelling is not ['(', .. var qualified, ')'])
            return spelling;

        // It belongs to an instance of a parametric datatype, which a selector's argument shows by itself.
        string name = qualified[..(qualified[0] == '|' ? qualified.IndexOf('|', 1) + 1 : qualified.IndexOf(' '))];
        return vocabulary.Find(name.Trim('|'))!.Kind == FunctionKind.Selector ? name : $"(as {qualified})";
    }

    private string Invent(string name)
    {
        while (vocabulary.Find(name) is not null || !invented.Add(name))
            name += "_";
        return SmtNames.Written(name);
    }
}
