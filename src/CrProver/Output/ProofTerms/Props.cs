using CrProver.Logic;

namespace CrProver.Output.ProofTerms;

/// <summary>Makes propositions over one bank of terms, and knows the types of their variables.</summary>
internal sealed class Props
{
    /// <summary>A wider junction is bracketed as a balanced tree, which keeps the way to each operand short.</summary>
    private const int WidestList = 8;

    /// <summary>The name of the symbol that takes a type to its known element.</summary>
    public const string Inhabitant = "$inhabitant";

    private readonly Dictionary<(Connective, Term, Term, Prop?, Prop?), Prop> made = [];
    private readonly Dictionary<Formula, Prop> translated = [];
    private readonly Dictionary<Prop, Conjunction> conjunctions = [];
    private readonly Symbol inhabitant;

    public Props(Signature signature, TermBank terms)
    {
        (Signature, Terms) = (signature.IsTyped ? new Signature(signature) : signature, terms);
        Typing = new Typing(Signature, terms);
        var type = new SymbolType([Kind], Term.Variable(0), TypeArity: 1);
        if (signature.IsTyped)
            inhabitant = Signature.Add(new SymbolInfo(Inhabitant, 1, SymbolKind.Function, Type: type));
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public Typing Typing { get; }

    /// <summary>The type of types.</summary>
    public Term Kind => Signature.Types?.Kind ?? Term.None;

    public Prop True => Make(Connective.Atom, Term.Truth);

    public Prop False => Make(Connective.Atom, Term.None);

    public Prop Not(Prop body) => Make(Connective.Not, Term.None, body);

    public Prop Quantify(Connective quantifier, Binder bound, Prop body) =>
        Make(quantifier, bound.Variable, bound.Type, [body]);

    public Prop Quantify(Connective quantifier, IEnumerable<Binder> variables, Prop body) =>
        variables.Reverse().Aggregate(body, (inner, bound) => Quantify(quantifier, bound, inner));

    public Prop Join(Connective connective, params ReadOnlySpan<Prop> operands)
    {
        if (operands.Length < 2)
            return operands is [var only] ? only : connective == Connective.And ? True : False;
        int left = operands.Length > WidestList ? operands.Length / 2 : 1;
        return Make(connective, Term.None, Join(connective, operands[..left]), Join(connective, operands[left..]));
    }

    /// <summary>The substitution must not meet a variable that the proposition binds.</summary>
    public Prop Apply(Substitution substitution, Prop prop) => prop.IsFalse ? prop : Make(
        prop.Connective,
        prop.Connective == Connective.Atom ? substitution.Apply(Terms, prop.Term) : prop.Term,
        substitution.Apply(Terms, prop.Binder.Type),
        Array.ConvertAll(prop.Operands, operand => Apply(substitution, operand)));

    public Conjunction PartsOf(Prop conjunction) => conjunctions.TryGetValue(conjunction, out Conjunction? parts)
        ? parts
        : conjunctions[conjunction] = new Conjunction(conjunction, Terms);

    /// <summary>A <c>cnf</c> statement stands for its universal closure.</summary>
    public Prop Of(InputFormula input) => input.Literals is { } literals
        ? Quantify(Connective.ForAll, VariablesOf(literals), Of(literals))
        : Of(input.Formula!);

    public Prop Of(Formula formula)
    {
        if (translated.TryGetValue(formula, out Prop? known))
            return known;
        Prop[] operands = Array.ConvertAll(formula.Operands, Of);
        return translated[formula] = formula.Connective switch
        {
            Connective.Atom => Of(formula.Literal),
            Connective.Distinct => Of(formula.SpeltOut(Signature, Terms)),
            Connective.Not => Not(operands[0]),
            Connective.ForAll or Connective.Exists => Quantify(
                formula.Connective,
                formula.Variables.Select((variable, i) => new Binder(variable, formula.Types.ElementAtOrDefault(i))),
                operands[0]),
            Connective.Xor => Not(Join(Connective.Iff, operands)),
            Connective.Nor => Not(Join(Connective.Or, operands)),
            Connective.Nand => Not(Join(Connective.And, operands)),
            _ => Join(formula.Connective, operands),
        };
    }

    public Prop Of(Literal[] clause) => Join(Connective.Or, Array.ConvertAll(clause, Of));

    public Prop Of(Literal literal) =>
        literal == Literal.False ? False
        : literal.IsPositive ? Make(Connective.Atom, literal.Atom)
        : Not(Of(literal.Dual));

    /// <summary>Stands where any term of the type would do.</summary>
    public Term InhabitantOf(Term type) =>
        type.IsNone ? Syntax.Inhabitant : type == Kind ? Signature.Types!.Boolean : Terms.Make(inhabitant, type);

    /// <summary>Types first, and otherwise in the order of their numbers.</summary>
    public Binder[] VariablesOf(IEnumerable<Literal> literals) => TypesFirst(
        literals.SelectMany(literal => VariablesIn(literal.Atom, Term.None))
            .OrderBy(one => one.Variable.VariableIndex));

    /// <summary>Each occurrence of a variable in a term of the given type.</summary>
    public List<Binder> VariablesIn(Term term, Term type, List<Binder>? found = null)
    {
        found ??= [];
        if (term.IsVariable)
            found.Add(new Binder(term, type));
        for (int i = 0; !term.IsVariable && !term.IsNone && !Terms.IsGround(term) && i < Terms.Arity(term); i++)
        {
            Term argument = Terms.Argument(term, i);
            VariablesIn(argument, argument.IsVariable ? Typing.ParameterType(term, i) : Term.None, found);
        }
        return found;
    }

    /// <summary>Each variable once, in an order in which they can be bound.</summary>
    public Binder[] TypesFirst(IEnumerable<Binder> variables) =>
        [.. Signature.IsTyped ? variables.Distinct().OrderBy(one => one.Type != Kind) : variables.Distinct()];

    private Prop Make(Connective connective, Term term, params Prop[] operands) =>
        Make(connective, term, Term.None, operands);

    private Prop Make(Connective connective, Term term, Term type, Prop[] operands)
    {
        var key = (connective, term, type, operands.ElementAtOrDefault(0), operands.ElementAtOrDefault(1));
        return made.TryGetValue(key, out Prop? known)
            ? known
            : made[key] = new Prop(connective, term, type, operands, Terms);
    }
}
