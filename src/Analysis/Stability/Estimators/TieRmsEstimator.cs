namespace CircularT.Analysis;

/// <summary>The root mean square of x(t + τ) − x(t) (NIST SP 1065).</summary>
internal sealed class TieRmsEstimator : Estimator
{
    public override bool HasInterval => false;

    public override int LargestFactor(int length) => length - 1;

    public override double Nanoseconds(int length, int m) => 0.3 * (length - m);

    public override (long Terms, double Value) Measure(PhaseRecord record, int m)
    {
        var squares = SquareSum.Over(record, new Shifted<FirstDifference>(new(m), m * record.RemovedSlope));
        return (squares.Terms, Math.Sqrt(squares.Mean));
    }
}
