using CrProver.Api;

namespace CrProver.Tests.Models;

/// <summary>
/// A seeded theory so small that every interpretation can be tried, and every renaming of each. It uses no code of the
/// prover's. An interpretation is a list of values, one for each cell of each table.
/// </summary>
internal sealed class SmallTheory
{
    private const int Truth = -1, MostInterpretations = 20_000;

    private readonly Random random;
    private readonly bool isTyped;
    private readonly int sorts;

    // Distinct objects, the first elements of the first sort.
    private readonly int objects;
    private readonly List<Operation> operations = [];
    private readonly List<string> statements = [];
    private List<Structure> models;

    /// <summary>It gets axioms until it has at most so many labelled models.</summary>
    public SmallTheory(int seed, bool isTyped, int mostModels)
    {
        (random, this.isTyped) = (new Random(seed), isTyped);
        (sorts, objects, MaxSize) = (isTyped ? random.Next(1, 4) : 1, random.Next(4) == 0 ? random.Next(1, 3) : 0, 3);
        MaxSize += sorts == 1 && random.Next(3) == 0 ? 1 : 0;
        for (int i = 0; i < 6 || operations.Count == 0; i++)
        {
            int[] arguments = [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(sorts))];
            operations.Add(new Operation($"s{i}", arguments, random.Next(-1, sorts)));
            if (Ranges([.. Enumerable.Repeat(MaxSize, sorts)]).Aggregate(1.0, (all, one) => all * one)
                > MostInterpretations)
            {
                operations.RemoveAt(operations.Count - 1);
            }
        }
        Declare();
        models =
        [
            .. from below in Tuples([.. Enumerable.Repeat(MaxSize, sorts)])
               let sizes = Array.ConvertAll(below, size => size + 1)
               where sizes[0] >= objects
               from values in Tuples(Ranges(sizes))
               select new Structure(sizes, values),
        ];
        for (bool isConjecture = random.Next(3) == 0; models.Count > mostModels; isConjecture = false)
            AddStatement(isConjecture);
    }

    public int MaxSize { get; }

    public string Text => string.Concat(statements);

    public int? LeastSize => models.Min(model => (int?)model.Sizes.Max());

    /// <summary>A name for each isomorphism class of that size.</summary>
    public IEnumerable<string> ClassesOf(int size) =>
        models.Where(model => model.Sizes.Max() == size).Select(ClassOf).Distinct();

    public string ClassOf(Model model)
    {
        Sort[] all = [.. Enumerable.Range(0, sorts).Select(sort => isTyped ? new Sort($"t{sort}") : Sort.Individual)];
        List<Term>[] domains = Array.ConvertAll(all, sort => model.Domain(sort).ToList());
        int[] sizes = Array.ConvertAll(domains, domain => domain.Count);
        return ClassOf(new Structure(sizes, [.. Cells(sizes).Select(cell => ValueOf(cell.Operation, cell.Tuple))]));

        int ValueOf(Operation operation, int[] tuple)
        {
            Term[] arguments = [.. operation.Arguments.Zip(tuple, (sort, element) => domains[sort][element])];
            return operation.Result == Truth
                ? model.Holds(Formula.Atom(operation.Name, arguments)) ? 1 : 0
                : domains[operation.Result].IndexOf(
                    model.ValueOf(Term.Function(operation.Name, all[operation.Result], arguments)));
        }
    }

    private static IEnumerable<int[]> Tuples(int[] extents) => extents.Aggregate(
        (IEnumerable<int[]>)[[]],
        (starts, extent) =>
            from start in starts from last in Enumerable.Range(0, extent) select (int[])[.. start, last]);

    private string ClassOf(Structure model)
    {
        int[][][] renamings =
        [
            .. model.Sizes.Select((size, sort) => Tuples([.. Enumerable.Repeat(size, size)])
                .Where(names => names.Distinct().Count() == size)
                .Where(names => names.Take(sort == 0 ? objects : 0).Index().All(each => each.Index == each.Item))
                .ToArray()),
        ];
        (Operation Operation, int[] Tuple)[] cells = [.. Cells(model.Sizes)];
        return string.Concat(model.Sizes) + ":" + Tuples(Array.ConvertAll(renamings, each => each.Length))
            .Select(choice => Copy([.. choice.Select((which, sort) => renamings[sort][which])]))
            .Min(StringComparer.Ordinal);

        string Copy(int[][] originals) => string.Concat(
            from cell in cells
            let tuple = cell.Operation.Arguments.Zip(cell.Tuple, (sort, name) => originals[sort][name])
            let value = Apply(model, cell.Operation, tuple)
            select cell.Operation.Result == Truth ? value : Array.IndexOf(originals[cell.Operation.Result], value));
    }

    private IEnumerable<(Operation Operation, int[] Tuple)> Cells(int[] sizes) =>
        from operation in operations
        from tuple in Tuples(Array.ConvertAll(operation.Arguments, sort => sizes[sort]))
        select (operation, tuple);

    private int[] Ranges(int[] sizes) =>
        [.. Cells(sizes).Select(cell => cell.Operation.Result == Truth ? 2 : sizes[cell.Operation.Result])];

    private int Apply(Structure model, Operation operation, IEnumerable<int> tuple)
    {
        (int first, int offset, int place) = (0, 0, 0);
        for (int i = 0; !ReferenceEquals(operations[i], operation); i++)
            first += operations[i].Arguments.Aggregate(1, (cells, sort) => cells * model.Sizes[sort]);
        foreach (int element in tuple)
            offset = (offset * model.Sizes[operation.Arguments[place++]]) + element;
        return model.Values[first + offset];
    }

    /// <summary>An untyped symbol is declared by a tautology.</summary>
    private void Declare()
    {
        for (int sort = 0; isTyped && sort < sorts; sort++)
            State("type", $"t{sort}: $tType");
        for (int i = 0; i < objects; i++)
            State(isTyped ? "type" : "axiom", isTyped ? $"\"o{i}\": t0" : $"\"o{i}\" = \"o{i}\"");
        foreach ((string name, int[] arguments, int result) in operations)
        {
            string from = arguments.Length == 0 ? "" : $"({string.Join(" * ", arguments.Select(s => $"t{s}"))}) > ";
            string use = arguments.Length == 0 ? name : $"{name}({string.Join(',', arguments.Select(_ => "X"))})";
            if (isTyped)
                State("type", $"{name}: {from}{(result == Truth ? "$o" : $"t{result}")}");
            else
                State("axiom", $"![X]: ({use} {(result == Truth ? "=>" : "=")} {use})");
        }
    }

    private void State(string role, string formula) =>
        statements.Add($"{(isTyped ? "tff" : "fof")}(a{statements.Count},{role},{formula}).\n");

    /// <summary>Most of those that would leave no model are passed over.</summary>
    private void AddStatement(bool isConjecture)
    {
        Part statement = FormulaOver([], depth: 4);
        List<Structure> left = models.FindAll(model => statement.Value(model, new int[8]) == 1 != isConjecture);
        if (left.Count == models.Count || (left.Count == 0 && random.Next(20) > 0))
            return;
        models = left;
        State(isConjecture ? "conjecture" : "axiom", statement.Text);
    }

    /// <param name="bound">The sort of each variable.</param>
    private Part FormulaOver(int[] bound, int depth)
    {
        if (bound.Length == 0 || (depth > 0 && bound.Length < 3 && random.Next(2) == 0))
        {
            (int sort, bool isUniversal) = (random.Next(sorts), random.Next(3) > 0);
            Part body = FormulaOver([.. bound, sort], depth - 1);
            return new(
                $"({(isUniversal ? '!' : '?')}[X{bound.Length}{(isTyped ? $":t{sort}" : "")}]: ({body.Text}))",
                (model, values) =>
                {
                    for (values[bound.Length] = 0; values[bound.Length] < model.Sizes[sort]; values[bound.Length]++)
                    {
                        if (body.Value(model, values) == 1 != isUniversal)
                            return isUniversal ? 0 : 1;
                    }
                    return isUniversal ? 1 : 0;
                });
        }
        if (depth <= 0 || random.Next(3) == 0)
            return AtomOver(bound);
        (Part left, Part right) = (FormulaOver(bound, depth - 1), FormulaOver(bound, depth - 1));
        (string sign, string table) = Pick([("|", "0111"), ("=>", "1101"), ("<=>", "1001"), ("~&", "1110")]);
        return new(
            $"(({left.Text}) {sign} ({right.Text}))",
            (model, values) => table[(2 * left.Value(model, values)) + right.Value(model, values)] - '0');
    }

    private Part AtomOver(int[] bound)
    {
        int sort = random.Next(-1, sorts);
        if (TermOver(bound, sort, depth: 2) is not { } left || TermOver(bound, sort, depth: 1) is not { } right)
            return AtomOver(bound);
        return sort == Truth ? left : new(
            $"{left.Text} = {right.Text}",
            (model, values) => left.Value(model, values) == right.Value(model, values) ? 1 : 0);
    }

    private Part? TermOver(int[] bound, int sort, int depth)
    {
        List<Part> choices = [];
        foreach (int variable in Enumerable.Range(0, bound.Length).Where(variable => bound[variable] == sort))
            choices.Add(new($"X{variable}", (_, values) => values[variable]));
        foreach (int element in Enumerable.Range(0, sort == 0 ? objects : 0))
            choices.Add(new($"\"o{element}\"", (_, _) => element));
        foreach (Operation operation in operations.Where(each => each.Result == sort && depth > 0))
        {
            Part[] parts = Array.ConvertAll(operation.Arguments, each => TermOver(bound, each, depth - 1));
            if (parts.Contains(null))
                continue;
            choices.Add(new(
                operation.Name + (parts.Length == 0 ? "" : $"({string.Join(',', parts.Select(part => part.Text))})"),
                (model, values) => Apply(model, operation, parts.Select(part => part.Value(model, values)))));
        }
        return choices.Count == 0 ? null : Pick(choices);
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private sealed record Operation(string Name, int[] Arguments, int Result);

    private sealed record Structure(int[] Sizes, int[] Values);

    /// <summary>A term or a formula, with its value in a structure, given those of the variables.</summary>
    private sealed record Part(string Text, Func<Structure, int[], int> Value);
}
