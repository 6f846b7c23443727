import { groupBy } from '@shared/group-by'
import type { FlightId, ScheduledFlight } from '@shared/model/flight'
import type { ReportOf, TimedReport } from '@shared/model/report'
import { restrictionsOf, type Restriction } from '@shared/model/restrictions'
import type { Instant } from '@shared/model/time'
import { withAircraftChanges } from './aircraft-changes'
import { ferriesReported, type Ferries } from './ferries'
import type { Operation } from './operation'

export interface GateTimes {
  out?: Instant
  in?: Instant
}

/** An estimated time, and when it was given. */
interface Estimate {
  time: Instant
  at: Instant
}

/** What a list of reports adds up to. */
export interface Reported {
  /** The operation's flights, on the aircraft that they now have. */
  flights: ScheduledFlight[]
  /** When a flight's aircraft was last changed, or set free by its cancellation or diversion. */
  rerouted: Map<FlightId, Instant>
  /** What the swaps that begin with each flight cost. */
  swapCosts: Map<FlightId, number>
  ferries: Ferries
  estimatedOut: Map<FlightId, Estimate>
  estimatedIn: Map<FlightId, Estimate>
  actuals: Map<FlightId, GateTimes>
  /** When news is due of a flight that has had no estimate since. */
  awaited: Map<FlightId, Instant>
  /** When each was cancelled. */
  cancelled: Map<FlightId, Instant>
  reinstated: Set<FlightId>
  /** Where each went instead. */
  diverted: Map<FlightId, string>
  priorities: Map<FlightId, ReportOf<'priority'>>
  /** By the airport or aircraft that they are on, in order of their start. Maintenance is among them. */
  restrictions: Map<string, Restriction[]>
  teams: (ReportOf<'teams'> & { at: Instant })[]
}

function maintenanceOf({ fleet }: Operation): Restriction[] {
  return [...fleet].flatMap(([place, { maintenance }]) =>
    maintenance.map((visit): Restriction => ({
      kind: 'maintenance',
      place,
      ...visit,
      at: -Infinity,
      series: place,
      dueToEnd: visit.until
    }))
  )
}

function reinstate(reported: Reported, flight: FlightId, at: Instant): void {
  if (reported.cancelled.delete(flight)) reported.rerouted.set(flight, at)
  reported.reinstated.add(flight)
  if (!reported.diverted.delete(flight)) return
  // Its arrival so far was at the other airport.
  const out = reported.actuals.get(flight)?.out
  if (out === undefined) reported.actuals.delete(flight)
  else reported.actuals.set(flight, { out })
  reported.estimatedIn.delete(flight)
}

/** Unless the day is `live`, what has been played stays as it was: a restriction holds only from when it is known. */
export function reportedOf(operation: Operation, reports: readonly TimedReport[], live = true): Reported {
  const inOrder = reports.toSorted((a, b) => a.at - b.at)
  const changes = inOrder.flatMap(({ at, report }) => (report.kind === 'aircraftChange' ? { ...report, at } : []))
  const restrictions = [...maintenanceOf(operation), ...restrictionsOf(inOrder)]
    .map((each) => (live ? each : { ...each, from: Math.max(each.from, each.at) }))
    .sort((a, b) => a.from - b.from)
  const byPlace = groupBy(restrictions, ({ place }) => place)
  const { flights, rerouted } = withAircraftChanges(operation, changes)
  const reported: Reported = {
    flights,
    rerouted,
    swapCosts: new Map(),
    ferries: ferriesReported(inOrder, flights, byPlace),
    estimatedOut: new Map(),
    estimatedIn: new Map(),
    actuals: new Map(),
    awaited: new Map(),
    cancelled: new Map(),
    reinstated: new Set(),
    diverted: new Map(),
    priorities: new Map(),
    restrictions: byPlace,
    teams: []
  }
  for (const { flight, cost } of changes)
    if (cost) reported.swapCosts.set(flight, (reported.swapCosts.get(flight) ?? 0) + cost)
  for (const { at, report } of inOrder) {
    if ((report.kind === 'cancellation' || report.kind === 'diversion') && !report.backdated)
      reported.rerouted.set(report.flight, Math.max(at, reported.rerouted.get(report.flight) ?? at))
    if (report.kind === 'estimate') {
      if (report.in !== undefined) reported.estimatedIn.set(report.flight, { time: report.in, at })
      if (report.out === undefined) continue
      reported.estimatedOut.set(report.flight, { time: report.out, at })
      reported.awaited.delete(report.flight)
    } else if (report.kind === 'actual') {
      const before = reported.actuals.get(report.flight)
      reported.actuals.set(report.flight, { out: report.out ?? before?.out, in: report.in ?? before?.in })
    } else if (report.kind === 'nextInformation') reported.awaited.set(report.flight, report.due)
    else if (report.kind === 'cancellation') reported.cancelled.set(report.flight, at)
    else if (report.kind === 'diversion') reported.diverted.set(report.flight, report.to)
    else if (report.kind === 'return') {
      for (const told of [reported.actuals, reported.estimatedOut, reported.estimatedIn, reported.diverted])
        told.delete(report.flight)
      reported.awaited.set(report.flight, report.due)
    } else if (report.kind === 'reinstatement') reinstate(reported, report.flight, at)
    else if (report.kind === 'priority') reported.priorities.set(report.flight, report)
    else if (report.kind === 'teams') reported.teams.push({ ...report, at })
  }
  return reported
}

export function teamsAt(
  operation: Operation,
  reported: Reported,
  airport: string,
  resource: string,
  at: Instant
): number {
  const latest = reported.teams.findLast((r) => r.airport === airport && r.resource === resource && r.at <= at)
  return latest?.count ?? operation.stations[airport].capacity[resource]
}

const ENDS = ['origin', 'destination', 'aircraft'] as const
const NONE: readonly Restriction[] = []

/** Those that can hold a leg at the gate, or slow its turn. */
export function restrictionsOn({ restrictions }: Reported, leg: ScheduledFlight): readonly Restriction[] {
  if (restrictions.size === 0) return NONE
  let found = NONE
  for (const end of ENDS) {
    const place = leg[end]
    const there = place === null ? undefined : restrictions.get(place)
    if (there) found = [...found, ...there.filter((restriction) => endBound(restriction, leg) === end)]
  }
  return found
}

function endBound(restriction: Restriction, leg: ScheduledFlight): (typeof ENDS)[number] | null {
  if (restriction.kind === 'outage') return 'aircraft'
  // An aircraft that is late for its maintenance is not in the hangar.
  if (restriction.kind === 'maintenance') return (restriction.airport ?? leg.origin) === leg.origin ? 'aircraft' : null
  return restriction.kind === 'slowDown' || restriction.on === 'departures' ? 'origin' : 'destination'
}
