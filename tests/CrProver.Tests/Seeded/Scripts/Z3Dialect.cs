namespace CrProver.Tests.Seeded.Scripts;

/// <summary>
/// Spells commands so that Z3 5.1 takes them. It crashes at the <c>reset</c> after a <c>match</c>, it cannot tell
/// which instance of a parametric datatype <c>(_ is C)</c> is meant for, and it has no <c>divisible</c>.
/// </summary>
internal sealed class Z3Dialect
{
    private readonly Dictionary<string, string[]> selectors = [];

    public string Of(string commands) => string.Join(' ', SExpr.All(commands).Select(Command));

    private string Command(SExpr command)
    {
        IEnumerable<SExpr> datatypes = command.Head switch
        {
            "declare-datatype" => [command[2]],
            "declare-datatypes" => command[2].Items,
            _ => [],
        };
        foreach (SExpr constructor in datatypes.SelectMany(body => (body.Head == "par" ? body[2] : body).Items))
            selectors[constructor.Head] = Array.ConvertAll(constructor.Items[1..], field => field.Head);
        return Term(command);
    }

    private string Term(SExpr term) => term switch
    {
        { IsToken: true } => $"{term}",
        { Head: "_", Items: [_, SExpr index, SExpr constructor] } when $"{index}" == "is" => $"is-{constructor}",
        { Items: [{ Head: "_", Items: [_, SExpr index, SExpr by] }, SExpr number] } when $"{index}" == "divisible" =>
            $"(= (mod {Term(number)} {by}) 0)",
        { Head: "match", Items: [_, SExpr subject, { Items: [_, ..] cases }] } =>
            $"(let ((subject {Term(subject)})) {Cases(cases)})",
        _ => $"({string.Join(' ', term.Items.Select(Term))})",
    };

    private string Cases(SExpr[] cases)
    {
        if (cases[0].Items is not [SExpr pattern, SExpr branch])
            return $"{cases[0]}";
        string constructor = pattern.IsToken ? $"{pattern}" : pattern.Head, body = Term(branch);
        if (!selectors.TryGetValue(constructor, out string[]? fields))
            return $"(let (({pattern} subject)) {body})";
        string bindings = string.Concat(pattern.Items.Skip(1).Zip(fields, (x, field) => $"({x} ({field} subject))"));
        body = bindings == "" ? body : $"(let ({bindings}) {body})";
        return cases is [_] ? body : $"(ite (is-{constructor} subject) {body} {Cases(cases[1..])})";
    }
}
