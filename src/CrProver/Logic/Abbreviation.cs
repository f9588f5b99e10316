namespace CrProver.Logic;

/// <summary>What an abbreviation s stands for, and the shape of its definition under <c>![Xs]:</c>.</summary>
internal enum AbbreviationForm : byte
{
    /// <summary>The formula F as a term: <c>(s(Xs) = $true) &lt;=&gt; F</c>.</summary>
    Boolean,

    /// <summary><c>$ite(C,a,b)</c>: <c>(C =&gt; s(Xs) = a) &amp; (~ C =&gt; s(Xs) = b)</c>.</summary>
    Conditional,

    /// <summary>A predicate of a <c>$let</c>, or a condition: <c>s(Xs) &lt;=&gt; F</c>.</summary>
    Predicate,

    /// <summary>A function of a <c>$let</c>: <c>s(Xs) = t</c>.</summary>
    Function,

    /// <summary>One member of the tuple t: <c>?[Ys]: t = [Y0,...,s(Xs),...,Yn]</c>.</summary>
    Member,
}

/// <summary>
/// A term holds no formula, so a fresh symbol stands for each formula as a term, each <c>$ite</c> and each name of a
/// <c>$let</c>. This is the translation of FOOL by Kotelnikov, Kovács and Voronkov.
/// </summary>
/// <param name="Definition">Closed. The symbol's arguments are its universal variables.</param>
internal sealed record Abbreviation(Symbol Symbol, AbbreviationForm Form, Formula Definition);
