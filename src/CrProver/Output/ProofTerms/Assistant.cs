using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.ProofTerms;

/// <summary>How an assistant writes the connectives, and its types.</summary>
/// <param name="Equality">As a function that takes the type first.</param>
/// <param name="Sort">The type of a sort that takes no arguments.</param>
/// <param name="Domain">The name of the one type of an untyped problem.</param>
internal sealed record Signs(
    string Not, string And, string Or, string Implies, string Iff, string ForAll, string Exists,
    string Equality, string Sort, string Domain);

/// <summary>How a definition or a lemma that depends on a record is declared and cited.</summary>
internal readonly record struct Scope(string Qualifier, string Binder, string Prefix);

/// <summary>A field of a record.</summary>
/// <param name="Value">What the last theorem has for it.</param>
internal sealed record Field(string Name, string Type, string Value);

/// <summary>A record type, with the definitions or the lemmas that depend on it.</summary>
internal sealed record Record(Field[] Fields, string Sentences);

/// <summary>
/// All that differs between Coq and Lean, for one file. The proof terms do not: they are made of functions,
/// applications, and rules that both assistants' preludes offer under the same names.
/// </summary>
internal abstract class Assistant(Props props)
{
    public Props Props { get; } = props;

    public abstract Signs Signs { get; }

    /// <summary>Those of a refutation's definitions and lemmas. An assistant with sections needs none.</summary>
    public virtual (Scope Given, Scope Assumed) Scopes => default;

    /// <summary>Whether a large problem's theorem lists the axioms and symbols that the proof does not use.</summary>
    public abstract bool StatesWholeProblem { get; }

    /// <summary>Whether neighbouring variables of one type share their quantifier.</summary>
    public virtual bool JoinsQuantifiers => false;

    /// <summary>The tactics that prove <c>meaning c</c>, for a claim c that evaluates to true.</summary>
    public abstract string Evaluation { get; }

    /// <summary>The parameters that no symbol names, with their types: the domain, and the divisions by 0.</summary>
    public OrderedDictionary<string, string> Unnamed { get; } = [];

    protected Signature Signature => Props.Signature;

    /// <summary>The syntax of the last theorem, which is what people read.</summary>
    public virtual Syntax NewStatementSyntax() => new(this);

    /// <summary>Whether the file gives the symbol a fixed meaning.</summary>
    public virtual bool IsBuiltIn(SymbolInfo symbol) => symbol
        is { IsTuple: true } or { Name: "$tType" or "$o" or "$int" or "$true" or "$false" or Props.Inhabitant };

    /// <summary>Of a built-in symbol.</summary>
    public abstract string NameOf(Symbol symbol, Syntax text);

    /// <summary>Null for a symbol that stands before its arguments as any function does.</summary>
    public virtual string? SignOf(SymbolInfo symbol) => symbol.Operation switch
    {
        _ when symbol.Operation == Operation.None || !IsBuiltIn(symbol) => null,
        Operation.Less => " < ",
        Operation.LessEq => " <= ",
        Operation.Greater => " > ",
        Operation.GreaterEq => " >= ",
        Operation.Sum => " + ",
        Operation.Difference => " - ",
        Operation.Product => " * ",
        _ => null,
    };

    /// <summary>A type where it classifies a term.</summary>
    public virtual string AsType(Term type, Syntax text) => text.Of(type);

    /// <summary>A sort that takes no arguments, where it is an argument itself.</summary>
    public virtual string AsArgument(Symbol sort, Syntax text) => text.NameOf(sort);

    /// <summary>An element of the domain of an untyped problem.</summary>
    public abstract string Inhabitant(Syntax text);

    /// <summary>What stands before a term that calls some element of the type by that name. It uses no axiom.</summary>
    public abstract string WithElement(string name, Term type, Syntax text);

    /// <summary>What stands before a term that may use the definition.</summary>
    public abstract string Let(string definition);

    public abstract Block NewBlock();

    /// <summary>A proof that the first term equals the last.</summary>
    /// <param name="steps">Each term after the first, with a proof that the one before equals it.</param>
    public abstract string Calc(string first, IEnumerable<(string Term, string Proof)> steps);

    /// <param name="definition">The name, any binders and type, and the value.</param>
    public abstract string Definition(string definition);

    /// <summary>The definition of a sort as the numbers below the size.</summary>
    public abstract string FiniteSort(string name, int size);

    /// <param name="head">The name, the binders, a colon, and what it concludes.</param>
    public abstract string Lemma(string head, string proof);

    /// <summary>A lemma that tactics prove.</summary>
    public abstract string Script(string head, string tactics);

    public virtual string Binder(IEnumerable<string> names, string type) => $"({string.Join(' ', names)} : {type})";

    /// <summary>Whether it can prove a leaf of arithmetic.</summary>
    public bool CanProve(ClauseStep step)
    {
        TermBank terms = Props.Terms;
        bool IsKnown(Term term) => term.IsNone || term.IsVariable
            || Signature[terms.Head(term)] is var head && (head.Operation == Operation.None
                || (IsBuiltIn(head) && terms.Arguments(term).ToArray().All(IsKnown)));
        bool ComparesKnown(Literal literal) => terms.IsEquality(literal)
            ? IsBuiltIn(Signature[terms.Head(terms.EquationType(literal.Atom))])
                && terms.Arguments(literal.Atom).ToArray().All(IsKnown)
            : IsKnown(literal.Atom);
        return step.Literals.All(ComparesKnown) && step.Certificate.All(summand => IsKnown(summand.Multiplier));
    }

    /// <summary>A term of the type <c>False</c>, for a leaf of arithmetic, datatypes or arrays.</summary>
    public abstract string ProveLeaf(ClauseStep step, ClauseProof proof, GivenSection section);

    /// <summary>A proof of a law of datatypes or arrays that has an existential quantifier.</summary>
    public virtual string ProveLaw(FormulaStep step, GivenSection section) => throw new NotSupportedException();

    /// <summary>
    /// The record <c>Given</c> with the definitions over it, the record <c>Assumed</c> with the lemmas that follow from
    /// it, and <c>refutation</c>, which says that there is no such pair.
    /// </summary>
    /// <param name="root">The lemma that concludes <c>False</c>.</param>
    public abstract string Refutation(Record given, Record assumed, string root);

    /// <summary>The whole file: the part of the prelude that it needs, the lemmas, and the last theorem.</summary>
    /// <param name="type">Its binders, a colon, and what it concludes.</param>
    public abstract void Write(TextWriter writer, string lemmas, string theorem, string type, string proof);
}
