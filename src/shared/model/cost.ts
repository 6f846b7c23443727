import { arrivalDelays, chargedMinutes, departureDelays, missesConnection } from './delay'
import type { FlightId } from './flight'
import { InputError } from './input-error'
import type { Minutes } from './time'
import type { Limit, Plan, RecoveryWindow, WindowConnection, WindowFlight } from './window'

export interface Cost {
  total: number
  delay: number
  /** Missed connections, of passengers and of crews. */
  missed: number
  /** Crew limits, curfews, slots and compensation. */
  limits: number
  /** Flights that a report or a decision cancelled or diverted, with their passengers' waits. */
  cancellations: number
  /** Turn actions and swaps. */
  actions: number
  missedPassengers: number
}

export interface Score extends Cost {
  /** Each scenario's total, actions included. */
  byScenario: number[]
}

export function zeroCost(): Cost {
  return { total: 0, delay: 0, missed: 0, limits: 0, cancellations: 0, actions: 0, missedPassengers: 0 }
}

/** Adds `factor` times `part` to `sum`, in place. */
export function addCost(sum: Cost, part: Cost, factor = 1): Cost {
  sum.total += factor * part.total
  sum.delay += factor * part.delay
  sum.missed += factor * part.missed
  sum.limits += factor * part.limits
  sum.cancellations += factor * part.cancellations
  sum.actions += factor * part.actions
  sum.missedPassengers += factor * part.missedPassengers
  return sum
}

export function delayCostOf(window: RecoveryWindow, flight: WindowFlight): number {
  return flight.delayCost ?? window.airports[flight.origin].delayCost
}

export function connectionCostOf(window: RecoveryWindow, connection: WindowConnection): number {
  return connection.cost ?? connection.passengers * window.missedPassengerCost
}

export function passesLimit(limit: Limit, departure: Minutes, arrival: Minutes): boolean {
  return (limit.on === 'arrival' ? arrival : departure) > limit.minutes
}

export function limitCostOf(limits: WindowFlight['limits'], departure: Minutes, arrival: Minutes): number {
  let cost = 0
  if (limits) for (const limit of limits) if (passesLimit(limit, departure, arrival)) cost += limit.cost
  return cost
}

/** The index in `window.actions` of what the flight does under the plan. */
export function chosenAction(window: RecoveryWindow, plan: Plan, flight: WindowFlight): number {
  const name = flight.fixed ?? (Object.hasOwn(plan, flight.id) ? plan[flight.id] : null)
  if (name === null) return 0
  const index = window.actions.findIndex((action) => action.name === name)
  if (index < 0) throw new InputError(`${flight.id}: there is no action named ${name}`)
  return index
}

/** One flight under a plan, with a delay for each scenario. */
export interface FlightDelays {
  flight: WindowFlight
  action: number
  departure: Minutes[]
  arrival: Minutes[]
}

export function delaysOf(
  window: RecoveryWindow,
  flight: WindowFlight,
  action: number,
  inherited: readonly Minutes[] | undefined
): FlightDelays {
  const { minutes, airMinutes = 0 } = window.actions[action]
  const departure = departureDelays(inherited, flight, flight.buffer, minutes, flight.closed)
  return { flight, action, departure, arrival: arrivalDelays(departure, flight.air, airMinutes) }
}

/** The paper's equations 4 to 8, over the whole window. */
export function propagate(window: RecoveryWindow, plan: Plan): Map<FlightId, FlightDelays> {
  const delays = new Map<FlightId, FlightDelays>()
  for (const flight of window.flights) {
    const inherited = flight.previous === null ? undefined : delays.get(flight.previous)?.arrival
    delays.set(flight.id, delaysOf(window, flight, chosenAction(window, plan, flight), inherited))
  }
  return delays
}

/** Adds `price` to each scenario in which the connection is missed, and counts those. */
export function chargeMisses(
  { minutes }: WindowConnection,
  { flight: { sta }, arrival }: FlightDelays,
  { flight: { std }, departure }: FlightDelays,
  price: number,
  byScenario: Float64Array
): number {
  let missed = 0
  for (let s = 0; s < byScenario.length; s++) {
    if (!missesConnection(sta + arrival[s], std + departure[s], minutes)) continue
    byScenario[s] += price
    missed++
  }
  return missed
}

/** Each flight's mean cost. A missed connection is charged to the onward flight. */
function chargeFlights(window: RecoveryWindow, plan: Plan, byScenario: Float64Array): Map<FlightId, Cost> {
  const delays = propagate(window, plan)
  const costs = new Map<FlightId, Cost>()
  for (const { flight, action, departure, arrival } of delays.values()) {
    const cost = zeroCost()
    const perMinute = delayCostOf(window, flight)
    const actions = window.airports[flight.origin].actionCost[action]
    let [allLate, allLimits] = [0, 0]
    for (let s = 0; s < byScenario.length; s++) {
      const limits = limitCostOf(flight.limits, departure[s], arrival[s])
      const late = perMinute * chargedMinutes(departure[s], window.delayCurve)
      allLate += late
      allLimits += limits
      byScenario[s] += late + limits + actions
    }
    cost.delay = allLate
    cost.limits = allLimits
    cost.actions = actions
    costs.set(flight.id, cost)
  }
  for (const connection of window.connections) {
    const from = delays.get(connection.from)
    const to = delays.get(connection.to)
    const cost = costs.get(connection.to)
    if (!from || !to || !cost) throw new Error(`${connection.from} to ${connection.to} is outside the window`)
    const price = connectionCostOf(window, connection)
    const missed = chargeMisses(connection, from, to, price, byScenario)
    cost.missed += missed * price
    cost.missedPassengers += missed * connection.passengers
  }
  for (const [id, cost] of costs) {
    cost.delay /= window.scenarios
    cost.limits /= window.scenarios
    cost.missed /= window.scenarios
    cost.missedPassengers /= window.scenarios
    cost.total = cost.delay + cost.limits + cost.missed + cost.actions
    const rule = delays.get(id)?.flight.limits?.[0]?.rule
    if (rule === 'cancellation') [cost.cancellations, cost.limits] = [cost.limits, 0]
    if (rule === 'swap') [cost.actions, cost.limits] = [cost.limits, 0]
  }
  return costs
}

export function costByFlight(window: RecoveryWindow, plan: Plan): Map<FlightId, Cost> {
  return chargeFlights(window, plan, new Float64Array(window.scenarios))
}

/** The objective: the paper's equations 1 and 9. */
export function scorePlan(window: RecoveryWindow, plan: Plan): Score {
  const byScenario = new Float64Array(window.scenarios)
  const sum = zeroCost()
  for (const cost of chargeFlights(window, plan, byScenario).values()) addCost(sum, cost)
  return { ...sum, byScenario: [...byScenario] }
}

/** The mean of the costliest tenth of the scenarios, counting a part of the one on the border. */
export function worstTenth(byScenario: readonly number[] | Float64Array): number {
  const size = byScenario.length / 10
  const worstFirst = [...byScenario].sort((a, b) => b - a)
  return worstFirst.reduce((sum, cost, rank) => sum + cost * Math.min(Math.max(size - rank, 0), 1), 0) / size
}

/** How much of the most that any plan could save this one is proved to save. Null without a bound. */
export function certifiedShare(result: { cost: number; noopCost: number; bound: number | null }): number | null {
  if (result.bound === null) return null
  const possible = result.noopCost - result.bound
  return possible <= 1e-6 ? 1 : Math.min((result.noopCost - result.cost) / possible, 1)
}
