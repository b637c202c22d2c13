namespace CircularT.Analysis;

/// <summary>Theo1 = Σᵢ Σₐ ((xᵢ₊ₘ − xᵢ₊ₘ₋ₐ) − (xᵢ₊ₐ − xᵢ))²/a over 0.75(N − m)(mτ0)², for a from 1 to m/2 (NIST SP 1065).</summary>
internal sealed class Theo1Estimator : WindowEstimator
{
    public override int FactorStep => 2;

    public override double TauPerFactor => 0.75;

    public override int FlickerPhaseGrowth => 2;

    public override int LargestFactor(int length) => length - 1;

    public override int WindowLength(int m) => m + 1;

    public override double Nanoseconds(int length, int m) => (0.3 * Windows(length, m) + 10) * m / 2;

    public override (long Terms, double Value) Measure(PhaseRecord record, int m)
    {
        (long windows, double value) = base.Measure(record, m);
        return (windows * (m / 2), value);
    }

    public override double Variance(ReadOnlySpan<double> x, int m)
    {
        double sum = 0;
        for (int a = 1; a <= m / 2; a++)
        {
            sum += SquareSum.Over(x, new SecondDifference(a, span: m)).Mean / a;
        }

        return sum / (0.75 * m * m);
    }
}
