using CrProver.Checker.Types;
using Sprache;
using static CrProver.Checker.Syntax.Combinators;

namespace CrProver.Checker.Syntax;

/// <summary>
/// TPTP's TF0, TF1 and TX0. The grammar cannot tell a term from a formula or a type, so all that has a name or a
/// bracket is read as an application. The readers in <c>Types/</c> say what it means.
/// </summary>
internal sealed class TypedGrammar
{
    public const string Arrow = ">", Product = "*", Let = "$let";

    /// <summary>Stands before a numeral, which is no distinct object that only the problem may bring in.</summary>
    public const char NumberMark = '#';

    private readonly ExprBank bank;
    private readonly Nesting nesting;
    private readonly Parser<Expr> variable, type, unitFormula;
    private readonly Parser<Expr[]> variableList;

    public TypedGrammar(ExprBank bank, Nesting nesting)
    {
        (this.bank, this.nesting) = (bank, nesting);
        variable = Accept(TokenKind.Variable, "a variable", name => bank.Variable(name));

        // <tff_variable> ::= <variable> : <tff_atomic_type> | <variable>
        variableList = variable
            .And(Optional<Expr?>(null, (":", nesting.Of(() => type!).After(":"))), (x, of) => bank.Variable(x.Name, of))
            .SeparatedBy(",").Between("[", "]").Before(":");
        type = TopLevelType();

        // <tff_atom_typing> ::= <typeable_atom> : <tff_top_level_type> | (<tff_atom_typing>)
        Typing = Choice(
            "a symbol to declare",
            (TokenKind.Word, Typed(TokenKind.Word)),
            (TokenKind.DistinctObject, Typed(TokenKind.DistinctObject)),
            ("(", nesting.Of(() => Typing!).Between("(", ")")));
        Term = UnitaryTerm();
        unitFormula = UnitFormula();
        Formula = Grammar.LogicFormula(bank, unitFormula);

        Parser<Expr> Typed(TokenKind kind) =>
            Accept(kind, "a symbol", name => Node(name)).And(type.After(":"), (name, of) => Node(":", name, of));
    }

    public Parser<Expr> Formula { get; }

    public Parser<Expr> Term { get; }

    public Parser<Expr> Typing { get; }

    private Expr Node(string name, params Expr[] parts) =>
        bank.Make(Kind.Function, name switch { "$iType" => "$i", "$oType" => "$o", _ => name }, parts);

    private (First, Parser<Expr>) Application(TokenKind kind, Parser<Expr> argument) =>
        (kind, Accept(kind, "a word", name => name).And(argument.Arguments(), Node));

    private Parser<Expr> Tuple(Parser<Expr> member) => member.Listed().Map(members => Node(Signature.Tuple, members));

    // <tff_top_level_type> ::= <tff_atomic_type> | <tff_xprod_type> > <tff_atomic_type>
    //                        | !> [<tff_variable_list>] : <tff_top_level_type> | (<tff_top_level_type>)
    // <tff_atomic_type>    ::= <type_functor>(<tff_type_arguments>) | <defined_type> | <variable> | [<tff_type_list>]
    //                        | $array(<tff_type_arguments>)
    private Parser<Expr> TopLevelType()
    {
        Parser<Expr> inner = nesting.Of(() => type);
        Parser<Expr> unitary = Choice(
            "a type",
            Application(TokenKind.Word, inner),
            (Arrays.TypeName, inner.Arguments().After(Arrays.TypeName).Map(parts => Node(Arrays.TypeName, parts))),
            (TokenKind.DollarWord, Accept(TokenKind.DollarWord, "a type", name => Node(name))),
            (TokenKind.Variable, variable),
            ("(", inner.Between("(", ")")),
            ("[", Tuple(inner)));
        Parser<Expr> product = unitary.SeparatedBy("*").Map(all => all is [var one] ? one : Node(Product, all));
        return ChoiceOr(
            product.And(Optional<Expr?>(null, (">", inner.After(">"))), (a, b) => b is null ? a : Node(Arrow, a, b)),
            ("!>", variableList.After("!>").And(inner, (bound, body) => bank.Quantify(Kind.ForAll, bound, body))));
    }

    // <tff_unit_formula> ::= ~ <tff_unit_formula> | <tff_quantifier> [<tff_variable_list>] : <tff_unit_formula>
    //                      | <tff_unitary_term> | <tff_defined_infix> | <tff_infix_unary> | <txf_sequent>
    private Parser<Expr> UnitFormula()
    {
        Parser<Expr> unit = nesting.Of(() => unitFormula);
        Parser<(string Sign, Expr? Right)> infix = Optional(("", null), Infix("="), Infix("!="), Infix("-->"));
        return ChoiceOr(
            Term.And(infix, (left, rest) => rest.Right is { } right ? Joined(left, rest.Sign, right) : left),
            ("~", unit.After("~").Map(body => bank.Make(Kind.Not, body))),
            ("!", variableList.After("!").And(unit, (bound, body) => bank.Quantify(Kind.ForAll, bound, body))),
            ("?", variableList.After("?").And(unit, (bound, body) => bank.Quantify(Kind.Exists, bound, body))));

        (First, Parser<(string, Expr?)>) Infix(string sign) =>
            (sign, Term.After(sign).Map(side => (sign, (Expr?)side)));
    }

    /// <summary>A sign that stands apart is no TPTP, but Why3 writes <c>(- 1)</c>.</summary>
    private Expr Negated(string digits) =>
        char.IsAsciiDigit(digits[0]) ? Node($"{NumberMark}-{digits}") : throw new Rejection("a number has two signs");

    private Expr Joined(Expr left, string sign, Expr right) => sign != "-->"
        ? bank.Formula(new Literal(bank.Make(Kind.Atom, "=", [left, right]), sign == "="))
        : left.Name == Signature.Tuple && right.Name == Signature.Tuple
        ? bank.Make(Kind.Implies, bank.Join(Kind.And, left.Parts), bank.Join(Kind.Or, right.Parts))
        : throw new Rejection("--> stands between two lists of formulas");

    // <tff_unitary_term> ::= <tff_atomic_formula> | <defined_term> | <txf_tuple> | <variable> | (<tff_logic_formula>)
    // <txf_let>          ::= $let(<txf_let_types>,<txf_let_defns>,<tff_term>)
    // <txf_let_defn>     ::= <tff_plain_atomic> := <tff_term> | <txf_tuple> := <tff_term>
    private Parser<Expr> UnitaryTerm()
    {
        Parser<Expr> inner = nesting.Of(() => Formula), left = nesting.Of(() => Term);
        Parser<Expr> typings = ChoiceOr(Typing.Map(one => Node(Signature.Tuple, one)), ("[", Tuple(Typing)));
        Parser<Expr> definition = left.And(inner.After(":="), (symbol, value) => Node(":=", symbol, value));

        // One token cannot tell the list [a := b] from the tuple in [a,b] := c, so the tuple's members may be either.
        Parser<Expr?> value = Optional<Expr?>(null, (":=", inner.After(":=")));
        Parser<Expr> definitions = ChoiceOr(
            definition.Map(one => Node(Signature.Tuple, one)),
            ("[", Tuple(left.And(value, Defined)).And(value, (list, whole) =>
                whole is null ? list : Node(Signature.Tuple, Defined(list, whole)))));
        Parser<Expr> let = typings.Before(",").And(definitions.Before(","), (declared, defined) => (declared, defined))
            .And(inner, (head, body) => Node(Let, head.declared, head.defined, body));
        return Choice(
            "a formula or a term",
            Application(TokenKind.Word, inner),
            (TokenKind.Variable, variable),
            ("(", inner.Between("(", ")")),
            ("$true", Sign("$true", bank.True)),
            ("$false", Sign("$false", bank.False)),
            (Let, let.Between("(", ")").After(Let)),
            Application(TokenKind.DollarWord, inner),
            (TokenKind.DistinctObject, Accept(TokenKind.DistinctObject, "an object", name => Node(name))),
            (TokenKind.Number, Accept(TokenKind.Number, "a number", digits => Node(NumberMark + digits))),
            ("-", Accept(TokenKind.Number, "a number", Negated).After("-")),
            ("[", Tuple(inner)));

        Expr Defined(Expr symbol, Expr? meaning) => meaning is null ? symbol : Node(":=", symbol, meaning);
    }
}
