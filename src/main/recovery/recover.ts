import type { Outlook } from '@main/operation/outlook'
import { horizonEnd } from '@main/planner/planning-window'
import type { Planner } from '@main/planner/run'
import type { RecoveryStep } from '@shared/model/recovery'
import type { Instant, Minutes } from '@shared/model/time'
import { sum } from '@shared/statistics'
import { cutsOf } from './cutting'
import type { RoutingProblem } from './engine/problem'
import type { SearchOptions } from './engine/effort'
import { search } from './engine/search'
import { faultOf, mendedBy } from './faults'
import { linesOf } from './lines'
import { problemOf } from './operation-problem'
import type { Brief } from './operation-rules'
import { RoutingPricer } from './pricing'
import { Prospects } from './prospects'
import { rehearse } from './rehearsal'
import { deadlineOf, stepOf } from './step'
import { delayOf, supposing } from './supposing'

/** With no `work` or `seconds`, the work suits the size of the trouble, and the steps are the same every time. */
export interface RecoveryOptions extends Omit<SearchOptions, 'seed'> {
  /** Steps from an earlier answer at this clock. They come back first, and their aircraft are left alone. */
  pinned?: readonly RecoveryStep[]
  /** None of their flights is given to that aircraft, cancelled or held again, nor is their aircraft ferried. */
  forbidden?: readonly Pick<RecoveryStep, 'kind' | 'flights' | 'reports'>[]
  /** Changes begin before this. The default is the end of the horizon. */
  until?: Instant
  /** Only steps that must be decided before this are priced and returned. */
  dueBy?: Instant
  /** Also returns the later steps that the same search finds. Those that are due are the same either way. */
  withLater?: boolean
}

/** What a plan is to prefer, beyond its cost. */
export interface Aim {
  cancels?: boolean
  urgency?: number
}

/** A step that is due weighs the trouble of this long after it. */
const LOOK_AHEAD: Minutes = 90
const EXPECTING_SCENARIOS = 24
const [TRIALS_A_LEG, LEAST_TRIALS, MOST_TRIALS] = [50, 8000, 40_000]

function briefOf(outlook: Outlook, options: RecoveryOptions, { cancels = true, urgency = 1 }: Aim): Brief {
  const { dueBy = Infinity, forbidden = [], pinned = [] } = options
  const barred = forbidden.flatMap(({ reports }) => reports)
  const kept = new Set(barred.flatMap((report) => (report.kind === 'cancellation' ? report.flight : [])))
  const given = new Set(barred.flatMap((each) => (each.kind === 'aircraftChange' ? `${each.flight} ${each.tail}` : [])))
  return {
    until: Math.min(
      options.until ?? horizonEnd(outlook),
      dueBy + outlook.operation.settings.planning.lead + LOOK_AHEAD
    ),
    frozen: new Set(pinned.flatMap(({ aircraft }) => aircraft)),
    mayCancel: (flight) => cancels && !kept.has(flight),
    mayGive: (flight, aircraft) => given.size === 0 || !given.has(`${flight} ${aircraft}`),
    mayFerry: (aircraft) => !barred.some((report) => report.kind === 'ferry' && report.tail === aircraft),
    urgency
  }
}

/** A whole plan, or a shortage of aircraft, is rare and dear enough for the most. */
function workFor({ focus = [], rules }: RoutingProblem, dueBy: Instant): number {
  if (dueBy === Infinity || rules.ferryBlock) return MOST_TRIALS
  return Math.min(Math.max(TRIALS_A_LEG * focus.length, LEAST_TRIALS), MOST_TRIALS)
}

/** What a plan in a hurry would pay, beyond their cost, for the minutes of delay that a change removes. */
function haste(before: Outlook, after: Outlook, { urgency = 1 }: Aim): number {
  if (urgency === 1) return 0
  const costOf = ({ flights, operation }: Outlook): number =>
    sum(flights.map((flight) => delayOf(flight) * operation.stations[flight.origin].delayCost))
  return (urgency - 1) * (costOf(before) - costOf(after))
}

export function leastSaving({ operation }: Outlook): number {
  return Math.max(operation.settings.desk.threshold, 1)
}

/** The changes to the routing that pay on fresh scenarios, in order of deadline. Any of them can be taken alone. */
export async function recoverySteps(
  planner: Planner,
  known: Outlook,
  options: RecoveryOptions = {},
  aim: Aim = {}
): Promise<RecoveryStep[]> {
  const { pinned = [], forbidden = [], dueBy = Infinity, withLater = false } = options
  const { seed, forecaster } = planner
  const outlook = supposing(
    known,
    pinned.flatMap(({ reports }) => reports)
  )
  const prospects = new Prospects(outlook, forecaster, { seed, purpose: 'plan', scenarios: EXPECTING_SCENARIOS })
  const posed = problemOf(outlook, linesOf(outlook), prospects, briefOf(outlook, options, aim))
  if (!posed) return [...pinned]
  const work = options.work ?? (options.seconds === undefined ? workFor(posed.problem, dueBy) : undefined)
  const found = await search(posed.problem, { ...options, seed, work })

  const pricer = new RoutingPricer(planner, outlook)
  const least = leastSaving(outlook)
  const neverHeld = new Set(forbidden.flatMap(({ kind, flights }) => (kind === 'retime' ? flights : [])))
  const cuts = cutsOf(outlook, posed, found).filter(
    (cut) => (withLater || deadlineOf(outlook, cut) < dueBy) && !cut.held.some(({ flight }) => neverHeld.has(flight.id))
  )
  const steps: RecoveryStep[] = []
  for (const { cut, reports, before, after } of rehearse(outlook, cuts)) {
    if (faultOf(before, after, cut)) continue
    const price = pricer.between(before, after)
    const pays = price.saving + haste(before, after, aim) >= least
    if (pays || mendedBy(before, after, cut).length > 0) steps.push(stepOf(before, after, cut, reports, price))
  }

  // Steps share no aircraft, but they may count on the same seats, or the same place under a rate.
  const rated = [...outlook.reported.restrictions.values()].flat().some(({ kind }) => kind === 'rate')
  let together: Outlook | undefined
  const isLater = ({ decideBy }: RecoveryStep): number => Number(decideBy >= dueBy)
  const paying = steps
    .sort((a, b) => isLater(a) - isLater(b) || b.saving - a.saving)
    .filter(({ kind, reports, needed }) => {
      if (kind === 'swap' && !rated) return true
      const after = supposing(together ?? outlook, reports)
      if (together && !needed && pricer.between(together, after).saving + haste(together, after, aim) < least)
        return false
      together = after
      return true
    })
  return [...pinned, ...paying.sort((a, b) => a.decideBy - b.decideBy)]
}
