import type { FlightId, ScheduledFlight } from './flight'
import type { TimedReport } from './report'
import type { Instant, Minutes } from './time'
import type { Slot } from './window'

/** A scheduled flight in its place in a rotation. */
export interface Leg extends ScheduledFlight {
  previous: FlightId | null
  minimumTurn: Minutes
  buffer: Minutes
  /** Of the date before or after one that is judged alone: it brings or takes an aircraft, but takes no action. */
  carried: boolean
}

/** An `uncovered` leg has no aircraft. Left alone, it is cancelled when it is due out. */
export const PHASES = ['scheduled', 'departed', 'arrived', 'cancelled', 'diverted', 'uncovered'] as const
export type Phase = (typeof PHASES)[number]

/** Why an action did not take effect. It then costs nothing. */
export type Lapse = 'noTeam' | 'tooLate' | 'notFlown'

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
  /** It is uncovered, or was cancelled for that. */
  noAircraft?: boolean
  /** Where a diversion took it, if that was reported. */
  divertedTo?: string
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

/** What a list says of a flight, or of a ferry. */
export type ListedLeg = Pick<
  KnownFlight,
  'id' | 'tail' | 'origin' | 'destination' | 'scheduledOut' | 'estimatedOut' | 'estimatedIn'
>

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

/** It has not left and is not cancelled, whether or not it has an aircraft. */
export function isToLeave({ phase }: { phase: Phase }): boolean {
  return phase === 'scheduled' || phase === 'uncovered'
}

export function isOperating(flight: { phase: Phase }): boolean {
  return flight.phase === 'scheduled' || flight.phase === 'departed' || flight.phase === 'arrived'
}
