using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>
/// The assertion stack, and the commands that change it, by section 4 of the SMT-LIB standard, version 2.6, of Barrett,
/// Fontaine and Tinelli. A command that throws <see cref="InputException"/> changes nothing. It needs a deep stack.
/// </summary>
internal sealed class Script
{
    private const int MostScopes = 1_000_000;

    private readonly List<Scope> scopes = [new()];
    private readonly Translator translator = new();

    /// <summary>They may be contradictory, so they are in the problem whether it uses them or not.</summary>
    private readonly List<SmtFunction> recursive = [];

    private int assertions;

    public Vocabulary Vocabulary { get; } = new();

    /// <summary>Bottom first. There is always one.</summary>
    public IReadOnlyList<Scope> Scopes => scopes;

    public bool HasGlobalDeclarations { get; private set; }

    /// <summary>The command's name, which is not held to be one of the standard's.</summary>
    public static string NameOf(SExpression command) =>
        (command.Items.FirstOrDefault() ?? command).AsSymbol("the name of a command");

    public static bool IsQuery(string name) => name is "check-sat" or "check-sat-assuming";

    /// <summary>Whether a command of that name leaves the assertion stack as it is, and asks no query.</summary>
    public static bool OnlyInforms(string name) =>
        name is "echo" or ['g' or 's', 'e', 't', '-', ..] && Usage.Of(name) is not null;

    /// <summary>The complaint at a command that is unknown, or has the wrong arguments.</summary>
    public static InputException Malformed(SExpression command) => Usage.Of(NameOf(command)) is { } usage
        ? command.Error(InputFault.SyntaxError, $"write this command as `{usage}`")
        : command.Items[0].Error(InputFault.SyntaxError, $"{SExpression.Quote(NameOf(command))} is no command");

    public static bool ReadBoolean(SExpression value) =>
        value.Symbol is "true" or "false" ? value.Symbol == "true" : throw value.Unexpected("`true` or `false`");

    public void SetGlobalDeclarations(SExpression value)
    {
        if (ReadBoolean(value) != HasGlobalDeclarations && (Vocabulary.Mark != default || assertions > 0))
            throw value.Error(InputFault.SemanticError, "set this option before the first declaration or assertion");
        HasGlobalDeclarations = ReadBoolean(value);
    }

    /// <summary>Carries out a declaration, a definition, an assertion, a push or a pop.</summary>
    public void Change(SExpression command) => Guarded(command, keepsNames: true, () =>
    {
        Dispatch(command);
        return true;
    });

    /// <summary>The query of a <c>check-sat</c> or a <c>check-sat-assuming</c>.</summary>
    public Query Ask(SExpression command) => Guarded(command, keepsNames: false, () =>
    {
        SExpression[] terms = command.Items switch
        {
            [{ Symbol: "check-sat" }] => [],
            [{ Symbol: "check-sat-assuming" }, { Kind: SKind.List } list] => list.Items,
            _ => throw Malformed(command),
        };
        (var assumed, var reader) = (new Scope(), new TermReader(Vocabulary));
        try
        {
            for (int i = 0; i < terms.Length; i++)
                translator.Assert(assumed, $"assumption_{i + 1}", reader.Read(terms[i], SmtSort.Bool), terms[i]);
            return new Query([.. scopes], assumed);
        }
        finally
        {
            translator.Leave(assumed);
        }
    });

    /// <summary>A term to evaluate in the model of the last query, and the statements that the query lacks.</summary>
    /// <param name="read">What it declares is forgotten afterwards.</param>
    public (string Statements, string Term) Express(Query query, SExpression place, Func<TermReader, SmtTerm> read) =>
        Guarded(place, keepsNames: false, () =>
        {
            var own = new Scope();
            try
            {
                translator.Enter(query.Assumptions);
                translator.Assert(own, "value", read(new TermReader(Vocabulary)), place);
                return (string.Concat(own.Statements.SkipLast(1)), own.Statements[^1].Body);
            }
            finally
            {
                translator.Leave(own);
                translator.Leave(query.Assumptions);
            }
        });

    private T Guarded<T>(SExpression place, bool keepsNames, Func<T> work)
    {
        Scope top = scopes[^1];
        (var mark, int statements, int declarations) = (Vocabulary.Mark, top.Statements.Count, top.Declared.Count);
        try
        {
            T result = work();
            if (!keepsNames)
                Vocabulary.Mark = mark;
            return result;
        }
        catch (Exception fault) when (fault is InputException or SortTooLargeException)
        {
            Vocabulary.Mark = mark;
            translator.Undo(top, statements, declarations);
            throw fault as InputException ?? place.Error(InputFault.InputError, fault.Message);
        }
    }

    private void Dispatch(SExpression command)
    {
        switch (NameOf(command), command.Items[1..])
        {
            case ("assert", [var term]):
                Assert(term);
                break;
            case ("declare-sort", [var name, var arity]):
                Vocabulary.DeclareSort(name, Vocabulary.ReadArity(arity));
                break;
            case ("define-sort", [var name, var list, var sort]):
                string[] parameters = Vocabulary.ReadParameters(list);
                Vocabulary.DeclareSort(name, parameters.Length, Vocabulary.ReadSort(sort, parameters));
                break;
            case ("declare-datatype", [var name, var declaration]):
                DatatypeReader.ReadOne(Vocabulary, name, declaration);
                break;
            case ("declare-datatypes", [var names, var declarations]):
                DatatypeReader.ReadGroup(Vocabulary, names, declarations);
                break;
            case ("declare-const", [var name, var sort]):
                Vocabulary.Declare(name, Function(FunctionKind.Declared, name, [], sort));
                break;
            case ("declare-fun", [var name, { Kind: SKind.List } sorts, var sort]):
                Vocabulary.Declare(name, Function(FunctionKind.Declared, name, sorts.Items, sort));
                break;
            case ("define-const", [var name, var sort, var body]):
                SmtFunction constant = Function(FunctionKind.Defined, name, [], sort);
                constant.Body = new TermReader(Vocabulary).Read(body, constant.Result);
                Vocabulary.Declare(name, constant);
                break;
            case ("define-fun", [var name, var variables, var sort, var body]):
                Vocabulary.Declare(name, Define(Head(name, variables, sort), variables, body));
                break;
            case ("define-fun-rec", [var name, var variables, var sort, var body]):
                DefineRecursively([[name, variables, sort]], [body]);
                break;
            case ("define-funs-rec", [{ Items: [_, ..] heads }, { Items: var bodies }])
                when heads.Length == bodies.Length && Array.TrueForAll(heads, head => head.Items.Length == 3):
                DefineRecursively(Array.ConvertAll(heads, head => head.Items), bodies);
                break;
            case ("push", [] or [_]):
                for (int i = Levels(command, MostScopes - scopes.Count); i > 0; i--)
                    scopes.Add(new() { Mark = Vocabulary.Mark });
                break;
            case ("pop", [] or [_]):
                int levels = Levels(command, int.MaxValue), pushed = scopes.Count - 1;
                if (levels > pushed)
                    throw command.Error(InputFault.SemanticError, $"this pops more levels than are pushed ({pushed})");
                Pop(levels, command);
                break;
            case ("reset-assertions", []):
                Pop(scopes.Count, command);
                break;
            default:
                throw Malformed(command);
        }
    }

    private static int Levels(SExpression command, int most) =>
        command.Items is [_, var count] ? count.AsCount("the number of levels", Math.Max(most, 1)) : 1;

    private void Assert(SExpression term)
    {
        SmtTerm formula = new TermReader(Vocabulary).Read(term, SmtSort.Bool);
        string name = TermReader.LabelOf(term) is { } label ? SmtNames.Spelling(label) : $"assertion_{assertions + 1}";
        translator.Assert(scopes[^1], name, formula, term);
        assertions++;
    }

    private SmtFunction Function(FunctionKind kind, SExpression name, SExpression[] sorts, SExpression result) => new(
        kind, Vocabulary.NewName(name), Array.ConvertAll(sorts, sort => Vocabulary.ReadSort(sort)),
        Vocabulary.ReadSort(result));

    private SmtFunction Head(SExpression name, SExpression variables, SExpression result) =>
        Function(FunctionKind.Defined, name, TermReader.SortedVariables(variables).Sorts, result);

    private SmtFunction Define(SmtFunction function, SExpression variables, SExpression body)
    {
        var reader = new TermReader(Vocabulary);
        (function.Variables, function.Body) = reader.Bind(variables, () => reader.Read(body, function.Result));
        return function;
    }

    private void DefineRecursively(SExpression[][] heads, SExpression[] bodies)
    {
        SmtFunction[] group = [.. heads.Select(head => Vocabulary.Declare(head[0], Head(head[0], head[1], head[2])))];
        for (int i = 0; i < group.Length; i++)
            Define(group[i], heads[i][1], bodies[i]);
        for (int i = 0; i < group.Length; i++)
            translator.Use(scopes[^1], group[i], bodies[i]);
        if (HasGlobalDeclarations)
            recursive.AddRange(group);
    }

    private void Pop(int levels, SExpression place)
    {
        for (; levels > 0; levels--)
        {
            translator.Leave(scopes[^1]);
            if (!HasGlobalDeclarations)
                Vocabulary.Mark = scopes[^1].Mark;
            scopes.RemoveAt(scopes.Count - 1);
        }
        if (scopes.Count == 0)
            scopes.Add(new());
        foreach (SmtFunction function in recursive)
            translator.Use(scopes[^1], function, place);
    }
}
