import { chargedMinutes, firstOpen, missesConnection } from '@shared/model/delay'
import type { Closed, DelayCurve, Limit } from '@shared/model/window'
import * as branchless from '../branchless'
import { bucketBy, type Buckets } from '../buckets'
import { TOLERANCE } from '../policy'
import { NONE, type Choice, type Problem } from '../problem'
import type { Ranges } from './ranges'
import { forEachConnection, stakeOf, type Stakes } from './stakes'

// Bound once: unbundled, as under test, each call of an import goes through a getter, and these are called millions of times.
const { larger, oneIf, positivePart } = branchless

/** Widens comparisons, so that the rounding of fractional minutes never hides a gain. */
const ROUNDING = 1e-6
/** A gain no greater than this is the rounding of a sum. */
const BREAK_EVEN = 1e-9

/**
 * Bounds what an action can gain over NOOP, whatever every other flight does. Where that is less than it costs,
 * swapping it for NOOP makes no plan worse and frees a team, so some best plan does without it.
 */
export class Payoff {
  /** By flight: places in `stakes.connections`. */
  private readonly inbound: Buckets
  private readonly outbound: Buckets
  /** By flight: all that is at stake on connections onto it and onto its later legs. */
  private readonly ahead: Float64Array
  /**
   * By scenario, as an action is followed along the rotation: under NOOP the delay lies between `low` and `high`, and
   * the action shifts it by between `least` and `most` minutes.
   */
  private readonly low: Float64Array
  private readonly high: Float64Array
  private readonly least: Float64Array
  private readonly most: Float64Array
  /** The first `living` of these are the scenarios in which some of the shift is left. */
  private readonly live: Int32Array
  private living = 0

  constructor(
    private readonly problem: Problem,
    private readonly ranges: Ranges,
    private readonly stakes: Stakes,
    private readonly start: Choice | null
  ) {
    const { flights, scenarios, connections } = problem
    const staked = new Int32Array(stakes.connections)
    const by = (flightOf: Int32Array): Buckets =>
      bucketBy(
        staked.map((c) => flightOf[c]),
        flights
      )
    this.inbound = by(connections.to)
    this.outbound = by(connections.from)
    this.ahead = stakesAhead(problem, stakes)
    this.low = new Float64Array(scenarios)
    this.high = new Float64Array(scenarios)
    this.least = new Float64Array(scenarios)
    this.most = new Float64Array(scenarios)
    this.live = new Int32Array(scenarios)
  }

  /** The flight is ready between two rows of delays, which begin at `low[lowAt]` and `high[highAt]`. */
  mayPay(f: number, action: number, low: Float64Array, lowAt: number, high: Float64Array, highAt: number): boolean {
    const { actions, actionCost, closed, limits, next } = this.problem
    const { low: lowest, high: highest } = this.ranges
    const minutes = this.problem.minutes[action]
    const airMinutes = this.problem.airMinutes[action]
    const speeds = minutes < 0 || airMinutes < 0
    const slows = minutes > 0 || airMinutes > 0
    // An action that can only break even is kept if the earlier plan has it, so that the plan need not change.
    const needed = this.start?.[f] === action ? -TOLERANCE : BREAK_EVEN
    let gain = actionCost[f * actions] - actionCost[f * actions + action]
    this.begin(minutes, low, lowAt, high, highAt)
    for (let leg = f; leg !== NONE; leg = next[leg]) {
      // A hold gains only by connections onto the aircraft.
      if (!speeds && gain + this.ahead[leg] <= needed) return false
      // What later legs do is open. The first does NOOP, or the action.
      const open = oneIf(leg !== f)
      this.leave(leg, open * lowest.minutes[leg], open * highest.minutes[leg], oneIf(!open && airMinutes !== 0))
      if (this.living === 0) break
      const spells = closed[leg]
      const rules = speeds && limits[leg]
      if (spells) this.waitOut(spells)
      gain -= this.delayLoss(leg)
      if (!speeds && gain + this.ahead[leg] <= needed) return false
      if (slows) gain += this.inboundGain(leg)
      if (rules) gain += this.limitGain(leg, rules, 'departure')
      // A speed-up never loses.
      if (!slows && gain > needed) return true
      this.land(leg, open * lowest.airMinutes[leg], open * highest.airMinutes[leg])
      if (!open && airMinutes) this.shift(airMinutes)
      if (speeds) gain += this.outboundGain(leg)
      if (rules) gain += this.limitGain(leg, rules, 'arrival')
      if (next[leg] !== NONE) this.turn(next[leg])
    }
    return gain > needed
  }

  private begin(minutes: number, lowReady: Float64Array, lowAt: number, highReady: Float64Array, highAt: number): void {
    const { low, high, least, most, live } = this
    for (let s = 0; s < low.length; s++) {
      low[s] = lowReady[lowAt + s]
      high[s] = highReady[highAt + s]
      least[s] = most[s] = minutes
      live[s] = s
    }
    this.living = low.length
  }

  /**
   * The delay formula is max(delay, cut) + minutes, with a cut that depends on the leg's own minutes, which lie between
   * those given. Scenarios with no shift left drop out, unless `keepAll` is 1.
   */
  private leave(f: number, lowMinutes: number, highMinutes: number, keepAll: number): void {
    const { low, high, least, most, live, living } = this
    const { scenarios, floor } = this.problem
    let kept = 0
    for (let i = 0; i < living; i++) {
      const s = live[i]
      const at = f * scenarios + s
      const earliest = positivePart(floor[at])
      const lowCut = positivePart(earliest - lowMinutes)
      const highCut = positivePart(earliest - highMinutes)
      // More of a shift outlasts the cut at a longer delay.
      const lowOver = low[s] - lowCut
      const highOver = high[s] - highCut
      const highKept = positivePart(highOver)
      const lost = positivePart(least[s])
      const lostAtLow = positivePart(lowOver + lost) - positivePart(lowOver)
      const wonAtHigh = highKept - positivePart(highOver + (least[s] - lost))
      const lostAtHigh = positivePart(highOver + positivePart(most[s])) - highKept
      least[s] = lostAtLow - wonAtHigh
      most[s] = lostAtHigh
      live[kept] = s
      kept += oneIf(wonAtHigh + lostAtHigh + lostAtLow > 0) | keepAll
      low[s] = larger(low[s], lowCut) + lowMinutes
      high[s] = larger(high[s], highCut) + highMinutes
    }
    this.living = kept
  }

  /** A spell can swallow the shift, or stretch it by its own length. It never changes its sign. */
  private waitOut(closed: Closed): void {
    const { low, high, least, most } = this
    for (let s = 0; s < low.length; s++) {
      if (!touches(closed, low[s] + Math.min(least[s], 0), high[s] + most[s])) continue
      const soonest = firstOpen(low[s] - ROUNDING, closed)
      const latest = firstOpen(high[s] + ROUNDING, closed)
      const leastShift = firstOpen(low[s] + least[s] - ROUNDING, closed) - latest
      least[s] = least[s] < 0 ? leastShift : Math.max(leastShift, 0)
      most[s] = most[s] > 0 ? firstOpen(high[s] + most[s] + ROUNDING, closed) - soonest : 0
      low[s] = soonest
      high[s] = latest
    }
  }

  private land(f: number, lowMinutes: number, highMinutes: number): void {
    const { low, high, live, living } = this
    const { scenarios, air } = this.problem
    for (let i = 0; i < living; i++) {
      const s = live[i]
      const at = f * scenarios + s
      low[s] = low[s] + air[at] + lowMinutes
      high[s] = high[s] + air[at] + highMinutes
    }
  }

  private shift(minutes: number): void {
    const { least, most } = this
    for (let s = 0; s < least.length; s++) {
      least[s] += minutes
      most[s] += minutes
    }
  }

  private turn(f: number): void {
    const { low, high, live, living } = this
    const { scenarios, ground } = this.problem
    const buffer = this.problem.buffer[f]
    for (let i = 0; i < living; i++) {
      const s = live[i]
      const at = f * scenarios + s
      low[s] = low[s] + ground[at] - buffer
      high[s] = high[s] + ground[at] - buffer
    }
  }

  /** The least that the shift adds to the flight's delay cost. */
  private delayLoss(f: number): number {
    const { low, high, least, live, living } = this
    const { scenarios, weight, window } = this.problem
    const { delayCurve } = window
    let minutes = 0
    for (let i = 0; i < living; i++) {
      const s = live[i]
      minutes +=
        weight[f * scenarios + s] * (delayCurve ? leastCharge(low[s], high[s], least[s], delayCurve) : least[s])
    }
    return minutes * this.problem.delayCost[f]
  }

  /** The connections that leaving later might save. */
  private inboundGain(f: number): number {
    const { low, high, most } = this
    const { scenarios, weight, sta, connections } = this.problem
    const { first, scenario } = this.stakes
    const { start, items } = this.inbound
    const earliest = this.ranges.low.arrival
    const latest = this.ranges.high.arrival
    const std = this.problem.std[f]
    let gain = 0
    for (let i = start[f]; i < start[f + 1]; i++) {
      const n = items[i]
      const c = this.stakes.connections[n]
      const from = connections.from[c]
      const due = sta[from]
      const minutes = connections.minutes[c]
      let chance = 0
      for (let k = first[n], end = first[n + 1]; k < end; k++) {
        const s = scenario[k]
        const at = from * scenarios + s
        const atRisk = oneIf(missesConnection(due + latest[at], std + low[s], minutes))
        const hopeless = oneIf(missesConnection(due + earliest[at], std + (high[s] + most[s] + ROUNDING), minutes))
        chance += weight[at] * (oneIf(most[s] > 0) & atRisk & ~hopeless)
      }
      gain += chance * connections.price[c]
    }
    return gain
  }

  /** The connections that arriving sooner might save. */
  private outboundGain(f: number): number {
    const { low, high, least } = this
    const { scenarios, weight, std, connections } = this.problem
    const { first, scenario } = this.stakes
    const { start, items } = this.outbound
    const earliest = this.ranges.low.departure
    const latest = this.ranges.high.departure
    const sta = this.problem.sta[f]
    let gain = 0
    for (let i = start[f]; i < start[f + 1]; i++) {
      const n = items[i]
      const c = this.stakes.connections[n]
      const to = connections.to[c]
      const due = std[to]
      const minutes = connections.minutes[c]
      let chance = 0
      for (let k = first[n], end = first[n + 1]; k < end; k++) {
        const s = scenario[k]
        const at = to * scenarios + s
        const atRisk = oneIf(missesConnection(sta + high[s], due + earliest[at], minutes))
        const hopeless = oneIf(missesConnection(sta + (low[s] + least[s] - ROUNDING), due + latest[at], minutes))
        chance += weight[f * scenarios + s] * (oneIf(least[s] < 0) & atRisk & ~hopeless)
      }
      gain += chance * connections.price[c]
    }
    return gain
  }

  /** The limits that being sooner might keep. */
  private limitGain(f: number, limits: readonly Limit[], on: Limit['on']): number {
    const { low, high, least } = this
    const { scenarios, weight } = this.problem
    let gain = 0
    for (const limit of limits) {
      for (let s = 0; s < scenarios && limit.on === on; s++) {
        if (high[s] > limit.minutes && least[s] < 0 && low[s] + least[s] - ROUNDING <= limit.minutes)
          gain += weight[f * scenarios + s] * limit.cost
      }
    }
    return gain
  }
}

/** On a curve, a minute won is worth most at the longest delay, and one lost costs least at the shortest. */
function leastCharge(low: number, high: number, shift: number, curve: DelayCurve): number {
  const delay = shift < 0 ? high : low
  return chargedMinutes(delay + shift, curve) - chargedMinutes(delay, curve)
}

function touches(closed: Closed, sooner: number, later: number): boolean {
  return closed.some(([from, until]) => from <= later + ROUNDING && sooner < until)
}

function stakesAhead(problem: Problem, stakes: Stakes): Float64Array {
  const { flights, previous, connections } = problem
  const ahead = new Float64Array(flights)
  forEachConnection(stakes, (c, first, end) => {
    for (let k = first; k < end; k++) ahead[connections.to[c]] += stakeOf(problem, c, stakes.scenario[k])
  })
  for (let f = flights - 1; f >= 0; f--) if (previous[f] !== NONE) ahead[previous[f]] += ahead[f]
  return ahead
}
