using System.Globalization;

namespace CrProver.Output.Text;

/// <summary>Lines of a proof, with their numbers in a margin and their reasons in a column.</summary>
/// <param name="farthestColumn">A longer statement does not move the column, and has its reason just after it.</param>
internal sealed class Sheet(int farthestColumn = 72)
{
    private readonly List<(int Number, string Statement, string Reason)> rows = [];
    private int lastNumber;

    public void Add(int depth, string statement, string reason = "") => rows.Add((0, Indent(depth, statement), reason));

    /// <returns>The line's number.</returns>
    public string AddNumbered(int depth, string statement, string reason = "")
    {
        rows.Add((++lastNumber, Indent(depth, statement), reason));
        return lastNumber.ToString(CultureInfo.InvariantCulture);
    }

    public void Write(TextWriter writer)
    {
        int margin = lastNumber == 0 ? 0 : $"{lastNumber}.  ".Length;
        int column = rows.Where(row => row.Reason.Length > 0 && row.Statement.Length <= farthestColumn)
            .Select(row => row.Statement.Length).DefaultIfEmpty().Max();
        foreach ((int number, string statement, string reason) in rows)
        {
            string label = number == 0 ? "" : $"{number}.  ";
            writer.Write($"{label.PadLeft(margin)}{statement.PadRight(column)}    {reason}".AsSpan().TrimEnd());
            writer.Write('\n');
        }
    }

    private static string Indent(int depth, string statement) => new string(' ', 2 * depth) + statement;
}
