namespace CircularT.Ingest;

/// <summary>The largest inputs that are read. Each is far above what users bring.</summary>
public static class Limits
{
    /// <summary>A bulletin, archive, roster or reply of the API, after decompression. All of Circular T is about 12 MiB.</summary>
    public const int DocumentBytes = 64 << 20;

    /// <summary>The lines of such a file that are not empty.</summary>
    public const int DocumentLines = 1_000_000;

    /// <summary>One download. An issue is about 40 KiB.</summary>
    public const int DownloadBytes = 8 << 20;

    /// <summary>A page or a mail, which is parsed as a whole.</summary>
    public const int MarkupBytes = 8 << 20;

    /// <summary>A measurement file, after decompression.</summary>
    public const long MeasurementBytes = 2L << 30;

    /// <summary>One line of a bulletin or a measurement file.</summary>
    public const int LineCharacters = 65_536;

    /// <summary>The samples of a measurement file, gaps included.</summary>
    public const int Points = 50_000_000;
}
