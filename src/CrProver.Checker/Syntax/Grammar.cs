using Sprache;
using static CrProver.Checker.Syntax.Combinators;

namespace CrProver.Checker.Syntax;

/// <summary>TPTP's statements, CNF and FOF, as in its BNF. One token decides between alternatives.</summary>
internal sealed class Grammar
{
    private readonly ExprBank bank;
    private readonly Parser<Expr> variable;
    private readonly Parser<Content> tff, typing;
    private readonly Parser<Note> generalTerm;
    private readonly Nesting nesting = new();
    private readonly TypedGrammar? typed;

    // Made when they are first needed, which for most typed problems is never.
    private Parser<Expr> term = null!, unitFormula = null!, logicFormula = null!;
    private Parser<Literal[]> cnfFormula = null!;
    private (Parser<Content> Cnf, Parser<Content> Fof)? untyped;

    public Grammar(ExprBank bank, bool isTyped = false)
    {
        this.bank = bank;
        variable = Accept(TokenKind.Variable, "a variable", name => bank.Variable(name));
        typed = isTyped ? new TypedGrammar(bank, nesting) : null;
        untyped = isTyped ? null : Untyped();
        (generalTerm, typing) = (GeneralTerm(), Stated(typed?.Typing));
        tff = typed is null ? Stated(null) : DistinctOr(Stated(typed.Formula));
    }

    // <include>           ::= include(<file_name>). | include(<file_name>,<formula_selection>).
    // <formula_selection> ::= [<name_list>] | *
    public static Parser<(string File, string[]? Selection)> Include()
    {
        Parser<string[]?> selection = Choice(
            "`*` or `[`", ("*", Sign<string[]?>("*", null)), ("[", Name().SeparatedBy(",").Between("[", "]")));
        return AtomicWord().And(Optional(null, (",", selection.After(","))), (file, names) => (file, names))
            .Between("(", ")").After("include").Before(".");
    }

    /// <summary>What stands after the role in a statement.</summary>
    public Parser<Content> Formula(string language, string role) => language switch
    {
        "cnf" => (untyped ??= Untyped()).Cnf,
        "fof" => (untyped ??= Untyped()).Fof,
        _ => role == "type" ? typing : tff,
    };

    // <fof_logic_formula>   ::= <fof_or_formula> | <fof_and_formula> | <fof_binary_nonassoc> | <fof_unit_formula>
    // <fof_binary_nonassoc> ::= <fof_unit_formula> <nonassoc_connective> <fof_unit_formula>
    public static Parser<Expr> LogicFormula(ExprBank bank, Parser<Expr> unitFormula)
    {
        Parser<(Kind Connective, Expr[] Operands)> continuation = Optional(
            (Kind.And, []),
            Assoc("|", Kind.Or),
            Assoc("&", Kind.And),
            Nonassoc("<=>", Kind.Iff),
            Nonassoc("=>", Kind.Implies),
            Nonassoc("<=", Kind.ImpliedBy),
            Nonassoc("<~>", Kind.Xor),
            Nonassoc("~|", Kind.Nor),
            Nonassoc("~&", Kind.Nand));
        return unitFormula.And(continuation, (first, rest) =>
            rest.Operands.Length == 0 ? first : bank.Make(rest.Connective, [first, .. rest.Operands]));

        (First, Parser<(Kind, Expr[])>) Assoc(string sign, Kind connective) =>
            (sign, unitFormula.SeparatedBy(sign).After(sign).Map(operands => (connective, operands)));

        (First, Parser<(Kind, Expr[])>) Nonassoc(string sign, Kind connective) =>
            (sign, unitFormula.After(sign).Map(right => (connective, new[] { right })));
    }

    // <annotated_formula> ::= cnf(<name>,<formula_role>,<cnf_formula><annotations>). | fof(...). | tff(...).
    // <annotations>       ::= ,<source><optional_info> | <nothing>
    public Parser<Statement> AnnotatedFormula()
    {
        Parser<Note[]> annotations = Optional([], (",", generalTerm.SeparatedBy(",").After(",")));
        return Choice("a statement", Annotated("cnf"), Annotated("fof"), Annotated("tff"));

        (First, Parser<Statement>) Annotated(string language) => (language, Name().Before(",")
            .And(AtomicWord().Before(","), (name, role) => (name, role))
            .AndChosen(head => Formula(language, head.role), (head, said) => (head.name, head.role, said))
            .And(annotations, (head, notes) => new Statement(head.name, head.role, head.said, notes.FirstOrDefault()))
            .Between("(", ")").After(language).Before("."));
    }

    // <answers> ::= Tuple [<answer>,...|_] for
    // <answer>  ::= [<fof_arguments>] | ([<fof_arguments>]|...)
    public Parser<Expr[][]> Answers()
    {
        Parser<Expr> tuple = (typed?.Term ?? term).Listed().Map(bank.List);
        Parser<Expr[]> answer =
            ChoiceOr(tuple.Map(one => new[] { one }), ("(", tuple.SeparatedBy("|").Between("(", ")")));
        return answer.SeparatedBy(",").Before("|").Before("_").Between("[", "]").After("Tuple").Before("for");
    }

    private static Parser<Content> Stated(Parser<Expr>? formula) => formula?.Map(read => new Content(null, read))
        ?? (input => throw ((Token)input).Fault("the problem has no types, so its solution can have none"));

    private static Parser<string> AtomicWord() => Accept(TokenKind.Word, "a word", text => text);

    private static Parser<string> Number() => Accept(TokenKind.Number, "a number", text => text);

    private static Parser<string> DistinctObject() => Accept(TokenKind.DistinctObject, "an object", text => text);

    private static Parser<string> Name() => Choice(
        "a name",
        (TokenKind.Word, AtomicWord()),
        (TokenKind.Number, Number()),
        (TokenKind.Variable, Accept(TokenKind.Variable, "a name", Lexer.AsName)));

    // <cnf_literal> ::= <fof_atomic_formula> | ~ <fof_atomic_formula> | ~ (<fof_atomic_formula>) | <fof_infix_unary>
    private static Parser<Literal> CnfLiteral(Parser<Literal> atomicFormula) => ChoiceOr(
        atomicFormula,
        ("~", ChoiceOr(atomicFormula, ("(", atomicFormula.Between("(", ")"))).After("~").Map(atom => atom.Dual)));

    private (Parser<Content> Cnf, Parser<Content> Fof) Untyped()
    {
        term = Term();
        Parser<Literal> atomicFormula = AtomicFormula();
        unitFormula = UnitFormula(atomicFormula);
        logicFormula = LogicFormula(bank, unitFormula);
        cnfFormula = CnfFormula(CnfLiteral(atomicFormula));
        return (cnfFormula.Map(clause => new Content(clause, null)), DistinctOr(Stated(logicFormula)));
    }

    /// <summary>A whole formula <c>$distinct(c1,...,cn)</c> that is no clause. Any other is read again.</summary>
    private Parser<Content> DistinctOr(Parser<Content> formula)
    {
        Parser<string[]> names = AtomicWord().SeparatedBy(",").Between("(", ")").After("$distinct");
        Parser<Content> distinct = input => names(((Token)input).Copy()) is { WasSuccessful: true } read
            && read is { Value.Length: > 2 and <= ExprBank.MaxDistinct, Remainder: Token { Text: "," or ")" } }
            ? Result.Success(Content.AllDifferent(Array.ConvertAll(read.Value, Constant), bank), read.Remainder)
            : formula(input);
        return ChoiceOr(formula, ("$distinct", distinct));

        Expr Constant(string name) => bank.Make(Kind.Function, name, []);
    }

    // <cnf_formula> ::= <cnf_disjunction> | (<cnf_formula>)
    private Parser<Literal[]> CnfFormula(Parser<Literal> literal) =>
        ChoiceOr(literal.SeparatedBy("|"), ("(", nesting.Of(() => cnfFormula).Between("(", ")")));

    // <fof_unit_formula>       ::= <fof_atomic_formula> | (<fof_logic_formula>) | ~ <fof_unit_formula>
    //                            | <fof_quantified_formula> | $distinct(<fof_arguments>) | <fof_sequent>
    // <fof_quantified_formula> ::= <fof_quantifier> [<fof_variable_list>] : <fof_unit_formula>
    // <fof_sequent>            ::= <fof_formula_tuple> --> <fof_formula_tuple>
    private Parser<Expr> UnitFormula(Parser<Literal> atomicFormula)
    {
        Parser<Expr> unit = nesting.Of(() => unitFormula), logic = nesting.Of(() => logicFormula);
        Parser<Expr[]> variableList = variable.SeparatedBy(",").Between("[", "]").Before(":");
        Parser<Expr> sequent = logic.Listed().Before("-->").And(logic.Listed(), (left, right) =>
            bank.Make(Kind.Implies, bank.Join(Kind.And, left), bank.Join(Kind.Or, right)));
        return ChoiceOr(
            atomicFormula.Map(bank.Formula),
            ("(", logic.Between("(", ")")),
            ("~", unit.After("~").Map(body => bank.Make(Kind.Not, body))),
            ("!", Quantified(Kind.ForAll).After("!")),
            ("?", Quantified(Kind.Exists).After("?")),
            ("$distinct", term.SeparatedBy(",").Between("(", ")").After("$distinct").Map(bank.AllDifferent)),
            ("[", sequent));

        Parser<Expr> Quantified(Kind quantifier) =>
            variableList.And(unit, (variables, body) => bank.Quantify(quantifier, variables, body));
    }

    // <fof_atomic_formula> ::= <fof_plain_term> | <fof_term> = <fof_term> | $true | $false
    // <fof_infix_unary>    ::= <fof_term> != <fof_term>
    private Parser<Literal> AtomicFormula()
    {
        (First, Parser<(bool Equal, Expr? Right)>)[] infixes =
        [
            ("=", term.After("=").Map(right => (true, (Expr?)right))),
            ("!=", term.After("!=").Map(right => (false, (Expr?)right))),
        ];
        Parser<Literal> equation = term.And(Choice("`=` or `!=`", infixes), Equation);
        return Choice(
            "a formula",
            (TokenKind.Word, PlainTerm().And(Optional((true, null), infixes), (left, rest) => rest.Right is null
                ? new Literal(bank.Make(Kind.Atom, left.Functor, left.Arguments), true)
                : Equation(bank.Make(Kind.Function, left.Functor, left.Arguments), rest))),
            (TokenKind.Variable, equation),
            (TokenKind.DistinctObject, equation),
            (TokenKind.Number, equation),
            ("$true", Sign("$true", new Literal(bank.True, true))),
            ("$false", Sign("$false", new Literal(bank.True, false))));

        Literal Equation(Expr left, (bool Equal, Expr? Right) rest) =>
            new(bank.Make(Kind.Atom, "=", [left, rest.Right!]), rest.Equal);
    }

    // <fof_term> ::= <fof_plain_term> | <variable> | <distinct_object> | <number>
    private Parser<Expr> Term() => Choice(
        "a term",
        (TokenKind.Word, PlainTerm().Map(plain => bank.Make(Kind.Function, plain.Functor, plain.Arguments))),
        (TokenKind.Variable, variable),
        (TokenKind.DistinctObject, DistinctObject().Map(name => bank.Make(Kind.Function, name, []))),
        (TokenKind.Number, Number().Map(digits => bank.Make(Kind.Function, Numeral.Canonical(digits), []))));

    // <fof_plain_term> ::= <constant> | <functor>(<fof_arguments>)
    private Parser<(string Functor, Expr[] Arguments)> PlainTerm() =>
        AtomicWord().And(nesting.Of(() => term).Arguments(), (functor, arguments) => (functor, arguments));

    // <general_term> ::= <general_data> | <general_data>:<general_term> | <general_list>
    // <general_data> ::= <atomic_word> | <general_function> | <variable> | <number> | <distinct_object>
    //                  | $fot(<fof_term>)
    private Parser<Note> GeneralTerm()
    {
        Parser<Note> inner = nesting.Of(() => generalTerm);
        Parser<Note> generalData = Choice(
            "an annotation",
            (TokenKind.Word, AtomicWord().And(inner.Arguments(), (word, items) => new Note(word, items))),
            (TokenKind.Variable, variable.Map(named => new Note(named.Name, [], Term: named))),
            (TokenKind.Number, Number().Map(digits => new Note(digits, []))),
            (TokenKind.DistinctObject, DistinctObject().Map(name => new Note(name, []))),
            ("$fot", (typed?.Term ?? term).Between("(", ")").After("$fot")
                .Map(held => new Note("$fot", [], Term: held))));
        Parser<Note?> details = Optional<Note?>(null, (":", inner.After(":")));
        return ChoiceOr(
            generalData.And(details, (data, more) => more is null ? data : data with { Details = more }),
            ("[", inner.Listed().Map(items => new Note(Note.List, items))));
    }
}
