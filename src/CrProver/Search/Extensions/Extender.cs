using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Search.Extensions;

/// <summary>
/// Draws the equations of one extension. Most come from the first rules that its completion has found, since those are
/// the ones whose overlaps may go on for ever.
/// </summary>
internal sealed class Extender(Extension extension, Random random, CompletionSettings settings)
{
    private const int EarlyRules = 6, LargestRule = 100, MostArguments = 3, LargestDrawn = 3, DrawsPerStep = 5;

    private readonly TermBank terms = extension.Terms;
    private int namesLeft = random.Next(settings.Names + 1), guessesLeft = random.Next(settings.Guesses + 1);

    public bool IsDone => namesLeft + guessesLeft == 0;

    /// <summary>Adds at most one equation.</summary>
    /// <param name="units">What a completion of the extension has kept, oldest first, in a bank of its own.</param>
    public void Step(TermBank bank, IEnumerable<Literal> units)
    {
        var transplant = new Transplant(bank, terms);
        Term[] rules =
        [
            .. units.Where(unit => unit.IsPositive && bank.Size(unit.Atom) <= LargestRule)
                .Select(unit => transplant.Of(unit.Atom)).Where(extension.IsMirroredThroughout).Take(EarlyRules),
        ];
        if (random.Next(4) > 0 && Array.Exists(rules, TryNameSides))
            return;
        bool isGuess = random.Next(namesLeft + guessesLeft) < guessesLeft;
        (isGuess ? ref guessesLeft : ref namesLeft)--;
        for (int i = 0; i < DrawsPerStep && rules.Length > 0; i++)
        {
            Term rule = random.Next(2) == 0 ? rules[0] : AnyOf(rules);
            if (PartOf(rule) is { IsNone: false } part && (isGuess ? TryGuess(rule, part) : TryName(part)))
                return;
        }
    }

    /// <summary>
    /// Knuth and Bendix's own remedy for an equation with a variable on each side that the other lacks: both sides are
    /// a new function of the variables that they share.
    /// </summary>
    private bool TryNameSides(Term equation)
    {
        (Term left, Term right) = terms.Sides(equation);
        (Term[] mine, Term[] theirs) = (VariablesOf(left), VariablesOf(right));
        Term[] shared = [.. mine.Intersect(theirs)];
        if (shared.Length == mine.Length || shared.Length == theirs.Length)
            return false;
        extension.Define(left, shared, isLeast: true);
        return true;
    }

    /// <summary>
    /// Defines a function for the part, for its top, or for a small term. A rule that the order could only read towards
    /// ever larger terms may then be read the other way.
    /// </summary>
    private bool TryName(Term part)
    {
        Term named = random.Next(5) switch
        {
            0 => Drawn(1 + random.Next(LargestDrawn), [Term.Variable(0)]),
            1 when PartOf(part) is { IsNone: false } inner => terms.Replace(part, inner, FreshIn(part)),
            _ => part,
        };
        Term[] variables = VariablesOf(named);
        if (variables.Length > MostArguments || terms.Size(named) == variables.Length + 1)
            return false;
        extension.Define(named, variables, isLeast: false);
        return true;
    }

    /// <summary>
    /// Adds an equation that need not follow: a more general rule, a small value for the part, or any small equation.
    /// It may stand for infinitely many rules, and still leave the goal false.
    /// </summary>
    private bool TryGuess(Term rule, Term part)
    {
        Term[] variables = VariablesOf(part) is [_, ..] own ? own : [Term.Variable(0)];
        Term[] few = [Term.Variable(0), Term.Variable(random.Next(2))];
        (Term left, Term right) = random.Next(4) switch
        {
            0 => terms.Sides(Generalized(rule, part)),
            1 => terms.Sides(Generalized(rule, AnyOf(variables))),
            2 => (part, Drawn(random.Next(2), variables)),
            _ => (Drawn(1 + random.Next(LargestDrawn), few), Drawn(random.Next(2), few)),
        };
        if (left == right || (left, right) == terms.Sides(rule) || Collapses(left, right) || Collapses(right, left))
            return false;
        extension.Guess(left, right);
        return true;

        // It would make all terms equal.
        bool Collapses(Term side, Term other) => side.IsVariable && !terms.Contains(other, side);
    }

    private T AnyOf<T>(T[] choices) => choices[random.Next(choices.Length)];

    private Term[] VariablesOf(Term term) => [.. terms.Subterms(term).Where(part => part.IsVariable).Distinct()];

    private Term FreshIn(Term term) => Term.Variable(terms.VariableBound(term));

    /// <summary>A compound term strictly inside, or none.</summary>
    private Term PartOf(Term term) =>
        terms.Subterms(term).Skip(1).Where(part => terms.Depth(part) > 0).Distinct().ToArray() is [_, ..] parts
            ? AnyOf(parts)
            : Term.None;

    /// <summary>Has a new variable for about half of the part's occurrences.</summary>
    private Term Generalized(Term term, Term part) => terms.PathsTo(term, part)
        .Where(_ => random.Next(2) == 0).Aggregate(term, (whole, path) => terms.ReplaceAt(whole, path, FreshIn(term)));

    /// <summary>A term with so many function symbols, or fewer if some are constants.</summary>
    private Term Drawn(int symbols, Term[] variables)
    {
        if (symbols == 0)
            return AnyOf(variables);
        Symbol head = AnyOf(extension.Functions);
        int[] shares = new int[extension.Signature[head].Arity];
        for (int i = 1; i < symbols && shares.Length > 0; i++)
            shares[random.Next(shares.Length)]++;
        return terms.Make(head, Array.ConvertAll(shares, share => Drawn(share, variables)));
    }
}
