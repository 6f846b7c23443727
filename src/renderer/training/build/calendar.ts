import { groupBy } from '@shared/group-by'
import type { StoredDay } from '@shared/model/day-summary'
import { inZone, midnightUtc, type Minutes } from '@shared/model/time'

/** Each shade begins at this mean departure delay. */
export const SHADES: Minutes[] = [0, 8, 15, 30]
/** A day with this share of its flights cancelled is marked. */
export const MANY_CANCELLED = 0.02

export interface Month {
  title: string
  /** Empty places before the first, with weeks beginning on Monday. */
  lead: number
  /** From the first of the month. */
  dates: (StoredDay | undefined)[]
}

/** The months in which one carrier has a day. */
export function monthsOf(days: readonly StoredDay[]): Month[] {
  return [...groupBy(days, ({ date }) => date.slice(0, 7))].map(([month, own]) => {
    const first = inZone(midnightUtc(`${month}-01`), 'UTC')
    const dates = Array.from({ length: first.daysInMonth ?? 31 }, (_, index) =>
      own.find(({ date }) => Number(date.slice(8)) === index + 1)
    )
    return { title: first.toFormat('LLLL yyyy'), lead: first.weekday - 1, dates }
  })
}

/** Null for a schedule, which has no delays. */
export function shadeOf({ meanDelay }: StoredDay): number | null {
  return meanDelay === null ? null : SHADES.findLastIndex((least) => Math.round(meanDelay) >= least)
}

export function hasManyCancelled({ cancelled, flights }: StoredDay): boolean {
  return cancelled / flights >= MANY_CANCELLED
}
