import type { ActionOption, Advice, Explanation } from '@shared/model/advice'
import { passesLimit } from '@shared/model/cost'
import { isOperating, type KnownFlight } from '@shared/model/known'
import type { TeamLedger } from '@shared/model/teams'
import { NOOP, type Plan, type WindowConnection } from '@shared/model/window'
import { bookingOf, commitmentsOf } from '@main/operation/bookings'
import { actionNamed } from '@main/operation/operation'
import type { Outlook } from '@main/operation/outlook'
import { horizonEnd, planningWindow } from '@main/planner/planning-window'
import type { Planner } from '@main/planner/run'
import { Pricer, pricingDraws } from '@main/planner/pricer'
import { departureForecast } from './forecasts'
import { reasonFor } from './reasons'
import { closedBecause, refusalOf, teamBlockers } from './refusals'
import { canBeMissed } from '@main/operation/transfers'

/** The teams that are decided, and those that the plan would take. */
function plannedTeams(outlook: Outlook, plan: Plan): TeamLedger {
  const { ledger } = commitmentsOf(outlook)
  for (const [id, name] of Object.entries(plan)) {
    const flight = outlook.byId.get(id)
    const { resource } = actionNamed(outlook.operation, name)
    if (flight?.action === null && resource !== undefined && !closedBecause(outlook, flight))
      ledger.book(bookingOf(flight, resource))
  }
  return ledger
}

function optionsOf(outlook: Outlook, pricer: Pricer, plan: Plan, flight: KnownFlight): ActionOption[] {
  const committed = commitmentsOf(outlook).ledger
  const planned = plannedTeams(outlook, plan)
  return outlook.operation.actions.map((action, index) => {
    const effect = pricer.effectOf(flight.id, index)
    const holders = teamBlockers(outlook, planned, flight, action)
    return {
      ...effect,
      action: action.name,
      reason: index === 0 ? 'leaves the flight as it is' : reasonFor(flight.id, effect),
      refusal: refusalOf(outlook, committed, flight, action),
      teamHolders:
        holders?.map((held) => ({ flight: held.flight, decided: outlook.byId.get(held.flight)?.action !== null })) ??
        null
    }
  })
}

function connectionsOf(outlook: Outlook, pricer: Pricer, flight: KnownFlight): Explanation['connections'] {
  const keyOf = ({ from, to }: WindowConnection): string => `${from} ${to}`
  const forecast = new Set(pricer.connectionsOf(flight.id).map(keyOf))
  const connections = outlook.operation.transfers.flatMap((transfer) => {
    const { connection } = transfer
    if (connection.from !== flight.id && connection.to !== flight.id) return []
    const [from, to] = [outlook.byId.get(connection.from), outlook.byId.get(connection.to)]
    if (!from || !to || !isOperating(from) || !isOperating(to) || !canBeMissed(transfer, to.previous)) return []
    const spare = to.estimatedOut - from.estimatedIn - connection.minutes
    // Outside the window, the onward flight has left or is hours away, and the estimates are all there is.
    return forecast.has(keyOf(connection))
      ? { ...connection, spare, usualSpare: pricer.usualSpare(connection), chance: pricer.chanceMissed(connection) }
      : { ...connection, spare, usualSpare: spare, chance: Number(spare < 0) }
  })
  return connections.sort((a, b) => b.chance - a.chance || a.spare - b.spare)
}

/** Prices each of a flight's actions on the scenarios that the advice's own figures come from. */
export function explain(planner: Planner, outlook: Outlook, advice: Advice | null, flight: KnownFlight): Explanation {
  const plan = advice?.plan ?? {}
  const planned = flight.scheduledOut < horizonEnd(outlook)
  const until = planned ? undefined : flight.estimatedOut + outlook.operation.settings.planning.horizon
  const draws = pricingDraws(planner)
  const window = planningWindow(outlook, planner.forecaster, draws, { around: [flight], until })
  const pricer = new Pricer(window, plan, outlook.operation.settings.planning.risk)
  const closed = closedBecause(outlook, flight)
  const undecided = !closed && flight.action === null
  const priced = pricer.has(flight.id)
  const limits = outlook.operation.limits.get(flight.id) ?? []
  const [out, arrival] = [flight.estimatedOut - flight.scheduledOut, flight.estimatedIn - flight.scheduledIn]
  const rotation = outlook.flights.filter(
    ({ id, aircraft }) => id === flight.id || (aircraft !== null && aircraft === flight.aircraft)
  )
  const forecasts = rotation.flatMap((leg) => {
    const forecast = departureForecast(pricer, leg)
    return forecast ? [[leg.id, forecast] as const] : []
  })
  return {
    flight: flight.id,
    clock: outlook.clock,
    closed,
    planned: flight.action ?? (undecided ? plan[flight.id] : undefined) ?? NOOP,
    greedy: advice && undecided && planned ? (advice.greedy[flight.id] ?? NOOP) : null,
    scenarios: draws.scenarios,
    options: priced && flight.phase === 'scheduled' ? optionsOf(outlook, pricer, plan, flight) : [],
    forecasts: Object.fromEntries(forecasts),
    connections: connectionsOf(outlook, pricer, flight),
    limits: limits.map((limit) => ({
      ...limit,
      chance: priced
        ? pricer.chancePassed(flight.id, limit)
        : Number(isOperating(flight) && passesLimit(limit, out, arrival))
    }))
  }
}
