import { groupBy } from '@shared/group-by'
import type { Instant, Minutes } from '@shared/model/time'
import type { Dice } from './dice'
import { Sector } from './network'
import { NONE, type RoutingProblem } from './problem'
import type { Change, Rotations } from './rotations'

/** An aircraft on the ground, before the leg at that place in its rotation. */
interface Stop {
  aircraft: number
  at: number
}

/** How far from a leg's time another aircraft's stop may lie. One of these is drawn for each search. */
const LEEWAYS: Minutes[] = [0, 30, 60, 120, 240, 600]
const LONGEST_CHAIN = 6

/** Proposes changes to the rotations. Each gives null where it finds none to make. */
export class RoutingMoves {
  private readonly problem: RoutingProblem
  private readonly families: Map<number, number[]>
  private readonly fleet: number[]
  private readonly departures: Map<number, Sector[]>

  constructor(
    private readonly rotations: Rotations,
    private readonly dice: Dice
  ) {
    this.problem = rotations.problem
    this.fleet = this.problem.aircraft.map((_, index) => index)
    this.families = groupBy(this.fleet, (index) => this.problem.aircraft[index].family)
    const open = rotations.sectors.filter(({ leg }) => leg.bound !== 'fixed')
    this.departures = groupBy(open, ({ leg }) => leg.from)
  }

  /** The leg and those after it leave as soon as they can. */
  retime(sector: Sector): Change[] {
    const legs = this.rotations.flown[sector.aircraft]
    return [{ aircraft: sector.aircraft, legs, from: legs.indexOf(sector) }]
  }

  /** Two aircraft exchange their next legs, for good or until they meet again. */
  swap(sector: Sector): Change[] | null {
    const { rotations, dice } = this
    const { aircraft } = sector
    const own = rotations.flown[aircraft]
    const after = dice.chance(0.15)
    const at = own.indexOf(sector) + (after ? 1 : 0)
    const [from, until] = after ? [sector.in, sector.in + 60] : [sector.leg.earliestOut, sector.out]
    const stop = this.stopAt(this.familyOf(aircraft), rotations.placeOf(aircraft, at), from, until, aircraft)
    if (!stop) return null
    const other = rotations.flown[stop.aircraft]
    let [ownEnd, otherEnd] = [own.length, other.length]
    if (dice.chance(0.6)) {
      let meetings = 0
      for (let i = at; i <= Math.min(own.length, at + LONGEST_CHAIN); i++)
        for (let j = stop.at + (i === at ? 1 : 0); j <= Math.min(other.length, stop.at + LONGEST_CHAIN); j++)
          if (rotations.placeOf(aircraft, i) === rotations.placeOf(stop.aircraft, j))
            if (dice.below(++meetings + (meetings > 1 ? 1 : 0)) === 0) [ownEnd, otherEnd] = [i, j]
    }
    const [given, taken] = [own.slice(at, ownEnd), other.slice(stop.at, otherEnd)]
    if (!this.mayTake(stop.aircraft, given) || !this.mayTake(aircraft, taken)) return null
    if (dice.chance(0.5)) for (const each of [...given, ...taken]) if (each.hold > 0) rotations.hold(each, 0)
    const changes = [
      { aircraft: stop.aircraft, legs: other.toSpliced(stop.at, taken.length, ...given), from: stop.at },
      { aircraft, legs: own.toSpliced(at, given.length, ...taken), from: at }
    ]
    return dice.chance(0.5) ? changes : changes.reverse()
  }

  /** Drops a round trip with the leg in it, the rest of the rotation, or legs whose gap a ferry closes. */
  cancel(sector: Sector): Change[] | null {
    const { rotations, dice } = this
    const { aircraft } = sector
    const own = rotations.flown[aircraft]
    const at = own.indexOf(sector)
    const from = Math.max(at - (dice.chance(0.6) ? 0 : 1 + dice.below(2)), 0)
    let end = at + 1
    const ferried = this.problem.rules.ferryBlock !== undefined && dice.chance(0.25)
    if (ferried) end = Math.min(end + dice.below(3), own.length)
    else while (end < own.length && (own[end].leg.from !== own[from].leg.from || dice.chance(0.1))) end++
    if (own.slice(from, end).some(({ leg }) => leg.bound !== null)) return null
    const legs = own.toSpliced(from, end - from)
    const home = rotations.placeOf(aircraft, own.length)
    return [{ aircraft, from, legs: ferried ? this.bridged(aircraft, legs, from, home) : legs }]
  }

  /** Gives a cancelled leg, and others that follow on from it, to an aircraft that is there or can be ferried there. */
  restore(sector: Sector): Change[] | null {
    const { dice } = this
    const chain = this.chainFrom(sector)
    const ferried = this.problem.rules.ferryBlock !== undefined && dice.chance(0.3)
    if (dice.chance(0.3)) {
      const inbound = this.cancelledLeg(this.rotations.sectors, sector, ({ leg }) => leg.to === sector.leg.from, -1)
      if (inbound && !chain.includes(inbound)) chain.unshift(inbound)
    }
    const { from, earliestOut } = chain[0].leg
    const station = ferried && dice.chance(0.5) ? (dice.chance(0.7) ? chain[chain.length - 1].leg.to : NONE) : from
    const family = this.familyOf(sector.leg.line)
    const stop =
      ferried && dice.chance(0.4)
        ? this.doneEarly(family)
        : this.stopAt(family, station, earliestOut, earliestOut, NONE)
    if (!stop) return null
    for (const each of chain) if (each.hold > 0) this.rotations.hold(each, 0)
    return this.insert(stop, chain, ferried)
  }

  /** Another aircraft is ferried in to take legs that this one would fly late. */
  relieve(sector: Sector): Change[] | null {
    const { aircraft, leg } = sector
    const dropped = this.cancel(sector)
    const stop = dropped && this.stopAt(this.familyOf(aircraft), NONE, leg.earliestOut, leg.earliestOut, aircraft)
    if (!dropped || !stop) return null
    const chain = this.rotations.flown[aircraft].filter(
      (own) => own.leg.index !== NONE && !dropped[0].legs.includes(own)
    )
    const taken = chain.length > 0 && this.insert(stop, chain, true)
    return taken ? [...dropped, ...taken] : null
  }

  /** Adds a leg for passengers who have none, and brings the aircraft back. */
  extra(from: number, to: number, ready: Instant): Change[] | null {
    const { dice } = this
    const wanted = ready + (dice.chance(0.5) ? 0 : dice.below(600))
    const sector = this.ferry(from, to, ready)
    const stop = sector && this.stopAt(this.fleet, dice.chance(0.7) ? from : to, wanted, wanted, NONE)
    if (!sector || !stop) return null
    if (dice.chance(0.5)) sector.hold = wanted
    return this.insert(stop, [sector], true)
  }

  /** Sends an aircraft to a station at that point of its rotation, and on from there if it has more to fly. */
  position(aircraft: number, station: number, at: number): Change[] | null {
    const ferry = this.ferry(this.rotations.placeOf(aircraft, at), station, 0)
    return ferry && this.insert({ aircraft, at }, [ferry], this.dice.chance(0.5), false)
  }

  /** A leg that the last changes found in a full hour takes the place of another, which waits or is cancelled. */
  jumpQueue(): Change[] | null {
    const { rotations, dice } = this
    const blocked = dice.chance(0.6) ? rotations.blocked[0] : dice.pick(rotations.blocked)
    const other = blocked && dice.pick(blocked.hour.sectors)
    if (!blocked || !other || other.leg.bound === 'fixed' || other.aircraft === blocked.change.aircraft) return null
    const yields = dice.chance(0.3) ? this.cancel(other) : this.retime(other)
    return yields && [blocked.change, ...yields]
  }

  private insert({ aircraft, at }: Stop, chain: Sector[], ferried: boolean, goesHome = true): Change[] | null {
    const { rotations, dice } = this
    const own = rotations.flown[aircraft]
    if (!this.mayTake(aircraft, chain)) return null
    let end = at
    if (dice.chance(0.35)) {
      // The new legs take the place of those that the aircraft had, up to where the two meet.
      const station = chain[chain.length - 1].leg.to
      if (ferried) end = Math.min(at + 1 + dice.below(2), own.length)
      else
        do end++
        while (end < own.length && own[end].leg.from !== station)
    }
    if (own.slice(at, end).some(({ leg }) => leg.bound !== null)) return null
    const legs = own.toSpliced(at, end - at, ...chain)
    const home = goesHome && dice.chance(0.8) ? rotations.placeOf(aircraft, own.length) : NONE
    return [{ aircraft, from: at, legs: ferried ? this.bridged(aircraft, legs, at, home) : legs }]
  }

  /** With a ferry in each gap, and one to `home` at the end. */
  private bridged(aircraft: number, legs: readonly Sector[], from: number, home: number): Sector[] {
    const bridged = legs.slice(0, from)
    for (let at = from; at <= legs.length; at++) {
      const station = at < legs.length ? legs[at].leg.from : home
      const ferry = this.ferry(this.rotations.placeOf(aircraft, at, legs), station, 0)
      if (ferry && this.rotations.mayFly(aircraft, ferry)) bridged.push(ferry)
      if (at < legs.length) bridged.push(legs[at])
    }
    return bridged
  }

  private ferry(from: number, to: number, hold: Instant): Sector | null {
    const block = from === to || to === NONE ? null : this.problem.rules.ferryBlock?.(from, to)
    if (!block) return null
    const [opens, closes] = this.problem.period
    const sector = new Sector({
      index: NONE,
      from,
      to,
      scheduledOut: opens,
      earliestOut: opens,
      latestOut: closes - block,
      block,
      line: NONE,
      bound: null,
      cancelCost: 0
    })
    sector.hold = hold
    return sector
  }

  private chainFrom(first: Sector): Sector[] {
    const { dice } = this
    const chain = [first]
    for (let last = first; chain.length < LONGEST_CHAIN && !dice.chance(last.leg.to === first.leg.from ? 0.8 : 0.15);) {
      const back = dice.chance(0.5)
      const fits = (each: Sector): boolean => !chain.includes(each) && (!back || each.leg.to === first.leg.from)
      const next = this.cancelledLeg(this.departures.get(last.leg.to) ?? [], last, fits, 1)
      if (next) chain.push((last = next))
      else if (!back) break
    }
    return chain
  }

  /** One of the same family, likeliest the nearest after `near` in time, or the nearest before it. */
  private cancelledLeg(
    among: readonly Sector[],
    near: Sector,
    fits: (sector: Sector) => boolean,
    direction: 1 | -1
  ): Sector | undefined {
    const { aircraft } = this.problem
    let [best, least]: [Sector | undefined, number] = [undefined, Infinity]
    for (const each of among) {
      if (each.flies || aircraft[each.leg.line].family !== aircraft[near.leg.line].family || !fits(each)) continue
      const gap = direction * (each.leg.scheduledOut - near.leg.scheduledOut) - near.leg.block
      const distance = (Math.abs(gap) + 30) * (each.leg.line === near.leg.line ? 0.5 : 1) * (0.2 + this.dice.unit())
      if (distance < least) [best, least] = [each, distance]
    }
    return best
  }

  private familyOf(aircraft: number): number[] {
    return this.families.get(this.problem.aircraft[aircraft].family) ?? []
  }

  private mayTake(aircraft: number, legs: readonly Sector[]): boolean {
    return legs.every((sector) => this.rotations.mayFly(aircraft, sector))
  }

  /** The end of a rotation, likelier the sooner that comes. Such an aircraft can be ferried with no other leg made late. */
  private doneEarly(among: number[]): Stop {
    const { flown } = this.rotations
    const doneAt = (aircraft: number): Instant => flown[aircraft].at(-1)?.in ?? -Infinity
    let aircraft = among[this.dice.below(among.length)]
    for (let tries = this.dice.below(among.length / 2); tries > 0; tries--) {
      const other = among[this.dice.below(among.length)]
      if (doneAt(other) < doneAt(aircraft)) aircraft = other
    }
    return { aircraft, at: flown[aircraft].length }
  }

  /** One of these aircraft that is at the station (at any, for `NONE`) at about that time. */
  private stopAt(among: number[], station: number, from: Instant, until: Instant, but: number): Stop | null {
    const { rotations, dice } = this
    const leeway = LEEWAYS[dice.below(LEEWAYS.length)]
    let [stop, seen]: [Stop | null, number] = [null, 0]
    for (let n = 0, first = dice.below(among.length); n < among.length && seen < 3; n++) {
      const aircraft = among[(first + n) % among.length]
      if (station !== NONE && !rotations.mayCallAt(aircraft, station)) continue
      const legs = rotations.flown[aircraft]
      for (let at = legs.length; at >= 0 && aircraft !== but; at--) {
        if (at < legs.length && (legs[at].leg.bound === 'fixed' || legs[at].out < from - leeway)) break
        if (at > 0 && legs[at - 1].in > until + leeway) continue
        if (station !== NONE && rotations.placeOf(aircraft, at) !== station) continue
        if (dice.below(++seen) === 0) stop = { aircraft, at }
      }
    }
    return stop
  }
}
