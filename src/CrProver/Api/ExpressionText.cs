using System.Text;
using CrProver.Output.Tptp;

namespace CrProver.Api;

/// <summary>A caller's formulas as TPTP. That text is how they reach the prover, and the checker too.</summary>
internal static class ExpressionText
{
    /// <summary>Of an expression, written out. The text of a larger one might not fit a string.</summary>
    private const int MaxSize = 1 << 26;

    public static string Of(Expression expression) =>
        Append(new StringBuilder(), expression, isAsRead: false).ToString();

    /// <summary>As <c>fof</c>, or as <c>tff</c> after the declarations, if one of them needs types.</summary>
    public static string Of(IReadOnlyList<Statement> statements)
    {
        IEnumerable<Expression> parts = statements.SelectMany(BuiltParts);
        bool isTyped = parts.Any(NeedsTypes);
        var text = new StringBuilder();
        if (isTyped)
        {
            IEnumerable<string> sorts = parts.Select(part => part.Label.Sort)
                .Where(sort => sort is { NeedsDeclaration: true }).Select(sort => $"type,{sort}: $tType");
            IEnumerable<string> read =
                Provenance.Declarations(parts.Select(part => (part as Formula)?.Provenance).OfType<Provenance>());
            foreach (string typing in sorts.Union(read).Union(parts.Select(DeclarationOf).OfType<string>()))
                text.Append("tff(declaration,").Append(typing).Append(").\n");
        }
        foreach (Statement statement in statements)
            Append(text, statement, isTyped).Append('\n');
        return text.ToString();
    }

    public static string Of(Statement statement) =>
        Append(new StringBuilder(), statement, BuiltParts(statement).Any(NeedsTypes)).ToString();

    public static Expression Bounded(Expression expression) => expression.Size <= MaxSize
        ? expression
        : throw new TermLimitException($"written out, this has more than {MaxSize} symbols");

    /// <summary>A formula that was read counts as a whole, since it brings its own declarations.</summary>
    private static IEnumerable<Expression> BuiltParts(Statement statement) =>
        Bounded(statement.Formula).Descendants(isLeaf: part => part is Formula { Provenance: not null });

    private static bool NeedsTypes(Expression part) => part is Term term
        ? term.Sort != Sort.Individual
        : part is Formula { Provenance.Problem.Signature.IsTyped: true };

    /// <summary>
    /// Null for what TPTP defines, and for a symbol over <c>$i</c>, which needs none. A polymorphic symbol's type does
    /// not follow from a use of it, so that is left to what was read from TPTP.
    /// </summary>
    private static string? DeclarationOf(Expression use)
    {
        bool isFunction = use is Term { Kind: TermKind.Function or TermKind.DistinctObject };
        if (!isFunction && use is not Formula { Kind: FormulaKind.Atom, Provenance: null })
            return null;
        Sort[] parameters = Array.ConvertAll(use.Parts, argument => argument.Label.Sort!);
        Sort[] all = [.. parameters, use.Label.Sort ?? Sort.Individual];
        if (all.Contains(Sort.Type) || Array.TrueForAll(all, sort => sort == Sort.Individual))
            return null;
        string from = parameters.Length == 0 ? "" : $"({string.Join(" * ", parameters.AsEnumerable())}) > ";
        return $"type,{use.Label.Spelling}: {from}{use.Label.Sort?.ToString() ?? "$o"}";
    }

    private static StringBuilder Append(StringBuilder text, Statement statement, bool isTyped)
    {
        text.Append(isTyped ? "tff(" : "fof(").Append(statement.Spelling).Append(',');
        text.Append(DerivationWriter.Word(statement.Role)).Append(',');
        return Append(text, statement.Formula, isAsRead: true).Append(").");
    }

    /// <param name="isAsRead">Whether an <c>$ite</c> and its like stand in the place of their fresh symbols.</param>
    private static StringBuilder Append(StringBuilder text, Expression expression, bool isAsRead)
    {
        // Expressions, and the marks between them.
        Stack<object> open = new([Bounded(expression)]);
        List<object> pieces = [];
        while (open.TryPop(out object? next))
        {
            if (next is not Expression whole)
            {
                text.Append(next);
                continue;
            }
            pieces.Clear();
            if (isAsRead && whole is Formula { Provenance.Text: { } written })
                pieces.Add(ReferenceEquals(whole, expression) ? written : $"({written})");
            else
                TakeApart(whole, pieces);
            for (int i = pieces.Count - 1; i >= 0; i--)
                open.Push(pieces[i]);
        }
        return text;
    }

    private static void TakeApart(Expression whole, List<object> pieces)
    {
        switch (whole)
        {
            case Term { Kind: TermKind.Tuple }:
                List("[", whole.Parts, ",", "]");
                break;
            case Term or Formula { Label.Spelling: not "" }:
                pieces.Add(whole.Label.Spelling);
                if (whole.Parts.Length > 0)
                    List("(", whole.Parts, ",", ")");
                break;
            case Formula { Kind: FormulaKind.Equal }:
                List("", whole.Parts, " = ", "");
                break;
            case Formula { Kind: FormulaKind.Not, Parts: [Formula { Kind: FormulaKind.Equal } equation] }
                when equation.Provenance?.Text is null:
                List("", equation.Parts, " != ", "");
                break;
            case Formula { Kind: FormulaKind.Not }:
                List("~", whole.Parts, "", "");
                break;
            case Formula { Kind: FormulaKind.ForAll or FormulaKind.Exists } quantified:
                string binder = string.Join(',', quantified.Variables.Select(
                    variable => variable.Sort == Sort.Individual ? variable.Name : $"{variable.Name}:{variable.Sort}"));
                List($"{(quantified.Kind == FormulaKind.ForAll ? '!' : '?')}[{binder}]: ", whole.Parts[^1..], "", "");
                break;
            case Formula binary:
                List("", whole.Parts, Infix(binary.Kind), "");
                break;
        }

        void List(string before, Expression[] parts, string between, string after)
        {
            for (int i = 0; i < parts.Length; i++)
            {
                pieces.Add(i == 0 ? before : between);
                if (parts[i] is Formula operand && NeedsParentheses(operand, (Formula)whole))
                    pieces.AddRange("(", operand, ")");
                else
                    pieces.Add(parts[i]);
            }
            pieces.Add(parts.Length == 0 ? before + after : after);
        }
    }

    /// <summary>A chain that a loop made with <c>&amp;</c> stays flat, and so within the reader's depth.</summary>
    private static bool NeedsParentheses(Formula operand, Formula whole) => operand.Kind switch
    {
        FormulaKind.And or FormulaKind.Or => operand.Kind != whole.Kind,
        FormulaKind.Implies or FormulaKind.Iff or FormulaKind.Equal => true,
        _ => operand is { Kind: FormulaKind.Not, Parts: [Formula { Kind: FormulaKind.Equal }] },
    };

    private static string Infix(FormulaKind kind) => kind switch
    {
        FormulaKind.And => " & ",
        FormulaKind.Or => " | ",
        FormulaKind.Implies => " => ",
        _ => " <=> ",
    };
}
