import type { Dice } from './dice'
import { drop, type Sector } from './network'
import { Paths } from './paths'
import { NONE, type PassengerRules, type RoutingParty } from './problem'
import type { Rotations } from './rotations'

export interface Ride {
  passengers: number
  path: readonly Sector[]
  cabins: readonly number[]
}

/** A party as the plan has it at the moment. */
export interface Travellers {
  party: RoutingParty
  booked: readonly Sector[]
  /** Replaced, never altered. */
  rides: readonly Ride[]
  stranded: number
  cost: number
  trial: number
}

/** How many parties from or to a new leg's stations are looked at, besides those who want just that route. */
const SAMPLED = 24

const flies = (sector: Sector): boolean => sector.flies

/** Who sits where, with what that costs. Changes are a trial until `keep` or `undo`. */
export class Seating {
  readonly all: Travellers[]
  /** By leg. */
  readonly bookedOn: Travellers[][]
  cost = 0
  private readonly byMarket = new Map<number, Travellers[]>()
  private readonly byStation: Travellers[][]
  private readonly rules: PassengerRules
  private readonly paths: Paths
  private touched: (Pick<Travellers, 'rides' | 'stranded' | 'cost'> & { who: Travellers })[] = []
  private keptCost = 0
  private trial = 1

  constructor(
    private readonly rotations: Rotations,
    private readonly dice: Dice
  ) {
    const { problem, sectors, network } = rotations
    this.rules = problem.passengers
    this.paths = new Paths(network, this.rules)
    this.bookedOn = sectors.map(() => [])
    this.byStation = Array.from({ length: problem.stations }, () => [])
    this.all = problem.parties.map((party) => {
      const booked = party.legs.map((leg) => sectors[leg])
      return { party, booked, rides: [], stranded: party.passengers, cost: 0, trial: 0 }
    })
    for (const who of this.all) {
      const { from, to, legs } = who.party
      for (const leg of legs) this.bookedOn[leg].push(who)
      if (!this.rules.free) continue
      if (!this.byMarket.has(from * problem.stations + to)) this.byMarket.set(from * problem.stations + to, [])
      this.byMarket.get(from * problem.stations + to)?.push(who)
      this.byStation[from].push(who)
      this.byStation[to].push(who)
    }
    this.seat(this.all, Infinity)
    this.keep()
  }

  market(from: number, to: number): readonly Travellers[] {
    return this.byMarket.get(from * this.rotations.problem.stations + to) ?? []
  }

  /** Brings the passengers into line with the trial's rotations. Gives up, with false, once they must cost over `most`. */
  follow(most: number): boolean {
    if (!this.rules.free && this.cost - this.mostToGain() > most) return false
    const waiting: Travellers[] = []
    const opened: Sector[] = []
    const added: Sector[] = []
    for (const { sector, aircraft, out } of this.rotations.touched) {
      if (sector.aircraft === aircraft && (sector.out === out || !sector.flies)) continue
      const retimed = sector.out !== out || !sector.flies || aircraft === NONE
      if (sector.flies) opened.push(sector)
      if (aircraft === NONE) added.push(sector)
      // The list shortens as parties leave it, and what comes from its end has been seen.
      if (retimed || sector.isOverfull())
        for (let at = sector.riders.length - 1; at >= 0; at = Math.min(at, sector.riders.length) - 1)
          this.review(this.all[sector.riders[at]], waiting)
      if (sector.leg.index !== NONE && (retimed || !this.rules.free))
        for (const who of this.bookedOn[sector.leg.index]) this.review(who, waiting)
    }
    const hopeful = this.rules.free ? this.hopefulOf(opened, added) : []
    let hope = 0
    for (const who of hopeful) hope += who.cost
    if (!this.seat(waiting, most + hope)) return false
    for (const who of hopeful) {
      if (this.cost - hope > most) return false
      hope -= who.cost
      this.touch(who)
      this.rebook(who, false)
      this.reprice(who)
    }
    return this.cost <= most
  }

  /** Takes these parties off their flights and seats them again, in this order. */
  reseat(parties: readonly Travellers[], most: number): boolean {
    for (const who of parties) {
      this.touch(who)
      this.unseat(who)
    }
    for (const who of parties) {
      const { party, booked } = who
      const free = this.connects(party, booked) && this.rules.tripCost(party, booked, party.cabins, false) === 0
      if (free) this.board(who, booked)
      this.rebook(who, true)
      if (this.connects(party, booked)) this.board(who, booked)
      this.reprice(who)
      if (this.cost > most) return false
    }
    return true
  }

  keep(): void {
    for (const { who, rides } of this.touched)
      for (const path of [who.booked, ...[...rides, ...who.rides].map((ride) => ride.path)])
        for (const sector of path) sector.owed = NaN
    this.endTrial()
  }

  private endTrial(): void {
    this.touched = []
    this.keptCost = this.cost
    this.trial++
  }

  undo(): void {
    for (const { who, rides, stranded, cost } of this.touched) {
      if (who.rides !== rides) {
        for (const ride of who.rides) this.count(who, ride, -1)
        for (const ride of rides) this.count(who, ride, 1)
      }
      who.rides = rides
      who.stranded = stranded
      who.cost = cost
    }
    this.cost = this.keptCost
    this.endTrial()
  }

  /** All that is owed to those on the trial's legs. Most trials cost more than that, and need not be followed. */
  private mostToGain(): number {
    let gain = 0
    for (const { sector } of this.rotations.touched) {
      if (Number.isNaN(sector.owed)) {
        sector.owed = 0
        for (const rider of sector.riders) sector.owed += this.all[rider].cost
        if (sector.leg.index !== NONE) for (const who of this.bookedOn[sector.leg.index]) sector.owed += who.cost
      }
      gain += sector.owed
    }
    return gain
  }

  /** The stranded who might use the room on these legs. */
  private hopefulOf(opened: readonly Sector[], added: readonly Sector[]): Travellers[] {
    const hopeful: Travellers[] = []
    const consider = (who: Travellers | undefined, sector: Sector): void => {
      if (!who || who.stranded === 0 || who.trial === this.trial) return
      if (who.party.ready > sector.out || who.party.latestIn < sector.in) return
      this.touch(who)
      hopeful.push(who)
    }
    for (const sector of opened)
      if (sector.hasRoom()) for (const who of this.market(sector.leg.from, sector.leg.to)) consider(who, sector)
    for (const sector of added)
      for (let n = 0; n < SAMPLED; n++)
        consider(this.dice.pick(this.byStation[n % 2 ? sector.leg.from : sector.leg.to]), sector)
    return hopeful
  }

  private review(who: Travellers, waiting: Travellers[]): void {
    if (who.trial === this.trial) return
    this.touch(who)
    const { party, booked, rides } = who
    let stays = true
    let asBooked = who.stranded === 0
    for (const { path } of rides) {
      asBooked &&= path === booked
      stays &&= this.connects(party, path)
      for (const sector of path) stays &&= !sector.isOverfull()
    }
    if (stays && (asBooked || (this.rules.free && !this.connects(party, booked)))) return this.reprice(who)
    this.unseat(who)
    waiting.push(who)
  }

  /** Those who can go as booked come first, and then those whom it costs most to strand. */
  private seat(waiting: readonly Travellers[], most: number): boolean {
    const left: { who: Travellers; loss: number }[] = []
    for (const who of waiting) {
      if (this.connects(who.party, who.booked)) this.board(who, who.booked)
      if (who.stranded === 0) this.reprice(who)
      else left.push({ who, loss: this.rules.strandedCost(who.party, true) })
    }
    for (const { who } of left.sort((a, b) => b.loss - a.loss)) {
      if (this.cost > most) return false
      if (this.rules.free || !who.booked.every(flies)) this.rebook(who, this.rules.free)
      this.reprice(who)
    }
    return this.cost <= most
  }

  private rebook(who: Travellers, far: boolean): void {
    while (who.stranded > 0) {
      const path = this.paths.earliest(who.party, far)
      const same = path?.length === who.booked.length && path.every((sector, at) => sector === who.booked[at])
      if (!path || !this.board(who, same ? who.booked : path)) return
    }
  }

  /** Seats as many as have room, unless stranding them costs less. */
  private board(who: Travellers, path: readonly Sector[]): boolean {
    const { party, booked } = who
    const before = who.stranded
    while (who.stranded > 0) {
      let passengers = who.stranded
      const cabins: number[] = []
      for (let at = 0; at < path.length; at++) {
        const cabin = cabinOn(path[at], path === booked ? party.cabins[at] : party.cabin)
        passengers = cabin === NONE ? 0 : Math.min(passengers, path[at].roomIn(cabin))
        cabins.push(cabin)
      }
      if (passengers === 0) break
      const cancelled = !booked.every(flies)
      if (this.rules.tripCost(party, path, cabins, cancelled) > this.rules.strandedCost(party, cancelled)) break
      const ride = { passengers, path, cabins }
      this.count(who, ride, 1)
      who.rides = [...who.rides, ride]
      who.stranded -= passengers
    }
    return who.stranded < before
  }

  private connects(party: RoutingParty, path: readonly Sector[]): boolean {
    for (let at = 0; at < path.length; at++) {
      const ready = at > 0 ? path[at - 1].in + this.rules.connection(party, path[at - 1], path[at]) : party.ready
      if (!path[at].flies || path[at].out < ready) return false
    }
    return path[path.length - 1].in <= party.latestIn
  }

  private unseat(who: Travellers): void {
    for (const ride of who.rides) this.count(who, ride, -1)
    who.rides = []
    who.stranded = who.party.passengers
    this.cost -= who.cost
    who.cost = 0
  }

  private count({ party }: Travellers, { passengers, path, cabins }: Ride, step: 1 | -1): void {
    for (let at = 0; at < path.length; at++) {
      path[at].load[cabins[at]] += step * passengers
      if (step > 0) path[at].riders.push(party.index)
      else drop(path[at].riders, party.index)
    }
  }

  private reprice(who: Travellers): void {
    const cancelled = !who.booked.every(flies)
    let cost = who.stranded > 0 ? who.stranded * this.rules.strandedCost(who.party, cancelled) : 0
    for (const { passengers, path, cabins } of who.rides)
      cost += passengers * this.rules.tripCost(who.party, path, cabins, cancelled)
    this.cost += cost - who.cost
    who.cost = cost
  }

  private touch(who: Travellers): void {
    if (who.trial === this.trial) return
    who.trial = this.trial
    this.touched.push({ who, rides: who.rides, stranded: who.stranded, cost: who.cost })
  }
}

/** The cabin that is owed, or else the nearest better one with room, or else the nearest worse. */
function cabinOn(sector: Sector, owed: number): number {
  for (let cabin = owed; cabin >= 0; cabin--) if (sector.roomIn(cabin) > 0) return cabin
  for (let cabin = owed + 1; cabin < sector.seats.length; cabin++) if (sector.roomIn(cabin) > 0) return cabin
  return NONE
}
