using System.Text;
using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Output.ProofTerms;
using CrProver.Proofs;

namespace CrProver.Output.Coq;

/// <summary>
/// Coq's syntax. A type is a <c>Sort</c>, which holds an inhabitant, and which Coq takes for its carrier where needed.
/// </summary>
internal sealed class CoqAssistant : Assistant
{
    private static readonly string[] PreludeFiles = ["Logic.v", "Integers.v", "Models.v"];

    private NormalForms? forms;

    public CoqAssistant(Props props)
        : base(props)
    {
        Unnamed["U"] = Signature.IsTyped ? "Sort" : "Type";
        if (!Signature.IsTyped)
            Unnamed["inhabitant"] = "U";
        if (Integers.HasDivision(Signature))
            Unnamed[Integers.ByZero] = Integers.TypeOfByZero;
    }

    public override Signs Signs { get; } =
        new("~ ", " /\\ ", " \\/ ", " -> ", " <-> ", "forall", "exists", "@eq", Sort: "Sort", Domain: "U");

    public override bool StatesWholeProblem => true;

    public override string Evaluation => "apply by_evaluation. vm_compute. reflexivity.";

    public override bool IsBuiltIn(SymbolInfo symbol) =>
        base.IsBuiltIn(symbol) || symbol.Name == "$i" || Integers.Has(Signature, symbol);

    public override string NameOf(Symbol symbol, Syntax text) => Signature[symbol] switch
    {
        { IsTuple: true } tuple => $"{(tuple.Kind == SymbolKind.Type ? "Tuple" : "tuple")}{tuple.Type!.TypeArity}",
        { Name: "$tType" } => "Sort",
        { Name: "$i" } => "U",
        { Name: "$o" } => "Bool",
        { Name: "$int" } => "Int",
        { Name: "$true" } => "verum",
        { Name: "$false" } => "falsum",
        { Name: Props.Inhabitant } => "inhabitant",
        var operation => Integers.NameOf(operation),
    };

    public override string Inhabitant(Syntax text) => "inhabitant";

    public override string WithElement(string name, Term type, Syntax text) =>
        Let($"{name} := {text.Of(Props.InhabitantOf(type))}");

    public override string Let(string definition) => $"let {definition} in ";

    public override Block NewBlock() => new NestedTerm();

    public override string Calc(string first, IEnumerable<(string Term, string Proof)> steps) =>
        $"\n    calc ({first}){string.Concat(steps.Select(step => $"\n    equals {step.Term} by {step.Proof}"))}";

    public override string Definition(string definition) => $"Definition {definition}.";

    public override string FiniteSort(string name, int size) => Definition(
        $"{name} := " + (Signature.IsTyped ? $"sort (UpTo {size - 1}) (at_most _ 0)" : $"UpTo {size - 1}"));

    public override string Lemma(string head, string proof) => $"Lemma {head}. Proof (\n  {proof}).";

    public override string Script(string head, string tactics) => $"Lemma {head}.\nProof. {tactics} Qed.";

    public override string ProveLeaf(ClauseStep step, ClauseProof proof, GivenSection section) =>
        new IntegerLemma(section, forms ??= new NormalForms(Signature, Props.Terms)).Prove(step, proof);

    public override string Refutation(Record given, Record assumed, string root)
    {
        ((Field[] symbols, string definitions), (Field[] hypotheses, string lemmas)) = (given, assumed);
        static string Each(Field[] fields, Func<Field, string> line) => string.Join('\n', fields.Select(line));
        static string Typed(Field field) => field.Type == "Type" ? field.Name : $"{field.Name} : {field.Type}";

        // The record takes the section's variable only if it mentions it.
        hypotheses[0] = hypotheses[0] with { Type = $"let _ := given in {hypotheses[0].Type}" };
        return $$"""
            Local Set Primitive Projections.
            Module Given.
            Record all := make {
            {{Each(symbols, one => $"  {one.Name} : {one.Type};")}}
            }.
            End Given.

            Section Refutation.
            Variable given : Given.all.
            {{Each(symbols, one => Definition($"{Typed(one)} := Given.{one.Name} given"))}}
            {{definitions}}Record Assumed : Prop := assume {
            {{Each(hypotheses, one => $"  {one.Name}_holds : {one.Type};")}}
            }.
            Variable assumed : Assumed.
            {{Each(hypotheses, one => Definition($"{Typed(one)} := {one.Name}_holds assumed"))}}
            {{lemmas}}Lemma refutation : False. Proof using given assumed. exact {{root}}. Qed.
            End Refutation.
            Module Assumed. Notation make := assume. End Assumed.

            """;
    }

    public override void Write(TextWriter writer, string lemmas, string theorem, string type, string proof)
    {
        string tuples = string.Concat(Signature.TypeSymbols.Select(symbol => Signature[symbol])
            .Where(symbol => symbol is { IsTuple: true, Arity: > 0 }).Select(tuple => Tuple(tuple.Arity)));
        string last = $"Theorem {theorem}{type}.\nProof ({proof}).\n\nPrint Assumptions {theorem}.\n";

        // Numerals need the scope of Z, whether or not their type is named.
        HashSet<string> used = Prelude.WordsOf(Signature.Numbers is null ? "" : "Int", tuples, lemmas, last);
        writer.Write(Prelude.For(PreludeFiles, used));
        writer.Write($"{tuples}{lemmas}{(lemmas == "" ? "" : "\n")}{last}");
    }

    /// <summary>With primitive projections, a tuple is that of its members by conversion.</summary>
    private static string Tuple(int n)
    {
        string Each(string separator, Func<int, string> part) =>
            string.Join(separator, Enumerable.Range(0, n).Select(part));
        string types = Each(" ", i => $"X{i}"), members = Each("; ", i => $"{Definitions.MemberOf(n, i)} : X{i}");
        return $$"""
            #[projections(primitive)]
            Record members{{n}} ({{types}} : Sort) := tuple{{n}} { {{members}} }.
            Definition Tuple{{n}} ({{types}} : Sort) :=
              sort (members{{n}} {{types}}) (tuple{{n}} {{types}} {{Each(" ", i => $"(inhabitant X{i})")}}).


            """;
    }

    private sealed class NestedTerm : Block
    {
        private readonly StringBuilder rows = new();
        private int unclosed;

        public override void Have(string head, string value) => Open($"let {head} :={Spaced(value)} in", 0);

        public override void Intro(string name) => Open($"fun {name} =>", 0);

        public override void Open(string start, int parentheses)
        {
            rows.Append(start).Append("\n  ");
            unclosed += parentheses;
        }

        public override string Close(string last) => $"{rows}{last}{new string(')', unclosed)}";
    }
}
