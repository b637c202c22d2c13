namespace CircularT.Tests.Support;

/// <summary>Real bulletins and reference results, which lie beside the checkout and are not part of it.</summary>
public static class SharedData
{
    public static string RepositoryRoot { get; } = FindRoot();

    /// <summary>The path of a file or folder under ../shared/data. Skips the test when that folder is absent.</summary>
    public static string Path(string relative)
    {
        var data = System.IO.Path.GetFullPath(System.IO.Path.Combine(RepositoryRoot, "..", "shared", "data"));
        Assert.SkipUnless(Directory.Exists(data), "Needs the reference data in ../shared/data.");
        return System.IO.Path.Combine(data, relative);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(System.IO.Path.Combine(folder.FullName, "pipeline.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run from inside the checkout.");
        }

        return folder.FullName;
    }
}
