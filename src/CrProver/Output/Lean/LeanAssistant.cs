using System.Text;
using CrProver.Logic;
using CrProver.Output.ProofTerms;
using CrProver.Proofs;

namespace CrProver.Output.Lean;

/// <summary>
/// The syntax of Lean 4. A sort is a plain type with an instance of <c>Nonempty</c>. As the value of a type variable,
/// or under a type constructor, it is packed with that instance into a <c>Domain</c>.
/// </summary>
internal sealed class LeanAssistant : Assistant
{
    public const string Domain = "α";

    /// <summary>Lean's limits and linters are meant for proofs that are written by hand.</summary>
    private const string Options = """
        set_option maxRecDepth 1000000
        set_option maxHeartbeats 0
        set_option linter.all false
        set_option linter.unusedVariables false
        set_option autoImplicit false
        universe u


        """;

    private static readonly string[] PreludeFiles = ["Logic.lean", "Numbers.lean", "Certificates.lean", "Models.lean"];

    private readonly string space;
    private readonly Inductives inductives;
    private readonly Operators operators;
    private ArithmeticLeaves? arithmetic;

    /// <param name="subject">The problem's name, which gives a namespace. So one project can hold many files.</param>
    /// <param name="domainType">That of the one type of an untyped problem.</param>
    public LeanAssistant(Props props, string subject, string domainType)
        : base(props)
    {
        string[] words = subject.Split(['-', '+', '=', '^', '.', ':', ' '], StringSplitOptions.RemoveEmptyEntries);
        space = $"CrProve.{new UserNames(Signature).Take(string.Join('_', words))}";
        (inductives, operators) = (new Inductives(props), new Operators(this));
        if (!Signature.IsTyped)
            Unnamed[Domain] = domainType;
    }

    public override Signs Signs { get; } =
        new("¬ ", " ∧ ", " ∨ ", " → ", " ↔ ", "∀", "∃", "@Eq", Sort: "Type", Domain);

    public override (Scope Given, Scope Assumed) Scopes { get; } =
        (new("Given.", " (g : Given)", "g."), new("Assumed.", " {g : Given} (H : Assumed g)", "H."));

    public override bool StatesWholeProblem => false;

    public override bool JoinsQuantifiers => true;

    public override string Evaluation => "exact by_evaluation _ (by decide +kernel)";

    public override Syntax NewStatementSyntax() => new UserSyntax(this);

    public override bool IsBuiltIn(SymbolInfo symbol) => base.IsBuiltIn(symbol) || symbol.Name == "$rat"
        || symbol.Theory is not (TheorySymbol.None or TheorySymbol.Selector) || operators.Has(symbol);

    public override string NameOf(Symbol symbol, Syntax text) => Signature[symbol] switch
    {
        { IsTuple: true, Arity: 0 } empty => empty.Kind == SymbolKind.Type ? "Unit" : "()",
        { IsTuple: true } tuple => $"{(tuple.Kind == SymbolKind.Type ? "Tuple" : "tuple")}{tuple.Type!.TypeArity}",
        { Theory: TheorySymbol.Datatype or TheorySymbol.Constructor } => inductives.NameOf(symbol, text),
        { Theory: TheorySymbol.Array } when Signature.Arrays!.Of(Props.Terms.Make(symbol)) is { } array =>
            $"({text.TypeName(array.Index)} → {text.TypeName(array.Element)})",
        { Theory: TheorySymbol.Const } constant =>
            $"Function.const ({text.TypeName(Signature.Arrays!.Of(constant.Type!.Result)!.Index)})",
        { Name: "$tType" } => "Domain",
        { Name: "$o" } => "Bool",
        { Name: "$int" } => "Int",
        { Name: "$rat" } => "Rat",
        { Operation: Operation.None } word => word.Name[1..],
        var operation => operators.NameOf(operation, text),
    };

    public override string? SignOf(SymbolInfo symbol) => base.SignOf(symbol) switch
    {
        " <= " => " ≤ ",
        " >= " => " ≥ ",
        null when symbol.Operation == Operation.Uminus && IsBuiltIn(symbol) => "-",
        var other => other,
    };

    public override string AsType(Term type, Syntax text) =>
        type.IsVariable ? $"{text.Of(type)}.carrier"
        : IsPlain(Props.Terms.Head(type)) ? text.NameOf(Props.Terms.Head(type))
        : $"({text.Of(type)}).carrier";

    public override string AsArgument(Symbol sort, Syntax text) =>
        IsPlain(sort) ? $"(Domain.mk {text.NameOf(sort)})" : text.NameOf(sort);

    public override string Inhabitant(Syntax text) => $"(Classical.ofNonempty : {text.TypeName(Term.None)})";

    public override string WithElement(string name, Term type, Syntax text) =>
        $"Nonempty.elim (inferInstance : Nonempty {text.TypeName(type)}) fun {name} => ";

    public override string Let(string definition) => $"let {definition}; ";

    public override Block NewBlock() => new Tactics();

    public override string Calc(string first, IEnumerable<(string Term, string Proof)> steps) =>
        $"\n  calc {first}{string.Concat(steps.Select(step => $"\n    _ = {step.Term} := {step.Proof}"))}";

    public override string Definition(string definition) => $"noncomputable def {definition}";

    public override string FiniteSort(string name, int size) => $"abbrev {name} := Fin {size}";

    public override string Lemma(string head, string proof) => $"theorem {head} := {OnItsLine(proof)}";

    public override string Script(string head, string tactics) => $"theorem {head} := by\n  {tactics}";

    public override string Binder(IEnumerable<string> names, string type) => base.Binder(names, type)
        + (IsSort(type) ? string.Concat(names.Select(name => $" [Nonempty {name}]")) : "");

    public override string ProveLeaf(ClauseStep step, ClauseProof proof, GivenSection section) =>
        step.Rule is Rule.Datatype or Rule.Array
            ? new StructureLeaves(section, inductives).Prove(step, proof)
            : (arithmetic ??= new ArithmeticLeaves(section, operators)).Prove(step, proof);

    public override string ProveLaw(FormulaStep step, GivenSection section) =>
        new StructureLeaves(section, inductives).Prove(step);

    public override string Refutation(Record given, Record assumed, string root)
    {
        ((Field[] symbols, string definitions), (Field[] hypotheses, string lemmas)) = (given, assumed);
        static string Each(Field[] fields, Func<Field, string> line) => string.Concat(fields.Select(line));
        static string Instance(Field one) => IsSort(one.Type) ? $" [{one.Name}_nonempty : Nonempty {one.Name}]" : "";
        static string Attribute(Field one) =>
            IsSort(one.Type) ? $"attribute [instance] Given.{one.Name}_nonempty\n" : "";
        return $"""
            set_option genInjectivity false
            set_option genSizeOf false
            structure Given : {(Signature.IsTyped ? "Type 1" : "Type (u + 1)")} where make ::
            {Each(symbols, one => $"  ({one.Name} : {one.Type}){Instance(one)}\n")}
            {Each(symbols, Attribute)}{definitions}
            structure Assumed (g : Given) : Prop where make ::
            {Each(hypotheses, one => $"  ({one.Name} : {one.Type})\n")}
            {lemmas}theorem refutation (g : Given) (H : Assumed g) : False := {root}

            """;
    }

    public override void Write(TextWriter writer, string lemmas, string theorem, string type, string proof)
    {
        string types = inductives.Declarations + string.Concat(Signature.TypeSymbols.Select(symbol => Signature[symbol])
            .Where(symbol => symbol is { IsTuple: true, Arity: > 0 }).Select(tuple => Tuple(tuple.Arity)));
        string last = $"theorem {space}.{theorem}{type} := {OnItsLine(proof)}\n\n#print axioms {space}.{theorem}\n";
        IEnumerable<string> used =
            Prelude.WordsOf(last).Where(new UserNames(Signature).IsGlobal).Concat(Prelude.WordsOf(types, lemmas));
        string before = Prelude.For(PreludeFiles, used) + types + lemmas;
        writer.Write(Options);
        if (before != "")
            writer.Write($"namespace {space}\n\n{before}\nend {space}\n\n");
        writer.Write(last);
    }

    private static bool IsSort(string type) => type is "Type" or "Type u";

    private static string OnItsLine(string proof) =>
        proof.StartsWith("by\n", StringComparison.Ordinal) ? proof : $"\n  {proof}";

    private static string Tuple(int n)
    {
        string Each(string separator, Func<int, string> part) =>
            string.Join(separator, Enumerable.Range(0, n).Select(part));
        string[] members = [.. Enumerable.Range(0, n).Select(i => Definitions.MemberOf(n, i))];
        string types = Each(" ", i => $"X{i}"), all = $"∀ {types} : Domain,", tuple = $"(Tuple{n} {types}).carrier";
        return $"""
            structure Members{n} ({types} : Domain) where {Each(" ", i => $"({members[i]} : X{i}.carrier)")}
            noncomputable def Tuple{n} ({types} : Domain) : Domain :=
              @Domain.mk (Members{n} {types}) ⟨⟨{Each(", ", i => $"inhabitant X{i}")}⟩⟩
            def tuple{n} : {all} {Each("", i => $"X{i}.carrier → ")}{tuple} := @Members{n}.mk
            {Each("", i => $"def {members[i]} : {all} {tuple} → X{i}.carrier := @Members{n}.{members[i]}\n")}

            """;
    }

    /// <summary>A Skolem type is chosen among all <c>Domain</c>s.</summary>
    private bool IsPlain(Symbol type) => Signature[type] is { Arity: 0, IsIntroduced: false };

    /// <summary>As one term, a block of n rows would take Lean a time that is quadratic in n.</summary>
    private sealed class Tactics : Block
    {
        private readonly StringBuilder rows = new();
        private bool endsInIntro;

        public override void Have(string head, string value) => Row($"have {head} :={Spaced(value)}");

        public override void Intro(string name)
        {
            if (endsInIntro)
                rows.Append(' ').Append(name);
            else
                Row($"intro {name}");
            endsInIntro = true;
        }

        public override void Open(string start, int parentheses) =>
            Row($"refine {start} ?_{new string(')', parentheses)}");

        public override string Close(string last) => rows.Length == 0 ? last : $"by{Row($"exact {last}")}";

        private StringBuilder Row(string tactic)
        {
            endsInIntro = false;
            return rows.Append("\n  ").Append(tactic.Replace("\n", "\n  ", StringComparison.Ordinal));
        }
    }
}
