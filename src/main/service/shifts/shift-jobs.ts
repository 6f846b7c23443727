import { aircraftFor } from '@main/advice/aircraft-offers'
import { ruleOn, type Ruling } from '@main/advice/choices'
import { explain } from '@main/advice/explain'
import { boardOf, pictureOf } from '@main/advice/picture'
import { consequencesOf } from '@main/advice/consequences'
import { rechecked } from '@main/advice/recheck'
import { firstClock } from '@main/operation/timetable'
import { checkedReport } from '@main/operation/report-checks'
import { horizonEnd } from '@main/planner/planning-window'
import { observe } from '@main/simulator/observe'
import { unpackDay, type DayData } from '@main/store/packed-day'
import type { DaySpan, OpenedShift } from '@shared/api/shifts'
import { groupBy } from '@shared/group-by'
import type { Advice, Explanation } from '@shared/model/advice'
import { hasRecord } from '@shared/model/day'
import type { AircraftOffer, Choice, Consequences, Picture } from '@shared/views/desk'
import { flightName, type FlightId } from '@shared/model/flight'
import { InputError } from '@shared/model/input-error'
import type { KnownFlight } from '@shared/model/known'
import type { Report } from '@shared/model/report'
import type { Settings } from '@shared/model/settings'
import type { Moment } from '@shared/model/shift'
import type { Minutes } from '@shared/model/time'
import { loadDay, type PackedShift } from './loaded-day'

export interface ShiftInput {
  shift: PackedShift
  moment: Moment
}

/** How far into the next date a live shift's picture goes. Messages may be about any of it. */
const LIVE_REACH: Minutes = 18 * 60

export type Advised = ShiftInput & { advice: Advice | null }

export function spanJob({ day: packed, settings }: { day: DayData; settings: Settings }): DaySpan {
  const day = unpackDay(packed)
  const [[station]] = [...groupBy(day.flights, ({ origin }) => origin)].sort((a, b) => b[1].length - a[1].length)
  return {
    recorded: hasRecord(day),
    first: firstClock(day, settings),
    last: day.flights[day.flights.length - 1].scheduledOut,
    station,
    zone: day.airports[station].zone
  }
}

export function boardJob({ shift }: Pick<ShiftInput, 'shift'>): Pick<OpenedShift, 'board' | 'demo' | 'scheduleEnd'> {
  const { run, demo } = loadDay(shift)
  const { date, scheduledOut: lastOut } = run.operation.flights.reduce((a, b) => (b.date >= a.date ? b : a))
  return { board: boardOf(run.operation), demo, scheduleEnd: { date, lastOut } }
}

export function pictureJob({ shift, moment }: ShiftInput): Picture {
  const outlook = loadDay(shift).outlookAt(moment)
  const picture = pictureOf(outlook)
  // Today's model would displace passengers from flights that the shift's own flew.
  if (shift.sealed) return { ...picture, displaced: [] }
  if (shift.spec.source !== 'live') return picture
  const { date } = outlook.operation
  const until = Math.max(moment.clock + LIVE_REACH, horizonEnd(outlook))
  const shown = (flight: KnownFlight): boolean =>
    flight.date <= date || flight.scheduledOut < until || flight.phase !== 'scheduled' || flight.action !== null
  return { ...picture, flights: picture.flights.filter(shown) }
}

export function recheckJob({ shift, moment, advice, news }: ShiftInput & { advice: Advice; news: Report[] }): Advice {
  const day = loadDay(shift)
  return rechecked(day.run, day.outlookAt(moment), advice, news)
}

export function explanationJob({ shift, moment, advice, flight: id }: Advised & { flight: FlightId }): Explanation {
  const day = loadDay(shift)
  const outlook = day.outlookAt(moment)
  const flight = outlook.byId.get(id)
  if (!flight) throw new InputError(`${flightName(id)} is not a flight of this day.`)
  return explain(day.run, outlook, advice, flight)
}

export function rulingJob({
  shift,
  moment,
  advice,
  choices,
  outdated
}: Advised & { choices: Choice[]; outdated?: boolean }): Ruling {
  const day = loadDay(shift)
  return ruleOn(day.run, day.outlookAt(moment), advice, choices, outdated)
}

export function reportJob({ shift, moment, report }: ShiftInput & { report: Report }): Report {
  return checkedReport(loadDay(shift).outlookAt(moment), report, shift.spec.source === 'live')
}

export function aircraftJob({ shift, moment, flight }: ShiftInput & { flight: FlightId }): AircraftOffer[] {
  return aircraftFor(loadDay(shift).outlookAt(moment), flight)
}

export function previewJob(input: ShiftInput & { report: Report }): Consequences {
  const { moment } = input
  const [day, report] = [loadDay(input.shift), reportJob(input)]
  const reports = [...moment.reports, { at: moment.clock, report }]
  const after = observe(day.runWith(reports), moment.decisions, moment.clock)
  return consequencesOf(report, day.outlookAt(moment), after)
}
