using CrProver.Logic;
using CrProver.Sat;

namespace CrProver.Search.ConflictResolution.Cdcl;

/// <summary>
/// Reads a finite structure off a trail that needs no more terms. A blocked term is its blocker there.
/// </summary>
internal sealed class Folding(TrailSpace space)
{
    private const int NoElement = -1;

    private readonly TermBank terms = space.Terms;
    private readonly Structure structure = new(space.Terms, space.Shape.Sorts);
    private readonly Dictionary<Term, int> elements = [];

    /// <summary>Of a trail that has all the terms.</summary>
    public Structure OfUniverse()
    {
        AddElements(space.Universe.Members);
        bool[] values = space.Ground.Model();
        for (int number = 0; number < values.Length; number++)
        {
            Term atom = space.Atoms.Meanings[new GroundLiteral(number, positive: true)].Atom;
            if (values[number])
                structure.AddFact(atom, ElementOf);

            // A term of a two-valued sort is the constant that it agrees with.
            if (terms.Arguments(atom) is [Term only] && !space.Universe.Contains(only)
                && space.Shape.TwoValued.ValuesOf(space.Shape.Sorts.ResultOf(terms.Head(only))) is var (yes, no))
            {
                int twin = elements[values[number] ? yes : no];
                structure.AddValue(only, term => term == only ? twin : ElementOf(term));
            }
        }
        return structure;
    }

    /// <summary>Of a trail that has only the problem's own terms, whose children are worlds.</summary>
    public Structure OfTree(Sites sites, World root)
    {
        AddElements(space.Universe.Members.Where(member => !sites.Has(member.Term)));
        foreach (GroundLiteral atom in sites.Root.Atoms.Where(space.Ground.IsTrue))
            structure.AddFact(space.Atoms.Meanings[atom].Atom, ElementOf);
        Dictionary<World, int> numbers = new() { [root] = NoElement };
        for (var open = new Queue<World>([root]); open.TryDequeue(out World? world);)
        {
            int own = numbers[world];
            foreach (Symbol predicate in world.Holds)
                structure.AddFact(predicate, [.. Enumerable.Repeat(own, space.Known.Signature[predicate].Arity)]);
            foreach ((Term child, Neighbourhood around, World image) in world.Children)
            {
                if (!numbers.TryGetValue(image, out int theirs))
                {
                    numbers[image] = theirs = structure.NewElement(image.Sort);
                    open.Enqueue(image);
                }
                int Folded(Term term) =>
                    term == child || term == around.Term ? theirs : term == world.Term ? own : ElementOf(term);
                structure.AddValue(child, Folded);
                Array.ForEach(around.Links, link => structure.AddFact(link, Folded));
            }
        }
        foreach (Symbol relation in space.Shape.Transitive.Select(law => law.Relation))
            structure.Close(relation, space.Budget);
        return structure;
    }

    private int ElementOf(Term term) => elements.GetValueOrDefault(term, NoElement);

    private void AddElements(IEnumerable<(Term Term, int Sort)> members)
    {
        foreach ((Term term, int sort) in members)
        {
            Term oldest = space.Universe.RepresentativeOf(term);
            elements[term] = oldest == term ? structure.NewElement(sort) : elements[oldest];
        }
        foreach (Term term in elements.Keys)
            structure.AddValue(term, ElementOf);
    }
}
