using CrProver.Indexing;
using CrProver.Logic;
using CrProver.Logic.Ordering;

namespace CrProver.Search.Clauses;

/// <summary>
/// The tools that all parts of one search share. It holds no search state: between inferences, the unifier binds
/// nothing.
/// </summary>
internal sealed class Workspace
{
    private readonly Conclusion conclusion;

    public Workspace(Signature signature, TermBank terms, TermOrder order, Budget budget, Statistics statistics)
    {
        (Signature, Terms, Order, Budget, Statistics) = (signature, terms, order, budget, statistics);
        Typing = new Typing(signature, terms);
        Unifier = new Unifier(terms, budget);
        conclusion = new Conclusion(terms, Unifier);
    }

    public Signature Signature { get; }

    public TermBank Terms { get; }

    public Typing Typing { get; }

    public TermOrder Order { get; }

    public Budget Budget { get; }

    public Statistics Statistics { get; }

    public Unifier Unifier { get; }

    public ITracer? Tracer { get; init; }

    /// <summary>An empty conclusion under the unifier. Its memory is reused, so it lasts until the next call.</summary>
    public Conclusion StartConclusion() => conclusion.Start();

    /// <summary>A unit with its variables numbered as they are met, so that its variants come out alike.</summary>
    public Draft Normalize(Literal literal)
    {
        Unifier.Reserve(Terms.VariableBound(literal.Atom));
        Unifier.StartRenaming();
        return Draft.Of(Terms, [Unifier.Apply(literal, 0)]);
    }

    /// <summary>The same terms with another unifier, for work in the middle of an inference.</summary>
    public Workspace Twin() => new(Signature, Terms, Order, Budget, Statistics);

    public UnificationIndex<T> NewIndex<T>()
        where T : struct, IEntry, IEquatable<T> => new(Terms, Unifier, Budget);
}
