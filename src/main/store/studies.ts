import { InputError } from '@shared/model/input-error'
import { studySchema, versionsOf, type Study } from '@shared/studies/study'
import { transaction, type Db } from './database'

function parse(json: string): Study {
  try {
    return studySchema.parse(JSON.parse(json))
  } catch (cause) {
    throw new InputError('A stored study is damaged. Restore a backup in Settings.', { cause })
  }
}

export class StudyRepository {
  constructor(private readonly db: Db) {}

  /** The versions of its days must be in the store. */
  create(study: Study): number {
    return transaction(this.db, () => {
      const { lastInsertRowid: id } = this.db
        .prepare('INSERT INTO studies (study) VALUES (?)')
        .run(JSON.stringify(study))
      const pin = this.db.prepare('INSERT INTO study_days (study, day) VALUES (?, ?)')
      for (const version of versionsOf(study)) pin.run(id, version)
      return Number(id)
    })
  }

  get(id: number): Study {
    const json = this.db.prepare<[number], string>('SELECT study FROM studies WHERE id = ?').pluck().get(id)
    if (json === undefined) throw new InputError('That study is no longer in the store.')
    return parse(json)
  }

  /** The newest first, each with the number of its finished runs. */
  list(): { id: number; study: Study; done: number }[] {
    return this.db
      .prepare<[], { id: number; study: string; done: number }>(
        'SELECT id, study, (SELECT count(*) FROM study_runs r WHERE r.study = id) AS done FROM studies ORDER BY id DESC'
      )
      .all()
      .map((row) => ({ ...row, study: parse(row.study) }))
  }

  delete(id: number): void {
    this.db.prepare('DELETE FROM studies WHERE id = ?').run(id)
  }

  readRun(id: number, key: string): string | null {
    const select = this.db.prepare<[number, string], string>(
      'SELECT result FROM study_runs WHERE study = ? AND key = ?'
    )
    return select.pluck().get(id, key) ?? null
  }

  writeRun(id: number, key: string, result: string): void {
    this.db.prepare('REPLACE INTO study_runs (study, key, result) VALUES (?, ?, ?)').run(id, key, result)
  }
}
