import { missesConnection } from '@shared/model/delay'
import { oneIf } from './branchless'
import type { Choice, Delays, Problem } from './problem'
import { addLateCost, arrivalRow, departureRow, inheritRow } from './rows'

function newDelays({ flights, scenarios }: Problem): Delays {
  return { departure: new Float64Array(flights * scenarios), arrival: new Float64Array(flights * scenarios) }
}

export function delaysUnder(problem: Problem, choice: Choice, delays = newDelays(problem)): Delays {
  for (let f = 0; f < problem.flights; f++) fly(problem, delays, f, choice[f])
  return delays
}

/** Sets one flight's delays from those of its aircraft's previous flight. */
export function fly(problem: Problem, { departure, arrival }: Delays, f: number, action: number): void {
  const at = f * problem.scenarios
  inheritRow(problem, f, arrival, departure)
  departureRow(problem, f, problem.minutes[action], departure, at, departure, at)
  arrivalRow(problem, f, problem.airMinutes[action], departure, at, arrival, at)
}

/** A flight's action, delay and limits, over the scenarios. */
export function flightCost(problem: Problem, { departure }: Delays, f: number, action: number): number {
  const paid = problem.actionCost[f * problem.actions + action]
  return addLateCost(problem, f, problem.airMinutes[action], departure, f * problem.scenarios, paid)
}

export function connectionCost(problem: Problem, { departure, arrival }: Delays, c: number): number {
  const { scenarios, weight, connections } = problem
  const from = connections.from[c]
  const to = connections.to[c]
  const sta = problem.sta[from]
  const std = problem.std[to]
  const minutes = connections.minutes[c]
  let missed = 0
  for (let i = from * scenarios, j = to * scenarios, end = i + scenarios; i < end; i++, j++) {
    missed += weight[i] * oneIf(missesConnection(sta + arrival[i], std + departure[j], minutes))
  }
  return missed * connections.price[c]
}

/** The objective. With equal weights it is `scorePlan`'s total, without the breakdown. */
export function costOf(problem: Problem, choice: Choice, delays = delaysUnder(problem, choice, problem.trial)): number {
  let cost = 0
  for (let f = 0; f < problem.flights; f++) cost += flightCost(problem, delays, f, choice[f])
  for (let c = 0; c < problem.connections.count; c++) cost += connectionCost(problem, delays, c)
  return cost
}
