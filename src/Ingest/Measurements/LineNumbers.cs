namespace CircularT.Ingest;

/// <summary>The line on which each row stands. Only the breaks in the count are kept, so a long log takes no room.</summary>
internal sealed class LineNumbers
{
    private readonly List<(int Row, int Line)> breaks = [];
    private int rows;
    private int expected = -1;

    public int Of(int row)
    {
        var start = breaks.FindLast(b => b.Row <= row);
        return start.Line + row - start.Row;
    }

    public void Add(int line)
    {
        if (line != expected)
        {
            breaks.Add((rows, line));
        }

        (rows, expected) = (rows + 1, line + 1);
    }
}
