using CrProver.Api.Theories;
using CrProver.Checker;

namespace CrProver.Api;

/// <summary>
/// Proves problems and checks solutions. Any number of threads may call it at once. It touches no console, signal or
/// limit of the process, and however deep a formula is, it needs little of the caller's stack.
/// </summary>
public static class Prover
{
    /// <summary>Searches for a proof or a model, until it has one or reaches a limit.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ProverResult Prove(
        Problem problem, ProverOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new ProverCall(problem, options ?? new()).Run(cancellationToken);
    }

    /// <summary>As <see cref="Prove"/>, but it blocks neither the caller nor a thread of the pool.</summary>
    public static Task<ProverResult> ProveAsync(
        Problem problem, ProverOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Task.Factory.StartNew(
            () => Prove(problem, options, cancellationToken),
            cancellationToken,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);
    }

    /// <summary>
    /// The finite models of some sizes, up to isomorphism. With a conjecture, they are its counterexamples. The search
    /// runs while the caller loops over them, on one core, and the limits are for all of it together.
    /// </summary>
    /// <param name="problem">Symbols that the prover introduces do not make two of its models differ.</param>
    /// <param name="sizes">Null for every size from 1.</param>
    /// <param name="options">Those about strategies, cores and answers have no effect.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    /// <exception cref="NotSupportedException">
    /// It has arithmetic, datatypes, arrays or infinitely many types, or is an SMT-LIB script.
    /// </exception>
    public static ModelCensus Models(
        Problem problem, SizeRange? sizes = null, ProverOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return new ModelCensus(problem, sizes, options ?? new(), cancellationToken);
    }

    /// <summary>
    /// Drops axioms from those of a proof, one at a time, for as long as the rest are enough. The goal stays, unless
    /// the proof does without it: the core is then a set of axioms that contradict each other.
    /// </summary>
    /// <param name="refuted">Of <see cref="Prove"/>, with a proof.</param>
    /// <param name="options">The limits are for all the searches together. Each answer is checked.</param>
    /// <param name="onProgress">Hears of each smaller core, on the caller's thread.</param>
    /// <param name="cancellationToken">Ends the search.</param>
    /// <exception cref="ArgumentException">The result has no proof.</exception>
    /// <exception cref="NotSupportedException">It is that of an SMT-LIB script, or of a theory's goal.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static UnsatCore Core(
        ProverResult refuted, ProverOptions? options = null, Action<UnsatCore>? onProgress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(refuted);
        if (refuted.Proof is null)
            throw new ArgumentException("only a result with a proof has a core", nameof(refuted));
        if (refuted.Problem.CheckedLayer is not null || refuted.Problem.Sources[0].Language == InputLanguage.SmtLib)
            throw new NotSupportedException($"{refuted.Problem.Name} is not a whole TPTP problem, so it gets no core");
        return new CoreSearch(refuted, options ?? new(), onProgress, cancellationToken).Run();
    }

    /// <summary>
    /// Checks a stored refutation, model or saturation, with its status and its answers, or one for each of a theory's
    /// goals. The checker uses no code of the prover's, and reads the problem for itself.
    /// </summary>
    /// <param name="problem">The sources that together are the problem.</param>
    /// <param name="solution">What <see cref="ProverResult.Write"/> or the command line wrote, as TPTP.</param>
    /// <param name="includeDirectory">As <see cref="ReadOptions.IncludeDirectory"/>.</param>
    /// <param name="cancellationToken">Ends the check.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static CheckResult Check(
        IEnumerable<Source> problem, Source solution, string? includeDirectory = null,
        CancellationToken cancellationToken = default)
    {
        Source[] sources = Source.Own(problem, nameof(problem));
        ArgumentNullException.ThrowIfNull(solution);
        cancellationToken.ThrowIfCancellationRequested();
        static Origin OriginOf(Source source) =>
            new(source.Origin, source.Open())
            {
                IsSmtLib = source.Language == InputLanguage.SmtLib,
                Name = source.Name,
            };
        return new CheckResult(SolutionChecker.Check(
            Array.ConvertAll(sources, OriginOf), new(solution.Origin, solution.Open()), includeDirectory,
            cancellationToken));
    }
}
