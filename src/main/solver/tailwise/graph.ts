import type { Presolved } from '../presolve/presolve'
import { NONE, type Problem } from '../problem'
import { LayerBuilder, type Layer, type State } from './layers'
import type { StateCap } from './state-cap'

/**
 * Every aircraft's layered graph, flat. A leg is a flight in rotation order, and its entries, edges and states are
 * consecutive: those of leg `l` run from `start[l]` to before `start[l + 1]`. An edge is an action, from an entry to
 * a state; a state leads to one entry of the next leg.
 */
export interface Graph {
  legs: number
  flightOf: Int32Array
  legOf: Int32Array
  entryStart: Int32Array
  edgeStart: Int32Array
  stateStart: Int32Array
  edgeEntry: Int32Array
  edgeState: Int32Array
  /** `flight * actions + action`. */
  edgeUse: Int32Array
  /** Besides the use's. It is 0 unless states have been merged: see `merging.ts`. */
  edgeCost: Float64Array
  /** The last leg's states lead to the next aircraft's one entry, or to a spare at the very end. */
  stateEntry: Int32Array
  /** Delay and limits, and the connections that this flight alone decides. */
  stateCost: Float64Array
  /** With any of these, a path may cost less than the plan that it stands for. */
  looseStates: number
  /**
   * A chain is a run of legs that must be planned together. It ends where a buffer absorbs whatever came before, so
   * it starts from one entry and ends in one. Legs with nothing to decide belong to none.
   */
  chains: number
  chainFirst: Int32Array
  chainEnd: Int32Array
  chainOf: Int32Array
}

/** The delays behind each state, which only the tabulation of connections needs. */
export interface StateDelays {
  states: State[]
  departures: Float64Array
}

export function buildGraph(problem: Problem, presolved: Presolved, cap: StateCap): [Graph, StateDelays] {
  const builder = new LayerBuilder(problem, presolved, cap)
  const layers: Layer[] = []
  for (let first = 0; first < problem.flights; first++) {
    if (problem.previous[first] !== NONE) continue
    cap.newAircraft()
    let layer: Layer | null = null
    for (let f = first; f !== NONE; f = problem.next[f]) layers.push((layer = builder.build(f, layer)))
  }
  const states: State[] = []
  for (const layer of layers) states.push(...layer.states)
  return [flatten(problem, layers), { states, departures: builder.departures.values }]
}

function startsOf(layers: Layer[], size: (layer: Layer) => number): Int32Array {
  const starts = new Int32Array(layers.length + 1)
  layers.forEach((layer, leg) => (starts[leg + 1] = starts[leg] + size(layer)))
  return starts
}

function flatten(problem: Problem, layers: Layer[]): Graph {
  const legs = layers.length
  const edgeStart = startsOf(layers, (layer) => layer.edges.length)
  const stateStart = startsOf(layers, (layer) => layer.states.length)
  const graph: Graph = {
    legs,
    flightOf: new Int32Array(legs),
    legOf: new Int32Array(legs),
    entryStart: startsOf(layers, (layer) => layer.entries),
    edgeStart,
    stateStart,
    edgeEntry: new Int32Array(edgeStart[legs]),
    edgeState: new Int32Array(edgeStart[legs]),
    edgeUse: new Int32Array(edgeStart[legs]),
    edgeCost: new Float64Array(edgeStart[legs]),
    stateEntry: new Int32Array(stateStart[legs]),
    stateCost: new Float64Array(stateStart[legs]),
    looseStates: 0,
    ...findChains(layers)
  }
  layers.forEach((layer, leg) => copyLayer(graph, problem.actions, leg, layer, layers.at(leg + 1)))
  return graph
}

function copyLayer(graph: Graph, actions: number, leg: number, layer: Layer, next: Layer | undefined): void {
  graph.flightOf[leg] = layer.flight
  graph.legOf[layer.flight] = leg
  for (let i = 0, e = graph.edgeStart[leg]; i < layer.edges.length; i++, e++) {
    const { entry, state, action, cost } = layer.edges[i]
    graph.edgeCost[e] = cost
    graph.edgeEntry[e] = graph.entryStart[leg] + entry
    graph.edgeState[e] = graph.stateStart[leg] + state
    graph.edgeUse[e] = layer.flight * actions + action
  }
  for (let i = 0, k = graph.stateStart[leg]; i < layer.states.length; i++, k++) {
    graph.stateEntry[k] = graph.entryStart[leg + 1] + (next && next.entries > 1 ? next.entryOf[i] : 0)
    graph.stateCost[k] = layer.states[i].cost
    if (layer.states[i].loose) graph.looseStates++
  }
}

function findChains(layers: Layer[]): Pick<Graph, 'chains' | 'chainFirst' | 'chainEnd' | 'chainOf'> {
  const runs: { first: number; end: number }[] = []
  for (let first = 0, end = 1; first < layers.length; first = end++) {
    while (end < layers.length && layers[end].entries > 1) end++
    if (layers[first].edges.length > 1) runs.push({ first, end })
  }

  const chainOf = new Int32Array(layers.length).fill(NONE)
  runs.forEach(({ first, end }, chain) => chainOf.fill(chain, first, end))
  return {
    chains: runs.length,
    chainFirst: Int32Array.from(runs, (run) => run.first),
    chainEnd: Int32Array.from(runs, (run) => run.end),
    chainOf
  }
}

/**
 * Fills `toGo` with the least cost from each of a chain's entries to its end, given what each use and each state
 * costs, and returns that of its start.
 */
export function costsToGo(
  graph: Graph,
  chain: number,
  useCost: Float64Array,
  stateCost: Float64Array,
  toGo: Float64Array
): number {
  const { edgeEntry, edgeState, edgeUse, edgeCost, stateEntry, entryStart, edgeStart } = graph
  const first = graph.chainFirst[chain]
  const end = graph.chainEnd[chain]
  for (let entry = entryStart[first]; entry < entryStart[end]; entry++) toGo[entry] = Infinity
  toGo[entryStart[end]] = 0
  for (let e = edgeStart[end] - 1, last = edgeStart[first]; e >= last; e--) {
    const state = edgeState[e]
    const cost = useCost[edgeUse[e]] + edgeCost[e] + stateCost[state] + toGo[stateEntry[state]]
    if (cost < toGo[edgeEntry[e]]) toGo[edgeEntry[e]] = cost
  }
  return toGo[entryStart[first]]
}

/** Writes the cheapest edge of each of a chain's legs into `path`, from the `toGo` of the same costs. */
export function tracePath(
  graph: Graph,
  chain: number,
  useCost: Float64Array,
  stateCost: Float64Array,
  toGo: Float64Array,
  path: Int32Array
): void {
  const { edgeEntry, edgeState, edgeUse, edgeCost, stateEntry } = graph
  let entry = graph.entryStart[graph.chainFirst[chain]]
  for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
    let e = graph.edgeStart[leg]
    while (
      edgeEntry[e] !== entry ||
      useCost[edgeUse[e]] + edgeCost[e] + stateCost[edgeState[e]] + toGo[stateEntry[edgeState[e]]] > toGo[entry]
    )
      e++
    path[leg] = e
    entry = stateEntry[edgeState[e]]
  }
}
