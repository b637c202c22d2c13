using System.Collections.Concurrent;

namespace CircularT.Analysis;

/// <summary>
/// The dominant noise type α at each averaging time: by lag-1 autocorrelation (Riley and Greenhall), then by Barnes's B1 ratio,
/// and then that of the nearest shorter τ (NIST SP 1065).
/// </summary>
internal sealed class NoiseIdentifier(PhaseRecord record)
{
    private const int AveragesForAutocorrelation = 30;
    private const int AveragesForB1 = 8;

    private readonly ConcurrentDictionary<int, int?> known = new(concurrencyLevel: 1, capacity: 16);

    /// <summary>Null when the values are too few, or hold no noise. The answer doesn't depend on which other m are asked for.</summary>
    public int? AlphaAt(int m)
    {
        int? alpha = null;
        for (m = Math.Min(m, (record.Extent.Length - 1) / AveragesForB1); m >= 1 && alpha is null; m -= 1 + m / 32)
        {
            alpha = known.GetOrAdd(m, Identify);
        }

        return alpha;
    }

    private int? Identify(int m)
    {
        var moments = DecimatedMoments.Of(record, m, lessDrift: true);
        return (moments.Frequency.Pairs + 1) switch
        {
            >= AveragesForAutocorrelation => ByAutocorrelation(moments),
            >= AveragesForB1 => ByB1(DecimatedMoments.Of(record, m, lessDrift: false), m),
            _ => null,
        };
    }

    // Difference until the series is stationary, δ = r₁/(1 + r₁) < 1/4; the spectrum of phase then goes as f^−2(δ + d).
    private int? ByAutocorrelation(DecimatedMoments moments)
    {
        LagSums[] differences = [moments.Phase, moments.Frequency, moments.FrequencyChange];
        for (int d = record.HasOnePhase ? 0 : 1; d <= 2; d++)
        {
            double r = Math.Max(differences[d].Autocorrelation, -0.99), delta = r / (1 + r);
            if (double.IsNaN(delta))
            {
                break;
            }

            if (delta < 0.25 || d == 2)
            {
                return (int)Math.Clamp(2 - 2 * d - Math.Round(2 * delta), -2, 2);
            }
        }

        return null;
    }

    // B1 is the standard variance of n averages over their Allan variance, for an Allan variance that goes as τ^μ.
    private int? ByB1(DecimatedMoments moments, int m)
    {
        double n = moments.Frequency.Count;
        double ratio = moments.Frequency.Variance * n / (n - 1) / (moments.FrequencyChange.MeanSquare / 2);
        if (!double.IsFinite(ratio))
        {
            return null;
        }

        double Expected(int mu) => mu == 0
            ? n * Math.Log2(n) / (2 * (n - 1))
            : n * (1 - Math.Pow(n, mu)) / (2 * (n - 1) * (1 - Math.Pow(2, mu)));
        for (int mu = 1; mu >= -1; mu--)
        {
            if (ratio > Math.Sqrt(Expected(mu) * Expected(mu - 1)))
            {
                return -mu - 1;
            }
        }

        // B1 can't tell white from flicker phase noise. Flicker gives the wider interval, unless a shorter τ shows white.
        return m > 1 && AlphaAt(m / 2) == 2 ? 2 : 1;
    }
}
