using CrProver.Checker.Syntax;

namespace CrProver.Checker.Rules;

/// <summary>
/// Follows the question <c>?[Xs]: A(Xs)</c> through a refutation, as Green's answer literals would. A clause C that
/// rests on the tuples t1 ... tn stands for <c>C | A(t1) | ... | A(tn)</c>, which holds without the negated question.
/// </summary>
internal sealed class AnswerRules(ExprBank bank)
{
    private const int MaxTuples = 1000;

    // A step that is not here does not rest on the question. Null means that it does, but on no known tuples.
    private readonly Dictionary<Step, Expr[]?> tuples = [];
    private Step? negation;
    private (Expr Atom, Expr Tuple)? name;

    public void Follow(Step step, string rule, Premise[] premises)
    {
        Premise[] asking = Array.FindAll(premises, premise => tuples.ContainsKey(premise.Step));
        if (rule == "negate_conjecture")
            tuples[negation = step] = null;
        else if (asking.Length > 0)
            tuples[step] = Inherited(asking, isSplit: rule == "split") ?? Asked(step);
        if (rule == "fold" && asking is [var only] && only.Step == negation && premises[0].Step == negation)
            NoteName(negation.Formula.Body, step.Formula.Body);
    }

    /// <summary>Each answer of the line, which may be a disjunction, must hold all that the root rests on.</summary>
    public void Verify(SzsLine line, Step root, Reader reader)
    {
        Expr[][] answers = new Token(new Lexer(line.File, line.End), line.Rest).Read(reader.Grammar.Answers()).Value;
        if (negation is not null && tuples.GetValueOrDefault(root) is [var first, ..] shown)
        {
            if (answers.SelectMany(answer => shown.Except(answer.Select(Meant))).FirstOrDefault() is { } missing)
                throw line.Fault($"the refutation does not show this answer: it rests on {missing}");
            return;

            Expr Meant(Expr tuple) => bank.List(
                [.. tuple.Parts.Select((term, i) => reader.Term(term, first.Parts.ElementAtOrDefault(i)?.Type))]);
        }
        throw line.Fault("the refutation shows no answer to a question");
    }

    // Every rule but split holds for each value of the variables by itself.
    private Expr[]? Inherited(Premise[] asking, bool isSplit)
    {
        if (Array.Exists(asking, premise => tuples[premise.Step] is not { } own || (isSplit && !own.All(IsGround))))
            return null;
        Expr[] all = [.. asking.SelectMany(
            premise => tuples[premise.Step]!.Select(tuple => bank.Substitute(tuple, premise.Bindings))).Distinct()];
        return all.Length <= MaxTuples ? all : null;

        static bool IsGround(Expr tuple) => tuple.IsGround;
    }

    // ~ ?[Xs]: A(Xs)
    // -------------- fold, which has shown that p(Xs) is A(Xs)
    // ~ ?[Xs]: p(Xs)
    private void NoteName(Expr question, Expr folded)
    {
        List<Expr> asked = [];
        for (; folded.Kind == Kind.Exists; (question, folded) = (question.Body, folded.Body))
            asked.Add(folded.Bound);
        if (asked.Count > 0 && question.Kind != Kind.Exists && folded.IsUninterpreted && folded.HasDistinctVariables)
            name = (folded, bank.List([.. asked]));
    }

    /// <summary><c>~p(ts) | A(ts)</c> is valid.</summary>
    private Expr[]? Asked(Step step) =>
        name is var (atom, tuple) && step.Content.Clause is [{ IsPositive: false } unit]
        && unit.Atom.Symbol == atom.Symbol
            ? [bank.Substitute(tuple, atom.Parts.Zip(unit.Atom.Parts).ToDictionary())]
            : null;
}
