using System.Runtime.CompilerServices;

namespace CircularT.Analysis;

/// <summary>Sums for the variance and lag-1 autocorrelation of a series with gaps, whose mean is near zero.</summary>
internal struct LagSums
{
    private double sum;
    private double squares;
    private double products;
    private double neighbours;

    public int Count { get; private set; }

    /// <summary>The number of neighbours that both exist.</summary>
    public int Pairs { get; private set; }

    public readonly double Mean => sum / Count;

    public readonly double MeanSquare => squares / Count;

    public readonly double Variance => MeanSquare - Mean * Mean;

    /// <summary>The usual estimate, with its factor (n − 1)/n, from the pairs that exist.</summary>
    public readonly double Autocorrelation => ((products - Mean * neighbours) / Pairs + Mean * Mean) / Variance * (Count - 1) / Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value, double previous)
    {
        if (double.IsNaN(value))
        {
            return;
        }

        Count++;
        sum += value;
        squares += value * value;
        if (!double.IsNaN(previous))
        {
            Pairs++;
            products += value * previous;
            neighbours += value + previous;
        }
    }
}
