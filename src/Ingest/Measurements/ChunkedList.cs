using System.Runtime.CompilerServices;

namespace CircularT.Ingest;

/// <summary>A list that grows without copying itself, so that ten million values take the room of ten million.</summary>
internal sealed class ChunkedList<T>
{
    private const int Shift = 14;
    private const int Mask = (1 << Shift) - 1;

    private readonly List<T[]> chunks = [];

    public int Count { get; private set; }

    public T this[int index] => chunks[index >> Shift][index & Mask];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if ((Count & Mask) == 0)
        {
            chunks.Add(new T[Mask + 1]);
        }

        chunks[^1][Count++ & Mask] = item;
    }

    public T[] ToArray()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        foreach (var (i, chunk) in chunks.Index())
        {
            chunk.AsSpan(0, Math.Min(chunk.Length, Count - (i << Shift))).CopyTo(all.AsSpan(i << Shift));
        }

        return all;
    }
}
