namespace CircularT.Analysis;

/// <summary>The generalised autocovariance of the phase of power-law noise, sampled at instants.</summary>
internal static class PhaseCovariance
{
    /// <summary>Up to a positive factor, and valid for sums of phase values that no phase or frequency offset changes.</summary>
    public static double At(int alpha, int lag)
    {
        double t = Math.Abs(lag);
        return alpha switch
        {
            2 => lag == 0 ? 1 : 0,
            _ when lag == 0 => 0,
            1 => -CosineIntegral.Cin(Math.PI * t), // Cut off at the Nyquist frequency.
            0 => -t,
            -1 => t * t * Math.Log(t),
            _ => t * t * t,
        };
    }
}
