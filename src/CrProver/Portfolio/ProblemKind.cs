using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio;

/// <summary>The few coarse features of a problem that choose its schedule.</summary>
internal enum ProblemKind
{
    /// <summary>No variables and no equality.</summary>
    Ground,
    FunctionFree,
    Horn,
    NonHorn,
    UnitEquality,
    Equality,

    /// <summary>With equality, and so many clauses that choosing among them matters.</summary>
    LargeEquality,

    /// <summary>With equality and sorts, and neither all units nor huge.</summary>
    SortedEquality,

    /// <summary>The same with type variables.</summary>
    PolymorphicEquality,

    /// <summary>With numbers, arrays or recursive datatypes, or ground and with any datatypes.</summary>
    Arithmetic,

    /// <summary>A goal among so many axioms that they are chosen before they are clausified.</summary>
    LargeTheory,
}

internal static class ProblemKinds
{
    private const int ManyClauses = 250, ManyTypedClauses = 5000, ManyAxioms = 1000, ManySymbols = 150;

    /// <summary>It clausifies the whole problem, unless that is a large theory.</summary>
    public static ProblemKind Of(Problem problem, PreparedForms forms, CancellationToken stop) =>
        IsLargeTheory(problem) ? ProblemKind.LargeTheory : Of(forms.Whole(stop));

    /// <summary>Nothing is far from a large goal.</summary>
    public static bool IsLargeTheory(Problem problem) =>
        HasManyAxioms(problem) && problem.Formulas.Count(input => input.IsGoal) is > 0 and <= ManyAxioms / 10
        && !problem.Formulas.Any(problem.IsQuestion);

    /// <summary>Ground facts make no theory, and with few symbols nothing is far from the goal.</summary>
    public static bool HasManyAxioms(Problem problem) =>
        problem is { Formulas.Count: >= ManyAxioms, Signature.HasTheories: false }
        && problem.Formulas.Count(input => input.VariableNames.Length > 0) >= ManyAxioms
        && problem.Signature.Uninterpreted.Count(symbol => problem.Signature[symbol].Arity > 0) >= ManySymbols;

    public static ProblemKind Of(ClauseForm form)
    {
        if (form.Signature.HasTheories)
        {
            // Axioms over enumerations and records are much like those over plain sorts, and may have finite models.
            return ModelSearch.AppliesTo(form) && form.Clauses.Any(each => form.Terms.VariableBound(each.Literals) > 0)
                ? ProblemKind.SortedEquality
                : ProblemKind.Arithmetic;
        }
        var census = new SymbolCensus(form.Signature, form.Terms, form.Clauses);
        if (census.HasEquality)
        {
            return form.Clauses.All(clause => clause.Literals.Length == 1) ? ProblemKind.UnitEquality
                : form.Signature.IsTyped && form.Clauses.Count <= ManyTypedClauses ? TypedKind(form.Signature)
                : form.Clauses.Count > ManyClauses ? ProblemKind.LargeEquality
                : ProblemKind.Equality;
        }
        return form.Clauses.All(clause => form.Terms.VariableBound(clause.Literals) == 0) ? ProblemKind.Ground
            : census.IsFunctionFree ? ProblemKind.FunctionFree
            : form.Clauses.All(clause => clause.Literals.Count(literal => literal.IsPositive) <= 1) ? ProblemKind.Horn
            : ProblemKind.NonHorn;
    }

    private static ProblemKind TypedKind(Signature signature) =>
        signature.IsPolymorphic ? ProblemKind.PolymorphicEquality : ProblemKind.SortedEquality;
}
