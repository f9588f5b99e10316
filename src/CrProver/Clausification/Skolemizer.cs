using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>
/// Removes the existential quantifiers of a negation normal form in one pass, and notes a stage for each. Conjunctions
/// at the top are taken apart on the way, so that a step of a proof repeats only the conjunct that it changes.
/// </summary>
internal sealed class Skolemizer(Signature signature, TermBank terms)
{
    // A checker walks the parent once for each clause, so a wide conjunction is split even with no existential in it.
    private const int WideConjunction = 8;

    // A longer prefix is not repeated whole for each conjunct.
    private const int LongPrefix = 64;

    private readonly FreeVariables freeVariables = new(terms);
    private readonly Typing typing = new(signature, terms);
    private readonly List<(Formula, Stage)> parts = [];

    // The Skolem term of each existential variable in scope.
    private Term[] witnesses = new Term[64];
    private readonly Dictionary<Term, Term> universalTypes = [];
    private int universalsInScope;
    private int existentialsInScope;

    /// <summary>Is told of each existential variable and its Skolem term.</summary>
    public Action<Term, Term>? Witnessed { get; init; }

    /// <summary>The universal formulas that the formula comes to. The next call reuses the list.</summary>
    public List<(Formula Universal, Stage Stage)> Split(Formula formula, Stage stage)
    {
        parts.Clear();
        AddParts(formula, stage);
        return parts;
    }

    private void AddParts(Formula formula, Stage stage)
    {
        if (formula.IsQuantified())
        {
            Enter(formula, ref stage);
            AddParts(formula.Body, stage);
            Leave(formula);
        }
        else if (formula.Connective == Connective.And
            && (formula.Operands.Length > WideConjunction || formula.HasExistential()))
        {
            for (int i = 0; i < formula.Operands.Length; i++)
                AddParts(formula.Operands[i], Conjunct(stage, formula, i));
        }
        else
        {
            Formula universal = existentialsInScope > 0 || formula.HasExistential()
                ? Matrix(formula, ref stage)
                : formula;
            parts.Add((universal, stage));
        }
    }

    private Stage Conjunct(Stage stage, Formula conjunction, int index)
    {
        if (universalsInScope <= LongPrefix)
            return stage.Conjunct(index);
        Term[] own = ArgumentsFor(conjunction.Operands[index]);
        return stage.Conjunct(index, own, signature.IsTyped ? Array.ConvertAll(own, one => universalTypes[one]) : []);
    }

    private Formula Matrix(Formula formula, ref Stage stage)
    {
        if (formula.Connective == Connective.Atom)
            return terms.Instantiate(formula, witnesses);
        if (formula.IsQuantified())
        {
            Enter(formula, ref stage);
            Formula body = Matrix(formula.Body, ref stage);
            Leave(formula);
            return body;
        }
        var operands = new Formula[formula.Operands.Length];
        for (int i = 0; i < operands.Length; i++)
            operands[i] = Matrix(formula.Operands[i], ref stage);
        return Formula.Join(formula.Connective, operands);
    }

    private void Enter(Formula quantified, ref Stage stage)
    {
        if (quantified.Connective == Connective.ForAll)
        {
            universalsInScope += quantified.Variables.Length;
            for (int i = 0; i < quantified.Types.Length; i++)
                universalTypes[quantified.Variables[i]] = terms.Instantiate(quantified.Types[i], witnesses);
            return;
        }
        existentialsInScope++;
        Term[] arguments = ArgumentsFor(quantified);
        for (int i = 0; i < quantified.Variables.Length; i++)
        {
            // A type variable may have been free only in the type of a variable that is gone by now.
            if (i > 0 && signature.IsPolymorphic && arguments.Length > 0)
                arguments = ArgumentsFor(quantified.Without(i, quantified.Body));
            (Term variable, Term witness) = (quantified.Variables[i], Witness(arguments, quantified.TypeAt(i)));
            if (variable.VariableIndex >= witnesses.Length)
                Array.Resize(ref witnesses, 2 * variable.VariableIndex);
            witnesses[variable.VariableIndex] = witness;
            Witnessed?.Invoke(variable, witness);
            stage = stage.Skolemized((variable, witness));
        }
    }

    private Term[] ArgumentsFor(Formula existential)
    {
        Term[] arguments = freeVariables.Of(existential, witnesses, universalsInScope);
        Array.Sort(arguments, (left, right) => left.VariableIndex - right.VariableIndex);
        return signature.IsPolymorphic ? typing.TypesFirst(arguments, variable => universalTypes[variable]) : arguments;
    }

    private Term Witness(Term[] arguments, Term type)
    {
        if (type.IsNone)
            return terms.Make(signature.AddFresh("sK", arguments.Length, SymbolKind.Function), arguments);
        (string prefix, SymbolKind kind) =
            type == signature.Types!.Kind ? ("sT", SymbolKind.Type) : ("sK", SymbolKind.Function);
        Term[] types = Array.ConvertAll(arguments, variable => universalTypes[variable]);
        Symbol symbol = typing.AddFresh(prefix, kind, arguments, types, terms.Instantiate(type, witnesses));
        return terms.Make(symbol, arguments);
    }

    private void Leave(Formula quantified)
    {
        if (quantified.Connective == Connective.ForAll)
        {
            universalsInScope -= quantified.Variables.Length;
            return;
        }
        existentialsInScope--;
        foreach (Term variable in quantified.Variables)
            witnesses[variable.VariableIndex] = Term.None;
    }
}
