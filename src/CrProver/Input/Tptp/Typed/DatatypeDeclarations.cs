using System.Globalization;
using CrProver.Logic;

namespace CrProver.Input.Tptp.Typed;

/// <summary>Takes in datatypes, constructors and selectors, and sees that each datatype is well-founded.</summary>
internal sealed class DatatypeDeclarations(TypeChecker checker)
{
    private readonly Signature signature = checker.Signature;
    private readonly TermBank terms = checker.Terms;

    // The datatypes that are new or have a new constructor, and where.
    private readonly OrderedDictionary<Term, Spelling> pending = [];

    private Datatypes Datatypes => signature.AddDatatypes();

    /// <summary>The symbol may have been declared before, in the same way or with the plain role.</summary>
    public void Declare(Spelling name, SymbolType type, Subrole subrole)
    {
        if (type.TypeArity > 0)
        {
            throw name.Error(
                InputFault.Inappropriate,
                $"`{name}` takes a type, and polymorphic datatypes are not supported: declare one for each instance");
        }
        bool isSort = subrole.Theory == TheorySymbol.Datatype;
        Require(name, isSort == (type.Result == checker.Types.Kind), isSort
            ? "is a datatype, so its type must be $tType"
            : "has the type $tType, so it is neither a constructor nor a selector");
        if (type.Result == checker.Types.Boolean)
            signature.AddBooleanTerms(terms);
        checker.Declare(name, type, isTerm: true);
        Symbol symbol = checker.Declarations.Resolve(
            name, type.Parameters.Length, isSort ? SymbolKind.Type : SymbolKind.Function);
        SymbolInfo known = signature[symbol];
        Require(name, known.Kind is SymbolKind.Type or SymbolKind.Function, "is a predicate or a distinct object");
        Require(name, known.IsFree || known.Theory == subrole.Theory, "is both a constructor and a selector");
        if (subrole.Theory == TheorySymbol.Selector)
        {
            DeclareSelector(name, symbol, subrole);
        }
        else if (known.IsFree && isSort)
        {
            Datatypes.AddSort(symbol, terms.Make(symbol));
            pending[terms.Make(symbol)] = name;
        }
        else if (known.IsFree)
        {
            Require(name, Datatypes.Has(type.Result), "is a constructor, so its result must be a type-datatype");
            Datatypes.AddConstructor(symbol);
            pending.TryAdd(type.Result, name);
        }
    }

    /// <summary>Ends a source, after which every datatype so far must be whole.</summary>
    public void Finish()
    {
        HashSet<Term> unfounded = [.. pending.Keys];
        bool IsFounded(Term sort) => Array.Exists(
            Datatypes.ConstructorsOf(sort), each => !signature[each].Type!.Parameters.Any(unfounded.Contains));
        for (int before = 0; before != unfounded.Count;)
        {
            before = unfounded.Count;
            unfounded.RemoveWhere(IsFounded);
        }
        (Term Sort, Spelling Place)[] sorts = [.. pending.Select(each => (each.Key, each.Value))];
        pending.Clear();
        foreach ((Term sort, Spelling place) in sorts)
        {
            string name = signature[terms.Head(sort)].Name;
            if (unfounded.Contains(sort))
            {
                throw place.Error(
                    InputFault.TypeError, $"the datatype {name} is not well-founded: no finite term has that type");
            }
            if (IsNestedInItself(sort))
            {
                throw place.Error(
                    InputFault.Inappropriate,
                    $"the datatype {name} recurs through an array, a tuple or a type constructor, "
                    + "which is not supported");
            }
        }
    }

    private static void Require(Spelling name, bool condition, string fault)
    {
        if (!condition)
            throw name.Error(InputFault.TypeError, $"`{name}` {fault}");
    }

    private void DeclareSelector(Spelling name, Symbol selector, Subrole subrole)
    {
        SymbolType type = signature[selector].Type!;
        Require(name, type.Parameters.Length == 1, "is a selector, so it takes one argument");
        Symbol[] named = Array.FindAll(
            Datatypes.ConstructorsOf(type.Parameters[0]), each => signature[each].Name == subrole.Constructor.ToName());
        Require(subrole.Constructor, named.Length == 1, $"must name one constructor of the type that `{name}` takes");
        Term[] fields = signature[named[0]].Type!.Parameters;
        bool isNumber = int.TryParse(subrole.Place.Bytes, CultureInfo.InvariantCulture, out int place);
        place--;
        Require(subrole.Constructor, isNumber && (uint)place < fields.Length, $"has no argument {subrole.Place}");
        Require(name, type.Result == fields[place], $"must give the type of that argument of `{subrole.Constructor}`");
        if (Datatypes.SelectorOf(named[0], place) == selector)
            return;
        Require(name, signature[selector].IsFree, "selects another argument already");
        Require(name, Datatypes.SelectorOf(named[0], place) is null, "selects an argument that has a selector already");
        Datatypes.AddSelector(selector, named[0], place);
    }

    /// <summary>Such a type may have no model at all: no set holds all its own subsets.</summary>
    private bool IsNestedInItself(Term sort)
    {
        HashSet<(Term, bool)> seen = [];
        var open = new Stack<(Term Type, bool IsNested)>([(sort, false)]);
        while (open.TryPop(out (Term Type, bool IsNested) next))
        {
            IEnumerable<Term> parts = Datatypes.Has(next.Type)
                ? Datatypes.ConstructorsOf(next.Type).SelectMany(each => signature[each].Type!.Parameters)
                : signature.Arrays?.Of(next.Type) is { } array ? [array.Index, array.Element]
                : terms.Arguments(next.Type).ToArray();
            foreach ((Term, bool) part in parts.Select(part => (part, next.IsNested || !Datatypes.Has(next.Type))))
            {
                if (seen.Add(part))
                    open.Push(part);
            }
        }
        return seen.Contains((sort, true));
    }
}
