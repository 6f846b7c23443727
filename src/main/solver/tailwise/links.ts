import { arrivalDelay, missesConnection } from '@shared/model/delay'
import { bucketBy } from '../buckets'
import { forEachConnection, stakeOf, type Stakes } from '../presolve/stakes'
import type { Problem } from '../problem'
import type { Graph, StateDelays } from './graph'

/**
 * A link is a connection whose cost both of its flights decide. At either end, the states that it cannot tell apart
 * form a group, and a table holds its cost for each pair of groups. Link `n` has the ends `2n` (inbound) and
 * `2n + 1` (onward), so `end ^ 1` is the far end.
 */
export interface Links {
  ends: number
  leg: Int32Array
  /** An end's groups are numbered from `groupStart[end]` to before `groupStart[end + 1]`. */
  groupStart: Int32Array
  /** A state's group is `groupOf[groupOffset[end] + state]`. */
  groupOffset: Int32Array
  groupOf: Int32Array
  /** The cost between a group and a group of the far end is `table[rowOffset[group] + farGroup]`. */
  rowOffset: Int32Array
  table: Float64Array
  /** The ends at a leg are `legEnds[legStart[leg]]` to before `legEnds[legStart[leg + 1]]`. */
  legStart: Int32Array
  legEnds: Int32Array
}

/** One end's states, grouped. */
interface Side {
  leg: number
  /** By state of the leg. */
  groupOf: number[]
  /** By group: one state of it. */
  samples: number[]
}

/** Tabulates the links. A connection that only one of its flights decides goes into that flight's `stateCost`. */
export function buildLinks(problem: Problem, stakes: Stakes, graph: Graph, delays: StateDelays): Links {
  const tabulator = new Tabulator(problem, stakes, graph, delays)
  forEachConnection(stakes, (c, first, end) => tabulator.add(c, first, end))
  return tabulator.finish()
}

class Tabulator {
  private readonly leg: number[] = []
  private readonly groupStart = [0]
  private readonly groupOffset: number[] = []
  private readonly groupOf: number[] = []
  private readonly rowOffset: number[] = []
  private readonly table: number[] = []
  /** For the connection at hand, at `state * its stakes + stake`: when the inbound is in, and the onward flight out. */
  private inboundIn = new Float64Array(0)
  private onwardOut = new Float64Array(0)

  constructor(
    private readonly problem: Problem,
    private readonly stakes: Stakes,
    private readonly graph: Graph,
    private readonly delays: StateDelays
  ) {}

  add(c: number, first: number, end: number): void {
    const { connections } = this.problem
    const fromLeg = this.graph.legOf[connections.from[c]]
    const toLeg = this.graph.legOf[connections.to[c]]
    const count = end - first
    const rows = this.statesOf(fromLeg)
    const columns = this.statesOf(toLeg)
    this.readTimes(c, first, count, fromLeg, toLeg)
    if (rows === 1 || columns === 1) return this.fold(c, first, count, fromLeg, toLeg)
    const from = groupEqual(fromLeg, rows, count, this.inboundIn)
    const to = groupEqual(toLeg, columns, count, this.onwardOut)
    const costs = this.tabulate(c, first, count, from, to)
    const width = to.samples.length
    const fewerRows = groupEqual(fromLeg, from.samples.length, width, costs)
    const fewerColumns = groupEqual(toLeg, width, fewerRows.samples.length, transpose(costs, width, fewerRows.samples))
    const cost = (row: number, column: number): number =>
      costs[fewerRows.samples[row] * width + fewerColumns.samples[column]]
    this.store(regroup(from, fewerRows), regroup(to, fewerColumns), cost)
  }

  finish(): Links {
    const { start, items } = bucketBy(this.leg, this.graph.legs)
    return {
      ends: this.leg.length,
      leg: Int32Array.from(this.leg),
      groupStart: Int32Array.from(this.groupStart),
      groupOffset: Int32Array.from(this.groupOffset),
      groupOf: new Int32Array(this.groupOf),
      rowOffset: new Int32Array(this.rowOffset),
      table: new Float64Array(this.table),
      legStart: start,
      legEnds: items
    }
  }

  private statesOf(leg: number): number {
    return this.graph.stateStart[leg + 1] - this.graph.stateStart[leg]
  }

  private readTimes(c: number, first: number, count: number, fromLeg: number, toLeg: number): void {
    const { problem, graph } = this
    const { states, departures } = this.delays
    const { scenario } = this.stakes
    const from = problem.connections.from[c]
    const to = problem.connections.to[c]
    const size = count * Math.max(this.statesOf(fromLeg), this.statesOf(toLeg))
    if (size > this.inboundIn.length) {
      this.inboundIn = new Float64Array(2 * size)
      this.onwardOut = new Float64Array(2 * size)
    }
    for (let k = graph.stateStart[fromLeg], at = 0; k < graph.stateStart[fromLeg + 1]; k++) {
      const { low, leastAir } = states[k]
      for (let i = first; i < first + count; i++) {
        const air = problem.air[from * problem.scenarios + scenario[i]]
        this.inboundIn[at++] = problem.sta[from] + arrivalDelay(departures[low + scenario[i]], air, leastAir)
      }
    }
    for (let k = graph.stateStart[toLeg], at = 0; k < graph.stateStart[toLeg + 1]; k++) {
      const { high } = states[k]
      for (let i = first; i < first + count; i++)
        this.onwardOut[at++] = problem.std[to] + departures[high + scenario[i]]
    }
  }

  /** The common case, in which one flight has a single state, needs no groups. */
  private fold(c: number, first: number, count: number, fromLeg: number, toLeg: number): void {
    const { stateCost, stateStart } = this.graph
    const minutes = this.problem.connections.minutes[c]
    const inboundDecides = this.statesOf(toLeg) === 1
    const leg = inboundDecides ? fromLeg : toLeg
    for (let i = 0; i < count; i++) {
      const price = stakeOf(this.problem, c, this.stakes.scenario[first + i])
      for (let k = stateStart[leg], at = i; k < stateStart[leg + 1]; k++, at += count) {
        if (missesConnection(this.inboundIn[inboundDecides ? at : i], this.onwardOut[inboundDecides ? i : at], minutes))
          stateCost[k] += price
      }
    }
  }

  private tabulate(c: number, first: number, count: number, from: Side, to: Side): number[] {
    const { inboundIn, onwardOut } = this
    const minutes = this.problem.connections.minutes[c]
    const prices: number[] = []
    for (let i = 0; i < count; i++) prices.push(stakeOf(this.problem, c, this.stakes.scenario[first + i]))
    const costs: number[] = []
    for (const row of from.samples) {
      for (const column of to.samples) {
        let cost = 0
        for (let i = 0; i < count; i++) {
          if (missesConnection(inboundIn[row * count + i], onwardOut[column * count + i], minutes)) cost += prices[i]
        }
        costs.push(cost)
      }
    }
    return costs
  }

  private store(from: Side, to: Side, cost: (row: number, column: number) => number): void {
    const { stateCost, stateStart } = this.graph
    if (to.samples.length === 1) {
      from.groupOf.forEach((row, k) => (stateCost[stateStart[from.leg] + k] += cost(row, 0)))
    } else if (from.samples.length === 1) {
      to.groupOf.forEach((column, k) => (stateCost[stateStart[to.leg] + k] += cost(0, column)))
    } else {
      const firstRow = this.rowOffset.length
      this.storeEnd(from, firstRow + from.samples.length, to.samples.length, cost)
      this.storeEnd(to, firstRow, from.samples.length, (column, row) => cost(row, column))
    }
  }

  private storeEnd(side: Side, farFirst: number, farGroups: number, cost: (own: number, far: number) => number): void {
    const first = this.rowOffset.length
    this.leg.push(side.leg)
    this.groupStart.push(first + side.samples.length)
    this.groupOffset.push(this.groupOf.length - this.graph.stateStart[side.leg])
    for (const group of side.groupOf) this.groupOf.push(first + group)
    for (let own = 0; own < side.samples.length; own++) {
      this.rowOffset.push(this.table.length - farFirst)
      for (let far = 0; far < farGroups; far++) this.table.push(cost(own, far))
    }
  }
}

/** Groups the equal ones among `rows` rows of `width` values. */
function groupEqual(leg: number, rows: number, width: number, values: ArrayLike<number>): Side {
  const side: Side = { leg, groupOf: [], samples: [] }
  for (let row = 0; row < rows; row++) {
    let group = 0
    while (group < side.samples.length && !sameRow(values, row * width, side.samples[group] * width, width)) group++
    if (group === side.samples.length) side.samples.push(row)
    side.groupOf.push(group)
  }
  return side
}

function sameRow(values: ArrayLike<number>, a: number, b: number, width: number): boolean {
  for (let i = 0; i < width; i++) if (values[a + i] !== values[b + i]) return false
  return true
}

function transpose(values: number[], width: number, rows: number[]): number[] {
  const transposed: number[] = []
  for (let column = 0; column < width; column++) for (const row of rows) transposed.push(values[row * width + column])
  return transposed
}

function regroup(fine: Side, coarse: Side): Side {
  return { leg: fine.leg, groupOf: fine.groupOf.map((group) => coarse.groupOf[group]), samples: coarse.samples }
}
