import { plainName } from '../table/header'
import type { FlightField, FlightTable } from './fields'

const BTS_HEADER = /^(crs|scheduledcrs|fldate|dayofmonth|uniquecarrier|opunique|opcarrier|mkt|reportingairline)/

const AIRCRAFT_TYPE = /^((A|B|E|ERJ|CRJ?|ATR?|DH|MD|Q)[- ]?\d{1,3}|[37]\d\w)\w?(-\w+)?$|^(AIRBUS|BOEING|EMBRAER) /i

function hasDate(table: FlightTable): boolean {
  return table.has('date') || table.has('year', 'month', 'day')
}

/** BTS records have conventions of their own: 0 for a missing clock, and no departure for a cancellation. */
export function isBts(table: FlightTable): boolean {
  const { header } = table
  const recordsDelays =
    table.has('departure_delay') && (['year', 'taxi_out', 'cancelled'] as const).some((field) => table.has(field))
  return hasDate(table) && (recordsDelays || header.some((name) => BTS_HEADER.test(plainName(name))))
}

function inEveryRow(texts: (string | null)[], pattern: RegExp): boolean {
  const given = texts.filter((text) => text !== null)
  return given.length > 0 && given.every((text) => pattern.test(text))
}

/** What a header that could mean two things does mean, judged by its cells. */
function vagueMeaning(name: string, cells: (string | null)[]): FlightField | null {
  const airports = inEveryRow(cells, /^[A-Z]{3,4}$/i)
  if (/^dep(art(s|ure))?(time)?(utc|local|lt)?$/.test(name)) return airports ? 'origin' : 'scheduled_out'
  if (/^arr(iv(es|al))?(time)?(utc|local|lt)?$/.test(name)) return airports ? 'destination' : 'scheduled_in'
  if (name !== 'aircraft' && name !== 'ac') return null
  return inEveryRow(cells, AIRCRAFT_TYPE) ? 'aircraft_type' : 'tail'
}

/** In an airline's own table with no other scheduled time, "Departure time" is that one. In a record it is the actual. */
export function matchVagueColumns(table: FlightTable): void {
  if (isBts(table)) return
  const { columns, header } = table
  const mapping = table.reading.options.mapping ?? {}
  header.forEach((name, index) => {
    const field = vagueMeaning(plainName(name), table.firstCells(index))
    const holder = (Object.keys(columns) as FlightField[]).find((other) => columns[other] === index)
    if (!field || table.has(field) || field in mapping || (holder && holder in mapping)) return
    // Beside its delay, a plain time stays the actual one, and the schedule is derived from the two.
    if (holder && table.has(field === 'scheduled_out' ? 'departure_delay' : 'arrival_delay')) return
    if (holder) delete columns[holder]
    columns[field] = index
  })
}

/** The fields that are needed and that neither a column nor a combination of columns gives. */
export function missingFields(table: FlightTable): FlightField[] {
  const { carrier, numberByClock } = table.reading.options
  const has = table.has.bind(table)
  const cellsOf = (field: FlightField): (string | null)[] => table.firstRows().map((row) => row.text(field))
  const hasActualOut = has('actual_out') || has('wheels_off', 'taxi_out')
  const hasActualIn = has('actual_in') || has('wheels_on', 'taxi_in') || has('actual_block', 'departure_delay')
  const datedTimes =
    has('scheduled_out') && !inEveryRow(cellsOf('scheduled_out'), /^(\d{1,4}(\.0+)?|\d\d?:[\d:]+ ?[a-z]*)$/i)
  const given: Partial<Record<FlightField, boolean>> = {
    date: hasDate(table) || datedTimes || !(has('scheduled_out') || hasActualOut),
    carrier:
      has('carrier') ||
      carrier !== undefined ||
      (has('flight') ? !inEveryRow(cellsOf('flight'), /^[\d.]+$/) : !hasDate(table)),
    flight: has('flight') || numberByClock === true,
    origin: has('origin') || has('origin_id', 'destination', 'destination_id'),
    destination: has('destination') || has('destination_id', 'origin', 'origin_id'),
    scheduled_out:
      has('scheduled_out') || (hasActualOut && has('departure_delay')) || has('scheduled_in', 'scheduled_block'),
    scheduled_in: has('scheduled_in') || has('scheduled_block') || (hasActualIn && has('arrival_delay'))
  }
  return (Object.keys(given) as FlightField[]).filter((field) => !given[field])
}
