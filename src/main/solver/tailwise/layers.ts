import type { Presolved } from '../presolve/presolve'
import { NONE, type Problem } from '../problem'
import { addLateCost, arrivalRow, departureRow, readyRow } from '../rows'
import type { StateCap } from './state-cap'
import { Vectors } from './vectors'

/** How many loose states stand in for those that a crowded layer cannot keep. */
const LOOSE_STATES = 24

/** Delays between two vectors, which are the same one unless it is loose. */
interface Node {
  low: number
  high: number
  /** Stands for several nodes at their most favourable. It serves the bound; no plan passes through it. */
  loose: boolean
  /** The least that the aircraft's actions, delays and limits cost up to here. Infinite by way of a loose node. */
  reach: number
  /** Reached by leaving the aircraft alone. */
  untouched: boolean
}

/** A way in which the aircraft can be ready for a flight. */
export type Entry = Node

/** A way in which the flight can leave. */
export interface State extends Node {
  leastAir: number
  mostAir: number
  /** The flight's delay and limits. */
  cost: number
}

interface Edge {
  entry: number
  action: number
  state: number
}

/** One flight's part of its aircraft's graph. */
export interface Layer {
  flight: number
  entries: number
  /** The entry that each state of the previous flight leads to. */
  entryOf: number[]
  states: State[]
  edges: Edge[]
}

/** Unfolds what an aircraft's actions can lead to, one flight at a time, merging equal delays. */
export class LayerBuilder {
  readonly departures: Vectors
  private readonly readies: Vectors

  constructor(
    private readonly problem: Problem,
    private readonly presolved: Presolved,
    private readonly cap: StateCap
  ) {
    this.departures = new Vectors(problem.scenarios, problem.tables.take(problem.scenarios * (4 * problem.flights + 1)))
    this.readies = new Vectors(problem.scenarios, new Float64Array(problem.scenarios * 64))
  }

  build(f: number, previous: Layer | null): Layer {
    const entries: Entry[] = []
    const entryOf: number[] = []
    this.readies.clear()
    if (!previous) entries.push(this.firstEntry(f))
    else for (const state of previous.states) entryOf.push(this.enter(f, state, entries))

    const layer: Layer = { flight: f, entries: entries.length, entryOf, states: [], edges: [] }
    this.departures.newLayer()
    for (let e = 0; e < entries.length; e++) this.branch(layer, e, entries[e])
    const kept = this.cap.allow(layer.states.length)
    if (kept < layer.states.length) this.thin(layer, kept)
    return layer
  }

  private firstEntry(f: number): Entry {
    const at = this.readies.draft()
    readyRow(this.problem, f, this.problem.onTime, 0, this.readies.values, at)
    const low = this.readies.keep()
    return { low, high: low, loose: false, reach: 0, untouched: true }
  }

  private enter(f: number, state: State, entries: Entry[]): number {
    const low = this.ready(f, state.low, state.leastAir)
    const high = state.loose ? this.ready(f, state.high, state.mostAir) : low
    for (let e = 0; e < entries.length; e++) {
      if (entries[e].low === low && entries[e].high === high) return revisit(entries, e, state.reach, state.untouched)
    }
    return entries.push({ low, high, loose: low !== high, reach: state.reach, untouched: state.untouched }) - 1
  }

  /** Presolving judged an action over all the ways of being ready; from one of them it is easier to rule out. */
  private branch({ flight, entries, edges, states }: Layer, e: number, entry: Entry): void {
    const { payoff, options } = this.presolved
    const { values } = this.readies
    for (let i = 0; i < options[flight].length; i++) {
      const action = options[flight][i]
      if (i > 0 && entries > 1 && !payoff.mayPay(flight, action, values, entry.low, values, entry.high)) continue
      edges.push({ entry: e, action, state: this.leave(flight, entry, action, states) })
    }
  }

  private leave(f: number, entry: Entry, action: number, states: State[]): number {
    const { problem } = this
    const air = problem.airMinutes[action]
    const low = this.depart(f, entry.low, action)
    const high = entry.loose ? this.depart(f, entry.high, action) : low
    const paid = entry.reach + problem.actionCost[f * problem.actions + action]
    const untouched = entry.untouched && action === this.presolved.options[f][0]
    for (let k = 0; k < states.length; k++) {
      const state = states[k]
      if (state.low === low && state.high === high && state.leastAir === air)
        return revisit(states, k, paid + state.cost, untouched)
    }
    const cost = addLateCost(problem, f, air, this.departures.values, low, 0)
    return (
      states.push({
        low,
        high,
        loose: low !== high,
        reach: paid + cost,
        untouched,
        leastAir: air,
        mostAir: air,
        cost
      }) - 1
    )
  }

  private ready(f: number, departure: number, airMinutes: number): number {
    const { problem, readies } = this
    const at = readies.draft()
    arrivalRow(problem, problem.previous[f], airMinutes, this.departures.values, departure, readies.values, at)
    readyRow(problem, f, readies.values, at, readies.values, at)
    return readies.keep()
  }

  private depart(f: number, ready: number, action: number): number {
    const { problem, departures } = this
    const at = departures.draft()
    departureRow(problem, f, problem.minutes[action], this.readies.values, ready, departures.values, at)
    return departures.keep()
  }

  /** Keeps the most promising states, and merges the rest, by lateness, into a few loose ones. */
  private thin(layer: Layer, kept: number): void {
    const { states } = layer
    const { next, delayCost } = this.problem

    const lateness = states.map(
      ({ low, high, leastAir }) => (this.departures.mean(low) + this.departures.mean(high)) / 2 + leastAir
    )
    // A layer is crowded only where there is little slack, so its lateness is likely to last to the end of the rotation.
    let perMinute = 0
    for (let f = next[layer.flight]; f !== NONE; f = next[f]) perMinute += delayCost[f]
    const rank = (k: number): number => (states[k].untouched ? -Infinity : states[k].reach + perMinute * lateness[k])
    const order = [...states.keys()].sort((a, b) => rank(a) - rank(b) || a - b)

    const dropped = order.splice(kept).sort((a, b) => lateness[a] - lateness[b])
    const place = new Int32Array(states.length)
    order.forEach((k, i) => (place[k] = i))
    layer.states = order.map((k) => states[k])
    const size = Math.ceil(dropped.length / LOOSE_STATES)
    for (let first = 0; first < dropped.length; first += size) {
      const members = dropped.slice(first, first + size)
      for (const k of members) place[k] = layer.states.length
      layer.states.push(this.merge(members.map((k) => states[k])))
    }
    for (const edge of layer.edges) edge.state = place[edge.state]
  }

  private merge(members: State[]): State {
    const lows = members.map((state) => state.low)
    const highs = members.map((state) => state.high)
    return {
      low: this.departures.envelope(lows, Math.min),
      high: this.departures.envelope(highs, Math.max),
      loose: true,
      reach: Infinity,
      untouched: false,
      leastAir: Math.min(...members.map((state) => state.leastAir)),
      mostAir: Math.max(...members.map((state) => state.mostAir)),
      cost: Math.min(...members.map((state) => state.cost))
    }
  }
}

function revisit(nodes: Node[], k: number, reach: number, untouched: boolean): number {
  nodes[k].reach = Math.min(nodes[k].reach, reach)
  nodes[k].untouched ||= untouched
  return k
}
