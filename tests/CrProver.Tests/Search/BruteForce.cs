using CrProver.Logic;

namespace CrProver.Tests.Search;

/// <summary>
/// Decides function-free clauses by trying every way to identify their constants, grounding, and splitting on atoms.
/// It shares nothing with the search.
/// </summary>
internal sealed class BruteForce(TermBank terms)
{
    /// <summary>
    /// Whether the clause holds in every model of the premises that has no other elements than these.
    /// </summary>
    public bool Entails(IReadOnlyList<Literal[]> premises, Literal[] conclusion, IReadOnlyList<Term> constants)
    {
        bool hasEquality = premises.Append(conclusion).Any(clause => clause.Any(terms.IsEquality));
        var meanings = hasEquality
            ? Tuples(constants.Count, constants.Count)
            .Where(meaning => meaning.Select((value, i) => value <= i && meaning[value] == value).All(ok => ok))
            : [[.. Enumerable.Range(0, constants.Count)]];
        return meanings.All(meaning =>
        {
            var value = constants.Zip(meaning).ToDictionary();
            var domain = meaning.Distinct().ToArray();
            var ground = premises.SelectMany(clause => Instances(clause, value, domain)).ToList();
            return Instances(conclusion, value, domain).All(instance =>
                !IsSatisfiable([.. ground, .. instance.Select(literal => new[] { (literal.Atom, !literal.Sign) })]));
        });
    }

    public static IEnumerable<int[]> Tuples(int length, int size) => length == 0
        ? [[]]
        : Tuples(length - 1, size).SelectMany(rest => Enumerable.Range(0, size).Select(last => (int[])[.. rest, last]));

    private static bool IsSatisfiable(List<(int Atom, bool Sign)[]> clauses)
    {
        if (clauses.MinBy(clause => clause.Length) is not { Length: > 0 } shortest)
            return clauses.Count == 0;
        return Given(shortest[0]) || (shortest.Length > 1 && Given((shortest[0].Atom, !shortest[0].Sign)));

        bool Given((int Atom, bool Sign) literal) =>
            IsSatisfiable([.. clauses.Where(clause => !clause.Contains(literal))
            .Select(clause => Array.FindAll(clause, other => other.Atom != literal.Atom))]);
    }

    /// <summary>The instances that equality does not make true, less the literals that it makes false.</summary>
    private IEnumerable<(int Atom, bool Sign)[]> Instances(Literal[] clause, Dictionary<Term, int> value, int[] domain)
    {
        foreach (var choice in Tuples(terms.VariableBound(clause), domain.Length))
        {
            int[] Values(Literal literal) => [.. terms.Arguments(literal.Atom).ToArray()
                .Select(term => term.IsVariable ? domain[choice[term.VariableIndex]] : value[term])];

            if (!clause.Any(literal => terms.IsEquality(literal)
                && (Values(literal)[0] == Values(literal)[1]) == literal.IsPositive))
            {
                yield return [.. clause.Where(literal => !terms.IsEquality(literal)).Select(literal =>
                    ((Values(literal).Aggregate(0, (code, each) => (code * 8) + each) * 64) + terms.Head(literal.Atom)
                        .Id, literal.IsPositive))];
            }
        }
    }
}
