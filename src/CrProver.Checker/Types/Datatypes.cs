using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Types;

/// <param name="Fields">The types of its arguments.</param>
internal sealed record Constructor(string Name, Expr Type, Expr[] Fields);

/// <summary>The algebraic datatypes that the problem's roles declare. No solution can add to them.</summary>
internal sealed class Datatypes(ExprBank bank, Datatypes? original = null)
{
    private readonly OrderedDictionary<Expr, Constructor[]> sorts = original is null ? [] : new(original.sorts);

    private readonly Dictionary<(string Name, int Arity), Constructor> constructors =
        original is null ? [] : new(original.constructors);

    private readonly Dictionary<string, (Constructor Constructor, int Place)> selectors =
        original is null ? [] : new(original.selectors);

    // Those that are new or have a new constructor.
    private readonly HashSet<Expr> pending = [];

    public IEnumerable<Expr> Sorts => sorts.Keys;

    /// <summary>Another kind of type has none.</summary>
    public IReadOnlyList<Constructor> ConstructorsOf(Expr type) => sorts.GetValueOrDefault(type) ?? [];

    /// <summary>The constructor that the term applies, if it applies one.</summary>
    public Constructor? ConstructorOf(Expr term) =>
        term.Kind == Kind.Function ? constructors.GetValueOrDefault((term.Name, term.Parts.Length)) : null;

    /// <summary>What the term selects, if it applies a selector. Places count from 0.</summary>
    public (Constructor Constructor, int Place)? FieldOf(Expr term) =>
        term is { Kind: Kind.Function or Kind.Atom, Parts.Length: 1 } && selectors.TryGetValue(term.Name, out var field)
            ? field
            : null;

    /// <summary>Takes in what a subrole says of a declaration that has taken effect.</summary>
    public void Declare(Expr typing, string[] subrole, TypeReader types)
    {
        (string name, Expr written) = (typing.Parts[0].Name, typing.Parts[1]);
        Require(Expr.NamesSymbol(name), $"{name} cannot be part of a datatype");
        if (subrole[0] == "datatype")
        {
            Require(written.Name == "$tType", "a datatype's type must be $tType");
            Expr sort = bank.Make(Kind.Type, name, []);
            if (sorts.TryAdd(sort, []))
                pending.Add(sort);
            return;
        }
        Scheme scheme = types.SchemeOf(written);
        Require(scheme.Variables.Length == 0, "a polymorphic datatype cannot be checked");
        types.Use(scheme.Result);
        if (subrole[0] == "datatype_constructor")
            AddConstructor(new Constructor(name, scheme.Result, scheme.Parameters));
        else
            AddSelector(name, scheme, subrole);
        Require(!selectors.ContainsKey(name) || !constructors.ContainsKey((name, 1)), $"{name} has two roles");
    }

    /// <summary>The axioms of any other datatype could be contradictory.</summary>
    public void RequireWellFounded()
    {
        foreach (Expr sort in pending)
            Require(!Inside(sort).Contains((sort, true)), $"the datatype {sort} recurs through another kind of type");
        while (pending.Count > 0)
        {
            int founded = pending.RemoveWhere(sort => sorts[sort].Any(each => !each.Fields.Any(pending.Contains)));
            Require(founded > 0, $"the datatype {pending.FirstOrDefault()} is not well-founded");
        }
    }

    private void AddConstructor(Constructor constructor)
    {
        Require(sorts.ContainsKey(constructor.Type), $"the constructor {constructor.Name} must give a datatype");
        if (!constructors.TryAdd((constructor.Name, constructor.Fields.Length), constructor))
            return;
        sorts[constructor.Type] = [.. sorts[constructor.Type], constructor];
        pending.Add(constructor.Type);
    }

    private void AddSelector(string name, Scheme scheme, string[] subrole)
    {
        if (subrole is not [_, "(", var owner, ",", var number, ")"] || scheme.Parameters is not [var sort]
            || ConstructorsOf(sort).Where(each => each.Name == owner).ToArray() is not [var constructor]
            || new Note(number, []).IndexAmong(constructor.Fields.Length) is not { } place
            || constructor.Fields[place] != scheme.Result)
        {
            throw new Rejection($"the selector {name} must take a datatype to an argument of the constructor it names");
        }
        selectors.TryAdd(name, (constructor, place));
        Require(selectors[name] == (constructor, place), $"{name} selects two arguments");
    }

    /// <summary>The types that a sort is made of, and whether an array or a type constructor is on the way.</summary>
    private HashSet<(Expr Type, bool IsNested)> Inside(Expr sort)
    {
        HashSet<(Expr, bool)> seen = [(sort, false)];
        var open = new Stack<(Expr Type, bool IsNested)>(seen);
        while (open.TryPop(out (Expr Type, bool IsNested) next))
        {
            foreach ((Expr, bool) part in ConstructorsOf(next.Type).SelectMany(each => each.Fields)
                .Select(field => (field, next.IsNested)).Concat(next.Type.Parts.Select(part => (part, true))))
            {
                if (seen.Add(part))
                    open.Push(part);
            }
        }
        return seen;
    }
}
