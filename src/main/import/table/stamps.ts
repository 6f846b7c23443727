import type { ImportOptions } from '@shared/model/import-options'
import { MINUTES_PER_DAY, type Minutes } from '@shared/model/time'
import { clockOf, dayNumber, dayOf, type DayNumber } from '../airports/local-time'
import { parseNumber, parseWhole } from './cells'

export type DateOrder = NonNullable<ImportOptions['dateOrder']>

/** A date, a clock or both, as written. */
export interface Stamp {
  day: DayNumber | null
  /** Up to 1,440, the midnight that ends the day. */
  clock: Minutes | null
  /** From UTC, where the text gives one. */
  offset: Minutes | null
}

const MONTHS = ['JAN', 'FEB', 'MAR', 'APR', 'MAY', 'JUN', 'JUL', 'AUG', 'SEP', 'OCT', 'NOV', 'DEC']
/** 1970-01-01 as a spreadsheet counts it. */
export const SERIAL_OF_1970 = 25_569

const WEEKDAY = /^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\.?,? /
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?|[A-Z]{3})[-/.](\d\d?)(?!\d)|^((?:19|20)\d\d)(\d\d)(\d\d)/
const DAY_AND_NAME = /^(\d\d?)(?:ST|ND|RD|TH)?[-/. ]{0,2}([A-Z]{3,9})[-/., ]{0,2}(\d{4}|\d\d)(?!\d)/
const NAME_AND_DAY = /^([A-Z]{3,9})\.? (\d\d?)(?:ST|ND|RD|TH)?,? (\d{4})/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/
const CLOCK =
  /^(\d\d?)(?:[:.H]?(\d\d)(?::?[0-5]\d(?:[.,]\d+)?)??)? ?(?:([AP])\.? ?M?\.?)? ?(?:L|LT|(Z|UTC|GMT)? ?(?:([+-])(\d\d?)(?::?([0-5]\d))?)?)$/

/** 1 to 12 from `3`, `Mar` or `March`; otherwise 0. */
export function monthNumber(text: string): number {
  return parseWhole(text) ?? MONTHS.indexOf(text.slice(0, 3).toUpperCase()) + 1
}

export function fullYear(text: string): number {
  const year = parseWhole(text) ?? NaN
  return year >= 100 ? year : year + (year > 70 ? 1900 : 2000)
}

/** The date at the start of the text under each order, and its length. */
function matchDate(text: string): { dmy: DayNumber | null; mdy: DayNumber | null; length: number } | null {
  const read = (year: string, month: string, day: string): DayNumber | null =>
    dayNumber(fullYear(year), monthNumber(month), Number(day))
  const plain = (day: DayNumber | null, { length }: string): ReturnType<typeof matchDate> => ({
    dmy: day,
    mdy: day,
    length
  })
  let m: RegExpExecArray | null
  if ((m = YEAR_FIRST.exec(text))) return plain(read(m[1] ?? m[4], m[2] ?? m[5], m[3] ?? m[6]), m[0])
  if ((m = DAY_AND_NAME.exec(text))) return plain(read(m[3], m[2], m[1]), m[0])
  if ((m = NAME_AND_DAY.exec(text))) return plain(read(m[3], m[1], m[2]), m[0])
  if (!(m = YEAR_LAST.exec(text))) return null
  return { dmy: read(m[4], m[3], m[1]), mdy: read(m[4], m[1], m[3]), length: m[0].length }
}

function toClock(hours: number, minutes: number): Minutes | null {
  const clock = hours * 60 + minutes
  return minutes < 60 && clock <= MINUTES_PER_DAY ? clock : null
}

function withClock(day: DayNumber | null, text: string): Stamp | null {
  const match = CLOCK.exec(text)
  if (!match) return null
  const [, hourText, minutes, half, utc, sign, offsetHours, offsetMinutes] = match
  const hours = Number(hourText)
  if (half ? hours > 12 : minutes === undefined) return null
  const clock = toClock(half ? (hours % 12) + (half === 'P' ? 12 : 0) : hours, Number(minutes ?? 0))
  if (clock === null || Number(offsetHours) > 14) return null
  // In a timetable, 01:10+1 is the next day, which the order of events tells anyway.
  if (!sign || (!utc && day === null && offsetHours.length === 1)) return { day, clock, offset: utc ? 0 : null }
  const size = Number(offsetHours) * 60 + Number(offsetMinutes ?? 0)
  return { day, clock, offset: sign === '-' ? 0 - size : size }
}

/** `hhmm` with or without leading zeros, a spreadsheet's fraction of a day, or its serial date. */
function numericStamp(value: number): Stamp | null {
  if (Number.isInteger(value) && value <= 2400) {
    const clock = toClock(Math.floor(value / 100), value % 100)
    return clock === null ? null : { day: null, clock, offset: null }
  }
  if (value < 1) return { day: null, clock: Math.round(value * MINUTES_PER_DAY), offset: null }
  if (value < SERIAL_OF_1970 + 365 || value > 73_050) return null
  const wall = Math.round((value - SERIAL_OF_1970) * MINUTES_PER_DAY)
  return { day: dayOf(wall), clock: clockOf(wall), offset: null }
}

/** Null unless the text is a date, a clock or both. `order` matters only for the likes of 03/04/2024. */
export function parseStamp(written: string, order: DateOrder): Stamp | null {
  if (written.length > 60) return null
  // No clock or date has three decimals, so in 1.000 and 20.240.314 the points mark thousands.
  const digits = /^[1-9]\d?(\.\d{3}){2}$|^[12]\.\d{3}$/.test(written) ? written.replaceAll('.', '') : written
  const value = /^\d/.test(digits) ? parseNumber(digits) : null
  if (value !== null && value < 1e5) return numericStamp(value)
  const text = String(value ?? written)
    .toUpperCase()
    .replace(WEEKDAY, '')
  const date = matchDate(text)
  if (!date) return withClock(null, text)
  const day = date[order]
  if (day === null) return null
  const rest = text.slice(date.length).replace(/^(T|,? (AT |- )?|[:_/])/, '')
  return rest === '' ? { day, clock: null, offset: null } : withClock(day, rest)
}

export function dependsOnOrder(text: string): boolean {
  return YEAR_LAST.test(text.toUpperCase().replace(WEEKDAY, ''))
}
