import type { Model } from './model'

/** All that a bound rests on: the links' messages, by group, and the teams' prices, by peak. Any values give one. */
export interface Multipliers {
  message: Float64Array
  price: Float64Array
}

/** Fills `stateCost` with each state's own cost and its messages. */
export function chargeStates({ graph, links }: Model, message: Float64Array, stateCost: Float64Array): void {
  stateCost.set(graph.stateCost)
  links.leg.forEach((leg, end) => {
    for (let k = graph.stateStart[leg]; k < graph.stateStart[leg + 1]; k++)
      stateCost[k] += message[links.groupOf[links.groupOffset[end] + k]]
  })
}

/** Fills `useCost` with each action's cost and the prices of the peaks that it covers. */
export function chargeUses({ problem, teams }: Model, price: Float64Array, useCost: Float64Array): void {
  const { actionCost } = problem
  for (let use = 0; use < useCost.length; use++) {
    let cost = actionCost[use]
    for (let peak = teams.first[use]; peak < teams.end[use]; peak++) cost += price[peak]
    useCost[use] = cost
  }
}
