using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>A model in which formulas can be evaluated at its elements.</summary>
internal interface IStructure
{
    Signature Signature { get; }

    TermBank Terms { get; }

    /// <summary>Of an instance of a part of the goal. Null if evaluation cannot tell.</summary>
    bool? Holds(Formula closed, InputFormula goal);

    /// <summary>The element that a ground term stands for, or none if evaluation cannot tell.</summary>
    Term ValueOf(Term term, Term type);

    /// <summary>The elements that are worth trying for a variable.</summary>
    IEnumerable<Term> Candidates(string variable, Term type);
}
