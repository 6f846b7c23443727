import { DateTime } from 'luxon'

/** Whole minutes since 1970-01-01T00:00Z. */
export type Instant = number & { readonly unit?: 'instant' }
/** A length of time. Arithmetic works on both, but neither can be passed for the other. */
export type Minutes = number & { readonly unit?: 'minutes' }
/** A calendar date, `YYYY-MM-DD`. */
export type IsoDate = string

export const MINUTES_PER_DAY = 1440
const MILLIS_PER_MINUTE = 60_000

export function fromMillis(millis: number): Instant {
  return Math.floor(millis / MILLIS_PER_MINUTE)
}

export function toMillis(instant: Instant): number {
  return instant * MILLIS_PER_MINUTE
}

/** `2015-01-02T16:00:00Z` */
export function toIso(instant: Instant): string {
  return new Date(toMillis(instant)).toISOString().replace('.000Z', 'Z')
}

/** Null unless the text is ISO 8601 with `Z` or an offset: the computer's own zone never decides. */
export function parseInstant(text: string): Instant | null {
  if (!/[T ]\d.*(Z|[+-]\d\d(:?\d\d)?)$/i.test(text)) return null
  const parsed = DateTime.fromISO(text.toUpperCase().replace(' ', 'T'), { zone: 'utc' })
  return parsed.isValid ? fromMillis(parsed.toMillis()) : null
}

/** `16:00Z` */
export function utcClock(instant: Instant): string {
  return `${toIso(instant).slice(11, 16)}Z`
}

export function inZone(instant: Instant, zone: string): DateTime {
  return DateTime.fromMillis(toMillis(instant), { zone, locale: 'en-US' })
}

/** `2 Jan 16:00Z` */
export function datedClock(instant: Instant): string {
  return `${inZone(instant, 'UTC').toFormat('d LLL')} ${utcClock(instant)}`
}

/** With the date, where it is over half a day from the clock. */
export function clockSeenFrom(clock: Instant, instant: Instant): string {
  return (Math.abs(instant - clock) > MINUTES_PER_DAY / 2 ? datedClock : utcClock)(instant)
}

/** `10:00 CST` */
export function stationClock(instant: Instant, zone: string): string {
  return inZone(instant, zone).toFormat('HH:mm ZZZZ')
}

export function midnightUtc(date: IsoDate): Instant {
  return fromMillis(Date.parse(`${date}T00:00:00Z`))
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return toIso(midnightUtc(date) + days * MINUTES_PER_DAY).slice(0, 10)
}
