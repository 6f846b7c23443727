import { chargesOf } from '@main/operation/cancellations'
import { displacedIn } from '@main/operation/displaced'
import { headcount, partiesOn } from '@main/operation/itineraries'
import type { Operation } from '@main/operation/operation'
import type { Outlook } from '@main/operation/outlook'
import { effectivePlan, flownWindow } from '@main/simulator/day-window'
import { newlyMissed } from '@main/recovery/visits'
import { scorePlan } from '@shared/model/cost'
import { strandedAmong, type DisplacedParty } from '@shared/model/displaced'
import { flightName, type FlightId } from '@shared/model/flight'
import type { Report, ReportOf } from '@shared/model/report'
import { utcClock, type Minutes } from '@shared/model/time'
import { sum } from '@shared/statistics'
import type { Consequences } from '@shared/views/desk'

/** A time that moves further than this is as likely a slip of the hand, such as 9:00 for 21:00. */
const LONG_MOVE: Minutes = 6 * 60
const DEPARTURES_LISTED = 6
const SEAT_CAUTIONS = 3

function withoutFlight(outlook: Outlook): DisplacedParty[] {
  return displacedIn(outlook).filter(({ cause }) => cause !== 'missed')
}

function chargeOf(outlook: Outlook): number {
  return sum(chargesOf(outlook.operation, [...outlook.expected.values()], displacedIn(outlook)).map(({ cost }) => cost))
}

function missing(outlook: Outlook): number {
  return headcount(displacedIn(outlook).filter(({ cause }) => cause === 'missed'))
}

/** What the operation costs if it goes by the estimates. */
function costOf({ operation, reported, expected }: Outlook, charged: number): number {
  const outcome = { day: { operation }, reported, movements: [...expected.values()] }
  return scorePlan(flownWindow(outcome), effectivePlan(outcome)).total + charged
}

function seatCaution(operation: Operation, flight: FlightId, tail: string): string[] {
  const [seats, booked] = [operation.fleet.get(tail)?.seats ?? Infinity, headcount(partiesOn(operation, flight))]
  return seats < booked ? [`${tail} has ${seats} seats, and ${flightName(flight)} has ${booked} booked.`] : []
}

/** What a controller would want to be told of an aircraft change. None of it stops one that has been made. */
export function cautionsOn({ operation, byId }: Outlook, { flight: id, tail }: ReportOf<'aircraftChange'>): string[] {
  const flight = byId.get(id)
  const [old, given] = [operation.fleet.get(flight?.aircraft ?? ''), operation.fleet.get(tail)]
  if (!given) return [`${tail} is not known, and is taken to be a spare at ${flight?.origin}.`]
  const cautions = seatCaution(operation, id, tail)
  if (given.family && old?.family && given.family !== old.family)
    cautions.push(`${tail} is of the ${given.family} family, not ${old.family}: the crew may not be able to fly it.`)
  return cautions
}

function cautionsOnTimes(report: ReportOf<'estimate' | 'actual'>, before: Outlook, after: Outlook): string[] {
  const [was, flight] = [before.byId.get(report.flight), after.byId.get(report.flight)]
  if (!was || !flight) return []
  const name = flightName(flight.id)
  const cautions: string[] = []
  const moves = [(report.out ?? was.estimatedOut) - was.estimatedOut, (report.in ?? was.estimatedIn) - was.estimatedIn]
  const move = Math.max(...moves)
  if (move > LONG_MOVE)
    cautions.push(
      `That is ${Math.floor(move / 60)} h ${move % 60} min later than ${name} is now expected. Check the time and its date.`
    )
  if (report.kind === 'actual') return cautions
  if (
    report.out !== undefined &&
    flight.phase === 'scheduled' &&
    flight.estimatedOut > Math.max(report.out, flight.scheduledOut)
  ) {
    const inbound = after.byId.get(flight.previous ?? '')
    const late = inbound && inbound.estimatedIn + flight.minimumTurn > report.out
    const cause = late
      ? `its aircraft is not in until ${utcClock(inbound.estimatedIn)}`
      : 'a restriction or an order holds it'
    cautions.push(
      `${name} cannot leave at ${utcClock(report.out)}: ${cause}. It will show as ${utcClock(flight.estimatedOut)}.`
    )
  }
  if (report.in !== undefined && flight.estimatedIn > report.in)
    cautions.push(
      `${name} cannot make up enough time to be in at ${utcClock(report.in)}. It will show as ${utcClock(flight.estimatedIn)}.`
    )
  return cautions
}

function cautionsFor(report: Report, before: Outlook, after: Outlook): string[] {
  if (report.kind === 'estimate' || report.kind === 'actual') return cautionsOnTimes(report, before, after)
  if (report.kind === 'diversion' && !Object.hasOwn(before.operation.stations, report.to))
    return [`No flight of this day uses ${report.to}, so nobody can be rebooked from there. Check the code.`]
  if (report.kind !== 'aircraftChange') return []
  // Whoever says that it is a spare need not be told so.
  if (report.spare && !before.operation.fleet.has(report.tail)) return []
  const moved = after.flights.filter(
    ({ id, aircraft, phase }) =>
      id !== report.flight && phase === 'scheduled' && aircraft !== before.byId.get(id)?.aircraft
  )
  const tooSmall = moved.flatMap(({ id, aircraft }) => seatCaution(before.operation, id, aircraft ?? ''))
  return [...cautionsOn(before, report), ...tooSmall.slice(0, SEAT_CAUTIONS)]
}

/** What a report changes, from the outlooks without it and with it. */
export function consequencesOf(report: Report, before: Outlook, after: Outlook): Consequences {
  const changes = after.flights.map((flight) => ({ flight, was: before.byId.get(flight.id) ?? flight }))
  const own = 'flight' in report ? report.flight : null
  const departures = changes
    .filter(({ flight }) => flight.phase === 'scheduled')
    .map(({ flight: { id, estimatedOut: out, scheduledOut }, was }) => ({
      flight: id,
      out,
      delay: out - scheduledOut,
      change: out - was.estimatedOut
    }))
    .filter(({ flight, change }) => change !== 0 || (flight === own && report.kind === 'aircraftChange'))
    .sort((a, b) => Number(b.flight === own) - Number(a.flight === own) || Math.abs(b.change) - Math.abs(a.change))
  const moved = departures.flatMap(({ change }) => change || [])
  const [displaced, already] = [withoutFlight(after), withoutFlight(before)]
  const lostAlready = new Set(already.map(({ lost, cause }) => `${lost} ${cause}`))
  const stillLost = new Set(displaced.map(({ lost, cause }) => `${lost} ${cause}`))
  const [charged, chargedAlready] = [chargeOf(after), chargeOf(before)]
  return {
    uncovered: changes.flatMap(({ flight, was }) => (flight.noAircraft && !was.noAircraft ? flight.id : [])),
    covered: changes.flatMap(({ flight, was }) => (was.noAircraft && flight.phase === 'scheduled' ? flight.id : [])),
    displaced: headcount(displaced) - headcount(already),
    stranded: strandedAmong(displaced) - strandedAmong(already),
    parties: displaced.filter(({ lost, cause }) => !lostAlready.has(`${lost} ${cause}`)),
    departures: departures.slice(0, DEPARTURES_LISTED),
    kept: headcount(already.filter(({ lost, cause }) => !stillLost.has(`${lost} ${cause}`))),
    missed: missing(after) - missing(before),
    cost: Math.round(costOf(after, charged) - costOf(before, chargedAlready)),
    cancellationCost: charged - chargedAlready,
    departuresMoved: moved.length,
    delayAdded: sum(moved),
    cautions: [...cautionsFor(report, before, after), ...newlyMissed(before, after).map((miss) => `${miss}.`)]
  }
}
