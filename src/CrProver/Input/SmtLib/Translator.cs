using CrProver.Input.Tptp;
using CrProver.Logic;

namespace CrProver.Input.SmtLib;

/// <summary>
/// Writes a script's assertions as TXF statements. A sort, a function or a definition enters the problem with the first
/// statement that uses it, so the long preludes of verifiers cost the search nothing.
/// </summary>
internal sealed class Translator
{
    private readonly HashSet<(bool IsSort, string Name)> declared = [];

    private static string TooLarge => $"written out, a statement has a limit of {TermBank.MaxSize:N0} symbols";

    /// <summary>Takes back what a scope has got since it had so many statements and declarations.</summary>
    public void Undo(Scope scope, int statements = 0, int declarations = 0)
    {
        declared.ExceptWith(scope.Declared.Skip(declarations));
        scope.Statements.RemoveRange(statements, scope.Statements.Count - statements);
        scope.Declared.RemoveRange(declarations, scope.Declared.Count - declarations);
    }

    /// <summary>What the scope declares must be declared anew for any other.</summary>
    public void Leave(Scope scope) => declared.ExceptWith(scope.Declared);

    /// <summary>Goes back into a scope that was left, over the same ones as before.</summary>
    public void Enter(Scope scope) => declared.UnionWith(scope.Declared);

    /// <summary>Adds the statement, last. Its formula may be any term, if it is only to be evaluated.</summary>
    /// <param name="name">A spelling.</param>
    public void Assert(Scope scope, string name, SmtTerm formula, SExpression place)
    {
        List<SmtFunction> defined = [];
        TxfStatement assertion = Write(scope, name, "axiom", formula, defined, place);
        WriteDefinitions(scope, defined, place);
        scope.Statements.Add(assertion with { Asserted = place, IsNegation = formula.Bare.Form == TermForm.Not });
    }

    /// <summary>Has the function enter the problem now, unless it has.</summary>
    public void Use(Scope scope, SmtFunction function, SExpression place)
    {
        List<SmtFunction> defined = [];
        Declare(scope, function, defined);
        WriteDefinitions(scope, defined, place);
    }

    /// <summary>The statement that says what a defined function is.</summary>
    private static SmtTerm DefinitionOf(SmtFunction function) => SmtTerm.Quantify(
        "!", function.Variables, SmtTerm.Equal(SmtTerm.Apply(function, function.Variables), function.Body!), []);

    private static TxfStatement Declaration(string role, SmtFunction function)
    {
        string parameters = string.Join(" * ", function.Parameters.Select(sort => sort.InTptp));
        string from = function.Parameters.Length switch { 0 => "", 1 => $"{parameters} > ", _ => $"({parameters}) > " };
        return new(function.InTptp, role, $"{function.InTptp}: {from}{function.Result.InTptp}");
    }

    /// <param name="defined">It grows as their bodies bring in more.</param>
    private void WriteDefinitions(Scope scope, List<SmtFunction> defined, SExpression place)
    {
        List<TxfStatement> definitions = [];
        for (int i = 0; i < defined.Count; i++)
        {
            string name = $"(define-fun {SmtNames.Spelling(defined[i].Name)})";
            definitions.Add(Write(scope, name, "definition", DefinitionOf(defined[i]), defined, place));
        }

        // In the script's order, each uses only those before it, unless it is recursive.
        scope.Statements.AddRange(definitions.Index().OrderBy(one => defined[one.Index].Rank).Select(one => one.Item));
    }

    /// <summary>Declares what the formula needs, and leaves it to the caller to add the statement.</summary>
    private TxfStatement Write(
        Scope scope, string name, string role, SmtTerm formula, List<SmtFunction> defined, SExpression place)
    {
        Dictionary<SmtTerm, int> occurrences = formula.Occurrences();
        List<string[]> patterns = [];
        foreach (SmtTerm term in occurrences.Keys)
        {
            Declare(scope, term.Sort);
            if (term.Function is { } function)
                Declare(scope, function, defined);
            if (term.Form != TermForm.Quantifier)
                continue;
            patterns.AddRange(term.Patterns);
            foreach (SmtTerm variable in term.Bound)
                Declare(scope, variable.Sort);
        }
        string body = TxfWriter.Write(formula, occurrences) ?? throw place.Error(InputFault.InputError, TooLarge);
        return new(SmtNames.InTptp(name), role, body) { Patterns = [.. patterns] };
    }

    private void Declare(Scope scope, SmtFunction function, List<SmtFunction> defined)
    {
        if (function.Kind is FunctionKind.Constructor or FunctionKind.Selector)
        {
            Declare(scope, function.Datatype);
        }
        else if (IsNew(scope, (false, function.InTptp)))
        {
            foreach (SmtSort sort in function.Parameters.Append(function.Result))
                Declare(scope, sort);
            scope.Statements.Add(Declaration("type", function));
            if (function.Kind == FunctionKind.Defined)
                defined.Add(function);
        }
    }

    /// <summary>The sort, with all that its values hold. Those that are datatypes are one group.</summary>
    private void Declare(Scope scope, SmtSort sort)
    {
        if ((sort.IsBuiltIn && !sort.IsArray) || !IsNew(scope, (true, sort.InTptp)))
            return;
        List<SmtSort> sorts = [sort];
        for (int i = 0; i < sorts.Count; i++)
            sorts.AddRange([.. sorts[i].Parts.Where(part => IsNew(scope, (true, part.InTptp)))]);
        scope.Statements.AddRange(
            from each in sorts
            where !each.IsBuiltIn
            orderby each.IsDatatype
            select new TxfStatement(each.InTptp, each.IsDatatype ? "type-datatype" : "type", $"{each.InTptp}: $tType"));
        SmtFunction[] constructors = [.. sorts.SelectMany(each => each.Constructors)];
        scope.Statements.AddRange(constructors.Select(each => Declaration("type-datatype_constructor", each)));
        scope.Statements.AddRange(constructors.SelectMany(each => each.Selectors.Select(
            (selector, i) => Declaration($"type-datatype_selector({each.InTptp},{i + 1})", selector))));
    }

    private bool IsNew(Scope scope, (bool IsSort, string Name) key)
    {
        if (!declared.Add(key))
            return false;
        scope.Declared.Add(key);
        return true;
    }
}
