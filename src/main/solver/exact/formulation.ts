import { arrivalDelay, chargedMinutes, firstOpen } from '@shared/model/delay'
import type { Closed } from '@shared/model/window'
import type { Presolved } from '../presolve/presolve'
import { findWaits, forEachConnection, stakeOf } from '../presolve/stakes'
import { misses, type Choice, type Problem } from '../problem'
import { leavingDelay, readyDelay } from '../rows'
import { findPeaks } from '../teams'
import { add, constant, Program, term, type Linear } from './program'
import { possibleDelays } from './possible-delays'

/** One delay in one scenario. */
interface Delay {
  sum: Linear
  /** Where one flight's action settles it: its value under each of that flight's actions. */
  cases: Case[] | null
}

interface Case {
  /** 1 when the case holds, otherwise 0. */
  when: Linear
  value: number
}

/**
 * The paper's equations 1 to 9 over what presolving left open. A delay that one flight's action settles needs no
 * variable, and its connections and limits need no big constant. The other delays get their tightest bounds.
 */
export class Formulation {
  readonly program = new Program()
  /** By flight and option: 1 when the flight takes it. */
  private readonly takes: Linear[][]
  private readonly departure: Delay[] = []
  private readonly arrival: Delay[] = []
  private readonly worthWaiting: Uint8Array

  constructor(
    private readonly problem: Problem,
    private readonly presolved: Presolved,
    start: Choice
  ) {
    this.takes = presolved.options.map((options, f) => this.addActions(f, options, start[f]))

    this.worthWaiting = findWaits(problem, presolved.stakes)
    this.addTeams()
    for (let f = 0; f < problem.flights; f++) for (let s = 0; s < problem.scenarios; s++) this.addFlight(f, s)
    const { scenario, lost } = presolved.stakes
    forEachConnection(presolved.stakes, (c, first, end) => {
      for (let k = first; k < end; k++) this.addConnection(c, scenario[k])
    })
    this.program.objective.constant += lost
  }

  choiceOf(values: ArrayLike<number>): Choice {
    return Int32Array.from(this.presolved.options, (options, f) => {
      const taken = this.takes[f].findIndex(({ terms }) =>
        [...terms.keys()].every((variable) => values[variable] > 0.5)
      )
      return options[taken]
    })
  }

  private addActions(f: number, options: number[], start: number): Linear[] {
    const { program, problem } = this
    const takes = options.length === 1 ? [constant(1)] : options.map((action) => term(program.binary(action === start)))
    if (takes.length > 1)
      program.rows.push({ sum: takes.reduce((sum, take) => add(sum, take), constant(-1)), equal: true })
    takes.forEach((take, i) => add(program.objective, take, problem.actionCost[f * problem.actions + options[i]]))
    return takes
  }

  private addTeams(): void {
    const { options } = this.presolved
    const { capacity, first, end } = findPeaks(this.problem.window, options)
    const excess = Array.from(capacity, (teams) => constant(-teams))
    options.forEach((open, f) =>
      open.forEach((action, i) => {
        const use = f * this.problem.actions + action
        for (let peak = first[use]; peak < end[use]; peak++) add(excess[peak], this.takes[f][i])
      })
    )
    for (const sum of excess) this.program.atMostZero(sum)
  }

  private addFlight(f: number, s: number): void {
    const { problem } = this
    const { options, ranges } = this.presolved
    const { objective } = this.program
    const at = f * problem.scenarios + s
    // A departure that no action moves needs nothing of how the aircraft got there.
    const pinned = ranges.low.departure[at] === ranges.high.departure[at]
    const ready = pinned ? certain(ranges.low.ready[at]) : this.ready(f, s)
    if (ready.cases && (ready.cases.length === 1 || options[f].length === 1)) this.flyByCase(f, at, ready.cases)
    else this.flyBySum(f, at, ready.sum)
    add(objective, this.charged(at), problem.weight[at] * problem.delayCost[f])
    for (const { on, minutes, cost } of problem.window.flights[f].limits ?? []) {
      add(
        objective,
        this.exceeds(this[on][at], ranges.low[on][at], ranges.high[on][at], minutes),
        problem.weight[at] * cost
      )
    }
  }

  /** The departure delay in minutes at the flight's own rate. The objective presses each step of the curve down. */
  private charged(at: number): Linear {
    const { program, problem, presolved } = this
    const { sum, cases } = this.departure[at]
    const curve = problem.window.delayCurve
    if (!curve) return sum
    if (cases) return cases.reduce((all, { when, value }) => add(all, when, chargedMinutes(value, curve)), constant(0))
    const high = presolved.ranges.high.departure[at]
    const charged = add(constant(0), sum)
    curve.forEach(({ minutes, factor }, step) => {
      if (high <= minutes) return
      const beyond = program.delay(0, high - minutes, Math.max(program.startOf(sum) - minutes, 0))
      program.atMostZero(add(add(constant(-minutes), sum), term(beyond, -1)))
      add(charged, term(beyond), factor - (step > 0 ? curve[step - 1].factor : 1))
    })
    return charged
  }

  /** Either the flight has one option or its aircraft is ready at one time. */
  private flyByCase(f: number, at: number, readies: Case[]): void {
    const { minutes, airMinutes, floor, air, closed } = this.problem
    const departures: Case[] = []
    const arrivals: Case[] = []
    for (const ready of readies) {
      this.presolved.options[f].forEach((action, i) => {
        const when = readies.length === 1 ? this.takes[f][i] : ready.when
        const value = firstOpen(leavingDelay(ready.value, minutes[action], floor[at]), closed[f] ?? [])
        departures.push({ when, value })
        arrivals.push({ when, value: arrivalDelay(value, air[at], airMinutes[action]) })
      })
    }
    this.departure[at] = byCase(departures)
    this.arrival[at] = byCase(arrivals)
  }

  private flyBySum(f: number, at: number, ready: Linear): void {
    const { minutes, airMinutes, floor, air, closed, scenarios } = this.problem
    const { ranges, options } = this.presolved
    const low = ranges.low.ready[at] + ranges.low.minutes[f]
    const high = leavingDelay(ranges.high.ready[at], ranges.high.minutes[f], floor[at])
    const shifted = add(this.minutesOf(f, minutes), ready)
    let sum = this.atLeast(shifted, Math.max(floor[at], 0), low, high, at)
    if (closed[f]?.some(([from, until]) => from <= high && low < until)) {
      sum = this.waitOut(closed[f], sum, possibleDelays(this.problem, options, f, at % scenarios), at)
    }
    this.departure[at] = { sum, cases: null }
    this.arrival[at] = { sum: add(add(constant(air[at]), sum), this.minutesOf(f, airMinutes)), cases: null }
  }

  /**
   * The delay once the closed spells count. A solver has no strict inequality, so "before the spell" is written as "at
   * most the last of the `possible` delays that is before it".
   */
  private waitOut(closed: Closed, delay: Linear, possible: number[], at: number): Linear {
    for (const [from, until] of closed) {
      const caught = possible.find((value) => from <= value && value < until)
      if (caught === undefined) continue
      const [low, high] = [possible[0], possible[possible.length - 1]]
      const clear = possible.findLast((value) => value < from)
      if (clear === undefined) {
        delay = this.atLeast(delay, until, low, Math.max(high, until), at)
      } else {
        const { program } = this
        const tooLate = program.binary(program.startOf(delay) > (clear + caught) / 2)
        program.atMostZero(add(add(constant(-clear), delay), term(tooLate, clear - high)))
        program.atMostZero(add(add(constant(low), delay, -1), term(tooLate, caught - low)))
        // What is left of the spell if the flight is too late to beat it, and otherwise nothing or less.
        const left = add(add(constant(low), delay, -1), term(tooLate, until - low))
        const wait = this.atLeast(left, 0, Math.min(low - clear, until - high), until - caught, at)
        delay = add(add(constant(0), delay), wait)
      }
      possible = possible.map((value) => (from <= value && value < until ? until : value))
    }
    return delay
  }

  private ready(f: number, s: number): Delay {
    const { scenarios, previous, ground, buffer } = this.problem
    const { low, high } = this.presolved.ranges
    const at = f * scenarios + s
    if (low.ready[at] === high.ready[at]) return certain(low.ready[at])
    const before = previous[f] * scenarios + s
    const { sum, cases } = this.arrival[before]
    if (cases)
      return byCase(cases.map(({ when, value }) => ({ when, value: readyDelay(value, ground[at], buffer[f]) })))
    const turn = ground[at] - buffer[f]
    return {
      sum: this.atLeast(add(constant(turn), sum), 0, low.arrival[before] + turn, high.ready[at], at),
      cases: null
    }
  }

  private minutesOf(f: number, minutes: Float64Array): Linear {
    return this.presolved.options[f].reduce(
      (sum, action, i) => add(sum, this.takes[f][i], minutes[action]),
      constant(0)
    )
  }

  /**
   * The greater of `floor` and `sum`, which lies between `low` and `high`. With only ≥ a solver would delay flights for
   * free to save connections, so ≥ is enough only where lateness gains nothing and the objective presses it down.
   */
  private atLeast(sum: Linear, floor: number, low: number, high: number, at: number): Linear {
    if (low >= floor) return sum
    const { program } = this
    const variable = program.delay(floor, high, Math.max(program.startOf(sum), floor))
    if (this.worthWaiting[at]) program.maxima.push({ variable, sum, low, floor })
    else program.atMostZero(add(term(variable, -1), sum))
    return term(variable)
  }

  /** 1 when the delay is above `minutes`. */
  private exceeds({ sum, cases }: Delay, low: number, high: number, minutes: number): Linear {
    if (low > minutes || high <= minutes) return constant(Number(low > minutes))
    if (cases) return whenever(cases, (value) => value > minutes)
    return this.whenPositive(add(constant(-minutes), sum), high - minutes)
  }

  private whenPositive(sum: Linear, high: number): Linear {
    const flag = this.program.binary(this.program.startOf(sum) > 0)
    this.program.atMostZero(add(term(flag, -high), sum))
    return term(flag)
  }

  private addConnection(c: number, s: number): void {
    const { scenarios, connections, sta, std } = this.problem
    const { ranges } = this.presolved
    const from = connections.from[c] * scenarios + s
    const to = connections.to[c] * scenarios + s
    const arrival = this.arrival[from]
    const departure = this.departure[to]
    const slack = std[connections.to[c]] - sta[connections.from[c]] - connections.minutes[c]
    const missed =
      arrival.cases && departure.cases
        ? this.missedByCase(c, arrival.cases, departure.cases)
        : this.whenPositive(
            add(add(constant(-slack), arrival.sum), departure.sum, -1),
            ranges.high.arrival[from] - ranges.low.departure[to] - slack
          )
    add(this.program.objective, missed, stakeOf(this.problem, c, s))
  }

  private missedByCase(c: number, arrivals: Case[], departures: Case[]): Linear {
    const { problem, program } = this
    const tooSoonFor = (arrival: number): Linear => whenever(departures, (value) => misses(problem, c, arrival, value))
    if (arrivals.length === 1) return tooSoonFor(arrivals[0].value)
    if (departures.length === 1) return whenever(arrivals, (value) => misses(problem, c, value, departures[0].value))
    const boths = [...new Set(arrivals.map(({ value }) => value))]
      .filter((arrival) => departures.some(({ value }) => misses(problem, c, arrival, value)))
      .map((arrival) =>
        add(
          add(constant(-1), tooSoonFor(arrival)),
          whenever(arrivals, (value) => value >= arrival)
        )
      )
    const missed = program.binary(boths.some((both) => program.startOf(both) > 0))
    for (const both of boths) program.atMostZero(add(both, term(missed), -1))
    return term(missed)
  }
}

function certain(value: number): Delay {
  return { sum: constant(value), cases: [{ when: constant(1), value }] }
}

function byCase(cases: Case[]): Delay {
  const [{ value }] = cases
  if (cases.every((other) => other.value === value)) return certain(value)
  // Measured from the first case, the coefficients are a few minutes however late the flight is.
  return { sum: cases.reduce((sum, other) => add(sum, other.when, other.value - value), constant(value)), cases }
}

function whenever(cases: Case[], holds: (value: number) => boolean): Linear {
  return cases.reduce((sum, { when, value }) => (holds(value) ? add(sum, when) : sum), constant(0))
}
