namespace CircularT.Analysis;

/// <summary>A laboratory's latest dates on the five-day grid, oldest first. NaN marks what was not published.</summary>
internal sealed class Grid
{
    /// <summary>Offsets are printed to this, so no series is known to be quieter.</summary>
    public const double ResolutionNs = 0.1;

    public Grid(LabHistory history, Mjd last, int length)
    {
        Mjd first = last - (length - 1) * Mjd.GridDays;
        XNs = new double[length];
        ChangesNs = new double[length];
        for (int t = 0; t < length; t++)
        {
            Mjd date = first + t * Mjd.GridDays;
            XNs[t] = history.At(date)?.XNs ?? double.NaN;
            ChangesNs[t] = history.Change(date - Mjd.GridDays, date)?.ChangeNs ?? double.NaN;
        }

        SteplessChangesNs = [.. ChangesNs];
        foreach (var step in history.Steps.Where(step => step.IntervalEnd >= first && step.IntervalEnd <= last))
        {
            SteplessChangesNs[(step.IntervalEnd - first) / Mjd.GridDays] += step.Approximate ? double.NaN : step.SizeNs;
        }
    }

    public double[] XNs { get; }

    /// <summary>Over the five days that end at each date, with both ends from one issue.</summary>
    public double[] ChangesNs { get; }

    /// <summary>The same without announced steps; NaN where a step's size is only approximate.</summary>
    public double[] SteplessChangesNs { get; }

    /// <summary>The fractional frequency that moves x by so much in five days.</summary>
    public static double Frequency(double changeNs) => MeanFrequency.Fraction(changeNs, Mjd.GridDays);

    /// <summary>How many of the latest dates have a value.</summary>
    public int CountOfLast(int dates) => XNs.TakeLast(dates).Count(x => !double.IsNaN(x));
}
