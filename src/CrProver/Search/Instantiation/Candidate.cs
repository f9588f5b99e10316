using CrProver.Logic;
using CrProver.Search.Theories;

namespace CrProver.Search.Instantiation;

/// <summary>
/// The partial model that a trail describes. Its elements are the truth values, numbers, and classes of the congruence
/// closure. Each symbol has a table of the applications that the trail has.
/// </summary>
internal sealed class Candidate(GroundSpace space, TheoryTrail trail, Relevance relevant)
{
    public const int Missing = -1, False = 0, True = 1;

    /// <summary>In an index, the place of an application's own value.</summary>
    public const int Result = -1;

    private static readonly List<Node> None = [];

    // By element: its oldest term, which a number may lack, and its number.
    private readonly List<(Node? Oldest, Rational Value)> elements = [];
    private readonly Dictionary<Rational, int> numbers = [];
    private readonly Dictionary<Term, List<Node>> byType = [];
    private readonly Dictionary<Symbol, List<Node>> byHead = [];
    private readonly Dictionary<(Symbol, int Place), Dictionary<int, List<Node>>> indexes = [];
    private readonly HashSet<(Term, int)> typedElements = [];
    private readonly Dictionary<Term, List<Node[]>> products = [];
    private List<Node> nodes = [];
    private Node?[] table = [];
    private int[] elementOf = [];

    /// <summary>
    /// Pairs of numbers that have one value, though the trail or a table needs them apart or known equal.
    /// </summary>
    public List<(Node One, Node Other)> Coincidences { get; } = [];

    /// <summary>The arguments of the trail's false equations.</summary>
    public List<Node[]> Disequations { get; } = [];

    /// <summary>Describes the trail as it is now.</summary>
    public void Read()
    {
        nodes = relevant.Nodes;
        space.Budget.Charge(20 + (trail.Nodes.Count / 16) + (22L * nodes.Count));
        Clear();
        foreach (Node node in nodes)
            Classify(node);
        foreach (Node node in nodes)
        {
            if (node.IsApplication)
                Enter(node);
        }
        foreach (Atom equation in relevant.FalseEquations)
        {
            Disequations.Add(equation.Nodes);
            if (ElementOf(equation.Nodes[0]) == ElementOf(equation.Nodes[1]))
                Coincidences.Add((equation.Nodes[0], equation.Nodes[1]));
        }
    }

    /// <summary>
    /// The model-based combination of de Moura and Bjørner: the search settles what the values suggest.
    /// </summary>
    public bool TrySeparate()
    {
        bool isNew = false;
        foreach ((Node one, Node other) in Coincidences)
            isNew |= trail.TryCompare(one, other);
        return isNew;
    }

    public int ElementOf(Node node) => elementOf[node.Index];

    public int ElementOf(Rational value)
    {
        ref int element = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, value, out bool exists);
        if (!exists)
        {
            element = elements.Count;
            elements.Add((null, value));
        }
        return element;
    }

    public Rational ValueOf(int number) => elements[number].Value;

    /// <summary>The oldest term that the closure knows to equal this one.</summary>
    public Node Oldest(Node node) =>
        elements[ElementOf(node)].Oldest is { } oldest && oldest.Root == node.Root ? oldest : node;

    /// <summary>One term for each element of a ground type, oldest first.</summary>
    public List<Node> OfType(Term type) => byType.GetValueOrDefault(type, None);

    /// <summary>The rows of a symbol's table, oldest first.</summary>
    public List<Node> Applications(Symbol head) => byHead.GetValueOrDefault(head, None);

    /// <summary>Those that have this element at this place.</summary>
    public List<Node> Applications(Symbol head, int place, int element)
    {
        if (!indexes.TryGetValue((head, place), out Dictionary<int, List<Node>>? index))
        {
            indexes[(head, place)] = index = [];
            foreach (Node node in Applications(head))
            {
                int key = ElementOf(place == Result ? node : node.Arguments[place]);
                (CollectionsMarshal.GetValueRefOrAddDefault(index, key, out _) ??= []).Add(node);
            }
            space.Budget.Charge(10 + (5L * Applications(head).Count));
        }
        return index.GetValueOrDefault(element, None);
    }

    /// <summary>The factors of each product of two unknowns of the type.</summary>
    public List<Node[]> Products(Term type)
    {
        if (products.TryGetValue(type, out List<Node[]>? known))
            return known;
        space.Budget.Charge(10 + (3L * trail.Arithmetic.Monomials.Count));
        return products[type] =
        [
            .. from monomial in trail.Arithmetic.Monomials
               where monomial.Form.Degree == 2
               let factors = Array.ConvertAll(monomial.Form.Parts[0].Monomial.Factors, trail.NodeOf)
               where Array.TrueForAll(factors, factor => factor.Type == type && relevant.Has(factor))
               select factors,
        ];
    }

    public int Apply(Symbol head, ReadOnlySpan<int> arguments) =>
        Row(head, arguments) is { } node ? ElementOf(node) : Missing;

    public GroundValues ToValues()
    {
        Dictionary<Term, Term> values = [];
        foreach (Node node in nodes.Where(node => !space.Typing.IsType(node.Term)))
        {
            int element = ElementOf(node);
            values[node.Term] = element == True ? Term.Truth
                : element == False ? Term.None
                : node.Sum is null ? elements[element].Oldest!.Term
                : space.Forms.Number(ValueOf(element), node.Type);
        }
        return new GroundValues(space.Signature, space.Terms, values);
    }

    private void Clear()
    {
        if (elementOf.Length < trail.Nodes.Count)
            elementOf = new int[2 * trail.Nodes.Count];
        Array.Fill(elementOf, Missing, 0, trail.Nodes.Count);
        table = new Node?[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)((2 * nodes.Count) + 2))];
        elements.Clear();
        elements.AddRange((null, 0), (null, 0));
        numbers.Clear();
        typedElements.Clear();
        indexes.Clear();
        products.Clear();
        Coincidences.Clear();
        Disequations.Clear();
        foreach (List<Node> list in byType.Values.Concat(byHead.Values))
            list.Clear();
    }

    private void Classify(Node node)
    {
        if (node.Literal is not null)
        {
            elementOf[node.Index] = trail.Equality.IsTrue(node) ? True : False;
            return;
        }
        int element = node.Sum is null ? ElementOf(node.Root) : ElementOf(node.Value().At(trail.Arithmetic.Delta));
        if (element == Missing)
        {
            element = elementOf[node.Root.Index] = elements.Count;
            elements.Add((null, 0));
        }
        elementOf[node.Index] = element;
        if (node.Sum is null ? elements[element].Oldest is null : typedElements.Add((node.Type, element)))
            (CollectionsMarshal.GetValueRefOrAddDefault(byType, node.Type, out _) ??= []).Add(node);
        if (elements[element].Oldest is null)
            elements[element] = elements[element] with { Oldest = node };
    }

    private void Enter(Node node)
    {
        Span<int> arguments = stackalloc int[node.Arguments.Length];
        for (int i = 0; i < arguments.Length; i++)
            arguments[i] = ElementOf(node.Arguments[i]);
        ref Node? row = ref Row(node.Head, arguments);
        if (row is null)
        {
            row = node;
            (CollectionsMarshal.GetValueRefOrAddDefault(byHead, node.Head, out _) ??= []).Add(node);
            return;
        }
        for (int i = 0; ElementOf(row) != ElementOf(node) && i < arguments.Length; i++)
        {
            if (row.Arguments[i].Root != node.Arguments[i].Root)
                Coincidences.Add((row.Arguments[i], node.Arguments[i]));
        }
    }

    private ref Node? Row(Symbol head, scoped ReadOnlySpan<int> arguments)
    {
        ulong hash = (ulong)head.Id;
        foreach (int argument in arguments)
            hash = (hash * 0x2545F4914F6CDD1D) + (ulong)argument;
        for (int place = (int)((hash * 0x9E3779B97F4A7C15) >> 33); ; place++)
        {
            ref Node? row = ref table[place & (table.Length - 1)];
            bool isFound = row is null || row.Head == head;
            for (int i = 0; isFound && row is not null && i < arguments.Length; i++)
                isFound = ElementOf(row.Arguments[i]) == arguments[i];
            if (isFound)
                return ref row;
        }
    }
}
