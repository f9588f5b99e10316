using System.Diagnostics;
using System.Numerics;

namespace CrProver.Tests.Arithmetic.Oracle;

/// <summary>
/// One incremental cvc5, which is asked in SMT-LIB. Rationals are reals there, which no seeded problem can tell apart.
/// </summary>
internal sealed class Cvc5 : IDisposable
{
    // It slows down as its terms pile up, whatever has been popped.
    private const int QuestionsPerReset = 50;

    private static readonly string Prelude = $"""
        (set-logic ALL) (declare-sort item 0)
        (define-fun floor_Real ((a Real)) Real (to_real (to_int a)))
        (define-fun ceiling_Real ((a Real)) Real (- (floor_Real (- a))))
        (define-fun truncate_Real ((a Real)) Real (ite (< a 0.0) (ceiling_Real a) (floor_Real a)))
        (define-fun round_Real ((a Real)) Real (let ((up (to_int (+ a 0.5))))
          (to_real (ite (and (= (to_real up) (+ a 0.5)) (= (mod up 2) 1)) (- up 1) up))))
        {Division("Int", "e", "(div a b)")}
        {Division("Int", "t", "(ite (< a 0) (- (div (- a) b)) (div a b))")}
        {Division("Int", "f", "(ite (< b 0) (div (- a) (- b)) (div a b))")}
        {Division("Real", "e", "(ite (< b 0.0) (ceiling_Real (/ a b)) (floor_Real (/ a b)))")}
        {Division("Real", "t", "(truncate_Real (/ a b))")}
        {Division("Real", "f", "(floor_Real (/ a b))")}
        """;

    private Process? process;
    private int asked;

    /// <summary>Null if cvc5 does not know.</summary>
    public bool? IsSatisfiable(SeededProblem problem)
    {
        process ??= Process.Start(new ProcessStartInfo("cvc5", "--incremental --lang=smt2 --tlimit-per=200")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        if (asked++ % QuestionsPerReset == 0)
            process.StandardInput.WriteLine($"(reset) {Prelude}");
        process.StandardInput.WriteLine($"(push 1) {Script(problem)} (check-sat) (pop 1)");
        Task<string?> line = process.StandardOutput.ReadLineAsync();
        string? answer = line.Wait(TimeSpan.FromSeconds(5)) ? line.Result : null;

        // Now and then it overruns its limit, or dies.
        if (answer is null)
            Dispose();
        return answer switch
        {
            "sat" or "unsat" => answer == "sat",
            "unknown" or null => null,
            _ => throw new InvalidOperationException($"cvc5 said {answer} to {Script(problem)}"),
        };
    }

    public void Dispose()
    {
        process?.Kill();
        process?.Dispose();
        (process, asked) = (null, 0);
    }

    private static string Division(string sort, string rounding, string quotient) => $"""
        (define-fun quotient_{rounding}_{sort} ((a {sort}) (b {sort})) {sort} {quotient})
        (define-fun remainder_{rounding}_{sort} ((a {sort}) (b {sort})) {sort} (- a (* b {quotient})))
        """;

    private static string Script(SeededProblem problem)
    {
        IEnumerable<string> symbols = problem.Symbols.Select(symbol => Declaration(symbol.Head, symbol.Parts, symbol));
        IEnumerable<string> byZero = problem.Subtrees.Where(tree => tree.Divides)
            .Select(division => Declaration(ByZero(division), division.Parts[..1], division)).Distinct();
        return string.Join(' ', [.. symbols, .. byZero, .. problem.Assertions.Select(a => $"(assert {Text(a)})")]);
    }

    private static string Declaration(string name, Tree[] arguments, Tree result) =>
        $"(declare-fun {name} ({string.Join(' ', arguments.Select(SortOf))}) {SortOf(result)})";

    private static string ByZero(Tree division) => $"{division.Head[1..]}_{division.Parts[0].Type[1..]}_by_zero";

    private static string SortOf(Tree tree) =>
        tree.Type switch { Tree.Int => "Int", Tree.Bool => "Bool", Tree.Item => "item", _ => "Real" };

    private static string Text(Tree tree)
    {
        if (tree.Value is { } number)
        {
            BigInteger size = BigInteger.Abs(number.Above);
            string positive = tree.Type == Tree.Int ? $"{size}" : $"(/ {size}.0 {number.Below}.0)";
            return number.Sign < 0 ? $"(- {positive})" : positive;
        }
        if (tree.Parts.Length == 0)
            return tree.Head;
        string[] parts = Array.ConvertAll(tree.Parts, Text);
        (string a, string b, string sort) = (parts[0], parts[^1], SortOf(tree.Parts[0]));
        string AsReal(string term) => sort == "Int" ? $"(to_real {term})" : term;
        if (tree.Divides)
        {
            string value = tree.Head == "$quotient"
                ? $"(/ {AsReal(a)} {AsReal(b)})"
                : $"({tree.Head[1..]}_{sort} {a} {b})";
            return $"(ite (= {AsReal(b)} 0.0) ({ByZero(tree)} {a}) {value})";
        }
        return tree.Head switch
        {
            "!" or "?" => $"({(tree.Head == "!" ? "forall" : "exists")} (({a} {sort})) {b})",
            "$floor" or "$ceiling" or "$truncate" or "$round" or "$to_int" when sort == "Int" => a,
            "$floor" or "$ceiling" or "$truncate" or "$round" => $"({tree.Head[1..]}_Real {a})",
            "$to_rat" or "$to_real" => AsReal(a),
            "$is_rat" => "true",
            _ => $"({Renamed(tree.Head)} {string.Join(' ', parts)})",
        };
    }

    private static string Renamed(string head) => head switch
    {
        "~" => "not",
        "&" => "and",
        "|" => "or",
        "<=>" => "=",
        "$less" => "<",
        "$lesseq" => "<=",
        "$greater" => ">",
        "$greatereq" => ">=",
        "$sum" => "+",
        "$difference" or "$uminus" => "-",
        "$product" => "*",
        _ => head.TrimStart('$'),
    };
}
