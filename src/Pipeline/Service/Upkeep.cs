using CircularT.Ingest;
using CircularT.Store;

namespace CircularT.Pipeline;

/// <summary>Care of the store: a copy, and a check.</summary>
public static class Upkeep
{
    public static void Backup(Workplace workplace, string target, bool overwrite)
    {
        var store = RequireStore(workplace);
        if (Path.GetFullPath(target) == Path.GetFullPath(store))
        {
            throw new UsageException("The copy can't take the place of the store itself.");
        }

        if (Directory.Exists(target) || (File.Exists(target) && !overwrite))
        {
            throw new DataException($"{target} exists, and was left alone. Name another file, or give --force.");
        }

        using var database = Database.OpenToWrite(store);
        Files.Guard(target, () =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target)) ?? ".");
            StoreCare.Backup(database, target);
            return true;
        });
    }

    /// <summary>The rows are the faults.</summary>
    /// <param name="rebuild">Derives all statements again first.</param>
    public static Result Verify(Workplace workplace, bool rebuild)
    {
        var store = RequireStore(workplace);
        if (rebuild)
        {
            var started = workplace.Time.GetUtcNow();
            using (var writable = Database.OpenToWrite(store))
            {
                StoreCare.Rebuild(writable, DocumentReader.Read);
            }

            Jobs.Record(workplace, JobLog.Rebuild, started, true, "Derived every statement again.");
        }

        using var database = Database.OpenToRead(store);
        var (documents, faults) = StoreCare.Verify(database, DocumentReader.Read);
        return new Result(
            faults.Count == 0 ? $"{store} is sound: SQLite's integrity, and the hashes and statements of {Figures.Count(documents, "document")}." : $"{store} has {Figures.Count(faults.Count, "fault")}.",
            Table.Of(faults).Text("check", "Check", f => f.Check).Text("document", "Document", f => f.Document).Text("message", "Fault", f => f.Message), new Provenance([], []))
        {
            Facts = new Facts { ["documents"] = documents, ["sound"] = faults.Count == 0 },
            Warnings = faults.Count == 0 ? []
                : faults.All(f => f.Check == "statements") ? ["The documents are sound, so 'cirt verify --rebuild' can derive the statements again."]
                : ["Restore a backup, or sync into a new store."],
            IsAccount = true,
        };
    }

    private static string RequireStore(Workplace workplace) =>
        File.Exists(workplace.Settings.Db) ? workplace.Settings.Db : throw new DataException($"There is no store at {workplace.Settings.Db}. Name one with --db.");
}
