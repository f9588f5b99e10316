using CrProver.Input.Tptp;
using CrProver.Logic;

namespace CrProver.Input.SmtLib;

/// <summary>Finds what the head of an application means, and holds the arguments to its sorts.</summary>
internal sealed class Applications(Vocabulary vocabulary)
{
    /// <summary>The head comes first, so that an unknown one is reported before any fault of an argument.</summary>
    /// <param name="result">The sort that an <c>as</c> gives it.</param>
    public Func<Arguments, SmtTerm> Resolve(SExpression head, SmtSort? result)
    {
        if (head.Items is [{ Reserved: "_" }, var indexed, .. var indices])
            return ResolveIndexed(indexed, indices);
        string name = head.Symbol ?? throw Unsupported.Theory(head) ?? head.Unexpected("a term");
        return vocabulary.Find(name) is { } function ? given => Apply(function, given, result)
            : Operators.Find(name) is { } apply ? apply
            : name == "const" && result is { IsArray: true }
                ? given => SmtTerm.Defined("$const", result, given.As(result.Arguments[1]))
            : name is ['i', 's', '-', .. var rest] && vocabulary.Find(rest) is { Kind: FunctionKind.Constructor } made
                ? given => Test(made, given)
            : throw Unsupported.Theory(head) ?? Undeclared(head);
    }

    private static InputException Undeclared(SExpression name) => name.Error(InputFault.SemanticError, name.Text switch
    {
        ['-', >= '0' and <= '9', ..] =>
            $"{SExpression.Quote(name.Text)} is no number: write {SExpression.Quote($"(- {name.Text[1..]})")}",
        "const" => "a constant array needs its sort, as in `((as const (Array Int Int)) 0)`",
        "lambda" => "`lambda` is higher-order input, which is not supported",
        _ => $"{SExpression.Quote(name.Text)} is not declared",
    });

    private static SmtTerm Apply(SmtFunction function, Arguments given, SmtSort? result)
    {
        given.Counted(function.Parameters.Length);
        if (given.Terms.Length > TermBank.MaxArity)
            throw given.Head.Error(InputFault.InputError, $"a symbol has a limit of {TermBank.MaxArity:N0} arguments");
        function = function.Kind switch
        {
            FunctionKind.Selector => function.At(InstanceOf(function, given)),
            FunctionKind.Constructor when result?.Symbol == function.Result.Symbol => function.At(result),
            FunctionKind.Constructor when function.Result.Arguments.Length > 0 => function.At(Infer(function, given)),
            _ => function,
        };
        return function.Kind == FunctionKind.Label
            ? function.Body!
            : SmtTerm.Apply(function, given.As(function.Parameters));
    }

    private static SmtTerm Test(SmtFunction constructor, Arguments given) =>
        Operators.Tester(constructor.At(InstanceOf(constructor, given.Counted(1))), given.Terms[0]);

    /// <summary>The sort of the one argument, which is to be an instance of the function's datatype.</summary>
    private static SmtSort InstanceOf(SmtFunction function, Arguments given) =>
        given.Terms[0].Sort.Symbol == function.Datatype.Symbol
            ? given.Terms[0].Sort
            : throw given.Mismatch(0, function.Datatype.Symbol.Name);

    /// <summary>The instance of a parametric datatype that the constructor's arguments call for.</summary>
    private static SmtSort Infer(SmtFunction constructor, Arguments given)
    {
        var values = new SmtSort?[constructor.Result.Arguments.Length];
        for (int i = 0; i < given.Terms.Length; i++)
        {
            if (!Match(constructor.Parameters[i], given.Terms[i].Sort))
            {
                SmtSort[] known = Array.ConvertAll(values, sort => sort ?? SmtSort.Of(new("?", 0)));
                throw given.Mismatch(i, $"{constructor.Parameters[i].With(known)}");
            }
        }
        return !values.Contains(null) ? constructor.Result.With(values!) : throw given.Head.Error(
            InputFault.TypeError,
            $"the sort of {SExpression.Quote(constructor.Name)} is not clear here: "
            + $"write {SExpression.Quote($"(as {given.Head} SORT)")}");

        // A sort without parameters is left to the conversion of the argument.
        bool Match(SmtSort pattern, SmtSort sort) =>
            pattern.Position is { } position ? (values[position] ??= sort) == sort
            : pattern.Arguments.Length == 0
                || (pattern.Symbol == sort.Symbol && pattern.Arguments.Zip(sort.Arguments, Match).All(fits => fits));
    }

    private Func<Arguments, SmtTerm> ResolveIndexed(SExpression name, SExpression[] indices) =>
        (name.Symbol, indices) switch
        {
            ("is", [{ Symbol: { } symbol }]) when vocabulary.Find(symbol) is { Kind: FunctionKind.Constructor } made =>
                given => Test(made, given),
            ("is", [var other]) => throw other.Unexpected("a constructor"),
            ("divisible", [{ Kind: SKind.Numeral } divisor]) when divisor.Text.TrimStart('0') is [_, ..] digits =>
                given => Operators.Divisible(SmtTerm.Number(digits, SmtSort.Int), given),
            ("divisible", [var other]) => throw other.Unexpected("a positive numeral"),
            _ => throw Unsupported.Theory(name) ?? name.Unexpected("`is` or `divisible`, with one index"),
        };
}
