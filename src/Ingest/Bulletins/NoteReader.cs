using System.Text.RegularExpressions;

namespace CircularT.Ingest;

/// <summary>Reads the notes on section 1. A wording that is not known in full stays text, and is never guessed at.</summary>
internal static partial class NoteReader
{
    public static bool Starts(string line) => NoteStart().IsMatch(line);

    public static List<Note> Read(string file, IReadOnlyList<Line> lines, int issue, IReadOnlyList<BulletinRow> rows, List<string> warnings)
    {
        var blocks = new List<List<Line>>();
        foreach (var line in lines)
        {
            if (blocks.Count == 0 || Starts(line.Text))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(line);
        }

        return [.. blocks.SelectMany(block => ReadOne(file, block, issue, rows, warnings))];
    }

    private static List<Note> ReadOne(string file, List<Line> block, int issue, IReadOnlyList<BulletinRow> rows, List<string> warnings)
    {
        var text = Words.Collapse(string.Join(' ', block.Select(l => l.Text)));
        var start = NoteStart().Match(text);
        text = text[start.Length..];
        var steps = ReadSteps(text, issue);
        var corrections = ReadCorrections(text, issue);
        if (steps.Count == 0 && corrections.Count == 0 && ChangesValues().IsMatch(text))
        {
            warnings.Add(Invariant($"{file}, line {block[0].Number}: a note speaks of a step or a correction in words that are not understood. It is kept as text, and not applied: {text}"));
        }

        // A note belongs to the laboratory that it names, else to each row that bears its mark.
        List<LabCode> labs = LabCode.TryParse(start.Groups["lab"].Value, out var named)
            ? [named]
            : [.. rows.Where(r => start.Success && r.Marks.Split(',').Contains(start.Groups["mark"].Value)).Select(r => r.Lab)];
        labs = [.. labs.Union(steps.Select(s => s.Lab)).Union(corrections.Select(c => c.Lab))];
        return labs.Count == 0
            ? [new Note(null, issue, text, [], [])]
            : labs.ConvertAll(lab => new Note(lab, issue, text, steps.FindAll(s => s.Lab == lab), corrections.FindAll(c => c.Lab == lab)));
    }

    // The note must be made of step sentences and nothing else: "and of 3 ns on MJD …" or "is cancelled" would change the meaning.
    private static List<AnnouncedStep> ReadSteps(string text, int issue)
    {
        var sentences = StepSentence().Matches(text);
        if (sentences.Sum(m => m.Length) != text.Length)
        {
            return [];
        }

        var steps = sentences.Select(m => new AnnouncedStep(
            LabCode.Parse(m.Groups["lab"].Value), Parse(m.Groups["mjd"]), Parse(m.Groups["size"]), m.Groups["about"].Success, issue, text)).ToList();
        return steps.TrueForAll(s => s.MjdExact is >= Mjd.Earliest and <= Mjd.Latest) ? steps : [];
    }

    private static List<Correction> ReadCorrections(string text, int issue)
    {
        if (Erratum().Match(text) is not { Success: true } match)
        {
            return [];
        }

        var corrected = (int)Parse(match.Groups["issue"]);
        var lab = LabCode.Parse(match.Groups["lab"].Value);
        var corrections = match.Groups["mjd"].Captures
            .Zip(match.Groups["value"].Captures, (mjd, value) => new Correction(lab, issue, corrected, new Mjd((int)Parse(mjd)), Parse(value))).ToList();
        var decimals = match.Groups["value"].Captures.Select(c => c.Value.Contains('.')).Distinct().Count();
        return corrected < issue && decimals == 1 && corrections.TrueForAll(c => c.Date.IsOnGrid && IssueCalendar.IssueOf(c.Date) - corrected is -1 or 0) ? corrections : [];
    }

    private static double Parse(Capture number) => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*\((?<mark>[0-9]{1,2})\)\s*(?:(?<lab>[A-Z][A-Z0-9-]{0,7})\s*[:.]\s*)?")]
    private static partial Regex NoteStart();

    [GeneratedRegex(@"\G(?:[Aa]pparent time|[Tt]ime) step of UTC ?\( ?(?<lab>[A-Z][A-Z0-9-]{0,7}) ?\) of (?<about>about |approximately )?(?<size>[+-]?[0-9]{1,12}(?:\.[0-9]{1,6})?) ?ns"
        + @" on MJD ?=? ?(?<mjd>[0-9]{5}(?:\.[0-9]{1,8})?)(?:,? due to (?:(?!ns\b|MJD|step)[^.]){1,200})?(?:\. ?|$)")]
    private static partial Regex StepSentence();

    [GeneratedRegex(@"^ERRATUM[,.:]? Corrected values? of \[?UTC ?- ?UTC\((?<lab>[A-Z][A-Z0-9-]{0,7})\)\]? in Section 1 of (?:the )?Circular T ?(?<issue>[0-9]{3}) ?:?"
        + @"(?: MJD \[?UTC ?- ?UTC\(\k<lab>\)\]? ?/ ?ns)?(?: (?<mjd>[0-9]{5}) (?<value>[+-]?[0-9]{1,12}(?:\.[0-9]{1,6})?))+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Erratum();

    [GeneratedRegex(@"time step|erratum|corrected value", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ChangesValues();
}
