using System.Runtime.InteropServices;

namespace CircularT.Analysis;

/// <summary>The median of the latest values of a stream. MathNet's moving statistics have none.</summary>
internal sealed class RunningMedian(int window)
{
    private readonly Queue<double> arrivals = new(window);
    private readonly List<double> sorted = new(window);

    /// <summary>Needs one value at least.</summary>
    public double Value => Robust.MedianOfSorted(CollectionsMarshal.AsSpan(sorted));

    public void Add(double value)
    {
        if (arrivals.Count == window)
        {
            sorted.RemoveAt(sorted.BinarySearch(arrivals.Dequeue()));
        }

        arrivals.Enqueue(value);
        int index = sorted.BinarySearch(value);
        sorted.Insert(index < 0 ? ~index : index, value);
    }
}
