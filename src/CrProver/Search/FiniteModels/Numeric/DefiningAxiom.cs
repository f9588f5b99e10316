using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// An axiom <c>![Xs]: (G =&gt; f(Xs) = t)</c> or <c>![Xs]: (G =&gt; (p(Xs) &lt;=&gt; F))</c>, with or without
/// the guard. Unless it is circular it can serve as the definition, like the macros of Ge and de Moura.
/// </summary>
/// <param name="IsVerbatim">Whether a definition that is made of it prints as the user wrote it.</param>
internal sealed record DefiningAxiom(InputFormula Input, Term Head, Formula? Guard, Body Value, bool IsVerbatim)
{
    /// <summary>The ways to read the statement so: none, one or two.</summary>
    public static IEnumerable<DefiningAxiom> Of(InputFormula input, Signature signature, TermBank terms)
    {
        if (input.IsConjecture || input.Formula?.Prefix(Connective.ForAll).Matrix is not { } matrix
            || Array.Exists(input.Abbreviations, each =>
                each.Form == AbbreviationForm.Member || signature[each.Symbol].Type!.TypeArity > 0))
        {
            yield break;
        }
        Formula? guard = matrix.Connective == Connective.Implies ? matrix.Operands[0] : null;
        Formula claim = guard is null ? matrix : matrix.Operands[1];
        bool isEquation = claim is { Connective: Connective.Atom, Literal.IsPositive: true }
            && terms.IsEquality(claim.Literal);
        for (int side = 0; side < 2 && (isEquation || claim.Connective == Connective.Iff); side++)
        {
            Term head = isEquation ? terms.Argument(claim.Literal.Atom, side)
                : claim.Operands[side] is { Connective: Connective.Atom, Literal: { IsPositive: true } own } ? own.Atom
                : Term.Truth;
            if (!IsHead(head, signature, terms)
                || new FreeVariables(terms).Of(matrix).Except(terms.Arguments(head).ToArray()).Any())
            {
                continue;
            }
            Body value = isEquation
                ? new Body.OfTerm(terms.Argument(claim.Literal.Atom, 1 - side))
                : new Body.OfFormula(claim.Operands[1 - side]);
            yield return new(input, head, guard, value, IsVerbatim: input.Text is null || (side == 0 && guard is null));
        }
    }

    /// <summary>The terms and atoms whose symbols must have their values first.</summary>
    public IEnumerable<Term> Roots() => Value.Roots().Concat(Guard is null ? [] : Body.AtomsOf(Guard))
        .Concat(Input.Abbreviations.SelectMany(abbreviation => Body.AtomsOf(abbreviation.Definition)));

    public void AddAbbreviationsTo(NumericModel model)
    {
        foreach (Abbreviation abbreviation in Input.Abbreviations)
        {
            var own = SymbolDefinition.Of(abbreviation, Input, model.Terms);
            model.Definitions.TryAdd(model.KeyOf(own.Head), own);
        }
    }

    /// <summary>The definition that is this one where the guard holds, and another elsewhere.</summary>
    /// <param name="other">Its variables are its parameters, and those that it has names for.</param>
    public SymbolDefinition Over(SymbolDefinition other, ValueSpace values)
    {
        (Term[] parameters, string[] names) = (values.FieldsOf(Head), Input.VariableNames);
        Term[] apart = Term.Variables(Math.Max(other.VariableNames.Length, parameters.Length), first: names.Length);
        foreach ((Term old, Term own) in other.Parameters.Zip(parameters))
            apart[old.VariableIndex] = own;
        Body body = Guard is null
            ? Value
            : new Body.Choice(Guard, Value, other.Unrolled(values.Terms).Instantiate(apart, values.Terms));
        return new SymbolDefinition(Head, parameters, other.Types, body)
        {
            Source = IsVerbatim ? Input : null,
            VariableNames = [.. names, .. other.VariableNames],
        };
    }

    private static bool IsHead(Term term, Signature signature, TermBank terms) =>
        !term.IsVariable && Vocabulary.IsOpen(terms.Head(term), signature) && !signature[terms.Head(term)].IsIntroduced
        && new Typing(signature, terms).TermArguments(term).ToArray() is var arguments
        && arguments.Where(argument => argument.IsVariable).Distinct().Count() == arguments.Length;
}
