import { missesConnection } from '@shared/model/delay'
import { NONE, type Problem } from '../problem'
import type { Ranges } from './ranges'

/** A stake is a connection in a scenario in which the plan decides whether it is made. */
export interface Stakes {
  /** The connections that have any, in order. The stakes of the one at `n` run from `first[n]` to before `first[n + 1]`. */
  connections: number[]
  first: number[]
  /** By stake. */
  scenario: number[]
  /** What the connections cost in the scenarios in which every plan misses them. */
  lost: number
}

/** Given those of `wider` ranges, it looks only among them. */
export function findStakes(problem: Problem, ranges: Ranges, wider?: Stakes): Stakes {
  const stakes: Stakes = { connections: [], first: [0], scenario: [], lost: wider?.lost ?? 0 }
  const { count, price } = problem.connections
  const every = Array.from({ length: problem.scenarios }, (_, s) => s)
  if (wider)
    forEachConnection(wider, (c, first, end) => addStakes(problem, ranges, stakes, c, wider.scenario, first, end))
  else for (let c = 0; c < count; c++) if (price[c] > 0) addStakes(problem, ranges, stakes, c, every, 0, every.length)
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
    if (missesConnection(sta + earliestIn[i], std + latestOut[j], minutes)) stakes.lost += stakeOf(problem, c, s)
    else stakes.scenario.push(s)
  }
  if (stakes.scenario.length === stakes.first[stakes.connections.length]) return
  stakes.connections.push(c)
  stakes.first.push(stakes.scenario.length)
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
export function forEachConnection(stakes: Stakes, visit: (c: number, first: number, end: number) => void): void {
  stakes.connections.forEach((c, n) => visit(c, stakes.first[n], stakes.first[n + 1]))
}
