using System.Text;
using CrProver.Logic;
using CrProver.Output.ProofTerms;

namespace CrProver.Output.Lean;

/// <summary>
/// Declares a datatype as an inductive type when it is first mentioned, together with those that it is mutual with. The
/// other types of their fields are parameters, but for numbers and truth values.
/// </summary>
internal sealed class Inductives(Props props)
{
    /// <summary>What Lean declares beside the constructors.</summary>
    private static readonly string[] Generated =
    [
        "below", "brecOn", "casesOn", "ctorElim", "ctorElimType", "ctorIdx", "noConfusion", "noConfusionType", "rec",
        "recOn", "toCtorIdx",
    ];

    private readonly Signature signature = props.Signature;
    private readonly UserNames sortNames = new(props.Signature);
    private readonly Dictionary<Symbol, (string Name, Term[] Parameters)> declared = [];
    private readonly StringBuilder declarations = new();

    public string Declarations => declarations.ToString();

    /// <summary>A datatype or a constructor, applied to its parameters.</summary>
    public string NameOf(Symbol symbol, Syntax text)
    {
        (string name, Term[] parameters) = Find(symbol);
        string sign = signature[symbol].Kind == SymbolKind.Type ? "" : "@";
        return parameters.Length == 0 ? name : $"({sign}{name} {string.Join(' ', parameters.Select(text.TypeName))})";
    }

    public (string Name, Term[] Parameters) Find(Symbol symbol)
    {
        SymbolInfo info = signature[symbol];
        if (!declared.ContainsKey(symbol))
            Declare(info.Kind == SymbolKind.Type ? props.Terms.Make(symbol) : info.Type!.Result);
        return declared[symbol];
    }

    private Symbol[] ConstructorsOf(Term sort) => signature.Datatypes!.ConstructorsOf(sort);

    private Term[] FieldsOf(Symbol constructor) => signature[constructor].Type!.Parameters;

    private List<Term> Reach(Term sort)
    {
        List<Term> found = [sort];
        for (int i = 0; i < found.Count; i++)
            found.AddRange([.. ConstructorsOf(found[i]).SelectMany(FieldsOf).Except(found)]);
        return found;
    }

    private void Declare(Term sort)
    {
        List<Term> mutual = Reach(sort).FindAll(other => Reach(other).Contains(sort));
        string? Basic(Term type) => type == signature.Types!.Boolean ? "Bool"
            : type == signature.Numbers?.Int ? "Int"
            : type == signature.Numbers?.Rat ? "Rat"
            : null;
        IEnumerable<Term> fields = mutual.SelectMany(ConstructorsOf).SelectMany(FieldsOf);
        Term[] parameters = [.. fields.Except(mutual).Where(type => Basic(type) is null)];
        string Each(Func<string, string> part) => string.Concat(parameters.Select((_, i) => part($"A{i}")));
        string TypeName(Term type) => Basic(type) ?? (mutual.Contains(type)
            ? declared[props.Terms.Head(type)].Name + Each(name => $" {name}")
            : $"A{Array.IndexOf(parameters, type)}");

        foreach (Symbol head in mutual.Select(props.Terms.Head))
            declared[head] = ($"Data.{sortNames.Take(signature[head].Name)}", parameters);
        declarations.Append(mutual.Count > 1 ? "mutual\n" : "");
        foreach (Term type in mutual)
        {
            string name = declared[props.Terms.Head(type)].Name;
            var names = new UserNames(signature) { Reserved = Generated };
            declarations.Append("inductive ").Append(name).Append(Each(one => $" ({one} : Type)")).Append(" : Type\n");
            foreach (Symbol constructor in ConstructorsOf(type))
            {
                string own = names.Take(signature[constructor].Name);
                declared[constructor] = ($"{name}.{own}", parameters);
                declarations.Append("  | ").Append(own).Append(" : ")
                    .AppendJoin(" → ", FieldsOf(constructor).Append(type).Select(TypeName)).Append('\n');
            }
        }
        declarations.Append(mutual.Count > 1 ? "end\n" : "");

        // A datatype is well-founded, so some constructor needs only types that are known to be inhabited.
        for (List<Term> open = [.. mutual]; open.Count > 0;)
        {
            Symbol first = open.SelectMany(ConstructorsOf).First(one => !FieldsOf(one).Any(open.Contains));
            open.Remove(signature[first].Type!.Result);
            declarations.Append("instance").Append(Each(one => $" {{{one} : Type}} [Nonempty {one}]"))
                .Append(" : Nonempty (").Append(TypeName(signature[first].Type!.Result)).Append(") := ⟨")
                .AppendJoin(' ', FieldsOf(first).Select(_ => "Classical.ofNonempty").Prepend(declared[first].Name))
                .Append("⟩\n");
        }
        declarations.Append('\n');
    }
}
