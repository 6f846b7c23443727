import { TOLERANCE } from '../policy'
import { NONE } from '../problem'
import { Roster } from '../teams'
import type { Draft } from './draft'
import type { Dual } from './dual'
import { costsToGo } from './graph'
import type { Model } from './model'

const MOST_STEPS = 400_000

/**
 * Branch and bound, for a model small enough to settle outright. Under the dual's costs a plan costs the bound plus
 * what each of its edges, links and idle teams wastes, and none of those is negative, so few branches survive.
 * Improves `best`, and returns whether that is now proved the model's cheapest.
 */
export function searchAll(best: Draft, dual: Dual): boolean {
  const { graph } = best.model
  const search = new Search(best.model, dual, best.cost())
  const finished = search.run()
  if (search.found) for (let chain = 0; chain < graph.chains; chain++) best.move(chain, search.found)
  return finished
}

class Search {
  found: Int32Array | null = null
  private steps = 0
  private readonly legs: number[] = []
  /** By edge: what it adds to the least cost of its chain. */
  private readonly waste: Float64Array
  /** By leg: the edge on trial, or NONE. */
  private readonly path: Int32Array
  private readonly roster: Roster

  constructor(
    private readonly model: Model,
    private readonly dual: Dual,
    private toBeat: number
  ) {
    this.waste = new Float64Array(model.graph.edgeUse.length)
    this.path = new Int32Array(model.graph.legs).fill(NONE)
    this.roster = new Roster(model.teams)
  }

  run(): boolean {
    const { graph, constant } = this.model
    const { stateCost, prices } = this.dual
    const toGo = new Float64Array(graph.entryStart[graph.legs] + 1)
    let bound = constant - prices.worth()
    for (let chain = 0; chain < graph.chains; chain++) {
      bound += costsToGo(graph, chain, prices.useCost, stateCost, toGo)
      for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) this.legs.push(leg)
      for (let e = graph.edgeStart[graph.chainFirst[chain]]; e < graph.edgeStart[graph.chainEnd[chain]]; e++) {
        const state = graph.edgeState[e]
        this.waste[e] =
          prices.useCost[graph.edgeUse[e]] +
          graph.edgeCost[e] +
          stateCost[state] +
          toGo[graph.stateEntry[state]] -
          toGo[graph.edgeEntry[e]]
      }
    }
    this.branch(0, bound)
    return this.steps < MOST_STEPS
  }

  private branch(depth: number, least: number): void {
    if (least > this.toBeat - TOLERANCE) return
    if (depth === this.legs.length) return this.finish(least)
    const { edgeStart, edgeEntry, edgeState, edgeUse, entryStart, stateEntry, chainFirst, chainOf } = this.model.graph
    const leg = this.legs[depth]
    const entry = leg === chainFirst[chainOf[leg]] ? entryStart[leg] : stateEntry[edgeState[this.path[leg - 1]]]
    for (let e = edgeStart[leg]; e < edgeStart[leg + 1] && this.steps < MOST_STEPS; e++) {
      if (edgeEntry[e] !== entry || !this.roster.fits(edgeUse[e])) continue
      this.steps++
      this.path[leg] = e
      this.roster.book(edgeUse[e])
      this.branch(depth + 1, least + this.waste[e] + this.linkWaste(leg))
      this.roster.release(edgeUse[e])
    }
    this.path[leg] = NONE
  }

  /** Of the links whose second end this leg decides. */
  private linkWaste(leg: number): number {
    const { graph, links } = this.model
    const { message } = this.dual
    let waste = 0
    for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) {
      const end = links.legEnds[i]
      const farEdge = this.path[links.leg[end ^ 1]]
      if (farEdge === NONE) continue
      const own = links.groupOf[links.groupOffset[end] + graph.edgeState[this.path[leg]]]
      const far = links.groupOf[links.groupOffset[end ^ 1] + graph.edgeState[farEdge]]
      waste += links.table[links.rowOffset[own] + far] - message[own] - message[far]
    }
    return waste
  }

  private finish(least: number): void {
    const cost = this.dual.prices.price.reduce((sum, price, peak) => sum + price * this.roster.free[peak], least)
    if (cost > this.toBeat - TOLERANCE) return
    this.toBeat = cost
    this.found = this.path.slice()
  }
}
