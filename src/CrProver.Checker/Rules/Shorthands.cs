using CrProver.Checker.Syntax;
using static CrProver.Checker.Rejection;

namespace CrProver.Checker.Rules;

/// <summary>
/// Constants that stand for ground terms. From its definition on, each is read as its term, so no rule ever sees one
/// and a refutation holds just if it would when written out.
/// </summary>
internal sealed class Shorthands(ExprBank bank)
{
    private readonly Dictionary<string, Expr> definitions = [];
    private int known;

    public bool IsDefinition(string name) => definitions.ContainsKey(name);

    /// <summary>Must hear of every statement, in order.</summary>
    /// <param name="parsed">The bank's count once the statement was parsed. A typed bank gets its terms later.</param>
    /// <returns>Whether it defines a shorthand, and so is no step.</returns>
    public bool TryDefine(Statement statement, NewSymbolRules symbols, int parsed)
    {
        (int before, known) = (bank.Signature is null ? known : parsed, bank.Count);
        if (statement.Source is not { Head: "introduced", Items: [{ Head: "definition" }, var info, { Items: [] }] }
            || info.Find("shorthand") is null)
        {
            return false;
        }
        Require(statement.Role == "definition", "a shorthand is a definition");
        if (statement.Content.Clause is not [{ IsPositive: true, Atom: { IsEquation: true, IsGround: true } equation }]
            || equation.Parts is not [{ Parts: [], IsUninterpreted: true } constant, { Parts: [_, ..] } term])
        {
            throw new Rejection("a shorthand must equate a constant with a compound ground term");
        }
        symbols.Claim([constant.Name], info, used: []);
        Require(constant.Id >= before && !Contains(term, constant), $"{constant.Name} is used before it is defined");
        bank.ReadAs(constant, term);
        return definitions.TryAdd(statement.Name, constant);
    }

    /// <summary>Outside the refutation, as in an answer, a shorthand means nothing.</summary>
    public void End()
    {
        foreach (Expr constant in definitions.Values)
            bank.ReadAs(constant, constant);
    }

    /// <summary>The parents that are steps. Definitions follow them, for tools that know no shorthands.</summary>
    public Note[] WithoutDefinitions(Note[] parents) => definitions.Count == 0
        ? parents
        : parents[..(Array.FindLastIndex(parents, parent => !IsDefinition(parent.Name)) + 1)];

    /// <summary>What is older than the constant cannot have it, so this reads only the statement's text.</summary>
    private static bool Contains(Expr term, Expr constant) =>
        term == constant || (term.Id > constant.Id && Array.Exists(term.Parts, part => Contains(part, constant)));
}
