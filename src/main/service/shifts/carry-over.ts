import { isDatedAfter } from '@main/import/mvt/schedule-changes'
import type { FlightId } from '@shared/model/flight'
import { entriesOfStep, type Entry, type ShiftEvent, type ShiftState } from '@shared/model/shift'
import { MINUTES_PER_DAY, type Instant } from '@shared/model/time'

/** What a live shift has after it has moved on to another date. */
export interface Reach {
  from: Instant
  astray: FlightId[]
  flights: FlightId[]
  /** The flights whose aircraft changes are now part of the days themselves. */
  changed: FlightId[]
  /** The ferries that still bear on where aircraft are, by the leg that each follows or else by its tail. */
  ferried: string[]
}

function reportsCarried(reports: readonly Entry<'report'>[], reach: Reach, flights: Set<FlightId>): Entry<'report'>[] {
  // Well before the period, since a queue outlasts its restriction.
  const old = reach.from - MINUTES_PER_DAY
  const [changed, ferried] = [new Set(reach.changed), new Set<string | undefined>(reach.ferried)]
  // An amendment has its original's start, and neither makes sense without the other.
  const starts = new Set(reports.flatMap(({ report }) => ('until' in report && report.until > old ? report.from : [])))
  const first = reports.find(({ report }) => 'until' in report && starts.has(report.from))
  const teams = new Map(
    reports.flatMap(({ report, at, seq }) =>
      report.kind === 'teams' && at < old ? [[`${report.airport} ${report.resource}`, seq]] : []
    )
  )
  const lastTeams = new Set(teams.values())
  return reports.filter(({ report, at, seq }) => {
    if ('flight' in report)
      return flights.has(report.flight) && !(report.kind === 'aircraftChange' && changed.has(report.flight))
    if (report.kind === 'ferry') return [report.after, report.tail].some((key) => ferried.has(key))
    if ('until' in report) return starts.has(report.from)
    return report.kind === 'teams' ? at >= old || lastTeams.has(seq) : seq > (first?.seq ?? Infinity)
  })
}

/** The entries that still bear on the shift. The rest stay in the store, and are no longer read. */
export function carriedOver(entries: readonly ShiftEvent[], state: ShiftState, reach: Reach): number[] {
  const flights = new Set(reach.flights)
  // Replaced and undone ones too: the stations may not have heard yet, and a standing order must not give one again.
  const decisions = entries.filter((entry) => entry.kind === 'decision' && flights.has(entry.flight))
  const decided = new Set(decisions.map(({ seq }) => seq))
  const carried = [
    ...entries.filter(({ kind }) => kind === 'clock').slice(-1),
    ...reportsCarried(state.reports, reach, flights),
    ...decisions,
    ...entries.filter((entry) => entry.kind === 'undo' && entry.entries.some((seq) => decided.has(seq))),
    ...state.messages.filter(({ flight, at, text }) =>
      flight === null ? at >= reach.from || isDatedAfter(text, reach.from) : flights.has(flight)
    )
  ]
  const kept = new Set(carried.map(({ seq }) => seq))
  // A step that has become part of the days, or of the past, can no longer be undone.
  for (const entry of state.steps)
    if (flights.has(entry.step.flights[0]) && entriesOfStep(entry).every((seq) => kept.has(seq))) kept.add(entry.seq)
  return [...kept].sort((a, b) => a - b)
}
