using System.Text.RegularExpressions;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>
/// A query under the responses to <c>get-model</c> and <c>get-value</c>, as commands for Z3. Each uninterpreted sort
/// becomes an enumeration of the model's elements, and each declared function gets the model's definition.
/// </summary>
internal sealed class PrintedModel
{
    private readonly HashSet<string> sortsWithArguments;
    private readonly string meanings, claim;

    public PrintedModel(Query query, string responses)
    {
        SExpr[] both = SExpr.All(responses), commands = SExpr.All($"{query}");
        ILookup<string, SExpr> script = commands.ToLookup(Part), model = both[0].Items.ToLookup(one => one.Head);
        SExpr[] sorts = Array.FindAll(commands, one => one.Head == "declare-sort");
        string[] declaredSorts = Array.ConvertAll(sorts, one => one[1].Symbol);
        sortsWithArguments = [.. sorts.Where(one => $"{one[^1]}" == "1").Select(one => one[1].Symbol)];
        ILookup<string, SExpr> elements = model["declare-fun"].ToLookup(one => Plain(one[^1]).Symbol, one => one[1]);

        // The values of divisions by zero and of selectors on other constructors are in comments, which have a question
        // mark for each control character.
        string[] partial =
        [
            .. from line in responses.Split('\n')
               where line.TrimStart() is [';', ' ', '(', ..]
               select declaredSorts.Aggregate(
                   line.TrimStart()[1..], (text, sort) => text.Replace(Regex.Replace(sort, @"\p{Cc}", "?"), sort)),
        ];
        HasPremises = partial is not [];
        meanings = string.Join(' ', [
            .. script["sorts"].Select(one => one.Head != "declare-sort" ? $"{one}"
                : elements[one[1].Symbol].Any()
                    ? $"(declare-datatype {one[1]} ({string.Concat(elements[one[1].Symbol].Select(e => $"({e})"))}))"
                    : $"(declare-sort {one[1]} 0)"),
            .. model["define-fun"],
            .. script["definitions"],
            .. partial.Select(formula => $"(assert {formula})")]);
        claim = $"(and true {string.Join(' ', [
            .. script["assertions"].Select(one => one[1]),
            .. both.Skip(1).SelectMany(values => values.Items).Select(pair => $"(= {pair[0]} {pair[1]})")])})";
    }

    /// <summary>If so, they might be contradictory, and imply anything.</summary>
    public bool HasPremises { get; }

    /// <summary>It must be satisfiable.</summary>
    public string Affirmed => Asserting(claim);

    /// <summary>It is unsatisfiable if the model is right, and leaves nothing open that matters.</summary>
    public string Denied => Asserting($"(not {claim})");

    private static string Part(SExpr command) => command.Head switch
    {
        "assert" => "assertions",
        "declare-fun" or "declare-const" => "declarations",
        "define-fun" or "define-fun-rec" or "define-funs-rec" => "definitions",
        _ => "sorts",
    };

    private string Asserting(string formula) =>
        string.Join(' ', SExpr.All($"{meanings} (assert {formula})").Select(Plain));

    /// <summary>
    /// A script has one instance of each declared sort, so the arguments can go. So do the patterns, since
    /// Z3 refuses one that a definition turns into a variable.
    /// </summary>
    private SExpr Plain(SExpr part) => part.IsToken ? part
        : part.Head == "!" ? Plain(part[1])
        : part.Items is [{ IsToken: true } head, _] && sortsWithArguments.Contains(head.Symbol) ? head
        : new([.. part.Items.Select(Plain)]);
}
