import type { FlightStatus } from '@shared/model/flight'
import { parseFlag } from '../table/cells'
import type { CellType } from '../table/table'
import type { FlightField, FlightRow } from './fields'

const STATUS_WORDS: [RegExp, FlightStatus][] = [
  [/^(sched(uled)?|sch|planned|plan|on ?time|delayed|estimated|expected|boarding|active|s)$/, 'scheduled'],
  [/^(flown|arrived|arr|landed|completed?|operated|departed|dep|airborne|en ?route|in ?flight|done)$/, 'flown'],
  [/^(cancell?ed|cancel|cnl|cnx|cxl|cxd|canx|cncl|c|x)$/, 'cancelled'],
  [/^(diverted|divert|div)$/, 'diverted']
]

const STATUS: CellType<FlightStatus> = {
  name: 'scheduled, flown, cancelled or diverted',
  parse: (text) => STATUS_WORDS.find(([words]) => words.test(text.toLowerCase().replace(/\.$/, '')))?.[1] ?? null
}

export const FLAG: CellType<boolean> = { name: 'yes or no', parse: parseFlag }

/** Whether the table has some of these columns, and the row a value in none. A delay of 0 is a value; a clock of 0 is not. */
function lacks(row: FlightRow, ...fields: FlightField[]): boolean {
  const present = fields.filter((field) => row.table.has(field))
  const isEmpty = (field: FlightField): boolean =>
    row.text(field) === null || (row.text(field) === '0' && !field.endsWith('delay'))
  return present.length > 0 && present.every(isEmpty)
}

/** What the row says in words or flags, or what a BTS record implies by its gaps. Null leaves it to the times. */
export function statedStatus(row: FlightRow, bts: boolean): FlightStatus | null {
  const status = row.optional('status', STATUS)
  if (status) return status
  const cancelled = row.optional('cancelled', FLAG)
  const diverted = row.optional('diverted', FLAG)
  if (cancelled ?? /^[^0]/.test(row.text('cancellation_code') ?? '')) return 'cancelled'
  if (diverted) return 'diverted'
  if (!bts) return null
  if (lacks(row, 'actual_out', 'departure_delay', 'wheels_off')) {
    const arrived = row.table.has('actual_in') && !lacks(row, 'actual_in', 'arrival_delay', 'wheels_on')
    return cancelled === null && !arrived ? 'cancelled' : null
  }
  // A diverted flight may have an arrival clock, but nothing is measured to it.
  const unmeasured = row.table.has('arrival_delay')
    ? lacks(row, 'arrival_delay', 'actual_block', 'air_time')
    : lacks(row, 'actual_in')
  return diverted === null && unmeasured ? 'diverted' : null
}
