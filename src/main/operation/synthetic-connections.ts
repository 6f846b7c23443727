import seedrandom from 'seedrandom'
import type { Connection, Demand } from '@shared/model/day'
import type { Station } from '@shared/model/station'
import type { FlightId, ScheduledFlight } from '@shared/model/flight'
import { uniformInteger } from '@shared/model/random'
import type { Settings } from '@shared/model/settings'
import { groupBy } from '@shared/group-by'
import type { Instant } from '@shared/model/time'
import { sum } from '@shared/statistics'
import { passengersOnBoard } from './fleet'

interface Market {
  stations: Record<string, Station>
  demand: Demand | null
  settings: Settings
  seed: number
}

/** A flight as it is offered to those who connect. */
interface Onward {
  id: FlightId
  destination: string
  scheduledOut: Instant
  seatsLeft: number
}

/** A market's weight is shared among the flights offered to it. Where the demand file knows none of them, gravity. */
function weigh(inbound: ScheduledFlight, offered: Onward[], { stations, demand }: Market): number[] {
  const rivals = new Map<string, number>()
  for (const { destination } of offered) rivals.set(destination, (rivals.get(destination) ?? 0) + 1)
  const spread = (weightOf: (destination: string) => number): number[] =>
    offered.map(({ destination }) => weightOf(destination) / (rivals.get(destination) ?? 1))
  const measured = demand && spread((destination) => demand[`${inbound.origin}-${destination}`] ?? 0)
  if (measured?.some((weight) => weight > 0)) return measured
  // The origin's mass is common to every choice, so it drops out.
  return spread((destination) => Math.max(stations[destination].departures, 1))
}

/** The entry in which that much of the weights' sum is passed, or -1. */
function pick(weights: number[], passed: number): number {
  let left = passed
  for (let index = 0; index < weights.length; index++) if ((left -= weights[index]) < 0) return index
  return -1
}

function offeredTo(inbound: ScheduledFlight, departures: Onward[], { stations, settings }: Market): Onward[] {
  const soonest = inbound.scheduledIn + stations[inbound.destination].minimumConnection
  const latest = inbound.scheduledIn + settings.passengers.longestConnection
  return departures.filter(
    ({ scheduledOut, destination }) =>
      scheduledOut >= soonest && scheduledOut <= latest && destination !== inbound.origin
  )
}

/**
 * The paper's section 5: parties choose among the offered connections by origin–destination weight. Whoever finds
 * no seat, or no connection, is local.
 */
export function syntheticConnections(flights: readonly ScheduledFlight[], market: Market): Connection[] {
  const { stations, settings, seed } = market
  const departures = new Map<string, Onward[]>()
  for (const [origin, leaving] of groupBy(flights, (flight) => flight.origin)) {
    const offers = leaving.map((flight) => {
      const { id, destination, scheduledOut } = flight
      return { id, destination, scheduledOut, seatsLeft: passengersOnBoard(flight, settings) }
    })
    departures.set(origin, offers)
  }

  return flights.flatMap((inbound) => {
    const offered = offeredTo(inbound, departures.get(inbound.destination) ?? [], market)
    if (offered.length === 0) return []
    const weights = weigh(inbound, offered, market)
    let total = sum(weights)
    const random = seedrandom.alea(`${seed}/passengers/${inbound.id}`)
    const booked = offered.map(() => 0)
    let connecting = Math.round(stations[inbound.destination].connectingShare * passengersOnBoard(inbound, settings))
    while (connecting > 0) {
      const choice = pick(weights, random() * total)
      if (choice < 0) break
      const seats = offered[choice].seatsLeft
      const party = Math.min(uniformInteger(random(), 1, settings.passengers.largestParty), connecting, seats)
      if (party === seats) {
        weights[choice] = 0
        total = sum(weights)
      }
      offered[choice].seatsLeft -= party
      booked[choice] += party
      connecting -= party
    }
    const connections: Connection[] = []
    booked.forEach((passengers, index) => {
      if (passengers > 0) connections.push({ from: inbound.id, to: offered[index].id, passengers, minutes: null })
    })
    return connections
  })
}
