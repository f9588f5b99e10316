using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Proofs;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>A clause whose ground instances propagate on the trail. Its variables are numbered from 0.</summary>
internal abstract class GeneralClause(Literal[] literals, int variableCount)
{
    public Literal[] Literals { get; } = literals;

    public int VariableCount { get; } = variableCount;

    /// <summary>The <see cref="InstanceLog"/>'s.</summary>
    public int Number { get; set; }

    /// <summary>How its instances are found, once it is watched.</summary>
    public JoinStep[] Join { get; set; } = [];

    /// <summary>The terms with variables whose instances may be new to the universe, inner ones first.</summary>
    public Term[] Made { get; set; } = [];
}

/// <summary>A clause of the problem.</summary>
internal sealed class ProblemClause(InputClause input, TermBank terms)
    : GeneralClause(input.Literals, terms.VariableBound(input.Literals))
{
    public InputClause Input { get; } = input;
}

/// <summary>What the learning rule concludes from a conflict, with its decisions as general as they can be.</summary>
/// <param name="chain">The clauses that propagate in turn, once the duals of the literals are decided.</param>
/// <param name="bindings">The values of the chain's variables, one clause after the other.</param>
internal sealed class LiftedClause(Literal[] literals, int variableCount, GeneralClause[] chain, Term[] bindings)
    : GeneralClause(literals, variableCount)
{
    public GeneralClause[] Chain { get; } = chain;

    /// <summary>That of the ground clause that it was lifted from.</summary>
    public int Glue { get; set; }

    /// <summary>Whether an instance has had a part in a lifted conflict since the last reduction.</summary>
    public bool IsUsed { get; set; } = true;

    /// <summary>Whether the search for an earlier goal has learned it. Its chain is then just that lemma.</summary>
    public bool IsInherited { get; private init; }

    public static LiftedClause Inherit(ProblemClause lemma) =>
        new(lemma.Literals, lemma.VariableCount, [lemma], Term.Variables(lemma.VariableCount)) { IsInherited = true };

    public IEnumerable<Premise> Premises(Func<GeneralClause, ClauseStep> stepOf)
    {
        int start = 0;
        foreach (GeneralClause clause in Chain)
            yield return new Premise(stepOf(clause), bindings[start..(start += clause.VariableCount)]);
    }
}

/// <summary>A ground clause that has no form with variables, as a premise of those that have.</summary>
internal sealed class GroundLemma(GroundDerivation derivation, Literal[] literals, Meanings meanings)
    : GeneralClause(literals, variableCount: 0)
{
    public GroundDerivation Derivation { get; } = derivation;

    public Meanings Meanings { get; } = meanings;
}
