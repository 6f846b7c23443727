import { costsToGo, tracePath } from './graph'
import { leastAcross } from './links'
import type { Model } from './model'
import { chargeStates, chargeUses, type Multipliers } from './multipliers'
import { TeamPrices } from './prices'

export type Direction = 1 | -1

/**
 * The lower bound. Messages move each link's cost into its two flights and prices stand in for the teams, after which
 * every chain can be minimised alone. A sweep is block-coordinate ascent in the manner of TRW-S: each chain pulls the
 * minima of its links to the chains already swept, and pushes shares of its min-marginals into the others.
 */
export class Dual {
  /** By group: what the link has moved into the group's states. */
  readonly message: Float64Array
  /** By state: its own cost and its messages. */
  readonly stateCost: Float64Array
  readonly prices: TeamPrices
  /** By leg: the cheapest edge at the last sweep. */
  readonly path: Int32Array
  /** That of the next sweep. */
  direction: Direction = 1
  /** By end: 1 if a forward sweep comes to its far end afterwards, otherwise -1. */
  readonly faces: Int8Array
  private readonly toGo: Float64Array
  private readonly toHere: Float64Array
  private readonly toState: Float64Array
  private readonly least: Float64Array

  constructor(private readonly model: Model) {
    const { graph, links } = model
    this.message = new Float64Array(links.rowOffset.length)
    this.least = new Float64Array(links.rowOffset.length)
    this.stateCost = graph.stateCost.slice()
    this.prices = new TeamPrices(model)
    this.path = new Int32Array(graph.legs)
    this.toGo = new Float64Array(graph.entryStart[graph.legs] + 1)
    this.toHere = new Float64Array(this.toGo.length)
    this.toState = new Float64Array(graph.stateCost.length)
    this.faces = Int8Array.from(links.leg, (leg, end) => {
      const order = graph.chainOf[links.leg[end ^ 1]] - graph.chainOf[leg]
      return order > 0 || (order === 0 && end % 2 === 0) ? 1 : -1
    })
  }

  /** Goes on from other multipliers. */
  adopt({ message, price }: Multipliers): void {
    this.message.set(message)
    this.prices.price.set(price)
    chargeStates(this.model, message, this.stateCost)
    chargeUses(this.model, price, this.prices.useCost)
  }

  /** Returns the bound. Each link is pulled empty by its later end, so the links' own minima add nothing to it. */
  sweep(): number {
    const { graph, constant } = this.model
    const { useCost } = this.prices
    let bound = constant - this.prices.worth()
    for (let i = 0; i < graph.chains; i++) {
      const chain = this.direction === 1 ? i : graph.chains - 1 - i
      const pushes = this.pull(chain)
      const least = costsToGo(graph, chain, useCost, this.stateCost, this.toGo)
      tracePath(graph, chain, useCost, this.stateCost, this.toGo, this.path)
      if (pushes > 0) this.push(chain, least, pushes)
      bound += least
    }
    this.direction = this.direction === 1 ? -1 : 1
    return bound
  }

  /** Returns how many of the chain's ends are left to push into. */
  private pull(chain: number): number {
    const { graph, links } = this.model
    let pushes = 0
    for (let i = links.legStart[graph.chainFirst[chain]]; i < links.legStart[graph.chainEnd[chain]]; i++) {
      const end = links.legEnds[i]
      if (this.faces[end] === this.direction) pushes++
      else this.pullEnd(end)
    }
    return pushes
  }

  private pullEnd(end: number): void {
    const { links } = this.model
    const { message, least } = this
    for (let group = links.groupStart[end]; group < links.groupStart[end + 1]; group++)
      least[group] = leastAcross(links, end, group, message) - message[group]
    this.send(end)
  }

  /** Adds `least` to the end's messages. */
  private send(end: number): void {
    const { graph, links } = this.model
    const { message, least, stateCost } = this
    const { groupOf, groupStart } = links
    const offset = links.groupOffset[end]
    const leg = links.leg[end]
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) message[group] += least[group]
    for (let k = graph.stateStart[leg], last = graph.stateStart[leg + 1]; k < last; k++)
      stateCost[k] += least[groupOf[offset + k]]
  }

  /** Walks the chain forwards, so that each leg's min-marginals allow for what the earlier legs have pushed. */
  private push(chain: number, chainLeast: number, pushes: number): void {
    const { graph, links } = this.model
    const first = graph.chainFirst[chain]
    const ends = links.legStart[graph.chainEnd[chain]] - links.legStart[first]
    let sharers = Math.max(pushes, ends - pushes)
    this.toHere[graph.entryStart[first]] = -chainLeast
    for (let leg = first; pushes > 0; leg++) {
      this.reachStates(leg)
      for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) {
        const end = links.legEnds[i]
        if (this.faces[end] !== this.direction) continue
        this.pushEnd(end, 1 / sharers)
        sharers--
        pushes--
      }
      if (pushes > 0) this.reachEntries(leg)
    }
  }

  private reachStates(leg: number): void {
    const { edgeStart, edgeEntry, edgeState, edgeUse, edgeCost, stateStart } = this.model.graph
    const { toState, toHere } = this
    const { useCost } = this.prices
    for (let k = stateStart[leg]; k < stateStart[leg + 1]; k++) toState[k] = Infinity
    for (let e = edgeStart[leg]; e < edgeStart[leg + 1]; e++) {
      const cost = toHere[edgeEntry[e]] + useCost[edgeUse[e]] + edgeCost[e]
      if (cost < toState[edgeState[e]]) toState[edgeState[e]] = cost
    }
  }

  private reachEntries(leg: number): void {
    const { entryStart, stateStart, stateEntry } = this.model.graph
    const { toState, toHere, stateCost } = this
    for (let entry = entryStart[leg + 1]; entry < entryStart[leg + 2]; entry++) toHere[entry] = Infinity
    for (let k = stateStart[leg]; k < stateStart[leg + 1]; k++) {
      const cost = toState[k] + stateCost[k]
      if (cost < toHere[stateEntry[k]]) toHere[stateEntry[k]] = cost
    }
  }

  private pushEnd(end: number, share: number): void {
    const { graph, links } = this.model
    const { least, toState, stateCost, toGo } = this
    const { groupOf, groupStart } = links
    const { stateStart, stateEntry } = graph
    const offset = links.groupOffset[end]
    const leg = links.leg[end]
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) least[group] = Infinity
    for (let k = stateStart[leg]; k < stateStart[leg + 1]; k++) {
      const marginal = toState[k] + stateCost[k] + toGo[stateEntry[k]]
      if (marginal < least[groupOf[offset + k]]) least[groupOf[offset + k]] = marginal
    }
    for (let group = groupStart[end]; group < groupStart[end + 1]; group++) least[group] *= -share
    this.send(end)
  }
}
