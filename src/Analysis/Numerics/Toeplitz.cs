using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace CircularT.Analysis;

/// <summary>A symmetric Toeplitz matrix, held as the spectrum of a circulant one that contains it: O(N) storage, O(N log N) products.</summary>
internal sealed class Toeplitz(double[] spectrum)
{
    /// <summary>The eigenvalues of the circulant matrix.</summary>
    public double[] Spectrum => spectrum;

    /// <summary>The matrix of order <paramref name="order"/>; the autocovariance is asked for up to twice that lag.</summary>
    public static Toeplitz Of(Func<int, double> autocovariance, int order)
    {
        var circle = new Complex[CircleLength(order)];
        for (int lag = 0; lag <= circle.Length / 2; lag++)
        {
            circle[lag] = circle[(circle.Length - lag) % circle.Length] = autocovariance(lag);
        }

        Fourier.Forward(circle, FourierOptions.NoScaling);
        return new Toeplitz(Array.ConvertAll(circle, eigenvalue => eigenvalue.Real));
    }

    /// <summary>Σᵢ vᵢ·vᵢ₊ₖ for every lag k.</summary>
    public static double[] LaggedProducts(double[] v) =>
        Filter(v, CircleLength(v.Length), (value, _) => value * Complex.Conjugate(value));

    /// <summary>The product with a vector no longer than the order.</summary>
    public double[] Times(double[] v) => Filter(v, spectrum.Length, (value, i) => value * spectrum[i]);

    private static int CircleLength(int order) => 2 * (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(order, 2));

    private static double[] Filter(double[] v, int length, Func<Complex, int, Complex> map)
    {
        var circle = new Complex[length];
        for (int i = 0; i < v.Length; i++)
        {
            circle[i] = v[i];
        }

        Fourier.Forward(circle, FourierOptions.Matlab);
        for (int i = 0; i < length; i++)
        {
            circle[i] = map(circle[i], i);
        }

        Fourier.Inverse(circle, FourierOptions.Matlab);
        return [.. circle.Take(v.Length).Select(value => value.Real)];
    }
}
