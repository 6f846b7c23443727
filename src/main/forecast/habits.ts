import type { Instant, Minutes } from '@shared/model/time'
import type { SeenTrip } from './forecaster'
import { nearest } from './shape'

/** How a carrier works and keeps its record, as far as that moves an arrival. */
export interface Habits {
  /** How early its on-time flights leave. */
  early: { mean: Minutes; variance: number }
  /** The share of arrivals that it reports to the nearest five minutes, as stations that clock by hand do. */
  rounded: number
}

const ROUNDED_TO: Minutes = 5
/** The prior counts for this many flights. */
const PRIOR_WEIGHT = 100

export function habitsOf(trips: readonly SeenTrip[], prior: Habits['early']): Habits {
  const blend = (values: number[], usual: number): number =>
    values.reduce((sum, value) => sum + value, usual * PRIOR_WEIGHT) / (values.length + PRIOR_WEIGHT)
  const early = trips.filter(({ departure }) => departure === 0).map((trip) => trip.early ?? 0)
  const mean = blend(early, prior.mean)
  const variance = blend(
    early.map((minutes) => (minutes - mean) ** 2),
    prior.variance
  )
  const byChance = 1 / ROUNDED_TO
  const round = blend(
    trips.map(({ at }) => Number(at % ROUNDED_TO === 0)),
    byChance
  )
  return { early: { mean, variance }, rounded: Math.max((round - byChance) / (1 - byChance), 0) }
}

/**
 * The minute that the record will give. It matters because schedules are in fives too: an aircraft that is two
 * minutes late is often on time. The fraction of a second, which is as good as random, decides whether it is rounded.
 */
export function asReported(arrival: number, { rounded }: Habits): Instant {
  const seconds = arrival * 60
  return seconds - Math.trunc(seconds) < rounded ? ROUNDED_TO * nearest(arrival / ROUNDED_TO) : nearest(arrival)
}
