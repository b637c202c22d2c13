-- "cirt" in ASCII: tells a store from any other SQLite file.
PRAGMA application_id = 1667854964;

-- Documents are the truth, and are never changed or deleted.
CREATE TABLE documents (
    id     INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    md5    TEXT NOT NULL,
    bytes  BLOB NOT NULL
);

-- A document arrives again when the server goes back to it. The later arrival wins.
CREATE TABLE arrivals (
    id          INTEGER PRIMARY KEY,
    document_id INTEGER NOT NULL REFERENCES documents,
    origin      TEXT NOT NULL,
    arrived_at  TEXT NOT NULL
);
CREATE INDEX arrivals_by_document ON arrivals (document_id);

-- Every table below derives from the documents, and can be derived again.
-- An edition is one issue as one document has it; part counts the issues within the document.
CREATE TABLE editions (
    document_id INTEGER NOT NULL REFERENCES documents,
    part        INTEGER NOT NULL,
    issue       INTEGER NOT NULL,
    whole       INTEGER NOT NULL,
    first_mjd   INTEGER NOT NULL,
    last_mjd    INTEGER NOT NULL,
    simulated   INTEGER NOT NULL,
    PRIMARY KEY (document_id, part)
) WITHOUT ROWID;
CREATE INDEX editions_by_issue ON editions (issue);

CREATE TABLE lab_rows (
    lab            TEXT NOT NULL,
    document_id    INTEGER NOT NULL,
    part           INTEGER NOT NULL,
    city           TEXT NOT NULL,
    ua_ns          REAL,
    ub_ns          REAL,
    u_ns           REAL,
    not_calibrated INTEGER NOT NULL,
    marks          TEXT NOT NULL,
    PRIMARY KEY (lab, document_id, part)
) WITHOUT ROWID;

-- A dash states nothing, and has no row.
CREATE TABLE statements (
    lab         TEXT NOT NULL,
    document_id INTEGER NOT NULL,
    part        INTEGER NOT NULL,
    mjd         INTEGER NOT NULL,
    x_ns        REAL NOT NULL,
    PRIMARY KEY (lab, document_id, part, mjd)
) WITHOUT ROWID;

CREATE TABLE notes (
    document_id INTEGER NOT NULL,
    part        INTEGER NOT NULL,
    note        INTEGER NOT NULL,
    lab         TEXT,
    text        TEXT NOT NULL,
    PRIMARY KEY (document_id, part, note)
) WITHOUT ROWID;

CREATE TABLE steps (
    document_id INTEGER NOT NULL,
    part        INTEGER NOT NULL,
    note        INTEGER NOT NULL,
    mjd         REAL NOT NULL,
    size_ns     REAL NOT NULL,
    approximate INTEGER NOT NULL
);

CREATE TABLE corrections (
    document_id     INTEGER NOT NULL,
    part            INTEGER NOT NULL,
    note            INTEGER NOT NULL,
    corrected_issue INTEGER NOT NULL,
    mjd             INTEGER NOT NULL,
    x_ns            REAL NOT NULL
);

CREATE TABLE links (
    lab          TEXT NOT NULL,
    document_id  INTEGER NOT NULL,
    part         INTEGER NOT NULL,
    type         TEXT NOT NULL,
    equipment    TEXT NOT NULL,
    calibration  TEXT NOT NULL,
    ustb_ns      REAL,
    ucal_ns      REAL,
    uag_ns       REAL,
    alignment_ns REAL,
    PRIMARY KEY (lab, document_id, part)
) WITHOUT ROWID;

CREATE TABLE roster_entries (
    document_id   INTEGER NOT NULL,
    lab           TEXT NOT NULL,
    name          TEXT NOT NULL,
    city          TEXT NOT NULL,
    country       TEXT NOT NULL,
    mra_institute TEXT,
    formerly      TEXT NOT NULL,
    last_year     INTEGER,
    PRIMARY KEY (document_id, lab)
) WITHOUT ROWID;

-- Series from the API and the per-laboratory files, which rank below any bulletin.
CREATE TABLE provided_values (
    lab         TEXT NOT NULL,
    mjd         INTEGER NOT NULL,
    document_id INTEGER NOT NULL,
    source      TEXT NOT NULL CHECK (source IN ('lab-file', 'api')),
    x_ns        REAL NOT NULL,
    ua_ns       REAL,
    ub_ns       REAL,
    u_ns        REAL,
    PRIMARY KEY (lab, mjd, document_id)
) WITHOUT ROWID;

CREATE TABLE rapid_values (
    lab         TEXT NOT NULL,
    mjd         INTEGER NOT NULL,
    document_id INTEGER NOT NULL,
    x_ns        REAL NOT NULL,
    PRIMARY KEY (lab, mjd, document_id)
) WITHOUT ROWID;

PRAGMA user_version = 1;
