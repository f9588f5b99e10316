namespace CrProver.Settings;

/// <summary>Changes to a clause form that keep it satisfiable, and keep it unsatisfiable.</summary>
[Flags]
internal enum Preprocessing
{
    None = 0,

    /// <summary>Drops the clauses of a predicate that occurs with one sign only.</summary>
    PurePredicates = 1,

    /// <summary>Drops a clause whose resolvents on one literal are all tautologies.</summary>
    BlockedClauses = 2,

    /// <summary>Replaces the clauses of a predicate by their resolvents, where those are no more.</summary>
    EliminatePredicates = 4,

    /// <summary>Rewrites with a unit <c>f(Xs) = t</c> until f is gone, and drops the unit.</summary>
    UnfoldFunctions = 8,

    /// <summary>Defines a constant for each ground compound term of the goal.</summary>
    NameGoalTerms = 16,

    /// <summary>Unfolds <c>G | f(Xs) = t</c> too, if each clause that uses f has G.</summary>
    UnfoldGuarded = 32,

    /// <summary>Solves <c>X != t</c> for X, and unwraps the numbers that another type embeds.</summary>
    Solve = 64,

    /// <summary>Lets the elimination of a predicate double its clauses, until the whole set has doubled.</summary>
    ExpandPredicates = 128,

    /// <summary>Leaves out each change that the certificate of a saturation cannot take back.</summary>
    Reversible = 256,

    /// <summary>Starts from the clause form that names each quantified subformula.</summary>
    Structural = 512,

    /// <summary>Names the parts of a clause that share no variable.</summary>
    NameComponents = 1024,

    /// <summary>Starts from the Horn clauses that the equations encode, if any. No model of those counts.</summary>
    DecodeHorn = 2048,

    /// <summary>No certificate of a saturation takes these back.</summary>
    OnlyForCdcl = Structural | NameComponents,

    ForCdcl = PurePredicates | Solve | OnlyForCdcl,
}
