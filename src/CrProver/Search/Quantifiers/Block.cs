using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Search.Quantifiers;

/// <summary>
/// A quantified subformula, by its name q and that of its body b. Its <i>claim</i> is the literal that a witness would
/// show: <c>q(X)</c> for <c>?[Y]: b(X,Y)</c>, and <c>~q(X)</c> for <c>![Y]: b(X,Y)</c>.
/// </summary>
internal sealed class Block
{
    private readonly Vocabulary vocabulary;
    private readonly Dictionary<Term, Term> variables = [];

    public Block(Symbol name, Vocabulary vocabulary)
    {
        (this.vocabulary, TermBank terms) = (vocabulary, vocabulary.Terms);
        Term[] constants = Array.ConvertAll(vocabulary.Signature[name].Type!.Parameters, type =>
            terms.Make(vocabulary.Signature.AddFresh("sC", 0, SymbolKind.Function, new SymbolType([], type))));
        foreach ((int place, Term constant) in constants.Index())
            variables[constant] = Term.Variable(place);
        Claim = new Literal(terms.Make(name, constants), vocabulary.Form.Quantifiers[name] == Connective.Exists);
        Inputs = vocabulary.InputsOf(name);
        ILookup<bool, InputClause> hasClaim = vocabulary.Form.Meanings[name].ToLookup(clause => Array.Exists(
            clause.Literals, literal => terms.Head(literal.Atom) == name && literal.IsPositive == Claim.IsPositive));
        (ByWitness, BySkolem) = (hasClaim[true].Single(), hasClaim[false].Single());
    }

    /// <summary>On constants that stand for any arguments.</summary>
    public Literal Claim { get; }

    /// <summary>See <see cref="Vocabulary.InputsOf"/>. Only a block that has them can be decided.</summary>
    public Term[]? Inputs { get; }

    /// <summary>For an existential block, <c>q(X) | ~b(X,Y)</c>.</summary>
    public InputClause ByWitness { get; }

    /// <summary>For an existential block, <c>~q(X) | b(X,sK(X))</c>.</summary>
    public InputClause BySkolem { get; }

    public List<Lemma> Lemmas { get; } = [];

    /// <summary>The inputs for the arguments of one of its atoms.</summary>
    public Term[] InputsAt(Term atom) =>
        Array.ConvertAll(Inputs!, input => vocabulary.Terms.Instantiate(input, vocabulary.Terms.Arguments(atom)));

    /// <summary>With variable i for the constant that stands for argument i.</summary>
    public Term Lifted(Term term) => term.IsNone ? term : vocabulary.Replace(term, variables);

    public Literal Lifted(Literal literal) => literal.With(Lifted(literal.Atom));
}
