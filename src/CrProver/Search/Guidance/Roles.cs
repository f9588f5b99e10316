using CrProver.Logic;
using CrProver.Search.Clauses;

namespace CrProver.Search.Guidance;

/// <summary>
/// How the problem uses each symbol. A role is a byte that is 0 or 1, so that one sum counts all the roles of a
/// clause's symbols.
/// </summary>
internal sealed class Roles(Workspace space)
{
    public const int Count = 8;

    // A symbol has the first six if most of its occurrences are like that, and the last two if one clause is.
    private const int Positive = 0, InGroundClause = 1, InUnit = 2, OnVariables = 3, Leads = 4, InGoal = 5;
    private const int Commutes = 6, Associates = 7;
    private const int LawSize = 11, MostSize = 1000;

    private readonly TermBank terms = space.Terms;
    private readonly int[] votes = new int[Count * space.Signature.Count];

    public ulong Of(Symbol symbol)
    {
        ulong roles = 0;
        for (int role = 0; role < Count && Count * symbol.Id < votes.Length; role++)
            roles |= votes[(Count * symbol.Id) + role] > 0 ? 1UL << (8 * role) : 0;
        return roles;
    }

    public void Study(Given given)
    {
        foreach (Literal literal in given.Size > MostSize ? [] : given.Literals)
            Vote(given, literal, literal.Atom, depth: 0);
        if (given is { Size: <= LawSize, VariableCount: 2 or 3 })
            SeekLaw(given);
    }

    /// <summary>A small clause about one binary symbol says that it is symmetric, transitive or the like.</summary>
    private void SeekLaw(Given given)
    {
        (Symbol law, int uses) = (Symbol.Equality, 0);
        foreach (Term term in given.Literals.SelectMany(literal => terms.Subterms(literal.Atom)))
        {
            if (term.IsVariable || terms.Head(term) == Symbol.Equality)
                continue;
            if (space.Typing.TermArguments(term).Length != 2 || (uses++ > 0 && terms.Head(term) != law))
                return;
            law = terms.Head(term);
        }
        if (uses >= given.VariableCount)
            votes[(Count * law.Id) + (given.VariableCount == 2 ? Commutes : Associates)] = 1;
    }

    private void Vote(Given given, Literal literal, Term term, int depth)
    {
        bool isOnVariables = true;
        foreach (Term argument in space.Typing.TermArguments(term))
        {
            isOnVariables &= argument.IsVariable;
            if (!argument.IsVariable)
                Vote(given, literal, argument, depth + 1);
        }
        Span<int> mine = votes.AsSpan(Count * terms.Head(term).Id, Count);
        mine[Positive] += literal.IsPositive ? 1 : -1;
        mine[InGroundClause] += given.VariableCount == 0 ? 1 : -1;
        mine[InUnit] += given.IsUnit ? 1 : -1;
        mine[OnVariables] += isOnVariables && !terms.IsGround(term) ? 1 : -1;
        bool leads = depth == 0 ? 2 * terms.Size(term) > given.Size : depth == 1 && terms.IsEquality(literal);
        mine[Leads] += leads ? 1 : -1;
        mine[InGoal] += given.Input.IsGoal ? 1 : -1;
    }
}
