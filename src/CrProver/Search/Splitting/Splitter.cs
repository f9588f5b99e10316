using CrProver.Logic;
using CrProver.Sat;
using CrProver.Search.Clauses;

namespace CrProver.Search.Splitting;

// D |- C1 | ... | Ck
// ------------------  where no two components share a variable, and ni names Ci
// ~D | n1 | ... | nk

/// <summary>
/// Splitting as in Voronkov's AVATAR: hands clauses to the ground engine, which then decides which of their components
/// to assume. Section 7 of the paper shows that these are decisions too.
/// </summary>
/// <param name="log">Receives what the ground engine's clauses come from, by their origin numbers.</param>
internal sealed class Splitter(
    Workspace space, GroundEngine ground, Components components, Branch branch, List<Choice> log, SplitTime time)
{
    // Each refuted option makes the ground engine decide all the others again, so it gets a long list in bundles.
    private const int MostOptions = 256, Bundle = 64;
    private const int ManyAtoms = 1000;

    private readonly HashSet<GroundLiteral[]> known = new(new LiteralsComparer<GroundLiteral>());

    /// <summary>Whether the ground engine has clauses that it has not yet satisfied.</summary>
    public bool HasNews { get; set; }

    /// <summary>Whether the clause is a choice between its own literals, and needs no names.</summary>
    public static bool IsGroundChoice(Clause clause) =>
        clause.VariableCount == 0 && clause.Literals.Length <= MostOptions;

    /// <summary>The components, or null if there is just one. A bundle splits in its turn once it is assumed.</summary>
    public static Literal[][]? Partition(TermBank terms, Clause clause)
    {
        Literal[][]? classes = terms.Components(clause.Literals, clause.VariableCount);
        if (classes is not { Length: > MostOptions })
            return classes;
        int size = Bundle;
        while (size * Bundle < classes.Length)
            size *= Bundle;
        return [.. classes.Chunk(size).Select(bundle => bundle.SelectMany(literals => literals).ToArray())];
    }

    /// <summary>Replaces a clause by a choice between its components, if it has several.</summary>
    public bool TrySplit(Clause clause)
    {
        if (clause.Literals.Length < 2 || time < (clause.VariableCount == 0 ? SplitTime.Ground : SplitTime.Late))
            return false;
        space.Budget.Charge(2 * clause.Literals.Length);
        GroundLiteral[] options;
        if (IsGroundChoice(clause))
            options = Array.ConvertAll(clause.Literals, literal => components.Name(literal, clause));
        else if (Partition(space.Terms, clause) is Literal[][] parts)
            options = Array.ConvertAll(parts, part => components.Name(part, clause));
        else
            return false;
        space.Tracer?.Split(clause);
        if (Tell(clause, options) is Choice choice)
            branch.Require(choice);
        clause.Retire();
        return true;
    }

    /// <summary>Learns that the assumptions of a conflict do not all hold.</summary>
    public void Refute(Clause conflict) => Tell(conflict, []);

    /// <summary>Passes on a ground unit whose atom the ground engine knows, so that it can propagate it too.</summary>
    public void Share(Clause clause)
    {
        if (clause is { VariableCount: 0, Literals: [Literal unit] }
            && components.TryFind(unit, out GroundLiteral literal)
            && !ground.IsFixed(literal) && !clause.Assumptions.Contains(literal))
        {
            Tell(clause, [literal]);
        }
    }

    /// <summary>
    /// Passes on the problem's units before the ground engine starts, if it has many atoms. Each one that came later
    /// would make it decide them all again.
    /// </summary>
    public void ShareEarly(IEnumerable<Clause> inputs)
    {
        foreach (Clause input in ground.Atoms > ManyAtoms ? inputs : [])
            Share(input);
    }

    private Choice? Tell(Clause clause, GroundLiteral[] options)
    {
        GroundLiteral[] literals = options;
        if (!clause.Assumptions.IsEmpty)
        {
            // After a backjump the same clause is often derived again. In the key, -1 marks where the options end.
            if (!known.Add([.. options, new GroundLiteral(-1), .. clause.Assumptions.Literals]))
                return null;
            literals = [.. options, .. clause.Assumptions.Literals];
            for (int i = options.Length; i < literals.Length; i++)
                literals[i] = literals[i].Dual;
        }
        space.Budget.Charge(20 + (4 * literals.Length));
        var choice = new Choice(clause, options);
        ground.Add(literals, log.Count);
        log.Add(choice);
        HasNews = true;
        return choice;
    }
}
