import { arrivalDelay, missesConnection } from '@shared/model/delay'
import { oneIf } from '../branchless'
import { bucketBy } from '../buckets'
import { forEachConnection, stakeOf, type Stakes } from '../presolve/stakes'
import type { Problem } from '../problem'
import { sameRow } from '../rows'
import type { Graph, StateDelays } from './graph'
import { Growing } from './growing'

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

/** The least that is left in a link for one group at `end`, once the far end's messages are taken out. */
export function leastAcross(links: Links, end: number, group: number, message: Float64Array): number {
  const { groupStart, table } = links
  const row = links.rowOffset[group]
  let least = Infinity
  for (let far = groupStart[end ^ 1], last = groupStart[(end ^ 1) + 1]; far < last; far++) {
    const cost = table[row + far] - message[far]
    if (cost < least) least = cost
  }
  return least
}

/** Rows of a table, with the equal ones grouped. */
interface Grouping {
  /** By row. */
  groupOf: number[]
  /** By group: one row of it. */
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
  private readonly table = new Growing()
  /** For the connection at hand, at `state * its stakes + stake`: when the inbound is in, and the onward flight out. */
  private readonly inboundIn = new Growing()
  private readonly onwardOut = new Growing()
  /** By its stakes. */
  private readonly prices: Float64Array
  /** Its costs with a row for each inbound group, and with a row for each onward one. */
  private readonly byInbound = new Growing()
  private readonly byOnward = new Growing()

  constructor(
    private readonly problem: Problem,
    private readonly stakes: Stakes,
    private readonly graph: Graph,
    private readonly delays: StateDelays
  ) {
    this.prices = new Float64Array(problem.scenarios)
  }

  add(c: number, first: number, end: number): void {
    const { connections } = this.problem
    const fromLeg = this.graph.legOf[connections.from[c]]
    const toLeg = this.graph.legOf[connections.to[c]]
    const count = end - first
    const rows = this.statesOf(fromLeg)
    const columns = this.statesOf(toLeg)
    for (let i = 0; i < count; i++) this.prices[i] = stakeOf(this.problem, c, this.stakes.scenario[first + i])
    this.readArrivals(fromLeg, first, count)
    this.readDepartures(toLeg, first, count)
    if (columns === 1) this.fold(fromLeg, count, connections.minutes[c], count, 0)
    else if (rows === 1) this.fold(toLeg, count, connections.minutes[c], 0, count)
    else this.link(fromLeg, toLeg, count, connections.minutes[c])
  }

  finish(): Links {
    const leg = new Int32Array(this.leg)
    const { start, items } = bucketBy(leg, this.graph.legs)
    return {
      ends: this.leg.length,
      leg,
      groupStart: new Int32Array(this.groupStart),
      groupOffset: Int32Array.from(this.groupOffset),
      groupOf: new Int32Array(this.groupOf),
      rowOffset: new Int32Array(this.rowOffset),
      table: this.table.values.slice(0, this.table.length),
      legStart: start,
      legEnds: items
    }
  }

  private statesOf(leg: number): number {
    return this.graph.stateStart[leg + 1] - this.graph.stateStart[leg]
  }

  private readArrivals(leg: number, first: number, count: number): void {
    const { air, scenarios } = this.problem
    const { states, departures } = this.delays
    const { scenario } = this.stakes
    const { flightOf, stateStart } = this.graph
    const sta = this.problem.sta[flightOf[leg]]
    const own = flightOf[leg] * scenarios
    const times = this.inboundIn.reset(count * this.statesOf(leg))
    for (let k = stateStart[leg], at = 0; k < stateStart[leg + 1]; k++) {
      const { low, leastAir } = states[k]
      for (let i = first; i < first + count; i++)
        times[at++] = sta + arrivalDelay(departures[low + scenario[i]], air[own + scenario[i]], leastAir)
    }
  }

  private readDepartures(leg: number, first: number, count: number): void {
    const { states, departures } = this.delays
    const { scenario } = this.stakes
    const { flightOf, stateStart } = this.graph
    const std = this.problem.std[flightOf[leg]]
    const times = this.onwardOut.reset(count * this.statesOf(leg))
    for (let k = stateStart[leg], at = 0; k < stateStart[leg + 1]; k++) {
      const { high } = states[k]
      for (let i = first; i < first + count; i++) times[at++] = std + departures[high + scenario[i]]
    }
  }

  /** `cost`, and the stakes that are lost between two rows of times. */
  private addMisses(inbound: number, onward: number, count: number, minutes: number, cost: number): number {
    const { prices } = this
    const inboundIn = this.inboundIn.values
    const onwardOut = this.onwardOut.values
    for (let i = 0; i < count; i++)
      cost += prices[i] * oneIf(missesConnection(inboundIn[inbound + i], onwardOut[onward + i], minutes))
    return cost
  }

  /** The common case, in which one flight has a single state, needs no groups. That flight's step is 0. */
  private fold(leg: number, count: number, minutes: number, inboundStep: number, onwardStep: number): void {
    const { stateCost, stateStart } = this.graph
    for (let k = stateStart[leg], i = 0; k < stateStart[leg + 1]; k++, i++)
      stateCost[k] = this.addMisses(i * inboundStep, i * onwardStep, count, minutes, stateCost[k])
  }

  /** Groups the states that have the same times, and then the groups that have the same costs. */
  private link(fromLeg: number, toLeg: number, count: number, minutes: number): void {
    const from = groupEqual(this.inboundIn.values, this.statesOf(fromLeg), count)
    const to = groupEqual(this.onwardOut.values, this.statesOf(toLeg), count)
    const byInbound = this.tabulate(from.samples, to.samples, count, minutes)
    const rows = groupEqual(byInbound, from.samples.length, to.samples.length)
    const height = rows.samples.length
    const byOnward = this.byOnward.reset(height * to.samples.length)
    transpose(byInbound, to.samples.length, rows.samples, byOnward, 0)
    const columns = groupEqual(byOnward, to.samples.length, height)
    const width = columns.samples.length
    if (width === 1) return this.charge(fromLeg, from, byInbound, to.samples.length)
    if (height === 1) return this.charge(toLeg, to, byOnward, 1)

    const { table } = this
    const at = table.extend(2 * height * width)
    transpose(byOnward, height, columns.samples, table.values, at)
    columns.samples.forEach((column, i) =>
      table.values.set(byOnward.subarray(column * height, (column + 1) * height), at + (width + i) * height)
    )
    const firstGroup = this.rowOffset.length
    this.addEnd(fromLeg, from, rows, at - (firstGroup + height), width)
    this.addEnd(toLeg, to, columns, at + width * height - firstGroup, height)
  }

  private tabulate(rows: number[], columns: number[], count: number, minutes: number): Float64Array {
    const costs = this.byInbound.reset(rows.length * columns.length)
    for (let row = 0, at = 0; row < rows.length; row++)
      for (let column = 0; column < columns.length; column++)
        costs[at++] = this.addMisses(rows[row] * count, columns[column] * count, count, minutes, 0)
    return costs
  }

  /** For a link that turns out to depend on one flight alone: each row of `costs` is all one value. */
  private charge(leg: number, byTimes: Grouping, costs: Float64Array, width: number): void {
    const { stateCost, stateStart } = this.graph
    byTimes.groupOf.forEach((row, k) => (stateCost[stateStart[leg] + k] += costs[row * width]))
  }

  private addEnd(leg: number, byTimes: Grouping, byCosts: Grouping, rowOffset: number, width: number): void {
    const first = this.rowOffset.length
    this.leg.push(leg)
    this.groupStart.push(first + byCosts.samples.length)
    this.groupOffset.push(this.groupOf.length - this.graph.stateStart[leg])
    for (let k = 0; k < byTimes.groupOf.length; k++) this.groupOf.push(first + byCosts.groupOf[byTimes.groupOf[k]])
    for (let group = 0; group < byCosts.samples.length; group++) this.rowOffset.push(rowOffset + group * width)
  }
}

function groupEqual(values: Float64Array, rows: number, width: number): Grouping {
  const groupOf: number[] = []
  const samples: number[] = []
  // By group. Rows that differ mostly differ in this, which is quicker to compare.
  const checks: number[] = []
  for (let row = 0; row < rows; row++) {
    let check = 0
    for (let i = 0; i < width; i++) check += (i + 1) * values[row * width + i]
    let group = 0
    while (
      group < samples.length &&
      !(checks[group] === check && sameRow(values, row * width, samples[group] * width, width))
    )
      group++
    if (group === samples.length) {
      samples.push(row)
      checks.push(check)
    }
    groupOf.push(group)
  }
  return { groupOf, samples }
}

/** Writes some rows of `values` as the columns of a table that begins at `into[at]`. */
function transpose(values: Float64Array, width: number, rows: number[], into: Float64Array, at: number): void {
  for (let column = 0; column < width; column++)
    for (let i = 0; i < rows.length; i++) into[at++] = values[rows[i] * width + column]
}
