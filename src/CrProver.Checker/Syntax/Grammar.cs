using Sprache;
using static CrProver.Checker.Syntax.Combinators;

namespace CrProver.Checker.Syntax;

/// <summary>TPTP's CNF and FOF, as in its BNF. Alternatives are factored so that one token decides.</summary>
internal sealed class Grammar
{
    private const int MaxDistinct = 1000;

    private static readonly Parser<string> AtomicWord = Any(TokenKind.Word, "a word");
    private static readonly Parser<string> UpperWord = Any(TokenKind.Variable, "a variable");
    private static readonly Parser<string> DistinctObject = Any(TokenKind.DistinctObject, "a distinct object");
    private static readonly Parser<string> Number = Any(TokenKind.Number, "a number");
    private static readonly Parser<string> Name = AtomicWord.XOr(Number).Named("a name");

    private static readonly Parser<Kind> Quantifier = OneOf<Kind>("a quantifier", new()
    {
        ["!"] = Kind.ForAll,
        ["?"] = Kind.Exists,
    });

    private static readonly Parser<Kind> NonassocConnective = OneOf<Kind>("a connective", new()
    {
        ["<=>"] = Kind.Iff,
        ["=>"] = Kind.Implies,
        ["<="] = Kind.ImpliedBy,
        ["<~>"] = Kind.Xor,
        ["~|"] = Kind.Nor,
        ["~&"] = Kind.Nand,
    });

    private readonly ExprBank bank;
    private readonly Parser<Expr> variable, term, unitFormula, logicFormula;
    private readonly Parser<Literal[]> cnfFormula;
    private readonly Parser<Note> generalTerm;
    private int depth;

    public Grammar(ExprBank bank)
    {
        this.bank = bank;
        variable = UpperWord.Select(bank.Variable);
        term = Term();
        Parser<Literal> atomicFormula = AtomicFormula();
        unitFormula = UnitFormula(atomicFormula);
        logicFormula = LogicFormula();
        cnfFormula = CnfFormula(CnfLiteral(atomicFormula));
        generalTerm = GeneralTerm();
        Cnf = cnfFormula.Select(clause => new Content(clause, null));
        Fof = logicFormula.Select(formula => new Content(null, formula));
    }

    /// <summary>include(file_name, formula_selection). The selection is null for all formulas.</summary>
    public static Parser<(string File, string[]? Selection)> Include { get; } = AtomicWord.And(
        Name.Listed().XOr(Sign("*").Return<string, string[]?>(null)!).After(",").IfAt(",", null!),
        (file, selection) => (file, (string[]?)selection)).After("(").After("include").Before(")").Before(".");

    /// <summary>The formula of a <c>cnf</c> statement.</summary>
    public Parser<Content> Cnf { get; }

    /// <summary>The formula of a <c>fof</c> statement.</summary>
    public Parser<Content> Fof { get; }

    // <annotated_formula> ::= cnf(<name>,<formula_role>,<cnf_formula><annotations>). | fof(...).
    // <annotations>       ::= ,<source><optional_info> | <nothing>
    public Parser<Statement> AnnotatedFormula()
    {
        Parser<Note[]> annotations = generalTerm.SeparatedBy(",").After(",").IfAt(",", []);
        return Annotated("cnf", Cnf).XOr(Annotated("fof", Fof));

        Parser<Statement> Annotated(string language, Parser<Content> formula) => Name.Before(",")
            .And(AtomicWord.Before(","), (name, role) => (name, role))
            .And(formula, (head, content) => new Statement(head.name, head.role, content, null))
            .And(annotations, (statement, notes) => statement with { Source = notes.FirstOrDefault() })
            .Between("(", ")").After(language).Before(".");
    }

    // <fof_logic_formula>   ::= <fof_binary_nonassoc> | <fof_or_formula> | <fof_and_formula> | <fof_unit_formula>
    // <fof_binary_nonassoc> ::= <fof_unit_formula> <nonassoc_connective> <fof_unit_formula>
    private Parser<Expr> LogicFormula()
    {
        Parser<(Kind Connective, Expr[] Operands)> continuation =
            unitFormula.SeparatedBy("|").After("|").Select(operands => (Kind.Or, operands))
            .XOr(unitFormula.SeparatedBy("&").After("&").Select(operands => (Kind.And, operands)))
            .XOr(NonassocConnective.And(unitFormula, (connective, right) => (connective, new[] { right })))
            .XOr(Parse.Return<(Kind, Expr[])>((Kind.And, [])));
        return unitFormula.And(continuation, (first, rest) => bank.Join(rest.Connective, [first, .. rest.Operands]));
    }

    // <fof_unit_formula>       ::= <fof_atomic_formula> | ~ <fof_unit_formula> | (<fof_logic_formula>)
    //                            | <fof_quantified_formula> | $distinct(<fof_arguments>) | <fof_sequent>
    // <fof_quantified_formula> ::= <fof_quantifier> [<fof_variable_list>] : <fof_unit_formula>
    private Parser<Expr> UnitFormula(Parser<Literal> atomicFormula)
    {
        Parser<Expr> unit = Nested(() => unitFormula);
        Parser<Expr> quantifiedFormula = Quantifier
            .And(variable.SeparatedBy(",").Between("[", "]").Before(":"), (kind, variables) => (kind, variables))
            .And(unit, (prefix, body) => bank.Quantify(prefix.kind, prefix.variables, body));
        return Nested(() => logicFormula).Between("(", ")")
            .XOr(unit.After("~").Select(body => bank.Make(Kind.Not, body)))
            .XOr(quantifiedFormula)
            .XOr(atomicFormula.Select(bank.Formula))
            .XOr(term.SeparatedBy(",").Between("(", ")").After("$distinct").Select(AllDifferent))
            .XOr(Sequent())
            .Named("a formula");
    }

    // <fof_sequent> ::= <fof_formula_tuple> --> <fof_formula_tuple>
    private Parser<Expr> Sequent()
    {
        Parser<Expr[]> formulaTuple = Nested(() => logicFormula).Listed();
        return formulaTuple.Before("-->").And(
            formulaTuple,
            (left, right) => bank.Make(Kind.Implies, bank.Join(Kind.And, left), bank.Join(Kind.Or, right)));
    }

    private Expr AllDifferent(Expr[] terms) => terms.Length > MaxDistinct
        ? throw new Rejection($"$distinct has more arguments than the limit of {MaxDistinct}")
        : bank.Join(Kind.And, [.. terms.SelectMany((left, i) => terms[(i + 1)..].Select(
            right => bank.Make(Kind.Not, bank.Make(Kind.Atom, "=", [left, right]))))]);

    // <cnf_formula> ::= <cnf_disjunction> | (<cnf_formula>)
    private Parser<Literal[]> CnfFormula(Parser<Literal> literal) =>
        literal.SeparatedBy("|").XOr(Nested(() => cnfFormula).Between("(", ")"));

    // <cnf_literal> ::= <fof_atomic_formula> | ~ <fof_atomic_formula> | ~ (<fof_atomic_formula>) | <fof_infix_unary>
    private static Parser<Literal> CnfLiteral(Parser<Literal> atomicFormula) => atomicFormula
        .XOr(atomicFormula.Between("(", ")")).After("~").Select(negated => negated.Dual)
        .XOr(atomicFormula)
        .Named("a literal");

    // <fof_atomic_formula> ::= <fof_plain_term> | <fof_term> = <fof_term> | $true | $false
    // <fof_infix_unary>    ::= <fof_term> != <fof_term>
    private Parser<Literal> AtomicFormula()
    {
        Parser<(bool Equal, Expr? Right)> infix = OneOf<bool>("`=` or `!=`", new() { ["="] = true, ["!="] = false })
            .And(term, (equal, right) => (equal, (Expr?)right));
        Parser<Literal> definedProposition = OneOf<Literal>("a truth value", new()
        {
            ["$true"] = new(bank.True, true),
            ["$false"] = new(bank.True, false),
        });
        return PlainTerm()
            .And(infix.XOr(Parse.Return<(bool Equal, Expr? Right)>((true, null))), (left, rest) => rest.Right is null
                ? new Literal(bank.Make(Kind.Atom, left.Functor, left.Arguments), true)
                : Equation(bank.Make(Kind.Function, left.Functor, left.Arguments), rest))
            .XOr(term.And(infix, Equation))
            .XOr(definedProposition);

        Literal Equation(Expr left, (bool Equal, Expr? Right) rest) =>
            new(bank.Make(Kind.Atom, "=", [left, rest.Right!]), rest.Equal);
    }

    // <fof_term> ::= <fof_plain_term> | <variable> | <distinct_object>
    private Parser<Expr> Term() => PlainTerm().Select(plain => bank.Make(Kind.Function, plain.Functor, plain.Arguments))
        .XOr(variable)
        .XOr(DistinctObject.Select(name => bank.Make(Kind.Function, name, [])))
        .Named("a term");

    // <fof_plain_term> ::= <constant> | <functor>(<fof_arguments>)
    private Parser<(string Functor, Expr[] Arguments)> PlainTerm() =>
        AtomicWord.And(Arguments(Nested(() => term)), (functor, arguments) => (functor, arguments));

    // <general_term> ::= <general_data> | <general_data>:<general_term> | <general_list>
    // <general_data> ::= <atomic_word> | <general_function> | <variable> | <number> | <distinct_object>
    //                  | $fot(<fof_term>)
    private Parser<Note> GeneralTerm()
    {
        Parser<Note> inner = Nested(() => generalTerm);
        Parser<Note> generalData = AtomicWord.And(Arguments(inner), (word, items) => new Note(word, items))
            .XOr(variable.Select(named => new Note(named.Name, [], Term: named)))
            .XOr(term.Between("(", ")").After("$fot").Select(held => new Note("$fot", [], Term: held)))
            .XOr(Number.XOr(DistinctObject).Select(text => new Note(text, [])));
        Parser<Note> details = inner.After(":").IfAt(":", null!);
        return generalData.And(details, (data, more) => more is null ? data : data with { Details = more })
            .XOr(inner.Listed().Select(items => new Note(Note.List, items)))
            .Named("an annotation");
    }

    private static Parser<T[]> Arguments<T>(Parser<T> item) => item.SeparatedBy(",").Between("(", ")").IfAt("(", []);

    /// <summary>A rule that is used within itself. Every recursion of the grammar passes through here.</summary>
    private Parser<T> Nested<T>(Func<Parser<T>> rule) => input =>
    {
        if (++depth > ExprBank.MaxDepth)
            throw ((Token)input).Fault($"this is nested deeper than the limit of {ExprBank.MaxDepth}");
        IResult<T> result = rule()(input);
        depth--;
        return result;
    };
}
