using CrProver.Logic;

namespace CrProver.Search.FiniteModels.Numeric;

/// <summary>
/// A value for each class of equal terms on a trail. A class of a sort gets an element of its own. One that has a
/// constructor term, or is of arrays, is built from other classes. Any other gets the first value of its datatype that
/// keeps all classes of datatypes apart, much as in the procedure of Barrett, Shikanian and Tinelli.
/// </summary>
internal sealed class TrailValues
{
    private readonly GroundValues trail;
    private readonly Typing typing;
    private readonly TermBank terms;
    private readonly Dictionary<Term, Term> values = [];
    private readonly HashSet<Term> taken = [];

    // By class: how it is built, how many of its parts have no value yet, and the classes of which it is a part.
    private readonly Dictionary<Term, Func<Term>> recipes = [];
    private readonly Dictionary<Term, int> missing = [];
    private readonly Dictionary<Term, List<Term>> wholes = [];

    /// <param name="spare">How many elements each sort has beyond those of its classes.</param>
    private TrailValues(GroundValues trail, List<Term> sorts, int spare)
    {
        (this.trail, terms, typing) = (trail, trail.Terms, new Typing(trail.Signature, trail.Terms));
        Terms = [.. trail.Values.Keys.OrderBy(term => term.Handle)];
        Term[] proper = Array.FindAll(Terms, term => !IsAtom(term));
        ILookup<Term, Term> classes = FiniteModel.DistinctObjects(trail.Signature).Select(name => terms.Make(name))
            .Concat(proper).Select(ClassOf).Distinct().ToLookup(typing.TypeOf);

        var domains = new FiniteModel(trail.Signature, terms, []);
        Term boolean = trail.Signature.Types!.Boolean;
        foreach (Term sort in sorts)
            domains.Sizes[sort] = Math.Max(1, classes[sort].Count() + (sort == boolean ? 0 : spare));
        Space = new ValueSpace(domains);
        foreach (Term sort in sorts.Where(sort => sort != boolean))
        {
            foreach ((Term one, Term element) in classes[sort].Zip(Space.Elements(sort)))
                values[one] = element;
        }
        PlanConstructors(proper);
        PlanArrays(proper);
        Build([.. missing.Keys.Where(one => missing[one] == 0)], []);
        foreach (IGrouping<Term, Term> ofType in classes.Where(each => Space.ConstructorsOf(each.Key).Length > 0))
            ChooseFreely(ofType.Key, [.. ofType]);
    }

    public ValueSpace Space { get; }

    /// <summary>The trail's terms and atoms, oldest first.</summary>
    public Term[] Terms { get; }

    /// <summary>Whether some datatype had too few values for its classes.</summary>
    private bool IsCrowded { get; set; }

    /// <param name="trail">Its bank becomes the model's.</param>
    /// <param name="sorts">The types that get a finite domain.</param>
    public static TrailValues Of(GroundValues trail, List<Term> sorts) =>
        new TrailValues(trail, sorts, spare: 0) is { IsCrowded: false } least
            ? least
            : new TrailValues(trail, sorts, spare: trail.Values.Count);

    /// <summary>Of an atom, that is <see cref="Term.Truth"/> or <see cref="Term.None"/>.</summary>
    public Term ValueOf(Term term)
    {
        if (IsAtom(term))
            return trail.Values[term];
        Term one = ClassOf(term);
        return trail.Signature[terms.Head(one)].Operation == Operation.Number ? one
            : values.TryGetValue(one, out Term value) ? value
            : typing.TypeOf(term) == trail.Signature.Types!.Boolean ? Space.Boolean(one == trail.Signature.Types.True)
            : Space.Nth(typing.TypeOf(term), 0);
    }

    private bool IsAtom(Term term) => trail.Signature[terms.Head(term)].Kind == SymbolKind.Predicate;

    /// <summary>There is no third truth value, whatever the trail has left open.</summary>
    private Term ClassOf(Term term)
    {
        Term Root(Term member) => trail.Values.GetValueOrDefault(member, member);
        BuiltInTypes types = trail.Signature.Types!;
        return !types.HasBooleanTerms || typing.TypeOf(term) != types.Boolean ? Root(term)
            : Root(term) == Root(types.True) ? types.True
            : types.False;
    }

    private void PlanConstructors(Term[] members)
    {
        foreach (Term term in members)
        {
            if (trail.Signature[terms.Head(term)] is not ({ Theory: TheorySymbol.Constructor } or { IsTuple: true }))
                continue;
            Term[] fields = Space.FieldsOf(term), types = [.. terms.Arguments(term)[..^fields.Length]];
            Plan(ClassOf(term), fields, () => terms.Make(terms.Head(term), [.. types, .. fields.Select(ValueOf)]));
        }
    }

    private void PlanArrays(Term[] members)
    {
        if (trail.Signature.Arrays is not { } arrays)
            return;
        var contents = new ArrayContents(trail.Signature, terms, members, ClassOf);
        foreach (Term one in members.Select(ClassOf).Distinct())
        {
            if (arrays.Of(typing.TypeOf(one)) is not { } type)
                continue;
            (Dictionary<Term, Term> reads, Term? elsewhere) = contents.Of(one);
            Plan(one, [.. reads.Keys, .. reads.Values, .. elsewhere is { } given ? [given] : (Term[])[]], () =>
                Space.Arrays.Of(
                    type,
                    elsewhere is { } element ? ValueOf(element) : Space.Nth(type.Element, 0),
                    reads.Select(read => (Index: ValueOf(read.Key), ValueOf(read.Value)))
                        .DistinctBy(read => read.Index).ToDictionary()));
        }
    }

    private void Plan(Term whole, Term[] parts, Func<Term> recipe)
    {
        if (!recipes.TryAdd(whole, recipe))
            return;
        Term[] awaited = [.. parts.Where(IsStructure).Select(ClassOf).Distinct()];
        missing[whole] = awaited.Length;
        foreach (Term part in awaited)
            (CollectionsMarshal.GetValueRefOrAddDefault(wholes, part, out _) ??= []).Add(whole);
    }

    private bool IsStructure(Term term) =>
        typing.TypeOf(term) is var type && !Space.IsSort(type) && !Space.IsNumeric(type);

    /// <summary>Gives these classes their values, and adds to the list each that can then have one.</summary>
    /// <param name="claimed">Hears the values that no other class of a datatype may have from now on.</param>
    /// <returns>Whether no two classes of a datatype got one value.</returns>
    private bool Build(List<Term> ready, List<Term> claimed)
    {
        bool areApart = true;
        for (int i = 0; i < ready.Count; i++)
        {
            Term value = values[ready[i]] = recipes[ready[i]]();
            if (taken.Add(value))
                claimed.Add(value);
            else
                areApart &= Space.ConstructorsOf(typing.TypeOf(value)).Length == 0;
            foreach (Term whole in wholes.GetValueOrDefault(ready[i]) ?? [])
            {
                if (--missing[whole] == 0)
                    ready.Add(whole);
            }
        }
        return areApart;
    }

    private void ChooseFreely(Term type, Term[] classes)
    {
        (double size, long next) = (Space.Size(type), 0);
        foreach (Term free in classes.Where(one => !recipes.ContainsKey(one)))
        {
            // Each failure is due to a class that has its value already, and few classes cause more than one.
            for (long left = (long)Math.Min(size, (2 * trail.Values.Count) + 2); left > 0; left--)
            {
                Term value = Space.Nth(type, next);
                next = next + 1 < size ? next + 1 : 0;
                if (TryGive(free, value, isLast: left == 1))
                    break;
            }
        }
    }

    private bool TryGive(Term free, Term value, bool isLast)
    {
        if (taken.Contains(value) && !isLast)
            return false;
        (List<Term> built, List<Term> claimed, recipes[free]) = ([free], [], () => value);
        bool areApart = Build(built, claimed);
        IsCrowded |= isLast && !areApart;
        if (areApart || isLast)
            return true;
        taken.ExceptWith(claimed);
        foreach (Term whole in built.SelectMany(part => wholes.GetValueOrDefault(part) ?? []))
            missing[whole]++;
        return false;
    }
}
