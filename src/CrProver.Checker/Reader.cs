using CrProver.Checker.Syntax;
using CrProver.Checker.Types;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker;

/// <summary>
/// Turns what a problem and its solution write into the expressions that the rules work on. For an untyped problem the
/// two are the same. It refuses a text that is no problem, since that has no status for a solution to show.
/// </summary>
internal sealed class Reader
{
    /// <summary>What people type is within this. Beyond it, a refutation has only its leaves parsed.</summary>
    private const int VettedCharacters = 1_000_000;

    private readonly ProblemFile problem;
    private readonly ExprBank written = new();
    private readonly TypeReader? types;
    private readonly FormulaReader? formulas;
    private readonly Dictionary<InputStatement, Content> typedInputs = [];

    public Reader(ProblemFile problem)
    {
        this.problem = problem;
        Grammar = new Grammar(written, problem.IsTyped);
        Reader? earlier = problem.ReadSoFar;
        Bank = earlier is not null ? new(earlier.Bank) : problem.IsTyped ? new ExprBank(isTyped: true) : written;
        if (Bank.Signature is not { } signature)
        {
            if (!problem.IsVetted)
                VetUntyped();
            problem.IsVetted = true;
            return;
        }

        // Any statement may give a symbol its type, so all are read, and before the solution can have its say.
        types = earlier is null ? new(Bank, signature) : new(Bank, signature, earlier.types!);
        formulas = new FormulaReader(Bank, signature, types);
        typedInputs = earlier?.InputsFor(Bank) ?? typedInputs;
        foreach (InputStatement statement in problem.WithDeclarations.Skip(earlier?.StatementCount ?? 0))
        {
            Content content = statement.Read(Grammar);
            try
            {
                if (Of(statement.Role, content) is { } typed)
                    typedInputs[statement] = typed;
                else if (statement.Subrole is ["datatype" or "datatype_constructor" or "datatype_selector", ..])
                    signature.Datatypes.Declare(content.Formula!, statement.Subrole, types);
            }
            catch (Rejection reason)
            {
                throw reason.At(statement.Place);
            }
        }
        signature.Datatypes.RequireWellFounded();
        types.EndProblem();
    }

    public ExprBank Bank { get; }

    public Grammar Grammar { get; }

    /// <summary>Of its problem, with the declarations.</summary>
    public int StatementCount => problem.WithDeclarations.Count;

    /// <summary>The types that the solution has declared and the problem has not.</summary>
    public IEnumerable<string> NewTypes => types?.NewTypes ?? [];

    /// <summary>Whether the problem has a numeric type or a typed number. Only then may its solution.</summary>
    public bool HasArithmetic => types?.HasArithmetic == true;

    public bool HasArrays => Bank.Signature?.Arrays.Types.Count > 0;

    public bool HasBooleanTerms => types?.HasBooleanTerms == true;

    public IEnumerable<int> TupleLengths => types?.TupleLengths ?? [];

    public Content Of(InputStatement statement) => formulas is null ? statement.Read(Grammar) : typedInputs[statement];

    /// <summary>Null for a declaration, which takes effect.</summary>
    public Content? Of(string role, Content content)
    {
        if (formulas is null)
            return content;
        if (role == "type" && content.Formula is { Name: ":" } typing)
        {
            types!.Declare(typing);
            return null;
        }
        if (content.Clause is { } clause)
            return new([.. clause.Select(literal => literal with { Atom = formulas.Atom(literal.Atom) })], null);

        if (content.Distinct is { } constants)
            return Content.AllDifferent(formulas.Distinct(constants), Bank);

        // A typed clause is written as its closure.
        Expr formula = formulas.Closed(content.Formula!);
        Literal?[] literals = [.. formula.Matrix.Operands(Kind.Or).Select(Literal.Of)];
        return new Content(literals.Contains(null) ? null : [.. literals.Select(literal => literal!.Value)], formula);
    }

    /// <summary>A term or a type of an annotation, whose variables have the types that their places ask for.</summary>
    public Expr Term(Expr term, Expr? type) => formulas?.Open(term, type) ?? term;

    /// <summary>Where its place does not tell, a variable of an annotation is the last one so named here.</summary>
    public void Suggest(IEnumerable<(string Name, Expr Type)> variables)
    {
        foreach ((string name, Expr type) in HasArithmetic || HasArrays ? variables : [])
            formulas!.FreeTypes[name] = type;
    }

    public Expr Object(string name) => Term(written.Make(Kind.Function, name, []), null);

    /// <summary>Two more distinct objects would mean two elements, which the problem may not have.</summary>
    public void RequireNoNewObject()
    {
        while (written.NewObjects.TryDequeue(out Expr? made))
            Require(problem.Symbols.Contains(made.Name), $"the problem has no distinct object or number {made}");
    }

    /// <summary>The pairs of a <c>$distinct</c> are made on demand, and this bank must not grow.</summary>
    private Dictionary<InputStatement, Content> InputsFor(ExprBank copy)
    {
        Dictionary<InputStatement, Content> inputs = new(typedInputs);
        foreach ((InputStatement statement, Content content) in typedInputs)
        {
            if (content.Distinct is { } constants)
                inputs[statement] = Content.AllDifferent(constants, copy);
        }
        return inputs;
    }

    private void VetUntyped()
    {
        Dictionary<string, Symbol> uses = [];
        long read = 0;
        foreach (InputStatement input in problem.Statements.TakeWhile(one => (read += one.Length) <= VettedCharacters))
        {
            IEnumerable<Expr> parts = Of(input).Distinct ?? Of(input).Matrix(Bank).Subexpressions();
            foreach (Expr part in parts.Where(part => part.IsUninterpreted))
            {
                if (!uses.TryAdd(part.Name, part.Symbol) && uses[part.Name] != part.Symbol)
                    throw input.Fault($"{part.Name} has two arities, or is both a predicate and a function");
            }
        }
    }
}
