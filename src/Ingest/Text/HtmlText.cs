using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace CircularT.Ingest;

/// <summary>What a browser shows of a page.</summary>
internal static class HtmlText
{
    // AngleSharp builds and walks its tree by recursion, so the count of elements is bounded before it starts.
    private const int MostTags = 100_000;
    private const int DeepestNesting = 200;

    public static IDocument Parse(TextDocument page)
    {
        var text = page.Text;
        if (text.AsSpan().Count('<') > MostTags)
        {
            throw new DataException(Invariant($"{page.Name}: the page has more than the limit of {MostTags:N0} tags."));
        }

        void RefuseDeepNesting(IElement element, AngleSharp.Text.TextPosition position)
        {
            if (element.GetAncestors().Skip(DeepestNesting).Any())
            {
                throw DataException.At(page.Name, position.Line, Invariant($"the page nests more than {DeepestNesting} elements."));
            }
        }

        var parser = new HtmlParser(new HtmlParserOptions { IsKeepingSourceReferences = true, OnCreated = RefuseDeepNesting });
        return parser.ParseDocument(text);
    }

    public static TextDocument Visible(string name, IDocument page)
    {
        var text = new StringBuilder();
        Append(page.Body ?? page.DocumentElement, text, preformatted: false, depth: 0);
        return TextDocument.Of(name + " (as a browser shows it)", text.ToString());
    }

    private static void Append(INode node, StringBuilder text, bool preformatted, int depth)
    {
        if (node is IText words)
        {
            text.Append(preformatted ? words.Data : words.Data.ReplaceLineEndings(" "));
        }
        else if (node is IElement { LocalName: not ("script" or "style" or "head") } element && depth <= DeepestNesting)
        {
            var inCell = element.ParentElement?.LocalName is "td" or "th" && element.LocalName is "p" or "div";
            var separator = element.LocalName switch
            {
                "td" or "th" => " ",
                "br" or "tr" or "p" or "div" or "pre" or "li" or "table" or "h1" or "h2" or "h3" or "h4" or "h5" or "h6" => inCell ? " " : "\n",
                _ => "",
            };
            text.Append(separator);
            foreach (var child in element.ChildNodes)
            {
                Append(child, text, preformatted || element.LocalName == "pre", depth + 1);
            }

            text.Append(separator);
        }
    }
}
