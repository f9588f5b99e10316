using CrProver.Logic;
using CrProver.Search.FiniteModels;
using CrProver.Search.FiniteModels.Numeric;

namespace CrProver.Output.Text;

/// <summary>A model for people: which conjecture fails and at which values, and then the symbols' values.</summary>
internal sealed class CounterexampleText
{
    private readonly IStructure model;
    private readonly InputFormula[] goals;
    private readonly OrderedDictionary<Symbol, string> signs;
    private readonly Vocabulary vocabulary;
    private readonly MathText math;

    private CounterexampleText(IStructure model, Problem problem, OrderedDictionary<Symbol, string> signs)
    {
        (this.model, this.signs, goals) = (model, signs, [.. problem.Formulas.Where(input => input.IsGoal)]);
        vocabulary = new Vocabulary(model.Signature, model.Terms);
        Array.ForEach(goals, vocabulary.AddAbbreviationsOf);
        math = new MathText(model.Signature, model.Terms, vocabulary, signs);
    }

    public static void Write(TextWriter writer, FiniteModel model, Problem problem)
    {
        bool isAlgebra = model.Values.Keys.All(symbol => model.Signature[symbol].Kind != SymbolKind.Predicate);
        OrderedDictionary<Symbol, string> signs = Signs.For(model.Signature, model.Values.Keys, isAlgebra);
        var tables = new ModelTables(model) { Signs = signs };
        var structure = new FiniteStructure(model, tables.ElementsOf, problem.Formulas.Where(input => input.IsGoal));
        new CounterexampleText(structure, problem, signs).Write(writer, tables.Write);
    }

    public static void Write(TextWriter writer, NumericModel original, Problem problem)
    {
        NumericModel model = original.Copy();
        var text = new CounterexampleText(
            new NumericStructure(model, problem.Formulas.Where(input => input.IsGoal)), problem, signs: []);
        text.Write(writer, new DefinitionLines(model, text.vocabulary, text.math).Write);
    }

    private void Write(TextWriter writer, Action<TextWriter> writeValues)
    {
        ProofText.WriteParagraph(writer, Legend.Of(model.Signature, signs));
        InputFormula[] conjectures = Array.FindAll(goals, goal => goal.IsConjecture);
        List<string> lines = [.. conjectures.SelectMany(goal => Verdict(goal, isAlone: conjectures.Length == 1))];
        if (conjectures.Length > 0 && lines.Count == 0)
            lines.Add("One of the goals is false.");

        // A clause form states its goal as a disequation.
        if (goals is [{ IsConjecture: false, Literals: [{ IsPositive: false } denial] } negated])
            lines.AddRange([$"Negated goal {negated.Name}: {math.Of(negated)}", .. Sides(Formula.Atom(denial))]);
        ProofText.WriteParagraph(writer, lines);
        writer.Write("All axioms are true in this model:\n\n");
        writeValues(writer);
        IEnumerable<Symbol> withValues = vocabulary.Named.Where(symbol => vocabulary.MeaningOf(symbol) is null);
        foreach (string sentence in new Legend(model.Signature, model.Terms, vocabulary, math).OfNames(withValues))
            writer.Write($"{sentence}\n");
    }

    /// <param name="isAlone">If so, it is false even where evaluation cannot tell.</param>
    private IEnumerable<string> Verdict(InputFormula goal, bool isAlone)
    {
        Formula formula = goal.Formula?.SpeltOut(model.Signature, model.Terms)
            ?? new Typing(model.Signature, model.Terms).Closure(goal.Literals);
        if (!isAlone && model.Holds(formula, goal) != false)
            yield break;
        yield return $"Goal {goal.Name}: {math.Of(goal)}";
        Failure failure = Failure.Of(formula, goal, model);
        var scope = new Scope(goal.VariableNames);
        string at = string.Join(
            ", ", failure.Values.Select(each => $"{scope.NameOf(each.Variable)} = {math.Of(each.Value, scope)}"));
        yield return at == "" ? "It is false." : $"It is false at {at}.";
        if (failure.IsOneOfSeveral)
            yield return $"The part that fails is {math.Of(failure.Instance, scope)}.";
        foreach (string sides in Sides(failure.Instance))
            yield return sides;
    }

    /// <summary>A sentence with the values of a ground comparison's sides, unless they are values.</summary>
    private IEnumerable<string> Sides(Formula formula)
    {
        Term atom = formula.Literal.Atom;
        if (formula.Connective != Connective.Atom || !model.Terms.IsGround(atom) || !IsComparison(atom))
            return [];
        var typing = new Typing(model.Signature, model.Terms);
        string[] values =
        [
            .. from side in typing.TermArguments(atom).ToArray()
               let value = model.ValueOf(side, typing.TypeOf(side))
               where !value.IsNone && typing.TypeOf(side) != model.Signature.Types?.Boolean
               where math.Of(side, new Scope()) != math.Of(value, new Scope())
               select math.Of(new Literal(model.Terms.Equation(side, value, typing.TypeOf(side)), true), new Scope()),
        ];
        return values.Length == 0 ? [] : [$"Here {MathText.List(values)}."];
    }

    private bool IsComparison(Term atom) =>
        model.Terms.Head(atom) == Symbol.Equality || model.Signature[model.Terms.Head(atom)].Operation.IsComparison();
}
