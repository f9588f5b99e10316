using static CrProver.Tests.Proofs.PrintedRow;

namespace CrProver.Tests.Proofs;

/// <summary>
/// Checks printed refutations against the paper's figures. Each returns the given clauses, unchecked.
/// </summary>
internal static class Replay
{
    /// <summary>
    /// Takes the standard notation, or the sequent notation, whose antecedents must then be right too.
    /// </summary>
    public static List<PrintedRow> ConflictResolution(string proof)
    {
        Dictionary<int, (string[] Clause, HashSet<(int Decision, string Literal)> Open)> rows = [];
        List<PrintedRow> given = [];
        bool hasSequents = proof.Contains('⊢');
        foreach (PrintedRow row in AllOf(proof))
        {
            string[][] premises =
                [.. row.Premises.Select(cited => rows[cited.Row].Clause.Select(cited.Apply).ToArray())];
            HashSet<(int Decision, string Literal)> open = [.. row.Premises.SelectMany(
                cited => rows[cited.Row].Open.Select(above => (above.Decision, Normal(cited.Apply(above.Literal)))))];
            switch (row.Rule)
            {
                case "decision":
                    open.Add((row.Number, Normal(row.Clause.Single())));
                    break;
                case "u" or "c":
                    row.Require(
                        row.Rule == "u" ? row.Clause.Length == 1 : (row.Clause, premises) is ([], [_, _]), "shape");
                    row.Require(Eliminates(premises, row.Clause), "the units do not refute the other literals");
                    break;
                case "p":
                    row.Require(Rewrites(premises, row.Clause.Single()), "no rewrite");
                    break;
                case "cl":
                    var discharged = open.Where(above => row.Indexes.Contains(above.Decision)).ToList();
                    row.Require(premises is [[]] && row.Premises[0].Values.Count == 0, "no conflict");
                    row.Require(
                        AreSame(discharged.Select(d => Dual(d.Literal)).Distinct(), row.Clause), "other instances");
                    open.ExceptWith(discharged);
                    break;
                default:
                    Accept(row, given);
                    break;
            }
            row.Require(!hasSequents || open.SetEquals(Antecedent(row)), "other open decisions");
            rows.Add(row.Number, (row.Clause, open));
        }
        return rows[rows.Count] is { Clause: [], Open.Count: 0 }
            ? given
            : throw new InvalidDataException("no refutation");
    }

    public static List<PrintedRow> NaturalDeduction(string proof)
    {
        Dictionary<int, (string[] Clause, HashSet<int> Open)> rows = [];
        List<PrintedRow> given = [];
        foreach (PrintedRow row in AllOf(proof))
        {
            string[][] premises = [.. row.Premises.Select(cited => rows[cited.Row].Clause)];
            HashSet<int> open = [.. row.Premises.SelectMany(cited => rows[cited.Row].Open).Except(row.Indexes)];
            if (row.Rule == "assumption")
                open.Add(row.Number);
            else if (row.Premises.Length == 0)
                Accept(row, given);
            row.Require(
                Follows(row, premises, [.. row.Indexes.Select(index => rows[index].Clause.Single())]), row.Rule);
            row.Require(
                row.Rule is not ("∀I" or "∀E") || open.Count == 0, "a quantifier rule under an open assumption");
            rows.Add(row.Number, (row.Clause, open));
        }
        return rows[rows.Count] is { Clause: [], Open.Count: 0 }
            ? given
            : throw new InvalidDataException("no refutation");
    }

    private static bool Follows(PrintedRow row, string[][] premises, string[] discharged) => row.Rule switch
    {
        "→E" or "¬E" => Eliminates(premises, row.Clause),
        "→I" or "¬I" => AreSame(discharged.Select(Dual).Concat(premises.Single()), row.Clause),
        "∀E" => AreSame(premises.Single().Select(row.Premises[0].Apply), row.Clause),
        "∀I" => AreSame(premises.Single().Select(literal => literal.Replace('α', 'X')), row.Clause),
        "=E" => Rewrites(premises, row.Clause.Single()),
        _ => premises.Length == 0,
    };

    private static bool Eliminates(string[][] premises, string[] conclusion) =>
        AreSame(premises[..^1].Select(unit => Dual(unit.Single())).Concat(conclusion), premises[^1]);

    private static void Accept(PrintedRow row, List<PrintedRow> given)
    {
        row.Require(row.Premises.Length == 0, "unknown rule");
        if (row.Rule == "reflexivity")
            row.Require(row.Clause.Single().Split(" = ") is [var left, var right] && left == right, "not reflexive");
        else
            given.Add(row);
    }

    private static IEnumerable<(int, string)> Antecedent(PrintedRow row) =>
        row.Antecedent.Split(", ", StringSplitOptions.RemoveEmptyEntries)
            .Select(open => open.Split('^')).Select(parts => (int.Parse(parts[1]), Normal(parts[0])));
}
