namespace CircularT.Analysis;

/// <summary>How UTC − UTC(k) moved over five days.</summary>
/// <param name="MjdEnd">The date that ends the interval.</param>
/// <param name="ChangeNs">x at the end less x at the start.</param>
/// <param name="UaNs">The statistical uncertainty of each end, where the bulletin gives one.</param>
public readonly record struct DetectorInterval(int MjdEnd, double ChangeNs, double? UaNs);

/// <summary>What the detector took an irregularity for.</summary>
public enum DetectionKind
{
    /// <summary>One interval moved far more than those before it and those after it.</summary>
    TimeJump,

    /// <summary>The intervals from here on move at another rate than those before.</summary>
    FrequencyChange,
}

/// <summary>An irregularity found in the data by <see cref="JumpDetector"/>. It is no statement of the BIPM's.</summary>
/// <param name="Kind">A time jump or a frequency change.</param>
/// <param name="MjdEnd">The end of the interval that holds the jump, or of the first one at the new rate.</param>
/// <param name="SizeNs">The excess change of x for a time jump; the change of rate, in ns per five days, for a frequency change.</param>
/// <param name="Sigmas">How far it stands out, in units of the local noise; positive.</param>
public sealed record Detection(DetectionKind Kind, int MjdEnd, double SizeNs, double Sigmas);
