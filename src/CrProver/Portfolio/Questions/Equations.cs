using CrProver.Clausification;
using CrProver.Logic;

namespace CrProver.Portfolio.Questions;

/// <summary>A unit equation, in the direction in which it computes.</summary>
internal sealed record ComputationRule(InputClause Unit, Term Left, Term Right, bool RightToLeft);

/// <summary>
/// The problem's equations, read as a program: which symbols they define, and by what rules. The other symbols of the
/// user make up the values. A term order will not do here, since <c>s(s(z))</c> is a value and <c>double(z)</c> is not.
/// </summary>
internal sealed class Equations
{
    private readonly Signature signature;
    private readonly TermBank terms;
    private readonly Dictionary<Symbol, List<ComputationRule>> rules = [];
    private readonly HashSet<Symbol> defined = [], inPatterns = [], askedAbout = [];

    public Equations(ClauseForm form)
    {
        (signature, terms) = (form.Signature, form.Terms);
        Symbol question = terms.Head(form.Question!.Literals[0].Atom);
        List<(InputClause Clause, Term Atom)> equations = [];
        foreach (InputClause clause in form.Clauses)
        {
            bool isOfQuestion = Array.Exists(clause.Literals, literal => terms.Head(literal.Atom) == question);
            foreach (Literal literal in clause.Literals.Where(terms.IsEquality))
            {
                if (literal.IsPositive)
                    equations.Add((clause, literal.Atom));
                else if (isOfQuestion)
                    NoteAsked(literal.Atom);
            }
        }

        // A ground equation could be meant either way, and the others tell which symbols make values.
        foreach ((InputClause clause, Term atom) in equations.OrderBy(equation => terms.IsGround(equation.Atom)))
            Add(clause, atom);
        defined.UnionWith(equations.Count > 0 ? askedAbout : []);
    }

    public IReadOnlyList<ComputationRule> RulesOf(Symbol symbol) => rules.GetValueOrDefault(symbol) ?? [];

    /// <summary>Whether its head is no part of a value: it is defined, an operation, or not the user's.</summary>
    public bool IsOpaque(Term term) =>
        !term.IsVariable && signature[terms.Head(term)] is { Kind: SymbolKind.Function } head
        && (head.IsIntroduced || head.Operation != Operation.None || defined.Contains(terms.Head(term)));

    public bool IsForeign(Term term) => !term.IsVariable && signature[terms.Head(term)].IsIntroduced;

    public bool HasOpaque(Term term) => terms.Subterms(term).Any(IsOpaque);

    private bool HasForeign(Term term) => terms.Subterms(term).Any(IsForeign);

    /// <summary>In <c>?[P]: father(olaf) = P</c>, the user wants to hear of something other than a father.</summary>
    private void NoteAsked(Term equation)
    {
        (Term left, Term right) = terms.Sides(equation);
        if (left.IsVariable != right.IsVariable)
            askedAbout.Add(terms.Head(left.IsVariable ? right : left));
    }

    private void Add(InputClause clause, Term equation)
    {
        (Term left, Term right) = terms.Sides(equation);
        bool isUnit = clause.Literals.Length == 1;
        bool isTurned = !Computes(left, right, isUnit) || (Computes(right, left, isUnit) && IsBackwards(left, right));
        (left, right) = isTurned ? (right, left) : (left, right);

        // With a condition, X = s(pred(X)) tells a case of X, and defines nothing.
        if (!Computes(left, right, isUnit) || (isTurned && !isUnit && terms.Contains(left, right)))
            return;
        defined.Add(terms.Head(left));
        if (!terms.IsGround(left))
            inPatterns.UnionWith(terms.Subterms(left).Skip(1).Where(part => !part.IsVariable).Select(terms.Head));
        if (!isUnit || Loops(left, right))
            return;
        rules.TryAdd(terms.Head(left), []);
        rules[terms.Head(left)].Add(new ComputationRule(clause, left, right, isTurned));
    }

    private bool Computes(Term from, Term to, bool isUnit) =>
        !from.IsVariable && signature[terms.Head(from)] is { Kind: SymbolKind.Function, Operation: Operation.None }
        && (HasForeign(from) || !HasForeign(to))
        && (isUnit
            ? terms.Subterms(to).All(part => !part.IsVariable || terms.Contains(from, part))
            : !to.IsVariable || !IsConstant(from));

    /// <summary>Of an equation that could compute either way. One with variables is taken as written.</summary>
    private bool IsBackwards(Term left, Term right)
    {
        if (!terms.IsGround(left) || !terms.IsGround(right))
            return false;
        if (askedAbout.Contains(terms.Head(left)) != askedAbout.Contains(terms.Head(right)))
            return askedAbout.Contains(terms.Head(right));
        return Constructs(left) != Constructs(right) ? Constructs(left) : IsConstant(left) && !IsConstant(right);

        bool Constructs(Term side) => inPatterns.Contains(terms.Head(side)) && !defined.Contains(terms.Head(side));
    }

    private bool IsConstant(Term term) => signature[terms.Head(term)].TermArity == 0;

    /// <summary>As commutativity does.</summary>
    private bool Loops(Term left, Term right) =>
        terms.Contains(right, left) || (!terms.IsGround(left) && new Matcher(terms).Match(left, right));
}
