export const days = `
  CREATE TABLE preferences (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;

  CREATE TABLE day_versions (
    version TEXT PRIMARY KEY,
    data BLOB NOT NULL
  ) STRICT;

  -- Apart from the data, so that listing a year reads no flights.
  CREATE TABLE days (
    carrier TEXT NOT NULL,
    date TEXT NOT NULL,
    version TEXT NOT NULL UNIQUE REFERENCES day_versions,
    summary TEXT NOT NULL,
    PRIMARY KEY (carrier, date)
  ) STRICT, WITHOUT ROWID;
`
