import { missesConnection } from '@shared/model/delay'
import { NONE, type Problem } from '../problem'
import type { Ranges } from './ranges'

/** A stake is a connection in a scenario in which the plan decides whether it is made. */
export interface Stakes {
  /** Connection `c` has the stakes from `first[c]` to before `first[c + 1]`. */
  first: Int32Array
  /** By stake. */
  scenario: number[]
  /** By connection: what its stakes add up to. */
  worth: Float64Array
  /** What the connections cost in the scenarios in which every plan misses them. */
  lost: number
}

/** Given those of `wider` ranges, it looks only among them. */
export function findStakes(problem: Problem, ranges: Ranges, wider?: Stakes): Stakes {
  const { count, price } = problem.connections
  const stakes: Stakes = {
    first: new Int32Array(count + 1),
    scenario: [],
    worth: new Float64Array(count),
    lost: wider?.lost ?? 0
  }
  const every = Array.from({ length: problem.scenarios }, (_, s) => s)
  price.forEach((price, c) => {
    if (wider) addStakes(problem, ranges, stakes, c, wider.scenario, wider.first[c], wider.first[c + 1])
    else if (price > 0) addStakes(problem, ranges, stakes, c, every, 0, every.length)
    stakes.first[c + 1] = stakes.scenario.length
  })
  return stakes
}

function addStakes(
  problem: Problem,
  ranges: Ranges,
  stakes: Stakes,
  c: number,
  candidates: number[],
  first: number,
  end: number
): void {
  const { scenarios, connections } = problem
  const { arrival: earliestIn, departure: earliestOut } = ranges.low
  const { arrival: latestIn, departure: latestOut } = ranges.high
  const from = connections.from[c]
  const to = connections.to[c]
  const sta = problem.sta[from]
  const std = problem.std[to]
  const minutes = connections.minutes[c]
  for (let k = first; k < end; k++) {
    const s = candidates[k]
    const i = from * scenarios + s
    const j = to * scenarios + s
    if (!missesConnection(sta + latestIn[i], std + earliestOut[j], minutes)) continue
    const stake = stakeOf(problem, c, s)
    if (missesConnection(sta + earliestIn[i], std + latestOut[j], minutes)) stakes.lost += stake
    else {
      stakes.scenario.push(s)
      stakes.worth[c] += stake
    }
  }
}

/** At `flight * scenarios + scenario`: whether leaving later could save a connection, there or on a later leg. */
export function findWaits({ flights, scenarios, previous, connections }: Problem, stakes: Stakes): Uint8Array {
  const waits = new Uint8Array(flights * scenarios)
  forEachConnection(stakes, (c, first, end) => {
    for (let f = connections.to[c]; f !== NONE; f = previous[f])
      for (let k = first; k < end; k++) waits[f * scenarios + stakes.scenario[k]] = 1
  })
  return waits
}

/** What missing connection `c` in scenario `s` adds to the objective. */
export function stakeOf({ connections, weight, scenarios }: Problem, c: number, s: number): number {
  return connections.price[c] * weight[connections.from[c] * scenarios + s]
}

/** Calls `visit` once for each connection that has stakes, with the places of its first and after its last. */
export function forEachConnection({ first }: Stakes, visit: (c: number, first: number, end: number) => void): void {
  for (let c = 0; c + 1 < first.length; c++) if (first[c] < first[c + 1]) visit(c, first[c], first[c + 1])
}
