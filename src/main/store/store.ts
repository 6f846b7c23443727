import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { openDatabase, transaction, type Db } from './database'
import { DayRepository } from './days'
import { PreferenceRepository } from './preferences'
import { ShiftRepository } from './shifts'

export class Store {
  readonly db: Db
  readonly days: DayRepository
  readonly preferences: PreferenceRepository
  readonly shifts: ShiftRepository

  constructor(dataDir: string) {
    mkdirSync(dataDir, { recursive: true })
    this.db = openDatabase(join(dataDir, 'offblock.db'))
    this.days = new DayRepository(this.db)
    this.preferences = new PreferenceRepository(this.db)
    this.shifts = new ShiftRepository(this.db)
  }

  transaction<Result>(work: () => Result): Result {
    return transaction(this.db, work)
  }

  close(): void {
    this.db.close()
  }
}
