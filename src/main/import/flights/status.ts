import type { FlightStatus } from '@shared/model/flight'
import { parseFlag } from '../table/cells'
import type { CellType } from '../table/table'
import type { FlightRow } from './fields'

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

/** What the row says in words or flags, or what a BTS record implies by its gaps. Null leaves it to the times. */
export function statedStatus(row: FlightRow, bts: boolean): FlightStatus | null {
  const status = row.optional('status', STATUS)
  if (status) return status
  const cancelled = row.optional('cancelled', FLAG)
  const diverted = row.optional('diverted', FLAG)
  if (cancelled ?? /^[^0]/.test(row.text('cancellation_code') ?? '')) return 'cancelled'
  if (diverted) return 'diverted'
  if (!bts) return null
  const blank = (...fields: Parameters<FlightRow['text']>[0][]): boolean => {
    const present = fields.filter((field) => row.table.has(field))
    // A delay of 0 is a value, but a clock of 0 is none.
    return (
      present.length > 0 &&
      present.every((field) => (row.text(field) ?? '0') === '0' && !(field.endsWith('delay') && row.text(field)))
    )
  }
  const neverLeft = blank('actual_out', 'departure_delay', 'wheels_off')
  const neverArrived = blank('actual_in', 'arrival_delay', 'wheels_on')
  if (neverLeft) return cancelled === null && (neverArrived || !row.table.has('actual_in')) ? 'cancelled' : null
  if (diverted !== null) return null
  const unmeasured = row.table.has('arrival_delay')
    ? blank('arrival_delay', 'actual_block', 'air_time')
    : blank('actual_in')
  return unmeasured ? 'diverted' : null
}
