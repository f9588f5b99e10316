using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>
/// The names of variables, which start with a capital as in TPTP, so that none can be taken for a constant.
/// </summary>
/// <param name="wanted">The user's name for each variable's number, where there is one.</param>
internal sealed class Scope(params string[] wanted)
{
    private const string Letters = "XYZWVU";

    private readonly Dictionary<Term, string> names = [];
    private HashSet<string> taken = [];
    private Dictionary<Term, (Term Value, Scope Scope)> arguments = [];

    /// <summary>For the body of a definition, in which each parameter stands for an argument of this scope.</summary>
    public Scope Call(IEnumerable<(Term Parameter, Term Argument)> pairs, string[] own) => new(own)
    {
        taken = taken,
        arguments = pairs.DistinctBy(pair => pair.Parameter).ToDictionary(p => p.Parameter, p => (p.Argument, this)),
    };

    /// <summary>What a term comes to, if it is a parameter.</summary>
    public (Term Term, Scope Scope) Resolve(Term term) =>
        arguments.TryGetValue(term, out (Term Value, Scope Scope) argument)
            ? argument.Scope.Resolve(argument.Value)
            : (term, this);

    public string NameOf(Term variable)
    {
        if (names.TryGetValue(variable, out string? name))
            return name;
        name = wanted.ElementAtOrDefault(variable.VariableIndex) ?? "";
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
