using CrProver.Logic;
using CrProver.Output.Text;
using CrProver.Search.FiniteModels;

namespace CrProver.Output.ProofTerms;

/// <summary>
/// The sorts and symbols of a finite model, as definitions that an assistant can evaluate. A predicate is a test with
/// the value true.
/// </summary>
internal sealed class Tables : Development
{
    /// <summary>A predicate that has patterns and more tuples than this is defined by its patterns.</summary>
    private const int MostCells = 1 << 14;

    private readonly FiniteStructure structure;
    private readonly Dictionary<Symbol, string> tests = [];

    public Tables(Assistant assistant, FiniteStructure structure)
        : base(assistant, scopes: default)
    {
        this.structure = structure;
        Term individual = Signature.Types?.Individual ?? Term.None;
        foreach ((string name, string type) in assistant.Unnamed)
        {
            if (name == assistant.Signs.Domain)
                DefineSort(name, individual);
            else
                Define(name, $" : {type} := element {ElementsOf(individual)} 0");
        }
    }

    public int SizeOf(Term type) => type == Signature.Types?.Boolean ? 2 : structure.Model.SizeOf(type);

    /// <summary>A term of the type <c>Claim</c>, whose meaning is the proposition.</summary>
    public string ClaimOf(Prop prop) => prop.Connective switch
    {
        Connective.Atom when prop.IsTrue || prop.IsFalse => prop.IsTrue ? "Claim.valid" : "Claim.absurd",
        Connective.Atom when Terms.Head(prop.Term) == Symbol.Equality => "(Claim.equal "
            + $"{ElementsOf(Terms.EquationType(prop.Term))}{Arguments([.. Terms.Arguments(prop.Term)[..2]])})",
        Connective.Atom =>
            $"(Claim.test ({TestOf(Terms.Head(prop.Term))}{Arguments([.. Terms.Arguments(prop.Term)])}))",
        Connective.Not => $"(Claim.negation {ClaimOf(prop.Body)})",
        Connective.ForAll or Connective.Exists => $"(Claim.{(prop.Connective == Connective.ForAll ? "every" : "some")} "
            + $"{ElementsOf(prop.Binder.Type)} ({Lambda(prop.Binder)}{ClaimOf(prop.Body)}))",
        Connective.ImpliedBy => $"(Claim.implies {ClaimOf(prop.Right)} {ClaimOf(prop.Left)})",
        _ => prop.Connective switch
        {
            Connective.And => "(Claim.both ",
            Connective.Or => "(Claim.either ",
            Connective.Implies => "(Claim.implies ",
            _ => "(Claim.equivalent ",
        } + $"{ClaimOf(prop.Left)} {ClaimOf(prop.Right)})",
    };

    protected override string Declare(Symbol symbol)
    {
        (string name, SymbolInfo info) = (base.Declare(symbol), Signature[symbol]);
        if (info.Kind == SymbolKind.Type)
            return DefineSort(name, Terms.Make(symbol));
        Interpretation value = structure.Model[symbol];
        Term[] variables = (value as Definition)?.Parameters ?? Term.Variables(info.Arity);
        Binder[] parameters = [.. variables.Zip(info.ArgumentTypes(), (variable, type) => new Binder(variable, type))];
        int[] sizes = Array.ConvertAll(info.ArgumentTypes(), SizeOf);
        if (value is PatternSet few && Tuples.Count(sizes) <= MostCells)
            value = Table.Of(sizes, tuple => few.Evaluate(tuple, Budget.Unlimited()));
        bool isPredicate = info.Kind == SymbolKind.Predicate;
        string body = value switch
        {
            Table table => (isPredicate ? "is_one" : $"element {ElementsOf(info.ResultType())}")
                + $" {LookUp(name, table, parameters)}",
            PatternSet patterns => $"value {ClaimOf(AnyOf(patterns, parameters))}",
            Definition { Formula: { } formula } => $"value {ClaimOf(Props.Of(formula))}",
            _ => Of(((Definition)value).Term),
        };
        if (!isPredicate)
            return Define(name, $"{Binders(parameters)} : {TypeName(info.ResultType())} := {body}");
        tests[symbol] = Define($"{name}_test", $"{Binders(parameters)} := {body}");
        return Define(name, $"{Binders(parameters)} : Prop := {tests[symbol]}{Arguments(variables)} = true");
    }

    /// <summary>The last entry of a row stands for all further ones, as in a <see cref="Table"/>.</summary>
    private static string Rows(ReadOnlySpan<int> extents, ArraySegment<int> cells)
    {
        if (extents.IsEmpty)
            return $"{cells[0]}";
        List<string> rows = [];
        for (int i = 0, length = cells.Count / extents[0]; i < extents[0]; i++)
            rows.Add(Rows(extents[1..], cells.Slice(i * length, length)));
        while (rows.Count > 1 && rows[^1] == rows[^2])
            rows.RemoveAt(rows.Count - 1);
        return $"[{string.Join(extents.Length > 1 ? ",\n   " : ", ", rows)}]";
    }

    private string DefineSort(string name, Term type)
    {
        Add(Assistant.FiniteSort(name, SizeOf(type)));
        Define($"{name}_elements", $" : Elements {name} := numbers_up_to {SizeOf(type) - 1}");
        return name;
    }

    private string ElementsOf(Term type) =>
        type == Signature.Types?.Boolean ? "truth_values" : $"{TypeName(type)}_elements";

    private string TestOf(Symbol predicate)
    {
        NameOf(predicate);
        return tests[predicate];
    }

    /// <summary>The number in a table's cell. An argument that makes no difference has no level of rows.</summary>
    private string LookUp(string name, Table table, Binder[] parameters)
    {
        if (!table.Cells.AsSpan().ContainsAnyExcept(table.Cells[0]))
            return $"{table.Cells[0]}";
        Binder[] used = [.. parameters.Where((_, i) => table.Extents[i] > 1)];
        string type = used.Skip(1).Aggregate("List Nat", (inner, _) => $"List ({inner})");
        string rows = Rows(Array.FindAll(table.Extents, extent => extent > 1), table.Cells);
        return used.Aggregate(
            Define($"{name}_table", $" : {type} :=\n  {rows}"),
            (row, one) => $"(entry {row} (index {ElementsOf(one.Type)} {Of(one.Variable)}))");
    }

    private Prop AnyOf(PatternSet patterns, Binder[] parameters)
    {
        Prop Equal(Binder one, int entry)
        {
            Term value = entry < 0 ? parameters[~entry].Variable : structure.ElementsOf(one.Type)[entry];
            return Props.Of(new Literal(Terms.Equation(one.Variable, value, one.Type), positive: true));
        }
        Prop Instances(int[] pattern) =>
            Props.Join(Connective.And, [.. parameters.Zip(pattern, Equal).Where((_, i) => pattern[i] != ~i)]);
        return Props.Join(Connective.Or, [.. patterns.Patterns.Select(Instances)]);
    }
}
