import { bucketBy, type Buckets } from '../buckets'
import type { Model } from './model'
import { chargeStates, chargeUses, type Multipliers } from './multipliers'

/** Each message moves this much further than would balance it, which settles them sooner. */
const OVERSHOOT = 1.5
/** Likewise each price, whose step takes no account of the chances that other actions gain. */
const PRICE_OVERSHOOT = 2
/** Stands for no cost yet in a soft minimum: far above any that matters, in temperatures, and small enough to add exactly. */
const UNREACHED = 1e9
/** A cost this many temperatures above another adds nothing to their soft minimum. */
const NEGLIGIBLE = 12
const STEPS_A_TEMPERATURE = 64
const LAST_STEP = NEGLIGIBLE * STEPS_A_TEMPERATURE

/** By the gap between two costs: how far their soft minimum lies below the lesser, at a temperature of 1. */
const DIPS = Float64Array.from({ length: LAST_STEP + 1 }, (_, step) =>
  step >= LAST_STEP - 1 ? 0 : Math.log1p(Math.exp(-(step + 0.5) / STEPS_A_TEMPERATURE))
)

/**
 * `-log(exp(-a) + exp(-b))`, from a table and without a branch. Both must be finite. It is good to about 0.004, which is
 * enough, since no bound rests on it.
 */
function softMin(a: number, b: number): number {
  const gap = Math.abs(a - b)
  const step = gap * STEPS_A_TEMPERATURE
  const inTable = (step + LAST_STEP - Math.abs(step - LAST_STEP)) / 2
  return (a + b - gap) / 2 - DIPS[inTable | 0]
}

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
  /** Soft minima, in temperatures. */
  private readonly toGo: Float64Array
  private readonly toHere: Float64Array
  private readonly toState: Float64Array
  private readonly toGroup: Float64Array
  private readonly acrossLink: Float64Array
  private readonly byAction: Float64Array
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
    this.acrossLink = new Float64Array(links.rowOffset.length)
    this.byAction = new Float64Array(problem.actions)
    const peaks: number[] = []
    for (let use = 0; use < this.chance.length; use++)
      for (let peak = teams.first[use]; peak < teams.end[use]; peak++) {
        peaks.push(peak)
        this.uses.push(use)
      }
    this.claims = bucketBy(new Int32Array(peaks), teams.capacity.length)
  }

  /** Improves the multipliers in place, with a sweep at each temperature. */
  settle(multipliers: Multipliers, temperatures: readonly number[]): void {
    const { graph } = this.model
    chargeStates(this.model, multipliers.message, this.stateCost)
    for (const temperature of temperatures) {
      this.temperature = temperature
      chargeUses(this.model, multipliers.price, this.useCost)
      for (let chain = 0; chain < graph.chains; chain++) {
        this.lookAhead(chain)
        this.walk(chain, multipliers.message)
      }
      this.reprice(multipliers.price)
    }
  }

  private lookAhead(chain: number): void {
    const { chainFirst, chainEnd, edgeStart, edgeEntry, edgeState, edgeUse, edgeCost, entryStart, stateEntry } =
      this.model.graph
    const { useCost, stateCost, toGo } = this
    const cold = 1 / this.temperature
    for (let entry = entryStart[chainFirst[chain]]; entry < entryStart[chainEnd[chain]]; entry++)
      toGo[entry] = UNREACHED
    toGo[entryStart[chainEnd[chain]]] = 0
    for (let e = edgeStart[chainEnd[chain]] - 1, last = edgeStart[chainFirst[chain]]; e >= last; e--) {
      const state = edgeState[e]
      const cost = (useCost[edgeUse[e]] + edgeCost[e] + stateCost[state]) * cold + toGo[stateEntry[state]]
      toGo[edgeEntry[e]] = softMin(toGo[edgeEntry[e]], cost)
    }
  }

  private walk(chain: number, message: Float64Array): void {
    const { graph, links } = this.model
    this.toHere[graph.entryStart[graph.chainFirst[chain]]] = 0
    for (let leg = graph.chainFirst[chain]; leg < graph.chainEnd[chain]; leg++) {
      this.reachStates(leg)
      for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) this.balance(links.legEnds[i], message)
      this.weighUses(leg)
      if (leg + 1 < graph.chainEnd[chain]) this.reachEntries(leg)
    }
  }

  private reachStates(leg: number): void {
    const { edgeStart, edgeEntry, edgeState, edgeUse, edgeCost, stateStart } = this.model.graph
    const { useCost, toHere, toState } = this
    const cold = 1 / this.temperature
    for (let k = stateStart[leg]; k < stateStart[leg + 1]; k++) toState[k] = UNREACHED
    for (let e = edgeStart[leg], end = edgeStart[leg + 1]; e < end; e++)
      toState[edgeState[e]] = softMin(
        toState[edgeState[e]],
        toHere[edgeEntry[e]] + (useCost[edgeUse[e]] + edgeCost[e]) * cold
      )
  }

  private reachEntries(leg: number): void {
    const { entryStart, stateStart, stateEntry } = this.model.graph
    const { stateCost, toHere, toState } = this
    const cold = 1 / this.temperature
    for (let entry = entryStart[leg + 1]; entry < entryStart[leg + 2]; entry++) toHere[entry] = UNREACHED
    for (let k = stateStart[leg], end = stateStart[leg + 1]; k < end; k++)
      toHere[stateEntry[k]] = softMin(toHere[stateEntry[k]], toState[k] + stateCost[k] * cold)
  }

  /** Moves cost between a link and one of its flights, until the two give each group the same chance. */
  private balance(end: number, message: Float64Array): void {
    const { stateStart, stateEntry } = this.model.graph
    const { groupOf, groupOffset, groupStart, leg } = this.model.links
    const { stateCost, toState, toGo, toGroup, acrossLink, temperature } = this
    const cold = 1 / temperature
    const first = stateStart[leg[end]]
    const last = stateStart[leg[end] + 1]
    const offset = groupOffset[end]
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) toGroup[group] = UNREACHED
    for (let k = first; k < last; k++) {
      const group = groupOf[offset + k]
      toGroup[group] = softMin(toGroup[group], toState[k] + stateCost[k] * cold + toGo[stateEntry[k]])
    }
    this.crossLink(end, message)
    // Moving the same amount for every group would change no chance.
    let usual = 0
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) {
      const excess = (acrossLink[group] - toGroup[group]) * temperature - message[group]
      if (group === groupStart[end]) usual = excess
      toGroup[group] = (OVERSHOOT * (excess - usual)) / 2
      message[group] += toGroup[group]
    }
    for (let k = first; k < last; k++) stateCost[k] += toGroup[groupOf[offset + k]]
  }

  /** For each group, the soft minimum of what is left in the link, over the groups of the far end. */
  private crossLink(end: number, message: Float64Array): void {
    const { groupStart, rowOffset, table } = this.model.links
    const { acrossLink } = this
    const cold = 1 / this.temperature
    const first = groupStart[end]
    const last = groupStart[end + 1]
    for (let group = first; group < last; group++) acrossLink[group] = UNREACHED
    // In this order no step of the inner loop waits for the one before.
    for (let far = groupStart[end ^ 1]; far < groupStart[(end ^ 1) + 1]; far++) {
      const row = rowOffset[far]
      const taken = message[far]
      for (let group = first; group < last; group++)
        acrossLink[group] = softMin(acrossLink[group], (table[row + group] - taken) * cold)
    }
  }

  private weighUses(leg: number): void {
    const { edgeStart, edgeEntry, edgeState, edgeUse, edgeCost, stateEntry, flightOf } = this.model.graph
    const { useCost, stateCost, toHere, toGo, chance, byAction } = this
    const cold = 1 / this.temperature
    const firstUse = flightOf[leg] * byAction.length
    for (let action = 0; action < byAction.length; action++) byAction[action] = UNREACHED
    for (let e = edgeStart[leg], end = edgeStart[leg + 1]; e < end; e++) {
      const use = edgeUse[e]
      const state = edgeState[e]
      const cost =
        toHere[edgeEntry[e]] + (useCost[use] + edgeCost[e] + stateCost[state]) * cold + toGo[stateEntry[state]]
      byAction[use - firstUse] = softMin(byAction[use - firstUse], cost)
    }
    let all = UNREACHED
    for (let action = 0; action < byAction.length; action++) all = softMin(all, byAction[action])
    for (let action = 0; action < byAction.length; action++)
      chance[firstUse + action] = byAction[action] - all < NEGLIGIBLE ? Math.exp(all - byAction[action]) : 0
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
}
