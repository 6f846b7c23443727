import Database from 'better-sqlite3'
import { MIGRATIONS } from './migrations/list'

export type Db = Database.Database

export function openDatabase(path: string): Db {
  const db = new Database(path)
  db.pragma('journal_mode = WAL')
  db.pragma('synchronous = FULL')
  db.pragma('foreign_keys = ON')
  db.transaction(() => {
    const format = Number(db.pragma('user_version', { simple: true }))
    for (const migration of MIGRATIONS.slice(format)) db.exec(migration)
    db.pragma(`user_version = ${MIGRATIONS.length}`)
  }).immediate()
  return db
}

/** All of `work` is stored, or none. It takes the write lock first, so that another process cannot come between. */
export function transaction<Result>(db: Db, work: () => Result): Result {
  return db.transaction(work).immediate()
}
