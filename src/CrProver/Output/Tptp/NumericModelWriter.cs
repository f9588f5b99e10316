using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Output.Tptp;

/// <summary>Prints a model by definitions, as docs/model-format.md describes.</summary>
internal sealed class NumericModelWriter
{
    private readonly NumericModel model;
    private readonly SolutionFormat format;
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly ModelText domains;
    private readonly Dictionary<Term, string> elements = [];
    private readonly TptpText text;

    public NumericModelWriter(NumericModel model, SolutionFormat format = SolutionFormat.Two)
    {
        (this.model, this.format, signature, terms) = (model, format, model.Signature, model.Terms);
        domains = new ModelText(model.Values.Domains, format);
        text = new TptpText(signature, terms) { Shorthand = elements.GetValueOrDefault };
        foreach (Term sort in domains.Types.Where(domains.HasConstants))
        {
            foreach ((Term element, string name) in model.Values.Elements(sort).Zip(domains.ElementsOf(sort)))
                elements[element] = name;
        }
    }

    private List<SymbolDefinition> Definitions =>
        field ??= [.. model.Printed().OrderBy(model.IsPartial)];

    /// <summary>One TPTP formula, after the declarations that it needs.</summary>
    public void Write(TextWriter writer)
    {
        IEnumerable<string> witnesses =
            from variable in model.Witnesses
            from value in variable
            let name = variable.Key.Name
            select $"?[{domains.Bound(name, variable.Key.Type)}]: ({name} = {text.Of(value)})";
        ModelWriter.Write(
            writer,
            "tff",
            Declarations(),
            [.. ModelWriter.DomainsOf(domains), .. Definitions.Select(Conjunct), .. witnesses]);
    }

    /// <summary>
    /// A refutation that the model rests on, with the same conjuncts and the same names for the elements.
    /// </summary>
    public void Write(TextWriter writer, Certificate certificate)
    {
        (Refutation proof, var conjuncts) = (certificate.Proof, certificate.Obligation.Conjuncts);
        var spelt = new Signature(proof.Signature);
        foreach ((Term element, string name) in certificate.Obligation.IsOfAllModels ? [] : elements)
            spelt.Respell(terms.Head(element), name);
        new DerivationWriter(new Refutation(spelt, proof.Terms, proof.Root), format)
        {
            LeafText = leaf => leaf.Text == "" ? Conjunct(conjuncts[leaf]) : null,
        }.Write(writer);
    }

    /// <summary>For people: a value a line.</summary>
    public void WriteValues(TextWriter writer)
    {
        foreach (Term type in domains.Types)
            writer.Write($"domain of {text.Of(type)}: {string.Join(", ", domains.ElementsOf(type))}\n");
        foreach (IGrouping<(string Name, Term Type), Term> variable in model.Witnesses)
            writer.Write($"{variable.Key.Name} = {string.Join(" or ", variable.Select(text.Of))}\n");
        var blanks = new TptpText(signature, terms) { VariableName = _ => "_" };
        foreach (SymbolDefinition definition in Definitions)
        {
            if (definition.Source is not null || !IsConstant(definition.Otherwise))
            {
                writer.Write($"{Conjunct(definition)}\n");
                continue;
            }
            foreach ((Term[] row, Term value) in model.SortedRows(definition))
            {
                Term[] bindings = new Term[terms.VariableBound(definition.Head)];
                foreach ((Term parameter, Term argument) in definition.Parameters.Zip(row))
                    bindings[parameter.VariableIndex] = argument;
                writer.Write($"{text.Of(terms.Instantiate(definition.Head, bindings))} {Is(Body.Of(value))}\n");
            }
            string rest = definition.Rows.Count > 0 ? " otherwise" : "";
            writer.Write($"{blanks.Of(definition.Head)} {Is(definition.Otherwise)}{rest}\n");
        }
    }

    private bool IsConstant(Body body) =>
        body.Truth is not null || (body is Body.OfTerm(Term term) && terms.IsGround(term));

    private string Is(Body value) => value.Truth is { } truth ? truth ? "is true" : "is false" : $"= {Of(value)}";

    private IEnumerable<string> Declarations()
    {
        ILookup<bool, Symbol> byIsAuxiliary = Definitions.Select(definition => terms.Head(definition.Head))
            .Concat(signature.Uninterpreted.Where(symbol => signature[symbol].Theory != TheorySymbol.None))
            .Distinct().ToLookup(symbol => signature[symbol].IsIntroduced);
        return domains.Declarations(byIsAuxiliary[false].Where(text.NeedsDeclaration))
            .Concat(byIsAuxiliary[true].Select(text.Declaration));
    }

    private string Conjunct(SymbolDefinition definition)
    {
        if (definition.Source?.Text is { } written)
            return $"({written})";
        string head = text.Of(definition.Head);
        bool isBoolean = signature[terms.Head(definition.Head)].ResultType() == signature.Types!.Boolean;
        IEnumerable<KeyValuePair<Term[], Term>> rows = model.SortedRows(definition);
        string equation = definition.Otherwise.Truth switch
        {
            { } truth when definition.Parameters.Length == 0 => truth ? head : $"~{head}",
            { } truth when definition.ListsExceptions =>
                $"{head} <=>{(truth ? " ~" : "")}\n        ( "
                + $"{string.Join("\n        | ", rows.Select(row => Test(definition, row.Key)))} )",
            _ => $"{head} {(isBoolean ? "<=>" : "=")}" + string.Concat(rows.Select(
                    row => $"\n        $ite({Test(definition, row.Key)}, {Of(Body.Of(row.Value))},"))
                + $" {Of(definition.Otherwise)}{new string(')', definition.Rows.Count)}",
        };
        IEnumerable<string> bound = definition.Parameters.Select(text.Of).Zip(definition.Types, domains.Bound);
        return definition.Parameters.Length > 0 ? $"![{string.Join(',', bound)}]: ({equation})"
            : isBoolean && definition.Otherwise.Truth is null ? $"({equation})"
            : equation;
    }

    private string Test(SymbolDefinition definition, Term[] row) =>
        string.Join(" & ", definition.Parameters.Zip(row, (one, value) => $"{text.Of(one)} = {text.Of(value)}"))
            is var test && row.Length > 1 ? $"({test})" : test;

    private string Of(Body body)
    {
        (List<Body.Choice> cases, Body last) = body.Cases();
        return string.Concat(cases.Select(one => $"$ite({text.Of(one.Condition)}, {Of(one.Then)}, ")) + last switch
        {
            Body.OfFormula({ Connective: Connective.Atom } atom) when !terms.IsEquality(atom.Literal) => text.Of(atom),
            Body.OfFormula(Formula formula) => $"({text.Of(formula)})",
            _ => text.Of(((Body.OfTerm)last).Term),
        } + new string(')', cases.Count);
    }
}
