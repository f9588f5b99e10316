using CrProver.Arithmetic;
using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Quantifiers;

/// <summary>The problem has something that no projection can eliminate, such as a product of unknowns.</summary>
internal sealed class BeyondProjectionException : Exception;

/// <summary>Tells what the symbols of a named form are, and what the truth of each quantifier depends on.</summary>
internal sealed class Vocabulary(NamedForm form)
{
    /// <summary>Definitions that each use the next twice have exponentially many.</summary>
    private const int MostInputs = 1000;

    private readonly Dictionary<InputClause, Term> heads = [];
    private readonly Dictionary<Symbol, Term[]?> inputs = [];
    private readonly Dictionary<Symbol, Block> blocks = [];

    public NamedForm Form { get; } = form;

    public Signature Signature => Form.Signature;

    public TermBank Terms => Form.Terms;

    public Typing Typing { get; } = new(form.Signature, form.Terms);

    public NormalForms Forms { get; } = new(form.Signature, form.Terms);

    public ArithmeticAxioms Axioms { get; } = new(form.Signature, form.Terms);

    public bool IsNumeric(Term type) => Signature.Numbers!.IsNumeric(type);

    /// <summary>Whether each element of the type has a name: a number or a distinct object.</summary>
    public bool HasNames(Term type) => IsNumeric(type) || Form.Domains.ContainsKey(type);

    public bool IsDefined(Term term) => Form.Meanings.ContainsKey(Terms.Head(term));

    public bool IsSkolem(Term term) => Form.Skolems.ContainsKey(Terms.Head(term));

    /// <summary>Whether the term or atom has a value that neither arithmetic nor a definition settles.</summary>
    public bool IsFree(Term term) => Terms.Head(term) == Symbol.Equality
        ? !HasNames(Terms.EquationType(term))
        : Signature[Terms.Head(term)] switch
        {
            { Operation: Operation.None } symbol =>
                symbol.Kind != SymbolKind.DistinctObject && !IsDefined(term) && !IsSkolem(term),
            { Operation: Operation.IsRat or Operation.ToRat } symbol =>
                symbol.Type!.Parameters[0] == Signature.Numbers!.Real,
            var symbol => symbol.Operation.Divides() && Forms.Of(Terms.Argument(term, 1)) is { Leading.IsZero: true },
        };

    /// <summary>Null unless the atom stands for a quantifier.</summary>
    public Block? BlockOf(Term atom)
    {
        Symbol name = Terms.Head(atom);
        if (!blocks.TryGetValue(name, out Block? block) && Form.Quantifiers.ContainsKey(name))
            blocks[name] = block = new Block(name, this);
        return block;
    }

    /// <summary>What makes a clause of a definition speak of this application of its symbol.</summary>
    public Term[] Bindings(InputClause clause, Term application)
    {
        var bindings = new Term[Terms.VariableBound(clause.Literals)];
        Term head = clause.Literals.Select(literal => literal.Atom)
            .FirstOrDefault(atom => Terms.Head(atom) == Terms.Head(application));
        if (head.IsNone && !heads.TryGetValue(clause, out head))
        {
            heads[clause] = head = clause.Literals.SelectMany(literal => Terms.Subterms(literal.Atom))
                .First(term => !term.IsVariable && Terms.Head(term) == Terms.Head(application));
        }
        for (int i = 0; i < Terms.Arity(head); i++)
            bindings[Terms.Argument(head, i).VariableIndex] = Terms.Argument(application, i);
        return bindings;
    }

    /// <summary>
    /// The variables and free terms whose values settle that of a defined symbol, over variable i for argument i. Null
    /// if there are not finitely many, since a free term has a variable that is bound within.
    /// </summary>
    public Term[]? InputsOf(Symbol defined)
    {
        if (inputs.TryGetValue(defined, out Term[]? known))
            return known;
        (int arity, List<Term> found, HashSet<Term> seen) = (Signature[defined].Arity, [], []);
        Term head = Terms.Make(defined, Term.Variables(arity));
        foreach (InputClause clause in Form.Meanings[defined])
        {
            Term[] bindings = Bindings(clause, head), types = Typing.VariableTypes(clause.Literals);
            bool isClosed = bindings.Zip(types).All(variable => !variable.First.IsNone || HasNames(variable.Second));
            bindings = Array.ConvertAll(bindings, binding => binding.IsNone ? Term.Variable(arity) : binding);
            if (!isClosed || !clause.Literals.All(literal => TryCollect(Terms.Instantiate(literal.Atom, bindings))))
                return inputs[defined] = null;
        }
        return inputs[defined] = [.. found];

        bool TryCollect(Term term)
        {
            if (term == head || term == Term.Variable(arity) || !seen.Add(term))
                return true;
            if (term.IsVariable || IsFree(term))
            {
                found.Add(term);
                return found.Count <= MostInputs && Terms.VariableBound(term) <= arity
                    && !Terms.Subterms(term).Any(IsWithin);
            }
            if (IsSkolem(term))
                return true;
            Term[] arguments = [.. Terms.Arguments(term)[..(Terms.Head(term) == Symbol.Equality ? 2 : ^0)]];
            return IsDefined(term)
                ? InputsOf(Terms.Head(term))?.All(input => TryCollect(Terms.Instantiate(input, arguments))) == true
                : Array.TrueForAll(arguments, TryCollect);
        }

        bool IsWithin(Term term) => term == head || (!term.IsVariable && IsSkolem(term));
    }

    /// <summary>The term with others in place of some subterms. The map gets all results on the way.</summary>
    public Term Replace(Term term, Dictionary<Term, Term> map)
    {
        if (term.IsVariable)
            return term;
        if (!map.TryGetValue(term, out Term result))
        {
            Term[] arguments = Array.ConvertAll([.. Terms.Arguments(term)], argument => Replace(argument, map));
            map[term] = result = Terms.Make(Terms.Head(term), arguments);
        }
        return result;
    }
}
