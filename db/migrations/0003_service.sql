-- Downloads that were kept although MD5SUMS lists another sum for them.
CREATE TABLE stale_sums (
    issue      INTEGER PRIMARY KEY,
    listed_md5 TEXT NOT NULL,
    served_md5 TEXT NOT NULL,
    checked_at TEXT NOT NULL
);

CREATE TABLE job_runs (
    id          INTEGER PRIMARY KEY,
    job         TEXT NOT NULL,
    started_at  TEXT NOT NULL,
    finished_at TEXT NOT NULL,
    succeeded   INTEGER NOT NULL,
    summary     TEXT NOT NULL
);
CREATE INDEX job_runs_by_job ON job_runs (job, id);

-- What has been announced, so that it is not announced again. A condition's key goes when the condition ends.
CREATE TABLE announced (
    key          TEXT PRIMARY KEY,
    is_condition INTEGER NOT NULL,
    announced_at TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE outbox (
    id              INTEGER PRIMARY KEY,
    message_id      TEXT NOT NULL,
    channel         TEXT NOT NULL,
    subject         TEXT NOT NULL,
    body            TEXT NOT NULL,
    payload         TEXT NOT NULL,
    created_at      TEXT NOT NULL,
    attempts        INTEGER NOT NULL DEFAULT 0,
    last_attempt_at TEXT,
    last_error      TEXT,
    delivered_at    TEXT
);
CREATE INDEX outbox_waiting ON outbox (id) WHERE delivered_at IS NULL;

PRAGMA user_version = 3;
