using CrProver.Logic;

namespace CrProver.Clausification;

/// <summary>How often each symbol occurs in some clauses, and whether the goal has it.</summary>
internal sealed class SymbolCensus
{
    private readonly TermBank terms;
    private readonly int[] occurrences;
    private readonly bool[] inGoal;

    public SymbolCensus(Signature signature, TermBank terms, IEnumerable<InputClause> clauses)
    {
        (this.terms, occurrences, inGoal) = (terms, new int[signature.Count], new bool[signature.Count]);
        foreach (InputClause clause in clauses)
        {
            foreach (Literal literal in clause.Literals)
            {
                HasEquations |= literal.IsPositive && terms.IsEquality(literal);
                Count(literal.Atom, clause.IsGoal);
            }
        }
        Functions = [.. signature.Uninterpreted
            .Where(symbol => Occurrences(symbol) > 0 && signature[symbol].Kind != SymbolKind.Predicate)];
        IsFunctionFree = !signature.IsPolymorphic && Functions.All(symbol => signature[symbol].Arity == 0);
    }

    /// <summary>The functions and constants that occur.</summary>
    public IReadOnlyList<Symbol> Functions { get; }

    /// <summary>Whether there are finitely many ground terms, and types.</summary>
    public bool IsFunctionFree { get; }

    public bool HasEquality => Occurrences(Symbol.Equality) > 0;

    /// <summary>Whether equality occurs with a positive sign. If not, it holds only between equal terms.</summary>
    public bool HasEquations { get; }

    public int Occurrences(Symbol symbol) => symbol.Id < occurrences.Length ? occurrences[symbol.Id] : 0;

    public bool IsInGoal(Symbol symbol) => symbol.Id < inGoal.Length && inGoal[symbol.Id];

    private void Count(Term term, bool isGoal)
    {
        occurrences[terms.Head(term).Id]++;
        inGoal[terms.Head(term).Id] |= isGoal;
        foreach (Term argument in terms.Arguments(term))
        {
            if (!argument.IsVariable)
                Count(argument, isGoal);
        }
    }
}
