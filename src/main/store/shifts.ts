import type { ShiftSummary } from '@shared/api/shifts'
import type { DayVersion } from '@shared/model/day-summary'
import { InputError } from '@shared/model/input-error'
import {
  entryBodySchema,
  shiftSpecSchema,
  type Deed,
  type Entry,
  type ShiftSpec,
  type Stamp
} from '@shared/model/shift'
import type { IsoDate } from '@shared/model/time'
import { transaction, type Db } from './database'
import { jsonReader } from './stored-json'

export interface NewShift {
  carrier: string
  date: IsoDate
  day: DayVersion
  /** Oldest first. */
  history: DayVersion[]
  spec: ShiftSpec
}

export interface StoredShift extends NewShift {
  id: number
}

type ShiftRow = Omit<StoredShift, 'history' | 'spec'> & { spec: string }
type SummaryRow = ShiftRow & { createdAt: string; clock: number | null; decisions: number }
type EntryRow = Stamp & { body: string }

const ENTRIES =
  'SELECT seq, batch, at, written_at AS writtenAt, author AS "by", body FROM shift_entries WHERE shift = ?'
const SUMMARIES = `
  SELECT id, carrier, date, spec, created_at AS createdAt,
    (SELECT body ->> 'to' FROM shift_entries WHERE shift = id AND kind = 'clock' ORDER BY seq DESC LIMIT 1) AS clock,
    (SELECT count(*) FROM shift_entries WHERE shift = id AND kind = 'decision' AND author NOT NULL) AS decisions
  FROM shifts`

const parse = jsonReader('shift')

function toEntry({ body, ...stamp }: EntryRow): Entry {
  return { ...stamp, ...parse(entryBodySchema, body) }
}

function toSummary({ id, carrier, date, spec, createdAt, clock, decisions }: SummaryRow): ShiftSummary {
  const { source, settings, start } = parse(shiftSpecSchema, spec)
  return { id, carrier, date, source, profile: settings.name, start, clock: clock ?? start, createdAt, decisions }
}

function found<Row>(row: Row | undefined): Row {
  if (row === undefined) throw new InputError('That shift is no longer in the store.')
  return row
}

export class ShiftRepository {
  constructor(private readonly db: Db) {}

  create({ carrier, date, day, history, spec }: NewShift): number {
    return transaction(this.db, () => {
      const { lastInsertRowid: id } = this.db
        .prepare('INSERT INTO shifts (carrier, date, day, spec, created_at) VALUES (?, ?, ?, ?, ?)')
        .run(carrier, date, day, JSON.stringify(spec), new Date().toISOString())
      const pin = this.db.prepare('INSERT INTO shift_history (shift, position, day) VALUES (?, ?, ?)')
      history.forEach((version, position) => pin.run(id, position, version))
      return Number(id)
    })
  }

  get(id: number): StoredShift {
    const row = found(
      this.db.prepare<[number], ShiftRow>('SELECT id, carrier, date, day, spec FROM shifts WHERE id = ?').get(id)
    )
    const history = this.db
      .prepare<[number], string>('SELECT day FROM shift_history WHERE shift = ? ORDER BY position')
      .pluck()
      .all(id)
    return { ...row, history, spec: parse(shiftSpecSchema, row.spec) }
  }

  exists(id: number): boolean {
    return this.db.prepare('SELECT 1 FROM shifts WHERE id = ?').get(id) !== undefined
  }

  /** The controllers' shifts, the newest first. Attempts at exercises are left out. */
  list(): ShiftSummary[] {
    return this.db
      .prepare<[], SummaryRow>(`${SUMMARIES} WHERE spec -> 'exercise' IS NULL ORDER BY id DESC`)
      .all()
      .map(toSummary)
  }

  summary(id: number): ShiftSummary {
    return toSummary(found(this.db.prepare<[number], SummaryRow>(`${SUMMARIES} WHERE id = ?`).get(id)))
  }

  delete(id: number): void {
    this.db.prepare('DELETE FROM shifts WHERE id = ?').run(id)
  }

  /** The log without its plans, which are many and large. */
  log(id: number): Deed[] {
    const rows = this.db.prepare<[number], EntryRow>(`${ENTRIES} AND kind != 'advice' ORDER BY seq`).all(id)
    return rows.map(toEntry).filter((entry) => entry.kind !== 'advice')
  }

  /** The last plan, or the one that was on the desk when entry `before` was written. */
  advice(id: number, before = Number.MAX_SAFE_INTEGER): Entry<'advice'> | null {
    const row = this.db
      .prepare<[number, number], EntryRow>(`${ENTRIES} AND kind = 'advice' AND seq < ? ORDER BY seq DESC LIMIT 1`)
      .get(id, before)
    const entry = row && toEntry(row)
    return entry?.kind === 'advice' ? entry : null
  }

  /** All or none. The entries must continue the log as it stands. */
  append(id: number, entries: readonly Entry[]): void {
    transaction(this.db, () => {
      const last = this.db
        .prepare<[number], number | null>('SELECT max(seq) FROM shift_entries WHERE shift = ?')
        .pluck()
        .get(id)
      if (entries.length > 0 && entries[0].seq !== (last ?? 0) + 1)
        throw new InputError('This shift has been changed in another window. Open it again.')
      const insert = this.db.prepare(
        'INSERT INTO shift_entries (shift, seq, batch, kind, at, written_at, author, body) VALUES (?, ?, ?, ?, ?, ?, ?, ?)'
      )
      for (const { seq, batch, at, writtenAt, by, ...body } of entries)
        insert.run(id, seq, batch, body.kind, at, writtenAt, by, JSON.stringify(body))
    })
  }
}
