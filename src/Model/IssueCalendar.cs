namespace CircularT.Model;

/// <summary>Which issue of Circular T covers which month: issue 253 is January 2009.</summary>
public static class IssueCalendar
{
    private const int ReferenceIssue = 253;
    private static readonly DateOnly ReferenceMonth = new(2009, 1, 1);

    /// <summary>The issue that covers a date's month, and so the five-day interval that ends there.</summary>
    public static int IssueOf(Mjd date) =>
        ReferenceIssue + ((date.Date.Year - ReferenceMonth.Year) * 12) + date.Date.Month - ReferenceMonth.Month;

    /// <summary>The first day of the month that an issue covers.</summary>
    public static DateOnly MonthOf(int issue) => ReferenceMonth.AddMonths(issue - ReferenceIssue);

    /// <summary>An issue's month in words: March 2026.</summary>
    public static string MonthName(int issue) => MonthOf(issue).ToString("MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>An issue's dates: the last of the month before, then its own.</summary>
    public static IReadOnlyList<Mjd> DatesOf(int issue)
    {
        var first = (Mjd.From(MonthOf(issue)) - 1).GridAtOrBefore;
        var last = (Mjd.From(MonthOf(issue + 1)) - 1).GridAtOrBefore;
        return [.. Enumerable.Range(0, ((last - first) / Mjd.GridDays) + 1).Select(i => first + (i * Mjd.GridDays))];
    }

    /// <summary>The last day on which an issue is not yet overdue. It comes out around the 10th of the next month; this is the 20th.</summary>
    public static Mjd DueBy(int issue) => Mjd.From(MonthOf(issue + 1)) + 19;
}
