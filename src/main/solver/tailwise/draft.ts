import { draw } from '@shared/model/random'
import { TOLERANCE } from '../policy'
import { leftAlone, NONE, type Choice } from '../problem'
import { Roster } from '../teams'
import type { Dual } from './dual'
import { costsToGo, tracePath } from './graph'
import type { Model } from './model'
import { Staleness } from './staleness'

/** Too small to outweigh a real saving, large enough to decide a tie. */
const RELUCTANCE = 4 * TOLERANCE
/** The share of the chains that a shake plans again. */
const SHAKEN = 0.4

/** By use: the action's cost, tipped so that a tie goes to the earlier plan's action, and then to NOOP. */
export function tippedCosts({ problem }: Model, start: Choice | null): Float64Array {
  const costs = problem.actionCost.slice()
  for (let f = 0; f < problem.flights; f++) {
    for (const action of problem.options[f]) {
      if (action !== (start?.[f] ?? 0)) costs[f * problem.actions + action] += (action === 0 ? 1 : 2) * RELUCTANCE
    }
  }
  return costs
}

/** A legal plan being worked on: a path through every chain, and the teams that it leaves. */
export class Draft {
  /** By leg: the edge taken. */
  readonly path: Int32Array
  readonly roster: Roster
  /** Where `propose` leaves its answer. */
  private readonly proposal: Int32Array
  private readonly former: Int32Array
  private readonly useCost: Float64Array
  private readonly stateCost: Float64Array
  private readonly toGo: Float64Array
  private readonly staleness: Staleness

  constructor(
    readonly model: Model,
    private readonly tipped: Float64Array
  ) {
    const { graph } = model
    this.path = graph.edgeStart.slice(0, graph.legs)
    this.proposal = this.path.slice()
    this.former = this.path.slice()
    this.roster = new Roster(model.teams)
    this.staleness = new Staleness(model)
    this.useCost = tipped.slice()
    this.stateCost = graph.stateCost.slice()
    this.toGo = new Float64Array(graph.entryStart[graph.legs] + 1)
  }

  choice(): Choice {
    const { problem, graph } = this.model
    const choice = leftAlone(problem)
    graph.flightOf.forEach((f, leg) => (choice[f] = graph.edgeUse[this.path[leg]] - f * problem.actions))
    return choice
  }

  cost(): number {
    const { problem, graph, links, constant } = this.model
    let cost = constant
    for (let leg = 0; leg < graph.legs; leg++) {
      const edge = this.path[leg]
      if (graph.chainOf[leg] !== NONE)
        cost += problem.actionCost[graph.edgeUse[edge]] + graph.edgeCost[edge] + graph.stateCost[graph.edgeState[edge]]
    }
    for (let end = 0; end < links.ends; end += 2) cost += this.linkCost(end)
    return cost
  }

  /** Becomes the legal plan that departs least from `choice`, chain by chain. */
  imitate(choice: Choice): void {
    const { problem } = this.model
    const unlike = new Float64Array(this.tipped.length).fill(1)
    for (let f = 0; f < problem.flights; f++) {
      unlike[f * problem.actions] = 0.5
      unlike[f * problem.actions + choice[f]] = 0
    }
    this.follow(unlike)
  }

  /** Plans the chains in turn within the free teams, by nothing but how `unlike` the wanted plan each use is. */
  follow(unlike: Float64Array): void {
    const { graph, teams } = this.model
    this.restart(teams.capacity)
    this.stateCost.fill(0)
    const free = graph.looseStates > 0 ? { ...graph, edgeCost: new Float64Array(graph.edgeCost.length) } : graph
    for (let chain = 0; chain < graph.chains; chain++) {
      this.propose(chain, unlike, free)
      this.take(chain, this.proposal)
    }
  }

  /** Plans the chains in turn within the free teams. Messages and prices speak for the chains still to come. */
  decode(dual: Dual): void {
    const { graph, teams } = this.model
    this.restart(teams.capacity)
    for (let i = 0; i < graph.chains; i++) {
      const chain = dual.direction === 1 ? i : graph.chains - 1 - i
      this.priceStates(chain, dual)
      this.propose(chain, dual.prices.useCost)
      this.take(chain, this.proposal)
    }
  }

  /**
   * Becomes `best`, except that some chains give up their teams and are planned again with their actions' costs
   * jolted. That hands teams from one aircraft to another, and opens pairs of actions that pay only together. Given
   * the uses' costs with well-settled prices for their teams, it goes by those and jolts less.
   */
  shake(best: Draft, seed: number, priced?: Float64Array): void {
    const { problem, graph } = this.model
    this.path.set(best.path)
    this.restart(best.roster.free)
    const lots = Array.from({ length: graph.chains }, (_, chain) => ({ chain, lot: draw(2 * seed, chain) }))
    const shaken = lots.filter(({ lot }) => lot < SHAKEN).sort((a, b) => a.lot - b.lot)
    const jolt = problem.actionCost.reduce((most, cost) => Math.max(most, cost), 0)
    const jolted = this.tipped.map((cost, use) => {
      const lot = draw(2 * seed + 1, use)
      if (!priced) return cost + 2 * jolt * lot
      const share = 0.5 + 0.7 * draw(2 * seed + 1, priced.length + use)
      return cost + share * (priced[use] - problem.actionCost[use]) + 0.4 * jolt * lot
    })
    for (const { chain } of shaken) this.release(chain)
    for (const { chain } of shaken) {
      this.priceStates(chain, null)
      this.propose(chain, jolted)
      this.take(chain, this.proposal)
    }
  }

  /** Re-solves each chain exactly against the others until none changes. */
  polish(): void {
    const { chains } = this.model.graph
    for (let chain = 0, unchanged = 0; unchanged < chains; chain = (chain + 1) % chains) {
      unchanged = this.staleness.take(chain) && this.improve(chain) ? 1 : unchanged + 1
    }
  }

  /** Re-solves one chain, and returns whether that helped. */
  private improve(chain: number): boolean {
    const { chainFirst, chainEnd } = this.model.graph
    this.priceStates(chain, null)
    this.release(chain)
    this.propose(chain, this.tipped)
    this.book(chain)
    let same = true
    for (let leg = chainFirst[chain]; leg < chainEnd[chain]; leg++) {
      same &&= this.proposal[leg] === this.path[leg]
      this.former[leg] = this.path[leg]
    }
    if (same) return false
    // A link inside the chain was priced with its far end standing still, so the gain has to be confirmed.
    if (this.move(chain, this.proposal) < -TOLERANCE) return true
    this.move(chain, this.former)
    return false
  }

  /** Puts a chain on the edges that `path` has for it, even if that over-books, and returns the change in cost. */
  move(chain: number, path: Int32Array): number {
    const { chainFirst, chainEnd } = this.model.graph
    for (let leg = chainFirst[chain]; leg < chainEnd[chain]; leg++) {
      if (path[leg] !== this.path[leg]) this.staleness.markLeaving(leg, this.path[leg])
    }
    const before = this.chainCost(chain)
    this.release(chain)
    this.take(chain, path)
    return this.chainCost(chain) - before
  }

  /** The group in which the plan puts an end. */
  groupAt(end: number): number {
    const { graph, links } = this.model
    return links.groupOf[links.groupOffset[end] + graph.edgeState[this.path[links.leg[end]]]]
  }

  private restart(free: Int32Array): void {
    this.roster.free.set(free)
    this.staleness.markAll()
  }

  private linkCost(end: number): number {
    const { table, rowOffset } = this.model.links
    return table[rowOffset[this.groupAt(end)] + this.groupAt(end ^ 1)]
  }

  private chainCost(chain: number): number {
    const { graph, links } = this.model
    let cost = 0
    for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
      const edge = this.path[leg]
      cost += this.tipped[graph.edgeUse[edge]] + graph.edgeCost[edge] + graph.stateCost[graph.edgeState[edge]]
      for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) {
        const end = links.legEnds[i]
        cost += this.linkCost(end) / (graph.chainOf[links.leg[end ^ 1]] === chain ? 2 : 1)
      }
    }
    return cost
  }

  /** Prices the chain's states against the plan, or against `dual`'s messages where the far end is not yet planned. */
  private priceStates(chain: number, dual: Dual | null): void {
    const { graph, links } = this.model
    const { stateStart } = graph
    const { stateCost } = this
    for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
      const first = stateStart[leg]
      const last = stateStart[leg + 1]
      for (let k = first; k < last; k++) stateCost[k] = graph.stateCost[k]
      for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) {
        const end = links.legEnds[i]
        const unplanned = dual && (dual.faces[end] === dual.direction || graph.chainOf[links.leg[end ^ 1]] === chain)
        const costs = unplanned ? dual.message : links.table
        const row = unplanned ? 0 : links.rowOffset[this.groupAt(end ^ 1)]
        const offset = links.groupOffset[end]
        for (let k = first; k < last; k++) stateCost[k] += costs[row + links.groupOf[offset + k]]
      }
    }
  }

  /** Finds the cheapest path that the free teams allow, for a chain that holds none. */
  private propose(chain: number, costs: Float64Array, graph = this.model.graph): void {
    const { problem } = this.model
    const { useCost, stateCost, toGo, proposal } = this
    for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
      const f = graph.flightOf[leg]
      for (let use = f * problem.actions; use < (f + 1) * problem.actions; use++) {
        useCost[use] = this.roster.fits(use) ? costs[use] : Infinity
      }
    }
    for (;;) {
      costsToGo(graph, chain, useCost, stateCost, toGo)
      tracePath(graph, chain, useCost, stateCost, toGo, proposal)
      const clash = this.firstClash(chain, graph.chainFirst[chain])
      if (clash === NONE) return
      useCost[clash] = Infinity
    }
  }

  /** The first use in the proposal whose team an earlier leg of the same chain has taken. */
  private firstClash(chain: number, leg: number): number {
    const { chainEnd, edgeUse } = this.model.graph
    if (leg === chainEnd[chain]) return NONE
    const use = edgeUse[this.proposal[leg]]
    if (!this.roster.fits(use)) return use
    this.roster.book(use)
    const clash = this.firstClash(chain, leg + 1)
    this.roster.release(use)
    return clash
  }

  private take(chain: number, path: Int32Array): void {
    const { chainFirst, chainEnd } = this.model.graph
    for (let leg = chainFirst[chain]; leg < chainEnd[chain]; leg++) this.path[leg] = path[leg]
    this.book(chain)
  }

  private book(chain: number): void {
    const { chainFirst, chainEnd, edgeUse } = this.model.graph
    for (let leg = chainFirst[chain]; leg < chainEnd[chain]; leg++) this.roster.book(edgeUse[this.path[leg]])
  }

  private release(chain: number): void {
    const { chainFirst, chainEnd, edgeUse } = this.model.graph
    for (let leg = chainFirst[chain]; leg < chainEnd[chain]; leg++) this.roster.release(edgeUse[this.path[leg]])
  }
}
