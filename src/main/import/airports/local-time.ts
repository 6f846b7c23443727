import { Info } from 'luxon'
import { MINUTES_PER_DAY, toIso, toMillis, type Instant, type IsoDate, type Minutes } from '@shared/model/time'

/** Days since 1970-01-01. */
export type DayNumber = number
/** What a wall clock and calendar show, as minutes since 1970-01-01 00:00. */
export type WallTime = number

const midnightOffsets = new Map<string, Map<DayNumber, Minutes>>()
const isoDates = new Map<DayNumber, IsoDate>()

function lookUpOffset(zone: string, instant: Instant): Minutes {
  return Math.round(Info.normalizeZone(zone).offset(toMillis(instant)))
}

function midnightOffset(zone: string, day: DayNumber): Minutes {
  let byDay = midnightOffsets.get(zone)
  if (!byDay) midnightOffsets.set(zone, (byDay = new Map()))
  let offset = byDay.get(day)
  if (offset === undefined) byDay.set(day, (offset = lookUpOffset(zone, day * MINUTES_PER_DAY)))
  return offset
}

/** Asking Intl is slow, so it is asked for each instant only on the days when the clocks change. */
export function offsetAt(zone: string, instant: Instant): Minutes {
  const day = dayOf(instant)
  const offset = midnightOffset(zone, day)
  return offset === midnightOffset(zone, day + 1) ? offset : lookUpOffset(zone, instant)
}

export function wallTime(zone: string, instant: Instant): WallTime {
  return instant + offsetAt(zone, instant)
}

/** One instant, or around a clock change two, the reading by the earlier offset first. */
export function readingsOf(zone: string, wall: WallTime): Instant[] {
  const before = wall - midnightOffset(zone, dayOf(wall) - 1)
  const after = wall - midnightOffset(zone, dayOf(wall) + 2)
  if (before === after) return [before]
  const real = [before, after].filter((instant) => wallTime(zone, instant) === wall)
  return real.length > 0 ? real : [before, after]
}

export function dayOf(minutes: Instant | WallTime): DayNumber {
  return Math.floor(minutes / MINUTES_PER_DAY)
}

/** Minutes since midnight. */
export function clockOf(minutes: Instant | WallTime): Minutes {
  return minutes - dayOf(minutes) * MINUTES_PER_DAY
}

/** Null for a date that the calendar lacks, or that no flight can have. */
export function dayNumber(year: number, month: number, day: number): DayNumber | null {
  const date = new Date(Date.UTC(year, month - 1, day))
  const real = year >= 1971 && year <= 2199 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return real ? date.getTime() / 86_400_000 : null
}

export function isoDate(day: DayNumber): IsoDate {
  let date = isoDates.get(day)
  if (!date) isoDates.set(day, (date = toIso(day * MINUTES_PER_DAY).slice(0, 10)))
  return date
}

/** 1 is Monday. */
export function weekdayOf(day: DayNumber): number {
  return ((day + 3) % 7) + 1
}

/** `+05:30` */
function formatOffset(offset: Minutes): string {
  return `${offset < 0 ? '-' : '+'}${formatClock(Math.abs(offset))}`
}

/** `05:30` */
export function formatClock(clock: Minutes): string {
  return [Math.floor(clock / 60), clock % 60].map((part) => String(part).padStart(2, '0')).join(':')
}

/** A zone that keeps one offset all year. The signs of the Etc zones are reversed. */
export function fixedZone(offset: Minutes): string {
  if (offset === 0) return 'UTC'
  const named = offset % 60 === 0 && offset >= -720 && offset <= 840
  return named ? `Etc/GMT${offset < 0 ? '+' : '-'}${Math.abs(offset / 60)}` : `UTC${formatOffset(offset)}`
}
