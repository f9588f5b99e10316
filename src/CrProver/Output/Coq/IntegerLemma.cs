using System.Text;
using CrProver.Arithmetic;
using CrProver.Logic;
using CrProver.Output.ProofTerms;
using CrProver.Proofs;

namespace CrProver.Output.Coq;

/// <summary>
/// Proves a leaf of arithmetic from a lemma about integers alone, in which each unknown is a variable. The lemma's
/// script states the certificate's products, so all that is left to <c>lia</c> is a linear combination.
/// </summary>
internal sealed class IntegerLemma(GivenSection section, NormalForms forms)
{
    private readonly TermBank terms = section.Terms;
    private readonly OrderedDictionary<Term, Term> variables = [];
    private readonly StringBuilder hypotheses = new(), proofs = new(), script = new();
    private int assumed;

    /// <summary>A term of the type <c>False</c>.</summary>
    public string Prove(ClauseStep step, ClauseProof proof) =>
        step.Rule == Rule.Arithmetic ? Certified(step, proof) : Axiom(step, proof);

    private string Axiom(ClauseStep step, ClauseProof proof)
    {
        Term[] subterms = [.. step.Literals.SelectMany(literal => terms.Subterms(literal.Atom))];
        if (forms.OperationOf(subterms[0]) is Operation.IsInt or Operation.IsRat)
            return $"{proof.ProofOf(step.Literals[0].Dual)} I";
        foreach (Term variable in Term.Variables(terms.VariableBound(step.Literals)))
            variables[variable] = variable;
        foreach (Literal literal in step.Literals)
            Assume(section.Of(literal.Dual), proof.ProofOf(literal.Dual));
        foreach (Operation division in subterms.Select(forms.OperationOf).Where(one => one.Divides()).Take(1))
            Tactic($"pose proof (division_{division.Name()[^1]} {Integers.ByZero} X0 X1) as d. cbv zeta in d");
        return Finish();
    }

    private string Certified(ClauseStep step, ClauseProof proof)
    {
        foreach (int used in step.Certificate.SelectMany(summand => summand.Factors).Distinct().Order())
        {
            Literal hypothesis = step.Literals[used].Dual;
            Term[] parts = [.. terms.Arguments(hypothesis.Atom)];
            (parts[0], parts[1]) = (Abstract(parts[0]), Abstract(parts[1]));
            Literal general = hypothesis.With(terms.Make(terms.Head(hypothesis.Atom), parts));
            Assume(section.Of(general), proof.ProofOf(hypothesis));
        }
        foreach (Summand summand in step.Certificate)
            Multiply([.. summand.Factors.Select(i => forms.Of(step.Literals[i].Dual).Tightened())], summand.Multiplier);
        return Finish();
    }

    /// <summary>A constant factor only scales the summand, or is false by itself.</summary>
    private void Multiply(Constraint[] all, Term multiplier)
    {
        Constraint[] factors = Array.FindAll(all, factor => !factor.Polynomial.IsConstant);
        int equation = Array.FindIndex(factors, factor => factor.Comparison == Comparison.Equal);
        if (equation >= 0 && (factors.Length > 1 || !multiplier.IsNone))
        {
            IEnumerable<string> others = factors.Where((_, i) => i != equation).Select(one => Text(one.Polynomial))
                .Concat(multiplier.IsNone ? [] : [Text(forms.Of(multiplier))]);
            string zero = ByLia($"{Text(factors[equation].Polynomial)} = 0");
            Tactic($"pose proof (f_equal (Z.mul ({string.Join(" * ", others)})) {zero})");
        }
        else if (factors.Length > 1 && Array.TrueForAll(factors, one => one.Comparison == Comparison.AtLeast))
        {
            Tactic("pose proof " + factors.Select(factor => ByLia($"0 <= {Text(factor.Polynomial)}"))
                .Aggregate((left, right) => $"(Z.mul_nonneg_nonneg _ _ {left} {right})"));
        }
    }

    private static string ByLia(string claim) => $"(ltac:(lia) : {claim})";

    private Term Abstract(Term term)
    {
        if (variables.TryGetValue(term, out Term known))
            return known;
        Operation operation = forms.OperationOf(term);
        if (forms.IsUnknown(term))
            return variables[term] = Term.Variable(variables.Count);
        Term[] arguments = Array.ConvertAll(terms.Arguments(term).ToArray(), Abstract);
        return operation.Divides() ? Evaluated(term, arguments)
            : operation is >= Operation.Floor and <= Operation.ToInt ? arguments[0]
            : terms.Make(terms.Head(term), arguments);
    }

    /// <summary>A division of constant polynomials, which Coq computes once it knows their values.</summary>
    private Term Evaluated(Term division, Term[] arguments)
    {
        string Value(Term term) => Integers.Numeral(forms.Of(term).Constant);
        Term variable = variables[division] = Term.Variable(variables.Count);
        (Term x, Term y) = terms.Sides(division);
        string name = Assume(
            $"{section.Of(arguments[0])} = {Value(x)} -> {section.Of(arguments[1])} = {Value(y)}"
            + $" -> {section.Of(variable)} = {Value(division)}",
            $"(@f_equal2 Z Z Z ({section.Start(division, 0)}){section.Arguments([x])} {Value(x)}"
            + $"{section.Arguments([y])} {Value(y)})");
        Tactic($"specialize ({name} ltac:(lia) ltac:(lia)). subst {section.Of(variable)}");
        return variable;
    }

    private string Text(Polynomial polynomial)
    {
        IEnumerable<string> parts = polynomial.Parts.Select(part => Integers.Numeral(part.Coefficient)
            + string.Concat(part.Monomial.Factors.Select(unknown => $" * {section.Of(Abstract(unknown))}")));
        return $"({string.Join(" + ", parts)} + {Integers.Numeral(polynomial.Constant)})";
    }

    private string Assume(string claim, string proof)
    {
        string name = $"h{++assumed}";
        hypotheses.Append(" (").Append(name).Append(" : ").Append(claim).Append(')');
        proofs.Append(' ').Append(proof);
        return name;
    }

    private void Tactic(string tactic) => script.Append(tactic).Append(". ");

    private string Finish()
    {
        string binders = variables.Count == 0 ? "" : $" ({section.Arguments(variables.Values).TrimStart()} : Z)";
        string lemma = section.Script($"{binders}{hypotheses} : False", $"{script}lia.");
        return $"{lemma}{section.Arguments(variables.Keys)}{proofs}";
    }
}
