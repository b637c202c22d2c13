using System.Runtime.CompilerServices;

namespace CircularT.Analysis;

/// <summary>What noise identification needs of every m-th phase value, and of the first and second differences of those.</summary>
internal readonly record struct DecimatedMoments(LagSums Phase, LagSums Frequency, LagSums FrequencyChange)
{
    /// <summary>With <paramref name="lessDrift"/>, after a least-squares parabola is taken out of the phase.</summary>
    public static DecimatedMoments Of(PhaseRecord record, int m, bool lessDrift)
    {
        // The chord goes first, so that a large offset can't take the digits of the fit.
        var (x0, slope) = (record.X[record.Longest.Start], 0.0);
        if (record.HasOnePhase)
        {
            slope = (record.X[record.Extent.End - 1] - record.X[record.Extent.Start]) / (record.Extent.Length - 1);
        }

        var chord = new Chord(record.Longest.Start, x0, slope);
        return Accumulate(record, m, chord, lessDrift ? Fit(record, m, chord) : default);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DecimatedMoments Accumulate(PhaseRecord record, int m, Chord chord, (double C0, double C1, double C2) parabola)
    {
        var x = record.X;
        LagSums phase = default, frequency = default, change = default;
        foreach (var part in record.Coherent)
        {
            double lastX = double.NaN, lastY = double.NaN, lastZ = double.NaN;
            for (int i = part.FirstOnGrid(chord.Origin, m); i < part.End; i += m)
            {
                double t = i - chord.Origin;
                double value = chord.Residual(x[i], t) - (parabola.C0 + t * (parabola.C1 + t * parabola.C2));
                double y = value - lastX, z = y - lastY;
                phase.Add(value, lastX);
                frequency.Add(y, lastY);
                change.Add(z, lastZ);
                (lastX, lastY, lastZ) = (value, y, z);
            }
        }

        return new DecimatedMoments(phase, frequency, change);
    }

    // Where the phase is lost at each gap, the parabola is that whose slope fits the frequencies.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double C0, double C1, double C2) Fit(PhaseRecord record, int m, Chord chord)
    {
        var x = record.X;
        bool ofPhase = record.HasOnePhase;
        double n = 0, t1 = 0, t2 = 0, t3 = 0, t4 = 0, v0 = 0, v1 = 0, v2 = 0;
        foreach (var part in record.Coherent)
        {
            for (int i = part.FirstOnGrid(chord.Origin, m), end = part.End - (ofPhase ? 0 : m); i < end; i += m)
            {
                double t = i - chord.Origin, tt = t * t;
                double value = ofPhase ? chord.Residual(x[i], t) : (x[i + m] - x[i]) / m;
                if (!double.IsNaN(value))
                {
                    (n, t1, t2, t3, t4) = (n + 1, t1 + t, t2 + tt, t3 + tt * t, t4 + tt * tt);
                    (v0, v1, v2) = (v0 + value, v1 + value * t, v2 + value * tt);
                }
            }
        }

        // The normal equations, with the constant eliminated.
        double a = t2 - t1 * t1 / n, b = t3 - t1 * t2 / n, c = t4 - t2 * t2 / n, p = v1 - v0 * t1 / n, q = v2 - v0 * t2 / n;
        double c2 = ofPhase ? (a * q - b * p) / (a * c - b * b) : 0, c1 = (p - b * c2) / a, c0 = (v0 - c1 * t1 - c2 * t2) / n;
        return ofPhase ? (c0, c1, c2) : (0, c0 - c1 * m / 2, c1 / 2);
    }

    // The grid of every m-th value runs through the origin, which lies in the longest stretch.
    private readonly record struct Chord(int Origin, double Value, double Slope)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Residual(double x, double t) => Math.FusedMultiplyAdd(-Slope, t, x - Value);
    }
}
