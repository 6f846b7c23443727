export const studies = `
  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    study TEXT NOT NULL
  ) STRICT;

  -- Its days and their history, as they were when it was made.
  CREATE TABLE study_days (
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    day TEXT NOT NULL REFERENCES day_versions,
    PRIMARY KEY (study, day)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE study_runs (
    study INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    key TEXT NOT NULL,
    result TEXT NOT NULL,
    PRIMARY KEY (study, key)
  ) STRICT;
`
