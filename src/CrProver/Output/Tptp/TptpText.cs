using System.Text;
using CrProver.Logic;
using CrProver.Proofs;

namespace CrProver.Output.Tptp;

/// <summary>Terms, clauses and formulas in TPTP's syntax. Variable i is written <c>Xi</c>.</summary>
internal sealed class TptpText(Signature signature, TermBank terms)
{
    /// <summary>Other names for the variables, by their indexes.</summary>
    public Func<int, string>? VariableName { get; init; }

    /// <summary>A name to write in the place of a term, or null.</summary>
    public Func<Term, string?>? Shorthand { get; init; }

    /// <summary>The term itself, even if it has a shorthand.</summary>
    public string Spelt(Term term) => AppendCompound(new StringBuilder(), term).ToString();

    public string Of(Term term) => Append(new StringBuilder(), term).ToString();

    public string Of(Literal literal) => Append(new StringBuilder(), literal).ToString();

    public string Of(ReadOnlySpan<Literal> clause) => Append(new StringBuilder(), clause).ToString();

    public string Of(Formula formula) => Append(new StringBuilder(), formula).ToString();

    /// <summary>As in <c>!&gt;[X0:$tType]: ((X0 * list(X0)) &gt; list(X0))</c>.</summary>
    public string Of(SymbolType type)
    {
        int variables = type.Result == signature.Types!.Kind ? 0 : type.TypeArity;
        string mapping = type.Parameters[variables..] switch
        {
            [] => Of(type.Result),
            [Term only] => $"{Of(only)} > {Of(type.Result)}",
            var several => $"({string.Join(" * ", several.Select(Of))}) > {Of(type.Result)}",
        };
        string binder = string.Join(',', Enumerable.Range(0, variables).Select(i => $"X{i}:$tType"));
        return variables == 0 ? mapping
            : type.Parameters.Length == variables ? $"!>[{binder}]: {mapping}"
            : $"!>[{binder}]: ({mapping})";
    }

    public string Declaration(Symbol symbol) => $"{signature[symbol].Name}: {Of(signature[symbol].Type!)}";

    /// <summary>The role of a declaration that also says what part the symbol has in a datatype.</summary>
    public string RoleOf(Symbol symbol) => signature[symbol].Theory switch
    {
        TheorySymbol.Datatype => "type-datatype",
        TheorySymbol.Constructor => "type-datatype_constructor",
        TheorySymbol.Selector when signature.Datatypes!.FieldOf(symbol) is var (constructor, place) =>
            $"type-datatype_selector({signature[constructor].Name},{place + 1})",
        _ => "type",
    };

    /// <summary>Not what TPTP defines: <c>$</c> words, numbers, tuples and the objects of <c>$i</c>.</summary>
    public bool NeedsDeclaration(Symbol symbol) =>
        symbol != Symbol.Equality && signature[symbol] is { Type: { } type, Name: not ['$', ..] } info
        && info.Operation == Operation.None
        && !(info.Kind == SymbolKind.DistinctObject && type.Result == signature.Types!.Individual);

    /// <summary>A typed clause as a <c>tff</c> has it: under a quantifier with the types of its variables.</summary>
    public string Closed(ReadOnlySpan<Literal> clause)
    {
        Formula closure = new Typing(signature, terms).Closure(clause);
        return closure.Connective != Connective.ForAll
            ? Of(clause)
            : Append(AppendBinder(new StringBuilder(), closure).Append('('), clause).Append(')').ToString();
    }

    /// <summary>The step's formula. Until it is unnested, that is the user's text, with no abbreviations.</summary>
    public string Stated(FormulaStep step)
    {
        if (step.Rule != FormulaRule.NegateConjecture || step.Parents.All(leaf => leaf.Input!.Text is null))
            return step.Input?.Text ?? Of(step.Formula);
        string[] goals = [.. step.Parents.Select(
            leaf => leaf is ClauseStep clause ? Closed(clause.Literals) : Stated((FormulaStep)leaf))];
        return goals is [string goal] ? $"~ ({goal})" : $"~ (({string.Join(") & (", goals)}))";
    }

    public StringBuilder Append(StringBuilder text, Term term)
    {
        if (term.IsVariable)
        {
            return VariableName is null
                ? text.Append('X').Append(term.VariableIndex)
                : text.Append(VariableName(term.VariableIndex));
        }
        return Shorthand?.Invoke(term) is { } name ? text.Append(name) : AppendCompound(text, term);
    }

    public StringBuilder Append(StringBuilder text, Literal literal)
    {
        if (literal == Literal.False)
            return text.Append("$false");
        if (!terms.IsEquality(literal))
            return Append(literal.IsPositive ? text : text.Append('~'), literal.Atom);
        Append(text, terms.Argument(literal.Atom, 0)).Append(literal.IsPositive ? " = " : " != ");
        return Append(text, terms.Argument(literal.Atom, 1));
    }

    public StringBuilder Append(StringBuilder text, ReadOnlySpan<Literal> clause)
    {
        for (int i = 0; i < clause.Length; i++)
            Append(i == 0 ? text : text.Append(" | "), clause[i]);
        return clause.IsEmpty ? text.Append("$false") : text;
    }

    /// <summary>Parentheses keep the formula's very structure, nested conjunctions included.</summary>
    public StringBuilder Append(StringBuilder text, Formula formula)
    {
        switch (formula.Connective)
        {
            case Connective.Atom:
                return Append(text, formula.Literal);
            case Connective.Distinct:
                return AppendAll(text.Append("$distinct("), formula.Constants).Append(')');
            case Connective.Not:
                return AppendOperand(text.Append("~ "), formula.Body);
            case Connective.ForAll or Connective.Exists:
                return AppendOperand(AppendBinder(text, formula), formula.Body);
            default:
                for (int i = 0; i < formula.Operands.Length; i++)
                    AppendOperand(i == 0 ? text : text.Append(Infix(formula.Connective)), formula.Operands[i]);
                return text;
        }
    }

    private static string Infix(Connective connective) => connective switch
    {
        Connective.And => " & ",
        Connective.Or => " | ",
        Connective.Implies => " => ",
        Connective.ImpliedBy => " <= ",
        Connective.Iff => " <=> ",
        Connective.Xor => " <~> ",
        Connective.Nor => " ~| ",
        _ => " ~& ",
    };

    private StringBuilder AppendCompound(StringBuilder text, Term term)
    {
        SymbolInfo head = signature[terms.Head(term)];
        ReadOnlySpan<Term> arguments = terms.Arguments(term);
        if (head.IsTuple)
        {
            int hidden = head.Kind == SymbolKind.Type ? 0 : head.Type!.TypeArity;
            return AppendAll(text.Append('['), arguments[hidden..]).Append(']');
        }
        text.Append(head.Name);
        if (head.Theory == TheorySymbol.Const)
            return AppendAll(text.Append('('), [head.Type!.Result, arguments[0]]).Append(')');
        return arguments.IsEmpty ? text : AppendAll(text.Append('('), arguments).Append(')');
    }

    private StringBuilder AppendAll(StringBuilder text, ReadOnlySpan<Term> list)
    {
        for (int i = 0; i < list.Length; i++)
            Append(i == 0 ? text : text.Append(','), list[i]);
        return text;
    }

    private StringBuilder AppendBinder(StringBuilder text, Formula quantified)
    {
        text.Append(quantified.Connective == Connective.ForAll ? '!' : '?');
        for (int i = 0; i < quantified.Variables.Length; i++)
        {
            Append(text.Append(i == 0 ? '[' : ','), quantified.Variables[i]);
            if (i < quantified.Types.Length)
                Append(text.Append(':'), quantified.Types[i]);
        }
        return text.Append("]: ");
    }

    private StringBuilder AppendOperand(StringBuilder text, Formula operand) =>
        operand.Operands.Length > 1 || (operand.Connective == Connective.Atom && terms.IsEquality(operand.Literal))
            ? Append(text.Append('('), operand).Append(')')
            : Append(text, operand);
}
