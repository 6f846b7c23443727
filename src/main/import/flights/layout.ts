import { plainName } from '../table/header'
import type { FlightField, FlightTable } from './fields'

const BTS_HEADER = /^(crs|scheduledcrs|fldate|dayofmonth|uniquecarrier|opunique|opcarrier|mkt|reportingairline)/

function hasDate(table: FlightTable): boolean {
  return table.has('date') || table.has('year', 'month', 'day')
}

/** BTS records have conventions of their own: 0 for a missing clock, and no departure for a cancellation. */
export function isBts(table: FlightTable): boolean {
  const { header } = table
  const recordsDelays = table.has('departure_delay') && !table.has('status')
  return hasDate(table) && (recordsDelays || header.some((name) => BTS_HEADER.test(plainName(name))))
}

/** In a schedule, a lone "Departure time" is the scheduled one. In a record it is the actual. */
export function readPlainTimesAsScheduled(table: FlightTable): void {
  if (isBts(table) || table.has('scheduled_out') || table.has('departure_delay')) return
  const mapping = table.reading.options.mapping ?? {}
  for (const [actual, scheduled] of [
    ['actual_out', 'scheduled_out'],
    ['actual_in', 'scheduled_in']
  ] as const) {
    const plain = /^(dep|arr)[a-z]*time/.test(plainName(table.columnName(actual) ?? ''))
    if (!plain || table.has(scheduled) || actual in mapping || scheduled in mapping) continue
    table.columns[scheduled] = table.columns[actual]
    table.columns[actual] = undefined
  }
}

/** The fields that are needed and that neither a column nor a combination of columns gives. */
export function missingFields(table: FlightTable): FlightField[] {
  const { carrier, numberByClock } = table.reading.options
  const has = table.has.bind(table)
  const inEveryRow = (field: FlightField, pattern: RegExp): boolean => {
    const texts = table.firstRows().flatMap((row) => row.text(field) ?? [])
    return texts.length > 0 && texts.every((text) => pattern.test(text))
  }
  const hasActualOut = has('actual_out') || has('wheels_off', 'taxi_out')
  const hasActualIn = has('actual_in') || has('wheels_on', 'taxi_in') || has('actual_block', 'departure_delay')
  const datedTimes = has('scheduled_out') && !inEveryRow('scheduled_out', /^(\d{1,4}(\.0+)?|\d\d?:[\d:]+ ?[a-z]*)$/i)
  const given: Partial<Record<FlightField, boolean>> = {
    date: hasDate(table) || datedTimes || !(has('scheduled_out') || hasActualOut),
    carrier:
      has('carrier') || carrier !== undefined || (has('flight') ? !inEveryRow('flight', /^[\d.]+$/) : !hasDate(table)),
    flight: has('flight') || numberByClock === true,
    origin: has('origin') || has('origin_id', 'destination', 'destination_id'),
    destination: has('destination') || has('destination_id', 'origin', 'origin_id'),
    scheduled_out:
      has('scheduled_out') || (hasActualOut && has('departure_delay')) || has('scheduled_in', 'scheduled_block'),
    scheduled_in: has('scheduled_in') || has('scheduled_block') || (hasActualIn && has('arrival_delay'))
  }
  return (Object.keys(given) as FlightField[]).filter((field) => !given[field])
}
