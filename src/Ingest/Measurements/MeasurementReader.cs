using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace CircularT.Ingest;

/// <summary>Reads the user's own measurements: counter logs, Stable32 data files and spreadsheet exports.</summary>
public sealed partial class MeasurementReader
{
    // Counters write 9.9e37 and 9.91e37 for a failed reading (SCPI's infinity and NaN).
    private const double FailedReading = 9e37;

    private readonly string file;
    private readonly MeasurementOptions options;
    private readonly FileLayout layout;
    private readonly double divisor;
    private readonly Range[] cells = new Range[Cells.Most];
    private readonly ChunkedList<double> values = new();
    private readonly ChunkedList<double> tags = new();
    private readonly ChunkedList<int> lines = new();
    private readonly List<string> warnings = [];
    private DateTimeOffset? firstInstant;
    private int pendingEmptyLines;
    private int emptyLines;
    private char decimalMark;

    private MeasurementReader(string file, MeasurementOptions options, FileLayout layout) =>
        (this.file, this.options, this.layout, divisor) = (file, options, layout, options.UnitsPerSecond);

    /// <exception cref="DataException">A cell is no number, a tag conflicts or is off the grid, or an option is missing.</exception>
    public static Measurement Read(string name, Stream stream, MeasurementOptions options)
    {
        using var text = new LineReader(name, stream, Limits.MeasurementBytes);
        var sample = new List<Line>();
        for (var content = 0; content < FileLayout.SampleLines && sample.Count < 100_000 && text.TryRead(out var line);)
        {
            sample.Add(new Line(text.LineNumber, line.IsWhiteSpace() ? "" : line.ToString()));
            content += line.IsWhiteSpace() || Cells.IsComment(line) ? 0 : 1;
        }

        var reader = new MeasurementReader(name, options, FileLayout.Of(name, sample, options));
        foreach (var line in sample.Where(l => l.Number >= reader.layout.FirstDataLine))
        {
            reader.ReadLine(line.Text, line.Number);
        }

        reader.ReadRest(text);
        return reader.Finish();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRest(LineReader text)
    {
        var bare = layout.CellCount == 1 && options.NominalHz is null;
        while (text.TryRead(out var line))
        {
            // Most long files are one plain number on each line.
            if (bare && decimalMark == '.' && pendingEmptyLines == 0 && values.Count < Limits.Points
                && double.TryParse(line, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out var value) && Math.Abs(value) < FailedReading)
            {
                values.Add(value / divisor);
            }
            else
            {
                ReadLine(line, text.LineNumber);
            }
        }
    }

    private void ReadLine(ReadOnlySpan<char> line, int number)
    {
        if (line.IsWhiteSpace())
        {
            // A spreadsheet writes an empty cell of a single column as an empty line. At the file's end it is nothing.
            pendingEmptyLines += layout.CellCount == 1 ? 1 : 0;
            return;
        }

        if (Cells.IsComment(line))
        {
            return;
        }

        if (values.Count + (long)pendingEmptyLines >= Limits.Points)
        {
            throw DataException.At(file, number, Invariant($"the file has more than the limit of {Limits.Points:N0} samples."));
        }

        for (; pendingEmptyLines > 0; pendingEmptyLines--, emptyLines++)
        {
            values.Add(double.NaN);
        }

        var count = Cells.Split(line, layout.Separator, cells);
        var tag = layout.TagCells == 0 ? [] : Cells.Trim(line[cells[0].Start..cells[Math.Min(layout.TagCells, count) - 1].End]);
        if (layout.TagCells > 0 && line.Trim(layout.Separator).IsWhiteSpace())
        {
            return;
        }

        // With blanks as the separator, a missing or surplus cell shifts the others; a tag alone is a gap.
        if (count != layout.CellCount && count != layout.TagCells
            && (layout.Separator == Cells.Blanks || count <= layout.ValueCell || (count > layout.CellCount && !line[cells[layout.CellCount].Start..].Trim(layout.Separator).IsWhiteSpace())))
        {
            throw DataException.At(file, number, Invariant($"{Words.Quote(line.Trim())} has {count} cells, where the other rows have {layout.CellCount}."));
        }

        if (layout.TagCells > 0)
        {
            tags.Add(ReadTag(tag, number));
            lines.Add(number);
        }

        values.Add(layout.ValueCell < count ? ReadValue(Cells.Trim(line[cells[layout.ValueCell]]), tag, number) : double.NaN);
    }

    private double ReadTag(ReadOnlySpan<char> tag, int number)
    {
        if (!layout.IsoTags && Cells.TryNumber(tag, out var numeric))
        {
            return numeric;
        }

        if (layout.IsoTags && Cells.TryInstant(layout.TagCells == 2 ? string.Join(' ', Cells.Split(tag.ToString(), layout.Separator)) : tag.ToString(), out var instant))
        {
            return (instant - (firstInstant ??= instant)).TotalSeconds;
        }

        throw DataException.At(file, number, $"the time tag {Words.Quote(tag)} is not {(layout.IsoTags ? "an ISO 8601 time, as the others are" : "a number or an ISO 8601 time such as 2026-08-27T12:00:00")}.");
    }

    private double ReadValue(ReadOnlySpan<char> cell, ReadOnlySpan<char> tag, int number)
    {
        if (Cells.IsGap(cell))
        {
            return double.NaN;
        }

        var mark = cell.Contains(',') ? ',' : cell.Contains('.') ? '.' : decimalMark;
        var cause = !Cells.TryNumber(cell, out var value) ? "is no number. Write NaN for a missing value"
            : Math.Abs(value) >= FailedReading ? "is a counter's mark for a failed reading. Write NaN for a missing value"
            : decimalMark != '\0' && mark != decimalMark ? $"has '{mark}' where earlier values have '{decimalMark}', so one of them may part thousands"
            : options.NominalHz is { } hz && Math.Abs((value / (double)hz) - 1) > 0.1 ? Invariant($"is no reading in Hz near the nominal {hz} Hz")
            : null;
        if (cause is not null)
        {
            throw DataException.At(file, number, $"{Words.Quote(cell)}{(tag.IsEmpty ? "" : $" at time tag {tag}")} {cause}.");
        }

        // A double holds 10 MHz only to 2e-16 of itself, so the nominal comes off in decimal.
        decimalMark = mark;
        return options.NominalHz is { } nominal && Cells.TryDecimal(cell, out var reading) ? (double)(reading - nominal) / (double)nominal : value / divisor;
    }

    private Measurement Finish()
    {
        var unit = layout.TagCells == 0 ? TimeUnit.None : layout.IsoTags ? TimeUnit.Iso : options.TimeUnit ?? InferTimeUnit();
        double[] samples;
        double tau0Seconds;
        double? startMjd = null;
        if (unit == TimeUnit.None)
        {
            tau0Seconds = options.Tau0Seconds ?? throw new MissingOptionException($"{file} has no time tags. Give the sampling interval with --tau0 SECONDS.");
            samples = values.ToArray();
        }
        else
        {
            var grid = new TimeGrid(file, tags, lines, unit == TimeUnit.Mjd ? Mjd.SecondsPerDay : 1, Describe);
            (samples, tau0Seconds) = grid.Place(values, options.Tau0Seconds);
            startMjd = unit == TimeUnit.Mjd ? grid.FirstTag
                : firstInstant is { } first ? Mjd.From(first).Day + ((first.UtcDateTime.TimeOfDay.TotalSeconds + grid.FirstTag) / Mjd.SecondsPerDay)
                : null;
        }

        var gaps = samples.Length - NoteDoubts(samples);
        var column = layout.ValueHeading is { Length: > 0 } heading && layout.CellCount > 1 ? Words.Collapse(heading) : Invariant($"{layout.ValueCell + 1}");
        return new Measurement(
            new SampledSeries(samples, tau0Seconds, options.Kind), gaps, unit, startMjd, column, column.StartsWith("simulated", StringComparison.Ordinal), warnings);
    }

    private string Describe(double tag) =>
        firstInstant is { } first ? first.AddSeconds(tag).UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture) : Invariant($"{tag}");

    private TimeUnit InferTimeUnit()
    {
        var heading = layout.TagHeading ?? "";
        return heading.Contains("mjd", StringComparison.OrdinalIgnoreCase) ? TimeUnit.Mjd
            : SecondsHeading().IsMatch(heading) ? TimeUnit.Seconds
            : !OtherHeading().IsMatch(heading) && Enumerable.Range(0, tags.Count).All(i => tags[i] is >= Mjd.Earliest and <= Mjd.Latest) ? TimeUnit.Mjd
            : throw new MissingOptionException($"{file}: the unit of the time tags can't be told. Give --time-unit s or mjd, or --time-unit none if the first column is no time.");
    }

    /// <summary>Looks for the mistakes that give a plausible wrong answer.</summary>
    /// <returns>The count of values.</returns>
    private int NoteDoubts(double[] samples)
    {
        var (present, zeros, negative, largest) = (0, 0, 0, 0.0);
        foreach (var sample in samples)
        {
            present += double.IsNaN(sample) ? 0 : 1;
            zeros += sample == 0 ? 1 : 0;
            negative += sample < 0 ? 1 : 0;
            largest = Math.Abs(sample) > largest ? Math.Abs(sample) : largest;
        }

        zeros -= samples[0] == 0 ? 1 : 0;
        if (present == 0)
        {
            throw new DataException($"{file}: every value is missing.");
        }

        if (emptyLines > 2 && emptyLines >= present - 1 && Enumerable.Range(0, samples.Length).All(i => i % 2 == 0 || double.IsNaN(samples[i])))
        {
            throw new DataException($"{file}: every other line is empty, which can be double spacing or gaps. Remove the empty lines, or write NaN on them.");
        }

        if (emptyLines > 0)
        {
            warnings.Add(Invariant($"{file}: {emptyLines} empty line{(emptyLines == 1 ? " among the values is" : "s among the values are each")} taken as a gap."));
        }

        if (zeros > 0 && options.NominalHz is null && (options.Kind == DataKind.Frequency || negative == 0 || negative + zeros >= present - 1))
        {
            warnings.Add(Invariant($"{file}: {zeros} of the values {(zeros == 1 ? "is" : "are")} exactly 0, and taken as measured. Stable32 marks a gap so; write NaN for one."));
        }

        if (options is { Kind: DataKind.Frequency, NominalHz: null } && largest > 1e3)
        {
            warnings.Add($"{file}: the values are too large for fractional frequencies. If they are in Hz, give --nominal.");
        }

        if (options is { Kind: DataKind.Phase, Unit: null } && SmallUnitHeading().Match(layout.ValueHeading ?? "") is { Success: true } unit)
        {
            warnings.Add($"{file}: the heading says {unit.Value}, but the values are read as seconds. Give --unit.");
        }

        return present;
    }

    [GeneratedRegex(@"(?<![a-z])(s|secs?|seconds?|sekunden?|unix|epoch)(?![a-z])(?!.*(?<![a-z])(ms|us|ns)(?![a-z]))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SecondsHeading();

    [GeneratedRegex(@"(?<![a-z])(ms|us|ns|min|minutes?|h|hours?|index|sample|count|n|no|nr|excel)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherHeading();

    [GeneratedRegex(@"(?<![a-z])(ms|us|µs|ns|ps)(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SmallUnitHeading();
}
