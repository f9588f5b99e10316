using System.Text.RegularExpressions;

namespace CrProver.Tests.Proofs;

/// <summary>
/// Reads an equational proof back from its text alone, and throws unless every line follows from the one above by one
/// rewrite with the equation that it names, in the direction that it names.
/// </summary>
internal sealed class PrintedChains
{
    private readonly Dictionary<string, string> operations = [];
    private readonly Dictionary<string, (Tree Left, Tree Right)> equations = [];
    private (string Label, Tree Left, Tree Right)? claim;
    private Tree last;

    public PrintedChains(string text)
    {
        foreach (string line in text.Split('\n'))
            Read(line);
        Require(claim is null && Conclusions.Count > 0, "the goal has no chain");
    }

    /// <summary>In TPTP's syntax, without spaces.</summary>
    public List<string> Axioms { get; } = [];

    /// <summary>In TPTP's syntax, without spaces.</summary>
    public List<string> Conclusions { get; } = [];

    public int Rewrites { get; private set; }

    private static void Require(bool condition, string complaint)
    {
        if (!condition)
            throw new InvalidDataException(complaint);
    }

    private static bool Matches(Tree pattern, Tree target, Dictionary<string, string> values) =>
        char.IsAsciiLetterUpper(pattern.Name[0])
            ? values.TryAdd(pattern.Name, $"{target}") || values[pattern.Name] == $"{target}"
            : pattern.Name == target.Name && pattern.Arguments.Length == target.Arguments.Length
                && pattern.Arguments.Zip(target.Arguments).All(pair => Matches(pair.First, pair.Second, values));

    private static bool IsRewrite(Tree from, Tree to, Tree left, Tree right)
    {
        Dictionary<string, string> values = [];
        return (Matches(left, from, values) && Matches(right, to, values))
            || (from.Name == to.Name
                && from.Arguments.Zip(to.Arguments).Where(pair => $"{pair.First}" != $"{pair.Second}").ToArray()
                    is [var (inner, changed)]
                && IsRewrite(inner, changed, left, right));
    }

    private void Read(string line)
    {
        string[] Parts(string pattern) =>
            [.. Regex.Match(line, $"^{pattern}$").Groups.Values.Skip(1).Select(each => each.Value)];
        if (Parts(@"X (\S) Y stands for (\w+)\(X, Y\)\.") is [var sign, var name])
        {
            operations[sign] = name;
        }
        else if (Parts(@"(?:Axiom|Hypothesis) (\S+): (.*) = (.*)") is [var label, var left, var right])
        {
            equations.Add(label, (Parse(left), Parse(right)));
            Axioms.Add($"{Parse(left)}={Parse(right)}");
        }
        else if (Parts(@"(Lemma \d+|Therefore): (.*) = (.*)") is [var heading, var start, var end])
        {
            claim = (heading.ToLowerInvariant(), last = Parse(start), Parse(end));
        }
        else if (Parts(@"  = (.*?) {4,}by (.*?)(, right to left)?") is [var term, var reason, var direction])
        {
            Require(claim is not null && equations.ContainsKey(reason), $"unknown reason: {line}");
            (Tree from, Tree to) = equations[reason];
            (from, to) = direction == "" ? (from, to) : (to, from);
            Require(IsRewrite(last, Parse(term), from, to), $"does not follow: {line}");
            (last, Rewrites) = (Parse(term), Rewrites + 1);
        }
        else if (line.StartsWith(' '))
        {
            Require($"{Parse(line)}" == $"{claim?.Left}", $"does not start the chain: {line}");
        }
        else if (claim is var (proved, first, wanted))
        {
            Require($"{last}" == $"{wanted}", $"the chain of {proved} ends elsewhere");
            if (proved == "therefore")
                Conclusions.Add($"{first}={wanted}");
            else
                equations.Add(proved, (first, wanted));
            claim = null;
        }
    }

    private Tree Parse(string text)
    {
        var tokens = new Queue<string>(Regex.Matches(text, @"\w+|'(\\.|[^'])*'|\S").Select(token => token.Value));
        Tree tree = Infix();
        Require(tokens.Count == 0, $"ambiguous: {text}");
        return tree;

        Tree Infix() => Operand() is var left && tokens.TryPeek(out string sign) && operations.ContainsKey(sign)
            ? new Tree(operations[tokens.Dequeue()], [left, Operand()])
            : left;

        Tree Operand()
        {
            string name = tokens.Peek() == "(" ? null : tokens.Dequeue();
            List<Tree> arguments = [];
            if (tokens.TryPeek(out string next) && next == "(")
            {
                while (tokens.Dequeue() != ")")
                    arguments.Add(Infix());
            }
            return name is null ? arguments.Single() : new Tree(name, [.. arguments]);
        }
    }

    private sealed record Tree(string Name, Tree[] Arguments)
    {
        private readonly string text = Arguments.Length == 0 ? Name : $"{Name}({string.Join<Tree>(',', Arguments)})";

        public override string ToString() => text;
    }
}
