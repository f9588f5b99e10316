using CrProver.Input.SmtLib;

namespace CrProver.Api.SmtLib;

/// <summary>
/// The responses about the model of one query. A symbol that no assertion uses is not in that model, and gets the first
/// value of its sort, the same in each response. What cannot be evaluated throws <see cref="NotSupportedException"/>.
/// </summary>
internal sealed class ModelResponses(Script script, Query query, Model model)
{
    private readonly ValueText text = new(model, script.Vocabulary);
    private readonly Dictionary<SmtSort, string> firstValues = [];
    private string? whole;

    private readonly Lazy<HashSet<string?>> assertionNames = new(() =>
        [.. query.Statements.Select(statement => statement.Asserted).OfType<SExpression>().Select(TermReader.LabelOf)]);

    /// <summary>In the shape of Z3's, which clients know: the elements, and then the definitions.</summary>
    public string GetModel(SExpression command)
    {
        if (whole is not null)
            return whole;
        Dictionary<string, SmtFunction> open = script.Vocabulary.Functions
            .Where(function => function.Kind == FunctionKind.Declared).ToDictionary(function => function.InTptp);
        bool IsDeclared(Definition one) => !one.IsAuxiliary && open.ContainsKey(one.Head.Label.Spelling);
        List<string> lines = [];
        foreach (Definition definition in Needed(one => one.IsPartial || IsDeclared(one)))
        {
            string binder = text.Binder(definition.Parameters), body = text.Body(definition);
            if (definition.IsPartial)
            {
                // No command defines a part of a theory's symbol, so it is a formula in a comment.
                string equation = $"(= {text.Of(definition.Head)} {body})";
                lines.Add(Names.Printable(binder == "()" ? $"; {equation}" : $"; (forall {binder} {equation})"));
                continue;
            }
            string name = IsDeclared(definition) && open.Remove(definition.Head.Label.Spelling, out var function)
                ? SmtNames.Written(function.Name)
                : text.NameAuxiliary(definition);
            lines.Add($"(define-fun {name} {binder} {ValueText.Of(definition.Sort)} {body})");
        }
        lines.AddRange(open.Values.Select(unused => $"(define-fun {SmtNames.Written(unused.Name)} "
            + $"{Responses.List(unused.Parameters.Select((sort, i) => $"({text.Unused($"x{i}!")} {sort})"))} "
            + $"{unused.Result} {FirstValue(unused.Result, command)})"));
        return whole = Responses.Lines([.. Domains(), .. lines]);
    }

    public string GetValue(SExpression[] terms) =>
        Responses.List(terms.Select(term => $"({term} {ValueOf(term.Symbol, term, reader => Read(reader, term))})"));

    public string GetAssignment(SExpression command) => Responses.List(
        from label in script.Vocabulary.Functions.ToArray()
        where label.Kind == FunctionKind.Label && label.Result == SmtSort.Bool
        select $"({SmtNames.Written(label.Name)} {ValueOf(label.Name, command, _ => label.Body!)})");

    /// <summary>The definitions that are wanted, and those that they use, in order.</summary>
    private Stack<Definition> Needed(Predicate<Definition> isWanted)
    {
        (HashSet<string> used, Stack<Definition> needed) = ([], []);
        foreach (Definition one in model.Definitions.Reverse())
        {
            if (!isWanted(one) && !used.Contains(one.Head.Label.Spelling))
                continue;
            needed.Push(one);
            HashSet<Expression> seen = new(ReferenceEqualityComparer.Instance);
            used.UnionWith(
                from root in one.Cases.SelectMany(each => new[] { each.Condition, each.Value }).Append(one.Otherwise)
                from part in root.Descendants(isLeaf: part => !seen.Add(part))
                select part.Label.Spelling);
        }
        return needed;
    }

    /// <summary>For each declared sort, its elements, which all differ, and that it has no others.</summary>
    private IEnumerable<string> Domains()
    {
        foreach (Sort sort in model.Sorts.Where(sort => $"{sort}"[0] != '$'))
            text.ElementsOf(sort);
        foreach ((Sort sort, OrderedDictionary<Term, string> elements) in text.Elements)
        {
            foreach (string element in elements.Values)
                yield return $"(declare-fun {element} () {ValueText.Of(sort)})";
            string cases = string.Join(' ', elements.Values.Select(element => $"(= x {element})"));
            yield return $"(forall ((x {ValueText.Of(sort)})) {(elements.Count > 1 ? $"(or {cases})" : cases)})";
        }
    }

    private string FirstValue(SmtSort sort, SExpression place) => firstValues.TryGetValue(sort, out string? known)
        ? known
        : firstValues[sort] = Evaluate(place, _ => SmtTerm.Apply(new(FunctionKind.Declared, "", [], sort, "(any)")));

    /// <summary>The term may have elements that an earlier response has named.</summary>
    private SmtTerm Read(TermReader reader, SExpression term)
    {
        if ($"{term}".Contains('@'))
        {
            foreach ((Sort sort, OrderedDictionary<Term, string> elements) in text.Elements)
            {
                SmtSort own = script.Vocabulary.ReadSort(SExpressionParser.Parse(ValueText.Of(sort)));
                foreach ((Term element, string written) in elements)
                {
                    SExpression name = SExpressionParser.Parse(written);
                    script.Vocabulary.Declare(name, model.Sorts.Contains(sort)
                        ? new(FunctionKind.Label, name.Text, [], own) { Body = SmtTerm.Defined($"{element}", own) }
                        : new(FunctionKind.Declared, name.Text, [], own));
                }
            }
        }
        return reader.Read(term);
    }

    /// <summary>A named assertion is true, even if it took a refutation to show that.</summary>
    private string ValueOf(string? name, SExpression place, Func<TermReader, SmtTerm> read) =>
        name is not null && assertionNames.Value.Contains(name) ? "true" : Evaluate(place, read);

    private string Evaluate(SExpression place, Func<TermReader, SmtTerm> read)
    {
        (string statements, string term) = script.Express(query, place, read);
        try
        {
            return text.Of(model.Evaluate(statements, term));
        }
        catch (ArgumentException unreadable)
        {
            throw new NotSupportedException($"its translation to TPTP is refused: {unreadable.Message}");
        }
    }
}
