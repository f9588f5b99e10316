using CrProver.Clausification;
using CrProver.Logic;
using CrProver.Search;

namespace CrProver.Portfolio.Layers;

/// <summary>
/// A problem as the statements of another and some more. Each layer is clausified once, however many goals are put on
/// top of it, and by however many threads. So its Skolem symbols and names mean the same for all those goals.
/// </summary>
/// <param name="problem">Of the layer below's <see cref="Sequel"/>. The layer adds to its bank.</param>
internal sealed class Layer(Problem problem, Layer? below)
{
    private readonly Lock gate = new();

    // Only until this layer has its own, so that a long line of layers does not keep a bank for each.
    private (ClauseForm Form, Lemmas Lemmas)? start = below?.prepared;
    private (ClauseForm Form, Lemmas Lemmas)? prepared;

    public Problem Problem => problem;

    /// <summary>How many lemmas this layer and those below have.</summary>
    public int LemmaCount => Prepare(default).Lemmas.Count;

    /// <summary>The clauses of all layers up to this one, with what has been learned from them.</summary>
    public ClauseForm Form(CancellationToken stop)
    {
        (ClauseForm form, Lemmas lemmas) = Prepare(stop);
        return lemmas.Lend(form);
    }

    /// <summary>Takes what a search has learned from a form that stems from <see cref="Form"/>.</summary>
    public void Inherit(ILearner search)
    {
        (ClauseForm form, Lemmas lemmas) = Prepare(default);
        lemmas.Keep(search, form);
    }

    /// <summary>A copy of the bank, for clauses other than the layer's own.</summary>
    public TermBank CopyOfBank()
    {
        lock (gate)
            return new TermBank(problem.Terms);
    }

    /// <summary>The statements so far, with a signature and a bank into which the next layer may be read.</summary>
    public Problem Sequel(CancellationToken stop)
    {
        ClauseForm form = Prepare(stop).Form;
        return problem with { Signature = new Signature(form.Signature), Terms = new TermBank(form.Terms) };
    }

    private (ClauseForm Form, Lemmas Lemmas) Prepare(CancellationToken stop)
    {
        lock (gate)
        {
            if (prepared is { } known)
                return known;
            if (start is var (earlier, _) && !Clausifier.CanExtend(earlier, problem))
                start = null;
            ClauseForm form = Clausifier.Extend(problem, start?.Form, stop);
            (prepared, start) = ((form, new Lemmas(form, start?.Lemmas)), null);
            return prepared.Value;
        }
    }
}
