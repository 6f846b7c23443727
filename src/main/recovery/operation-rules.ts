import { termsOf } from '@main/operation/flight-terms'
import { reachOf } from '@main/operation/flow'
import { expectedOf, type Outlook } from '@main/operation/outlook'
import { restrictionsOn } from '@main/operation/reported'
import { passesLimit } from '@shared/model/cost'
import { chargedMinutes } from '@shared/model/delay'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { NONE, type AircraftRules, type RoutingLeg, type Spell } from './engine/problem'
import type { Line } from './lines'
import type { Travelling } from './operation-parties'
import type { Prospects } from './prospects'

/** What the controller has ruled out, and what the plan is to aim at. */
export interface Brief {
  /** Changes begin before this. */
  until: Instant
  /** Aircraft that are to be left as they are. */
  frozen: ReadonlySet<string>
  mayCancel(flight: FlightId): boolean
  mayGive(flight: FlightId, aircraft: string): boolean
  mayFerry(aircraft: string): boolean
  /** Multiplies the cost of delay. */
  urgency: number
}

/** By the problem's numbers. */
interface Facts extends Pick<Travelling, 'booked' | 'seats'> {
  stations: string[]
  lines: Line[]
  troubled: boolean[]
  /** By aircraft: its changes begin before this. */
  until: Instant[]
  flights: KnownFlight[]
  legs: RoutingLeg[]
  /** By leg, behind the inbound that it has now. */
  turns: Minutes[]
  prospects: Prospects
  /** When a change can first take effect. */
  soonest: Instant
}

/** The scatter of a turn's end. With it, a turn that has no time to spare is expected to be a little late. */
const SCATTER: Minutes = 6
/** A search picks the swaps that expected times flatter most, so each must be expected to pay with room to spare. */
const SWAP_MARGIN = 1.5
const OPEN: readonly Spell[] = []

/** The engine knows whole hours, so a rate counts in those that it covers at least half of. */
function ratesAt({ reported: { restrictions } }: Outlook, codes: string[]): AircraftRules['perHour'] {
  const rates = codes.map((code) => restrictions.get(code)?.flatMap((each) => (each.kind === 'rate' ? each : [])) ?? [])
  if (rates.every((own) => own.length === 0)) return undefined
  return (station, on, hour) =>
    Math.min(
      ...(rates.at(station) ?? []).map((rate) =>
        rate.on === on && Math.min(rate.until, hour + 60) - Math.max(rate.from, hour) >= 30 ? rate.perHour : Infinity
      )
    )
}

/** The operation's rules and costs for aircraft, in the engine's terms. */
export function rulesOf(outlook: Outlook, brief: Brief, facts: Facts): AircraftRules {
  const { lines, troubled, until, flights, legs, turns, booked, seats: cabins, prospects, soonest, stations } = facts
  const { operation, reported } = outlook
  const terms = flights.map((flight) => termsOf(operation, reported, flight))
  const perMinute = flights.map((flight) => brief.urgency * prospects.delayCostOf(flight))
  const otherTurns = flights.map((flight) => flight.minimumTurn + expectedOf(outlook, flight).ground)
  const stops = flights.map((flight) => {
    const held = restrictionsOn(reported, flight).filter(({ kind }) => kind === 'groundStop')
    return held.length > 0 ? held.map((stop) => reachOf(stop, flight)).sort((a, b) => a[0] - b[0]) : OPEN
  })
  const outages = lines.map(
    ({ name }) => reported.restrictions.get(name)?.filter(({ kind }) => kind === 'outage') ?? []
  )
  return {
    mayFly(aircraft, { index, line }) {
      if (aircraft === line) return true
      const [{ name, family, aircraft: own }, flight] = [lines[aircraft], flights[index]]
      const seats = own?.seats ?? operation.settings.aircraftTypes[own?.type ?? '']?.seats ?? Infinity
      if (family === null || family !== lines[line].family || seats < booked[index]) return false
      return (troubled[aircraft] || troubled[line]) && !brief.frozen.has(name) && brief.mayGive(flight.id, name)
    },
    readyFor(aircraft, before, leg) {
      const flight = flights[leg.index]
      const asItIs = before ? flights[before.leg.index]?.id === flight.previous : aircraft === leg.line
      const least = asItIs ? -Infinity : soonest
      if (!before) return Math.max(lines[aircraft].ready, least)
      const arrival = before.out + before.leg.block
      const exchanged = before.leg.line !== leg.line && aircraft !== leg.line
      // A very late aircraft takes the other's legs long after the leg that it gave up was due.
      const givenUp = exchanged && before.leg.index !== NONE ? legs.at(before.leg.index + 1) : undefined
      const begins = givenUp?.line === before.leg.line ? givenUp.scheduledOut : Infinity
      if (exchanged && Math.min(arrival, leg.scheduledOut, begins) >= Math.max(until[aircraft], until[leg.line]))
        return Infinity
      const late = arrival + (asItIs ? turns : otherTurns)[leg.index] - leg.scheduledOut
      const expected = late > 8 * SCATTER ? late : Math.round(SCATTER * Math.log1p(Math.exp(late / SCATTER)))
      return Math.max(leg.scheduledOut + expected, least)
    },
    closed(aircraft, { index }) {
      if (outages[aircraft].length === 0) return stops[index]
      const own = outages[aircraft].map((outage) => reachOf(outage, flights[index]))
      return [...stops[index], ...own].sort((a, b) => a[0] - b[0])
    },
    legCost({ leg, aircraft, out }, before) {
      if (leg.bound === 'fixed') return 0
      const delay = out - leg.scheduledOut
      let cost = perMinute[leg.index] * chargedMinutes(delay, operation.settings.costs.delayCurve)
      for (const limit of terms[leg.index].limits ?? [])
        if (passesLimit(limit, delay, out + leg.block - flights[leg.index].scheduledIn)) cost += limit.cost
      if ((before?.leg.line ?? aircraft) === leg.line) return cost
      // Meeting again is part of the same swap. Otherwise each of the two aircraft bears half, if both fly on.
      if (aircraft === leg.line) return cost + 1
      const givesUp = before ? legs.at(before.leg.index + 1)?.line === before.leg.line : lines[aircraft].legs.length > 0
      return cost + 1 + (SWAP_MARGIN * operation.settings.costs.swap) / (givesUp ? 2 : 1)
    },
    seats: (_, { index }) => cabins[index],
    perHour: ratesAt(outlook, stations)
  }
}
