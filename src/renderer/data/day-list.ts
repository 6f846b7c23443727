import type { DayKey } from '@shared/api/days'
import type { StoredDay } from '@shared/model/day-summary'
import { dateLabel } from './wording'

export const SORT_KEYS = {
  carrier: 'Carrier',
  date: 'Date',
  flights: 'Flights',
  d0: 'D0',
  a14: 'A14',
  cancelled: 'Cancelled'
}

export interface DayOrder {
  by: keyof typeof SORT_KEYS
  descending: boolean
}

export function keyOf({ carrier, date }: DayKey): string {
  return `${carrier} ${date}`
}

/** Gives the search for these days. Every word must match; a number alone is a day of the month or a year. */
export function searchOf(days: readonly StoredDay[]): (query: string) => StoredDay[] {
  const labels = new Map(
    [...new Set(days.map(({ date }) => date))].map((date) => [date, dateLabel(date).toLowerCase().split(' ')])
  )
  const matches = ({ carrier, date, source }: StoredDay, word: string): boolean => {
    const parts = labels.get(date) ?? []
    if (/^\d+$/.test(word)) return parts.includes(String(Number(word)))
    if (/^\d{4}-[\d-]*$/.test(word)) return date.startsWith(word)
    const inDate = /^[a-z]{3,9}$/.test(word) && parts.includes(word.slice(0, 3))
    return inDate || carrier.toLowerCase() === word || (word.length > 3 && source.name.toLowerCase().includes(word))
  }
  return (query) => {
    const words = query
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
    return days.filter((day) => words.every((word) => matches(day, word)))
  }
}

/** Days without the figure come last either way. */
export function sorted(days: readonly StoredDay[], { by, descending }: DayOrder): StoredDay[] {
  return days.toSorted(({ [by]: a }, { [by]: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null)
    return (a < b ? -1 : Number(a > b)) * (descending ? -1 : 1)
  })
}
