using CrProver.Checker.Syntax;

namespace CrProver.Checker.SmtLib;

/// <summary>
/// Runs the commands of an SMT-LIB 2.6 script, and keeps its assertions as the TPTP problem that
/// <c>docs/smtlib.md</c> describes. After a <see cref="Rejection"/> it is of no more use.
/// </summary>
internal sealed class Script
{
    /// <summary>A script is typed even if it asserts nothing.</summary>
    public const string NoStatement = "tff(t,axiom,$true).";

    private readonly List<Scope> scopes = [new()];
    private readonly Vocabulary vocabulary;
    private readonly TermReader terms;
    private readonly StatementWriter statements;

    // Only a reset takes back what was declared globally.
    private readonly Scope global = new();
    private readonly List<Function> globalRecursions = [];
    private Scope query = new();
    private bool areDeclarationsGlobal;
    private int assertions;

    public Script()
    {
        vocabulary = new Vocabulary(undo => (areDeclarationsGlobal ? global : scopes[^1]).OnPop(undo));
        (terms, statements) = (new TermReader(vocabulary), new StatementWriter(vocabulary));
    }

    /// <summary>Bottom first.</summary>
    public IReadOnlyList<Scope> Scopes => scopes;

    /// <summary>What the last command has added for its own query alone.</summary>
    public IReadOnlyList<string> Assumptions => query.Statements;

    /// <summary>The problem of the last query, or of the script's end if it has none.</summary>
    public static SourceFile Translate(SourceFile file)
    {
        var script = new Script();
        Sexp[] commands = [.. new SexpReader(file).Commands()];
        int last = Array.FindLastIndex(commands, IsQuery);
        Array.ForEach(last < 0 ? commands : commands[..(last + 1)], script.Run);
        string text = string.Concat(script.Scopes.SelectMany(scope => scope.Statements).Concat(script.Assumptions));
        return new SourceFile($"{file.Path}, in TPTP", text is "" ? NoStatement : text, file.Stop);
    }

    public void Read(string text, CancellationToken stop = default)
    {
        foreach (Sexp command in new SexpReader(new SourceFile("script", text, stop)).Commands())
            Run(command);
    }

    private static int Levels(Sexp[] parts) => parts is [var count] ? count.Count : 1;

    private static bool IsQuery(Sexp command) => command.Items is [{ Text: "check-sat" or "check-sat-assuming" }, ..];

    private static bool ChangesNothing(string command) => command is "echo" or "set-logic" or "set-info" or "set-option"
        || command.StartsWith("get-", StringComparison.Ordinal);

    private void Run(Sexp command)
    {
        if (command.List is not [var word, .. var parts])
            throw command.Fault("expected a command");
        if (word.Text == "set-option" && parts is [{ Text: ":global-declarations" }, { Text: "true" or "false" } value])
            SetGlobal(value);
        if (ChangesNothing(word.Symbol))
            return;
        query.Pop();
        query = new();
        if (!TryDeclare(word.Text, parts) && !TryAssertOrQuery(word.Text, parts))
            throw command.Fault($"this is no well-formed command {word.Text}");
    }

    /// <summary>A global symbol must not rest on a local one, whose name may come to mean another.</summary>
    private void SetGlobal(Sexp value)
    {
        if (value.Text == "true" && !areDeclarationsGlobal && scopes.Exists(scope => !scope.IsEmpty))
            throw value.Fault("declarations can be made global only before the first");
        areDeclarationsGlobal = value.Text == "true";
    }

    private bool TryDeclare(string command, Sexp[] parts)
    {
        switch (command, parts)
        {
            case ("declare-sort", [var name, ..] and { Length: <= 2 }):
                vocabulary.DeclareSort(name, parts is [_, var arity] ? arity.Count : 0);
                break;
            case ("define-sort", [var name, var parameters, var sort]):
                vocabulary.DeclareSort(name, parameters.List.Length, vocabulary.SortOf(sort, parameters.Symbols()));
                break;
            case ("declare-datatype", [var name, var body]):
                vocabulary.DeclareDatatypes([(name, null, body)]);
                break;
            case ("declare-datatypes", [var heads, var bodies]) when heads.Bindings().Length == bodies.List.Length:
                vocabulary.DeclareDatatypes([.. heads.Items.Zip(
                    bodies.Items, (head, body) => (head.Items[0], (int?)head.Items[1].Count, body))]);
                break;
            case ("declare-const", [var name, var sort]):
                vocabulary.Declare(name, Function(name, [], sort));
                break;
            case ("declare-fun", [var name, var parameters, var sort]):
                vocabulary.Declare(name, Function(name, parameters.List, sort));
                break;
            case ("define-const", [var name, var sort, var body]):
                Define(name, name with { Kind = SexpKind.List }, sort, body);
                break;
            case ("define-fun", [var name, var parameters, var sort, var body]):
                Define(name, parameters, sort, body);
                break;
            case ("define-fun-rec", [_, _, _, var body]):
                DefineRecursively([parts[..3]], [body]);
                break;
            case ("define-funs-rec", [var heads, var bodies]) when heads.List.Length == bodies.List.Length
                && Array.TrueForAll(heads.Items, head => head.List.Length == 3):
                DefineRecursively(Array.ConvertAll(heads.Items, head => head.Items), bodies.Items);
                break;
            default:
                return false;
        }
        return true;
    }

    private bool TryAssertOrQuery(string command, Sexp[] parts)
    {
        switch (command, parts)
        {
            case ("assert", [var term]):
                Sexp[] attributes = term.Items is [{ Text: "!" }, _, .. var rest] ? rest : [];
                Sexp? name = attributes.SkipWhile(each => each.Text != ":named").ElementAtOrDefault(1);
                assertions++;
                statements.Assert(scopes[^1], name?.Symbol ?? $"assertion_{assertions}", terms.Formula(term));
                break;
            case ("check-sat", []):
                break;
            case ("check-sat-assuming", [var list]):
                foreach ((int index, Sexp assumption) in list.List.Index())
                    statements.Assert(query, $"assumption_{index + 1}", terms.Formula(assumption));
                break;
            case ("push", [] or [_]) when scopes.Count <= 1_000_000:
                scopes.AddRange(Enumerable.Range(0, Levels(parts)).Select(_ => new Scope()));
                break;
            case ("pop", [] or [_]) when Levels(parts) < scopes.Count:
                Pop(Levels(parts));
                break;
            case ("reset-assertions", []):
                Pop(scopes.Count);
                break;
            case ("reset", []):
                globalRecursions.Clear();
                Pop(scopes.Count);
                global.Pop();
                (areDeclarationsGlobal, assertions) = (false, 0);
                break;
            default:
                return false;
        }
        return true;
    }

    private void Pop(int count)
    {
        for (; count > 0; count--)
        {
            scopes[^1].Pop();
            scopes.RemoveAt(scopes.Count - 1);
        }
        if (scopes.Count == 0)
            scopes.Add(new Scope());
        globalRecursions.ForEach(function => statements.Enter(scopes[^1], function));
    }

    private Function Function(Sexp name, IEnumerable<Sexp> parameters, Sexp result) =>
        new(name.Symbol, [.. parameters.Select(sort => vocabulary.SortOf(sort))], vocabulary.SortOf(result));

    private Function Head(Sexp name, Sexp parameters, Sexp result) =>
        Function(name, parameters.Bindings().Select(parameter => parameter.Value), result);

    private void Define(Sexp name, Sexp parameters, Sexp result, Sexp body)
    {
        Function function = Head(name, parameters, result);
        function.Definition = terms.Definition(function, parameters, body);
        vocabulary.Declare(name, function);
    }

    /// <summary>Such definitions may be contradictory, so they count whether they are used or not.</summary>
    private void DefineRecursively(Sexp[][] heads, Sexp[] bodies)
    {
        Function[] group = [.. heads.Select(head => vocabulary.Declare(head[0], Head(head[0], head[1], head[2])))];
        foreach ((int i, Function function) in group.Index())
            function.Definition = terms.Definition(function, heads[i][1], bodies[i]);
        Array.ForEach(group, function => statements.Enter(scopes[^1], function));
        globalRecursions.AddRange(areDeclarationsGlobal ? group : []);
    }
}
