namespace CircularT.Analysis;

/// <summary>The robust rms of a statistic near each of its places. NaN marks a place that has no value.</summary>
internal sealed class LocalNoise(double[] values)
{
    // Half a year each way.
    private const int HalfWindow = 36;
    private const int FewestValues = 4;
    private const double ClipSigmas = 3.5;

    // An rms of n values can be low by chance, so the limit grows by this over n, much as Student's t does.
    private const double SmallSampleAllowance = 3;

    /// <summary>
    /// <paramref name="size"/> in units of the noise, or null unless that is above <paramref name="limit"/>.
    /// The places from <paramref name="first"/> to <paramref name="last"/> are those under test, and are left out.
    /// </summary>
    public double? Sigmas(double size, double limit, double floor, int first, int last)
    {
        if (!(size > limit * floor))
        {
            return null;
        }

        // Near an end of the series the window keeps its length by reaching further the other way.
        int start = Math.Max(0, Math.Min(first - HalfWindow, values.Length - 2 * HalfWindow));
        int end = Math.Min(values.Length, Math.Max(last + 1 + HalfWindow, 2 * HalfWindow));
        Span<double> near = stackalloc double[end - start];
        int count = 0, small = 0;
        double smallSize = Math.Sqrt(2) * size / limit;
        for (int i = start; i < end; i++)
        {
            if ((i < first || i > last) && !double.IsNaN(values[i]))
            {
                near[count] = Math.Abs(values[i]);
                small += near[count++] < smallSize ? 1 : 0;
            }
        }

        // The clipped rms is at least the median over √2, which spares most places the sort.
        if (count < FewestValues || 2 * small < count)
        {
            return null;
        }

        double sigmas = size / Math.Max(floor, ClippedRms(near[..count]));
        return sigmas > limit * (1 + SmallSampleAllowance / count) ? sigmas : null;
    }

    // As robust as the median absolute deviation that sets the clip, and about twice as efficient.
    private static double ClippedRms(Span<double> sizes)
    {
        double clip = ClipSigmas * Robust.SigmaPerMad * Robust.MedianInPlace(sizes), squares = 0;
        int kept = 0;
        for (; kept < sizes.Length && sizes[kept] <= clip; kept++)
        {
            squares += sizes[kept] * sizes[kept];
        }

        return Math.Sqrt(squares / kept);
    }
}
