import { missesConnection } from '@shared/model/delay'
import { NONE, type Problem } from '../problem'
import type { Ranges } from './ranges'

/** A stake is a connection in a scenario in which the plan decides whether it is made. They are in connection order. */
export interface Stakes {
  connection: number[]
  scenario: number[]
  /** What the connections cost in the scenarios in which every plan misses them. */
  lost: number
}

export function findStakes(problem: Problem, ranges: Ranges): Stakes {
  const stakes: Stakes = { connection: [], scenario: [], lost: 0 }
  for (let c = 0; c < problem.connections.count; c++) {
    if (problem.connections.price[c] > 0) addStakes(problem, ranges, stakes, c, 0, problem.scenarios)
  }
  return stakes
}

/** The stakes that remain once the ranges have narrowed. */
export function narrowStakes(problem: Problem, ranges: Ranges, wider: Stakes): Stakes {
  const stakes: Stakes = { connection: [], scenario: [], lost: wider.lost }
  for (let k = 0; k < wider.connection.length; k++) {
    addStakes(problem, ranges, stakes, wider.connection[k], wider.scenario[k], wider.scenario[k] + 1)
  }
  return stakes
}

function addStakes(problem: Problem, ranges: Ranges, stakes: Stakes, c: number, first: number, end: number): void {
  const { scenarios, connections } = problem
  const { arrival: earliestIn, departure: earliestOut } = ranges.low
  const { arrival: latestIn, departure: latestOut } = ranges.high
  const from = connections.from[c]
  const to = connections.to[c]
  const sta = problem.sta[from]
  const std = problem.std[to]
  const minutes = connections.minutes[c]
  for (let s = first, i = from * scenarios + s, j = to * scenarios + s; s < end; s++, i++, j++) {
    if (!missesConnection(sta + latestIn[i], std + earliestOut[j], minutes)) continue
    if (missesConnection(sta + earliestIn[i], std + latestOut[j], minutes)) {
      stakes.lost += problem.weight[i] * connections.price[c]
    } else {
      stakes.connection.push(c)
      stakes.scenario.push(s)
    }
  }
}

/** At `flight * scenarios + scenario`: whether leaving later could save a connection, there or on a later leg. */
export function findWaits({ flights, scenarios, previous, connections }: Problem, stakes: Stakes): Uint8Array {
  const waits = new Uint8Array(flights * scenarios)
  for (let k = 0; k < stakes.connection.length; k++) {
    for (let f = connections.to[stakes.connection[k]]; f !== NONE; f = previous[f])
      waits[f * scenarios + stakes.scenario[k]] = 1
  }
  return waits
}

/** What missing connection `c` in scenario `s` adds to the objective. */
export function stakeOf({ connections, weight, scenarios }: Problem, c: number, s: number): number {
  return connections.price[c] * weight[connections.from[c] * scenarios + s]
}

/** Calls `visit` once for each connection that has stakes, with the places of its first and after its last. */
export function forEachConnection(stakes: Stakes, visit: (c: number, first: number, end: number) => void): void {
  const { connection } = stakes
  for (let first = 0, end = 0; first < connection.length; first = end) {
    while (end < connection.length && connection[end] === connection[first]) end++
    visit(connection[first], first, end)
  }
}
