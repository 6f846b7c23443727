import { bucketBy, type Buckets } from '../buckets'
import type { Model } from './model'
import { chargeStates, chargeUses, type Multipliers } from './multipliers'

/** Each message moves this much further than would balance it, which settles them sooner. */
const OVERSHOOT = 1.5
/** Likewise each price, whose step takes no account of the chances that other actions gain. */
const PRICE_OVERSHOOT = 2
/** A cost this many temperatures above the least adds nothing to a soft minimum. */
const NEGLIGIBLE = 12

/**
 * The dual with each minimum made soft, as if every choice had a chance that falls with its cost over a temperature.
 * Hard sweeps jam where many choices tie, as they do on a crowded network. Soft ones cannot, and as they cool they
 * come to the best bound that messages and prices can give.
 */
export class SoftDual {
  /** By use: its chance at the last sweep. */
  readonly chance: Float64Array
  private temperature = 1
  private readonly useCost: Float64Array
  private readonly stateCost: Float64Array
  private readonly toGo: Float64Array
  private readonly toHere: Float64Array
  private readonly toState: Float64Array
  private readonly toGroup: Float64Array
  /** The costs that are about to be pooled, and the sums of their chances. */
  private readonly costs: Float64Array
  private readonly sums: Float64Array
  /** By peak: places in `uses`. */
  private readonly claims: Buckets
  private readonly uses: number[] = []

  constructor(private readonly model: Model) {
    const { problem, graph, links, teams } = model
    this.chance = new Float64Array(problem.actionCost.length)
    this.useCost = new Float64Array(this.chance.length)
    this.stateCost = new Float64Array(graph.stateCost.length)
    this.toGo = new Float64Array(graph.entryStart[graph.legs] + 1)
    this.toHere = new Float64Array(this.toGo.length)
    this.toState = new Float64Array(this.stateCost.length)
    this.toGroup = new Float64Array(links.rowOffset.length)
    this.costs = new Float64Array(graph.edgeUse.length)
    this.sums = new Float64Array(Math.max(this.costs.length, this.toGroup.length))
    const peaks: number[] = []
    for (let use = 0; use < this.chance.length; use++)
      for (let peak = teams.first[use]; peak < teams.end[use]; peak++) {
        peaks.push(peak)
        this.uses.push(use)
      }
    this.claims = bucketBy(new Int32Array(peaks), teams.capacity.length)
  }

  /** Improves the multipliers in place, with a sweep at each temperature. `actionCost` is by use. */
  settle(multipliers: Multipliers, actionCost: Float64Array, temperatures: readonly number[]): void {
    const { graph } = this.model
    chargeStates(this.model, multipliers.message, this.stateCost)
    for (const temperature of temperatures) {
      this.temperature = temperature
      chargeUses(this.model, actionCost, multipliers.price, this.useCost)
      this.chance.fill(0)
      for (let chain = 0; chain < graph.chains; chain++) {
        this.lookAhead(chain)
        this.walk(chain, multipliers.message)
      }
      this.reprice(multipliers.price)
    }
  }

  private lookAhead(chain: number): void {
    const { chainFirst, chainEnd, edgeStart, edgeEntry, edgeState, edgeUse, entryStart, stateEntry } = this.model.graph
    const { costs, useCost, stateCost, toGo } = this
    toGo[entryStart[chainEnd[chain]]] = 0
    for (let leg = chainEnd[chain] - 1; leg >= chainFirst[chain]; leg--) {
      for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++)
        costs[e] = useCost[edgeUse[e]] + stateCost[edgeState[e]] + toGo[stateEntry[edgeState[e]]]
      this.pool(edgeStart[leg], edgeStart[leg + 1], edgeEntry, 0, toGo, entryStart[leg], entryStart[leg + 1])
    }
  }

  private walk(chain: number, message: Float64Array): void {
    const { graph, links } = this.model
    const { edgeStart, edgeEntry, edgeState, edgeUse, entryStart, stateStart, stateEntry } = graph
    const { costs, useCost, stateCost, toHere, toState } = this
    toHere[entryStart[graph.chainFirst[chain]]] = 0
    for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
      const [first, end] = [stateStart[leg], stateStart[leg + 1]]
      for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++) costs[e] = toHere[edgeEntry[e]] + useCost[edgeUse[e]]
      this.pool(edgeStart[leg], edgeStart[leg + 1], edgeState, 0, toState, first, end)
      for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) this.balance(links.legEnds[i], message)
      this.weighUses(leg)
      if (leg + 1 === graph.chainEnd[chain]) return
      for (let k = first; k < end; k++) costs[k] = toState[k] + stateCost[k]
      this.pool(first, end, stateEntry, 0, toHere, entryStart[leg + 1], entryStart[leg + 2])
    }
  }

  /** Moves cost between a link and one of its flights, until the two give each group the same chance. */
  private balance(end: number, message: Float64Array): void {
    const { stateStart, stateEntry } = this.model.graph
    const { groupOf, groupOffset, groupStart, leg } = this.model.links
    const { costs, stateCost, toState, toGo, toGroup } = this
    const [first, last, offset] = [stateStart[leg[end]], stateStart[leg[end] + 1], groupOffset[end]]
    for (let k = first; k < last; k++) costs[k] = toState[k] + stateCost[k] + toGo[stateEntry[k]]
    this.pool(first, last, groupOf, offset, toGroup, groupStart[end], groupStart[end + 1])
    // Moving the same amount for every group would change no chance.
    let usual = 0
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) {
      const excess = this.acrossLink(end, group, message) - message[group] - toGroup[group]
      if (group === groupStart[end]) usual = excess
      toGroup[group] = (OVERSHOOT * (excess - usual)) / 2
      message[group] += toGroup[group]
    }
    for (let k = first; k < last; k++) stateCost[k] += toGroup[groupOf[offset + k]]
  }

  /** The soft minimum of what is left in a link, over the groups of the far end. */
  private acrossLink(end: number, group: number, message: Float64Array): number {
    const { groupStart, rowOffset, table } = this.model.links
    const { temperature } = this
    const row = rowOffset[group]
    const first = groupStart[end ^ 1]
    const last = groupStart[(end ^ 1) + 1]
    let least = Infinity
    for (let far = first; far < last; far++) {
      const cost = table[row + far] - message[far]
      if (cost < least) least = cost
    }
    const most = least + NEGLIGIBLE * temperature
    let sum = 0
    for (let far = first; far < last; far++) {
      const cost = table[row + far] - message[far]
      if (cost < most) sum += cost === least ? 1 : Math.exp((least - cost) / temperature)
    }
    return sum === 1 ? least : least - temperature * Math.log(sum)
  }

  private weighUses(leg: number): void {
    const { edgeStart, edgeEntry, edgeState, edgeUse, stateEntry } = this.model.graph
    const { costs, useCost, stateCost, toHere, toGo, chance, temperature } = this
    let least = Infinity
    for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++) {
      costs[e] = toHere[edgeEntry[e]] + useCost[edgeUse[e]] + stateCost[edgeState[e]] + toGo[stateEntry[edgeState[e]]]
      if (costs[e] < least) least = costs[e]
    }
    let sum = 0
    for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++) {
      const above = (costs[e] - least) / temperature
      sum += costs[e] = above < NEGLIGIBLE ? Math.exp(-above) : 0
    }
    for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++) chance[edgeUse[e]] += costs[e] / sum
  }

  /** Sets each peak's price in turn to where its teams are expected to be just used up. */
  private reprice(price: Float64Array): void {
    const { capacity } = this.model.teams
    const { start, items } = this.claims
    const { uses, temperature } = this
    const wanted = this.chance.slice()
    for (let peak = 0; peak < price.length; peak++) {
      let demand = Math.exp(-NEGLIGIBLE)
      for (let i = start[peak]; i < start[peak + 1]; i++) demand += wanted[uses[items[i]]]
      const rise = Math.max(PRICE_OVERSHOOT * temperature * Math.log(demand / capacity[peak]), -price[peak])
      if (capacity[peak] === 0 || rise === 0) continue
      price[peak] += rise
      for (let i = start[peak]; i < start[peak + 1]; i++) wanted[uses[items[i]]] *= Math.exp(-rise / temperature)
    }
  }

  /** Pools `costs` from `first` to before `end` by their keys, into a soft minimum for each key from `low` to before `high`. */
  private pool(
    first: number,
    end: number,
    keys: Int32Array,
    offset: number,
    into: Float64Array,
    low: number,
    high: number
  ): void {
    const { costs, sums, temperature } = this
    for (let key = low; key < high; key++) {
      into[key] = Infinity
      sums[key] = 0
    }
    for (let i = first; i < end; i++) if (costs[i] < into[keys[offset + i]]) into[keys[offset + i]] = costs[i]
    for (let i = first; i < end; i++) {
      const above = (costs[i] - into[keys[offset + i]]) / temperature
      if (above < NEGLIGIBLE) sums[keys[offset + i]] += above === 0 ? 1 : Math.exp(-above)
    }
    for (let key = low; key < high; key++) if (sums[key] > 1) into[key] -= temperature * Math.log(sums[key])
  }
}
