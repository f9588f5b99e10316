using CrProver.Checker.Arithmetic;
using CrProver.Checker.Syntax;
using CrProver.Checker.Types;

namespace CrProver.Checker.Models.Numeric;

/// <summary>
/// Numbers the values of datatypes, tuples and arrays as they turn up. Two values of one type get the same number just
/// if they are equal.
/// </summary>
internal sealed class Structures(Signature signature, Domains domains, Effort effort)
{
    private readonly List<Structure> byNumber = [];
    private readonly Dictionary<Structure, int> numbers = [];
    private readonly Dictionary<Expr, double> sizes = [];

    public Structure this[Fraction number] => byNumber[(int)number.Numerator];

    public bool IsStructured(Expr type) => Arrays.IsType(type) || ConstructorsOf(type).Count > 0;

    /// <summary>The types that the values of a structured type are made of.</summary>
    public IEnumerable<Expr> PartsOf(Expr type) =>
        Arrays.IsType(type) ? type.Parts : ConstructorsOf(type).SelectMany(constructor => constructor.Fields);

    public Fraction Construct(string constructor, Fraction[] fields)
    {
        effort.Spend(100 + (10L * fields.Length));
        var structure = new Structure(constructor, fields);
        if (numbers.TryAdd(structure, byNumber.Count))
            byNumber.Add(structure);
        return numbers[structure];
    }

    /// <summary>
    /// An array's fields are the element that most indexes have, and then each other index in order, with its element.
    /// Among equally frequent elements, the least counts as the most.
    /// </summary>
    public Fraction ArrayOf(Expr type, Fraction elsewhere, Dictionary<Fraction, Fraction> entries)
    {
        if (2.0 * entries.Count >= Size(type.Parts[0]))
        {
            entries = All(type.Parts[0])
                .ToDictionary(index => index, index => entries.GetValueOrDefault(index, elsewhere));
            elsewhere = entries.Values.CountBy(element => element).OrderBy(count => -count.Value)
                .ThenBy(count => (count.Key.Numerator, count.Key.Denominator)).First().Key;
        }
        IEnumerable<Fraction> others = entries.Where(entry => entry.Value != elsewhere)
            .OrderBy(entry => (entry.Key.Numerator, entry.Key.Denominator))
            .SelectMany(entry => new[] { entry.Key, entry.Value });
        return Construct(Arrays.TypeName, [elsewhere, .. others]);
    }

    public Fraction Store(Expr type, Fraction array, Fraction index, Fraction element)
    {
        Dictionary<Fraction, Fraction> entries = EntriesOf(array).ToDictionary();
        entries[index] = element;
        return ArrayOf(type, this[array].Fields[0], entries);
    }

    /// <summary>Null unless the element is the same for all that the index may be.</summary>
    public Fraction? Select(Fraction array, Linear? index)
    {
        effort.Spend(5L * this[array].Fields.Length);
        foreach ((Fraction own, Fraction element) in EntriesOf(array))
        {
            bool? isIt = index?.Number is { } exact ? exact == own
                : index is not null && Linear.Compare(index, Linear.Of(own)) is { } sign ? sign == 0
                : null;
            if (isIt != false)
                return isIt is null ? null : element;
        }
        return this[array].Fields[0];
    }

    /// <summary>How many values a type has. An astronomical number counts as infinite.</summary>
    public double Size(Expr type)
    {
        // A type that is met again on the way is a recursive datatype.
        if (!sizes.TryAdd(type, double.PositiveInfinity) || signature.Numbers.IsNumeric(type))
            return sizes[type];
        Room.Descend();
        return sizes[type] = !IsStructured(type) ? domains.SizeOf(type)
            : Arrays.IsType(type) ? (Size(type.Parts[1]) is > 1 and var each ? Math.Pow(each, Size(type.Parts[0])) : 1)
            : ConstructorsOf(type).Sum(one => one.Fields.Aggregate(1.0, (size, field) => size * Size(field)));
    }

    /// <summary>Each value of a finite type.</summary>
    public IEnumerable<Fraction> All(Expr type)
    {
        if (!IsStructured(type))
            return Enumerable.Range(0, domains.SizeOf(type)).Select(element => (Fraction)element);
        if (!Arrays.IsType(type))
            return ConstructorsOf(type).SelectMany(one => Tuples(one.Fields), (one, each) => Construct(one.Name, each));
        if (Size(type) == 1)
            return [ArrayOf(type, All(type.Parts[1]).Single(), [])];
        Fraction[] indexes = [.. All(type.Parts[0])];
        return Tuples([.. indexes.Select(_ => type.Parts[1])])
            .Select(elements => ArrayOf(type, elements[0], indexes.Zip(elements).ToDictionary()));
    }

    private IReadOnlyList<Constructor> ConstructorsOf(Expr type) => type.Name == Signature.Tuple
        ? [new Constructor(Signature.Tuple, type, type.Parts)]
        : signature.Datatypes.ConstructorsOf(type);

    private IEnumerable<(Fraction Index, Fraction Element)> EntriesOf(Fraction array) =>
        this[array].Fields.Skip(1).Chunk(2).Select(entry => (entry[0], entry[1]));

    private IEnumerable<Fraction[]> Tuples(Expr[] types) => types.Aggregate(
        (IEnumerable<Fraction[]>)[[]],
        (starts, type) => starts.SelectMany(start => All(type).Select(last => (Fraction[])[.. start, last])));
}

/// <summary>A name with some numbers, which is equal to any other with the same.</summary>
internal sealed record Structure(string Constructor, Fraction[] Fields)
{
    public bool Equals(Structure? other) => Constructor == other?.Constructor && Fields.SequenceEqual(other.Fields);

    public override int GetHashCode() => Fields.Aggregate(Constructor.GetHashCode(), HashCode.Combine);
}
