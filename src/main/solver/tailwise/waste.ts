import { NONE } from '../problem'
import type { Dual } from './dual'
import { costsToGo } from './graph'
import { leastAcross } from './links'
import type { Model } from './model'

/**
 * The edges of the plans that might cost less than `room` above the bound of the dual's last sweep.
 * A plan costs that bound and what each chain and link wastes, and no waste is negative. An edge is charged
 * the least waste of its own chain, of that chain's links, and of the chains at their far ends.
 */
export function edgesWithin(model: Model, dual: Dual, room: number): Int32Array {
  const { graph, links } = model
  const paths = new Paths(model, dual.prices.useCost)
  const least = new Float64Array(graph.chains).map((_, chain) => paths.measure(chain, dual.stateCost))
  const relief = dual.message.slice()
  const shares = farShares(model)
  for (let end = 0; end < links.ends; end++)
    paths.deductWaste(end, least[graph.chainOf[links.leg[end]]], shares[end], relief)

  const stateCost = dual.stateCost.slice()
  const left = new Float64Array(relief.length)
  for (let end = 0; end < links.ends; end++) {
    // A link inside one chain must count only once.
    if (shares[end] > 0 || end % 2 === 0) chargeLink(model, end, dual.message, relief, left, stateCost)
  }
  for (let chain = 0; chain < graph.chains; chain++) paths.measure(chain, stateCost)
  return paths.edgesBelow(least.map((cost) => cost + room))
}

/** By end: its share of its chain's waste, which is split among all the links to one other chain. 0 inside a chain. */
function farShares({ graph, links }: Model): Float64Array {
  const { chainOf, chainFirst, chainEnd } = graph
  const shares = new Float64Array(links.ends)
  for (let end = 0; end < links.ends; end++) {
    const own = chainOf[links.leg[end]]
    const far = chainOf[links.leg[end ^ 1]]
    let parallel = 0
    for (let i = links.legStart[chainFirst[own]]; i < links.legStart[chainEnd[own]]; i++)
      if (chainOf[links.leg[links.legEnds[i] ^ 1]] === far) parallel++
    if (far !== own) shares[end] = 1 / parallel
  }
  return shares
}

/** Adds to each state at `end` the least that is left in the link, with `relief` as the far end's messages. */
function chargeLink(
  { graph, links }: Model,
  end: number,
  message: Float64Array,
  relief: Float64Array,
  left: Float64Array,
  stateCost: Float64Array
): void {
  const { groupStart, groupOf, groupOffset, leg } = links
  for (let group = groupStart[end]; group < groupStart[end + 1]; group++)
    left[group] = leastAcross(links, end, group, relief) - message[group]
  for (let k = graph.stateStart[leg[end]]; k < graph.stateStart[leg[end] + 1]; k++)
    stateCost[k] += left[groupOf[groupOffset[end] + k]]
}

/** The cheapest path through each edge and each state. */
class Paths {
  private readonly toGo: Float64Array
  private readonly toHere: Float64Array
  private readonly byEdge: Float64Array
  private readonly byState: Float64Array
  private readonly byGroup: Float64Array

  constructor(
    private readonly model: Model,
    private readonly useCost: Float64Array
  ) {
    const { graph, links } = model
    this.toGo = new Float64Array(graph.entryStart[graph.legs] + 1)
    this.toHere = new Float64Array(this.toGo.length)
    this.byEdge = new Float64Array(graph.edgeUse.length)
    this.byState = new Float64Array(graph.stateCost.length)
    this.byGroup = new Float64Array(links.rowOffset.length)
  }

  /** Returns the cost of the chain's cheapest path of all. */
  measure(chain: number, stateCost: Float64Array): number {
    const { graph } = this.model
    const { edgeStart, edgeEntry, edgeState, edgeUse, edgeCost, entryStart, stateStart, stateEntry } = graph
    const { toGo, toHere, byEdge, byState, useCost } = this
    const [first, end] = [graph.chainFirst[chain], graph.chainEnd[chain]]
    const least = costsToGo(graph, chain, useCost, stateCost, toGo)
    toHere.fill(Infinity, entryStart[first], entryStart[end] + 1)[entryStart[first]] = 0
    byState.fill(Infinity, stateStart[first], stateStart[end])
    for (let e = edgeStart[first]; e < edgeStart[end]; e++) {
      const state = edgeState[e]
      const cost = toHere[edgeEntry[e]] + useCost[edgeUse[e]] + edgeCost[e] + stateCost[state]
      if (cost < toHere[stateEntry[state]]) toHere[stateEntry[state]] = cost
      byEdge[e] = cost + toGo[stateEntry[state]]
      if (byEdge[e] < byState[state]) byState[state] = byEdge[e]
    }
    return least
  }

  /** Takes from each of the end's groups a share of what its cheapest path costs above `least`. */
  deductWaste(end: number, least: number, share: number, amounts: Float64Array): void {
    const { stateStart } = this.model.graph
    const { groupStart, groupOf, groupOffset, leg } = this.model.links
    const { byState, byGroup } = this
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) byGroup[group] = Infinity
    for (let k = stateStart[leg[end]]; k < stateStart[leg[end] + 1]; k++) {
      const group = groupOf[groupOffset[end] + k]
      if (byState[k] < byGroup[group]) byGroup[group] = byState[k]
    }
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++)
      amounts[group] -= share * (byGroup[group] - least)
  }

  /** The edges with a path that costs less than their chain's limit, and those of no chain. */
  edgesBelow(limits: Float64Array): Int32Array {
    const { legs, chainOf, edgeStart } = this.model.graph
    const edges = new Int32Array(this.byEdge.length)
    let count = 0
    for (let leg = 0; leg < legs; leg++) {
      const limit = chainOf[leg] === NONE ? Infinity : limits[chainOf[leg]]
      for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++) if (this.byEdge[e] < limit) edges[count++] = e
    }
    return edges.subarray(0, count)
  }
}
