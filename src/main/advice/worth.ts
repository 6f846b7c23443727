import type { Outlook } from '@main/operation/outlook'
import { horizonEnd, planningWindow } from '@main/planner/planning-window'
import { Pricer, pricingDraws } from '@main/planner/pricer'
import type { Planner } from '@main/planner/run'
import type { Effect } from '@shared/model/advice'
import type { KnownFlight } from '@shared/model/known'
import type { Plan } from '@shared/model/window'

/** What an action on a flight that has not left does now, against NOOP, with the rest of the plan held. */
export type Worth = (flight: KnownFlight, action: string) => Effect

/** Prices the actions of these flights as the cards are priced. Nothing is worked out until it is asked for. */
export function worthOf(planner: Planner, outlook: Outlook, plan: Plan, flights: readonly KnownFlight[]): Worth {
  const { actions, settings } = outlook.operation
  const { horizon, risk } = settings.planning
  const isNear = ({ estimatedOut }: KnownFlight): boolean => estimatedOut < horizonEnd(outlook)
  const pricerFor = (around: KnownFlight[], until?: number): Pricer =>
    new Pricer(planningWindow(outlook, planner.forecaster, pricingDraws(planner), { around, until }), plan, risk)
  let near: Pricer | undefined
  return (flight, action) => {
    const pricer = isNear(flight)
      ? (near ??= pricerFor(flights.filter(isNear)))
      : pricerFor([flight], flight.estimatedOut + horizon)
    return pricer.effectOf(
      flight.id,
      actions.findIndex(({ name }) => name === action)
    )
  }
}

export function savingOf({ delta }: Effect): number {
  return Math.round(-delta.total) || 0
}

/** It was to save `promised`, and has since fallen to nothing. */
export function noLongerPays(effect: Effect, promised: number): boolean {
  return effect.delta.riskWeighted >= 0 && savingOf(effect) < promised
}
