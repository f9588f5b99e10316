using CrProver.Clausification;
using CrProver.Logic;
using Scope = System.Collections.Generic.Dictionary<int, CrProver.Search.FiniteModels.Evaluation.Node>;

namespace CrProver.Search.FiniteModels.Evaluation;

/// <summary>Turns formulas into nodes, with negations pushed inwards and quantifiers narrowed.</summary>
internal sealed class Compiler(FiniteModel model)
{
    // A small definition is unfolded, so that its atoms take part in joins.
    private const int MaxUnfolded = 200;
    private const int AllElements = int.MaxValue;

    private readonly TermBank terms = model.Terms;
    private readonly Dictionary<Definition, Routine> routines = [];
    private readonly Dictionary<int, Node> groundTerms = [];
    private int nodes;

    /// <summary>For each variable, how many elements to try: the later ones act like the last of these.</summary>
    public List<int> Extents { get; } = [];

    public Node Compile(Formula closed) => Compile(closed, negated: false, []);

    public Routine Compile(Definition definition)
    {
        if (routines.TryGetValue(definition, out Routine? routine))
            return routine;
        int start = nodes;
        Scope scope = [];
        int[] parameters = Bind(definition.Parameters, scope);
        Node body = definition.Formula is { } formula
            ? Compile(formula, negated: false, scope)
            : Compile(definition.Term, scope);
        Widen(body, AllElements, definition.Type);
        return routines[definition] = new Routine(parameters, body, nodes - start);
    }

    private Node Compile(Formula formula, bool negated, Scope scope)
    {
        Node[] Sides() => Array.ConvertAll(formula.Operands, side => Compile(side, negated: false, scope));
        return formula.Connective switch
        {
            Connective.Atom => CompileAtom(formula.Literal.Atom, negated == formula.Literal.IsPositive, scope),
            Connective.Not => Compile(formula.Body, !negated, scope),
            Connective.Iff => Make(NodeKind.Iff, Sides(), negated),
            Connective.Xor => Make(NodeKind.Iff, Sides(), !negated),
            Connective.ForAll or Connective.Exists => CompileQuantifier(formula, negated, scope),
            _ => CompileJunction(formula, negated, scope),
        };
    }

    /// <summary>Nested junctions of one kind become one node at once, as a node for each is quadratic.</summary>
    private Node CompileJunction(Formula junction, bool negated, Scope scope)
    {
        bool isConjunctive = junction.IsConjunctive(!negated);
        List<Node> parts = [];
        Gather(junction, !negated);
        return Join(isConjunctive ? NodeKind.And : NodeKind.Or, [.. parts]);

        void Gather(Formula part, bool positive)
        {
            for (; part.Connective == Connective.Not; positive = !positive)
                part = part.Body;
            if (!part.IsJunction() || part.IsConjunctive(positive) != isConjunctive)
            {
                parts.Add(Compile(part, !positive, scope));
                return;
            }
            for (int i = 0; i < part.Operands.Length; i++)
                Gather(part.Operands[i], part.SignOf(i) == positive);
        }
    }

    private Node CompileQuantifier(Formula formula, bool negated, Scope scope)
    {
        List<Term> variables = [];
        Connective quantifier = formula.Connective;
        for (; formula.Connective == quantifier; formula = formula.Body)
            variables.AddRange(formula.Variables);
        Node?[] shadowed = [.. variables.Select(variable => scope.GetValueOrDefault(variable.VariableIndex))];

        int firstBound = Extents.Count;
        Bind([.. variables], scope);
        bool isUniversal = quantifier == Connective.ForAll;
        Node body = Compile(formula, isUniversal, scope);
        for (int i = 0; i < shadowed.Length; i++)
            scope[variables[i].VariableIndex] = shadowed[i]!;
        return Quantify(firstBound, body, negated ^ isUniversal);
    }

    /// <summary>
    /// "Some values of the variables from <paramref name="firstBound"/> on make the body true", or its negation.
    /// What does not depend on them moves out, where it may settle the matter before they have values.
    /// </summary>
    private Node Quantify(int firstBound, Node body, bool negated)
    {
        bool IsBound(Node node) => node.Free.Length > 0 && node.Free[^1] >= firstBound;
        if (!IsBound(body))
            return negated ? Negate(body) : body;
        if (body.Kind == NodeKind.Or)
        {
            Node[] cases = Array.ConvertAll(body.Parts, part => Quantify(firstBound, part, negated));
            return Join(negated ? NodeKind.And : NodeKind.Or, cases);
        }

        Node[] parts = body.Kind == NodeKind.And ? body.Parts : [body];
        Node[] inside = Array.FindAll(parts, IsBound);
        int[] all = FreeIn(inside), free = Array.FindAll(all, variable => variable < firstBound);
        Node? guard = free.Length == 1 && all.Length == 2 ? Array.Find(inside, IsGuard) : null;
        var exists = new Node(NodeKind.Exists, nodes++, inside, free) { IsNegated = negated, Guard = guard };
        IEnumerable<Node> outside = parts.Where(part => !IsBound(part));
        return negated
            ? Join(NodeKind.Or, [.. outside.Select(Negate), exists])
            : Join(NodeKind.And, [.. outside, exists]);
    }

    private static bool IsGuard(Node part) =>
        part is { IsNegated: false, Value: PatternSet { HasOnlyFacts: true }, Free.Length: 2 }
            and { Parts: [{ Kind: NodeKind.Variable }, { Kind: NodeKind.Variable }] };

    private Node Negate(Node node) => node.Kind switch
    {
        NodeKind.And => Join(NodeKind.Or, Array.ConvertAll(node.Parts, Negate)),
        NodeKind.Or => Join(NodeKind.And, Array.ConvertAll(node.Parts, Negate)),
        _ => new Node(node.Kind, nodes++, node.Parts, node.Free)
        {
            IsNegated = !node.IsNegated,
            Value = node.Value,
            Routine = node.Routine,
            Guard = node.Guard,
        },
    };

    private Node CompileAtom(Term atom, bool negated, Scope scope)
    {
        Symbol head = terms.Head(atom);
        if (head == Symbol.Truth)
            return Join(negated ? NodeKind.Or : NodeKind.And);
        Node[] arguments = CompileArguments(atom, scope);
        if (head == Symbol.Equality)
        {
            Widen(arguments[0], ExtentBeside(arguments[1]), terms.EquationType(atom));
            Widen(arguments[1], ExtentBeside(arguments[0]), terms.EquationType(atom));
            return Make(NodeKind.Equal, arguments, negated);
        }
        if (model[head] is not Definition definition || Compile(definition).Size > MaxUnfolded)
            return Apply(head, arguments, negated);
        Scope inner = [];
        for (int i = 0; i < arguments.Length; i++)
            inner[definition.Parameters[i].VariableIndex] = arguments[i];
        return Compile(definition.Formula!, negated, inner);
    }

    private Node Compile(Term term, Scope scope)
    {
        if (term.IsVariable)
            return scope[term.VariableIndex];
        if (groundTerms.TryGetValue(term.Handle, out Node? node))
            return node;
        Node[] arguments = CompileArguments(term, scope);
        Symbol head = terms.Head(term);
        node = model[head] is Table table && Array.TrueForAll(arguments, argument => argument.Kind == NodeKind.Element)
            ? new Node(NodeKind.Element, table[Array.ConvertAll(arguments, argument => argument.Number)], [], [])
            : Apply(head, arguments, negated: false);
        return terms.IsGround(term) ? groundTerms[term.Handle] = node : node;
    }

    private Node[] CompileArguments(Term term, Scope scope)
    {
        var arguments = new Node[terms.Head(term) == Symbol.Equality ? 2 : terms.Arity(term)];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = Compile(terms.Argument(term, i), scope);
        return arguments;
    }

    private Node Apply(Symbol head, Node[] arguments, bool negated)
    {
        Interpretation value = model[head];
        Routine? routine = value is Definition definition ? Compile(definition) : null;
        for (int i = 0; i < arguments.Length; i++)
        {
            int? extent = routine is null ? (value as Table)?.Extents[i] : Extents[routine.Parameters[i]];
            Widen(arguments[i], extent ?? AllElements, model.Signature[head].ArgumentType(i));
        }
        return new Node(routine is null ? NodeKind.Lookup : NodeKind.Call, nodes++, arguments, FreeIn(arguments))
        {
            IsNegated = negated,
            Value = value,
            Routine = routine,
        };
    }

    private int[] Bind(Term[] variables, Scope scope) => Array.ConvertAll(variables, variable =>
    {
        int number = Extents.Count;
        Extents.Add(1);
        scope[variable.VariableIndex] = new Node(NodeKind.Variable, number, [], [number]);
        return number;
    });

    private void Widen(Node term, int extent, Term type)
    {
        if (term.Kind == NodeKind.Variable)
            Extents[term.Number] = Math.Max(Extents[term.Number], Math.Min(extent, model.SizeOf(type)));
    }

    /// <summary>How many elements an equation with this side tells apart: its values, and one that is none.</summary>
    private static int ExtentBeside(Node side) =>
        (side.Kind == NodeKind.Element ? side.Number : (side.Value as Table)?.MaxValue) + 2 ?? AllElements;

    private Node Join(NodeKind kind, params Node[] operands)
    {
        List<Node> parts = [];
        foreach (Node operand in operands)
            parts.AddRange(operand.Kind == kind ? operand.Parts : new ReadOnlySpan<Node>(in operand));
        return parts.Count == 1 ? parts[0] : Make(kind, [.. parts], negated: false);
    }

    private Node Make(NodeKind kind, Node[] parts, bool negated) =>
        new(kind, nodes++, parts, FreeIn(parts)) { IsNegated = negated };

    private static int[] FreeIn(Node[] parts)
    {
        if (parts.Length == 1)
            return parts[0].Free;
        List<int> free = [];
        foreach (Node part in parts)
            free.AddRange(part.Free);
        free.SortWithoutRepeats(0);
        return [.. free];
    }
}
