using CrProver.Input.Tptp;

namespace CrProver.Input.SmtLib;

/// <summary>The terms that a symbol is applied to, each with its place for a message.</summary>
internal sealed class Arguments(SExpression head, SExpression[] places, SmtTerm[] terms)
{
    public const int Any = int.MaxValue;

    public SExpression Head { get; } = head;

    public SmtTerm[] Terms { get; } = terms;

    public static void RequireCount(SExpression head, int count, int least, int most)
    {
        if (count >= least && count <= most)
            return;
        string wanted = $"{(most == Any ? "at least " : "")}{least} argument{(least == 1 ? "" : "s")}";
        throw head.Error(InputFault.TypeError, $"{SExpression.Quote($"{head}")} takes {wanted}, but has {count}");
    }

    /// <summary>The term at that sort. Only an Int can be converted, and only to a Real.</summary>
    public static SmtTerm Convert(SmtTerm term, SmtSort sort, SExpression place) =>
        term.Sort == sort ? term
        : term.Sort != SmtSort.Int || sort != SmtSort.Real ? throw Mismatch(term, $"{sort}", place)
        : term.Form == TermForm.Number ? SmtTerm.Number($"{term.Word}.0", sort)
        : SmtTerm.Defined("$to_real", sort, term);

    public static InputException Mismatch(SmtTerm term, string wanted, SExpression place) => place.Error(
        InputFault.TypeError,
        $"this has the sort {SExpression.Quote(term.Sort.Spelling)}, but {SExpression.Quote(wanted)} is needed here");

    public Arguments Counted(int least, int? most = null)
    {
        RequireCount(Head, Terms.Length, least, most ?? least);
        return this;
    }

    /// <summary>One for each of these sorts.</summary>
    public SmtTerm[] As(params SmtSort[] sorts)
    {
        Counted(sorts.Length);
        return [.. Terms.Select((term, i) => Convert(term, sorts[i], places[i]))];
    }

    public SmtTerm[] All(SmtSort sort) => [.. Terms.Select((term, i) => Convert(term, sort, places[i]))];

    /// <summary>The sort of the one at that index, or Real if it is an Int and a later one is a Real.</summary>
    public SmtSort CommonSort(int from = 0) =>
        Terms[from].Sort == SmtSort.Int && Terms.Skip(from).Any(term => term.Sort == SmtSort.Real)
            ? SmtSort.Real
            : Terms[from].Sort;

    public SmtTerm[] Alike() => All(CommonSort());

    public SmtTerm[] Numbers() => Terms[0].Sort.IsNumeric ? Alike() : throw Mismatch(0, "Int` or `Real");

    public InputException Mismatch(int index, string wanted) => Mismatch(Terms[index], wanted, places[index]);
}
