namespace CrProver.Input.SmtLib;

internal static class Usage
{
    /// <summary>How the command is written, or null if there is none of that name.</summary>
    public static string? Of(string command) => ArgumentsOf(command) is { } rest ? $"({command}{rest})" : null;

    private static string? ArgumentsOf(string command) => command switch
    {
        "assert" => " TERM",
        "check-sat-assuming" or "get-value" => " (TERM ...)",
        "declare-const" => " NAME SORT",
        "declare-datatype" => " NAME ((CONSTRUCTOR (SELECTOR SORT) ...) ...)",
        "declare-datatypes" => " ((NAME ARITY) ...) (((CONSTRUCTOR (SELECTOR SORT) ...) ...) ...)",
        "declare-fun" => " NAME (SORT ...) SORT",
        "declare-sort" => " NAME ARITY",
        "define-const" => " NAME SORT TERM",
        "define-fun" or "define-fun-rec" => " NAME ((NAME SORT) ...) SORT TERM",
        "define-funs-rec" => " ((NAME ((NAME SORT) ...) SORT) ...) (TERM ...)",
        "define-sort" => " NAME (NAME ...) SORT",
        "echo" => " \"TEXT\"",
        "get-info" or "get-option" => " :KEYWORD",
        "push" or "pop" => " LEVELS",
        "set-info" or "set-option" => " :KEYWORD VALUE",
        "set-logic" => " NAME",
        "check-sat" or "exit" or "get-assertions" or "get-assignment" or "get-model" or "get-proof"
            or "get-unsat-assumptions" or "get-unsat-core" or "reset" or "reset-assertions" => "",
        _ => null,
    };
}
