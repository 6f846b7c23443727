import type { Connection, Day } from '@shared/model/day'
import type { Flight } from '@shared/model/flight'
import { addDays, MINUTES_PER_DAY } from '@shared/model/time'
import { quote } from '../notices'
import { duration, wholeNumber } from '../table/cells'
import type { TableSpec } from '../table/header'
import type { CellType, Table, TableRow } from '../table/table'
import { TimeCells } from '../table/time-cells'
import type { FlightIndex } from './flight-index'
import { ambiguity, dateOfRow, eachSideRow, flightsNamed, pushTo } from './side-table'

const CREW_FIELDS = {
  from: { label: 'inbound flight', spellings: 'fromflight inbound inboundflight arrivingflight arrivalflight fromid' },
  to: {
    label: 'onward flight',
    spellings: 'toflight outbound outboundflight onward onwardflight departingflight connectingflight toid'
  },
  minutes: {
    label: 'minutes needed to connect',
    spellings: 'mct minimumconnection minimumconnectiontime connectiontime mins'
  },
  date: { label: 'date of the inbound flight', spellings: 'flightdate' }
}
const FIELDS = {
  ...CREW_FIELDS,
  passengers: { label: 'passengers', spellings: 'pax passengercount paxcount booked count' }
}

type Field = keyof typeof FIELDS
type CrewField = keyof typeof CREW_FIELDS

export const CONNECTIONS: TableSpec<Field> = { kind: 'connections', fields: FIELDS }
export const CREW_CONNECTIONS: TableSpec<CrewField> = { kind: 'crewConnections', fields: CREW_FIELDS }

const PASSENGERS: CellType<number> = { name: 'a number of passengers', parse: wholeNumber(0, 5000) }
const MINUTES: CellType<number> = { name: 'a number of minutes', parse: duration(0, MINUTES_PER_DAY) }
/** More candidates than this for one end are ambiguous without being paired. */
const MOST_CANDIDATES = 40

type Pair = [from: Flight, to: Flight]

function gapOf([from, to]: Pair): number {
  return to.scheduledOut - from.scheduledIn
}

function meet([from, to]: Pair): boolean {
  return from.destination === to.origin
}

/** A flight number of several legs is not ambiguous if only one of them meets the other flight. */
function pairOf<F extends string>(row: TableRow<F | CrewField>, index: FlightIndex, date: string | null): Pair | null {
  const inbound = flightsNamed(row, 'from', index, date === null ? null : [date])
  const inboundDates = [...new Set(inbound.map((flight) => flight.date))]
  const around = inboundDates.length === 1 ? [-1, 0, 1, 2].map((days) => addDays(inboundDates[0], days)) : null
  const onward = flightsNamed(row, 'to', index, around)
  if (inbound.length === 0 || onward.length === 0) {
    const field = inbound.length === 0 ? 'from' : 'to'
    row.note(
      'A connection that names an absent flight is left out',
      field,
      `there is no flight ${quote(row.raw(field))}`
    )
    return null
  }
  if (inbound.length === 1 && onward.length === 1) return [inbound[0], onward[0]]
  if (inbound.length > MOST_CANDIDATES) throw row.fault('from', ambiguity(row.raw('from'), inbound))
  const pairs = inbound
    .flatMap((from) => onward.slice(0, MOST_CANDIDATES).map((to): Pair => [from, to]))
    .filter((pair) => meet(pair) && gapOf(pair) >= 0 && gapOf(pair) < MINUTES_PER_DAY)
  if (pairs.length === 1) return pairs[0]
  if (pairs.length === 0)
    throw row.fault('to', `no ${quote(row.raw('to'))} leaves within a day from where ${quote(row.raw('from'))} arrives`)
  const end = pairs[0][0] === pairs[1][0] ? 1 : 0
  const field = end === 0 ? 'from' : 'to'
  throw row.fault(
    field,
    ambiguity(
      row.raw(field),
      pairs.map((pair) => pair[end])
    )
  )
}

/** By the day of the onward flight, whose departure is the one that can be held. */
async function readPairs<F extends string>(
  table: Table<F | CrewField>,
  index: FlightIndex,
  passengersOf: (row: TableRow<F | CrewField>) => number
): Promise<Map<Day, Connection[]>> {
  const cells = await TimeCells.of(table, ['date'])
  const byDay = new Map<Day, Connection[]>()
  const known = new Map<string, Connection>()
  await eachSideRow(table, (row) => {
    const passengers = passengersOf(row)
    const minutes = row.optional('minutes', MINUTES)
    const pair = pairOf(row, index, dateOfRow(row, cells))
    if (!pair) return
    const [from, to] = pair
    const unflown = pair.find(({ status }) => status === 'cancelled' || status === 'diverted')
    if (unflown)
      return row.note(
        'A connection that names a flight which did not fly is left out',
        unflown === from ? 'from' : 'to',
        `${unflown.id} was ${unflown.status}`
      )
    // A change of airport needs its own time.
    if (!meet(pair) && minutes === null)
      throw row.fault('to', `${from.id} arrives at ${from.destination}, but ${to.id} leaves from ${to.origin}`)
    if (gapOf(pair) < 0) throw row.fault('to', `${to.id} is due out before ${from.id} is due in`)
    if (from.carrier !== to.carrier)
      throw row.fault('to', 'each carrier is planned alone, and these flights are of two')
    const key = `${from.id} ${to.id}`
    const same = known.get(key)
    if (same) {
      same.passengers += passengers
      same.minutes = minutes === null ? same.minutes : Math.max(minutes, same.minutes ?? 0)
      return row.note('Rows of one connection are added together', 'to', `${from.id} to ${to.id} is listed again`)
    }
    const connection = { from: from.id, to: to.id, passengers, minutes }
    known.set(key, connection)
    pushTo(byDay, index.dayOf(to), connection)
  })
  return byDay
}

export async function attachConnections(table: Table<Field>, index: FlightIndex): Promise<void> {
  table.accept((['from', 'to', 'passengers'] as const).filter((field) => !table.has(field)))
  const byDay = await readPairs(table, index, (row) => row.required('passengers', PASSENGERS))
  if (index.days.length === 1) index.days[0].connections = []
  for (const [day, connections] of byDay) day.connections = connections
  const synthetic = index.days.filter((day) => day.connections === null).length
  if (synthetic > 0)
    table.reading.notices.add(
      'Their passengers are synthetic',
      { file: table.name },
      `${synthetic} of ${index.days.length} days have no connection here`
    )
}

export async function attachCrewConnections(table: Table<CrewField>, index: FlightIndex): Promise<void> {
  table.accept((['from', 'to'] as const).filter((field) => !table.has(field)))
  for (const [day, connections] of await readPairs(table, index, () => 0))
    day.crewConnections = connections.map(({ from, to, minutes }) => ({ from, to, minutes }))
}
