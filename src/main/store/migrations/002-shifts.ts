export const shifts = `
  CREATE TABLE shifts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    carrier TEXT NOT NULL,
    date TEXT NOT NULL,
    day TEXT NOT NULL REFERENCES day_versions,
    spec TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;

  -- The earlier days that its forecast learns from, as they were when it began.
  CREATE TABLE shift_history (
    shift INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    position INTEGER NOT NULL,
    day TEXT NOT NULL REFERENCES day_versions,
    PRIMARY KEY (shift, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE shift_entries (
    shift INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    seq INTEGER NOT NULL,
    batch INTEGER NOT NULL,
    kind TEXT NOT NULL,
    at INTEGER NOT NULL,
    written_at TEXT NOT NULL,
    author TEXT,
    body TEXT NOT NULL,
    PRIMARY KEY (shift, seq)
  ) STRICT;

  CREATE INDEX shift_entries_by_kind ON shift_entries (shift, kind, seq);

  CREATE TRIGGER shift_entries_are_final BEFORE UPDATE ON shift_entries
  BEGIN SELECT RAISE(ABORT, 'A shift log is append-only'); END;
`
