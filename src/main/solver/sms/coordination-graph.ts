import { bucketBy, type Buckets } from '../buckets'
import { NONE, type Problem } from '../problem'

/**
 * The paper's section 4.1. Flights that share an aircraft, passengers or both have one edge. Edge `e` has the arcs
 * `2e` and `2e + 1`, one for each direction, so `arc ^ 1` runs the other way.
 */
export interface CoordinationGraph {
  /** By arc: the flight that it leaves. */
  source: Int32Array
  /** By flight: the arcs to its neighbours. */
  arcs: Buckets
  /** By edge: its passenger connections. */
  connections: Buckets
  /** By arc: the part of its source's action cost, and of its delay cost, that the edge carries (section 4.2). */
  actionShare: Float64Array
  delayShare: Float64Array
}

export function coordinationGraph(problem: Problem): CoordinationGraph {
  const { flights, previous, next, connections } = problem
  const sources: number[] = []
  const edges = new Map<number, number>()
  const edgeBetween = (i: number, j: number): number => {
    const key = Math.min(i, j) * flights + Math.max(i, j)
    const edge = edges.get(key) ?? sources.push(i, j) / 2 - 1
    edges.set(key, edge)
    return edge
  }
  for (let f = 0; f < flights; f++) if (previous[f] !== NONE) edgeBetween(previous[f], f)
  const tailArcs = sources.length
  const edgeOf = connections.from.map((from, c) => edgeBetween(from, connections.to[c]))

  const source = new Int32Array(sources)
  const arcs = bucketBy(source, flights)
  const actionShare = Float64Array.from(sources, (f) => 1 / (arcs.start[f + 1] - arcs.start[f]))
  const delayShare = Float64Array.from(sources, (f, arc) => {
    const tailEdges = Number(previous[f] !== NONE) + Number(next[f] !== NONE)
    // The paper has no flight without a tail edge. Its passenger edges carry its delay, so that the sum stays whole.
    if (tailEdges === 0) return actionShare[arc]
    return arc < tailArcs ? 1 / tailEdges : 0
  })
  return { source, arcs, connections: bucketBy(edgeOf, edges.size), actionShare, delayShare }
}
