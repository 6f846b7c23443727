import { groupBy } from '@shared/group-by'
import type { KnownFlight } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { departureDelay, LATE } from '../lateness'

const HOUR: Minutes = 60
/** A smaller rise in the mean delay is noise. */
const BUILDING: Minutes = 5

export interface StationDelay {
  station: string
  /** Those within an hour of the clock, either way, and those that are overdue. */
  departures: number
  late: number
  cancelled: number
  /** Their mean delay, an early one counting as 0. Null where there are none. */
  now: Minutes | null
  /** The same for the two hours before. */
  before: Minutes | null
  building: boolean
}

function meanDelay(flights: KnownFlight[]): Minutes | null {
  const total = flights.reduce((sum, flight) => sum + Math.max(departureDelay(flight), 0), 0)
  return flights.length === 0 ? null : Math.round(total / flights.length)
}

/** Every station with a departure in the day, those with the most minutes of delay now first. */
export function stationDelays(flights: readonly KnownFlight[], clock: Instant): StationDelay[] {
  const delays = [...groupBy(flights, ({ origin }) => origin)].map(([station, own]): StationDelay => {
    const flying = own.filter(({ phase }) => phase !== 'cancelled')
    const present = flying.filter(
      ({ scheduledOut, estimatedOut }) =>
        estimatedOut >= clock - HOUR && Math.min(scheduledOut, estimatedOut) < clock + HOUR
    )
    const earlier = flying.filter(({ estimatedOut }) => estimatedOut >= clock - 3 * HOUR && estimatedOut < clock - HOUR)
    const [now, before] = [meanDelay(present), meanDelay(earlier)]
    return {
      station,
      departures: present.length,
      late: present.filter((flight) => departureDelay(flight) >= LATE).length,
      cancelled: own.filter(({ phase, carried }) => phase === 'cancelled' && !carried).length,
      now,
      before,
      building: (now ?? 0) - (before ?? 0) >= BUILDING
    }
  })
  const minutes = ({ now, departures }: StationDelay): number => (now ?? 0) * departures
  return delays.sort((a, b) => minutes(b) - minutes(a) || b.cancelled - a.cancelled || b.departures - a.departures)
}
