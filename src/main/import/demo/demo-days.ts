import type { Day } from '@shared/model/day'
import { bySchedule } from '@shared/model/flight'
import { addDays, midnightUtc, type Instant } from '@shared/model/time'
import { crewsAndRules } from './crews'
import { AIRPORTS, CARRIER } from './network'
import { recordedFlights, type Storm } from './record'
import { timetable } from './timetable'

const DEMO_DATE = '2025-06-12'
const DAYS = 8
const MIDDAY_STORM: Storm = { centre: 'STL', peak: 17 * 60 + 15, hours: 3, minutes: 26 }

/** Early afternoon at St. Louis, as the morning's storm feeds late aircraft into the next bank. */
export const DEMO_CLOCK: Instant = midnightUtc(DEMO_DATE) + 18 * 60 + 30

/** A generated week of history, then the demo day. */
export function demoDays(): Day[] {
  const lines = timetable(DEMO_DATE)
  return Array.from({ length: DAYS }, (_, index): Day => {
    const date = addDays(DEMO_DATE, index + 1 - DAYS)
    const flights = recordedFlights(lines, date, date === DEMO_DATE ? [MIDDAY_STORM] : []).sort(bySchedule)
    const served = [...new Set(flights.map((flight) => flight.origin))].sort()
    return {
      carrier: CARRIER,
      date,
      source: { format: 'demo', name: 'Generated demo' },
      rotations: 'given',
      flights,
      airports: Object.fromEntries(served.map((code) => [code, { ...AIRPORTS[code] }])),
      connections: null,
      demand: null,
      ...crewsAndRules(flights),
      reports: []
    }
  })
}
