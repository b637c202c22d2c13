using System.Text;
using System.Text.RegularExpressions;
using MimeKit;

namespace CircularT.Ingest;

/// <summary>One line of a document, with its number in the file.</summary>
internal readonly record struct Line(int Number, string Text);

/// <summary>A document's lines, freed from the mail or page that they came in.</summary>
/// <param name="LastLineEnded">False when the file stops in the middle of a line.</param>
internal sealed partial record TextDocument(string Name, IReadOnlyList<Line> Lines, bool LastLineEnded = true)
{
    public static TextDocument Read(string name, byte[] bytes)
    {
        // JSON and HTML come on one line, so a line's limit is left to the parsers of tables.
        using var reader = new LineReader(name, new MemoryStream(bytes), Limits.DocumentBytes, Limits.MarkupBytes);
        var lines = new List<Line>();
        while (reader.TryRead(out var line))
        {
            if (!line.IsWhiteSpace())
            {
                lines.Add(new Line(reader.LineNumber, line.TrimEnd().ToString()));
            }

            if (lines.Count > Limits.DocumentLines)
            {
                throw new DataException(Invariant($"{name}: the file has more than the limit of {Limits.DocumentLines:N0} lines."));
            }
        }

        return new TextDocument(name, lines, reader.LineWasEnded);
    }

    public static TextDocument Of(string name, string text) => Read(name, Encoding.UTF8.GetBytes(text + "\n"));

    /// <summary>The text again, with each line at its own number.</summary>
    public string Text
    {
        get
        {
            var text = new StringBuilder();
            var number = 1;
            foreach (var line in Lines)
            {
                text.Append('\n', line.Number - number).Append(line.Text);
                number = line.Number;
                if (text.Length > Limits.MarkupBytes)
                {
                    throw new DataException(Invariant($"{Name}: a page, mail or JSON file may have {Limits.MarkupBytes >> 20} MiB at most."));
                }
            }

            return text.ToString();
        }
    }

    public bool IsHtml => Lines.Take(40).Any(line => HtmlStart().IsMatch(line.Text));

    public bool IsMimeMessage =>
        Lines.Count > 0 && MailField().IsMatch(Lines[0].Text)
        && Lines.Take(300).Any(line => line.Text.StartsWith("Content-Type:", StringComparison.OrdinalIgnoreCase));

    /// <summary>The message's body and its attachments, each decoded.</summary>
    public IEnumerable<TextDocument> MailParts()
    {
        MimeMessage message;
        try
        {
            message = MimeMessage.Load(new MemoryStream(Encoding.UTF8.GetBytes(Text + "\n")));
        }
        catch (FormatException fault)
        {
            throw new DataException($"{Name}: the file starts like a mail, but its header can't be read.", fault);
        }

        foreach (var part in message.BodyParts.OfType<MimePart>().OrderByDescending(p => p.IsAttachment))
        {
            if (part.Content is not null && (part is TextPart || part.ContentType.IsMimeType("application", "octet-stream")))
            {
                using var content = new MemoryStream();
                part.Content.DecodeTo(content);
                yield return Read($"{Name} ({part.FileName ?? "body"})", content.ToArray());
            }
        }
    }

    [GeneratedRegex(@"<(!doctype\s+html|html|body|pre|table)[\s>]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HtmlStart();

    [GeneratedRegex(@"^(From |[A-Za-z][A-Za-z0-9-]*:)")]
    private static partial Regex MailField();
}
