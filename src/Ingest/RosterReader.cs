using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using CsvHelper;
using CsvHelper.Configuration;

namespace CircularT.Ingest;

/// <summary>Reads the BIPM's list of laboratories, as a page or as CSV.</summary>
internal static class RosterReader
{
    private const int Cells = 10;

    /// <summary>Gives null for a page that is not the roster.</summary>
    public static DocumentContent? TryRead(TextDocument document, IDocument page)
    {
        var file = document.Name;

        // Layout tables surround the data, so its rows are known by their shape: ten cells, and a number in the last.
        var rows = page.QuerySelectorAll<IHtmlTableRowElement>("tr")
            .Select(row => (Line: row.SourceReference?.Position.Line ?? 1, Cells: row.Cells.Select(c => Words.Collapse(c.TextContent)).ToList()))
            .Where(row => row.Cells.Count == Cells && row.Cells[^1].All(char.IsAsciiDigit) && row.Cells[^1].Length > 0 && !row.Cells[1].StartsWith('(') && row.Cells[1].Any(char.IsLetter))
            .ToList();
        if (rows.Count == 0)
        {
            return null;
        }

        var text = document.Text;
        return text.LastIndexOf("</table", StringComparison.OrdinalIgnoreCase) < text.LastIndexOf($">{rows[^1].Cells[^1]}<", StringComparison.Ordinal)
            ? throw DataException.At(file, document.Lines[^1].Number, "the roster's table does not end: the file was cut short.")
            : Content(file, [.. rows.Select(r => (r.Line, Entry(file, r.Line, r.Cells[0], r.Cells[1], r.Cells[2], r.Cells[3], r.Cells[4], r.Cells[5], r.Cells[7])))]);
    }

    public static bool IsCsv(TextDocument document) => document.Lines[0].Text.Contains("lab_ref", StringComparison.OrdinalIgnoreCase);

    public static DocumentContent ReadCsv(TextDocument document)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            DetectDelimiter = true,
            TrimOptions = TrimOptions.Trim,
            PrepareHeaderForMatch = column => column.Header.ToLowerInvariant(),
        };
        using var csv = new CsvReader(new StringReader(document.Text), settings);
        var entries = new List<(int, RosterEntry)>();
        try
        {
            csv.Read();
            csv.ReadHeader();
            string Required(string column) => Words.Collapse(csv.GetField(column) ?? "");
            string Optional(string column) => csv.TryGetField<string>(column, out var value) ? Words.Collapse(value ?? "") : "";
            while (csv.Read())
            {
                var line = csv.Parser.RawRow;
                entries.Add((line, Entry(
                    document.Name, line, Required("lab_ref"), Optional("lab_name"), Optional("city_ref"), Optional("country_ref"),
                    Required("lab_mra"), Optional("lab_formerly"), Optional("lab_stop"))));
            }
        }
        catch (CsvHelperException fault)
        {
            throw DataException.At(document.Name, csv.Parser.RawRow, fault is CsvHelper.MissingFieldException
                ? "a roster needs the columns lab_ref and lab_mra in every row."
                : "the row's quotation marks do not pair.");
        }

        return entries.Count > 0 ? Content(document.Name, entries) : throw DataException.At(document.Name, 1, "the roster has no laboratory.");
    }

    private static RosterEntry Entry(string file, int line, string code, string name, string city, string country, string mra, string formerly, string lastYear) =>
        new(
            LabCode.TryParse(code, out var lab) ? lab : throw DataException.At(file, line, $"{Words.Quote(code)} is no laboratory's acronym."),
            name, city, country, mra is "" or "-" or "NULL" ? null : mra,
            [.. formerly.Split('|', ',').Where(f => f.Trim() != "NULL" && LabCode.TryParse(f, out _)).Select(LabCode.Parse)],
            int.TryParse(lastYear, NumberStyles.None, CultureInfo.InvariantCulture, out var year) && year > 0 ? year : null);

    private static DocumentContent Content(string file, List<(int Line, RosterEntry Entry)> entries)
    {
        var warnings = entries.GroupBy(e => e.Entry.Lab).Where(same => same.Count() > 1)
            .Select(same => Invariant($"{file}, line {same.Last().Line}: {same.Key} is listed twice. The entry that is still active counts."));
        return new DocumentContent
        {
            Roster = [.. entries.Select(e => e.Entry).OrderByDescending(e => e.LastYear ?? int.MaxValue).DistinctBy(e => e.Lab).OrderBy(e => e.Lab)],
            Warnings = [.. warnings],
        };
    }
}
