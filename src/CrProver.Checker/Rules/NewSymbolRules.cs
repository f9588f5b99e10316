using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>
/// The rules that give a meaning to a symbol. Each symbol is foreign to the problem, gets one meaning, and does not
/// depend on itself. So any model of the problem extends, a symbol at a time, to one in which all these steps hold.
/// </summary>
internal sealed class NewSymbolRules(ProblemFile problem, ExprBank bank)
{
    private readonly Lazy<HashSet<string>> ofProblem = new(() => [.. problem.Statements.SelectMany(s => s.Symbols)]);
    private readonly Dictionary<string, string[]> dependencies = [];
    private readonly HashSet<string> dependedOn = [];

    // ---------------------     -----
    // ![Xs]: (p(Xs) <=> A)      c = t
    public void Definition(Expr formula, Note info)
    {
        var definition = Syntax.Definition.Of(formula);
        Introduce(definition.Head, definition.Value, info);
    }

    //  F[?[Y]: A(Y)]
    // --------------- where Xs are the free variables of ?[Y]: A(Y), and only &, | and ! stand above it
    //  F[A(f(Xs))]
    public void Skolemize(Expr conclusion, Expr parent, Note info)
    {
        if (info.Find("skolemize") is not { Items: [{ Term: { } variable }, var term] }
            || !Array.TrueForAll(term.Items, item => item.Term?.Kind == Kind.Variable))
        {
            throw new Rejection("it must say skolemize(Y,f(Xs))");
        }
        Expr witness = bank.Make(Kind.Function, term.Head, Array.ConvertAll(term.Items, item => item.Term!));
        Introduce(witness, parent, info);
        bool found = false;
        Expr expected = Replace(parent);
        Require(found && Sameness.Holds(conclusion, expected), $"it is not its parent with {witness} for {variable}");

        Expr Replace(Expr formula)
        {
            if (found || formula.Kind is not (Kind.And or Kind.Or or Kind.ForAll or Kind.Exists))
                return formula;
            if (formula.Kind != Kind.Exists)
                return bank.Make(formula.Kind, Array.ConvertAll(formula.Parts, Replace));
            found = true;
            Require(formula.Bound == variable, $"the first existential variable is {formula.Bound}, not {variable}");
            Require(
                formula.FreeVariables.SetEquals(witness.Parts),
                $"the arguments of {witness.Name} must be [{string.Join(',', formula.FreeVariables)}]");
            return bank.Substitute(formula.Body, new() { [variable] = witness });
        }
    }

    private void Introduce(Expr head, Expr meaning, Note info)
    {
        string symbol = head.Name;
        Require(
            info.Find("new_symbols") is { Items: [_, { Items: [var listed] }] } && listed.Head == symbol,
            $"new_symbols(...) must list just {symbol}");
        Require(char.IsAsciiLetterLower(symbol[0]) || symbol[0] == '\'', $"{symbol} cannot be given a meaning");
        Require(!ofProblem.Value.Contains(symbol), $"{symbol} is not fresh: the problem uses it");
        string[] used = [.. meaning.Subexpressions().Where(part => part.IsUninterpreted).Select(part => part.Name)
            .Where(name => !ofProblem.Value.Contains(name)).Distinct()];
        Require(dependencies.TryAdd(symbol, used), $"{symbol} is not fresh: an earlier step introduces it");
        dependedOn.UnionWith(used);
        Require(!dependedOn.Contains(symbol) || !DependsOnItself(symbol), $"the meaning of {symbol} is circular");
    }

    private bool DependsOnItself(string symbol)
    {
        HashSet<string> reached = [];
        var pending = new Stack<string>([symbol]);
        while (pending.TryPop(out string? next))
        {
            foreach (string used in dependencies.GetValueOrDefault(next, []).Where(reached.Add))
                pending.Push(used);
        }
        return reached.Contains(symbol);
    }
}
