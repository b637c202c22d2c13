namespace CircularT.Ingest;

/// <summary>Finds τ0 from time tags, and puts each value in its place. Tags may come in any order, and repeat.</summary>
/// <param name="secondsPerTag">The seconds in one unit of a tag.</param>
/// <param name="describe">Words a tag for a message.</param>
internal sealed class TimeGrid(string file, ChunkedList<double> tags, ChunkedList<int> lines, double secondsPerTag, Func<double, string> describe)
{
    // Rounded tags and a logger's jitter stay well within a quarter of a step; a tag beyond it belongs to no sample.
    private const double Tolerance = 0.25;
    private const int StepsSampled = 200_000;

    private readonly int[]? order = Order(tags);

    public double FirstTag => tags[RowAt(0)];

    public (double[] Values, double Tau0Seconds) Place(ChunkedList<double> values, double? givenTau0Seconds)
    {
        var tau0Seconds = FindTau0(givenTau0Seconds);
        var length = Math.Round(SecondsAt(tags.Count - 1) / tau0Seconds) + 1;
        if (length > Limits.Points)
        {
            throw Fault(tags.Count - 1, Invariant($"makes the series {length:N0} samples of {tau0Seconds} s long, and the limit is {Limits.Points:N0}."));
        }

        var placed = GC.AllocateUninitializedArray<double>((int)length);
        Array.Fill(placed, double.NaN);
        var filledBy = 0;
        for (var i = 0; i < tags.Count; i++)
        {
            var position = SecondsAt(i) / tau0Seconds;
            var index = (int)Math.Round(position);
            var value = values[RowAt(i)];
            if (Math.Abs(position - index) > Tolerance)
            {
                throw OffGrid(i, tau0Seconds);
            }

            if (!double.IsNaN(value))
            {
                if (!double.IsNaN(placed[index]) && placed[index] != value)
                {
                    throw Fault(i, Invariant($"has a value that conflicts with the one on line {lines[RowAt(filledBy)]}. Remove the wrong one."));
                }

                (placed[index], filledBy) = (value, i);
            }
        }

        return (placed, tau0Seconds);
    }

    private static int[]? Order(ChunkedList<double> tags)
    {
        if (Enumerable.Range(1, tags.Count - 1).All(i => tags[i] >= tags[i - 1]))
        {
            return null;
        }

        var rows = Enumerable.Range(0, tags.Count).ToArray();
        Array.Sort(rows, (a, b) => tags[a] != tags[b] ? tags[a].CompareTo(tags[b]) : a - b);
        return rows;
    }

    // The shortest decimal that the tags can't tell from the estimate: 0.99999993 s from rounded MJDs is 1 s.
    private static double Simplest(double estimate, double slack)
    {
        double[] candidates = [.. Enumerable.Range(1, 15).Select(digits => double.Parse(
            estimate.ToString(Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)), estimate];
        return candidates.First(candidate => Math.Abs(candidate - estimate) <= slack);
    }

    private double FindTau0(double? given)
    {
        var steps = Steps().Take(StepsSampled).Order().ToList();
        if (steps.Count == 0)
        {
            return given ?? throw new MissingOptionException($"{file}: all rows have one time tag, so the sampling interval can't be told. Give --tau0.");
        }

        // The usual step, unless most samples stand alone between gaps: then the shortest.
        var usual = Refine(steps[steps.Count / 2]);
        var shortest = Refine(steps[0] * 1.1);
        var step = FirstOffGrid(usual) is not { } stray ? usual
            : steps.Count(s => s < shortest * 1.5) > steps.Count / 20 && FirstOffGrid(shortest) is null ? shortest
            : throw OffGrid(stray, Simplest(usual, usual * 1e-3));

        var span = SecondsAt(tags.Count - 1);
        var count = Steps().Sum(s => Math.Round(s / step));
        step = span / count;
        var jitter = Steps().Max(s => Math.Abs(s - (Math.Round(s / step) * step)));
        var tau0 = Simplest(step, Math.Min(2 * jitter, Tolerance * step / 2) / count + (step * 1e-12));
        return given is not { } stated ? tau0
            : Math.Abs(stated - step) <= ((2 * jitter) / count) + (step * 1e-6) ? stated
            : throw new MissingOptionException(Invariant($"{file}: the time tags are {tau0} s apart, but --tau0 says {stated} s. Leave --tau0 out, or check --time-unit."));
    }

    private double Refine(double rough) => Steps().Where(s => s > rough * 0.6 && s < rough * 1.5).DefaultIfEmpty(rough).Average();

    private int? FirstOffGrid(double step)
    {
        for (var i = 1; i < tags.Count; i++)
        {
            var multiple = (SecondsAt(i) - SecondsAt(i - 1)) / step;
            if (multiple > 0 && (multiple < 0.5 || Math.Abs(multiple - Math.Round(multiple)) > Tolerance))
            {
                return i;
            }
        }

        return null;
    }

    private IEnumerable<double> Steps()
    {
        for (var i = 1; i < tags.Count; i++)
        {
            if (SecondsAt(i) - SecondsAt(i - 1) is > 0 and var step)
            {
                yield return step;
            }
        }
    }

    private int RowAt(int position) => order?[position] ?? position;

    private double SecondsAt(int position) => (tags[RowAt(position)] - FirstTag) * secondsPerTag;

    private DataException OffGrid(int position, double tau0Seconds) =>
        Fault(position, Invariant($"is off the grid of {tau0Seconds} s that the other tags keep to. The samples must be evenly spaced, gaps apart."));

    private DataException Fault(int position, string cause) => DataException.At(file, lines[RowAt(position)], $"the time tag {describe(tags[RowAt(position)])} {cause}");
}
