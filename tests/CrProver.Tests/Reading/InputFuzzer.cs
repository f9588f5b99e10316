using System.Text;
using System.Text.RegularExpressions;

namespace CrProver.Tests.Reading;

/// <summary>Valid problems with a few random faults. A seed always gives the same input.</summary>
internal static class InputFuzzer
{
    private static readonly string[] Statements =
    [
        "cnf(c1,axiom,p(X,f(a)) | ~q | f(X) != Y).",
        "cnf(2,negated_conjecture,( ~ (p(a,\"d \\\" o\")) | $false | ~ X = 'it\\'s' )).",
        "cnf('a b',plain,q,inference(r,[status(thm)],[c1:[bind(X,$fot(f(a)))],2]),[n(-1.5e3,1/2,[])]).",
        "cnf(goal,conjecture,p(a,X) | $true).",
        "fof(f1,hypothesis,![X,Y]: (p(X,Y) => ?[X]: (f(X) = Y & ~q & $true))).",
        "fof(f2,conjecture,((q <~> r) <=> (q ~| r)) <= (q ~& ~ a != 'a')).",
        "fof(f3,lemma-part(1),[q, r | q] --> [$distinct(a,f(a),`B)]).",
        "fof(f4,question,?[X]: p(X,a),file('x.p',f4),[$fof(![Y]: q)]).",
        "% a comment, é\n/* another ** one */",
    ];

    private const string Declarations = "tff(t,type,s: $tType). tff(t,type,(l: $tType > $tType)). tff(t,type,k: s). "
        + "tff(t,type,h: !>[A: $tType]: ((l(A) * $o) > A)). tff(t,type,\"o\": l(s)).\n";

    private static readonly string[] TypedStatements =
    [
        "tff(t1,axiom,![A: $tType,L: l(A),B: $o]: (h(A,L,B) != h(A,L,~ B) | B)).",
        "tff(t2,conjecture,?[X: s,Y]: h(s,\"o\",X = k & p(Y,a)) = $ite(![Z]: p(Z,Y),k,X)).",
        "tff(t3,axiom,$let([g: s > s,r: $o],[g(X) := k,r := q],g(g(k)) = k <=> r)).",
        "tff(t4,lemma,$let([u: s,v: $i],[u,v] := [k,a],![T: [s,$i]]: T = [u,v]) | $distinct(k,k)).",
        "tcf(t5,axiom,![X: s]: (X = k | ~ q)).",
        "tff(t6,axiom,![N: $int,R: $real]: ($less($sum(N,(- 1)),$to_int(2/3)) | $product(R,-2.5e-3) = 1e30)).",
    ];

    private static readonly string[] Fragments =
    [
        .. "( ) [ ] , . : ~ | & ! ? = != => <= <=> <~> ~| ~& --> - * ' \" ` \\ % /* */ $ $$s $true $less".Split(' '),
        .. "X Z a f(a) q 0 007 1e 1/0 type axiom cnf fof tff include('none.ax').".Split(' '),
        .. "> !> := $o $tType $ite $let $int s k # @".Split(' '),
        .. "∀ ‘ é 𝔸 \r \n \t \0 \u00A0".Split(' '),
    ];

    public static int Cases => int.Parse(Environment.GetEnvironmentVariable("CRPROVE_FUZZ_CASES") ?? "2000");

    public static byte[] Input(int seed, bool isTyped = false)
    {
        var random = new Random(seed);
        string text = string.Join('\n', random.GetItems(Statements, random.Next(1, 4)));
        if (isTyped)
            text = $"{Declarations}{string.Join('\n', random.GetItems(TypedStatements, 2))}\n{text.Split('\n')[0]}";
        List<string> tokens = [.. Regex.Matches(text, @"\$?\w+|[<=>~!|&:-]+|[\s\S]").Select(match => match.Value)];
        return Spoil(tokens, Fragments, random);
    }

    /// <summary>Saves the tokens with a few faults.</summary>
    /// <param name="fragments">What may be put in.</param>
    public static byte[] Spoil(List<string> tokens, string[] fragments, Random random)
    {
        for (int faults = random.Next(3); faults > 0; faults--)
            MutateTokens(tokens, fragments, random);
        byte[] bytes = Save(string.Concat(tokens), random);
        return random.Next(4) == 0 && bytes.Length > 0 ? MutateBytes(bytes, random) : bytes;
    }

    private static void MutateTokens(List<string> tokens, string[] fragments, Random random)
    {
        int place = random.Next(tokens.Count);
        string fragment = fragments[random.Next(fragments.Length)];
        tokens[place] = random.Next(1000) switch
        {
            < 200 => "",
            < 450 => fragment,
            < 700 => fragment + tokens[place],
            < 850 => tokens[random.Next(tokens.Count)],
            < 999 => string.Concat(tokens.Skip(place).Take(random.Next(1, 12))) + tokens[place],
            _ => string.Concat(tokens.Skip(place).Take(random.Next(1, 3))).Times(random.Next(50_000)),
        };
    }

    private static byte[] Save(string text, Random random) => random.Next(20) switch
    {
        0 => SavedFileTests.Gzip(text),
        1 => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)],
        2 => Encoding.Latin1.GetBytes(text),
        _ => Encoding.UTF8.GetBytes(text),
    };

    private static byte[] MutateBytes(byte[] bytes, Random random)
    {
        int place = random.Next(bytes.Length);
        if (random.Next(3) == 0)
            return bytes[..place];
        random.NextBytes(bytes.AsSpan(place, Math.Min(random.Next(1, 4), bytes.Length - place)));
        return bytes;
    }
}
