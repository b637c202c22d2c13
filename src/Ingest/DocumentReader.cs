using System.Text.RegularExpressions;

namespace CircularT.Ingest;

/// <summary>Reads any file that the BIPM publishes. The content tells the format, and the name only appears in messages.</summary>
public static partial class DocumentReader
{
    /// <exception cref="DataException">The file is damaged, ambiguous or of no known format.</exception>
    public static DocumentContent Read(string name, byte[] bytes)
    {
        var document = TextDocument.Read(name, bytes);
        if (document.Lines.Count == 0)
        {
            throw new DataException($"{name}: the file is empty.");
        }

        var content = (document.IsMimeMessage ? document.MailParts().Select(TryRead).FirstOrDefault(c => c is not null) : TryRead(document))
            ?? throw new DataException(document.IsHtml
                ? $"{name}: this page holds neither a table of Circular T nor the roster. It may be a maintenance or error page."
                : $"{name}, line {document.Lines[0].Number}: {Words.Quote(document.Lines[0].Text.Trim())} opens no Circular T, roster, per-laboratory file or reply of the API.");

        return content.Bulletins is [var only] && IssueInName(name) is { } named && named != only.Issue
            ? content with { Warnings = [.. content.Warnings, Invariant($"{name}: the file holds Circular T {only.Issue}, and is stored as that issue, not as {named}.")] }
            : content;
    }

    /// <summary>The number in a name such as cirt.464.</summary>
    public static int? IssueInName(string name) =>
        IssueName().Match(name) is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture) : null;

    private static DocumentContent? TryRead(TextDocument document) =>
        document.Lines.Count == 0 ? null
        : document.Lines[0].Text.AsSpan().TrimStart().StartsWith('{') ? ProvidedSeriesReader.ReadJson(document)
        : document.IsHtml ? TryReadPage(document)
        : RosterReader.IsCsv(document) ? RosterReader.ReadCsv(document)
        : TryReadText(document);

    private static DocumentContent? TryReadPage(TextDocument document)
    {
        using var page = HtmlText.Parse(document);
        return RosterReader.TryRead(document, page) ?? TryReadText(HtmlText.Visible(document.Name, page));
    }

    private static DocumentContent? TryReadText(TextDocument document) => ProvidedSeriesReader.TryReadLabFile(document) ?? BulletinReader.TryRead(document);

    [GeneratedRegex(@"(?:^|[\\/])cirt\.([0-9]{3,4})(?:\.[a-z]+)*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IssueName();
}
