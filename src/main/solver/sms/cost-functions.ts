import { arrivalDelay, departureDelay } from '@shared/model/delay'
import { lateCost } from '../rows'
import { stakeOf } from '../presolve/stakes'
import { misses, NONE, type Delays, type Problem } from '../problem'
import type { CoordinationGraph } from './coordination-graph'

/**
 * The state-dependent costs φ′ of one scenario (the paper's section 4.2), weighted so that the scenarios add up to the
 * objective. An action is known here by its place among its flight's options, and arrays are at
 * `flight * actions + option`. An edge's cost is its two `share`s plus `missedConnections`.
 */
export class CostFunctions {
  private readonly departure: Float64Array
  private readonly arrival: Float64Array
  private readonly delayCost: Float64Array
  private readonly actionCost: Float64Array
  /** By edge: whether its flights' actions can change who misses a connection. */
  readonly coupled: Uint8Array

  constructor(
    private readonly problem: Problem,
    private readonly graph: CoordinationGraph,
    private readonly scenario: number
  ) {
    const size = problem.flights * problem.actions
    this.departure = new Float64Array(size)
    this.arrival = new Float64Array(size)
    this.delayCost = new Float64Array(size)
    this.actionCost = new Float64Array(size)
    this.coupled = new Uint8Array(graph.source.length / 2)
  }

  /** GET-COST: prices every action with each flight's inherited delay frozen at `state`. */
  getCost(state: Delays): void {
    const { flights } = this.problem
    const extremes = new Float64Array(4 * flights)
    for (let f = 0; f < flights; f++) this.priceFlight(f, state, extremes)
    const { start, items } = this.graph.connections
    const { from, to } = this.problem.connections
    for (let edge = 0; edge < this.coupled.length; edge++) {
      this.coupled[edge] = 0
      for (let i = start[edge]; i < start[edge + 1]; i++) {
        const c = items[i]
        const atWorst = misses(this.problem, c, extremes[4 * from[c] + 3], extremes[4 * to[c]])
        if (atWorst && !misses(this.problem, c, extremes[4 * from[c] + 2], extremes[4 * to[c] + 1]))
          this.coupled[edge] = 1
      }
    }
  }

  /** φ′ of a node: nothing, unless the flight has no edge to carry its costs. */
  node(f: number, option: number): number {
    const { start } = this.graph.arcs
    const at = f * this.problem.actions + option
    return start[f] < start[f + 1] ? 0 : this.actionCost[at] + this.delayCost[at]
  }

  /** What the arc's edge carries of its source's action and delay. */
  share(arc: number, option: number): number {
    const { source, actionShare, delayShare } = this.graph
    const at = source[arc] * this.problem.actions + option
    return actionShare[arc] * this.actionCost[at] + delayShare[arc] * this.delayCost[at]
  }

  /** The passengers of the arc's edge who are left behind, given the options of its source and of its target. */
  missedConnections(arc: number, sourceOption: number, targetOption: number): number {
    const { problem } = this
    const { start, items } = this.graph.connections
    const { from, to } = problem.connections
    let cost = 0
    for (let i = start[arc >> 1]; i < start[(arc >> 1) + 1]; i++) {
      const c = items[i]
      const along = from[c] === this.graph.source[arc]
      const arrival = this.arrival[from[c] * problem.actions + (along ? sourceOption : targetOption)]
      const departure = this.departure[to[c] * problem.actions + (along ? targetOption : sourceOption)]
      if (misses(problem, c, arrival, departure)) cost += stakeOf(problem, c, this.scenario)
    }
    return cost
  }

  /** Also notes the flight's earliest and latest departure, then arrival, at `extremes[4 * f]` onwards. */
  private priceFlight(f: number, state: Delays, extremes: Float64Array): void {
    const { problem, scenario } = this
    const { scenarios, actions, previous, options } = problem
    const own = f * scenarios + scenario
    const inherited = previous[f] === NONE ? 0 : state.arrival[previous[f] * scenarios + scenario]
    for (let option = 0, at = f * actions; option < options[f].length; option++, at++) {
      const action = options[f][option]
      const departure = departureDelay(
        inherited,
        problem.ground[own],
        problem.buffer[f],
        problem.minutes[action],
        problem.floor[own],
        problem.closed[f]
      )
      const arrival = arrivalDelay(departure, problem.air[own], problem.airMinutes[action])
      this.departure[at] = departure
      this.arrival[at] = arrival
      this.delayCost[at] = problem.weight[own] * lateCost(problem, f, departure, arrival)
      this.actionCost[at] = problem.actionCost[f * actions + action] / scenarios
      widen(extremes, 4 * f, departure, option === 0)
      widen(extremes, 4 * f + 2, arrival, option === 0)
    }
  }
}

function widen(extremes: Float64Array, at: number, value: number, isFirst: boolean): void {
  if (isFirst || value < extremes[at]) extremes[at] = value
  if (isFirst || value > extremes[at + 1]) extremes[at + 1] = value
}
