import { NONE } from '../problem'
import { Dual } from './dual'
import type { Model } from './model'
import type { Multipliers } from './multipliers'
import { narrow, type Narrowed } from './narrow'
import { pickCosts, restrict } from './restrict'
import { SoftDual } from './soft-dual'
import { edgesWithin } from './waste'

const HARD_SWEEPS = 2

/** The plans that keep to some edges. Its edges and messages are numbered as in the whole model. */
export interface Part extends Multipliers {
  edges: Int32Array
  bound: number
  /** The use that its bound is most torn over, or NONE if it is a single plan. */
  torn: number
}

/** Temperatures, as shares of what a flight can save on average, and the sweeps in which they fall. */
export interface Cooling {
  from: number
  to: number
  sweeps: number
}

/** The best plan so far. */
export interface Incumbent {
  cost(): number
  /** Tries for a better one, given the chance that a part's bound gives each use, and the use's cost with its teams. */
  improve(chance: Float64Array, useCost: Float64Array): void
}

export function visitsASweep({ graph, links }: Model): number {
  return links.table.length + 4 * links.groupOf.length + 8 * graph.edgeUse.length + 100 * graph.legs
}

/** Bounds parts. Each sheds the edges that no better plan than the incumbent can take, so they get quicker as they go. */
export class PartSolver {
  sweeps = 0
  visits = 0

  /** `scale` is what a flight can save on average. */
  constructor(
    private readonly whole: Model,
    private readonly scale: number,
    private readonly incumbent: Incumbent
  ) {}

  /** The plans of `part` that keep to `candidates`, or null if none of them can be better than the incumbent. */
  solve(part: Part, candidates: Int32Array, { from, to, sweeps }: Cooling): Part | null {
    const { whole, incumbent, scale } = this
    const open = narrow(whole, candidates)
    if (!open) return null
    const model = restrict(whole, open.edges)
    const multipliers = { message: pickCosts(part.message, model.wholeGroup), price: part.price.slice() }
    const soft = new SoftDual(model)
    soft.settle(
      multipliers,
      Array.from({ length: sweeps }, (_, i) => scale * from * (to / from) ** (i / (sweeps - 1)))
    )
    // A single legal plan is bounded by its own cost.
    if (!open.settled.includes(NONE)) multipliers.price.fill(0)
    const dual = new Dual(model)
    dual.adopt(multipliers)
    let bound = -Infinity
    for (let i = 0; i < HARD_SWEEPS; i++) bound = dual.sweep()
    this.sweeps += sweeps + HARD_SWEEPS
    this.visits += (sweeps + HARD_SWEEPS) * visitsASweep(model)

    if (bound < incumbent.cost()) incumbent.improve(soft.chance, dual.prices.useCost)
    const edges = edgesWithin(model, dual, incumbent.cost() - bound).map((e) => model.wholeEdge[e])
    const left = narrow(whole, edges)
    if (!left) return null
    const message = new Float64Array(part.message.length)
    model.wholeGroup.forEach((group, i) => (message[group] = multipliers.message[i]))
    const torn = this.mostTorn(left, soft.chance, dual.prices.useCost)
    const narrower = { message, price: multipliers.price, edges: left.edges, bound: Math.max(bound, part.bound), torn }
    return torn === NONE && open.settled.includes(NONE)
      ? this.solve(narrower, left.edges, { from, to, sweeps })
      : narrower
  }

  /** Doubt about a dear team counts for more, since settling it moves other aircraft too. */
  private mostTorn({ edges, settled }: Narrowed, chance: Float64Array, useCost: Float64Array): number {
    const { graph, problem } = this.whole
    let [torn, most] = [NONE, -Infinity]
    for (let i = 0, leg = 0; i < edges.length; i++) {
      if (edges[i] >= graph.edgeStart[leg + 1]) leg++
      const use = graph.edgeUse[edges[i]]
      const doubt = chance[use] * (1 - chance[use]) * (this.scale + useCost[use] - problem.actionCost[use])
      if (doubt > most && settled[leg] === NONE) [torn, most] = [use, doubt]
    }
    return torn
  }
}
