namespace CircularT.Cli;

internal static class ExitCode
{
    /// <summary>Done, perhaps with warnings.</summary>
    public const int Done = 0;

    /// <summary>Data, network or store failed, wholly or in part.</summary>
    public const int Failed = 1;

    public const int WrongUsage = 2;

    public const int Alert = 3;
}
