using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Output.ProofTerms;
using CrProver.Proofs;

namespace CrProver.Output.Lean;

/// <summary>
/// Proves the leaves of arithmetic. An axiom is a lemma of <c>Numbers.lean</c>. A certificate is replayed with the
/// rules of <c>Certificates.lean</c>, which read terms as polynomials and add them up, and Lean's kernel computes the
/// sum.
/// </summary>
internal sealed class ArithmeticLeaves(GivenSection section, Operators operators)
{
    private const string Computed = "(by decide +kernel)";

    private readonly TermBank terms = section.Terms;
    private readonly Signature signature = section.Signature;
    private readonly NormalForms forms = new(section.Signature, section.Terms);
    private readonly ArithmeticAxioms axioms = new(section.Signature, section.Terms);
    private readonly Dictionary<string, string> laws = [];
    private readonly List<Term> integers = [], fractions = [];

    /// <summary>A term of the type <c>False</c>.</summary>
    public string Prove(ClauseStep step, ClauseProof proof)
    {
        forms.Enter(step.Literals);
        return step.Rule == Rule.Arithmetic ? Certified(step, proof) : Axiom(step, proof);
    }

    private string Axiom(ClauseStep step, ClauseProof proof)
    {
        bool IsStep(ClauseStep axiom) => axiom.Literals.SequenceEqual(step.Literals);
        Term type = forms.TypeOf(Term.Variable(0));
        (string lemma, ClauseStep[] clauses) = IsStep(axioms.Trichotomy(type))
            ? ($"{operators.Stem(type)}_trichotomy", [step])
            : terms.SymbolsOf(step.Literals.Select(literal => literal.Atom))
                .Where(symbol => axioms.Of(symbol).Length > 0).OrderBy(symbol => signature[symbol].Operation)
                .Select(symbol => ($"{operators.Word(signature[symbol])}_laws", Laws: LawsOf(symbol)))
                .First(pair => Array.Exists(pair.Laws, IsStep));
        Prop all = section.Props.Join(Connective.And, Array.ConvertAll(clauses, one => section.Props.Of(one.Literals)));
        Binder[] variables = all.FreeVariables(section.Props);
        if (!laws.TryGetValue(lemma, out string? cited))
            laws[lemma] = cited = section.Lemma($"{section.Binders(variables)} : {section.Of(all)}", lemma);
        return proof.Refute(all, $"({cited}{section.Arguments(variables.Select(one => one.Variable))})", step.Literals);
    }

    /// <summary>A remainder shares its first axiom with its quotient, whose lemma has it.</summary>
    private ClauseStep[] LawsOf(Symbol symbol) =>
        signature[symbol].Operation is >= Operation.RemainderE and <= Operation.RemainderF
            ? axioms.Of(symbol)[1..]
            : axioms.Of(symbol);

    private string Certified(ClauseStep step, ClauseProof proof)
    {
        integers.Clear();
        fractions.Clear();
        string[] summands = Array.ConvertAll(step.Certificate, summand =>
        {
            string product = summand.Factors.Select(i => Hypothesis(step.Literals[i].Dual, proof))
                .Concat(summand.Multiplier.IsNone ? [] : [$"(multiplier {Read(summand.Multiplier)})"])
                .Aggregate((left, right) => $"(times {left} {right})");
            return Scaled(product, summand.Coefficient);
        });
        string List(List<Term> unknowns) => $"[{string.Join(", ", unknowns.Select(section.Of))}]";
        string sum = summands.Aggregate((left, right) => $"(plus {left} {right})");
        return $"let v := Unknowns.mk {List(integers)} {List(fractions)}; refute v {sum} {Computed}";
    }

    private string Scaled(string constraint, Rational factor) => factor == 1
        ? constraint
        : $"(times {constraint} (coefficient {operators.Numeral(factor, signature.Numbers!.Rat)}))";

    /// <summary>How the literal's polynomial stands to 0, tightened if its unknowns are integers.</summary>
    private string Hypothesis(Literal literal, ClauseProof proof)
    {
        (Constraint plain, Constraint tight) = (forms.Of(literal), forms.Hypothesis(literal));
        (Term left, Term right) = terms.Sides(literal.Atom);
        (Operation operation, Term type) = (forms.OperationOf(literal.Atom), forms.TypeCompared(literal.Atom));
        string fact = proof.ProofOf(literal), stem = operators.Stem(type);
        if (operation != Operation.None && !literal.IsPositive)
            fact = $"({section.TypeName(type)}.not_{(plain.Comparison == Comparison.Above ? "le" : "lt")}.mp {fact})";
        if (operation != Operation.None && operation is Operation.Greater or Operation.GreaterEq != literal.IsPositive)
            (left, right) = (right, left);
        string stated = $"({stem}_{NameOf(plain.Comparison)} {Read(left)} {Read(right)} {fact})";
        if (tight.Comparison == plain.Comparison && tight.Polynomial.Constant == plain.Polynomial.Constant)
            return stated;
        Rational content = plain.Polynomial.Content;
        string Bound(Rational sign) => $"(tighten (at_least_zero {Scaled(stated, sign / content)}))";
        return plain.Comparison == Comparison.Equal
            ? $"(plus {Bound(1)} {Bound(-1)})"
            : Scaled($"(tighten {Scaled(stated, 1 / content)})", content);
    }

    private static string NameOf(Comparison comparison) =>
        comparison == Comparison.AtLeast ? "at_least" : comparison.ToString().ToLowerInvariant();

    /// <summary>A proof that the term has its polynomial.</summary>
    private string Read(Term term)
    {
        string stem = operators.Stem(forms.TypeOf(term));
        if (forms.IsUnknown(term))
        {
            List<Term> unknowns = stem == "int" ? integers : fractions;
            if (!unknowns.Contains(term))
                unknowns.Add(term);
            return $"({stem}_unknown v {unknowns.IndexOf(term)})";
        }
        SymbolInfo head = signature[terms.Head(term)];
        Term[] arguments = [.. terms.Arguments(term)];
        return head.Operation switch
        {
            Operation.Number => $"({stem}_number {section.Of(term)})",
            Operation.Sum or Operation.Difference or Operation.Product or Operation.Uminus =>
                $"({operators.Word(head)} {string.Join(' ', arguments.Select(Read))})",
            _ when head.Operation == Operation.ToRat || operators.IsIdentity(head) => Read(arguments[0]),
            Operation.Quotient => $"({operators.Stem(head.Type!.Parameters[0])}_by_constant "
                + $"{operators.ByZero(head, section)} {Read(arguments[0])} {Value(arguments[1])} {Computed})",
            _ => $"({stem}_evaluated {Constant(term)} ({Evaluation(head)} {Constant(term)} "
                + $"{string.Join(' ', arguments.Select(Value))} {Computed}))",
        };
    }

    private string Evaluation(SymbolInfo head) => head.Operation.Divides()
        ? $"evaluate_division {operators.ByZero(head, section)} {operators.Division(head)}"
        : $"evaluate {operators.Word(head)}";

    private string Constant(Term term) => operators.Numeral(forms.Of(term).Constant, forms.TypeOf(term));

    /// <summary>A proof that a term whose polynomial is constant equals that number.</summary>
    private string Value(Term term) => forms.OperationOf(term) == Operation.Number
        ? $"(Eq.refl {Constant(term)})"
        : $"({operators.Stem(forms.TypeOf(term))}_value v {Read(term)} {Constant(term)} {Computed})";
}
