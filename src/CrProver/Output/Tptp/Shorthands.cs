using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Tptp;

/// <summary>
/// Constants for the large ground terms that a derivation shares. Written out, such a term can be exponentially longer
/// than the memory that it took, and each step that touches it would repeat it.
/// </summary>
internal sealed class Shorthands(Signature signature, TermBank terms)
{
    // In symbols: the least proof that is worth the bother to its reader, and the least term.
    private const int LeastProof = 100_000, LeastTerm = 16;

    private readonly Typing typing = new(signature, terms);
    private readonly Dictionary<Term, int> uses = [];
    private readonly Dictionary<Term, string> names = [];

    // For each term that was met: its length with the shorthands inside it.
    private readonly Dictionary<Term, long> lengths = [];
    private long defined;

    /// <summary>Null unless they would at least halve a long proof.</summary>
    public static Shorthands? For(Refutation proof)
    {
        (List<Term> large, List<Term> written, long plain, long small) = ([], [], 0, 0);
        foreach (Step step in proof.Steps.Where(step => step.Input is null))
        {
            written.Clear();
            AddWritten(step, written);
            foreach (Term term in written)
            {
                long size = proof.Terms.Size(term);
                plain += size;
                if (size < LeastTerm)
                    small += size;
                else
                    large.Add(term);
            }
        }
        if (plain < LeastProof || 2 * small >= plain)
            return null;
        var shorthands = new Shorthands(new Signature(proof.Signature), proof.Terms);
        large.ForEach(shorthands.Count);
        return 2 * (small + large.Sum(shorthands.Length) + shorthands.defined) < plain ? shorthands : null;
    }

    /// <summary>The proof's symbols, and the constants.</summary>
    public Signature Signature => signature;

    public string? NameOf(Term term) => names.GetValueOrDefault(term);

    /// <summary>The terms whose definitions it takes to follow the step from its parents, inner ones first.</summary>
    public List<Term> Behind(Step step)
    {
        (List<Term> roots, List<Term> found, HashSet<Term> met) = ([], [], []);
        AddWritten(step, roots);
        foreach (Step parent in step.Parents.Distinct())
            AddAtoms(parent, roots);
        roots.ForEach(Find);
        return found;

        void Find(Term term)
        {
            if (terms.Size(term) < LeastTerm || !met.Add(term))
                return;
            foreach (Term argument in terms.Arguments(term))
                Find(argument);
            if (names.ContainsKey(term))
                found.Add(term);
        }
    }

    /// <summary>A leaf and a formula stay as the user or the clausifier wrote them.</summary>
    private static void AddAtoms(Step step, List<Term> atoms)
    {
        if (step is not ClauseStep { Input: null } clause)
            return;
        foreach (Literal literal in clause.Literals)
            atoms.Add(literal.Atom);
        foreach (OpenDecision open in clause.Open)
            atoms.Add(open.Instance.Atom);
    }

    private static void AddWritten(Step step, List<Term> written)
    {
        AddAtoms(step, written);
        foreach (Premise premise in (step as ClauseStep)?.Premises ?? [])
        {
            foreach (Term value in premise.Bindings)
            {
                if (!value.IsNone)
                    written.Add(value);
            }
        }
    }

    private bool IsAtom(Term term) => signature[terms.Head(term)].Kind == SymbolKind.Predicate;

    /// <summary>An atom gets no name, so its arguments count each time that it is written.</summary>
    private void Count(Term term)
    {
        if (terms.Size(term) < LeastTerm
            || (CollectionsMarshal.GetValueRefOrAddDefault(uses, term, out _)++ > 0 && !IsAtom(term)))
        {
            return;
        }
        foreach (Term argument in terms.Arguments(term))
            Count(argument);
    }

    private long Length(Term term)
    {
        if (terms.Size(term) < LeastTerm)
            return terms.Size(term);
        if (lengths.TryGetValue(term, out long length))
            return length;
        length = 1;
        foreach (Term argument in terms.Arguments(term))
            length += Length(argument);
        if (length >= LeastTerm && uses[term] > 1 && terms.IsGround(term) && !IsAtom(term) && !typing.IsType(term))
        {
            SymbolType? type = signature.IsTyped ? new([], typing.TypeOf(term)) : null;
            names[term] = signature[signature.AddFresh("sT", 0, SymbolKind.Function, type)].Name;
            (defined, length) = (defined + length, 1);
        }
        return lengths[term] = length;
    }
}
