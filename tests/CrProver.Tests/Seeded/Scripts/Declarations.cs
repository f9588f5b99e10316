using System.Text.RegularExpressions;
using CrProver.Tests.Seeded.Problems;
using static CrProver.Tests.Seeded.Scripts.ScriptTerms;
using static CrProver.Tests.Seeded.Scripts.Sort;

namespace CrProver.Tests.Seeded.Scripts;

/// <summary>
/// Draws sorts, symbols and definitions, and writes their commands. Names are numbered within their scope, so after a
/// <c>pop</c> they come again with other meanings.
/// </summary>
internal sealed class Declarations(Dice dice, Topics topics, ScriptTerms terms, Action<string> write)
{
    /// <summary>Groups of datatypes. A number is put for #, and a sort for each of A and B.</summary>
    private static readonly string[] Groups =
    [
        "(D# (red#) (green#))",
        "(D# (red#) (green#) (blue#))",
        "(D# (red#))",
        "(D# (make# (first# A) (second# B)))",
        "(D# (make# (first# A)))",
        "(D# (red#) (make# (first# A)) (other# (second# B) (third# Bool)))",
        "(D# (nil#) (cons# (first# A) (rest# D#)))",
        "(D# (cons# (first# A) (rest# D#)) (nil#))",
        "(D# (nil#) (next# (rest# D#)))",
        "(D# (leaf# (first# A)) (node# (left# D#) (rest# D#)))",
        "(D# (node# (first# A) (children# E#))) (E# (nil#) (cons# (left# D#) (rest# E#)))",
        "(D# (nil#) (next# (rest# E#))) (E# (odd# (left# D#)))",
    ];

    private static readonly (string Instance, string Constructors)[] Parametric =
    [
        ("(Lst A)", "(nil) (cons (hd A) (tl (Lst A)))"),
        ("(Opt A)", "(none) (some (val A))"),
        ("(Pair A B)", "(pair (fst A) (snd B))"),
        ("(Either A B)", "(inl (outl A)) (inr (outr B))"),
    ];

    private Scope Scope { get => terms.Scope; set => terms.Scope = value; }

    /// <summary>What a script starts with.</summary>
    public void First()
    {
        Add(new(Bool));
        if (topics.HasFlag(Topics.Integers))
            Add(new(Int));
        if (topics.HasFlag(Topics.Reals))
            Add(new(Real));
        More(odds: 1);
    }

    /// <summary>Something of each topic, at these odds.</summary>
    public void More(int odds)
    {
        (Topics Topic, int Most, Action Declare)[] all =
        [
            (Topics.Sorts, topics.HasFlag(Topics.Quantifiers) ? 2 : 1, Uninterpreted),
            (Topics.Datatypes, topics.HasFlag(Topics.Arrays) ? 1 : 2, Datatype),
            (Topics.Arrays, 2, ArraySort),
            (Topics.Arrays | Topics.Datatypes, 1, () => dice.Any<Action>(Datatype, () => { })()),
            (Topics.Scopes, 2, () => Declare(new(terms.Fresh("c"), terms.AnySort().Name))),
            (Topics.Functions, 3, Function),
            (Topics.Definitions, 3, Definition),
            (Topics.Recursion | Topics.Definitions | Topics.Integers, 1, Recursion),
        ];
        foreach ((Topics topic, int most, Action declare) in all)
        {
            for (int left = topics.HasFlag(topic) && dice.OneIn(odds) ? dice.Between(1, most) : 0; left > 0; left--)
                declare();
        }
    }

    private static string Filled(string template, string a, string b) =>
        Regex.Replace(template, @"\b[AB]\b", found => found.Value == "A" ? a : b);

    private void Add(Sort sort)
    {
        if (Scope.Has(sort.Name))
            return;
        Scope = Scope with { Sorts = Scope.Sorts.Add(sort) };
        for (int i = dice.Between(2, 3); i > 0; i--)
            Declare(new(terms.Fresh("c"), sort.Name) { IsProtected = i == 1 });
    }

    private void Declare(Symbol symbol)
    {
        string result = symbol.Result;
        if (dice.OneIn(30))
        {
            string alias = terms.Fresh("Alias");
            write($"(define-sort {alias} (T) T)");
            result = $"({alias} {result})";
        }
        write(symbol.Parameters is [] && dice.OneIn(2)
            ? $"(declare-const {symbol.Name} {result})"
            : $"(declare-fun {symbol.Name} ({string.Join(' ', symbol.Parameters)}) {result})");
        Scope = Scope.With(symbol);
    }

    private void Uninterpreted()
    {
        (string name, bool hasArgument) = (terms.Fresh("D"), dice.OneIn(8));
        write($"(declare-sort {name} {(hasArgument ? 1 : 0)})");
        Add(new(hasArgument ? $"({name} {terms.AnySort().Name})" : name));
    }

    private void ArraySort()
    {
        // cvc5 has no arrays as indexes.
        string index = dice.Any(Scope.Sorts.FindAll(sort => sort.Index is null || dice.OneIn(4))).Name;
        string element = dice.Any(Scope.Sorts).Name;
        Add(new($"(Array {index} {element})") { Index = index, Element = element });
    }

    private void Datatype()
    {
        (string a, string b) = (dice.Any(Scope.Sorts).Name, dice.Any(Scope.Sorts).Name);
        if (dice.OneIn(4))
        {
            Instance(a, b);
            return;
        }
        string number = $"{Scope.Names.Count}";
        Scope = Scope with { Names = Scope.Names.Add(number) };
        SExpr[] group = SExpr.All(Filled(dice.Any(Groups).Replace("#", number), a, b));
        string[] bodies = Array.ConvertAll(group, one => $"{new SExpr(one.Items[1..])}");
        write(group.Length == 1 && dice.OneIn(2)
            ? $"(declare-datatype {group[0][0]} {bodies[0]})"
            : $"(declare-datatypes ({string.Concat(group.Select(one => $"({one[0]} 0)"))}) ({string.Concat(bodies)}))");
        foreach (SExpr one in group)
            Add(WithConstructors($"{one[0]}", one.Items[1..], _ => false));
    }

    private void Instance(string a, string b)
    {
        (string instance, string constructors) = dice.Any(Parametric);
        SExpr general = SExpr.Of(instance);
        if (!Scope.Names.Contains(general.Head))
        {
            write($"(declare-datatypes (({general.Head} {general.Items.Length - 1})) "
                + $"((par {new SExpr(general.Items[1..])} ({constructors}))))");
            Scope = Scope with { Names = Scope.Names.Add(general.Head) };
        }
        Add(WithConstructors(
            Filled(instance, a, b),
            SExpr.All(Filled(constructors, a, b)),
            one => one.Items.Length < general.Items.Length || dice.OneIn(4)));
    }

    private static Sort WithConstructors(string sort, SExpr[] constructors, Predicate<SExpr> needsAs) => new(sort)
    {
        Constructors =
        [
            .. from one in constructors
               let selectors = Array.ConvertAll(one.Items[1..], field => new Symbol(field.Head, $"{field[1]}", sort))
               let applied = needsAs(one) ? $"(as {one.Head} {sort})" : one.Head
               select new Constructor(one.Head, new(applied, sort, [.. selectors.Select(s => s.Result)]), selectors),
        ],
    };

    private void Function() =>
        Declare(new(terms.Fresh("f"), dice.OneIn(3) ? Bool : terms.AnySort().Name, terms.SomeSorts(2)));

    private string Body(string sort) => sort == Bool ? terms.Formula(dice.Below(3)) : terms.Term(sort, 2);

    private void Definition()
    {
        var defined = new Symbol(terms.Fresh("f"), terms.AnySort().Name, dice.OneIn(4) ? [] : terms.SomeSorts(2));
        write(terms.Bind(
            defined.Parameters,
            x => $"(define-fun {defined.Name} {Sorted(x)} {defined.Result} {Body(defined.Result)})"));

        // It is no trigger either, since Z3 expands it.
        Scope = Scope.With(defined with { IsProtected = true });
    }

    /// <summary>Each call is on a smaller argument, because Z3 and cvc5 assume that recursion ends.</summary>
    private void Recursion()
    {
        Sort[] subjects = [Scope[Int], .. Scope.Sorts.Where(sort => sort.Constructors is [_, ..])];
        string result = terms.AnySort().Name;
        Symbol[] group =
        [
            .. Many(dice.Any(1, 1, 2), () => terms.Fresh("f"))
                .Select(name => new Symbol(name, result, dice.Any(subjects).Name) { IsProtected = true }),
        ];
        string Step(params IEnumerable<Symbol> smaller) => terms.Bind([], _ =>
        {
            Scope = smaller
                .SelectMany(x => group.Where(f => f.Parameters[0] == x.Result).Select(f => f.Of(x.Name)))
                .Select(call => new Symbol(call, result) { IsBound = true, IsProtected = true })
                .Aggregate(Scope, (scope, call) => scope.With(call));
            return Body(result);
        });
        string Cases(Symbol x) => x.Result == Int
            ? $"(ite (<= {x.Name} 0) {Body(result)} {Step(new Symbol($"(- {x.Name} 1)", Int))})"
            : terms.Match(x.Name, Scope[x.Result], Step, protects: true);
        SExpr[][] parts = Array.ConvertAll(group, f => SExpr.All(
            terms.Bind(f.Parameters, x => $"({f.Name} {Sorted(x)} {result}) {Cases(x[0])}", protects: true)));
        write(parts is [[SExpr head, SExpr body]]
            ? $"(define-fun-rec {string.Join<SExpr>(' ', head.Items)} {body})"
            : $"(define-funs-rec {new SExpr([.. parts.Select(f => f[0])])} {new SExpr([.. parts.Select(f => f[1])])})");
        Scope = group.Aggregate(Scope, (scope, f) => scope.With(f));
    }
}
