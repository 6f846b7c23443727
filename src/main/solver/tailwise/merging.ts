import type { Closed } from '@shared/model/window'
import { NONE, type Problem } from '../problem'
import { Clusterer } from './cluster'
import type { Layer, State } from './layers'
import type { Vectors } from './vectors'

/** A third of the states that a layer may keep beyond these are its most promising ones, unmerged. */
const FEWEST_CLUSTERS = 80

/**
 * Merges the states of a crowded layer into loose ones, so that no path costs more than the plan that it stands for.
 *
 * A loose state is priced at the earliest of its members, which would hand out free minutes at every leg. So the edge
 * into it pays for those minutes to the end of the rotation, and later legs refund as many of them as a buffer or a
 * floor might have absorbed: the amount by which the gap between the earliest and the latest has narrowed.
 */
export class Merger {
  private readonly clusterer = new Clusterer()
  private hasMerged = false

  constructor(
    private readonly problem: Problem,
    private readonly departures: Vectors
  ) {}

  /** Settles a layer with the loose states before it, if there are any. It must not have been thinned yet. */
  refund(previous: Layer, { flight, states, edges }: Layer): void {
    if (!this.hasMerged || !previous.states.some(({ loose }) => loose)) return
    const perMinute = this.perMinuteFrom(flight)
    for (const state of previous.states)
      state.cost -= perMinute * (this.gap(flight, state.low, state.high) + state.mostAir - state.leastAir)
    const gaps = states.map(({ low, high }) => this.gap(flight, low, high, this.problem.closed[flight]))
    for (const edge of edges) edge.cost += perMinute * gaps[edge.state]
  }

  thin(layer: Layer, most: number): void {
    const { flight, states } = layer
    this.hasMerged = true
    const perMinute = this.perMinuteFrom(this.problem.next[flight])
    const place = new Int32Array(states.length)
    layer.states = this.cluster(states, perMinute, most).map((members, i) => {
      for (const k of members) place[k] = i
      return members.length > 1 ? this.merge(members.map((k) => states[k])) : states[members[0]]
    })
    const charges = states.map((member, k) => {
      const merged = layer.states[place[k]]
      const won = this.gap(flight, merged.low, member.low) + member.leastAir - merged.leastAir
      return member.cost - merged.cost + perMinute * won
    })
    for (const edge of layer.edges) {
      edge.cost += charges[edge.state]
      edge.state = place[edge.state]
    }
  }

  /** Gathers the states that are alike, the more readily the less promising they are. */
  private cluster(states: State[], perMinute: number, most: number): number[][] {
    const { departures } = this
    const lateness = states.map(({ low, leastAir }) => departures.mean(low) + leastAir)
    // A layer is crowded only where there is little slack, so its lateness is likely to last.
    const outlook = states.map(({ reach }, k) => reach + perMinute * lateness[k])
    const order = [...states.keys()].sort((a, b) => outlook[a] - outlook[b] || a - b)
    const behind = outlook.map((cost) => cost - outlook[order[0]])
    const usual = 1 + behind[states.findIndex(({ untouched }) => untouched)] + behind[order[order.length >> 2]]
    const distance = (a: number, b: number): number =>
      departures.distance(states[a].low, states[b].low) +
      departures.distance(states[a].high, states[b].high) / 2 +
      Math.abs(states[a].leastAir - states[b].leastAir)
    const leeway = behind.map((cost) => (1 + cost / usual) ** 2)
    const exact = Math.floor(Math.max(most - FEWEST_CLUSTERS, 0) / 3)
    for (const k of order.slice(0, exact)) leeway[k] = 0
    return this.clusterer.gather({ position: lateness, leeway, distance }, order, most)
  }

  private merge(members: State[]): State {
    const each = (field: 'low' | 'high' | 'reach' | 'leastAir' | 'mostAir' | 'cost'): number[] =>
      members.map((state) => state[field])
    return {
      low: this.departures.envelope(each('low'), Math.min),
      high: this.departures.envelope(each('high'), Math.max),
      loose: true,
      reach: Math.min(...each('reach')),
      untouched: members.some(({ untouched }) => untouched),
      leastAir: Math.min(...each('leastAir')),
      mostAir: Math.max(...each('mostAir')),
      cost: Math.min(...each('cost')),
      sibling: NONE
    }
  }

  /** The least that a minute costs if it lasts from this flight to the end of its rotation. */
  private perMinuteFrom(first: number): number {
    let perMinute = 0
    for (let f = first; f !== NONE; f = this.problem.next[f]) perMinute += this.problem.delayCost[f]
    return perMinute
  }

  /**
   * Between two vectors, by the flight's weights, which its whole rotation shares. It leaves out the scenarios in which
   * one of `spells` lies between them, since that can widen the gap for the latest and absorb it for the rest.
   */
  private gap(f: number, sooner: number, later: number, spells?: Closed): number {
    const { scenarios, weight } = this.problem
    const { values } = this.departures
    let gap = 0
    for (let s = 0; s < scenarios; s++) {
      const [low, high] = [values[sooner + s], values[later + s]]
      if (!spells || !meets(spells, low, high)) gap += weight[f * scenarios + s] * (high - low)
    }
    return gap
  }
}

function meets(spells: Closed, low: number, high: number): boolean {
  return spells.some(([from, until]) => from <= high && low <= until)
}
