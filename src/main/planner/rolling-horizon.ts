import type { Outlook } from '@main/operation/outlook'
import { firstClock } from '@main/operation/timetable'
import { recoverySteps } from '@main/recovery/recover'
import { observe } from '@main/simulator/observe'
import { isOpen, isToLeave, type Decision, type KnownFlight } from '@shared/model/known'
import { reportsOfSteps, type TakenStep } from '@shared/model/recovery'
import type { Policy, Solution } from '@shared/model/solution'
import { MINUTES_PER_DAY, type Instant, type Minutes } from '@shared/model/time'
import { NOOP } from '@shared/model/window'
import { horizonEnd } from './planning-window'
import { deskRulesOf, propose, type PlanOptions, type Proposal } from './proposal'
import type { Planner, Run } from './run'

/** Under a stop until further notice, the date's last flights may never leave. */
const LONGEST_WAIT: Minutes = 2 * MINUTES_PER_DAY

export interface StepRecord extends Pick<Solution, 'seconds' | 'work'> {
  clock: Instant
  freeFlights: number
}

export interface Step {
  orders: Decision[]
  /** Both are null where there was no need to plan. */
  proposal: Proposal | null
  record: StepRecord | null
}

/** The flights that must be decided before that moment. */
export function dueFlights({ flights, clock }: Outlook, before: Instant): KnownFlight[] {
  return flights.filter((flight) => flight.action === null && isOpen(flight, clock) && flight.decideBy < before)
}

/** One turn of the paper's figure 2, as the desk works it: plan, and accept what is recommended and due before `next`. */
export async function workStep(planner: Planner, outlook: Outlook, next: Instant, options: PlanOptions): Promise<Step> {
  const { settings } = planner.operation
  const { policy = settings.planning.policy, mayAct = () => true } = options
  // With nothing due a plan orders nothing, but a steadied one still bears on the next.
  const reach = deskRulesOf(settings, policy).steadiness > 0 ? horizonEnd(outlook) : next
  if (policy === 'noop' || !dueFlights(outlook, reach).some(mayAct)) return { orders: [], proposal: null, record: null }

  const { clock, plan, recommendations, window, solution } = await propose(planner, outlook, options)
  const due = recommendations.filter(({ decideBy }) => decideBy < next)
  const freeFlights = window.flights.filter(({ fixed }) => fixed === null).length
  return {
    orders: due.map(({ flight, action }) => ({ flight, action, decidedAt: clock })),
    proposal: { clock, plan, recommendations },
    record: { clock, freeFlights, seconds: solution.seconds, work: solution.work }
  }
}

export interface RunOptions {
  policy?: Policy
  /** Whether to take recovery steps too. The default is the settings'. */
  recovery?: boolean
  /** The first clock, and the one before which planning stops. The default is the whole date. */
  from?: Instant
  until?: Instant
  /** Whether the desk takes an order. One that it turns down pins the flight to NOOP. The default takes all. */
  takes?: (order: Decision) => boolean
  onProgress?: (fraction: number) => void
}

export interface WorkedDay {
  decisions: Decision[]
  steps: StepRecord[]
  recovery: TakenStep[]
  /** The run with the recovery's reports, on which the decisions are to be played. */
  played: Run
}

/** The paper's figure 2: plan, order what is due, let a step pass, and plan again. The routing is settled first. */
export async function runDay(run: Run, options: RunOptions = {}): Promise<WorkedDay> {
  const { operation } = run
  const {
    policy = operation.settings.planning.policy,
    recovery = operation.settings.recovery.automatic,
    from = firstClock(operation, operation.settings),
    until = Infinity,
    takes = () => true
  } = options
  const { step } = operation.settings.planning
  const decisions: Decision[] = []
  const steps: StepRecord[] = []
  const day: WorkedDay = { decisions, steps, recovery: [], played: run }
  if (policy === 'noop' && !recovery) return day

  const last = operation.flights.findLast(({ date }) => date === operation.date)?.scheduledOut ?? from
  let previous: Proposal | null = null
  for (let clock = from; clock < Math.min(until, last + LONGEST_WAIT); clock += step) {
    let outlook = observe(day.played, decisions, clock)
    if (!outlook.flights.some((flight) => !flight.carried && isToLeave(flight))) break
    const due = recovery ? await recoverySteps(run, outlook, { dueBy: clock + step }) : []
    if (due.length > 0) {
      day.recovery.push(...due.map((taken) => ({ ...taken, decidedAt: clock })))
      day.played = { ...run, reports: [...run.reports, ...reportsOfSteps(day.recovery)] }
      outlook = observe(day.played, decisions, clock)
    }
    const worked: Step = await workStep(run, outlook, clock + step, { policy, previous })
    decisions.push(...worked.orders.map((order) => (takes(order) ? order : { ...order, action: NOOP })))
    previous = worked.proposal ?? previous
    if (worked.record) steps.push(worked.record)
    options.onProgress?.(Math.min((clock - from) / Math.max(last - from, 1), 1))
  }
  return day
}
