namespace CircularT.Reports;

/// <summary>Mean frequencies, as a table, a plot and a statement.</summary>
public static class FrequencyView
{
    public const string Method =
        "y = (x(t) − x(t − τ))/τ with x = UTC − UTC(k); positive when UTC(k) runs slow. u = √(uA₁² + uA₂²)/τ, and U = 2u (Panfilo and Arias).";

    public static Axis Axis { get; } = new("y / 1e-15");

    public static Table Table(IReadOnlyList<FrequencyInterval> intervals, bool predicted = false) => Reports.Table.Of(intervals)
        .Whole("mjd_start", "From MJD", i => i.Start.Day)
        .Whole("mjd_end", "To MJD", i => i.End.Day)
        .Text(null, "To", i => i.End.Iso)
        .Whole("tau_days", "τ / d", i => i.TauDays)
        .Measured("y", "y / 1e-15", i => i.Y.Value, i => i.StandardUncertainty)
        .Measured("u", "u / 1e-15", i => i.StandardUncertainty, i => i.StandardUncertainty)
        .Expanded("expanded_u", "U / 1e-15", i => i.ExpandedUncertainty)
        .Measured("y_without_steps", intervals.Any(i => i.YWithoutSteps != i.Y.Value) ? "y without steps / 1e-15" : null, i => i.YWithoutSteps, i => i.StandardUncertainty)
        .Words("flags", "Flags", i => Names.Flags(i.Marks))
        .When(predicted, table => table
            .Measured("u_prediction", "u prediction / 1e-15", i => i.PredictionUncertainty ?? 0, i => i.PredictionUncertainty)
            .Measured("u_published", "u published / 1e-15", i => i.Y.StandardUncertainty, i => i.Y.StandardUncertainty));

    public static Chart Chart(LabCode lab, IReadOnlyList<FrequencyInterval> intervals, IReadOnlyList<PhaseStep> steps, string? title = null) =>
        new(title ?? $"Frequency of UTC against UTC({lab})", Axis.Dates, Axis, [
            Curve("y, with U = 2u", intervals, 0),
            new Curve("y without the step", Stroke.HollowPoints, 1, [.. intervals.Where(i => i.YWithoutSteps != i.Y.Value).Select(i => new ChartPoint(
                i.End.Day, i.YWithoutSteps / Figures.Femto, Hover: () => $"{Figures.Date(i.End)}: {Figures.Frequency(i.YWithoutSteps, i.ExpandedUncertainty)} without the step"))]),
        ])
        { Marks = intervals.Count == 0 ? [] : OffsetView.Marks(steps, intervals[0].Start, intervals[^1].End) };

    /// <summary>Each interval stands at its last date.</summary>
    public static Curve Curve(string name, IReadOnlyList<FrequencyInterval> intervals, int tone, Func<FrequencyInterval, double>? y = null) =>
        new(name, Stroke.LineAndPoints, tone, OffsetView.WithBreaks(intervals, i => i.End, intervals is [var first, ..] ? first.TauDays : 0, i =>
        {
            var value = y?.Invoke(i) ?? i.Y.Value;
            return new ChartPoint(
                i.End.Day, value / Figures.Femto, (value - i.ExpandedUncertainty) / Figures.Femto, (value + i.ExpandedUncertainty) / Figures.Femto,
                () => $"{Figures.Date(i.End)}: {Figures.Frequency(value, i.ExpandedUncertainty)}");
        }));

    /// <summary>One period's frequency in the words of a certificate.</summary>
    public static IEnumerable<string> Statement(LabCode lab, FrequencyInterval period)
    {
        yield return Invariant($"From {Figures.Period(period.Start, period.End)}, at 0 h UTC, the mean fractional frequency deviation of UTC from UTC({lab}) ")
            + $"{(period.PredictionUncertainty is null ? "was" : "is predicted to be")} y = {Figures.Frequency(period.Y.Value, period.ExpandedUncertainty)}."
            + (period.Y.Value == 0 ? "" : $" The sign means that UTC({lab}) ran {(period.Y.Value > 0 ? "slow" : "fast")}.");
        yield return Invariant($"In these {period.TauDays} days UTC − UTC({lab}) changed by {Figures.WithSign(period.Change.ChangeNs)} ns.")
            + (period.Change is { UaStartNs: { } first, UaEndNs: { } last } ? $" uA was {Figures.Decimals(first, 1)} ns at the start, and {Figures.Decimals(last, 1)} ns at the end." : "");
        yield return period.ExpandedUncertainty is null
            ? "No uncertainty can be stated, since no stored bulletin gives uA for both ends of the period."
            : "The number after ± is the expanded uncertainty U, with a coverage factor k = 2. It is that of the comparison with UTC, and does not include UTC's own departure from the SI second.";
        if (period.PredictionUncertainty is { } predicted)
        {
            yield return $"The period runs past the last bulletin. U includes a prediction component of standard uncertainty {Figures.Significant(predicted, 2)}.";
        }

        if (period.YWithoutSteps != period.Y.Value)
        {
            yield return $"The period holds a time step, which y includes. Without it, y = {Figures.Frequency(period.YWithoutSteps, period.ExpandedUncertainty)}.";
        }
    }

    /// <summary>A sentence for each kind of flag.</summary>
    public static IEnumerable<string> Explain(IntervalMarks marks) => new (IntervalMarks Mark, string Meaning)[]
    {
        (IntervalMarks.Step, "a note of the BIPM announces a time step in the interval"),
        (IntervalMarks.DetectedJump, $"{Product.Name} detected a time jump that no stored note announces"),
        (IntervalMarks.Gap, "a date within the interval has no value"),
        (IntervalMarks.Doubtful, "the next issue restated this issue's last value, so the issue may be in error"),
        (IntervalMarks.Restated, "the interval holds the restated date"),
        (IntervalMarks.Erratum, "an erratum corrected an end of the interval"),
        (IntervalMarks.NotFromBulletin, "an end is from the API or a per-laboratory file"),
        (IntervalMarks.Predicted, $"the end is a forecast by {Product.Name}"),
    }.Where(m => marks.HasFlag(m.Mark)).Select(m => $"Flag '{Names.Snake(m.Mark).Replace('_', ' ')}': {m.Meaning}.");
}
