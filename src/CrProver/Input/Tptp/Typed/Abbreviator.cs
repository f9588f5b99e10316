using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Input.Tptp.Typed;

/// <summary>Makes the <see cref="Abbreviation"/>s of a statement.</summary>
internal sealed class Abbreviator(TypeChecker checker)
{
    private readonly TermBank terms = checker.Terms;
    private readonly FreeVariables freeVariables = new(checker.Terms);
    private readonly List<Abbreviation> made = [];
    private readonly Dictionary<Symbol, Abbreviation> twins = [];

    /// <summary>Ends the statement.</summary>
    public Abbreviation[] Finish()
    {
        Abbreviation[] all = [.. made.Distinct()];
        made.Clear();
        return all;
    }

    public Term Boolean(Formula formula)
    {
        BuiltInTypes types = checker.Signature.AddBooleanTerms(terms);
        if (formula is { Connective: Connective.Atom } && formula.Literal.Atom == Term.Truth)
            return formula.Literal.IsPositive ? types.True : types.False;
        if (formula is { Connective: Connective.Atom, Literal.IsPositive: true } && !terms.IsEquality(formula.Literal))
            return terms.Make(Twin(terms.Head(formula.Literal.Atom)), terms.Arguments(formula.Literal.Atom));
        Term head = Head("sB", SymbolKind.Function, formula, [], types.Boolean);
        return Define(head, AbbreviationForm.Boolean, Formula.Join(Connective.Iff, Equal(head, types.True), formula));
    }

    /// <param name="condition">A literal.</param>
    public Term Conditional(Formula condition, Term then, Term otherwise)
    {
        Formula parts = Formula.Join(Connective.And, condition, Equal(then, otherwise));
        Term head = Head("sI", SymbolKind.Function, parts, [], checker.TypeOf(then));
        Formula cases = Formulas.Cases(condition, Equal(head, then), Equal(head, otherwise));
        return Define(head, AbbreviationForm.Conditional, cases);
    }

    /// <returns>The symbol on the formula's free variables, and then on the parameters.</returns>
    public Term Predicate(Formula formula, params Term[] parameters)
    {
        Term head = Head("sL", SymbolKind.Predicate, formula, parameters, checker.Types.Boolean);
        Formula atom = Formula.Atom(new Literal(head, positive: true));
        return Define(head, AbbreviationForm.Predicate, Formula.Join(Connective.Iff, atom, formula));
    }

    public Term Function(Term value, Term[] parameters)
    {
        Term head = Head("sL", SymbolKind.Function, Equal(value, value), parameters, checker.TypeOf(value));
        return Define(head, AbbreviationForm.Function, Equal(head, value));
    }

    public Term Member(Term tuple, int index)
    {
        Term[] types = [.. terms.Arguments(checker.TypeOf(tuple))];
        Term head = Head("sL", SymbolKind.Function, Equal(tuple, tuple), [], types[index]);
        Term[] members = [.. types.Select((type, i) => i == index ? head : checker.Variables.Invent(type))];
        Formula equation = Equal(tuple, checker.Declarations.Tuple(types, members));
        Term[] others = Array.FindAll(members, member => member.IsVariable);
        return Define(head, AbbreviationForm.Member, Quantify(Connective.Exists, others, equation));
    }

    public Formula Equal(Term left, Term right) =>
        Formula.Atom(new Literal(terms.Equation(left, right, checker.TypeOf(left)), positive: true));

    public Formula Quantify(Connective quantifier, Term[] variables, Formula body) =>
        Formula.Quantify(quantifier, variables, body, Array.ConvertAll(variables, checker.TypeOf));

    /// <summary>
    /// A predicate as a function into <c>$o</c>. All statements share it, so equal atoms are equal terms.
    /// </summary>
    private Symbol Twin(Symbol predicate)
    {
        if (!twins.TryGetValue(predicate, out Abbreviation? twin))
        {
            SymbolType type = checker.Signature[predicate].Type!;
            Term[] variables = Term.Variables(type.Parameters.Length);
            Symbol symbol = checker.Signature.AddFresh("sB", variables.Length, SymbolKind.Function, type);
            Formula atom = Formula.Atom(new Literal(terms.Make(predicate, variables), positive: true));
            Formula same = Formula.Join(Connective.Iff, Equal(terms.Make(symbol, variables), checker.Types.True), atom);
            Formula definition = Formula.Quantify(Connective.ForAll, variables, same, type.Parameters);
            twins[predicate] = twin = new Abbreviation(symbol, AbbreviationForm.Boolean, definition);
        }
        made.Add(twin);
        return twin.Symbol;
    }

    private Term Head(string prefix, SymbolKind kind, Formula meaning, Term[] parameters, Term result)
    {
        Term[] free = freeVariables.Of(Quantify(Connective.ForAll, parameters, meaning));
        Term[] arguments = [.. checker.Typing.TypesFirst(free, checker.TypeOf), .. parameters];
        Term[] types = Array.ConvertAll(arguments, checker.TypeOf);
        return terms.Make(checker.Typing.AddFresh(prefix, kind, arguments, types, result), arguments);
    }

    private Term Define(Term head, AbbreviationForm form, Formula body)
    {
        Formula definition = Quantify(Connective.ForAll, [.. terms.Arguments(head)], body);
        made.Add(new Abbreviation(terms.Head(head), form, definition));
        return head;
    }
}
