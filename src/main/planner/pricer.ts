import type { Draws } from '@main/forecast/forecaster'
import type { Effect } from '@shared/model/advice'
import {
  chargeMisses,
  chosenAction,
  connectionCostOf,
  delayCostOf,
  delaysOf,
  passesLimit,
  worstTenth,
  type FlightDelays
} from '@shared/model/cost'
import { chargedMinutes } from '@shared/model/delay'
import type { FlightId } from '@shared/model/flight'
import type { Minutes } from '@shared/model/time'
import type { Limit, Plan, RecoveryWindow, WindowConnection, WindowFlight } from '@shared/model/window'
import { mean } from '@shared/statistics'

/** Figures for people come from scenarios that no plan was fitted to, so that they are not flattered. */
export function pricingDraws({ seed }: Pick<Draws, 'seed'>): Draws {
  return { seed, purpose: 'price', scenarios: 100 }
}

/** A flight of the window, with what it is tied to. */
interface Node {
  flight: WindowFlight
  previous: Node | undefined
  next: Node | undefined
  arriving: Link[]
  leaving: Link[]
  /** Under the plan, worked out when it is needed. */
  held: FlightDelays | undefined
}

interface Link {
  connection: WindowConnection
  from: Node
  to: Node
}

/** What one flight's action can change: it and its aircraft's later legs, and their connections. */
interface Scope {
  nodes: Node[]
  links: Link[]
}

/** What a scope costs under one action. */
interface Reach {
  legs: FlightDelays[]
  actionCost: number
  /** Each leg's mean. */
  delayCosts: number[]
  byScenario: Float64Array
  missed: number[]
  limits: { flight: FlightId; limit: Limit; chance: number }[]
}

/** Prices one flight's actions with the rest of a plan held, touching only its rotation and their connections. */
export class Pricer {
  private readonly nodes = new Map<FlightId | null, Node>()
  /** A flight's actions are mostly priced one after another, and each against this. */
  private leftAlone: { scope: Scope; reach: Reach } | undefined

  constructor(
    readonly window: RecoveryWindow,
    private readonly plan: Plan,
    private readonly risk = 0
  ) {
    for (const flight of window.flights) {
      const previous = this.nodes.get(flight.previous)
      const node: Node = { flight, previous, next: undefined, arriving: [], leaving: [], held: undefined }
      if (previous) previous.next = node
      this.nodes.set(flight.id, node)
    }
    for (const connection of window.connections) {
      const link = { connection, from: this.nodeOf(connection.from), to: this.nodeOf(connection.to) }
      link.from.leaving.push(link)
      link.to.arriving.push(link)
    }
  }

  has(flight: FlightId): boolean {
    return this.nodes.has(flight)
  }

  /** Makes an action part of the plan that is held. */
  adopt(flight: FlightId, action: number): void {
    const nodes = rotationFrom(this.nodeOf(flight))
    this.fly(nodes, action).forEach((leg, i) => (nodes[i].held = leg))
    this.leftAlone = undefined
  }

  connectionsOf(flight: FlightId): WindowConnection[] {
    const { arriving = [], leaving = [] } = this.nodes.get(flight) ?? {}
    return [...arriving, ...leaving].map(({ connection }) => connection)
  }

  chanceMissed(connection: WindowConnection): number {
    const [from, to] = [this.delaysOf(connection.from), this.delaysOf(connection.to)]
    return chargeMisses(connection, from, to, 0, new Float64Array(this.window.scenarios)) / this.window.scenarios
  }

  /** The minutes to spare that half of the scenarios have. */
  usualSpare({ from, to, minutes }: WindowConnection): Minutes {
    const [inbound, onward] = [this.delaysOf(from), this.delaysOf(to)]
    const gap = onward.flight.std - inbound.flight.sta - minutes
    const spares = onward.departure.map((delay, s) => gap + delay - inbound.arrival[s])
    return spares.sort((a, b) => a - b)[spares.length >> 1]
  }

  /** Its departure delay in each scenario: under its order if it has one, and else with no action of its own. */
  departures(id: FlightId): Minutes[] {
    const node = this.nodeOf(id)
    const { flight, action, departure } = this.held(node)
    if (flight.fixed !== null || action === 0) return departure
    return this.delaysUnder(node, 0).departure
  }

  chancePassed(flight: FlightId, limit: Limit): number {
    return this.chargePasses(limit, this.delaysOf(flight), new Float64Array(this.window.scenarios))
  }

  /** What taking `action` instead of NOOP does. It is an index into the window's actions. */
  effectOf(flight: FlightId, action: number): Effect {
    const node = this.nodeOf(flight)
    if (this.leftAlone?.scope.nodes[0] !== node) {
      const scope = scopeOf(node)
      this.leftAlone = { scope, reach: this.reach(scope, 0) }
    }
    const { scope, reach: before } = this.leftAlone
    const after = action === 0 ? before : this.reach(scope, action)

    const legs = after.legs.map((leg, i) => ({
      flight: leg.flight.id,
      minutes: mean(leg.departure) - mean(before.legs[i].departure)
    }))
    const [ownDelay, ...knockOn] = after.delayCosts.map((cost, i) => cost - before.delayCosts[i])
    const changedConnections = mostValuableFirst(
      scope.links.flatMap(({ connection }, i) =>
        before.missed[i] === after.missed[i]
          ? []
          : { ...connection, ...change(before.missed[i], after.missed[i], connectionCostOf(this.window, connection)) }
      )
    )
    const changedLimits = mostValuableFirst(
      before.limits.map(({ flight: leg, limit, chance }, i) => ({
        ...limit,
        flight: leg,
        ...change(chance, after.limits[i].chance, limit.cost)
      }))
    )

    const deltas = after.byScenario.map((cost, s) => cost - before.byScenario[s]).sort()
    const total = deltas.reduce((sum, each) => sum + each, 0) / deltas.length
    const tail = this.risk > 0 ? worstTenth(after.byScenario) - worstTenth(before.byScenario) : 0
    const delta = {
      total,
      ownDelay,
      knockOn: knockOn.reduce((sum, cost) => sum + cost, 0),
      connections: changedConnections.reduce((sum, { saving }) => sum - saving, 0),
      limits: changedLimits.reduce((sum, { saving }) => sum - saving, 0),
      action: after.actionCost - before.actionCost,
      low: deltas[Math.floor(0.1 * deltas.length)],
      high: deltas[Math.ceil(0.9 * deltas.length) - 1],
      chancePays: (deltas.findLastIndex((each) => each < 0) + 1) / deltas.length,
      riskWeighted: (1 - this.risk) * total + this.risk * tail
    }
    return { delta, legs, connections: changedConnections, limits: changedLimits }
  }

  private nodeOf(id: FlightId): Node {
    const node = this.nodes.get(id)
    if (!node) throw new Error(`${id} is outside the window`)
    return node
  }

  private delaysOf(id: FlightId): FlightDelays {
    return this.held(this.nodeOf(id))
  }

  private held(node: Node): FlightDelays {
    return (node.held ??= this.delaysUnder(node, chosenAction(this.window, this.plan, node.flight)))
  }

  private delaysUnder({ flight, previous }: Node, action: number): FlightDelays {
    return delaysOf(this.window, flight, action, previous && this.held(previous).arrival)
  }

  /** The first under that action, then its aircraft's later legs under theirs. */
  private fly(nodes: Node[], action: number): FlightDelays[] {
    const legs = [this.delaysUnder(nodes[0], action)]
    for (let i = 1; i < nodes.length; i++)
      legs.push(delaysOf(this.window, nodes[i].flight, this.held(nodes[i]).action, legs[i - 1].arrival))
    return legs
  }

  /** Gives the mean. */
  private chargeDelay({ flight, departure }: FlightDelays, byScenario: Float64Array): number {
    const { delayCurve } = this.window
    const perMinute = delayCostOf(this.window, flight)
    let total = 0
    for (let s = 0; s < byScenario.length; s++) {
      const cost = perMinute * chargedMinutes(departure[s], delayCurve)
      byScenario[s] += cost
      total += cost
    }
    return total / byScenario.length
  }

  /** Gives the chance. */
  private chargePasses(limit: Limit, { departure, arrival }: FlightDelays, byScenario: Float64Array): number {
    let passed = 0
    for (let s = 0; s < byScenario.length; s++) {
      if (!passesLimit(limit, departure[s], arrival[s])) continue
      byScenario[s] += limit.cost
      passed++
    }
    return passed / byScenario.length
  }

  private reach({ nodes, links }: Scope, action: number): Reach {
    const { window } = this
    const legs = this.fly(nodes, action)
    const actionCost = window.airports[nodes[0].flight.origin].actionCost[action]
    const byScenario = new Float64Array(window.scenarios).fill(actionCost)
    const reach: Reach = { legs, actionCost, delayCosts: [], byScenario, missed: [], limits: [] }
    for (const leg of legs) {
      reach.delayCosts.push(this.chargeDelay(leg, byScenario))
      for (const limit of leg.flight.limits ?? [])
        reach.limits.push({ flight: leg.flight.id, limit, chance: this.chargePasses(limit, leg, byScenario) })
    }
    const delaysAt = (node: Node): FlightDelays => (nodes.includes(node) ? legs[nodes.indexOf(node)] : this.held(node))
    for (const { connection, from, to } of links) {
      const price = connectionCostOf(window, connection)
      reach.missed.push(chargeMisses(connection, delaysAt(from), delaysAt(to), price, byScenario) / window.scenarios)
    }
    return reach
  }
}

function rotationFrom(first: Node): Node[] {
  const nodes: Node[] = []
  for (let node: Node | undefined = first; node; node = node.next) nodes.push(node)
  return nodes
}

function scopeOf(first: Node): Scope {
  const nodes = rotationFrom(first)
  const links = new Set<Link>()
  for (const { arriving, leaving } of nodes) for (const link of [...arriving, ...leaving]) links.add(link)
  return { nodes, links: [...links] }
}

function change(before: number, after: number, cost: number): { before: number; after: number; saving: number } {
  return { before, after, saving: (before - after) * cost }
}

function mostValuableFirst<Change extends { before: number; after: number; saving: number }>(
  changes: Change[]
): Change[] {
  return changes.filter(({ before, after }) => before !== after).sort((a, b) => Math.abs(b.saving) - Math.abs(a.saving))
}
