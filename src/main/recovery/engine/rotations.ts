import { groupBy } from '@shared/group-by'
import type { Instant } from '@shared/model/time'
import { Network, Sector, type Hour } from './network'
import { NONE, type EndTarget, type Obstacle, type RoutingProblem } from './problem'

/** What a broken rule weighs in the search: more than any plan could save by it. */
export const OBSTACLE_COST = 1e9

/** An aircraft is to fly these legs. Those before `from` stay as they are. */
export interface Change {
  aircraft: number
  legs: readonly Sector[]
  from: number
}

/** How a sector stood before the trial. */
export interface Before {
  sector: Sector
  aircraft: number
  out: Instant
  hold: Instant
}

/** Which aircraft flies what and when, with what that costs. Changes are a trial until `keep` or `undo`. */
export class Rotations {
  readonly network: Network
  readonly sectors: Sector[]
  /** By aircraft. A list is replaced, never altered. */
  readonly flown: (readonly Sector[])[]
  cost = 0
  touched: Before[] = []
  /** The legs that the last changes had to delay or drop for a full hour. */
  blocked: { change: Change; at: number; hour: Hour }[] = []
  private readonly costs: number[]
  /** By aircraft, a bit for each station that it stops at. Stations share the 32 bits. */
  private readonly calls: Int32Array
  /** By the aircraft that had them at first. */
  private readonly lines: Map<number, Sector[]>
  private readonly ends: (EndTarget & { there: number })[][]
  private replaced: { aircraft: number; legs: readonly Sector[]; cost: number }[] = []
  private keptCost = 0
  private trial = 1

  constructor(readonly problem: RoutingProblem) {
    const { legs, aircraft, targets, stations } = problem
    this.network = new Network(problem)
    this.sectors = legs.map((leg) => new Sector(leg))
    this.lines = groupBy(this.sectors, ({ leg }) => leg.line)
    this.flown = aircraft.map(() => [])
    this.costs = aircraft.map(() => 0)
    this.calls = new Int32Array(aircraft.length)
    this.ends = Array.from({ length: stations }, () => [])
    for (const target of targets) {
      this.ends[target.station].push({ ...target, there: 0 })
      this.cost += target.count * target.cost
    }
    aircraft.forEach((_, index) => this.countEnd(index, 1))
    for (const sector of this.sectors) {
      if (sector.leg.bound === 'fixed') this.network.add(sector, sector.leg.line, sector.leg.earliestOut)
      sector.hold = sector.leg.queuedUntil ?? 0
      if (sector.leg.line !== NONE) this.cost += this.lossOf(sector)
    }
    this.change(aircraft.map(({ legs: own }, at) => ({ aircraft: at, legs: own.map((i) => this.sectors[i]), from: 0 })))
    for (const sector of this.sectors) sector.hold = 0
    this.keep()
  }

  /** Where the aircraft is before the leg at that place in its rotation, or after its last. */
  placeOf(aircraft: number, at: number, legs = this.flown[aircraft]): number {
    return at > 0 ? legs[at - 1].leg.to : this.problem.aircraft[aircraft].start
  }

  /** False only if the aircraft is never there. */
  mayCallAt(aircraft: number, station: number): boolean {
    return (this.calls[aircraft] & (1 << station)) !== 0
  }

  mayFly(aircraft: number, { leg }: Sector): boolean {
    if (leg.bound === 'fixed' || leg.bound === 'kept') return leg.line === aircraft
    return this.problem.rules.mayFly(aircraft, leg)
  }

  hold(sector: Sector, until: Instant): void {
    this.touch(sector)
    sector.hold = until
  }

  /** Each leg leaves as soon as it can, those of the first change first. One that cannot be flown is cancelled. */
  change(changes: readonly Change[]): void {
    this.blocked = []
    for (const { aircraft, from } of changes) {
      const old = this.flown[aircraft]
      for (let at = from; at < old.length; at++) {
        if (old[at].leg.bound === 'fixed') continue
        this.touch(old[at])
        this.network.remove(old[at])
      }
    }
    for (const change of changes) {
      const { aircraft } = change
      const legs = this.fly(change)
      this.replaced.push({ aircraft, legs: this.flown[aircraft], cost: this.costs[aircraft] })
      this.assign(aircraft, legs, this.priceOf(aircraft, legs))
    }
  }

  keep(): void {
    this.touched = []
    this.replaced = []
    this.keptCost = this.cost
    this.trial++
  }

  undo(): void {
    for (const { sector, aircraft, out, hold } of this.touched) {
      sector.hold = hold
      if (sector.aircraft === aircraft && sector.out === out) continue
      if (sector.flies) this.network.remove(sector)
      if (aircraft !== NONE) this.network.add(sector, aircraft, out)
    }
    for (const { aircraft, legs, cost } of this.replaced.reverse()) this.assign(aircraft, legs, cost)
    this.cost = this.keptCost
    this.keep()
  }

  /** Whether the trial has linked more aircraft than the problem allows. */
  linksTooMany(): boolean {
    const { mostLinked } = this.problem
    return mostLinked !== undefined && this.replaced.some(({ aircraft }) => this.linkedTo(aircraft).size > mostLinked)
  }

  /** The aircraft, and all that it hands legs to or takes them from, directly or in a chain. */
  private linkedTo(first: number): Set<number> {
    const linked = new Set([first])
    for (const aircraft of linked) {
      for (const { leg } of this.flown[aircraft]) if (leg.line !== NONE) linked.add(leg.line)
      for (const sector of this.lines.get(aircraft) ?? []) if (sector.flies) linked.add(sector.aircraft)
    }
    return linked
  }

  obstacles(): Obstacle[] {
    const found: Obstacle[] = []
    this.flown.forEach((legs, aircraft) => this.priceOf(aircraft, legs, found))
    for (const { leg, flies } of this.sectors)
      if (!flies && leg.bound !== null) found.push({ rule: 'mustFly', aircraft: leg.line, leg })
    return found
  }

  private lossOf({ leg }: Sector): number {
    return leg.bound === null ? leg.cancelCost : leg.bound === 'fixed' ? 0 : OBSTACLE_COST
  }

  private touch(sector: Sector): void {
    if (sector.trial === this.trial) return
    sector.trial = this.trial
    this.touched.push({ sector, aircraft: sector.aircraft, out: sector.out, hold: sector.hold })
  }

  private assign(aircraft: number, legs: readonly Sector[], cost: number): void {
    const moves = this.placeOf(aircraft, legs.length, legs) !== this.placeOf(aircraft, this.flown[aircraft].length)
    if (moves) this.countEnd(aircraft, -1)
    this.flown[aircraft] = legs
    if (moves) this.countEnd(aircraft, 1)
    this.calls[aircraft] = 1 << this.problem.aircraft[aircraft].start
    for (const { leg } of legs) this.calls[aircraft] |= 1 << leg.to
    this.cost += cost - this.costs[aircraft]
    this.costs[aircraft] = cost
  }

  private countEnd(aircraft: number, step: 1 | -1): void {
    const { groups } = this.problem.aircraft[aircraft]
    for (const target of this.ends[this.placeOf(aircraft, this.flown[aircraft].length)]) {
      if (!groups.includes(target.group)) continue
      if (Math.max(target.there, target.there + step) <= target.count) this.cost -= step * target.cost
      target.there += step
    }
  }

  private readyFor(aircraft: number, before: Sector | undefined, { leg }: Sector): Instant {
    if (leg.unseenAfter !== undefined) return before?.leg.index === leg.unseenAfter ? leg.earliestOut : Infinity
    const place = before ? before.leg.to : this.problem.aircraft[aircraft].start
    return place === leg.from ? this.problem.rules.readyFor(aircraft, before, leg) : Infinity
  }

  private fly(change: Change): Sector[] {
    const { aircraft, legs, from } = change
    const flown = legs.slice(0, from)
    for (let at = from; at < legs.length; at++) {
      const sector = legs[at]
      if (sector.leg.bound !== 'fixed') {
        if (sector.flies) continue
        this.network.inTheWay = undefined
        const out = this.slotFor(aircraft, flown.at(-1), sector)
        const hour = this.network.inTheWay as Hour | undefined
        if (hour) this.blocked.push({ change, at, hour })
        if (out === Infinity) continue
        this.touch(sector)
        this.network.add(sector, aircraft, out)
      }
      flown.push(sector)
    }
    return flown
  }

  private slotFor(aircraft: number, before: Sector | undefined, sector: Sector): Instant {
    const { leg } = sector
    const ready = Math.max(this.readyFor(aircraft, before, sector), leg.earliestOut, sector.hold)
    const closed = this.problem.rules.closed(aircraft, leg)
    let out = this.network.firstSlot(leg, ready, closed)
    for (const { from, until } of this.problem.aircraft[aircraft].maintenance)
      if (out < until && out + leg.block > from) out = this.network.firstSlot(leg, until, closed)
    return out
  }

  /** Less what its legs would cost if cancelled, so that a leg in no rotation is charged for by default. */
  private priceOf(aircraft: number, legs: readonly Sector[], found?: Obstacle[]): number {
    let cost = 0
    let before: Sector | undefined
    for (const sector of legs) {
      cost += this.problem.rules.legCost(sector, before) - this.lossOf(sector)
      // What has flown is as it is; only a leg that the plan puts ahead of it can be in its way.
      const settled = before ? before.leg.bound === 'fixed' && before.leg.to === sector.leg.from : false
      if (sector.leg.bound === 'fixed' && !settled && this.readyFor(aircraft, before, sector) > sector.out) {
        cost += OBSTACLE_COST
        found?.push({ rule: 'mustFly', aircraft, leg: sector.leg })
      }
      before = sector
    }
    for (const visit of this.problem.aircraft[aircraft].maintenance) {
      let [earlier, minutes] = [0, 0]
      while (earlier < legs.length && legs[earlier].out < visit.until) minutes += legs[earlier++].leg.block
      const elsewhere = visit.station !== NONE && this.placeOf(aircraft, earlier, legs) !== visit.station
      if (!elsewhere && minutes <= visit.minutesLeft) continue
      cost += visit.missCost ?? OBSTACLE_COST
      if (visit.missCost === undefined)
        found?.push({ rule: elsewhere ? 'maintenancePlace' : 'maintenanceHours', aircraft, visit })
    }
    return cost
  }
}
