namespace CircularT.Analysis;

/// <summary>Five-day changes by date, with the neighbours of any date at hand.</summary>
internal sealed class ChangeSeries
{
    private const int ReachDays = 30;

    private readonly IReadOnlyList<DetectorInterval> intervals;
    private readonly int[] dates;
    private readonly double[] changes;

    public ChangeSeries(IReadOnlyList<DetectorInterval> intervals)
    {
        ArgumentNullException.ThrowIfNull(intervals);
        this.intervals = intervals;
        dates = new int[intervals.Count];
        changes = new double[intervals.Count];
        for (int i = 0; i < dates.Length; i++)
        {
            (dates[i], changes[i], _) = intervals[i];
            if (!double.IsFinite(changes[i]) || (i > 0 && dates[i] <= dates[i - 1]))
            {
                throw new ArgumentException(Invariant($"Intervals need rising dates and finite changes, and the one at MJD {dates[i]} breaks that."));
            }
        }
    }

    public int Count => dates.Length;

    public DetectorInterval this[int i] => intervals[i];

    /// <summary>The least noise that a change can have: √2·uA.</summary>
    public double FloorNs(int i) => Math.Sqrt(2) * Math.Max(intervals[i].UaNs ?? 0, Grid.ResolutionNs);

    /// <summary>Up to <paramref name="count"/> changes just before a date, and within reach of it.</summary>
    public ReadOnlySpan<double> Before(int mjd, int count)
    {
        int end = FirstFrom(mjd), start = end;
        while (start > 0 && end - start < count && mjd - dates[start - 1] <= ReachDays)
        {
            start--;
        }

        return changes.AsSpan(start..end);
    }

    /// <summary>Up to <paramref name="count"/> changes just after a date, and within reach of it.</summary>
    public ReadOnlySpan<double> After(int mjd, int count)
    {
        int start = FirstFrom(mjd + 1), end = start;
        while (end < Count && end - start < count && dates[end] - mjd <= ReachDays)
        {
            end++;
        }

        return changes.AsSpan(start..end);
    }

    /// <summary>Each change less the one before, over √2, so that their rms is an Allan deviation; NaN after a long gap.</summary>
    public double[] Differences()
    {
        var differences = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            differences[i] = i > 0 && dates[i] - dates[i - 1] <= ReachDays ? (changes[i] - changes[i - 1]) / Math.Sqrt(2) : double.NaN;
        }

        return differences;
    }

    private int FirstFrom(int mjd)
    {
        int index = dates.AsSpan().BinarySearch(mjd);
        return index < 0 ? ~index : index;
    }
}
