import type { Instant } from '@shared/model/time'
import { NONE, type RoutingLeg, type RoutingProblem, type Spell, type TimedLeg } from './problem'

const NO_SEATS: readonly number[] = []

/** A leg as the plan has it at the moment. */
export class Sector implements TimedLeg {
  aircraft = NONE
  flies = false
  out: Instant
  /** It is held until then, by choice. */
  hold: Instant = 0
  seats = NO_SEATS
  readonly load = [0, 0, 0]
  /** The parties with seats on it, once for each of their trips. */
  readonly riders: number[] = []
  /** At least what those who ride it or are booked on it cost. NaN until it is asked for. */
  owed = NaN
  /** The last trial that changed it. */
  trial = 0

  constructor(readonly leg: RoutingLeg) {
    this.out = leg.earliestOut
  }

  get in(): Instant {
    return this.out + this.leg.block
  }

  roomIn(cabin: number): number {
    return cabin < this.seats.length ? this.seats[cabin] - this.load[cabin] : 0
  }

  hasRoom(): boolean {
    for (let cabin = this.seats.length - 1; cabin >= 0; cabin--) if (this.seats[cabin] > this.load[cabin]) return true
    return false
  }

  isOverfull(): boolean {
    for (let cabin = 0; cabin < this.seats.length; cabin++) if (this.load[cabin] > this.seats[cabin]) return true
    return false
  }
}

/** One station's departures, or its arrivals, in one clock hour. */
export interface Hour {
  limit: number
  sectors: Sector[]
}

/** Takes one out of a list whose order does not matter. */
export function drop<Item>(items: Item[], item: Item): void {
  items[items.lastIndexOf(item)] = items[items.length - 1]
  items.pop()
}

/** The index of the first that leaves at or after the time. */
export function firstFrom(sectors: readonly Sector[], time: Instant): number {
  let low = 0
  for (let high = sectors.length; low < high;) {
    const middle = (low + high) >> 1
    if (sectors[middle].out < time) low = middle + 1
    else high = middle
  }
  return low
}

/** What flies, by route and by the hours that it takes up at its stations. */
export class Network {
  /** The stations that each has had a leg to. */
  readonly onward: number[][]
  /** The first full hour that `firstSlot` met. */
  inTheWay: Hour | undefined
  private readonly routes: (Sector[] | undefined)[]
  private readonly hours: (Hour | undefined)[][]
  private readonly firstHour: number

  constructor(private readonly problem: RoutingProblem) {
    const { stations, legs, period } = problem
    this.onward = Array.from({ length: stations }, () => [])
    this.routes = new Array<undefined>(stations * stations).fill(undefined)
    this.hours = Array.from({ length: 2 * stations }, () => [])
    this.firstHour = Math.floor(legs.reduce((first, leg) => Math.min(first, leg.earliestOut), period[0]) / 60)
  }

  /** In order of departure. */
  route(from: number, to: number): readonly Sector[] | undefined {
    return this.routes[from * this.problem.stations + to]
  }

  add(sector: Sector, aircraft: number, out: Instant): void {
    const { leg } = sector
    sector.aircraft = aircraft
    sector.out = out
    sector.flies = true
    sector.seats = this.problem.rules.seats(aircraft, leg)
    if (!this.route(leg.from, leg.to)) this.onward[leg.from].push(leg.to)
    const route = (this.routes[leg.from * this.problem.stations + leg.to] ??= [])
    let at = route.length
    for (; at > 0 && route[at - 1].out > out; at--) route[at] = route[at - 1]
    route[at] = sector
    if (aircraft === NONE || !this.problem.rules.perHour) return
    this.hourOf(leg.from, 0, out).sectors.push(sector)
    this.hourOf(leg.to, 1, sector.in).sectors.push(sector)
  }

  remove(sector: Sector): void {
    const { leg } = sector
    const route = this.routes[leg.from * this.problem.stations + leg.to] ?? []
    for (let at = route.indexOf(sector) + 1; at < route.length; at++) route[at - 1] = route[at]
    route.pop()
    sector.aircraft = NONE
    sector.flies = false
    if (!this.problem.rules.perHour) return
    drop(this.hourOf(leg.from, 0, sector.out).sectors, sector)
    drop(this.hourOf(leg.to, 1, sector.in).sectors, sector)
  }

  /** The first time from `time` at which the leg is open and both its stations have room. Infinity if there is none. */
  firstSlot(leg: RoutingLeg, time: Instant, closed: readonly Spell[]): Instant {
    for (;;) {
      for (let i = 0; i < closed.length; i++) if (closed[i][0] <= time && time < closed[i][1]) time = closed[i][1]
      if (time > leg.latestOut) return Infinity
      if (!this.problem.rules.perHour) return time
      let counted = time
      let hour = this.hourOf(leg.from, 0, counted)
      if (hour.sectors.length < hour.limit) hour = this.hourOf(leg.to, 1, (counted += leg.block))
      if (hour.sectors.length < hour.limit) return time
      if (hour.limit > 0) this.inTheWay ??= hour
      time += 60 - (counted % 60)
    }
  }

  private hourOf(station: number, end: 0 | 1, time: Instant): Hour {
    const hour = Math.floor(time / 60)
    return (this.hours[2 * station + end][hour - this.firstHour] ??= {
      limit: this.problem.rules.perHour?.(station, end ? 'arrivals' : 'departures', 60 * hour) ?? Infinity,
      sectors: []
    })
  }
}
