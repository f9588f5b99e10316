namespace CrProver.Checker.SmtLib;

/// <summary>
/// Adds statements to a scope. A sort or a function enters the problem when a statement first uses it. Leaving out the
/// others changes no status, since every model extends to them.
/// </summary>
internal sealed class StatementWriter(Vocabulary vocabulary)
{
    private const int MostInstances = 10_000;

    private readonly HashSet<string> sorts = [];
    private readonly HashSet<string> functions = [];

    public void Assert(Scope scope, string name, Phrase formula)
    {
        Room.Descend();
        var written = new PhraseWriter(formula);
        Enter(scope, written.Sorts);
        written.Functions.ForEach(function => Enter(scope, function));
        scope.Statements.Add($"tff({Sort.TptpName(name)},axiom,{written}).\n");
    }

    public void Enter(Scope scope, Function function)
    {
        if (!IsNew(scope, functions, function.Name))
            return;
        Enter(scope, [.. function.Parameters, function.Result]);
        Declare(scope, "type", Sort.TptpName(function.Name), function.Parameters, function.Result.Tptp);
        if (function.Definition is { } definition)
            Assert(scope, $"(define-fun {function.Name})", definition);
    }

    private static bool IsNew(Scope scope, HashSet<string> entered, string name)
    {
        if (!entered.Add(name))
            return false;
        scope.OnPop(() => entered.Remove(name));
        return true;
    }

    private static void Declare(Scope scope, string role, string name, Sort[] parameters, string result)
    {
        string product = string.Join(" * ", parameters.Select(parameter => parameter.Tptp));
        string taken = parameters.Length switch { 0 => "", 1 => $"{product} > ", _ => $"({product}) > " };
        scope.Statements.Add($"tff(t,{role},{name}: {taken}{result}).\n");
    }

    /// <summary>With all sorts that their constructors take.</summary>
    private void Enter(Scope scope, List<Sort> wanted)
    {
        List<(Sort Sort, Constructor Constructor)> constructors = [];
        List<Sort> declared = [];
        for (var open = new Queue<Sort>(wanted); open.TryDequeue(out Sort? sort);)
        {
            if (sort is { IsBuiltIn: true, Arguments: [] } || !IsNew(scope, sorts, sort.Spelling))
                continue;
            if (!sort.IsBuiltIn)
                declared.Add(sort);
            if (declared.Count > MostInstances && sort.Arguments.Length > 0)
                throw Rejection.Limit($"a statement needs more than the limit of {MostInstances} sorts");
            List<Constructor> own = vocabulary.ConstructorsOf(sort);
            constructors.AddRange(own.Select(constructor => (sort, constructor)));
            foreach (Sort part in sort.IsBuiltIn ? sort.Arguments : own.SelectMany(each => each.Parameters(sort)))
                open.Enqueue(part);
        }
        foreach (Sort sort in declared.OrderBy(IsDatatype))
            Declare(scope, IsDatatype(sort) ? "type-datatype" : "type", sort.Tptp, [], "$tType");
        foreach ((Sort sort, Constructor each) in constructors)
            Declare(scope, "type-datatype_constructor", each.TptpName(sort), each.Parameters(sort), sort.Tptp);
        foreach ((Sort sort, Constructor constructor) in constructors)
        {
            foreach ((int index, Selector selector) in constructor.Selectors.Index())
            {
                string role = $"type-datatype_selector({constructor.TptpName(sort)},{index + 1})";
                Declare(scope, role, selector.TptpName(sort), [sort], selector.Result(sort).Tptp);
            }
        }
    }

    private bool IsDatatype(Sort sort) => vocabulary.ConstructorsOf(sort).Count > 0;
}
