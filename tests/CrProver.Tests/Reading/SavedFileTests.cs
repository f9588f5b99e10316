using System.IO.Compression;
using System.Text;

namespace CrProver.Tests.Reading;

public class SavedFileTests
{
    private const string Clean = "% Gödel\ncnf(a, axiom, p('é')).\n% between\nfof(b, conjecture, ?[X]: p(X)).\n";
    private static readonly string[] Bodies = ["p('é')", "?[X0]: p(X0)"];

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    [InlineData("latin1")]
    public void An_encoding_is_found_with_or_without_its_mark(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = encoding.GetBytes(Clean.Replace(' ', '\u00A0'));

        Reader.Read(bytes).Bodies().Should().Equal(Bodies);
        Reader.Read([.. encoding.Preamble, .. bytes]).Bodies().Should().Equal(Bodies);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", "\n\uFEFF")]
    [InlineData(" ", "\t")]
    [InlineData(" ", "\u202F\u200B")]
    [InlineData("X)).\n", "X)).")]
    [InlineData("X)).\n", "X)).\r\n\x1A")]
    public void Line_ends_and_spaces_of_any_kind_change_nothing(string usual, string saved) =>
        Reader.Read(Encoding.UTF8.GetBytes(Clean.Replace(usual, saved))).Bodies().Should().Equal(Bodies);

    [Fact]
    public void One_Latin_1_comment_does_not_spoil_the_UTF_8_around_it() =>
        Reader.Read([(byte)'%', 0xE9, (byte)'\n', .. Encoding.UTF8.GetBytes(Clean)]).Bodies().Should().Equal(Bodies);

    [Fact]
    public void Curly_quotes_are_recognised_in_the_Windows_code_page() =>
        Reader.Refusal(() => Reader.Read([.. "cnf("u8, 0x91, (byte)'a', 0x92])).ShouldBe("SyntaxError", "curly");

    [Fact]
    public void Broken_UTF_16_is_refused() =>
        Reader.Refusal(() => Reader.Read(Encoding.Unicode.GetBytes(Clean)[..^1])).ShouldBe("InputError", "UTF-16");

    [Fact]
    public void Every_member_of_a_gzip_file_is_read() =>
        Reader.Read([.. Gzip(Clean), .. Gzip(Clean)]).Bodies().Should().Equal([.. Bodies, .. Bodies]);

    [Fact]
    public void A_gzip_file_is_refused_wherever_it_is_cut()
    {
        byte[] archive = Gzip(Clean);

        for (int length = 2; length < archive.Length; length++)
            Reader.Refusal(() => Reader.Read(archive[..length])).ShouldBe("InputError", "cut short");
    }

    internal static byte[] Gzip(string text)
    {
        var archive = new MemoryStream();
        using (var packing = new GZipStream(archive, CompressionMode.Compress))
            packing.Write(Encoding.UTF8.GetBytes(text));
        return archive.ToArray();
    }
}
