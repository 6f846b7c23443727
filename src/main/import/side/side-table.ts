import type { Day } from '@shared/model/day'
import type { Flight } from '@shared/model/flight'
import type { IsoDate } from '@shared/model/time'
import { isoDate } from '../airports/local-time'
import { guardRow } from '../faults'
import { quote } from '../notices'
import type { Table, TableRow } from '../table/table'
import type { TimeCells } from '../table/time-cells'
import type { FlightIndex } from './flight-index'

/** Reads every row. A fault costs that row alone. */
export async function eachSideRow<Field extends string>(
  table: Table<Field>,
  read: (row: TableRow<Field>) => void
): Promise<void> {
  if (table.firstRows().length === 0) table.reading.notices.add('The table has no rows', { file: table.name })
  await table.each((row) =>
    guardRow(
      () => {
        row.checkWidth()
        read(row)
      },
      ({ detail, column }) => table.reading.notices.add('The row is left out', { ...row.place(), column }, detail)
    )
  )
}

/** The date that a row's bare flight numbers mean: its own, or else the one being worked. */
export function dateOfRow<Field extends string>(
  row: TableRow<Field | 'date'>,
  cells: TimeCells<Field | 'date'>
): IsoDate | null {
  if (row.text('date') === null) {
    const { focusDate, dates } = row.table.reading.options
    return focusDate ?? (dates?.from === dates?.to ? dates?.from : null) ?? null
  }
  const day = cells.stamp(row, 'date')?.day ?? null
  if (day === null) throw row.unusable('date', 'a date')
  return isoDate(day)
}

/** Unless the row has a date of its own, `dates` only choose among flights: one on another date is still found. */
export function flightsNamed<Field extends string>(
  row: TableRow<Field | 'date'>,
  field: Field,
  index: FlightIndex,
  dates: IsoDate[] | null
): Flight[] {
  const found = row.required(field, { name: 'a flight number or id', parse: (text) => index.find(text, dates) })
  return found.length > 0 || row.text('date') !== null ? found : (index.find(row.raw(field), null) ?? [])
}

export function ambiguity(text: string, [first, second]: Flight[]): string {
  return `${quote(text)} is ambiguous: it could be ${first.id} or ${second.id}; write the id, or give the date`
}

export function pushTo<Item>(byDay: Map<Day, Item[]>, day: Day, item: Item): void {
  const items = byDay.get(day)
  if (items) items.push(item)
  else byDay.set(day, [item])
}
