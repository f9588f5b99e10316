using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>
/// The names of variables, which start with a capital as in TPTP, so that none can be taken for a constant.
/// </summary>
/// <param name="wanted">The user's name for each variable's number, where there is one.</param>
internal sealed class Scope(params string[] wanted)
{
    private const string Letters = "XYZWVU";

    private Dictionary<Term, string> names = [];
    private HashSet<string> taken = [];
    private Dictionary<Term, (Term Value, Scope Scope)> arguments = [];

    /// <summary>Without the prefix that makes a variable of another language one of TPTP.</summary>
    public static string Plain(string name) =>
        name is ['V', '_', var first, .. var rest] && char.IsAsciiLetter(first)
            ? char.ToUpperInvariant(first) + rest
            : name;

    /// <summary>For the body of a definition, in which each parameter stands for an argument of this scope.</summary>
    public Scope Call(IEnumerable<(Term Parameter, Term Argument)> pairs, string[] own) => new(own)
    {
        taken = taken,
        arguments = pairs.DistinctBy(pair => pair.Parameter).ToDictionary(p => p.Parameter, p => (p.Argument, this)),
    };

    /// <summary>The same names, but with terms in the place of some variables.</summary>
    public Scope Within(IEnumerable<(Term Variable, Term Value)> values)
    {
        Scope inner = Call(values, wanted);
        inner.names = names;
        return inner;
    }

    /// <summary>What a term comes to, if it is a parameter.</summary>
    public (Term Term, Scope Scope) Resolve(Term term) =>
        arguments.TryGetValue(term, out (Term Value, Scope Scope) argument)
            ? argument.Scope.Resolve(argument.Value)
            : (term, this);

    public string NameOf(Term variable)
    {
        if (names.TryGetValue(variable, out string? name))
            return name;
        name = Plain(wanted.ElementAtOrDefault(variable.VariableIndex) ?? "");
        for (int i = name.Length == 0 ? taken.Count : 0; name.Length == 0 || !taken.Add(name); i++)
            name = $"{Letters[i % Letters.Length]}{(i < Letters.Length ? "" : (i / Letters.Length) + 1)}";
        return names[variable] = name;
    }

    /// <summary>Frees the names of variables at the end of their quantifier.</summary>
    public void Release(IEnumerable<Term> variables)
    {
        foreach (Term variable in variables)
        {
            if (names.Remove(variable, out string? name))
                taken.Remove(name);
        }
    }
}
