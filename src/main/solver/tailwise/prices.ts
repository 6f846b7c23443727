import type { Model } from './model'
import { chargeUses } from './multipliers'

/** How much of the last direction a step keeps. Without it prices zigzag between equally good plans. */
const SMOOTHING = 0.5
/** Steps shrink by this factor whenever the bound has not risen for `PATIENCE` of them. */
const SHRINK = 0.7
const PATIENCE = 5

/** What a team costs at each peak: the multipliers of the capacity constraints. */
export class TeamPrices {
  /** By use: the action's cost and the prices of the peaks that it covers. */
  readonly useCost: Float64Array
  readonly price: Float64Array
  private readonly excess: Float64Array
  private readonly trend: Float64Array
  private bestBound = -Infinity
  private boldness = 0.5
  private failures = 0

  constructor(private readonly model: Model) {
    const { capacity } = model.teams
    this.useCost = model.problem.actionCost.slice()
    this.price = new Float64Array(capacity.length)
    this.excess = new Float64Array(capacity.length)
    this.trend = new Float64Array(capacity.length)
  }

  /** Price times capacity, which the bound gives back. */
  worth(): number {
    const { capacity } = this.model.teams
    let worth = 0
    for (let peak = 0; peak < capacity.length; peak++) worth += this.price[peak] * capacity[peak]
    return worth
  }

  /** A Polyak step along the smoothed over-booking of `path`, sized by the gap between `bound` and a plan's `cost`. */
  step(path: Int32Array, bound: number, cost: number): void {
    this.adapt(bound)
    const { price, trend, excess } = this
    this.countExcess(path)
    let norm = 0
    for (let peak = 0; peak < price.length; peak++) {
      trend[peak] = SMOOTHING * trend[peak] + (1 - SMOOTHING) * excess[peak]
      if (price[peak] > 0 || trend[peak] > 0) norm += trend[peak] ** 2
    }
    const size = (this.boldness * (cost - this.bestBound)) / Math.max(norm, 1)
    for (let peak = 0; peak < price.length; peak++) price[peak] = Math.max(price[peak] + size * trend[peak], 0)
    chargeUses(this.model, price, this.useCost)
  }

  private adapt(bound: number): void {
    this.failures = bound > this.bestBound ? 0 : this.failures + 1
    this.bestBound = Math.max(this.bestBound, bound)
    if (this.failures > 0 && this.failures % PATIENCE === 0) this.boldness *= SHRINK
  }

  private countExcess(path: Int32Array): void {
    const { graph, teams } = this.model
    const { excess } = this
    for (let peak = 0; peak < excess.length; peak++) excess[peak] = -teams.capacity[peak]
    for (let chain = 0; chain < graph.chains; chain++) {
      for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
        const use = graph.edgeUse[path[leg]]
        for (let peak = teams.first[use]; peak < teams.end[use]; peak++) excess[peak]++
      }
    }
  }
}
