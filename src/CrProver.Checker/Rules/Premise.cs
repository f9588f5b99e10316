using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>A citation of an earlier step.</summary>
/// <param name="Bindings">They spare the checker a search. Each rule tests the instance that they give.</param>
internal sealed record Premise(Step Step, Dictionary<Expr, Expr> Bindings, Note? Rewrite)
{
    // Substitution leaves an empty table as it is, so one serves all.
    private static readonly Dictionary<Expr, Expr> NoBindings = [];

    private static readonly EqualityComparer<Note> SameName =
        EqualityComparer<Note>.Create((a, b) => a!.Name == b!.Name);

    /// <summary>Format 2 has bindings and places in <c>details([...])</c>, and format 1 in the parent list.</summary>
    public static Premise[] Of(Step step, Note[] parents, Note info, Dictionary<string, Step> steps, Reader reader)
    {
        if (info.Find("details") is { } details)
        {
            Require(
                details.Items is [{ Head: Note.List } list] && Array.TrueForAll(parents, item => item.Details is null)
                    && list.Items.AsSpan().SequenceEqual(parents, SameName),
                "details([...]) must name just the parents, in their order");
            parents = details.Items[0].Items;
        }
        Premise[] written = Array.ConvertAll(parents, parent => Of(
            steps.GetValueOrDefault(parent.Name)
                ?? throw new Rejection($"it cites {parent.Name}, which does not stand before it"),
            parent.Details));
        if (reader.Bank.Signature is null)
            return written;
        reader.Suggest(written.SelectMany(premise => premise.VariablesLeft()).Concat(step.VariableTypes));
        return Array.ConvertAll(written, premise => premise with { Bindings = premise.Typed(reader) });
    }

    public Literal[] Instance(ExprBank bank) => Bindings.Count == 0
        ? Step.Clause
        : Array.ConvertAll(Step.Clause, literal => bank.Substitute(literal, Bindings));

    private static Premise Of(Step step, Note? details)
    {
        if (details is null)
            return new Premise(step, NoBindings, null);
        Require(details.Head == Note.List, "a parent's details must be a list");
        Dictionary<Expr, Expr> bindings = [];
        foreach (Note item in details.Items)
        {
            if (item.Head == "rewrite")
                continue;
            Require(
                item is { Head: "bind", Items: [{ Term: { Kind: Kind.Variable } variable }, { Term: { } value }] }
                    && bindings.TryAdd(variable, value),
                "a parent's details must be bind(X,$fot(t)), once for each X, or rewrite(...)");
        }
        return new Premise(step, bindings, details.Find("rewrite"));
    }

    /// <summary>The variables that stay, or that the written bindings merely rename, under their new names.</summary>
    private IEnumerable<(string Name, Expr Type)> VariablesLeft()
    {
        var values = Bindings.ToLookup(binding => binding.Key.Name, binding => binding.Value);
        return Step.VariableTypes.SelectMany(own => values.Contains(own.Name)
            ? values[own.Name].Where(value => value.Kind == Kind.Variable).Select(value => (value.Name, own.Type))
            : [own]);
    }

    /// <summary>A value is read at its variable's type, which depends on the values of the type variables.</summary>
    private Dictionary<Expr, Expr> Typed(Reader reader)
    {
        Dictionary<Expr, Expr> bindings = [];
        foreach ((Expr variable, Expr value) in Bindings
            .SelectMany(binding => Step.Variables[binding.Key.Name], (binding, variable) => (variable, binding.Value))
            .OrderBy(binding => binding.variable.Type != reader.Bank.Signature!.OfTypes))
        {
            bindings[variable] = reader.Term(value, reader.Bank.Substitute(variable.Type!, bindings));
        }
        return bindings;
    }
}
