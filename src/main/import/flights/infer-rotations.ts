import type { Flight } from '@shared/model/flight'
import { MINUTES_PER_DAY, type Minutes } from '@shared/model/time'
import { groupBy } from '@shared/group-by'

/** An aircraft that has stood longer is assumed to have gone to maintenance. */
const LONGEST_STAND = MINUTES_PER_DAY
const LONGEST_TRANSIT = 180

/** From each leg to the aircraft's next. */
export type Links = Map<Flight, Flight>

interface Stand {
  /** In order of arrival. */
  arrivals: Flight[]
  /** Those before this index are taken or too old. */
  first: number
  /** The same arrivals by flight number, for through flights. */
  byNumber: Map<string, Flight[]>
}

function standsOf(arrivals: Flight[]): Map<string, Stand> {
  const inOrder = arrivals.toSorted((a, b) => a.scheduledIn - b.scheduledIn)
  const stands = new Map<string, Stand>()
  for (const [key, own] of groupBy(inOrder, (flight) => `${flight.destination} ${flight.aircraftType}`))
    stands.set(key, { arrivals: own, first: 0, byNumber: groupBy(own, (flight) => flight.number) })
  return stands
}

/**
 * Completes `links`, and returns the legs that got an inbound aircraft. A flight number that goes straight on keeps its
 * aircraft. Any other departure takes the aircraft of its type that has waited longest at the station and has had its
 * minimum turn. `flights` are one carrier's, in schedule order.
 */
export function inferLinks(flights: Flight[], links: Links, minimumTurn: Minutes): Flight[] {
  const served = new Set(links.values())
  const stands = standsOf(flights.filter((flight) => !links.has(flight)))
  const inferred: Flight[] = []
  for (const pick of [throughFlight, longestWaiting]) {
    for (const flight of flights) {
      const stand = served.has(flight) ? undefined : stands.get(`${flight.origin} ${flight.aircraftType}`)
      const inbound = stand && pick(stand, flight, flight.scheduledOut - (flight.minimumTurn ?? minimumTurn), links)
      if (!inbound) continue
      links.set(inbound, flight)
      served.add(flight)
      inferred.push(flight)
    }
  }
  return inferred
}

function throughFlight(stand: Stand, flight: Flight, readyBy: number): Flight | undefined {
  const waiting = stand.byNumber.get(flight.number) ?? []
  while (waiting.length > 0 && waiting[0].scheduledIn < flight.scheduledOut - LONGEST_TRANSIT) waiting.shift()
  return waiting.length > 0 && waiting[0].scheduledIn <= readyBy ? waiting.shift() : undefined
}

function longestWaiting(stand: Stand, flight: Flight, readyBy: number, links: Links): Flight | undefined {
  for (; stand.first < stand.arrivals.length; stand.first++) {
    const inbound = stand.arrivals[stand.first]
    if (links.has(inbound) || inbound.scheduledIn < flight.scheduledOut - LONGEST_STAND) continue
    return inbound.scheduledIn <= readyBy ? inbound : undefined
  }
  return undefined
}

/** Gives every chain of legs a name of its own, such as `320 line 4`. `flights` are in schedule order. */
export function nameLines(flights: Flight[], links: Links): void {
  const counts = new Map<string | null, number>()
  for (const flight of flights) {
    if (flight.aircraft === null) {
      const count = (counts.get(flight.aircraftType) ?? 0) + 1
      counts.set(flight.aircraftType, count)
      flight.aircraft = flight.aircraftType === null ? `Line ${count}` : `${flight.aircraftType} line ${count}`
    }
    const next = links.get(flight)
    if (next) next.aircraft = flight.aircraft
  }
}
