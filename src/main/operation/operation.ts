import { groupBy } from '@shared/group-by'
import type { Aircraft } from '@shared/model/aircraft'
import type { Airport, Connection, Day, FlightRule } from '@shared/model/day'
import { expectedMinutes } from '@shared/model/effectiveness'
import { scheduleOf, type FlightId, type ScheduledFlight } from '@shared/model/flight'
import type { TimedReport } from '@shared/model/report'
import type { Settings } from '@shared/model/settings'
import { NOOP, type Action, type Limit } from '@shared/model/window'
import { fleetOf } from './fleet'
import { limitsOf } from './limits'
import { stationsOf } from './stations'
import { syntheticConnections } from './synthetic-connections'
import type { Timetable } from './timetable'
import { isCrew, transfersOf, type Transfer } from './transfers'

/** A carrier's flights, aircraft and passengers over a period, as planned. It holds nothing of what will happen. */
export interface Operation extends Timetable {
  carrier: string
  airports: Record<string, Airport>
  /** Each flight on the aircraft that it was planned for. */
  planned: Map<FlightId, ScheduledFlight>
  /** The rest of the next date. It is not played, but passengers can be rebooked onto it. */
  later: ScheduledFlight[]
  /** By tail, or by the name of a line of flying. Spares too. */
  fleet: Map<string, Aircraft>
  /** NOOP first. Each has the minutes that it is expected to win. */
  actions: Action[]
  transfers: Transfer[]
  /** The transfers by the flight that they join, and by the one that they come from. */
  joining: Map<FlightId, Transfer[]>
  leaving: Map<FlightId, Transfer[]>
  rules: Map<FlightId, FlightRule>
  limits: Map<FlightId, Limit[]>
}

function catalogueOf(settings: Settings): Action[] {
  const expected = settings.actions.map((action) => ({ ...action, ...expectedMinutes(action) }))
  const actions = expected.map(({ name, minutes, resource, airMinutes }) => ({
    name,
    minutes,
    ...(resource === null ? {} : { resource }),
    ...(airMinutes === 0 ? {} : { airMinutes })
  }))
  return [{ name: NOOP, minutes: 0 }, ...actions]
}

/** Synthetic ones are drawn for each date from its own schedule, so they are the same in whatever period it falls. */
function connectionsOn(day: Day, settings: Settings, seed: number): Connection[] {
  if (day.connections) return day.connections
  const stations = stationsOf(day.flights, Object.keys(day.airports), settings)
  return syntheticConnections(day.flights, { stations, demand: day.demand, settings, seed })
}

function indexed(transfers: Transfer[]): Pick<Operation, 'transfers' | 'joining' | 'leaving'> {
  return {
    transfers,
    joining: groupBy(transfers, ({ connection }) => connection.to),
    leaving: groupBy(transfers, ({ connection }) => connection.from)
  }
}

/** `days` are those that the timetable's flights come from, its own date's last. */
export function operationOf(timetable: Timetable, days: readonly Day[], seed: number): Operation {
  const { flights, stations, settings, date, oneDate } = timetable
  const planned = new Map(flights.map((flight) => [flight.id, flight]))
  const airports = Object.fromEntries(days.flatMap((day) => Object.entries(day.airports)))
  const within = ({ from, to }: { from: FlightId; to: FlightId }): boolean => planned.has(from) && planned.has(to)
  // Nothing that is decided on one date can keep a connection of the date before.
  const booked = days.filter((day) => !oneDate || day.date >= date)
  const passengers = booked.flatMap((day) => connectionsOn(day, settings, seed)).filter(within)
  const crews = booked.flatMap((day) => day.crewConnections).filter(within)
  const transfers = transfersOf(flights, { passengers, crews }, stations, settings)
  const rules = new Map(days.flatMap((day) => day.rules).map((rule) => [rule.flight, rule]))
  const limits = flights.map(
    (flight) => [flight.id, limitsOf(flight, rules.get(flight.id), airports, settings)] as const
  )
  return {
    ...timetable,
    carrier: days[0].carrier,
    airports,
    planned,
    later: days.flatMap((day) =>
      day.date > date ? day.flights.filter(({ id }) => !planned.has(id)).map(scheduleOf) : []
    ),
    fleet: fleetOf(flights, days),
    actions: catalogueOf(settings),
    ...indexed(transfers),
    rules,
    limits: new Map(limits.filter(([, own]) => own.length > 0))
  }
}

/** With each flight's last list of transfers in place of its bookings. A connection keeps a time of its own. */
export function withReportedTransfers(operation: Operation, reports: readonly TimedReport[]): Operation {
  const lists = new Map(
    reports
      .filter(({ report }) => report.kind === 'transfers')
      .sort((a, b) => a.at - b.at)
      .flatMap(({ report }) => (report.kind === 'transfers' ? [[report.flight, report.onward] as const] : []))
  )
  if (lists.size === 0) return operation
  const { flights, stations, settings, transfers, leaving } = operation
  const passengers = [...lists].flatMap(([from, onward]) =>
    onward.map((party) => {
      const booked = leaving.get(from)?.find(({ connection }) => connection.to === party.to && !isCrew(connection))
      return { from, ...party, minutes: booked?.timed ? booked.connection.minutes : null }
    })
  )
  const kept = transfers.filter(({ connection }) => isCrew(connection) || !lists.has(connection.from))
  return { ...operation, ...indexed([...kept, ...transfersOf(flights, { passengers, crews: [] }, stations, settings)]) }
}

/** Whether the leg is on the aircraft that it was planned for. */
export function isAsPlanned({ planned }: Pick<Operation, 'planned'>, leg: ScheduledFlight): boolean {
  return leg.aircraft === planned.get(leg.id)?.aircraft
}

/** NOOP for a flight with no action. */
export function actionNamed(operation: Operation, name: string | null): Action {
  return operation.actions.find((action) => action.name === name) ?? operation.actions[0]
}
