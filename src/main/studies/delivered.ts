import { ScenarioMaker } from '@main/planner/scenarios'
import { pricingDraws } from '@main/planner/pricer'
import type { Run } from '@main/planner/run'
import { observe } from '@main/simulator/observe'
import { groupBy } from '@shared/group-by'
import { expectedMinutes } from '@shared/model/effectiveness'
import type { Decision } from '@shared/model/known'
import type { Instant, Minutes } from '@shared/model/time'
import { mean } from '@shared/statistics'
import type { MeasuredOrder } from '@shared/model/measured-order'

/**
 * Sets each order that was to shorten a turn against the forecast as it stood when the order was given. The forecast is
 * told when the aircraft really came in, since that is most of a departure's luck and none of the order's doing.
 */
export function measuredOrders(run: Run, decisions: readonly Decision[], clock: Instant): MeasuredOrder[] {
  const { settings } = run.operation
  const now = observe(run, decisions, clock)
  const measurable = decisions.flatMap(({ flight: id, action: name, decidedAt }) => {
    const [flight, own] = [now.byId.get(id), settings.actions.find((action) => action.name === name)]
    if (!flight || !own || own.minutes >= 0 || flight.lapse || flight.actualOut === null || flight.presumedOut)
      return []
    const inbound = flight.previous === null ? undefined : now.byId.get(flight.previous)
    if (inbound && (inbound.actualIn === null || inbound.presumedIn)) return []
    const inherited = inbound ? inbound.estimatedIn - inbound.scheduledIn : 0
    return { id, previous: flight.previous, own, decidedAt, inherited, delay: flight.actualOut - flight.scheduledOut }
  })
  return [...groupBy(measurable, ({ decidedAt }) => decidedAt)].flatMap(([at, orders]) => {
    const then = observe(
      run,
      decisions.filter(({ decidedAt }) => decidedAt < at),
      at
    )
    return orders.flatMap(({ id, previous, own, inherited, delay }) => {
      const flight = then.byId.get(id)
      // On another aircraft, it was another turn.
      if (flight?.previous !== previous) return []
      const maker = new ScenarioMaker(then, run.forecaster, pricingDraws(run))
      const delayAt = (minutes: Minutes): Minutes =>
        mean(maker.of(flight, { name: own.name, minutes }, maker.always(inherited)).departure)
      const without = delayAt(0)
      return {
        flight: id,
        action: own.name,
        setting: own.works * own.wins,
        full: without - delayAt(own.minutes),
        forecast: without - delayAt(expectedMinutes(own).minutes),
        delivered: without - delay
      }
    })
  })
}
