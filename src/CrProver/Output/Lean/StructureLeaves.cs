using CrProver.Logic;
using CrProver.Output.ProofTerms;
using CrProver.Proofs;

namespace CrProver.Output.Lean;

/// <summary>
/// Proves the laws of datatypes and arrays. What a selector gives for another constructor is open, so it is a parameter
/// of the theorem, and what it gives for its own is a hypothesis.
/// </summary>
internal sealed class StructureLeaves(GivenSection section, Inductives inductives)
{
    private readonly TermBank terms = section.Terms;
    private readonly Signature signature = section.Signature;
    private readonly Props props = section.Props;

    /// <summary>A term of the type <c>False</c>.</summary>
    public string Prove(ClauseStep step, ClauseProof proof)
    {
        if (step.Rule == Rule.Datatype && !step.Literals[0].IsPositive)
            return ByUnification(step.Literals, proof);
        Term read = terms.Argument(step.Literals[^1].Atom, 0), source = terms.Argument(read, 0);
        string law = signature[terms.Head(source)].Theory switch
        {
            TheorySymbol.Constructor => Selection(terms.Head(read), [.. terms.Arguments(source)]),
            TheorySymbol.Const => "read_of_constant",
            _ => step.Literals.Length == 1 ? "read_of_written" : "read_over_write",
        };
        Prop clause = props.Of(step.Literals);
        return proof.Refute(clause, $"({law} : {section.Of(clause)})", step.Literals);
    }

    /// <summary>That some constructor builds each element, or that arrays are extensional.</summary>
    public string Prove(FormulaStep step)
    {
        if (step.Rule == FormulaRule.Array)
            return "extensionality";
        Prop law = props.Of(step.Formula);
        (string whole, Term sort) = (section.Of(law.Term), law.Binder.Type);
        Queue<Symbol> constructors = new(signature.Datatypes!.ConstructorsOf(sort));
        return $"fun {whole} => {inductives.Find(terms.Head(sort)).Name}.casesOn "
            + $"(motive := fun {whole} => {section.Of(law.Body)}) {whole}{Cases(law.Body, "", "")}";

        string Cases(Prop part, string before, string after) => part.Connective == Connective.Or
            ? Cases(part.Left, $"{before}Or.inl (", $"{after})") + Cases(part.Right, $"{before}Or.inr (", $"{after})")
            : Case(constructors.Dequeue(), before, after);
    }

    private Binder[] FieldsOf(Symbol constructor) =>
        [.. signature[constructor].Type!.Parameters.Select((type, i) => new Binder(Term.Variable(i), type))];

    /// <summary>From the fields, a proof that the constructor's term is built of what its selectors give.</summary>
    private string Case(Symbol constructor, string before, string after)
    {
        Binder[] fields = FieldsOf(constructor);
        Term[] values = Array.ConvertAll(fields, field => field.Variable);
        (string witnesses, string equation) = ("", $"(Eq.refl {section.NameOf(constructor)})");
        for (int i = 0; i < fields.Length; i++)
        {
            Symbol? selector = signature.Datatypes!.SelectorOf(constructor, i);
            witnesses += selector is null ? $"Exists.intro {section.Of(values[i])} <| " : "";
            string same = selector is { } own ? $"Eq.symm ({Selection(own, values)})" : "Eq.refl _";
            equation = $"(congr {equation} ({same}))";
        }
        return $" ({section.Lambda(fields)}{before}{witnesses}{equation}{after})";
    }

    private string Selection(Symbol selector, Term[] values)
    {
        (Symbol constructor, int place) = signature.Datatypes!.FieldOf(selector);
        Binder[] fields = FieldsOf(constructor);
        Term selected = terms.Make(selector, terms.Make(constructor, Term.Variables(fields.Length)));
        var law = new Literal(terms.Equation(selected, fields[place].Variable, fields[place].Type), positive: true);
        return section.Assume("selection", props.Quantify(Connective.ForAll, fields, props.Of(law)))
            + section.Arguments(values);
    }

    /// <summary>
    /// Constructors are distinct, injective and acyclic. With a variable for each other subterm, Lean sees that when it
    /// takes the equations apart.
    /// </summary>
    private string ByUnification(Literal[] clause, ClauseProof proof)
    {
        OrderedDictionary<Term, Term> variables = [];
        Term Abstract(Term term) => !term.IsVariable && signature[terms.Head(term)].Theory == TheorySymbol.Constructor
            ? terms.Make(terms.Head(term), Array.ConvertAll(terms.Arguments(term).ToArray(), Abstract))
            : variables.TryGetValue(term, out Term known) ? known : variables[term] = Term.Variable(variables.Count);
        Literal[] denied = Array.ConvertAll(clause, literal => literal.Dual.With(terms.WithSides(
            literal.Atom, Abstract(terms.Argument(literal.Atom, 0)), Abstract(terms.Argument(literal.Atom, 1)))));
        string lemma = section.Script(
            section.Binders(props.VariablesOf(denied))
                + string.Concat(denied.Select((literal, i) => $" (h{i} : {section.Of(literal)})")) + " : False",
            string.Join(" <;> ", denied.Select((one, i) => one.IsPositive ? $"cases h{i}" : $"exact h{i} rfl")));
        return lemma + section.Arguments(variables.Keys)
            + string.Concat(clause.Select(literal => $" {proof.ProofOf(literal.Dual)}"));
    }
}
