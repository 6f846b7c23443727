import type { Presolved } from '../presolve/presolve'
import { NONE, type Problem } from '../problem'
import { addLateCost, arrivalRow, departureRow, readyRow } from '../rows'
import { Merger } from './merging'
import type { StateCap } from './state-cap'
import { Vectors } from './vectors'

/** Delays between two vectors, which are the same one unless it is loose. */
interface Node {
  low: number
  high: number
  /** Stands for several nodes at their most favourable. */
  loose: boolean
  /** The least that the aircraft's actions, delays and limits cost up to here. */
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
  /** While its layer is built: the state before it with the same `low`. */
  sibling: number
}

interface Edge {
  entry: number
  action: number
  state: number
  cost: number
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
  private readonly merger: Merger
  /** By the place of a vector in its layer: the last state to have it as `low`, or one of an earlier layer. */
  private readonly lastWith: number[] = []

  constructor(
    private readonly problem: Problem,
    private readonly presolved: Presolved,
    private readonly cap: StateCap
  ) {
    this.departures = new Vectors(problem.scenarios, problem.tables.take(problem.scenarios * (4 * problem.flights + 1)))
    this.readies = new Vectors(problem.scenarios, new Float64Array(problem.scenarios * 64))
    this.merger = new Merger(problem, this.departures)
  }

  build(f: number, previous: Layer | null): Layer {
    const entries: Entry[] = []
    const entryOf: number[] = []
    this.readies.clear()
    if (!previous) entries.push(this.firstEntry(f))
    else for (let k = 0; k < previous.states.length; k++) entryOf.push(this.enter(f, previous.states[k], entries))

    const layer: Layer = { flight: f, entries: entries.length, entryOf, states: [], edges: [] }
    this.departures.newLayer()
    for (let e = 0; e < entries.length; e++) this.branch(layer, e, entries[e])
    if (previous) this.merger.refund(previous, layer)
    const kept = this.cap.allow(layer.states.length)
    if (kept < layer.states.length) this.merger.thin(layer, kept)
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
      edges.push({ entry: e, action, state: this.leave(flight, entry, action, states), cost: 0 })
    }
  }

  private leave(f: number, entry: Entry, action: number, states: State[]): number {
    const { problem } = this
    const air = problem.airMinutes[action]
    const low = this.depart(f, entry.low, action)
    const high = entry.loose ? this.depart(f, entry.high, action) : low
    const paid = entry.reach + problem.actionCost[f * problem.actions + action]
    const untouched = entry.untouched && action === this.presolved.options[f][0]
    const place = this.departures.placeOf(low)
    const last = this.lastWith.at(place) ?? states.length
    const sibling = last < states.length && states[last].low === low ? last : NONE
    for (let k = sibling; k !== NONE; k = states[k].sibling) {
      if (states[k].high === high && states[k].leastAir === air)
        return revisit(states, k, paid + states[k].cost, untouched)
    }
    this.lastWith[place] = states.length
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
        cost,
        sibling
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
}

function revisit(nodes: Node[], k: number, reach: number, untouched: boolean): number {
  nodes[k].reach = Math.min(nodes[k].reach, reach)
  nodes[k].untouched ||= untouched
  return k
}
