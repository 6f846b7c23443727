import { hasRecord, type Day } from './day'
import { punctuality, type Punctuality } from './punctuality'

/** What a list shows of a day without opening it. */
export interface DaySummary extends Punctuality, Pick<Day, 'carrier' | 'date' | 'source' | 'rotations'> {
  flights: number
  /** Whether it says what really happened, or is a schedule alone. */
  recorded: boolean
  passengers: 'real' | 'synthetic'
}

/** The hash of a day's content. What it names never changes. */
export type DayVersion = string

export interface StoredDay extends DaySummary {
  version: DayVersion
}

export function summariseDay(day: Day): DaySummary {
  return {
    carrier: day.carrier,
    date: day.date,
    source: day.source,
    rotations: day.rotations,
    flights: day.flights.length,
    recorded: hasRecord(day),
    passengers: day.connections === null ? 'synthetic' : 'real',
    ...punctuality(day.flights)
  }
}
