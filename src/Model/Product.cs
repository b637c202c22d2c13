namespace CircularT.Model;

/// <summary>How the product names itself in its outputs and requests.</summary>
public static class Product
{
    /// <summary>The command's name.</summary>
    public const string Name = "cirt";

    /// <summary>The version, such as 0.1.0.</summary>
    public static string Version { get; } = typeof(Product).Assembly.GetName().Version?.ToString(3) ?? "";
}
