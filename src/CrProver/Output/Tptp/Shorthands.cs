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

    private readonly Dictionary<Term, int> uses = [];
    private readonly Dictionary<Term, string> names = [];

    // For each term that was met: its length with the shorthands inside it.
    private readonly Dictionary<Term, long> lengths = [];
    private long defined;

    /// <summary>Null unless they would at least halve a long, untyped proof.</summary>
    public static Shorthands? For(Refutation proof)
    {
        IEnumerable<Term> written = proof.Steps.Where(step => step.Input is null).SelectMany(Written);
        long plain = proof.Signature.IsTyped ? 0 : written.Sum(term => (long)proof.Terms.Size(term));
        if (plain < LeastProof)
            return null;
        var shorthands = new Shorthands(new Signature(proof.Signature), proof.Terms);
        foreach (Term term in written)
            shorthands.Count(term);
        return 2 * (written.Sum(shorthands.Length) + shorthands.defined) < plain ? shorthands : null;
    }

    public string? NameOf(Term term) => names.GetValueOrDefault(term);

    /// <summary>The terms whose definitions it takes to follow the step from its parents, inner ones first.</summary>
    public List<Term> Behind(Step step)
    {
        (List<Term> found, HashSet<Term> met) = ([], []);
        foreach (Term term in Written(step).Concat(step.Parents.Distinct().SelectMany(Atoms)))
            Find(term);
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
    private static IEnumerable<Term> Atoms(Step step) => step is ClauseStep { Input: null } clause
        ? clause.Literals.Concat(clause.Open.Select(open => open.Instance)).Select(literal => literal.Atom)
        : [];

    private static IEnumerable<Term> Written(Step step) => Atoms(step).Concat(
        (step as ClauseStep)?.Premises.SelectMany(premise => premise.Bindings).Where(value => !value.IsNone) ?? []);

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
        if (length >= LeastTerm && uses[term] > 1 && terms.IsGround(term) && !IsAtom(term))
        {
            names[term] = signature[signature.AddFresh("sT", 0, SymbolKind.Function)].Name;
            (defined, length) = (defined + length, 1);
        }
        return lengths[term] = length;
    }
}
