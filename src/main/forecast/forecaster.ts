import type { ForecastLabel } from '@shared/model/basis'
import type { FlightId } from '@shared/model/flight'
import type { Known, Leg } from '@shared/model/known'
import type { Purpose } from '@shared/model/random'
import type { Instant, Minutes } from '@shared/model/time'

export interface Draws {
  seed: number
  purpose: Purpose
  scenarios: number
}

/** A leg's time at the gate. */
export interface Turnaround {
  leg: Leg
  /** As scheduled. Null where no inbound is known. */
  groundTime: Minutes | null
  /** When it ended, or is expected to. */
  at: Instant
}

/** A leg's time from gate to gate. */
export interface Trip {
  leg: Leg
  /** How early it left, where that is known. The model counts it as on time, and the minutes as made up in the air. */
  early: Minutes | null
  /** Null until it is known to have taken off. */
  taxiOut: Minutes | null
  /** When it ended, or is expected to. */
  at: Instant
}

export interface SeenTurn extends Turnaround {
  inherited: Minutes
  /** The departure delay lies between these. They differ while a flight waits, or where an action hides its delay. */
  least: Minutes
  most: Minutes
}

export interface SeenTrip extends Trip {
  departure: Minutes
  air: Minutes
}

/** What there is to learn from, in time order. Delays are as they would have been with no action of ours. */
export interface Experience {
  turns: SeenTurn[]
  trips: SeenTrip[]
  /** From 0 to 1: how far these speak for all flights. A few typed reports are the exceptions, not the rule. */
  weight: number
}

/**
 * Draws one flight's scenarios, given how each would have gone for its aircraft with no action. Every list has an
 * entry a scenario, and a flight's draws do not depend on which other flights are asked for. The lists that it gives
 * may be given again, and so must not be changed.
 */
export interface Sampler {
  /** `inherited` is the inbound's arrival delay. The clock has ruled out a departure delay below `least`. */
  turn(
    turnaround: Turnaround,
    inherited: readonly Minutes[],
    least: Minutes,
    estimated?: boolean
  ): { ground: Minutes[]; floor: Minutes[] }
  /** The clock has ruled out an air delay below `least`. `estimated` is the air delay that a reported estimate needs. */
  air(trip: Trip, departure: readonly Minutes[], least: Minutes, estimated?: readonly Minutes[]): Minutes[]
}

export interface Forecaster {
  label: ForecastLabel
  /** How many scenarios to plan on, unless the settings say. */
  scenarios: number
  /** `since` gives what the day has shown from an instant up to the clock. One sampler always draws alike. */
  at(clock: Instant, since: (start: Instant) => Experience, draws: Draws): Sampler
  /** The flights that may yet be cancelled, with the chance. Without it, all are taken to fly. */
  cancellations?(known: Known): ReadonlyMap<FlightId, number>
}
