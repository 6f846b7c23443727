import type { Day, FlightRule } from '@shared/model/day'
import type { Flight } from '@shared/model/flight'
import { MINUTES_PER_DAY, type Instant } from '@shared/model/time'
import { FLAG } from '../flights/status'
import { quote } from '../notices'
import { parseNumber } from '../table/cells'
import type { TableSpec } from '../table/header'
import type { CellType, Table, TableRow } from '../table/table'
import { TimeCells } from '../table/time-cells'
import type { FlightIndex } from './flight-index'
import { ambiguity, dateOfRow, eachSideRow, flightsNamed, pushTo } from './side-table'

const FIELDS = {
  flight: { label: 'flight number or id', spellings: 'flightid id flightnumber flightno flt' },
  date: { label: 'flight date', spellings: 'flightdate' },
  origin: { label: 'departure airport', spellings: 'from departureairport station' },
  crew_latest_out: {
    label: "the crew's latest legal departure",
    spellings: 'crewlatestdeparture latestlegaldeparture latestdeparture latestout crewlimit'
  },
  slot_latest_out: {
    label: 'the latest departure that keeps the slot',
    spellings: 'slotlatestdeparture slot slotlimit'
  },
  weight: { label: 'multiplier of the cost of delay', spellings: 'priority priorityweight' },
  never_hold: { label: 'yes if the flight is never to be held', spellings: 'nohold donothold' }
}

type Field = keyof typeof FIELDS

export const RULES: TableSpec<Field> = { kind: 'rules', fields: FIELDS }
export const RULE_VALUES: Field[] = ['crew_latest_out', 'slot_latest_out', 'weight', 'never_hold']

/** A bare clock may be this much before the scheduled departure; otherwise it is the next day's. */
const EARLIEST_LIMIT = 180
const WEIGHT: CellType<number> = {
  name: 'a weight above 0 and up to 1000',
  parse(text) {
    // 1,500 is one and a half: no weight is in the thousands.
    const weight = parseNumber(text.replace(/^(\d),(\d{3})$/, '$1.$2'))
    return weight !== null && weight > 0 && weight <= 1000 ? weight : null
  }
}

function flightOf(row: TableRow<Field>, index: FlightIndex, cells: TimeCells<Field>): Flight {
  const date = dateOfRow(row, cells)
  const origin = row.table.reading.airports.codeOf(row.raw('origin').toUpperCase())
  const named = flightsNamed(row, 'flight', index, date === null ? null : [date]).filter(
    (flight) => origin === '' || flight.origin === origin
  )
  if (named.length === 1) return named[0]
  const text = row.raw('flight')
  throw row.fault('flight', named.length === 0 ? `there is no flight ${quote(text)}` : ambiguity(text, named))
}

function limitOf(
  row: TableRow<Field>,
  field: Field,
  cells: TimeCells<Field>,
  flight: Flight,
  day: Day
): Instant | null {
  const time = cells.time(row, field)
  if (!time) return null
  const limit = cells.instant(row, field, time, day.airports[flight.origin].zone, flight.scheduledOut - EARLIEST_LIMIT)
  if (Math.abs(limit - flight.scheduledOut) > 2 * MINUTES_PER_DAY) {
    row.note('The cell is ignored', field, `${quote(row.raw(field))} is days away from ${flight.id}`)
    return null
  }
  if (limit < flight.scheduledOut)
    row.note('It is kept, but cannot be met', field, `the limit is before ${flight.id} is due out`)
  return limit
}

/** The table replaces the columns that it has, so that crew limits and priorities can come from different files. */
function without(rule: FlightRule, table: Table<Field>): FlightRule {
  const kept = { ...rule }
  if (table.has('crew_latest_out')) delete kept.crewLatestOut
  if (table.has('slot_latest_out')) delete kept.slotLatestOut
  if (table.has('weight')) delete kept.weight
  if (table.has('never_hold')) delete kept.neverHold
  return kept
}

/** One rule a flight. Of several, as for a flight's two crews, the strictest holds. */
function merged(rules: FlightRule[]): FlightRule[] {
  const byFlight = new Map<string, FlightRule>()
  for (const { flight, crewLatestOut, slotLatestOut, weight, neverHold } of rules) {
    const rule = byFlight.get(flight) ?? { flight }
    if (crewLatestOut !== undefined) rule.crewLatestOut = Math.min(crewLatestOut, rule.crewLatestOut ?? Infinity)
    if (slotLatestOut !== undefined) rule.slotLatestOut = Math.min(slotLatestOut, rule.slotLatestOut ?? Infinity)
    if (weight !== undefined) rule.weight = Math.max(weight, rule.weight ?? 0)
    if (neverHold !== undefined) rule.neverHold ||= neverHold
    if (Object.keys(rule).length > 1) byFlight.set(flight, rule)
  }
  return [...byFlight.values()]
}

export async function attachRules(table: Table<Field>, index: FlightIndex): Promise<void> {
  const missing: Field[] = table.has('flight') ? [] : ['flight']
  table.accept(RULE_VALUES.some((field) => table.has(field)) ? missing : [...missing, 'crew_latest_out'])
  const cells = await TimeCells.of<Field>(table, ['date', 'crew_latest_out', 'slot_latest_out'], (row, day) => {
    const flights = index.find(row.raw('flight'), null) ?? []
    return flights.some((flight) => Math.abs(flight.scheduledOut / MINUTES_PER_DAY - day) < 3)
  })
  const byDay = new Map<Day, FlightRule[]>()
  await eachSideRow(table, (row) => {
    const flight = flightOf(row, index, cells)
    const day = index.dayOf(flight)
    pushTo(byDay, day, {
      flight: flight.id,
      crewLatestOut: limitOf(row, 'crew_latest_out', cells, flight, day) ?? undefined,
      slotLatestOut: limitOf(row, 'slot_latest_out', cells, flight, day) ?? undefined,
      weight: row.optional('weight', WEIGHT) ?? undefined,
      neverHold: row.optional('never_hold', FLAG) ?? undefined
    })
  })
  for (const [day, rules] of byDay) day.rules = merged([...day.rules.map((rule) => without(rule, table)), ...rules])
}
