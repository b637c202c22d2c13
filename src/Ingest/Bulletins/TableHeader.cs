namespace CircularT.Ingest;

/// <summary>The head of a table of section 1: its dates, and the columns in which their cells end.</summary>
internal sealed record TableHeader(IReadOnlyList<Mjd> Dates, IReadOnlyList<int> Ends, bool HasUncertainties)
{
    /// <summary>Reads an MJD line. Gives null for any other line, such as an erratum's small header.</summary>
    public static TableHeader? TryRead(string file, Line line)
    {
        if (!line.Text.AsSpan().TrimStart().StartsWith("MJD", StringComparison.Ordinal)
            || Words.Split(line.Text) is not [{ Text: "MJD" }, var first, ..] words || !first.Text.All(char.IsAsciiDigit))
        {
            return null;
        }

        var cells = words.Skip(1).TakeWhile(w => char.IsAsciiDigit(w.Text[0])).ToList();
        var rest = words.Skip(1 + cells.Count).Select(w => w.Text).ToList();
        if (cells.Count == 1 && rest is not ([] or ["uA", ..]))
        {
            // A sentence that was broken before the word MJD.
            return null;
        }

        var dates = new List<Mjd>();
        foreach (var cell in cells)
        {
            if (!Mjd.TryParse(cell.Text, out var date) || !date.IsOnGrid || (dates.Count > 0 && date - dates[^1] != Mjd.GridDays))
            {
                throw DataException.At(file, line.Number, $"the table's dates must be MJDs five days apart that end in 4 or 9, and {Words.Quote(cell.Text)} does not fit.");
            }

            dates.Add(date);
        }

        return rest is [] or ["uA", "uB", "u", ..] or ["Uncertainty/ns", ..]
            ? new TableHeader(dates, [.. cells.Select(c => c.End)], rest.Count > 0)
            : throw DataException.At(file, line.Number, $"after the dates come uA, uB and u, or nothing, but here comes {Words.Quote(string.Join(' ', rest))}. If a mail broke the long lines, import the BIPM's own text file.");
    }
}
