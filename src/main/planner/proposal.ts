import type { Draws } from '@main/forecast/forecaster'
import type { Outlook } from '@main/operation/outlook'
import { chosenAction } from '@shared/model/cost'
import type { FlightId } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { noticeOf, type Settings } from '@shared/model/settings'
import type { Policy, Solution, SolveOptions } from '@shared/model/solution'
import type { Instant } from '@shared/model/time'
import type { Plan, RecoveryWindow } from '@shared/model/window'
import { solveForAttention, withAttention } from './attention'
import { planningWindow, type WindowScope } from './planning-window'
import { Pricer, pricingDraws } from './pricer'
import type { Planner } from './run'
import { settledCards } from './settled-cards'
import { steadied } from './steady'

/** What was put to the controller at one clock. The desk's advice is one, with words and figures added. */
export interface Proposal {
  clock: Instant
  plan: Plan
  /** The plan's actions that are worth a controller's while. */
  recommendations: { flight: FlightId; action: string; decideBy: Instant }[]
}

export interface PlanOptions extends Pick<SolveOptions, 'onProgress'>, Pick<WindowScope, 'mayAct'> {
  /** The default is the settings'. */
  policy?: Policy
  previous?: Proposal | null
  /** The clock runs by itself, and news comes between two plans of one minute. */
  live?: boolean
}

export interface Planned {
  window: RecoveryWindow
  solution: Solution
  /** The solution's, but for changes from the plan before that gain too little. */
  plan: Plan
}

/** The paper's own two policies order what they plan, as they do in the paper. */
export function deskRulesOf(
  { desk, planning, costs }: Settings,
  policy = planning.policy
): Settings['desk'] & { attention: number } {
  return policy === 'greedy' || policy === 'sms'
    ? { ...desk, threshold: 0, steadiness: 0, attention: 0 }
    : { ...desk, attention: costs.attention }
}

/** After a jump of the clock, the old plan says nothing of this moment. */
export function ifRecent<Earlier extends Proposal>(
  { clock, operation }: Outlook,
  previous?: Earlier | null
): Earlier | null {
  return previous && clock - previous.clock <= 2 * operation.settings.planning.step ? previous : null
}

/** The paper's OPTIMIZE-ACTIONS, at one clock. */
export async function planStep(planner: Planner, outlook: Outlook, options: PlanOptions = {}): Promise<Planned> {
  const { forecaster, seed, operation } = planner
  const { planning } = operation.settings
  const draws: Draws = { seed, purpose: 'plan', scenarios: planning.scenarios ?? forecaster.scenarios }
  const window = planningWindow(outlook, forecaster, draws, { mayAct: options.mayAct })
  const recent = ifRecent(outlook, options.previous)
  const start = recent?.plan
  const { steadiness, attention } = deskRulesOf(operation.settings, options.policy)
  const solution = await solveForAttention(window, attention, {
    policy: options.policy ?? planning.policy,
    timeLimit: planning.timeLimit ?? undefined,
    risk: planning.risk,
    mipSolver: planning.mipSolver,
    start,
    onProgress: options.onProgress
  })
  const plan =
    start && steadiness > 0
      ? steadied(
          withAttention(window, attention),
          solution.plan,
          start,
          steadiness,
          planning.risk,
          settledCards(outlook, recent, options.live)
        )
      : solution.plan
  return { window, solution, plan }
}

export interface Offer {
  flight: KnownFlight
  /** An index into the window's actions. */
  action: number
}

/** The plan's actions that are still to be decided. */
export function offersOf(outlook: Outlook, { window, plan }: Planned): Offer[] {
  return window.flights.flatMap((entry) => {
    const [action, flight] = [chosenAction(window, plan, entry), outlook.byId.get(entry.id)]
    return flight && entry.fixed === null && action !== 0 ? { flight, action } : []
  })
}

/** The least that each offer must save on fresh scenarios to be recommended. */
export function thresholdsAt(outlook: Outlook, { policy, previous, live }: PlanOptions): (offer: Offer) => number {
  const { settings, actions } = outlook.operation
  const { steadiness, attention, threshold: least } = deskRulesOf(settings, policy)
  const threshold = Math.max(least, attention)
  const recent = ifRecent(outlook, previous)
  const before = new Map(recent?.recommendations.map((shown) => [shown.flight, shown]))
  const notice = noticeOf(settings)
  const settled = settledCards(outlook, steadiness > 0 ? recent : null, live)
  return ({ flight, action }) => {
    if (threshold === 0) return -Infinity
    const shown = before.get(flight.id)
    if (!recent || shown?.action !== actions[action].name) return threshold
    // What the controller is already weighing stays for as long as it pays at all.
    if (settled.has(flight.id)) return 0
    // A card does not drop off the desk for slipping just under the threshold, but it falls due on its full merit.
    const fallsDue = flight.decideBy < outlook.clock + notice && shown.decideBy >= recent.clock + notice
    return fallsDue ? threshold : Math.max(threshold - steadiness, 0)
  }
}

/** The desk's advice without its words. Only what is due is priced, since nothing else bears on what is ordered. */
export async function propose(planner: Planner, outlook: Outlook, options: PlanOptions): Promise<Planned & Proposal> {
  const { clock, operation } = outlook
  const planned = await planStep(planner, outlook, options)
  const least = thresholdsAt(outlook, options)
  let due = offersOf(outlook, planned).filter(({ flight }) => flight.decideBy < clock + noticeOf(operation.settings))
  if (due.some((offer) => least(offer) > -Infinity)) {
    const scope = { mayAct: options.mayAct, around: due.map(({ flight }) => flight) }
    const fresh = planningWindow(outlook, planner.forecaster, pricingDraws(planner), scope)
    const pricer = new Pricer(fresh, planned.plan, operation.settings.planning.risk)
    due = due.filter((offer) => -pricer.effectOf(offer.flight.id, offer.action).delta.riskWeighted >= least(offer))
  }
  const recommendations = due.map(({ flight: { id, decideBy }, action }) => ({
    flight: id,
    action: operation.actions[action].name,
    decideBy
  }))
  return { ...planned, clock, recommendations }
}
