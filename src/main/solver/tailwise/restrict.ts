import type { Graph } from './graph'
import type { Links } from './links'
import type { Model } from './model'

/** A model with fewer edges, and with only the entries, states and groups that those reach. Legs and links are the same. */
export interface Restricted extends Model {
  /** By edge and by group: its number in the whole model. */
  wholeEdge: Int32Array
  wholeGroup: Int32Array
}

/** Some of a run of numbers, numbered anew. */
class Selection {
  /** By old number: how many kept ones come before it, which is its new number if it is kept too. */
  readonly rank: Int32Array
  /** By new number: the old one. */
  readonly kept: Int32Array

  constructor(size: number, members: Int32Array) {
    const rank = new Int32Array(size + 1)
    const kept = new Int32Array(Math.min(size, members.length))
    for (let i = 0; i < members.length; i++) rank[members[i] + 1] = 1
    for (let old = 0; old < size; old++) {
      if (rank[old + 1]) kept[rank[old]] = old
      rank[old + 1] += rank[old]
    }
    this.rank = rank
    this.kept = kept.subarray(0, rank[size])
  }
}

function pick(values: Int32Array, places: Int32Array): Int32Array {
  const picked = new Int32Array(places.length)
  for (let i = 0; i < places.length; i++) picked[i] = values[places[i]]
  return picked
}

export function pickCosts(costs: Float64Array, places: Int32Array): Float64Array {
  const picked = new Float64Array(places.length)
  for (let i = 0; i < places.length; i++) picked[i] = costs[places[i]]
  return picked
}

/** `edges` are as `narrow` leaves them. */
export function restrict(model: Model, edges: Int32Array): Restricted {
  const { graph } = model
  const edgeEntry = pick(graph.edgeEntry, edges)
  const edgeState = pick(graph.edgeState, edges)
  const entries = new Selection(graph.entryStart[graph.legs], edgeEntry)
  const states = new Selection(graph.stateCost.length, edgeState)
  const smaller: Graph = {
    ...graph,
    entryStart: pick(entries.rank, graph.entryStart),
    edgeStart: pick(new Selection(graph.edgeUse.length, edges).rank, graph.edgeStart),
    stateStart: pick(states.rank, graph.stateStart),
    edgeEntry: pick(entries.rank, edgeEntry),
    edgeState: pick(states.rank, edgeState),
    edgeUse: pick(graph.edgeUse, edges),
    stateEntry: pick(entries.rank, pick(graph.stateEntry, states.kept)),
    edgeCost: pickCosts(graph.edgeCost, edges),
    stateCost: pickCosts(graph.stateCost, states.kept)
  }
  const [links, wholeGroup] = restrictLinks(model.links, smaller, states.kept)
  return { ...model, graph: smaller, links, wholeEdge: edges, wholeGroup }
}

function restrictLinks(links: Links, { stateStart }: Graph, wholeState: Int32Array): [Links, Int32Array] {
  const groupOffset = new Int32Array(links.ends)
  const groupOf = new Int32Array(links.leg.reduce((sum, leg) => sum + stateStart[leg + 1] - stateStart[leg], 0))
  for (let end = 0, at = 0; end < links.ends; end++) {
    const leg = links.leg[end]
    groupOffset[end] = at - stateStart[leg]
    for (let k = stateStart[leg]; k < stateStart[leg + 1]; k++)
      groupOf[at++] = links.groupOf[links.groupOffset[end] + wholeState[k]]
  }
  const { rank, kept } = new Selection(links.rowOffset.length, groupOf)
  const groupStart = pick(rank, links.groupStart)
  const rowOffset = new Int32Array(kept.length)
  let size = 0
  for (let end = 0; end < links.ends; end++) {
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) {
      rowOffset[group] = size - groupStart[end ^ 1]
      size += groupStart[(end ^ 1) + 1] - groupStart[end ^ 1]
    }
  }
  const table = new Float64Array(size)
  const smaller = { ...links, groupStart, groupOffset, groupOf: pick(rank, groupOf), rowOffset, table }
  for (let end = 0; end < links.ends; end++) copyTable(links, smaller, kept, end)
  return [smaller, kept]
}

function copyTable(whole: Links, { groupStart, rowOffset, table }: Links, wholeGroup: Int32Array, end: number): void {
  const wholeTable = whole.table
  const farFirst = groupStart[end ^ 1]
  const farEnd = groupStart[(end ^ 1) + 1]
  for (let group = groupStart[end]; group < groupStart[end + 1]; group++) {
    const row = rowOffset[group]
    const wholeRow = whole.rowOffset[wholeGroup[group]]
    for (let far = farFirst; far < farEnd; far++) table[row + far] = wholeTable[wholeRow + wholeGroup[far]]
  }
}
