import { distanceKm } from '@shared/model/distance'
import type { ScheduledFlight } from '@shared/model/flight'
import type { ReportOf, TimedReport } from '@shared/model/report'
import type { Restriction } from '@shared/model/restrictions'
import type { Instant, Minutes } from '@shared/model/time'
import { mean, sum } from '@shared/statistics'
import { groupBy } from '@shared/group-by'
import { blockOf, type Spell } from './flow'
import type { Operation } from './operation'
import type { Timetable } from './timetable'

/** `tail` is the aircraft that has it now. */
export type Ferry = ReportOf<'ferry'> & { at: Instant; closed: Spell[] }

/** By the flight that they follow, or by the tail of an aircraft that is ferried before its first. */
export type Ferries = ReadonlyMap<string, Ferry[]>

/** Where ferries leave an aircraft. */
export interface Positioning {
  station: string
  /** From its last arrival, with the turn before each ferry. */
  minutes: Minutes
  /** When it is there. */
  soonest: Instant
  /** Those that fly, each with when it leaves. */
  flown: Ferry[]
}

type Restrictions = ReadonlyMap<string, Restriction[]>

/** When a ferry may not leave. It waits out every stop and rate that is known, so that it takes no place from a flight. */
export function closedToFerry(
  restrictions: Restrictions,
  { tail, origin, destination, block }: Pick<Ferry, 'tail' | 'origin' | 'destination' | 'block'>
): Spell[] {
  const spells = (place: string, ahead: Minutes, holds: (restriction: Restriction) => boolean): Spell[] =>
    (restrictions.get(place) ?? []).filter(holds).map(({ from, until, at }) => [Math.max(from - ahead, at), until])
  return [
    ...spells(tail, block - 1, ({ kind }) => kind === 'outage'),
    ...spells(origin, 0, (each) => 'on' in each && each.on === 'departures'),
    ...spells(destination, block, (each) => 'on' in each && each.on !== 'departures')
  ].sort((a, b) => a[0] - b[0])
}

/** `flights` are on the aircraft that they now have. A ferry whose leg is of an earlier date comes before all. */
export function ferriesReported(
  reports: readonly TimedReport[],
  flights: readonly ScheduledFlight[],
  restrictions: Restrictions
): Ferries {
  const ferries = reports.flatMap(({ at, report }) => {
    if (report.kind !== 'ferry') return []
    const leg = flights.find(({ id }) => id === report.after)
    const ferry = { ...report, at, tail: leg?.aircraft ?? report.tail }
    return { key: leg?.id ?? ferry.tail, ferry: { ...ferry, closed: closedToFerry(restrictions, ferry) } }
  })
  return new Map([...groupBy(ferries, ({ key }) => key)].map(([key, own]) => [key, own.map(({ ferry }) => ferry)]))
}

export function turnAt({ stations, settings }: Timetable, station: string): Minutes {
  const usual = Object.hasOwn(stations, station) ? stations[station].minimumTurn : settings.network.fallbackTurn
  return settings.airports[station]?.minimumTurn ?? usual
}

/** Of an aircraft that is at the station from `arrival`. A ferry from anywhere else does not fly. */
export function positioning(
  timetable: Timetable,
  station: string,
  ferries: readonly Ferry[] = [],
  arrival: Instant = -Infinity
): Positioning {
  const reached: Positioning = { station, minutes: 0, soonest: arrival, flown: [] }
  for (const ferry of ferries) {
    if (ferry.origin !== reached.station) continue
    const turn = turnAt(timetable, ferry.origin)
    let out = Math.max(reached.soonest + turn, ferry.out)
    for (const [from, until] of ferry.closed) if (from <= out && out < until) out = until
    reached.station = ferry.destination
    reached.minutes += turn + ferry.block
    reached.soonest = out + ferry.block
    reached.flown.push({ ...ferry, out })
  }
  return reached
}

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
