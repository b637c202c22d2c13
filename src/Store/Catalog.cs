using Dapper;

namespace CircularT.Store;

/// <summary>What the store holds: its issues, acronyms and roster.</summary>
public sealed class Catalog(Database database)
{
    public IReadOnlyList<StoredIssue> Issues() => database.Use(db => db
        .Query<(int Issue, int First, int Last, bool Whole, string Sha256)>("SELECT issue, first_mjd, last_mjd, whole, sha256 FROM issues ORDER BY issue, sha256")
        .GroupBy(e => e.Issue)
        .Select(same => new StoredIssue(
            same.Key, new Mjd(same.Min(e => e.First)), new Mjd(same.Max(e => e.Last)), same.First().Whole, [.. same.Select(e => e.Sha256).Distinct()]))
        .ToList());

    /// <summary>Every acronym that any document has a row or a value for.</summary>
    public IReadOnlyList<LabCode> Labs() => database.Use(db => db.Query<string>(
        """
        SELECT DISTINCT lab FROM lab_rows UNION SELECT DISTINCT lab FROM provided_values UNION SELECT DISTINCT lab FROM rapid_values
        UNION SELECT lab FROM notes JOIN corrections USING (document_id, part, note) ORDER BY 1
        """).Select(LabCode.Parse).ToList());

    public Roster? Roster() => database.Use(db =>
    {
        var rows = db.Query<(string Lab, string Name, string City, string Country, string? Mra, string Formerly, int? LastYear, string Sha256, string At)>(
            "SELECT lab, name, city, country, mra_institute, formerly, last_year, sha256, arrived_at FROM laboratories ORDER BY lab").ToList();
        return rows.Count == 0 ? null : new Roster(
            rows.ConvertAll(r => new RosterEntry(
                LabCode.Parse(r.Lab), r.Name, r.City, r.Country, r.Mra, [.. r.Formerly.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(LabCode.Parse)], r.LastYear)),
            Mjd.From(Database.Instant(rows[0].At)), rows[0].Sha256);
    });

    /// <summary>The hashes of the documents, other than bulletins, that give a laboratory values from <paramref name="from"/> on.</summary>
    public IReadOnlyList<string> OtherDocuments(LabCode lab, Mjd from) => database.Use(db => db.Query<string>(
        """
        SELECT sha256 FROM documents WHERE id IN (
            SELECT document_id FROM provided_values WHERE lab = @lab AND mjd >= @day UNION SELECT document_id FROM rapid_values WHERE lab = @lab AND mjd >= @day)
        ORDER BY 1
        """, new { lab = lab.Code, day = from.Day }).ToList());

    /// <summary>Whether any document says that it is simulated.</summary>
    public bool HoldsSimulatedData() => database.Use(db => db.ExecuteScalar<bool>("SELECT EXISTS (SELECT 1 FROM editions WHERE simulated)"));
}
