using Sprache;

namespace CrProver.Checker.Syntax;

/// <summary>
/// Sprache's input, a token at a time. A parse moves one such object along, which spares the collector one for each
/// token. So a parser that may go back reads from a <see cref="Copy"/>, and Sprache's own alternatives cannot be used.
/// </summary>
internal sealed class Token : IInput
{
    private readonly Lexer lexer;
    private Lexeme lexeme;

    public Token(Lexer lexer, int position)
    {
        (this.lexer, lexeme) = (lexer, lexer.At(position));
        Text = lexer.Spell(lexeme);
    }

    private Token(Token other) => (lexer, lexeme, Text) = (other.lexer, other.lexeme, other.Text);

    public TokenKind Kind => lexeme.Kind;

    public string Text { get; private set; }

    public int Position => lexeme.Start;

    public bool AtEnd => Kind == TokenKind.End;

    public string Source => lexer.File.Text;

    public char Current => Source[Position];

    // Faults are placed by Position, and the grammar has no Parse.Ref, which alone uses memos.
    int IInput.Line => 1;

    int IInput.Column => Position + 1;

    IDictionary<object, object> IInput.Memos => throw new NotSupportedException();

    public Token Copy() => new(this);

    IInput IInput.Advance()
    {
        lexeme = lexer.At(lexeme.End);
        Text = lexer.Spell(lexeme);
        return this;
    }

    bool IEquatable<IInput>.Equals(IInput? other) => ReferenceEquals(this, other);

    public string Place => lexer.File.Place(Position);

    public Rejection Fault(string what) => lexer.File.Fault(Position, what);

    /// <summary>What the parser reads from here on, and the token after that. This one stays where it is.</summary>
    public (T Value, Token Next) Read<T>(Parser<T> parser)
    {
        IResult<T> result = parser(Copy());
        var last = (Token)result.Remainder;
        if (result.WasSuccessful)
            return (result.Value, last);
        string found = last.AtEnd ? "the end of the text" : $"`{last.Text[..Math.Min(last.Text.Length, 40)]}`";
        throw last.Fault($"expected {string.Join(" or ", result.Expectations)}, but found {found}");
    }
}
