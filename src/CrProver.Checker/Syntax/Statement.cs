namespace CrProver.Checker.Syntax;

/// <summary>What a statement says: a <c>cnf</c> has a clause, and a <c>fof</c> has a formula.</summary>
internal sealed record Content(Literal[]? Clause, Expr? Formula)
{
    /// <summary>The formula, or the clause as a disjunction with free variables.</summary>
    public Expr Matrix(ExprBank bank) => Formula ?? bank.Join(Kind.Or, Array.ConvertAll(Clause!, bank.Formula));

    /// <summary>The variables that a clause leaves implicitly quantified, in the order of first occurrence.</summary>
    public List<Expr> Implicit(ExprBank bank) =>
        Clause is null ? [] : [.. Matrix(bank).Subexpressions().Where(part => part.Kind == Kind.Variable)];

    public Expr Closure(ExprBank bank) => bank.Quantify(Kind.ForAll, Implicit(bank), Matrix(bank));
}

/// <summary>A statement of a solution.</summary>
internal sealed record Statement(string Name, string Role, Content Content, Note? Source);

/// <summary>A general term of an annotation: <c>Head(Items):Details</c>. A list has the head <c>[]</c>.</summary>
/// <param name="Term">What a <c>$fot</c> holds.</param>
internal sealed record Note(string Head, Note[] Items, Note? Details = null, Expr? Term = null)
{
    public const string List = "[]";

    /// <summary>The first item with this head.</summary>
    public Note? Find(string head) => Array.Find(Items, item => item.Head == head);
}
