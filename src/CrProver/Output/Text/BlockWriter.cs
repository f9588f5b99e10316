using CrProver.Logic;

namespace CrProver.Output.Text;

/// <summary>The lines of one argument. A fact stands in the outermost block that has all its assumptions.</summary>
internal sealed class BlockWriter(ArgumentWriter proof, Argument argument)
{
    private readonly TermBank terms = proof.Text.Terms;
    private readonly MathText math = proof.Text.Math;
    private readonly Runs runs = new(proof.Text.Signature, proof.Text.Terms, argument);
    private readonly Scope scope = new();
    private readonly Dictionary<Fact, string> labels = [];
    private readonly Sheet sheet = proof.Sheet;
    private readonly OrderedDictionary<string, string> inForce = proof.InForce;

    /// <returns>The number of the line that states the claim.</returns>
    public string Write()
    {
        Ending ending = argument.Ending;
        if (argument.Claim.Length == 0)
        {
            WriteBlock(ending, depth: 0, open: 0);
            return "";
        }
        if (argument.Assumptions.Length == 0 && ending.Cases.Length == 0 && ending.Last.Literal != Literal.False)
        {
            WriteBlock(ending, depth: 0, open: 0);
            return labels[ending.Last];
        }
        string claim = proof.Claim(argument.Claim, scope);
        Fact[] inferred = [.. argument.Facts.Where(fact => fact.By is not null)];
        if (inferred.Length <= 2 || Array.TrueForAll(inferred, runs.IsArithmetic))
            return Line(0, claim, Reason(inferred.OrderBy(fact => fact.By!.Step is null).Select(RuleOf), []));
        (string number, int mark) = (sheet.AddNumbered(0, $"{claim}, because:"), inForce.Count);
        string reason = argument.Claim.Length > 1 ? "assumed" : "assumed, for a contradiction";
        foreach (Fact assumption in argument.Assumptions.Intersect(argument.Facts))
            labels[assumption] = Line(1, math.Of(assumption.Literal, scope), reason);
        WriteBlock(ending, depth: 1, open: 0);
        Leave(mark);
        inForce.TryAdd(claim, number);
        return number;
    }

    /// <summary>Lines in their order, and then names.</summary>
    private static string Citations(IEnumerable<string> labels) => string.Join(
        ", ", labels.Except([""]).OrderBy(label => int.TryParse(label, out int number) ? number : int.MaxValue));

    private static string Reason(IEnumerable<string?> rules, IEnumerable<string> grounds)
    {
        string by = MathText.List([.. rules.OfType<string>().Distinct()]), from = Citations(grounds);
        return (by, from) switch
        {
            ("", "") => "by logic",
            ("", _) => $"from {from}",
            (_, "") => $"by {by}",
            _ => $"from {from} by {by}",
        };
    }

    /// <param name="open">The cases that this block stands in, as in <see cref="Fact.Cases"/>.</param>
    private void WriteBlock(Ending ending, int depth, uint open)
    {
        HashSet<Fact> lasts = [.. ending.LastFacts];
        foreach (Fact fact in ending.Facts())
        {
            bool hasLine = !lasts.Contains(fact) && !runs.IsAbsorbed(fact);
            if (hasLine && (fact.Cases & ~open) == 0 && !labels.ContainsKey(fact))
                labels[fact] = LabelWithoutLine(fact) ?? WriteFact(fact, depth);
        }
        Fact last = ending.Last;
        if (ending.Cases.Length > 0)
            WriteCases(ending, depth, open);
        else if (proof.IsGoal(last.By?.Step))
            sheet.Add(depth, "The goal holds", Reason([], GroundsOf(last)));
        else if (last.Literal == Literal.False)
            sheet.Add(depth, "Contradiction", ReasonOf(last));
        else if (last.By is not null && depth > 0 && inForce.TryGetValue(math.Of(last.Literal, scope), out var line))
            sheet.Add(depth, "The claim holds", $"from {line}");
        else if (last.By is not null)
            labels[last] = WriteFact(last, depth);
    }

    private void WriteCases(Ending ending, int depth, uint open)
    {
        string disjunction = proof.Claim([.. ending.Cases.Select(each => each.Assumption.Literal)], scope);
        if (!inForce.TryGetValue(disjunction, out string? number))
            sheet.Add(depth, disjunction, ReasonOf(ending.Last));
        foreach ((Fact assumption, Ending inner) in ending.Cases)
        {
            (string statement, int mark) = (math.Of(assumption.Literal, scope), inForce.Count);
            labels[assumption] = inner.Last == assumption
                ? sheet.AddNumbered(depth, $"Case {statement}", "as claimed")
                : sheet.AddNumbered(depth, $"Case {statement}:", number is null ? "" : $"from {number}");
            inForce.TryAdd(statement, labels[assumption]);
            WriteBlock(inner, depth + 1, open | assumption.Cases);
            Leave(mark);
        }
    }

    private void Leave(int mark)
    {
        while (inForce.Count > mark)
            inForce.RemoveAt(inForce.Count - 1);
    }

    private string WriteFact(Fact fact, int depth)
    {
        string statement = math.Of(fact.Literal, scope);
        if (inForce.TryGetValue(statement, out string? earlier))
            return earlier;
        if (!runs.IsPlainRewrite(fact))
            return Line(depth, statement, ReasonOf(fact));
        List<Fact> run = runs.RunTo(fact);
        Fact? start = runs.RewriteOf(run[0])!.Value.Before;
        if (run.Count > 1 && fact.Literal.IsPositive && terms.IsEquality(fact.Literal))
            return WriteChain(run, start, statement, depth);
        string with = Citations(run.Select(each => labels[runs.RewriteOf(each)!.Value.Equation]));
        string?[] rule = with == "" ? [] : [$"rewriting with {with}"];
        return Line(depth, statement, Reason(rule, start is null ? [] : [labels[start]]));
    }

    /// <summary>Each rewrite adds a link at the end of the chain that it changes.</summary>
    private string WriteChain(List<Fact> run, Fact? start, string statement, int depth)
    {
        (Term left, Term right) = terms.Sides(run[0].By!.Transfer!.From);
        LinkedList<(Term Term, string Reason)> chain = new([(left, "")]);
        if (start is not null)
            chain.AddLast((right, labels[start]));
        foreach (Fact fact in run)
        {
            Transfer transfer = fact.By!.Transfer!;
            (int side, string reason) = (transfer.Path[0], labels[runs.RewriteOf(fact)!.Value.Equation]);
            if (terms.Argument(transfer.From, side) == chain.Last!.Value.Term)
            {
                chain.AddLast((terms.Argument(transfer.To, side), reason));
                continue;
            }
            chain.First!.ValueRef.Reason = reason;
            chain.AddFirst((terms.Argument(transfer.To, side), ""));
        }
        string number = inForce[statement] = sheet.AddNumbered(depth, $"{statement}, because:");
        sheet.Add(depth + 2, math.Of(chain.First!.Value.Term, scope));
        foreach ((Term term, string reason) in chain.Where(link => link.Reason != ""))
            sheet.Add(depth + 1, $"= {math.Of(term, scope)}", $"by {reason}");
        return number;
    }

    private string Line(int depth, string statement, string reason)
    {
        string number = sheet.AddNumbered(depth, statement, reason);
        inForce.TryAdd(statement, number);
        return number;
    }

    /// <summary>
    /// An instance of a statement or of an earlier line is cited as that, and so is an equation put in a context. One
    /// between two names for the same term needs no citation at all.
    /// </summary>
    private string? LabelWithoutLine(Fact fact)
    {
        if (UnitLabelOf(fact) is { } unit)
            return runs.IsComputedWith(fact) && !terms.IsGround(fact.By!.Step!.Literals[0].Atom) ? null : unit;
        if (runs.IsPlainRewrite(fact) && runs.RewriteOf(fact) is (null, var equation) && fact.Literal.IsPositive)
            return runs.IsOnlyRewrittenWith(fact) ? labels[equation] : null;
        if (!fact.Literal.IsPositive || !terms.IsEquality(fact.Literal) || !proof.Text.Signature.IsTyped)
            return null;
        (Term left, Term right) = terms.Sides(fact.Literal.Atom);
        return math.Of(left, scope) == math.Of(right, scope) && fact.From.Length == 0 ? "" : null;
    }

    private string? UnitLabelOf(Fact fact) =>
        fact.By?.Step is { } step ? proof.UnitLabelOf(step) : null;

    private IEnumerable<string> GroundsOf(Fact fact) => runs.GroundsOf(fact).Select(ground => labels[ground]);

    private string? RuleOf(Fact fact) =>
        runs.IsArithmetic(fact) ? "arithmetic" : fact.By!.Step is { } step ? proof.RuleOf(step) : "rewriting";

    private string ReasonOf(Fact fact) => fact.From.Length > 0 && UnitLabelOf(fact) is { } unit
        ? Reason([], GroundsOf(fact).Append(unit))
        : Reason([RuleOf(fact)], GroundsOf(fact));
}
