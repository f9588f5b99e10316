using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace CrProver.Cli.Report;

/// <summary>Markup, made from templates, whose holes are escaped unless they are markup themselves.</summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(Template template) => new(template.Text.ToString());

    /// <summary>For the program's own style sheet and script.</summary>
    public static Html Trusted(string markup) => new(markup);

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> render) => new(string.Concat(items.Select(render)));

    public override string ToString() => markup;

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + formattedCount);

        public void AppendLiteral(string literal) => Text.Append(literal);

        public void AppendFormatted(Html html) => Text.Append(html.markup);

        public void AppendFormatted(string? text) => Text.Append(WebUtility.HtmlEncode(text));

        public void AppendFormatted(double number, string format = "0.#") => Text.Append(number.ToString(format, null));
    }
}
