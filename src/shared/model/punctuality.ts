import type { Flight } from './flight'
import type { Minutes } from './time'

/** An arrival this late or earlier counts as on time. */
export const A14_MINUTES = 14

export type TimedFlight = Pick<Flight, 'status' | 'scheduledOut' | 'scheduledIn' | 'actualOut' | 'actualIn'>

/** The rates and the mean are null until there is a flight to count. */
export interface Punctuality {
  /** Share of the flights that left which did so at or before schedule. */
  d0: number | null
  /** Share of the flights that reached their destination which did so less than 15 minutes late. */
  a14: number | null
  /** Of the flights that left, an early one counting as 0. */
  meanDelay: Minutes | null
  cancelled: number
  diverted: number
}

function mean(values: number[]): number | null {
  return values.length === 0 ? null : values.reduce((sum, value) => sum + value, 0) / values.length
}

/** Cancelled flights are counted apart and are in neither rate; diverted ones are in D0 only. */
export function punctuality(flights: readonly TimedFlight[]): Punctuality {
  const operated = flights.filter((flight) => flight.status !== 'cancelled')
  const completed = operated.filter((flight) => flight.status !== 'diverted')
  const departures = operated.flatMap((flight) =>
    flight.actualOut === null ? [] : flight.actualOut - flight.scheduledOut
  )
  const arrivals = completed.flatMap((flight) => (flight.actualIn === null ? [] : flight.actualIn - flight.scheduledIn))
  return {
    d0: mean(departures.map((delay) => Number(delay <= 0))),
    a14: mean(arrivals.map((delay) => Number(delay <= A14_MINUTES))),
    meanDelay: mean(departures.map((delay) => Math.max(delay, 0))),
    cancelled: flights.length - operated.length,
    diverted: operated.length - completed.length
  }
}
