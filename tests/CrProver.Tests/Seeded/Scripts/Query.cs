namespace CrProver.Tests.Seeded.Scripts;

/// <summary>The declarations, definitions and assertions that one <c>check-sat</c> is about.</summary>
internal sealed record Query(SExpr[] Commands)
{
    public IEnumerable<string> Names => Commands.Select(NameOf).OfType<SExpr>().Select(name => name.Symbol);

    public bool IsGround => !Commands.SelectMany(command => command.Subtrees)
        .Any(part => part.Head is "forall" or "exists" or "define-fun-rec" or "define-funs-rec");

    /// <summary>That of a named assertion, and else null.</summary>
    public static SExpr? NameOf(SExpr command) =>
        command is { Head: "assert", Items: [_, { Head: "!", Items: [_, _, SExpr key, SExpr name] }] }
        && $"{key}" == ":named" ? name : null;

    /// <summary>Only those named assertions stay. Each name becomes a definition, as other terms may use it.</summary>
    public string Keeping(Func<string, bool> isKept) => string.Join(' ', Commands.Select(command =>
        NameOf(command) is SExpr name
            ? $"(define-fun {name} () Bool {command[1][1]}){(isKept(name.Symbol) ? $" (assert {name})" : "")}"
            : $"{command}"));

    public override string ToString() => Keeping(_ => true);
}
