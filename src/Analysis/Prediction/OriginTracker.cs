namespace CircularT.Analysis;

/// <summary>Follows a laboratory date by date, keeping the level and slopes that the rules start from.</summary>
internal sealed class OriginTracker
{
    private const double ClipSigmas = 5;

    private readonly RunningMedian offsets = new(73);
    private readonly RunningMedian changes = new(5);
    private readonly RunningMedian roughness = new(26);
    private readonly List<double> clippedSums = [0];
    private double? lastChangeNs;

    /// <summary>Takes in the next date of the grid.</summary>
    /// <param name="xNs">Its offset.</param>
    /// <param name="changeNs">The change since five days before, without announced steps; NaN where that is not known.</param>
    public void Add(double xNs, double changeNs)
    {
        offsets.Add(xNs);
        if (double.IsNaN(changeNs))
        {
            return;
        }

        // Most jumps have no note. Clipping keeps one from passing for a slope, and lets a new rate through at its third interval.
        changes.Add(changeNs);
        roughness.Add(Math.Abs(changeNs - (lastChangeNs ?? changeNs)));
        lastChangeNs = changeNs;
        double limit = ClipSigmas * (Robust.SigmaPerMad * roughness.Value / Math.Sqrt(2) + Grid.ResolutionNs);
        clippedSums.Add(clippedSums[^1] + Math.Clamp(changeNs, changes.Value - limit, changes.Value + limit));
    }

    /// <summary>The origin for an offset at or after the last date taken in. Slopes reach back across gaps.</summary>
    public Origin At(double xNs)
    {
        var slopes = new double[Origin.SlopeSteps.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            int count = Math.Min(Origin.SlopeSteps[i], clippedSums.Count - 1);
            slopes[i] = count == 0 ? 0 : (clippedSums[^1] - clippedSums[^(count + 1)]) / count;
        }

        return new Origin(xNs, offsets.Value, slopes);
    }
}
