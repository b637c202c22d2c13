namespace CircularT.Analysis;

/// <summary>A variance that is the mean of one quadratic form over every window of an unbroken record.</summary>
internal abstract class WindowEstimator : Estimator
{
    private readonly WindowEdf edf;

    protected WindowEstimator() => edf = new WindowEdf(this);

    public override bool TakesGaps => false;

    /// <summary>
    /// The power of ln m with which the expectation grows under flicker phase noise.
    /// Zero where phase is averaged over τ, so that the bandwidth of phase noise drops out.
    /// </summary>
    public abstract int FlickerPhaseGrowth { get; }

    /// <summary>The number of phase values in a window.</summary>
    public abstract int WindowLength(int m);

    /// <summary>The variance for τ0 = 1, over all windows of <paramref name="x"/>.</summary>
    public abstract double Variance(ReadOnlySpan<double> x, int m);

    public override (long Terms, double Value) Measure(PhaseRecord record, int m) =>
        (Windows(record.Length, m), Math.Sqrt(Variance(record.X, m)));

    public override VarianceDistribution Distribution(PhaseRecord record, int m, int alpha) =>
        new(edf.Of(Windows(record.Length, m), m, alpha));

    protected int Windows(int length, int m) => length - WindowLength(m) + 1;
}
