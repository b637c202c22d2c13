namespace CircularT.Analysis;

/// <summary>Order statistics of short spans, without allocation.</summary>
internal static class Robust
{
    /// <summary>A normal distribution's standard deviation over its median absolute deviation.</summary>
    public const double SigmaPerMad = 1.4826;

    /// <summary>The median of one value or more, which are left sorted.</summary>
    public static double MedianInPlace(Span<double> values)
    {
        values.Sort();
        return (values[(values.Length - 1) / 2] + values[values.Length / 2]) / 2;
    }

    /// <summary>The median of a few values, at least one.</summary>
    public static double MedianOfFew(ReadOnlySpan<double> values)
    {
        Span<double> copy = stackalloc double[values.Length];
        values.CopyTo(copy);
        return MedianInPlace(copy);
    }
}
