import { groupBy } from '@shared/group-by'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { RecoveryStep } from '@shared/model/recovery'
import type { Instant, Minutes } from '@shared/model/time'
import { packLanes } from '../lanes'
import { delayOf, isUnfinished, LATE } from '../lateness'
import { searchFor, type Test } from '../search'

export const ROW_ORDERS = { attention: 'By deadline', lateness: 'By delay', aircraft: 'By aircraft' } as const
export type RowOrder = keyof typeof ROW_ORDERS

export const SHOWINGS = {
  all: 'All flights',
  late: 'Late 15+ min',
  veryLate: 'Late 60+ min',
  actions: 'With an action',
  limits: 'Limit at risk',
  uncovered: 'No aircraft',
  cancelled: 'Cancelled',
  diverted: 'Diverted',
  connections: 'Connections'
} as const
export type Showing = keyof typeof SHOWINGS

const BY_NAME = new Intl.Collator('en', { numeric: true })
const VERY_LATE: Minutes = 60
/** So that a leg whose end is unknown, or no later than its start, can still be seen and picked. */
const SHORTEST_PUCK: Minutes = 10

export interface Row {
  /** The same from one picture of the day to the next. */
  key: string
  label: string
  kind: 'aircraft' | 'unassigned' | 'cancelled'
  /** In order of time. None overlaps another. */
  flights: KnownFlight[]
}

export function spanOf(flight: KnownFlight): [Instant, Instant] {
  const [out, arrival] =
    flight.phase === 'cancelled' ? [flight.scheduledOut, flight.scheduledIn] : [flight.estimatedOut, flight.estimatedIn]
  return [out, Math.max(arrival, out + SHORTEST_PUCK)]
}

function lanesOf(kind: Row['kind'], label: string, flights: KnownFlight[]): Row[] {
  return packLanes(flights, spanOf).map((lane, index) => ({
    key: `${kind} ${label} ${index}`,
    label,
    kind,
    flights: lane
  }))
}

/** A row for each aircraft (more, where a record has it in two places), then legs with none, then cancelled legs. */
export function rowsOf(flights: readonly KnownFlight[]): Row[] {
  const cancelled = flights.filter(({ phase }) => phase === 'cancelled')
  const byAircraft = groupBy(
    flights.filter(({ phase }) => phase !== 'cancelled'),
    ({ aircraft }) => aircraft
  )
  const names = [...byAircraft.keys()].filter((name) => name !== null).sort(BY_NAME.compare)
  return [
    ...names.flatMap((name) => lanesOf('aircraft', name, byAircraft.get(name) ?? [])),
    ...lanesOf('unassigned', 'No tail', byAircraft.get(null) ?? []),
    ...lanesOf('cancelled', 'Cancelled', cancelled)
  ]
}

/** Each flight's first deadline among the cards that would change it. */
export function deadlinesOf(cards: readonly Pick<RecoveryStep, 'flights' | 'decideBy'>[]): Map<FlightId, Instant> {
  const latestFirst = cards.toSorted((a, b) => b.decideBy - a.decideBy)
  return new Map(latestFirst.flatMap(({ flights, decideBy }) => flights.map((flight) => [flight, decideBy])))
}

/** Each row's place, by its key. It is kept while the controller works, so that rows do not move under the pointer. */
export function rankRows(
  rows: readonly Row[],
  order: RowOrder,
  deadlineOf: (flight: FlightId) => Instant | undefined
): Map<string, number> {
  const never = Number.MAX_SAFE_INTEGER
  const urgencyOf = ({ id, phase, carried }: KnownFlight): number =>
    phase === 'uncovered' && !carried ? 0 : (deadlineOf(id) ?? never)
  const counts = (flight: KnownFlight): boolean => isUnfinished(flight) && !flight.carried
  const scored = rows.map(({ key, flights }) => ({
    key,
    deadline: order === 'attention' ? Math.min(...flights.map(urgencyOf)) : never,
    delay: order === 'aircraft' ? 0 : Math.max(-never, ...flights.filter(counts).map(delayOf))
  }))
  scored.sort((a, b) => a.deadline - b.deadline || b.delay - a.delay)
  return new Map(scored.map(({ key }, place) => [key, place]))
}

export function inRank(rows: readonly Row[], rank: ReadonlyMap<string, number>): Row[] {
  return rows.toSorted((a, b) => (rank.get(a.key) ?? rank.size) - (rank.get(b.key) ?? rank.size))
}

export interface Filter {
  station: string
  fleet: string
  search: string
  showing: Showing
  /** The flights that the showings of these names mean. */
  marked: Record<'actions' | 'limits' | 'connections', { has(flight: FlightId): boolean }>
}

export function flightFilter({ station, fleet, search, showing, marked }: Filter): Test {
  const lateBy =
    (minutes: Minutes): Test =>
    (flight) =>
      isUnfinished(flight) && delayOf(flight) >= minutes
  const shows: Record<Showing, Test> = {
    all: () => true,
    late: lateBy(LATE),
    veryLate: lateBy(VERY_LATE),
    uncovered: ({ noAircraft }) => noAircraft === true,
    cancelled: ({ phase }) => phase === 'cancelled',
    diverted: ({ phase }) => phase === 'diverted',
    actions: ({ id }) => marked.actions.has(id),
    limits: ({ id }) => marked.limits.has(id),
    connections: ({ id }) => marked.connections.has(id)
  }
  const matches = searchFor(search)
  // The dates on either side only show where the day's aircraft come from and go on to.
  const anyDate = search.trim() !== '' || showing === 'connections'
  return (flight) =>
    (anyDate || !flight.carried) &&
    (!station || flight.origin === station || flight.destination === station) &&
    (!fleet || flight.aircraftType === fleet) &&
    shows[showing](flight) &&
    matches(flight)
}
