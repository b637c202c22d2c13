namespace CircularT.Analysis;

/// <summary>The measures of stability, as defined in NIST SP 1065 and IEEE 1139. None carries a bias correction.</summary>
public enum Statistic
{
    /// <summary>Allan deviation, from terms that don't overlap.</summary>
    Adev,

    /// <summary>Overlapping Allan deviation.</summary>
    Oadev,

    /// <summary>Modified Allan deviation.</summary>
    Mdev,

    /// <summary>Time deviation τ·mdev/√3, in seconds.</summary>
    Tdev,

    /// <summary>Hadamard deviation, from terms that don't overlap.</summary>
    Hdev,

    /// <summary>Overlapping Hadamard deviation.</summary>
    Ohdev,

    /// <summary>Parabolic deviation (Vernotte, Lenczner, Bourgeois and Rubiola).</summary>
    Pdev,

    /// <summary>Total deviation.</summary>
    Totdev,

    /// <summary>Modified total deviation.</summary>
    Mtotdev,

    /// <summary>Time total deviation τ·mtotdev/√3, in seconds.</summary>
    Ttotdev,

    /// <summary>Hadamard total deviation.</summary>
    Htotdev,

    /// <summary>Theo1 deviation: m is even, and τ = 0.75·m·τ0.</summary>
    Theo1,

    /// <summary>Maximum time interval error, in seconds. A frequency offset is part of it.</summary>
    Mtie,

    /// <summary>Root mean square of the time interval error, in seconds. A frequency offset is part of it.</summary>
    Tierms,
}
