import { NONE } from '../problem'
import { Roster } from '../teams'
import type { Graph } from './graph'
import type { Model } from './model'

/** Some plans, as the edges that they may take. */
export interface Narrowed {
  /** Ascending. Each lies on a path of them through every leg. */
  edges: Int32Array
  /** By leg: the use that they all take, or NONE. */
  settled: Int32Array
}

/**
 * Drops the edges that lead nowhere, and those that would find no team beside the uses that are left with no rival.
 * Returns null if no legal plan is left.
 */
export function narrow({ graph, teams }: Model, candidates: Int32Array): Narrowed | null {
  for (;;) {
    const edges = onPaths(graph, candidates)
    if (edges.length === 0) return null
    const settled = settledUses(graph, edges)
    const roster = new Roster(teams)
    for (const use of settled) {
      if (use === NONE) continue
      if (!roster.fits(use)) return null
      roster.book(use)
    }
    let leg = 0
    candidates = edges.filter((e) => {
      if (e >= graph.edgeStart[leg + 1]) leg++
      return settled[leg] !== NONE || roster.fits(graph.edgeUse[e])
    })
    if (candidates.length === edges.length) return { edges, settled }
  }
}

function onPaths({ legs, entryStart, edgeEntry, edgeState, stateEntry }: Graph, edges: Int32Array): Int32Array {
  const goesOn = new Uint8Array(entryStart[legs] + 1)
  const reached = new Uint8Array(goesOn.length)
  goesOn[goesOn.length - 1] = reached[0] = 1
  for (let i = edges.length - 1; i >= 0; i--) goesOn[edgeEntry[edges[i]]] |= goesOn[stateEntry[edgeState[edges[i]]]]
  return edges.filter((e) => {
    const next = stateEntry[edgeState[e]]
    const kept = reached[edgeEntry[e]] & goesOn[next]
    reached[next] |= kept
    return kept
  })
}

function settledUses({ legs, edgeStart, edgeUse }: Graph, edges: Int32Array): Int32Array {
  const settled = new Int32Array(legs)
  for (let leg = 0, i = 0; leg < legs; leg++) {
    settled[leg] = edgeUse[edges[i]]
    for (; i < edges.length && edges[i] < edgeStart[leg + 1]; i++)
      if (edgeUse[edges[i]] !== settled[leg]) settled[leg] = NONE
  }
  return settled
}
