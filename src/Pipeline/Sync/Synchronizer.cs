using CircularT.Ingest;
using CircularT.Store;

namespace CircularT.Pipeline;

/// <summary>What a sync fetches.</summary>
public sealed record SyncParts(bool Issues, bool Roster, IReadOnlyList<LabCode> Rapid);

/// <summary>Brings the store up to date with a source. Old data is never dropped for bad new data.</summary>
public static class Synchronizer
{
    // The blind days, and a late bulletin.
    private const int RapidDays = 75;

    public static async Task<Intake> SyncAsync(Workplace workplace, SyncParts parts, CancellationToken cancellation)
    {
        var intake = new Intake();
        using var database = Database.OpenToWrite(workplace.Settings.Db);
        using var source = BipmSite.Open(workplace.Settings.Source, workplace.Settings.Http);
        var issues = new IssueSync(workplace, source, database, intake);
        if (parts.Issues)
        {
            await issues.RunAsync(cancellation);
        }

        // A sync with nothing new keeps to three requests, so a stale sum takes the roster's turn.
        var known = new Catalog(database).Roster() is not null;
        if (parts.Roster && !intake.Unreachable && !(known && issues.SpentARequest && intake.Files.Count == 0 && source is not FolderSource))
        {
            bool IsRoster(DocumentContent content) => content.Roster.Count > 0;
            if (!await FetchAsync(BipmSite.RosterPath, "the roster", IsRoster) && (source is not FolderSource || !await FetchAsync(BipmSite.RosterCsvPath, "the roster", IsRoster)))
            {
                intake.Warn($"The source has no roster at {source.Locate(BipmSite.RosterPath)}.");
            }
        }

        var today = Mjd.From(workplace.Time.GetUtcNow());
        foreach (var lab in parts.Rapid.TakeWhile(_ => !intake.Unreachable))
        {
            bool IsRapid(DocumentContent content) => content is { Bulletins: [], Roster: [] } && content.Series.All(s => s.Lab == lab && s.Offsets.All(o => o.Status == OffsetStatus.Provisional));
            if (!await FetchAsync(BipmSite.RapidPath(lab, today - RapidDays, today), $"rapid UTC of {lab}", IsRapid))
            {
                intake.Warn($"The source has no rapid UTC of {lab}.");
            }
        }

        if (parts.Issues && Archive.Overdue(new Catalog(database).Issues(), workplace.Time.GetUtcNow()) is { } overdue)
        {
            intake.Warn(overdue);
        }

        return intake;

        // False when the source has no such file.
        async Task<bool> FetchAsync(string path, string what, Func<DocumentContent, bool> fits)
        {
            var origin = source.Locate(path);
            try
            {
                if (await source.FetchAsync(path, cancellation) is not { } bytes)
                {
                    return false;
                }

                var content = DocumentReader.Read(origin, bytes);
                intake.Store(new Documents(database), origin, bytes, fits(content) ? content : throw new DataException($"{origin} is not {what}."), workplace.Time.GetUtcNow(), reinstate: true);
            }
            catch (DataException fault) when (fault is not StoreException)
            {
                intake.Unreachable |= fault is FetchException { Unreachable: true };
                intake.Fail(origin, fault.Message);
            }

            return true;
        }
    }
}
