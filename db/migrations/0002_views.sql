-- The first views choose among versions of an issue, and the program reads through them.
CREATE VIEW latest_arrivals AS
SELECT document_id, id AS arrival, origin, arrived_at
FROM arrivals a
WHERE id = (SELECT max(id) FROM arrivals WHERE document_id = a.document_id);

CREATE VIEW ranked_editions AS
SELECT e.*, (SELECT max(id) FROM arrivals WHERE document_id = e.document_id) AS arrival
FROM editions e;

-- A whole issue silences its excerpts and its earlier versions.
CREATE VIEW current_editions AS
SELECT * FROM ranked_editions e
WHERE NOT EXISTS (
    SELECT 1 FROM ranked_editions o
    WHERE o.issue = e.issue AND o.whole AND (NOT e.whole OR (o.arrival, o.part) > (e.arrival, e.part)));

-- Excerpts of one issue add up; for a laboratory that two of them have, the later one speaks.
CREATE VIEW current_rows AS
SELECT r.*, e.issue, e.first_mjd, e.last_mjd
FROM lab_rows r JOIN current_editions e USING (document_id, part)
WHERE e.whole OR NOT EXISTS (
    SELECT 1 FROM ranked_editions o CROSS JOIN lab_rows x ON (x.lab, x.document_id, x.part) = (r.lab, o.document_id, o.part)
    WHERE o.issue = e.issue AND (o.arrival, o.part) > (e.arrival, e.part));

CREATE VIEW current_notes AS
SELECT n.*, e.issue
FROM notes n JOIN current_editions e USING (document_id, part)
WHERE e.whole OR NOT EXISTS (
    SELECT 1 FROM ranked_editions o CROSS JOIN notes x USING (document_id, part)
    WHERE o.issue = e.issue AND x.lab IS n.lab AND (o.arrival, o.part) > (e.arrival, e.part));

CREATE VIEW issues AS
SELECT e.issue, e.first_mjd, e.last_mjd, e.whole, d.sha256, d.md5, a.origin, a.arrived_at
FROM current_editions e JOIN documents d ON d.id = e.document_id JOIN latest_arrivals a USING (document_id);

CREATE VIEW laboratories AS
SELECT lab, name, city, country, mra_institute IS NOT NULL AS mra, mra_institute, formerly, last_year, d.sha256, a.arrived_at
FROM roster_entries JOIN latest_arrivals a USING (document_id) JOIN documents d ON d.id = document_id
WHERE a.arrival = (SELECT max(id) FROM arrivals WHERE document_id IN (SELECT document_id FROM roster_entries));

-- The views below are for people with sqlite3, pandas or Grafana. A test holds them to the program's own answers.
CREATE VIEW announced_steps AS
SELECT lab, mjd, size_ns, approximate, issue, text
FROM (SELECT n.lab, s.mjd, s.size_ns, s.approximate, n.issue, n.text, rank() OVER (PARTITION BY n.lab, s.mjd ORDER BY n.issue DESC) AS n
      FROM current_notes n JOIN steps s USING (document_id, part, note))
WHERE n = 1;

-- Each issue's values after errata; stated_in is the erratum's issue where there is one.
CREATE VIEW issue_values AS
SELECT lab, issue, mjd, x_ns, ua_ns, ub_ns, u_ns, stated_in, has_row
FROM (SELECT *, row_number() OVER (PARTITION BY lab, issue, mjd ORDER BY stated_in DESC) AS n
      FROM (SELECT r.lab, r.issue, s.mjd, s.x_ns, r.ua_ns, r.ub_ns, r.u_ns, r.issue AS stated_in, 1 AS has_row
            FROM current_rows r CROSS JOIN statements s USING (lab, document_id, part)
            UNION ALL
            SELECT n.lab, c.corrected_issue, c.mjd, c.x_ns, r.ua_ns, r.ub_ns, r.u_ns, n.issue, r.lab IS NOT NULL
            FROM current_notes n JOIN corrections c USING (document_id, part, note)
            LEFT JOIN current_rows r ON r.lab = n.lab AND r.issue = c.corrected_issue
            UNION ALL
            SELECT n.lab, r.issue, c.mjd, c.x_ns, r.ua_ns, r.ub_ns, r.u_ns, n.issue, 1
            FROM current_notes n JOIN corrections c USING (document_id, part, note)
            JOIN current_rows r ON r.lab = n.lab AND r.issue > c.corrected_issue AND r.issue < n.issue AND r.first_mjd = c.mjd))
WHERE n = 1;

CREATE VIEW offsets AS
SELECT lab, mjd, date(mjd + 2400000.5) AS date, x_ns, ua_ns, ub_ns, u_ns, issue, status
FROM (SELECT *, row_number() OVER (PARTITION BY lab, mjd ORDER BY source_rank, issue DESC, tie DESC) AS n
      FROM (SELECT lab, mjd, x_ns, ua_ns, ub_ns, u_ns, stated_in AS issue, 0 AS source_rank, issue AS tie,
                   CASE WHEN stated_in > issue THEN 'corrected'
                        WHEN lag(has_row) OVER shared AND lag(x_ns) OVER shared <> x_ns THEN 'restated'
                        ELSE 'published' END AS status
            FROM issue_values
            WINDOW shared AS (PARTITION BY lab, mjd ORDER BY issue)
            UNION ALL
            SELECT lab, mjd, x_ns, ua_ns, ub_ns, u_ns, NULL, 1 + (source = 'api'), arrival, source
            FROM provided_values JOIN latest_arrivals USING (document_id)))
WHERE n = 1;

-- y = Δx/τ and u = √2·uA/τ, with both ends from one issue wherever one holds both.
CREATE VIEW five_day_frequencies AS
WITH in_one_issue AS (
    SELECT lab, mjd, max(issue) AS issue, change_ns, ua_ns
    FROM (SELECT lab, mjd, issue, ua_ns, x_ns - lag(x_ns) OVER w AS change_ns, mjd - lag(mjd) OVER w AS days
          FROM issue_values WHERE has_row WINDOW w AS (PARTITION BY lab, issue ORDER BY mjd))
    WHERE days = 5 GROUP BY lab, mjd),
latest AS (
    SELECT lab, mjd, ua_ns, lag(ua_ns) OVER w AS ua_before_ns, x_ns - lag(x_ns) OVER w AS change_ns, mjd - lag(mjd) OVER w AS days
    FROM offsets WINDOW w AS (PARTITION BY lab ORDER BY mjd)),
changes AS (
    SELECT l.lab, l.mjd, i.issue, round(coalesce(i.change_ns, l.change_ns), 6) AS change_ns,
           CASE WHEN i.issue IS NOT NULL THEN sqrt(2) * i.ua_ns
                ELSE coalesce((SELECT sqrt(2) * r.ua_ns FROM current_rows r WHERE r.lab = l.lab AND l.mjd > r.first_mjd AND l.mjd <= r.last_mjd),
                              sqrt(l.ua_ns * l.ua_ns + l.ua_before_ns * l.ua_before_ns)) END AS u_ns
    FROM latest l LEFT JOIN in_one_issue i USING (lab, mjd)
    WHERE l.days = 5)
SELECT lab, mjd - 5 AS mjd_start, mjd AS mjd_end, change_ns / 432000e9 AS y, u_ns / 432000e9 AS u, 2 * u_ns / 432000e9 AS expanded_u, issue
FROM changes;

CREATE VIEW rapid_offsets AS
SELECT lab, mjd, date(mjd + 2400000.5) AS date, x_ns
FROM (SELECT lab, mjd, x_ns, max(arrival) FROM rapid_values JOIN latest_arrivals USING (document_id) GROUP BY lab, mjd)
LEFT JOIN (SELECT lab, max(mjd) AS last_mjd FROM offsets GROUP BY lab) USING (lab)
WHERE mjd > coalesce(last_mjd, 0);

PRAGMA user_version = 2;
