using CrProver.Logic;
using CrProver.Output.Tptp;

namespace CrProver.Api;

/// <summary>
/// Where a formula was read. Its terms do not show all that it means: neither what their fresh symbols stand for, nor
/// the types of polymorphic symbols, nor the distinct objects that its problem only declares.
/// </summary>
internal sealed record Provenance(InputFormula Input, Logic.Problem Problem)
{
    /// <summary>As it was written, if fresh symbols stand for parts of it.</summary>
    public string? Text => Input.Text is { } text ? $"{LeafVariables.Append(new(), text, Input.VariableNames)}" : null;

    /// <summary>The roles and typings that these formulas need in another problem, each after those it uses.</summary>
    public static List<string> Declarations(IEnumerable<Provenance> formulas) => DeepStack.Run(() => formulas
        .Where(formula => formula.Problem.Signature.IsTyped).GroupBy(formula => formula.Problem)
        .SelectMany(alike => Declarations(alike.Key, alike.Select(formula => formula.Input))).ToList());

    /// <summary>The problem's other symbols stay behind, so that their names are free.</summary>
    private static Stack<string> Declarations(Logic.Problem problem, IEnumerable<InputFormula> inputs)
    {
        (Signature signature, var text) = (problem.Signature, new TptpText(problem.Signature, problem.Terms));
        HashSet<string> used = [.. inputs.SelectMany(Words)];
        var usedAnywhere = new Lazy<HashSet<string>>(() => [.. problem.Formulas.SelectMany(Words)]);

        // A datatype goes with all its constructors, whose fields may bring in further datatypes.
        for (int before = 0; signature.Datatypes is not null && before < used.Count;)
        {
            before = used.Count;
            foreach (Symbol symbol in signature.Uninterpreted.Where(text.NeedsDeclaration))
            {
                if (used.Contains(signature[symbol].Name) || (signature[symbol].Theory == TheorySymbol.Constructor
                    && used.Contains(text.Of(signature[symbol].Type!.Result))))
                {
                    used.UnionWith(Tokens(text.Declaration(symbol)));
                }
            }
        }

        // A symbol's type mentions only earlier symbols.
        Stack<string> typings = [];
        foreach (Symbol symbol in Enumerable.Range(0, signature.Count).Reverse().Select(id => new Symbol(id)))
        {
            if (!IsNeeded(symbol, signature[symbol]))
                continue;
            typings.Push($"{text.RoleOf(symbol)},{text.Declaration(symbol)}");
            used.UnionWith(Tokens(text.Declaration(symbol)));
        }
        return typings;

        IEnumerable<string> Words(InputFormula input) =>
            Tokens(input.Text ?? (input.Formula is { } formula ? text.Of(formula) : text.Of(input.Literals)));

        // An object of $i needs no declaration where it is used, and goes with the statements that use it.
        bool IsNeeded(Symbol symbol, SymbolInfo info) => info.Name[0] == '"'
            ? text.NeedsDeclaration(symbol) || (!used.Contains(info.Name) && !usedAnywhere.Value.Contains(info.Name))
            : !info.IsIntroduced && text.NeedsDeclaration(symbol)
                && (used.Contains(info.Name) || WidensTypeVariables(info.Type!, problem));
    }

    /// <summary>A type variable ranges over <c>$o</c>, tuples and numbers only if the problem has them.</summary>
    private static bool WidensTypeVariables(SymbolType type, Logic.Problem problem)
    {
        (Signature signature, TermBank terms) = (problem.Signature, problem.Terms);
        Logic.Term boolean = signature.Types!.Boolean;
        return signature.IsPolymorphic && type.Parameters.Concat(type.Result == boolean ? [] : [type.Result])
            .SelectMany(terms.Subterms).Any(part => part == boolean || signature.Numbers?.IsNumeric(part) == true
                || (!part.IsVariable && signature[terms.Head(part)].IsTuple));
    }

    private static IEnumerable<string> Tokens(string printed)
    {
        for (int start = 0, length; start < printed.Length; start += length)
            yield return printed.Substring(start, length = PrintedTokens.Length(printed.AsSpan(start)));
    }
}
