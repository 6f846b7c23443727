import type { ImportOptions } from '@shared/model/import-options'
import { midnightUtc } from '@shared/model/time'
import { dayOf, type DayNumber } from '../airports/local-time'
import type { LegRecord } from './records'

/** What a schedule expands to where the user leaves an end open. */
const DEFAULT_FLIGHTS = 200_000
const DEFAULT_DAYS = 371
/** For a schedule none of whose periods ends. */
const OPEN_DAYS = 7

export interface Range {
  first: DayNumber
  last: DayNumber
}

/** From the earliest to the latest date that any period names. */
export function spanOf(legs: readonly LegRecord[], validFrom: DayNumber | null): Range | null {
  const named = legs.flatMap((leg) => [leg.from, leg.to]).filter(Number.isFinite)
  if (validFrom !== null && legs.some((leg) => leg.from === -Infinity)) named.push(validFrom)
  if (named.length === 0) return null
  const first = named.reduce((a, b) => Math.min(a, b))
  const last = named.reduce((a, b) => Math.max(a, b))
  const lastStart = legs.reduce(
    (latest, leg) => (leg.to === Infinity ? Math.max(latest, leg.from, first) : latest),
    -Infinity
  )
  return { first, last: Math.max(last, lastStart + OPEN_DAYS - 1) }
}

/** The dates asked for. An end that is left open runs as far as the schedule does, within the defaults. */
export function rangeToExpand(
  legs: readonly LegRecord[],
  span: Range | null,
  { dates, focusDate }: ImportOptions
): Range | null {
  const [from, to, focus] = [dates?.from, dates?.to, focusDate].map((date) => (date ? dayOf(midnightUtc(date)) : null))
  const reach = (start: DayNumber, step: 1 | -1, end: DayNumber): DayNumber => {
    let day = start
    for (let flights = 0; (end - day) * step > 0 && Math.abs(day - start) < DEFAULT_DAYS - 1; day += step) {
      for (const leg of legs) if (leg.from <= day && day <= leg.to) flights += leg.weekdays.length / 7
      if (flights > DEFAULT_FLIGHTS) break
    }
    return day
  }
  if (from === null && to === null && focus !== null) return { first: focus, last: focus }
  if (to !== null) return { first: from ?? reach(to, -1, span?.first ?? to), last: to }
  const first = from ?? span?.first
  if (first === undefined) return null
  const open = legs.some((leg) => leg.to === Infinity)
  return { first, last: reach(first, 1, Math.max(span?.last ?? first, open ? first + OPEN_DAYS - 1 : first)) }
}
