using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>
/// The rules that give a meaning to a symbol. Each symbol is foreign to the problem, gets one meaning, and does not
/// depend on itself. So any model of the problem extends, a symbol at a time, to one in which all these steps hold.
/// </summary>
internal sealed class NewSymbolRules(ProblemFile problem, ExprBank bank)
{
    private readonly Dictionary<string, string[]> dependencies = [];
    private readonly HashSet<string> dependedOn = [];

    // ---------------------     -----
    // ![Xs]: (p(Xs) <=> A)      c = t
    public void Definition(Expr formula, Note info)
    {
        var definition = Syntax.Definition.Of(formula);
        Introduce([definition.Head], definition.Value, info);
    }

    //  F[?[Y]: A(Y)]
    // --------------- for the first few Y, where Xs are free in ?[Y]: A(Y), and only &, | and ! stand above that
    //  F[A(f(Xs))]
    public void Skolemize(Expr conclusion, Expr parent, Note info)
    {
        Queue<(Expr Variable, Expr Term)> pending =
            new(info.Items.Where(item => item.Head == "skolemize").Select(Pair));
        Require(pending.Count > 0, "it must say skolemize(Y,f(Xs))");
        Introduce([.. pending.Select(pair => pair.Term)], parent, info);
        Dictionary<Expr, Expr> values = [];
        Expr expected = Replace(parent, null);
        Require(pending.Count == 0 && Sameness.Holds(conclusion, expected), "it is not its parent, Skolemised");

        // The variables of one block have the same free variables, which are worked out for the first alone.
        Expr Replace(Expr formula, Expr[]? ofBlock)
        {
            if (pending.Count == 0 || formula.Kind is not (Kind.And or Kind.Or or Kind.ForAll or Kind.Exists))
                return bank.Substitute(formula, values);
            if (formula.Kind == Kind.ForAll)
                return bank.Renamed(formula, values, () => Replace(formula.Body, null));
            if (formula.Kind != Kind.Exists)
                return bank.Make(formula.Kind, Array.ConvertAll(formula.Parts, part => Replace(part, null)));
            (Expr variable, Expr term) = pending.Dequeue();
            Require(formula.Bound == variable, $"the first existential variable is {formula.Bound}, not {variable}");
            Expr witness = bank.Substitute(term, values);
            if (ofBlock?.SequenceEqual(witness.Parts) != true && !formula.FreeVariables
                .SelectMany(free => bank.Substitute(free, values).FreeVariables).ToHashSet().SetEquals(witness.Parts))
            {
                string needed = string.Join(',', formula.FreeVariables);
                throw new Rejection($"the arguments of {term.Name} must be [{needed}]");
            }
            return ExprBank.With(values, variable, witness, () => Replace(formula.Body, witness.Parts));
        }
    }

    private (Expr Variable, Expr Term) Pair(Note note) =>
        note.Items is [{ Term: { } variable }, var term]
        && Array.TrueForAll(term.Items, item => item.Term?.Kind == Kind.Variable)
            ? (variable, bank.Make(Kind.Function, term.Head, Array.ConvertAll(term.Items, item => item.Term!)))
            : throw new Rejection("it must say skolemize(Y,f(Xs))");

    private void Introduce(Expr[] heads, Expr meaning, Note info)
    {
        string[] symbols = Array.ConvertAll(heads, head => head.Name);
        if (info.Find("new_symbols") is not { Items: [_, var list] }
            || !list.Items.Select(item => item.Head).SequenceEqual(symbols))
        {
            throw new Rejection($"new_symbols(...) must list just {string.Join(',', symbols)}");
        }
        string[] used = [.. meaning.Subexpressions().Where(part => part.IsUninterpreted).Select(part => part.Name)
            .Where(name => !problem.Symbols.Contains(name)).Distinct()];
        foreach (Expr head in heads)
        {
            Require(head.IsUninterpreted, $"{head.Name} cannot be given a meaning");
            Require(!problem.Symbols.Contains(head.Name), $"{head.Name} is not fresh: the problem uses it");
            Require(dependencies.TryAdd(head.Name, used), $"{head.Name} is not fresh: an earlier step introduces it");
        }
        dependedOn.UnionWith(used);
        if (symbols.Any(dependedOn.Contains) && Reached(used).Intersect(symbols).FirstOrDefault() is { } circular)
            throw new Rejection($"the meaning of {circular} is circular");
    }

    /// <summary>These symbols, and all that their meanings depend on.</summary>
    private IEnumerable<string> Reached(string[] start)
    {
        HashSet<string[]> seen = [start];
        var pending = new Stack<string[]>([start]);
        while (pending.TryPop(out string[]? used))
        {
            foreach (string symbol in used)
            {
                yield return symbol;
                if (dependencies.TryGetValue(symbol, out string[]? next) && seen.Add(next))
                    pending.Push(next);
            }
        }
    }
}
