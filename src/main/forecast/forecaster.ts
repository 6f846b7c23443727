import type { ForecastLabel } from '@shared/model/basis'
import type { Known, KnownFlight } from '@shared/model/known'
import type { Purpose } from '@shared/model/random'
import type { Minutes } from '@shared/model/time'

export interface Draws {
  seed: number
  purpose: Purpose
  scenarios: number
}

/**
 * Draws one flight's scenarios, given how each has gone for its aircraft so far. Every list has an entry a scenario,
 * and a flight's draws do not depend on which other flights are asked for.
 */
export interface Sampler {
  /** For a flight that has not left. `inherited` is its inbound's arrival delay. */
  turn(flight: KnownFlight, inherited: readonly Minutes[]): { ground: Minutes[]; floor: Minutes[] }
  /** For a flight that has not arrived. */
  air(flight: KnownFlight, departure: readonly Minutes[]): Minutes[]
}

export interface Forecaster {
  label: ForecastLabel
  /** How many scenarios to plan on, unless the settings say. */
  scenarios: number
  at(known: Known, draws: Draws): Sampler
}
