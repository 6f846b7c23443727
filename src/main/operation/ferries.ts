import { distanceKm } from '@shared/model/distance'
import type { ScheduledFlight } from '@shared/model/flight'
import type { ReportOf } from '@shared/model/report'
import type { Instant, Minutes } from '@shared/model/time'
import { mean, sum } from '@shared/statistics'
import { groupBy } from '@shared/group-by'
import type { Operation } from './operation'
import type { Timetable } from './timetable'

export type Ferry = ReportOf<'ferry'> & { at: Instant }

/** By the flight that they follow, or by the tail of an aircraft that is ferried before its first. */
export type Ferries = ReadonlyMap<string, Ferry[]>

/** Where ferries leave an aircraft. */
export interface Positioning {
  station: string
  /** From its last arrival, with the turn before each ferry. */
  minutes: Minutes
  /** It is not there before this, however early that arrival. */
  soonest: Instant
}

export function turnAt({ stations, settings }: Timetable, station: string): Minutes {
  const usual = Object.hasOwn(stations, station) ? stations[station].minimumTurn : settings.network.fallbackTurn
  return settings.airports[station]?.minimumTurn ?? usual
}

/** Of an aircraft that is at the station. A ferry from anywhere else does not fly. */
export function positioning(timetable: Timetable, station: string, ferries: readonly Ferry[] = []): Positioning {
  const reached = { station, minutes: 0, soonest: -Infinity }
  for (const { origin, destination, out, block } of ferries) {
    if (origin !== reached.station) continue
    const turn = turnAt(timetable, origin)
    reached.station = destination
    reached.minutes += turn + block
    reached.soonest = Math.max(reached.soonest + turn, out) + block
  }
  return reached
}

const blockOf = ({ scheduledOut, scheduledIn }: ScheduledFlight): Minutes => scheduledIn - scheduledOut

/** Taxiing, climb and descent, which a flight has however short it is. */
const OVERHEAD: Minutes = 35

/** The timetable's mean on that route or its reverse, or else its pace over that distance. Null where neither is known. */
export function ferryBlocks({ flights, airports }: Operation): (origin: string, destination: string) => Minutes | null {
  const routes = groupBy(flights, ({ origin, destination }) => `${origin} ${destination}`)
  const measured = [...routes.values()].flatMap(([leg]) => {
    const km = distanceKm(airports[leg.origin], airports[leg.destination])
    return km ? { km, minutes: Math.max(blockOf(leg) - OVERHEAD, 1) } : []
  })
  const pace = sum(measured.map(({ minutes }) => minutes)) / sum(measured.map(({ km }) => km))
  return (origin, destination) => {
    const flown = routes.get(`${origin} ${destination}`) ?? routes.get(`${destination} ${origin}`)
    if (flown) return Math.max(Math.round(mean(flown.map(blockOf))), 1)
    const km = distanceKm(airports[origin], airports[destination])
    return km === null || measured.length === 0 ? null : Math.round(OVERHEAD + pace * km)
  }
}

/** The longest that the aircraft, or another of its family, is scheduled to fly. It stands for its range. */
export function rangeOf({ flights, fleet }: Operation, aircraft: string): Minutes {
  const family = fleet.get(aircraft)?.family
  const alike = (name: string | null): boolean => name === aircraft || fleet.get(name ?? '')?.family === family
  return flights.reduce((longest, leg) => (alike(leg.aircraft) ? Math.max(longest, blockOf(leg)) : longest), 0)
}
