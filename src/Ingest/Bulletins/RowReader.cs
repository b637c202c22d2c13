using System.Text.RegularExpressions;

namespace CircularT.Ingest;

/// <summary>Reads one laboratory's row of section 1.</summary>
internal static partial class RowReader
{
    private const int UncertaintyCells = 3;

    /// <summary>Gives null for a line that does not start with an acronym and a city. The row's issue is left at zero.</summary>
    /// <param name="mayBeCut">Whether the file ends with this line, and without a line end.</param>
    public static BulletinRow? TryRead(string file, Line line, TableHeader header, bool mayBeCut)
    {
        if (RowStart().Match(line.Text) is not { Success: true } start || !LabCode.TryParse(start.Groups[1].Value, out var lab))
        {
            return null;
        }

        DataException Fault(string cause) => DataException.At(file, line.Number, $"{lab} {cause}");

        var marks = Marks().Match(line.Text, start.Length, line.Text.Length - start.Length);
        var words = Words.Split(marks.Success ? line.Text[..marks.Index] : line.Text, start.Length);
        if (words.Find(w => w.Text is not ("-" or "NC") && Words.Number(w.Text) is null) is { Text: not null } stray)
        {
            throw Fault($"has {Words.Quote(stray.Text)} where a number or a dash should be.");
        }

        var (cells, rest) = Place(words, header, Fault);
        if (cells.Contains("NC"))
        {
            throw Fault("has NC in place of a value.");
        }

        // A bulletin prints all its numbers with the same decimals, so a number that has fewer was cut or broken.
        var decimals = words.Where(w => w.Text is not ("-" or "NC")).Select(w => w.Text.Contains('.')).ToList();
        var endsEarly = rest.Count == 0 && words.Count > 0 && words[^1].End < header.Ends[^1] && (decimals.Count == 0 || !decimals[0]) && IsAligned(words[..^1], header);
        if (mayBeCut && !marks.Success && ((decimals is [true, .., false]) || endsEarly))
        {
            throw Fault("ends in the middle of a cell: the file was cut short.");
        }

        return new BulletinRow(
            lab, 0, Words.Collapse(start.Groups[2].Value), header.Dates[0], [.. cells.Select(c => c is null ? null : Words.Number(c))],
            ReadUncertainties(rest, Fault), string.Join(',', Digits().Matches(marks.Value).Select(m => m.Value)));
    }

    private static (List<string?> Cells, List<string> Uncertainties) Place(List<Word> words, TableHeader header, Func<string, DataException> fault)
    {
        var dates = header.Dates.Count;
        var allDashes = words.TrueForAll(w => w.Text == "-");
        var complete = dates + (header.HasUncertainties ? UncertaintyCells : 0);
        if (words.Count == complete || (allDashes && (words.Count == dates || words.Count == dates + UncertaintyCells)))
        {
            // A complete count settles it, unless the columns say that a blank cell is made up for by a surplus one.
            var misplaced = !header.HasUncertainties && words.Count > 1 && words[^1].End > header.Ends[^1] && IsAligned(words[..^1], header) && words[0].End != header.Ends[0];
            return misplaced
                ? throw fault("has a cell beyond the last date's column.")
                : ([.. words.Take(dates).Select(w => w.Text)], [.. words.Skip(dates).Select(w => w.Text)]);
        }

        if (words.Count > complete)
        {
            throw fault(Invariant($"has {words.Count} cells where the table's head calls for {complete}."));
        }

        var values = words.TakeWhile(w => w.End <= header.Ends[^1]).ToList();
        var rest = words[values.Count..];
        if (!IsAligned(values, header) || (rest.Count > 0 && (rest[0].Start <= header.Ends[^1] || !header.HasUncertainties)))
        {
            var count = header.HasUncertainties && !allDashes ? Math.Max(0, words.Count - UncertaintyCells) : words.Count;
            throw fault(Invariant($"has {count} values under {dates} dates and its columns are not aligned, so the missing date can't be told. Import the BIPM's own text file."));
        }

        if (header.HasUncertainties && !allDashes && rest.Count != UncertaintyCells)
        {
            throw fault(Invariant($"has {rest.Count} of its three uncertainties: the row was cut short or broken in two."));
        }

        return ([.. header.Ends.Select(end => values.Find(w => w.End == end).Text)], [.. rest.Select(w => w.Text)]);
    }

    // Blanks that were collapsed leave words one apart, which can meet a column's end by chance; a true table is wider than that.
    private static bool IsAligned(List<Word> values, TableHeader header) =>
        (header.Ends.Count < 2 || header.Ends[1] - header.Ends[0] > 6) && values.TrueForAll(w => header.Ends.Contains(w.End));

    private static Uncertainties ReadUncertainties(List<string> cells, Func<string, DataException> fault)
    {
        if (cells is not [var ua, var ub, var u])
        {
            return default;
        }

        var read = new Uncertainties(Words.Number(ua), Words.Number(ub), Words.Number(u), ub == "NC");
        return read.UaNs < 0 || read.UbNs < 0 || read.UNs < 0 ? throw fault("has a negative uncertainty.") : read;
    }

    // The city runs to the last bracket before the first cell, since it may hold brackets itself.
    [GeneratedRegex(@"^\s*([A-Z][A-Z0-9-]{0,7})\s*\(((?:[^()]|\([^()]*\))*)\)(?=[\s-]|\d|$)")]
    private static partial Regex RowStart();

    [GeneratedRegex(@"(\([0-9][0-9, ]{0,20}\) *){1,5}$")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();
}
