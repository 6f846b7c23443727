import type { Minutes } from '@shared/model/time'
import type { Dice } from './dice'
import { Sector } from './network'
import { NONE, type Obstacle, type RoutingLeg, type RoutingProblem } from './problem'
import { Rotations, type Change } from './rotations'
import { RoutingMoves } from './routing-moves'
import { Seating, type Travellers } from './seating'

/** How many of the legs that were last changed are kept in mind: one change often opens the way for the next. */
const REMEMBERED = 64
const LONGEST_HOLD: Minutes = 240

export interface Rotation {
  aircraft: number
  legs: readonly RoutingLeg[]
}

/** Takes a part of the plan apart, puts it together another way, and keeps that if it is cheap enough. */
export class Trials {
  readonly rotations: Rotations
  readonly seating: Seating
  private readonly moves: RoutingMoves
  private readonly focus: Sector[]
  /** The aircraft that are off their way to maintenance, with where that is. */
  private readonly astray: { aircraft: number; station: number }[]
  private readonly recent: Sector[] = []
  private remembered = 0

  constructor(
    private readonly problem: RoutingProblem,
    private readonly dice: Dice
  ) {
    this.rotations = new Rotations(problem)
    this.seating = new Seating(this.rotations, dice)
    this.moves = new RoutingMoves(this.rotations, dice)
    const { sectors } = this.rotations
    this.focus = (problem.focus?.map((leg) => sectors[leg]) ?? sectors).filter(({ leg }) => leg.bound !== 'fixed')
    this.astray = problem.aircraft.flatMap(({ maintenance }, aircraft) =>
      maintenance.flatMap(({ station, missCost }) => (missCost === undefined ? [] : { aircraft, station }))
    )
  }

  get cost(): number {
    return this.problem.sunkCost + this.rotations.cost + this.seating.cost
  }

  /** How many legs and visits there are to work on. */
  get size(): number {
    return this.focus.length + this.astray.length
  }

  /** One trial, which may add up to `allowance` to the cost. */
  improve(allowance: number): void {
    const { dice } = this
    const most = this.cost + allowance
    if (!this.problem.passengers.free || dice.chance(0.65)) return this.reroute(this.routingChange(), most)
    const who = this.unhappyParty()
    if (!who) return
    if (dice.chance(0.4)) return this.reroute(this.changeFor(who), most)
    this.settle(this.seating.reseat(this.rivalsOf(who), most - this.cost + this.seating.cost))
  }

  /** One trial on the aircraft that breaks a rule. */
  repair(obstacle: Obstacle): void {
    const { rotations, dice, moves } = this
    const own = rotations.flown[obstacle.aircraft]
    const station = obstacle.rule === 'mustFly' ? obstacle.leg.from : obstacle.visit.station
    const sector =
      obstacle.rule === 'mustFly' && dice.chance(0.3) ? rotations.sectors[obstacle.leg.index] : dice.pick(own)
    const at = dice.below(own.length + 1)
    const most = this.cost
    if (!sector || dice.chance(0.3)) this.reroute(moves.position(obstacle.aircraft, station, at), most)
    else if (sector.leg.bound !== 'fixed') this.reroute(this.changeAround(sector), most)
  }

  /** If these aircraft flew these legs, each as soon as it could. */
  savingOf(rotations: readonly Rotation[]): number {
    const before = this.cost
    this.fly(rotations)
    const saving = before - this.cost
    this.settle(false)
    return saving
  }

  adopt(rotations: readonly Rotation[]): void {
    this.fly(rotations)
    this.settle(true)
  }

  private fly(rotations: readonly Rotation[]): void {
    const sectorOf = (leg: RoutingLeg): Sector =>
      leg.index === NONE ? new Sector(leg) : this.rotations.sectors[leg.index]
    this.rotations.change(rotations.map(({ aircraft, legs }) => ({ aircraft, legs: legs.map(sectorOf), from: 0 })))
    this.seating.follow(Infinity)
  }

  private reroute(changes: Change[] | null, most: number): void {
    const { rotations, seating, dice } = this
    if (!changes) return this.settle(false)
    rotations.change(changes)
    for (let jumps = 0; jumps < 4 && rotations.blocked.length > 0 && dice.chance(0.55); jumps++) {
      const jump = this.moves.jumpQueue()
      if (jump) rotations.change(jump)
    }
    if (this.problem.passengers.free && dice.chance(0.5)) this.holdConnections()
    const left = most - this.problem.sunkCost - rotations.cost
    this.settle(left >= 0 && seating.follow(left) && !rotations.linksTooMany())
  }

  private settle(kept: boolean): void {
    const { rotations, seating } = this
    if (kept)
      for (const { sector, aircraft, out } of rotations.touched)
        if (sector.aircraft !== aircraft || sector.out !== out) this.recent[this.remembered++ % REMEMBERED] = sector
    for (const part of [seating, rotations])
      if (kept) part.keep()
      else part.undo()
  }

  private routingChange(): Change[] | null {
    const { dice, rotations, problem } = this
    const astray = this.astray.length > 0 && dice.chance(0.05) && dice.pick(this.astray)
    if (astray) return this.moves.position(astray.aircraft, astray.station, rotations.flown[astray.aircraft].length)
    if (problem.rules.ferryBlock && dice.chance(0.06)) {
      const aircraft = dice.below(problem.aircraft.length)
      const own = rotations.flown[aircraft]
      const ferry = dice.pick(own.filter(({ leg }) => leg.index === NONE))
      if (ferry) return this.changeAround(ferry)
      const target = dice.pick(problem.targets.filter(({ group }) => problem.aircraft[aircraft].groups.includes(group)))
      return target ? this.moves.position(aircraft, target.station, Math.max(own.length - dice.below(2), 0)) : null
    }
    let sector = dice.chance(0.15) ? dice.pick(this.recent) : undefined
    for (let tries = sector ? 0 : 1 + dice.below(5); tries > 0; tries--) {
      sector = dice.pick(this.focus)
      if (!sector?.flies || sector.out > sector.leg.earliestOut) break
    }
    return sector ? this.changeAround(sector) : null
  }

  private changeAround(sector: Sector): Change[] | null {
    const { dice, moves, rotations } = this
    if (!sector.flies) return sector.leg.index === NONE ? null : moves.restore(sector)
    const kind = dice.unit()
    if (kind < 0.05 && this.problem.rules.ferryBlock) return moves.relieve(sector)
    if (kind < 0.62) return moves.swap(sector)
    if (kind < 0.75) return moves.cancel(sector)
    if (kind < 0.8 && this.problem.passengers.free) rotations.hold(sector, sector.out + 1 + dice.below(90))
    else if (sector.out === sector.leg.earliestOut) return moves.swap(sector)
    else rotations.hold(sector, sector.hold > 0 && dice.chance(0.3) ? sector.out - 1 - dice.below(60) : 0)
    return moves.retime(sector)
  }

  /** Onward legs wait for passengers whom the trial has made late. */
  private holdConnections(): void {
    const { rotations, seating, problem } = this
    let holds = 0
    for (let n = 0; n < rotations.touched.length && holds < 5; n++) {
      const { sector, aircraft, out } = rotations.touched[n]
      if (!sector.flies || sector.leg.index === NONE || (aircraft !== NONE && sector.out <= out)) continue
      for (const { party, booked } of seating.bookedOn[sector.leg.index]) {
        const onward = booked.at(booked.indexOf(sector) + 1)
        if (!onward?.flies || !sector.flies || onward.leg.bound === 'fixed') continue
        const ready = sector.in + problem.passengers.connection(party, sector, onward)
        if (ready <= onward.out || ready - onward.out > LONGEST_HOLD * this.dice.unit()) continue
        rotations.hold(onward, ready)
        rotations.change(this.moves.retime(onward))
        holds++
      }
    }
  }

  /** Likelier the more that it costs. */
  private unhappyParty(): Travellers | undefined {
    let worst: Travellers | undefined
    for (let tries = 1 + this.dice.below(40); tries > 0; tries--) {
      const who = this.dice.pick(this.seating.all)
      if (who && who.cost > (worst?.cost ?? 0)) worst = who
      if (worst && worst.stranded > 0) break
    }
    return worst
  }

  /** A leg that the party could use if it left later or had room, with when they would be ready for it. */
  private legFor({ party, booked }: Travellers): { sector: Sector; ready: number } | null {
    const { dice, rotations, problem } = this
    const at = dice.below(booked.length)
    const inbound = at > 0 && booked[at - 1].flies ? booked[at - 1] : undefined
    const from = inbound?.leg.to ?? party.from
    const to = dice.chance(0.5) ? party.to : booked[inbound ? at : 0].leg.to
    const sector = dice.chance(0.4) ? booked[inbound ? at : 0] : dice.pick(rotations.network.route(from, to) ?? [])
    if (!sector) return null
    return { sector, ready: inbound ? inbound.in + problem.passengers.connection(party, inbound, sector) : party.ready }
  }

  private changeFor(who: Travellers): Change[] | null {
    const { dice, moves, rotations } = this
    const { party, booked } = who
    const found = this.legFor(who)
    if (!found || (who.stranded > 0 && dice.chance(0.3))) {
      const { from, to, scheduledOut } = dice.chance(0.5)
        ? booked[dice.below(booked.length)].leg
        : { ...party, scheduledOut: 0 }
      return moves.extra(from, to, Math.max(party.ready, scheduledOut))
    }
    const { sector, ready } = found
    if (sector.leg.bound === 'fixed') return null
    if (!sector.flies || sector.out >= ready) return this.changeAround(sector)
    rotations.hold(sector, ready)
    return moves.retime(sector)
  }

  /** The party, and some who have seats that it could use or who could use its own. */
  private rivalsOf(who: Travellers): Travellers[] {
    const { dice, seating } = this
    const rivals = new Set([who])
    for (let legs = dice.below(4); legs > 0; legs--) {
      const found = this.legFor(who)
      if (!found || found.sector.out < found.ready) continue
      const { riders } = found.sector
      for (let n = Math.min(1 + dice.below(4), riders.length); n > 0; n--)
        rivals.add(seating.all[riders[dice.below(riders.length)]])
    }
    const market = seating.market(who.party.from, who.party.to)
    for (let n = dice.below(6); n > 0; n--) rivals.add(dice.pick(market) ?? who)
    const parties = [...rivals]
    return dice.chance(0.3) ? parties.sort((a, b) => a.party.ready - b.party.ready) : parties
  }
}
