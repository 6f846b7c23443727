import type { FlightId, ScheduledFlight } from './flight'
import type { TimedReport } from './report'
import type { Instant, Minutes } from './time'
import type { Slot } from './window'

/** A scheduled flight in its place in a rotation. */
export interface Leg extends ScheduledFlight {
  previous: FlightId | null
  minimumTurn: Minutes
  buffer: Minutes
  /** Flown the day before: it brings an aircraft, but takes no action and adds no cost. */
  carried: boolean
}

export type Phase = 'scheduled' | 'departed' | 'arrived' | 'cancelled' | 'diverted'

/** Why an action did not take effect. It then costs nothing. */
export type Lapse = 'noTeam' | 'tooLate' | 'notFlown'

export const LAPSE_CAUSES: Record<Lapse, string> = {
  noTeam: 'no team was free',
  tooLate: 'the flight left within the lead time',
  notFlown: 'the flight was cancelled or diverted'
}

/** An action, or NOOP, that a flight is pinned to. */
export interface Decision {
  flight: FlightId
  action: string
  decidedAt: Instant
}

export interface KnownFlight extends Leg {
  phase: Phase
  actualOut: Instant | null
  actualIn: Instant | null
  /** Minutes before schedule at which it really left, if it left on time. `actualOut` is never early. */
  leftEarly?: Minutes
  /** Once it has taken off, where the source tells of that. */
  taxiOut?: Minutes
  /** Nobody reported that time: silence says that the flight ran to its estimate. */
  presumedOut?: boolean
  presumedIn?: boolean
  /** The actual time once there is one; until then, known delays carried down the rotation. */
  estimatedOut: Instant
  estimatedIn: Instant
  /** The last moment at which an action can be ordered. */
  decideBy: Instant
  /** When an action would hold its team. Its own action does not move it, so accepting one upsets no other. */
  slot: Slot
  /** What it is pinned to. */
  action: string | null
  lapse: Lapse | null
}

/** All that a planner may know at the clock. It has no place for what is still to happen. */
export interface Known {
  clock: Instant
  /** Every leg comes after the one that it follows. */
  flights: KnownFlight[]
  reports: TimedReport[]
}

export function isOpen(flight: KnownFlight, clock: Instant): boolean {
  return flight.phase === 'scheduled' && !flight.carried && flight.decideBy >= clock
}

export function isOperating(flight: { phase: Phase }): boolean {
  return flight.phase !== 'cancelled' && flight.phase !== 'diverted'
}
