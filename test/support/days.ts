import type { Day } from '@shared/model/day'
import { bySchedule, type Flight } from '@shared/model/flight'
import { parseSettings } from '@shared/model/settings'
import { midnightUtc } from '@shared/model/time'

export const DATE = '2024-05-14'

/** `'13:30'` UTC on the test day. */
export function at(clock: string, date = DATE) {
  const [hours, minutes] = clock.split(':').map(Number)
  return midnightUtc(date) + hours * 60 + minutes
}

/** `leg('1 T1 AAA BBB 10:00 11:00', [12, 5])` left 12 minutes late and arrived 5 late. */
export function leg(text: string, delays: [number, number | null] | null = [0, 0], more: Partial<Flight> = {}): Flight {
  const [number, tail, origin, destination, out, arrival] = text.split(' ')
  const date = more.date ?? DATE
  return {
    id: `XX${number}/${date}/${origin}`,
    carrier: 'XX',
    number,
    date,
    tail,
    aircraft: tail,
    origin,
    destination,
    scheduledOut: at(out, date),
    scheduledIn: at(arrival, date),
    aircraftType: null,
    seats: null,
    status: delays ? 'flown' : 'scheduled',
    actualOut: delays && at(out, date) + delays[0],
    actualIn: delays && delays[1] !== null ? at(arrival, date) + delays[1] : null,
    ...more
  }
}

export function dayOf(flights: Flight[], more: Partial<Day> = {}): Day {
  const codes = flights.flatMap((flight) => [flight.origin, flight.destination])
  return {
    carrier: 'XX',
    date: flights[0].date,
    source: { format: 'table', name: 'test' },
    rotations: 'given',
    flights: flights.toSorted(bySchedule),
    airports: Object.fromEntries(
      codes.map((code) => [code, { name: null, zone: 'UTC', latitude: null, longitude: null }])
    ),
    connections: [],
    demand: null,
    crewConnections: [],
    rules: [],
    reports: [],
    ...more
  }
}

/** Settings whose forecast has no noise and whose turns all take 30 minutes, so that figures can be worked by hand. */
export function calmSettings(changes: Record<string, object> = {}) {
  return parseSettings(
    {
      noise: { ground: [0, 0], air: [0, 0] },
      ...changes,
      network: { longestTurn: 1, fallbackTurn: 30, ...changes.network },
      planning: { forecast: 'paper', scenarios: 2, ...changes.planning }
    },
    'test settings'
  )
}
