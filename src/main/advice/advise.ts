import { stillWaitingIn } from '@main/operation/displaced'
import { headcount } from '@main/operation/itineraries'
import type { Outlook } from '@main/operation/outlook'
import { planningWindow } from '@main/planner/planning-window'
import { Pricer, pricingDraws } from '@main/planner/pricer'
import { ifRecent, offersOf, planStep, thresholdsAt, type PlanOptions, type Planned } from '@main/planner/proposal'
import type { Planner } from '@main/planner/run'
import { solve } from '@main/solver/solve'
import type { Advice, Recommendation } from '@shared/model/advice'
import { scorePlan, worstTenth } from '@shared/model/cost'
import type { RecoveryWindow } from '@shared/model/window'
import { forecastBehind } from './forecasts'
import { reasonFor, ruleBehind } from './reasons'

/** A limit that is less likely than this to be passed draws no warning. */
const LIMIT_WARNING = 0.1

export interface AdviceOptions extends PlanOptions {
  /** The advice that is on the desk now. */
  previous?: Advice | null
}

type Queue = Pick<Advice, 'recommendations' | 'belowThreshold'>

function queueOf(outlook: Outlook, planned: Planned, pricer: Pricer, options: AdviceOptions): Queue {
  const before = new Map(ifRecent(outlook, options.previous)?.recommendations.map((shown) => [shown.flight, shown]))
  const least = thresholdsAt(outlook, options)
  const queue: Queue = { recommendations: [], belowThreshold: [] }
  for (const offer of offersOf(outlook, planned)) {
    const { id, decideBy } = offer.flight
    const effect = pricer.effectOf(id, offer.action)
    const { name } = planned.window.actions[offer.action]
    const shown = before.get(id)
    const recommendation: Recommendation = {
      flight: id,
      action: name,
      saving: Math.round(-effect.delta.total) || 0,
      chance: effect.delta.chancePays,
      decideBy,
      reason: reasonFor(id, effect),
      rule: ruleBehind(outlook, effect),
      was: shown ? (shown.action === name ? shown.was : shown.action) : null
    }
    queue[-effect.delta.riskWeighted >= least(offer) ? 'recommendations' : 'belowThreshold'].push(recommendation)
  }
  for (const list of Object.values(queue)) list.sort((a, b) => a.decideBy - b.decideBy || b.saving - a.saving)
  return queue
}

function limitsAtRisk(outlook: Outlook, pricer: Pricer): Advice['limitsAtRisk'] {
  const risks = pricer.window.flights.flatMap(({ id, limits = [] }) => {
    const phase = outlook.byId.get(id)?.phase
    const ahead = limits.filter(({ on }) => phase === 'scheduled' || (phase === 'departed' && on === 'arrival'))
    return ahead.flatMap((limit) =>
      limit.rule && limit.rule !== 'swap'
        ? { flight: id, rule: limit.rule, chance: pricer.chancePassed(id, limit) }
        : []
    )
  })
  return risks.filter(({ chance }) => chance >= LIMIT_WARNING).sort((a, b) => b.chance - a.chance)
}

/** Plans at the clock, then prices and words each action. `window` is the problem that was solved. */
export async function advise(
  planner: Planner,
  outlook: Outlook,
  options: AdviceOptions = {}
): Promise<{ advice: Advice; window: RecoveryWindow }> {
  const { planning } = planner.operation.settings
  const { clock } = outlook
  const recent = ifRecent(outlook, options.previous)
  const step = await planStep(planner, outlook, options)
  const { window, solution, plan } = step

  const fresh = planningWindow(outlook, planner.forecaster, pricingDraws(planner), { mayAct: options.mayAct })
  const pricer = new Pricer(fresh, plan, planning.risk)
  const [planned, unplanned] = [scorePlan(fresh, plan), scorePlan(fresh, {})]
  const queue = queueOf(outlook, step, pricer, options)
  const standing = new Set(queue.recommendations.map(({ flight }) => flight))
  const undecided = new Set(window.flights.filter(({ fixed }) => fixed === null).map(({ id }) => id))

  const advice: Advice = {
    clock,
    policy: options.policy ?? planning.policy,
    plan,
    cost: plan === solution.plan ? solution.cost : scorePlan(window, plan).total,
    noopCost: solution.noopCost,
    bound: solution.bound,
    seconds: solution.seconds,
    scenarios: window.scenarios,
    saving: unplanned.total - planned.total,
    worstTenthSaving: worstTenth(unplanned.byScenario) - worstTenth(planned.byScenario),
    passengersAtRisk: planned.missedPassengers + headcount(stillWaitingIn(outlook)),
    ...queue,
    withdrawn: (recent?.recommendations ?? [])
      .filter(({ flight }) => undecided.has(flight) && !standing.has(flight))
      .map(({ flight, action }) => ({ flight, action })),
    forecast: forecastBehind(planner, outlook, pricer, new Set(Object.keys(plan))),
    limitsAtRisk: limitsAtRisk(outlook, pricer),
    greedy: (await solve(window, { policy: 'greedy' })).plan,
    basis: planner.basis
  }
  return { advice, window }
}
