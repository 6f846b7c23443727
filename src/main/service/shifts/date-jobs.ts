import { withAircraftChanges } from '@main/operation/aircraft-changes'
import type { Outlook } from '@main/operation/outlook'
import { onAircraftOf, withReports } from '@main/operation/record'
import { firstClock } from '@main/operation/timetable'
import { flies } from '@main/recovery/supposing'
import { packDay, unpackDay, type DayData, type PackedDay } from '@main/store/packed-day'
import { hasRecord, type Day } from '@shared/model/day'
import type { DayVersion } from '@shared/model/day-summary'
import type { Flight, FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { Instant, IsoDate } from '@shared/model/time'
import { counted } from '@shared/wording/figures'
import type { Reach } from './carry-over'
import { LoadedDay, loadDay } from './loaded-day'
import type { ShiftInput } from './shift-jobs'

export function datesJob({ shift }: Pick<ShiftInput, 'shift'>): Record<IsoDate, DayVersion> {
  return loadDay(shift).dates
}

/** A live shift is never told what its own days record. */
function unflown(day: Day): Day {
  const blank = ({ taxiOut: _, ...flight }: Flight): Flight => ({
    ...flight,
    status: 'scheduled',
    actualOut: null,
    actualIn: null
  })
  return hasRecord(day) ? { ...day, flights: day.flights.map(blank) } : day
}

function accountOf({ date, flights }: Day): string {
  const count = (status: Flight['status']): number => flights.filter((flight) => flight.status === status).length
  if (count('flown') === 0) return `${date} is over. No movement was reported, so there is no record of it`
  const others = { cancelled: count('cancelled'), diverted: count('diverted'), 'not reported': count('scheduled') }
  const rest = Object.entries(others).flatMap(([what, number]) => (number > 0 ? `${number} ${what}` : []))
  return `${date} is over: ${[`${counted(count('flown'), 'flight')} reported flown`, ...rest].join(', ')}`
}

/** The stored days that the reports add a record to, each with the version that it replaces, and the date in words. */
export function recordJob({ shift, moment, listed }: ShiftInput & { listed: DayData[] }): {
  records: { day: PackedDay; replaces: DayVersion }[]
  account: string
} {
  const outlook = loadDay(shift).outlookAt(moment)
  const records = listed.flatMap((packed) => {
    const day = packDay(withReports(unpackDay(packed), outlook))
    return day.summary.recorded && day.version !== packed.version ? { day, replaces: packed.version } : []
  })
  return { records, account: accountOf(withReports(unflown(unpackDay(shift.day)), outlook)) }
}

/** The lost legs that end the date for each aircraft that is still off its rotation. */
function legsAstray({ flights, operation }: Outlook): FlightId[] {
  const [since, stranded] = [new Map<string | null, FlightId[]>(), new Set<string | null>()]
  const isLost = ({ phase, divertedTo }: KnownFlight): boolean =>
    phase === 'cancelled' || phase === 'uncovered' || divertedTo !== undefined
  for (const flight of flights) {
    const { aircraft } = flight
    if (flight.date > operation.date) {
      if (flight.noAircraft) stranded.add(aircraft)
    } else if (!isLost(flight)) since.delete(aircraft)
    else since.set(aircraft, [...(since.get(aircraft) ?? []), flight.id])
  }
  return [...stranded].flatMap((aircraft) => since.get(aircraft) ?? [])
}

/** A ferry is forgotten once all that its aircraft was to fly before it has dropped out of the period. */
function ferriesHeld({ flights, byId, reported }: Outlook, held: ReadonlySet<FlightId>): string[] {
  return [...reported.ferries.keys()].filter((key) => {
    const rotation = flights.filter(({ aircraft }) => aircraft === (byId.get(key)?.aircraft ?? key))
    const after = rotation.findIndex(({ id }) => id === key)
    const next = rotation.findIndex((leg, at) => at > after && flies(leg))
    return (
      rotation.slice(0, next < 0 ? undefined : next).some(({ id }) => held.has(id)) ||
      rotation[next]?.actualOut === null
    )
  })
}

/**
 * What a live shift needs to take up the `next` date: its own date as it was worked, and the next on the aircraft that
 * the swaps have left it. `attended` is when it last heard anything, since messages from then on may still be waiting.
 */
export function nextDateJob({ shift, moment, next, attended }: ShiftInput & { next: DayData; attended: Instant }): {
  before: PackedDay
  day: PackedDay
  reach: Reach
} {
  const outlook = loadDay(shift).outlookAt(moment)
  const { operation } = outlook
  const changes = moment.reports.flatMap(({ report, at }) =>
    report.kind === 'aircraftChange' && (operation.planned.get(report.flight)?.date ?? '') <= operation.date
      ? { ...report, at }
      : []
  )
  const legs = new Map(withAircraftChanges(operation, changes).flights.map((leg) => [leg.id, leg]))
  const planned = unpackDay(next)
  const flights = planned.flights.map((flight) =>
    onAircraftOf(flight, legs.get(flight.id), operation.planned.get(flight.id))
  )
  const day = packDay({ ...planned, flights })
  const before = packDay(withReports(unflown(unpackDay(shift.day)), outlook))

  const open = outlook.flights.filter(({ phase }) => phase === 'scheduled' || phase === 'departed')
  const from = Math.min(
    firstClock(planned, operation.settings),
    attended,
    ...open.map(({ scheduledOut }) => scheduledOut)
  )
  const astray = legsAstray(outlook)
  const held = new LoadedDay({ ...shift, day, history: [before], from, astray }).run.operation.flights.map(
    ({ id }) => id
  )
  return {
    before,
    day,
    reach: {
      from,
      astray,
      flights: held,
      changed: changes.map(({ flight }) => flight),
      ferried: ferriesHeld(outlook, new Set(held))
    }
  }
}
