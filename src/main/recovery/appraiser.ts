import { rotationKey } from '@main/operation/aircraft-changes'
import type { Outlook } from '@main/operation/outlook'
import { isKnownTail } from '@main/operation/report-checks'
import type { Planner } from '@main/planner/run'
import { flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import type { RecoveryStep } from '@shared/model/recovery'
import type { Report } from '@shared/model/report'
import { legsBefore, type Cut } from './cutting'
import { faultOf } from './faults'
import { ferryCostOf } from './ferry-rules'
import { hasLeft } from './lines'
import { RoutingPricer } from './pricing'
import { stepOf } from './step'
import { flies, supposing } from './supposing'

/** The report as it would be made at the clock, or why it no longer can be. */
function renewed(outlook: Outlook, report: Report): Report | string {
  const { planning, costs } = outlook.operation.settings
  const ready = outlook.clock + planning.lead
  if (report.kind === 'ferry')
    return { ...report, out: Math.max(report.out, ready), cost: ferryCostOf(outlook, report.block) }
  if (report.kind !== 'aircraftChange' && report.kind !== 'cancellation' && report.kind !== 'estimate')
    return 'a step only swaps, cancels, retimes and ferries'
  const flight = outlook.byId.get(report.flight)
  const name = flightName(report.flight)
  if (!flight) return `${name} is not a flight of this day`
  if (hasLeft(flight)) return `${name} has left`
  if (flight.phase === 'cancelled') return `${name} is cancelled`
  if (report.kind === 'cancellation') return { kind: report.kind, flight: flight.id }
  if (report.kind === 'estimate')
    return report.out !== undefined && report.out > flight.estimatedOut
      ? { kind: report.kind, flight: flight.id, out: report.out }
      : `${name} is no longer due out before the time that it was to be held to`
  const { kind, tail, instead, cost } = report
  if (!isKnownTail(outlook, tail)) return `${tail} flies nothing today and is in no aircraft table`
  return { kind, flight: flight.id, tail, instead, ready, cost: cost === 0 ? 0 : costs.swap }
}

function cutBetween(before: Outlook, after: Outlook, reports: readonly Report[]): Cut {
  const named = (id: string): KnownFlight[] => before.flights.filter((flight) => flight.id === id)
  const cancelled = reports.flatMap((report) => (report.kind === 'cancellation' ? named(report.flight) : []))
  const held = reports.flatMap((report) =>
    report.kind === 'estimate' ? named(report.flight).map((flight) => ({ flight, out: report.out ?? 0 })) : []
  )
  const changed = [...cancelled.filter(flies), ...held.map(({ flight }) => flight)]
  const rotations: Cut['rotations'] = new Map([...cancelled, ...changed].map((leg) => [rotationKey(leg), []]))
  const ferries = reports.filter((report) => report.kind === 'ferry')
  for (const { tail } of ferries) rotations.set(tail, [])
  const ahead = after.flights.flatMap((now) => {
    const was = before.byId.get(now.id)
    return was && flies(now) && !hasLeft(was) ? { was, now } : []
  })
  for (const { was, now } of ahead) {
    if (rotationKey(was) === rotationKey(now) && was.previous === now.previous && flies(was)) continue
    changed.push(was)
    rotations.set(rotationKey(was), []).set(rotationKey(now), [])
  }
  for (const { was, now } of ahead) rotations.get(rotationKey(now))?.push(was)
  const others = ferries.length > 0 ? legsBefore(before, ferries) : cancelled
  return { rotations, cancelled, held, ferries, changed: changed.length > 0 ? changed : others }
}

/** Who flies what under a step, whatever the times. */
function routingOf({ legs }: RecoveryStep): string {
  const moved = legs.filter(({ before, after }) => before.aircraft !== after.aircraft || before.out === null)
  return JSON.stringify(moved.map(({ flight, after }) => [flight, after.aircraft]).sort())
}

/** Checks and prices changes to the routing that the search did not just make, by the same rules as those that it did. */
export class Appraiser {
  private readonly pricer: RoutingPricer

  constructor(
    planner: Planner,
    private readonly outlook: Outlook
  ) {
    this.pricer = new RoutingPricer(planner, outlook)
  }

  /** The step that these reports make, or the rule that is in its way. `before` has the steps taken just before it. */
  stepOf(wanted: readonly Report[], before = this.outlook): RecoveryStep | string {
    const reports: Report[] = []
    for (const report of wanted.map((each) => renewed(before, each))) {
      if (typeof report === 'string') return report
      reports.push(report)
    }
    const after = supposing(before, reports)
    const cut = cutBetween(before, after, reports)
    const fault = faultOf(before, after, cut)
    if (fault) return fault
    if (cut.changed.length === 0) return 'it would change nothing'
    return stepOf(before, after, cut, reports, this.pricer.between(before, after))
  }

  /** A step that was offered earlier, as it is now. */
  again(offered: RecoveryStep, before = this.outlook): RecoveryStep | string {
    const step = this.stepOf(offered.reports, before)
    if (typeof step === 'string') return step
    return routingOf(step) === routingOf(offered) ? step : 'its aircraft have other legs than when it was offered'
  }
}
