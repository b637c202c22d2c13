using System.Text.RegularExpressions;

namespace CircularT.Ingest;

/// <summary>How a measurement file is laid out, as its first lines show.</summary>
/// <param name="FirstDataLine">The number of the first line with data. Titles and headings stand above it.</param>
/// <param name="TagCells">0 without time tags; 2 where date and time stand apart.</param>
/// <param name="ValueCell">The values' cell, from 0.</param>
/// <param name="CellCount">The cells of a usual row.</param>
internal sealed partial record FileLayout(int FirstDataLine, char Separator, int TagCells, bool IsoTags, int ValueCell, int CellCount, string? TagHeading, string? ValueHeading)
{
    /// <summary>The lines with content that are looked at.</summary>
    public const int SampleLines = 400;

    public static FileLayout Of(string file, IReadOnlyList<Line> sample, MeasurementOptions options)
    {
        var numeric = sample.Where(l => !Cells.IsComment(l.Text) && StartsLikeData().IsMatch(l.Text)).ToList();
        if (numeric.Count == 0)
        {
            throw new DataException($"{file}: no line {(sample.Count >= SampleLines ? "near its top " : "")}starts with a number or an ISO date, so there is nothing to read.");
        }

        // The later half is surely data; a title may start with a number too.
        var body = numeric[(numeric.Count / 2)..].ConvertAll(l => l.Text.Split(" #")[0]);
        var above = sample.LastOrDefault(l => l.Number < numeric[0].Number && l.Text.Length > 0).Text;
        var separator = FindSeparator(file, body, above, numeric[^1].Number, options);
        var rows = body.ConvertAll(text => Cells.Split(text, separator));
        var cellCount = rows.CountBy(r => r.Count).MaxBy(c => (c.Value, c.Key)).Key;
        var row = rows.First(r => r.Count == cellCount);

        var isoTags = Cells.TryInstant(row[0], out _);
        var tagCells = isoTags && row.Count > 1 && Cells.IsTimeOfDay(row[1]) ? 2 : 1;
        var filled = Enumerable.Range(0, cellCount).Where(i => rows.Exists(r => i < r.Count && Cells.TryNumber(r[i], out _))).ToList();
        var untagged = options.TimeUnit == TimeUnit.None || (!isoTags && filled is [0] && (cellCount == 1 || options.Tau0Seconds is not null && options.TimeUnit is null));
        tagCells = untagged ? 0 : tagCells;

        var first = sample.First(l => l.Number >= numeric[^1].Number || IsData(l.Text, separator, cellCount, tagCells));
        var headings = Headings(sample.Where(l => l.Number < first.Number), separator, cellCount, tagCells);
        var valueCell = FindValueCell(file, [.. filled.Where(i => i >= tagCells)], headings, tagCells, cellCount, options.Column);
        return new FileLayout(first.Number, separator, tagCells, isoTags && !untagged, valueCell, cellCount, tagCells > 0 ? headings?[0] : null, headings?[valueCell]);
    }

    // A row with one bad cell is data still, so that it gets its error and is not passed over as a title.
    private static bool IsData(string line, char separator, int cellCount, int tagCells)
    {
        if (Cells.IsComment(line) || Cells.Split(line, separator) is not [var first, ..] cells)
        {
            return false;
        }

        return cellCount == 1 || tagCells == 0
            ? cells.Count == cellCount && first.Length > 0 && (Cells.IsGap(first) || (StartsLikeData().IsMatch(first) && !Cells.TryInstant(first, out _)))
            : (Cells.TryNumber(first, out _) || Cells.TryInstant(first, out _)) && (cells.Count == cellCount || (cells.Count > 1 && cells.Skip(tagCells).All(c => Cells.TryNumber(c, out _))));
    }

    private static char FindSeparator(string file, List<string> body, string? above, int line, MeasurementOptions options)
    {
        bool Mostly(Func<string, bool> test) => body.Count(test) * 2 > body.Count;
        foreach (var separator in ";\t|")
        {
            // A line that starts with a tab is indented by it, and not cut by it.
            if (Mostly(text => text.Contains(separator)))
            {
                return separator == '\t' && body.Exists(text => text[0] == '\t') ? Cells.Blanks : separator;
            }
        }

        if (!body.Exists(text => text.Contains(',')))
        {
            return Cells.Blanks;
        }

        if (!body.TrueForAll(text => Cells.Split(text, Cells.Blanks).TrueForAll(word => Cells.IsGap(word) || CommaNumber().IsMatch(word))))
        {
            return ',';
        }

        // What is left is 12,5: one number, or a time tag and a whole number.
        var pairs = body.ConvertAll(text => Cells.Split(text, ','));
        var tags = pairs.ConvertAll(p => p.Count == 2 && long.TryParse(p[0], CultureInfo.InvariantCulture, out var tag) ? tag : (long?)null);
        var steps = tags.Zip(tags.Skip(1), (a, b) => b - a).ToList();
        if (tags.Contains(null) || !(steps.TrueForAll(s => s > 0) || steps.TrueForAll(s => s < 0)) || options.TimeUnit == TimeUnit.None)
        {
            return Cells.Blanks;
        }

        return options.Tau0Seconds is null || options.TimeUnit is not null || (above is not null && Cells.Split(above, ',').Count == 2)
            ? ','
            : throw new MissingOptionException(Invariant(
                $"{file}, line {line}: {Words.Quote(body[^1])} can be one number with a decimal comma, or a time tag and a value. Give --time-unit none for the first, or --time-unit s or mjd for the second."));
    }

    private static List<string>? Headings(IEnumerable<Line> above, char separator, int cellCount, int tagCells)
    {
        foreach (var line in above.Reverse().Where(l => l.Text.Any(char.IsLetter)).Take(3))
        {
            var text = line.Text.TrimStart().TrimStart('#', '%', '!', '*', '/');
            var cells = cellCount == 1 ? [text.Trim()] : Cells.Split(separator == Cells.Blanks ? UnitAfterBlank().Replace(text, "") : text, separator);
            if (tagCells == 2 && cells.Count == cellCount - 1)
            {
                cells.Insert(1, "");
            }

            if (cells.Count == cellCount)
            {
                return cells;
            }
        }

        return null;
    }

    private static int FindValueCell(string file, List<int> candidates, List<string>? headings, int tagCells, int cellCount, string? column)
    {
        string Choices() => string.Join(", ", candidates.Select(i => Invariant($"{i + 1}{(headings is null ? "" : $" ({headings[i]})")}")));
        if (column is null)
        {
            return candidates is [var only] ? only
                : candidates.Count == 0 ? Math.Min(tagCells, cellCount - 1)
                : throw new MissingOptionException($"{file}: several columns hold numbers. Choose one with --column: {Choices()}.");
        }

        var cell = headings?.FindIndex(h => h.Equals(column, StringComparison.OrdinalIgnoreCase)) is >= 0 and var named ? named
            : int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number - 1
            : -1;
        return cell >= tagCells && cell < cellCount
            ? cell
            : throw new MissingOptionException(cell >= 0 && cell < tagCells
                ? $"{file}: column {column} holds the time tags. Columns count from 1, and values are in {Choices()}. If the file has no tags, add --time-unit none."
                : $"{file}: there is no column {Words.Quote(column)}. Values are in {Choices()}.");
    }

    [GeneratedRegex("""^\s*"?[+-]?[.,]?[0-9]""")]
    private static partial Regex StartsLikeData();

    [GeneratedRegex(@"^([+-]?[0-9]+(,[0-9]+)?([eE][+-]?[0-9]+)?|[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:.Z+-]+)?|[0-9]{2}:[0-9:.]+|[A-Za-z]+)$")]
    private static partial Regex CommaNumber();

    [GeneratedRegex(@"\s+(?=[(\[/])|(?<=/)\s+")]
    private static partial Regex UnitAfterBlank();
}
