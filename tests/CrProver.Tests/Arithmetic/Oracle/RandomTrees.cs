using System.Numerics;
using static CrProver.Tests.Arithmetic.Oracle.Tree;

namespace CrProver.Tests.Arithmetic.Oracle;

/// <summary>Formulas over few symbols that often share terms, so that many sets of them are contradictory.</summary>
internal sealed class RandomTrees(Random random, Family family)
{
    private readonly List<Tree> made = [], variables = [];

    public Tree Formula(int depth = 2) => random.Next(depth == 0 ? 5 : family.HasQuantifiers ? 10 : 8) switch
    {
        < 4 => Atom(),
        4 => new("~", Bool, Atom()),
        < 8 => new(Any("&", "&", "|", "|", "=>", "<=>"), Bool, Formula(depth - 1), Formula(depth - 1)),
        _ => Quantified(depth - 1),
    };

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private Tree Quantified(int depth)
    {
        var variable = new Tree($"X{variables.Count}", Any([Int, Item, .. family.Types]));
        variables.Add(variable);
        (string quantifier, Tree body) = (Any("!", "?"), Formula(depth));
        variables.RemoveAt(variables.Count - 1);
        if (variable.Type == Int && random.Next(2) == 0)
            body = new(quantifier == "!" ? "=>" : "&", Bool, SeededProblem.Within(variable, 2), body);
        return new(quantifier, Bool, variable, body);
    }

    private Tree Atom()
    {
        string type = Any(family.Types);
        return random.Next(12) switch
        {
            0 or 1 when family.HasFunctions => new($"p_{type[1..]}", Bool, Term(type, 1)),
            2 when family.HasFunctions => new("=", Bool, Term(Item, 2), Term(Item, 1)),
            3 when family.HasRoundings && type != Int =>
                new(type == Rat ? Any("$is_int", "$is_int", "$is_rat") : "$is_int", Bool, Term(type, 2)),
            _ => new(Any("=", "=", "$less", "$lesseq", "$greater", "$greatereq"), Bool, Term(type, 2), Term(type, 1)),
        };
    }

    private Tree Term(string type, int depth)
    {
        if (random.Next(3) == 0 && variables.FindAll(each => each.Type == type) is [_, ..] bound)
            return Any([.. bound]);
        if (depth > 0 && random.Next(3) == 0 && made.FindAll(each => each.Type == type) is [_, ..] earlier)
            return Any([.. earlier]);
        Tree term = depth == 0 || random.Next(5) == 0 ? Leaf(type) : Compound(type, depth - 1);
        if (variables.Count == 0 && term.Parts.Length > 0 && term.Subtrees.Count() < 12)
            made.Add(term);
        return term;
    }

    private Tree Leaf(string type) => type != Item && random.Next(4) == 0
        ? Number(type)
        : new($"{"xyz"[random.Next(family.Types.Length == 1 ? 3 : 2)]}_{type.TrimStart('$')}", type);

    private Tree Number(string type)
    {
        BigInteger above = random.Next(-7, 8);
        if (family.HasBigNumbers && random.Next(2) == 0)
            above += Any(-1, 1) * BigInteger.Pow(2, Any(15, 31, 32, 63, 64, 100));
        int below = type == Int ? 1 : type == Rat ? Any(1, 1, 2, 3, 7) : Any(1, 1, 2, 4, 10);
        return Tree.Number(Fraction.Of(above, below), type);
    }

    private Tree Compound(string type, int depth)
    {
        if (type == Item)
            return random.Next(2) == 0 ? new("item_at", Item, Term(Int, depth)) : new("next", Item, Term(Item, depth));
        string name = type[1..], other = Any(family.Types);
        Tree Part() => Term(type, depth);
        Tree Factor() => family.HasProducts && random.Next(2) == 0 ? Part() : Number(type);
        return random.Next(16) switch
        {
            < 3 when family.HasFunctions => new($"f_{name}", type, Part()),
            3 when family.HasFunctions => random.Next(3) switch
            {
                0 => new($"g_{name}", type, Part(), Term(Int, 0)),
                1 => new($"size_{name}", type, Term(Item, depth)),
                _ => new("$ite", type, new Tree("$less", Bool, Term(other, 0), Term(other, 0)), Part(), Part()),
            },
            4 or 5 or 6 when family.HasRoundings =>
                new($"{Any("$quotient", "$remainder")}_{Any('e', 't', 'f')}", type, Part(), Factor()),
            7 or 8 when family.HasRoundings && (type != Int || random.Next(4) == 0) =>
                new(Any("$floor", "$ceiling", "$truncate", "$round"), type, Part()),
            9 or 10 when other != type && (other, type) != (Real, Rat) => new($"$to_{name}", type, Term(other, depth)),
            11 when type == Rat && other == Int => new("$quotient", Rat, Term(Int, depth), Number(Int)),
            11 when type != Int => new("$quotient", type, Part(), Factor()),
            _ => random.Next(8) switch
            {
                < 3 => new("$sum", type, Part(), Part()),
                3 => new("$difference", type, Part(), Part()),
                4 => new("$uminus", type, Part()),
                5 => new("$product", type, Part(), Factor()),
                _ => new("$product", type, Factor(), Part()),
            },
        };
    }
}
