import { NONE } from '../problem'
import type { Model } from './model'
import { PartSolver, visitsASweep, type Cooling, type Incumbent, type Part } from './part'

const WHOLE: Cooling = { from: 0.2, to: 0.01, sweeps: 30 }
/** A part starts from the multipliers of the one that it was split from. */
const PART: Cooling = { from: 0.03, to: 0.005, sweeps: 10 }
/** The table entries that it may visit, or the like: about a second's work. */
const MOST_VISITS = 3e8
/** Building the model and the hard sweeps have taken about as long as this many sweeps. */
const SWEEPS_SPENT = 30
/** Dives get one part in this many of the work. */
const DIVING = 3

export function canBranch(model: Model): boolean {
  return WHOLE.sweeps * visitsASweep(model) <= MOST_VISITS
}

/**
 * Tightens the bound where hard sweeps have jammed. It cools the soft dual, and then splits the plans in two, again and
 * again, by whether they take a use that the bound only half takes. The least bound of any part holds for all plans.
 *
 * It mostly splits the part with that bound. Now and then it dives: it follows the better half down until no better plan
 * can be left in it, which is where better plans turn up.
 */
export class Branching {
  private readonly solver: PartSolver
  /** The least bound first. */
  private readonly parts: Part[] = []
  private diving: Part | undefined
  private diveVisits = 0

  /** `saving` is the most that a plan can save, and `price` has the teams' prices to start from. */
  constructor(
    private readonly model: Model,
    price: Float64Array,
    saving: number,
    private readonly incumbent: Incumbent
  ) {
    this.solver = new PartSolver(model, saving / model.graph.legs, incumbent)
    const whole: Part = {
      message: new Float64Array(model.links.rowOffset.length),
      price,
      edges: model.graph.edgeUse.map((_, e) => e),
      bound: -Infinity,
      torn: NONE
    }
    this.add(whole, [whole.edges], WHOLE)
  }

  get bound(): number {
    return Math.min(this.parts.at(0)?.bound ?? Infinity, this.incumbent.cost())
  }

  get sweeps(): number {
    return this.solver.sweeps
  }

  /** Returns false if it cannot, or the work allowed is done. */
  split(): boolean {
    const { visits } = this.solver
    const dives = this.diving !== undefined || DIVING * this.diveVisits <= visits
    const part = this.diving ?? this.parts.at(0)
    if (!part || part.torn === NONE || visits + SWEEPS_SPENT * visitsASweep(this.model) >= MOST_VISITS) return false
    this.parts.splice(this.parts.indexOf(part), 1)
    const halves = this.add(part, this.halve(part), PART)
    if (dives) {
      this.diving = halves.find(({ torn }) => torn !== NONE)
      this.diveVisits += this.solver.visits - visits
    }
    return true
  }

  private halve({ edges, torn }: Part): Int32Array[] {
    const { graph, problem } = this.model
    const leg = graph.legOf[Math.floor(torn / problem.actions)]
    const elsewhere = (e: number): boolean => e < graph.edgeStart[leg] || e >= graph.edgeStart[leg + 1]
    return [
      edges.filter((e) => graph.edgeUse[e] !== torn),
      edges.filter((e) => graph.edgeUse[e] === torn || elsewhere(e))
    ]
  }

  /** Returns the new parts, the least bound first. */
  private add(whole: Part, shares: Int32Array[], cooling: Cooling): Part[] {
    const parts = shares.flatMap((edges) => this.solver.solve(whole, edges, cooling) ?? [])
    this.parts.push(...parts)
    this.parts.sort(byBound)
    return parts.sort(byBound)
  }
}

function byBound(a: Part, b: Part): number {
  return a.bound - b.bound
}
