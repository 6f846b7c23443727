export const training = `
  CREATE TABLE exercises (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    carrier TEXT NOT NULL,
    date TEXT NOT NULL,
    day TEXT NOT NULL REFERENCES day_versions,
    setup TEXT NOT NULL,
    script TEXT NOT NULL
  ) STRICT;

  CREATE TABLE exercise_history (
    exercise INTEGER NOT NULL REFERENCES exercises ON DELETE CASCADE,
    position INTEGER NOT NULL,
    day TEXT NOT NULL REFERENCES day_versions,
    PRIMARY KEY (exercise, position)
  ) STRICT, WITHOUT ROWID;

  -- What each policy makes of an exercise. Another release may plan otherwise, so it works them out again.
  CREATE TABLE yardsticks (
    exercise INTEGER NOT NULL REFERENCES exercises ON DELETE CASCADE,
    name TEXT NOT NULL,
    release TEXT NOT NULL,
    result TEXT NOT NULL,
    PRIMARY KEY (exercise, name)
  ) STRICT;

  CREATE TABLE attempts (
    shift INTEGER PRIMARY KEY REFERENCES shifts ON DELETE CASCADE,
    exercise INTEGER NOT NULL REFERENCES exercises,
    trainee TEXT NOT NULL,
    branch_of INTEGER REFERENCES attempts ON DELETE SET NULL,
    branched_at INTEGER,
    finished_at INTEGER,
    notes TEXT NOT NULL DEFAULT '',
    debrief TEXT
  ) STRICT;
`
