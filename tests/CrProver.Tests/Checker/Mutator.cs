using System.Text.RegularExpressions;

namespace CrProver.Tests.Checker;

/// <summary>
/// Spoils a solution. Each method gives the text of a mutant, or null if it does not apply or the mutant may still be
/// valid. Where that depends on meaning, the <see cref="Oracle"/> must find a countermodel; the other kinds break a
/// condition of the format by construction.
/// </summary>
internal sealed class Mutator(Solved solved, Random random)
{
    private readonly string[] lines = solved.Lines;

    public string ChangeLiteral()
    {
        if (Pick(Steps("inference", "introduced(tautology")) is not { } step || step.Line.Contains("status(cth)"))
            return null;
        Printed changed = step with { Formula = Change(step.Formula) };
        IEnumerable<string> premises = step.Parents.Select(name => Named(name).AsInput("axiom"));

        // A Skolemisation does not follow from its parent, but implies it.
        return IsRefuted(step.Line.Contains("status(esa)")
            ? [changed.AsInput("axiom"), Named(step.Parents[0]).AsInput("conjecture")]
            : [.. premises, changed.AsInput("conjecture")]) ? With(step, changed.Line) : null;
    }

    public string DropParent()
    {
        if (Pick(Steps("inference").Where(step => step.Line.Contains("status(thm)"))) is not { } step)
            return null;
        List<string> citations = step.Citations;
        citations.RemoveAt(random.Next(citations.Count));
        Printed changed = step.Citing(citations);
        return IsRefuted([.. changed.Parents.Select(name => Named(name).AsInput("axiom")), step.AsInput("conjecture")])
            ? With(step, changed.Line)
            : null;
    }

    public string ChangeLeaf()
    {
        Printed leaf = Pick(Steps("file"));
        if (leaf is null)
            return null;
        Printed changed = leaf with { Formula = Change(leaf.Formula) };
        return IsRefuted([leaf.AsInput("axiom"), changed.AsInput("conjecture")]) ? With(leaf, changed.Line) : null;
    }

    public string MakeCycle()
    {
        if (Pick(Steps("inference")) is not { } step)
            return null;
        Printed descendant = Pick(Steps("inference").Where(other => other.Parents.Contains(step.Name)).Append(step));
        return With(step, step.Citing([.. step.Citations, descendant.Name]).Line);
    }

    public string ReuseSkolemSymbol()
    {
        string[] symbols = Captures(solved.Text, @"new_symbols\(skolem,\[(\w+)");
        if (Pick(symbols) is not { } symbol)
            return null;
        string[] constants = Captures(solved.Problem, @"\w\(([a-z]\w*)\)");
        string used = Pick(symbols.Except([symbol]).Concat(constants));
        return used is null ? null : Regex.Replace(solved.Text, $@"\b{symbol}\b", used);
    }

    /// <summary>The last argument goes from every term of the symbol, so that the steps still fit together.</summary>
    public string ShortenSkolemTerm()
    {
        if (Pick(Captures(solved.Text, @"skolemize\(\w+,(\w+\()")) is not { } head)
            return null;
        string text = solved.Text;
        for (int at = text.Length; (at = text.LastIndexOf(head, at - 1, StringComparison.Ordinal)) > 0;)
        {
            List<string> arguments = Printed.Items(text, at + head.Length, out int end);
            string shorter = arguments.Count == 1 ? head[..^1] : $"{head}{string.Join(',', arguments[..^1])})";
            text = text[..at] + shorter + text[(end + 1)..];
        }
        return text;
    }

    public string LeaveDecisionOpen()
    {
        if (Pick(Steps("inference").Where(step => Regex.IsMatch(step.Line, @"discharges\(\[\w"))) is not { } step)
            return null;
        return With(step, random.Next(2) == 0
            ? Regex.Replace(step.Line, @",discharges\([^)]*\)", "")
            : Regex.Replace(step.Line, @"(,decisions\([^)]*\))?,discharges", ",decisions")
                .Replace("clause_learning", "factoring"));
    }

    public string ChangeTableEntry()
    {
        int[] entries = [.. Enumerable.Range(0, lines.Length).Where(i => Regex.IsMatch(lines[i], @"^\s*& [^!]"))];
        if (solved.IsProof || entries.Length == 0)
            return null;
        string[] elements = Captures(lines[1], "(\"[^\"]*\")");
        int at = entries[random.Next(entries.Length)];
        string[] changed = [.. lines];
        changed[at] = lines[at].Contains(" = ") ? Regex.Replace(lines[at], "= \"[^\"]*\"", $"= {Pick(elements)}")
            : lines[at].Contains("& ~") ? lines[at].Replace("& ~", "& ") : lines[at].Replace("& ", "& ~");
        return Oracle.HasModel(string.Join('\n', changed) + solved.Problem, elements.Length) == false
            ? (solved with { Lines = changed }).Text
            : null;
    }

    public string TakeAnotherProof() => Pick(Solved.All.Where(other => other.IsProof)) is var other
        && other.Lines.Select(Printed.Of).Any(step => step.Source.StartsWith("file", StringComparison.Ordinal)
            && !Blind(solved.Problem).Contains(Blind($",{step.Formula})."))) ? other.Text : null;

    /// <summary>The file ends early, or loses its last steps and keeps its end line.</summary>
    public string CutShort()
    {
        if (random.Next(2) == 0)
            return solved.Text[..random.Next(solved.Text.TrimEnd().Length)];
        string[] kept = lines[..random.Next(lines.Length)];
        return kept is [.., var last] && last.Contains(",$false,") ? null : (solved with { Lines = kept }).Text;
    }

    private static string Blind(string text) => Regex.Replace(text, @"\b[A-Z]\w*", "X");

    private static string[] Captures(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(found => found.Groups[1].Value).Distinct()];

    private static bool IsRefuted(string[] claim) =>
        Enumerable.Range(1, 3).Any(size => Oracle.HasModel(string.Concat(claim), size, fuel: 5000) == true);

    private T Pick<T>(IEnumerable<T> options) =>
        options.ToArray() is [_, ..] all ? all[random.Next(all.Length)] : default;

    private IEnumerable<Printed> Steps(params string[] sources) => lines.Where(_ => solved.IsProof).Select(Printed.Of)
        .Where(step => sources.Any(source => step.Source.StartsWith(source, StringComparison.Ordinal)));

    private Printed Named(string name) => Printed.Of(lines.First(line => line.AsSpan(4).StartsWith(name + ",")));

    private string With(Printed step, string line) =>
        (solved with { Lines = [.. lines.Select(old => old == step.Line ? line : old)] }).Text;

    /// <summary>Turns a sign, or puts another term for an argument.</summary>
    private string Change(string formula)
    {
        const string Sign = @"~ ?(?=[a-z(])|!=| = |(?<=^|[|&] )(?=[a-z])";
        const string Argument = @"(?<=[(,])\w+(?=[,)])(?![\w,]*\])";
        if (Pick(Regex.Matches(formula, $"{Sign}|{Argument}")) is not { } part)
            return formula;
        string other = part.Value switch
        {
            "" => "~",
            ['~', ..] => "",
            "!=" => "=",
            " = " => " != ",
            _ => "other",
        };
        return formula[..part.Index] + other + formula[(part.Index + part.Length)..];
    }
}
