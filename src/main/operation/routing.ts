import type { FlightId, FlightStatus, ScheduledFlight } from '@shared/model/flight'
import type { Leg } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { rotationKey } from './aircraft-changes'
import { positioning, type Ferry, type Positioning } from './ferries'
import { typeSettingsOf } from './fleet'
import type { Operation } from './operation'
import type { Reported } from './reported'
import type { Timetable } from './timetable'

/** A leg, and whether it flies. */
export interface RoutedLeg {
  leg: Leg
  status: FlightStatus | 'uncovered'
  /** It is lost through a report or a decision, and so is charged for. What the source has as lost is not. */
  lostByReport: boolean
  /** When a report last changed what its aircraft is to do. Nothing can come of that sooner. */
  notBefore: Instant
  /** Those that bring its aircraft. */
  ferries?: Ferry[]
}

/** What the caller may know of a flight from its source, reports apart. `place` is the flight's in `reported.flights`. */
export interface SourceView {
  statusOf(flight: FlightId, place: number): FlightStatus
  /** Whatever the routing says, an aircraft was found for it. */
  hasLeft(flight: FlightId, place: number): boolean
}

interface Whereabouts {
  /** The last leg that it flew to a known station. */
  inbound: ScheduledFlight | undefined
  station: string | null
  /** A report has taken it off its rotation. Any other gap is the source's, and stands for unseen positioning. */
  astray: boolean
  /** Its source has cancelled a leg since that one, so a gap after it is the source's whichever aircraft has it. */
  gap: boolean
  notBefore: Instant
  /** Those that it is to fly from that station. */
  ferries: Ferry[] | undefined
  /** What they come to, once it has flown them. */
  ferried: Positioning | undefined
}

function minimumTurnOf({ settings, stations }: Timetable, flight: ScheduledFlight): Minutes {
  const set = typeSettingsOf(flight, settings).minimumTurn ?? settings.airports[flight.origin]?.minimumTurn
  return Math.max(set ?? flight.minimumTurn ?? stations[flight.origin].minimumTurn, 1)
}

/** The paper's buffer: ground time above the minimum turn. Below zero, the leg must wait even for an aircraft on time. */
function legOf(
  timetable: Timetable,
  flight: ScheduledFlight,
  inbound?: ScheduledFlight,
  swapped = false,
  ferried = 0
): Leg {
  const minimumTurn = minimumTurnOf(timetable, flight)
  const groundTime = inbound ? flight.scheduledOut - inbound.scheduledIn - ferried : minimumTurn
  // A short turn that the airline scheduled is taken to be possible. A record's own times say how long each one took.
  const possible = !swapped && (groundTime > 0 || timetable.asFlown)
  // Field by field, as a spread or `Object.assign` is many times slower and every step makes thousands.
  return {
    id: flight.id,
    carrier: flight.carrier,
    number: flight.number,
    date: flight.date,
    tail: flight.tail,
    aircraft: flight.aircraft,
    origin: flight.origin,
    destination: flight.destination,
    scheduledOut: flight.scheduledOut,
    scheduledIn: flight.scheduledIn,
    aircraftType: flight.aircraftType,
    seats: flight.seats,
    passengers: flight.passengers,
    previous: inbound?.id ?? null,
    minimumTurn,
    buffer: possible ? Math.max(groundTime - minimumTurn, 0) : groundTime - minimumTurn,
    carried: timetable.oneDate && flight.date !== timetable.date
  }
}

type Changes = Pick<Reported, 'flights' | 'cancelled' | 'diverted' | 'rerouted' | 'restrictions' | 'ferries'> &
  Pick<Operation, 'planned'>

/** A flight waits for an aircraft that is out of service only as long as its passengers would. */
function isOutForLong({ settings }: Timetable, { restrictions }: Changes, flight: ScheduledFlight): boolean {
  if (restrictions.size === 0) return false
  const due = flight.scheduledOut
  return (restrictions.get(rotationKey(flight)) ?? []).some(
    ({ kind, from, at, until, dueToEnd }) =>
      kind === 'outage' &&
      Math.max(from, at) <= due &&
      due < until &&
      dueToEnd - due > settings.passengers.overnightWait
  )
}

function stayBehind(where: Whereabouts, { origin }: ScheduledFlight): void {
  if (where.astray) return
  Object.assign(where, { inbound: where.station === origin ? where.inbound : undefined, station: origin, astray: true })
}

/** A ferry does not bring back a leg that had already been given up when it was ordered. */
function ferry(timetable: Timetable, where: Whereabouts, ferries: Ferry[], due: Instant): void {
  if (where.station === null || due < ferries[0].at) return
  const ferried = positioning(timetable, where.station, ferries)
  where.ferries = undefined
  if (ferried.minutes > 0) Object.assign(where, { ferried, station: ferried.station, astray: true })
}

function follow(timetable: Timetable, changes: Changes, source: SourceView): RoutedLeg[] {
  const aircraft = new Map<string, Whereabouts>()
  const changed = changes.flights !== timetable.flights
  const plannedOn = ({ id }: ScheduledFlight): string | null | undefined => changes.planned.get(id)?.aircraft
  /** Whether the plan had that aircraft leave the station later on, and so get there somehow. */
  const wasToGo = (after: ScheduledFlight, station: string): boolean =>
    timetable.flights.some(
      (f) => f.aircraft === plannedOn(after) && f.origin === station && f.scheduledOut > after.scheduledOut
    )

  /** An aircraft starts where its own first leg does. A spare is taken to be where it is first wanted. */
  const whereaboutsFor = (flight: ScheduledFlight): Whereabouts => {
    const known = aircraft.get(rotationKey(flight))
    if (known) return known
    const moved = changed && plannedOn(flight) !== flight.aircraft && flight.aircraft !== null
    const ferries = changes.ferries.get(rotationKey(flight))
    const own = moved ? timetable.flights.find(({ aircraft }) => aircraft === flight.aircraft) : flight
    const station = own?.origin ?? ferries?.[0].origin ?? flight.origin
    const astray = station !== flight.origin
    const where = { inbound: undefined, station, astray, gap: false, notBefore: -Infinity, ferries, ferried: undefined }
    aircraft.set(rotationKey(flight), where)
    return where
  }

  return changes.flights.map((flight, place): RoutedLeg => {
    const where = whereaboutsFor(flight)
    if (where.ferries)
      ferry(timetable, where, where.ferries, Math.max(flight.scheduledOut - 1, changes.rerouted.get(flight.id) ?? 0))
    const there = where.station === flight.origin
    const exchanged = changed && where.inbound !== undefined && plannedOn(where.inbound) !== plannedOn(flight)
    if (where.inbound && exchanged && !there && where.station !== null && !where.gap)
      where.astray ||= !wasToGo(where.inbound, flight.origin)
    const before = where.notBefore
    const notBefore = (where.notBefore = Math.max(before, changes.rerouted.get(flight.id) ?? before))

    if (changes.cancelled.has(flight.id)) {
      stayBehind(where, flight)
      return { leg: legOf(timetable, flight), status: 'cancelled', lostByReport: true, notBefore }
    }
    const divertedTo = changes.diverted.get(flight.id)
    const status = divertedTo === undefined ? source.statusOf(flight.id, place) : 'diverted'
    where.gap = status === 'cancelled'
    if (status === 'cancelled') return { leg: legOf(timetable, flight), status, lostByReport: false, notBefore }
    if (((where.astray && !there) || isOutForLong(timetable, changes, flight)) && !source.hasLeft(flight.id, place)) {
      stayBehind(where, flight)
      return { leg: legOf(timetable, flight), status: 'uncovered', lostByReport: true, notBefore }
    }

    const inbound = there ? where.inbound : undefined
    const swapped = inbound !== undefined && (where.astray || exchanged)
    const leg = legOf(timetable, flight, inbound, swapped, where.ferried?.minutes)
    const ferries = where.ferried?.flown
    where.inbound = flight
    where.station = divertedTo ?? (status === 'diverted' ? null : flight.destination)
    where.astray = divertedTo !== undefined
    where.ferries = changes.ferries.get(flight.id)
    where.ferried = undefined
    return { leg, status, lostByReport: where.astray, notBefore: where.astray ? before : notBefore, ferries }
  })
}

/**
 * Follows each aircraft through its legs. Once a report has left it somewhere else, its legs are uncovered until the
 * rotation comes back to where it is. Every leg comes after the one that it follows.
 */
export function route(operation: Operation, reported: Reported, source: SourceView): RoutedLeg[] {
  return follow(operation, { ...reported, planned: operation.planned }, source)
}

/** The rotations with nothing reported. */
export function legsOf(timetable: Timetable, statusOf: SourceView['statusOf'] = () => 'scheduled'): Leg[] {
  const changes = {
    flights: timetable.flights,
    cancelled: new Map(),
    diverted: new Map(),
    rerouted: new Map(),
    restrictions: new Map(),
    ferries: new Map(),
    planned: new Map()
  }
  return follow(timetable, changes, { statusOf, hasLeft: () => false }).map(({ leg }) => leg)
}
