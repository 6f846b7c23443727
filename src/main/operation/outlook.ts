import { departureDelay, firstOpen } from '@shared/model/delay'
import type { FlightId } from '@shared/model/flight'
import type { Decision, Known, KnownFlight, Leg, Phase } from '@shared/model/known'
import type { TimedReport } from '@shared/model/report'
import type { Instant, Minutes } from '@shared/model/time'
import { ByFlight } from './by-flight'
import { slotOf, type Movement } from './movement'
import { actionNamed, type Operation } from './operation'
import { Play, type Course } from './play'
import { reportedOf, teamsAt, type Reported } from './reported'
import { route } from './routing'

/**
 * A late flight's deadline is set this much before its estimate would put it. Its inbound can make up time and a
 * speed-up brings it forward again, and an order that then comes too late loses more than a fresher forecast gains.
 */
const MAY_MAKE_UP: Minutes = 35

/** What has been seen of a flight by the clock. */
export interface Sighting extends Pick<
  KnownFlight,
  'actualOut' | 'actualIn' | 'leftEarly' | 'taxiOut' | 'presumedOut' | 'presumedIn' | 'lapse'
> {
  /** What its source has shown to become of it. */
  lost: 'cancelled' | 'diverted' | null
  /** Which aircraft it waits for is not known yet. */
  inboundUnknown: boolean
}

/** All that is known at the clock, and where that leads. It has no place for what is still to happen. */
export interface Outlook extends Known {
  operation: Operation
  reported: Reported
  byId: ByFlight<KnownFlight>
  /** The leg that each one's aircraft flies next. */
  next: ByFlight<KnownFlight | undefined>
  /** How each leg goes if nothing more goes wrong. */
  expected: ByFlight<Movement>
}

interface Seen {
  clock: Instant
  reports: TimedReport[]
  decisions: readonly Decision[]
  /** `place` is the flight's in the order that the reports leave the flights in. */
  sightingOf(flight: FlightId, place: number): Sighting
}

function phaseOf({ status, leg }: Movement, { actualOut, actualIn }: Sighting, clock: Instant): Phase {
  if (status === 'uncovered') return leg.scheduledOut <= clock ? 'cancelled' : 'uncovered'
  if (status === 'cancelled' || status === 'diverted') return status
  return actualIn !== null ? 'arrived' : actualOut !== null ? 'departed' : 'scheduled'
}

/** The delay that a flight's deadline and team are set by. Its own action does not move it. */
function plannedDelay({ leg, inherited, ground, floor, closed }: Movement, lastOrder: Instant): Minutes {
  const ready = departureDelay(inherited, ground, leg.buffer, 0, floor)
  if (!closed) return ready
  const soonest = Math.max(ready - MAY_MAKE_UP, 0)
  // While an order could still get it away ahead of a stop, the stop does not put its deadline off.
  const mayBeatStop = firstOpen(soonest, closed) === soonest && leg.scheduledOut + soonest >= lastOrder
  return mayBeatStop ? ready : firstOpen(ready, closed)
}

function courseOf({ scheduledOut }: Leg, { actualOut, actualIn, lost }: Sighting, clock: Instant): Course {
  return {
    ground: 0,
    floor: Math.max(clock - scheduledOut, 0),
    air: null,
    out: actualOut ?? undefined,
    in: actualIn ?? undefined,
    earliestIn: actualOut !== null && !lost ? clock : undefined
  }
}

/** Carries what is known down the rotations. */
export function outlookOf(operation: Operation, { clock, reports, decisions, sightingOf }: Seen): Outlook {
  const reported = reportedOf(operation, reports)
  const sightings = reported.flights.map(({ id }, place) => sightingOf(id, place))
  const legs = route(operation, reported, {
    statusOf: (_, place) => sightings[place].lost ?? 'scheduled',
    hasLeft: (_, place) => sightings[place].actualOut !== null
  })
  const courses = legs.map(({ leg }, place) => {
    if (sightings[place].inboundUnknown) Object.assign(leg, { previous: null, buffer: 0 })
    return courseOf(leg, sightings[place], clock)
  })
  const play = new Play({ operation, reported, legs, courses })
  const { places, nextLegs } = play

  const pins = play.byPlace(decisions)
  const canWork = ({ action }: Decision, place: number): boolean => {
    const { resource } = actionNamed(operation, action)
    if (sightings[place].lapse) return false
    if (resource === undefined || sightings[place].actualOut !== null) return true
    return teamsAt(operation, reported, legs[place].leg.origin, resource, clock) > 0
  }
  const movements = play.under(pins.map((pin, place) => (pin && canWork(pin, place) ? pin : undefined)))

  const { lead } = operation.settings.planning
  const flights = movements.map((movement, place) => {
    const { leg } = movement
    const seen = sightings[place]
    const grounded = movement.status === 'cancelled' || movement.status === 'uncovered'
    const delay = grounded ? 0 : plannedDelay(movement, clock + lead)
    // Field by field: an object that grows this large becomes a hash table, slow to make and to read.
    const flight: KnownFlight = {
      id: leg.id,
      carrier: leg.carrier,
      number: leg.number,
      date: leg.date,
      tail: leg.tail,
      aircraft: leg.aircraft,
      origin: leg.origin,
      destination: leg.destination,
      scheduledOut: leg.scheduledOut,
      scheduledIn: leg.scheduledIn,
      aircraftType: leg.aircraftType,
      seats: leg.seats,
      passengers: leg.passengers,
      previous: leg.previous,
      minimumTurn: leg.minimumTurn,
      buffer: leg.buffer,
      carried: leg.carried,
      phase: phaseOf(movement, seen, clock),
      actualOut: seen.actualOut,
      actualIn: seen.actualIn,
      leftEarly: seen.leftEarly,
      taxiOut: seen.taxiOut,
      presumedOut: seen.presumedOut,
      presumedIn: seen.presumedIn,
      noAircraft: movement.status === 'uncovered' || undefined,
      divertedTo: reported.diverted.get(leg.id),
      action: pins[place]?.action ?? null,
      lapse: seen.lapse,
      estimatedOut: grounded ? leg.scheduledOut : movement.out,
      estimatedIn: grounded ? leg.scheduledIn : movement.in,
      decideBy: leg.scheduledOut + Math.max(delay - MAY_MAKE_UP, 0) - lead,
      slot: slotOf(leg, leg.scheduledOut + delay)
    }
    movement.leg = flight
    return flight
  })
  const next = flights.map((_, place) => (nextLegs[place] < 0 ? undefined : flights[nextLegs[place]]))
  return {
    operation,
    clock,
    reports,
    reported,
    flights,
    byId: new ByFlight(places, flights),
    next: new ByFlight(places, next),
    expected: new ByFlight(places, movements)
  }
}

export function expectedOf(outlook: Outlook, flight: KnownFlight): Movement {
  const movement = outlook.expected.get(flight.id)
  if (!movement) throw new Error(`${flight.id} is outside the operation`)
  return movement
}

/** The flight and all that its aircraft flies after it. */
export function restOfRotation(outlook: Outlook, first: KnownFlight): KnownFlight[] {
  const legs: KnownFlight[] = []
  for (let leg: KnownFlight | undefined = first; leg; leg = outlook.next.get(leg.id)) legs.push(leg)
  return legs
}
