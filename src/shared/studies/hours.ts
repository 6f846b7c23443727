import { inZone, midnightUtc, type Instant, type IsoDate } from '../model/time'

/** Counts hours from the date's midnight in a zone, and goes on past 24. A day keeps the offset of its midday. */
export function hourOfDay(date: IsoDate, zone: string): (instant: Instant) => number {
  const midday = midnightUtc(date) + 12 * 60
  const { offset } = inZone(midday - inZone(midday, zone).offset, zone)
  return (instant) => (instant + offset - midnightUtc(date)) / 60
}

/** `14:30`, or `01:00 +1` on the next day. */
export function hourLabel(hour: number): string {
  const days = Math.floor(hour / 24)
  const minutes = Math.round((hour - 24 * days) * 60)
  const clock = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':')
  return days === 0 ? clock : `${clock} ${days > 0 ? '+' : '−'}${Math.abs(days)}`
}
