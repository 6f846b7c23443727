import { arrivalDelay, departureDelay } from '@shared/model/delay'
import { NONE, type Options, type Problem } from '../problem'

/** The least and the most that a delay can be, at `flight * scenarios + scenario`. */
export interface Range {
  low: Float64Array
  high: Float64Array
}

/** What the open actions can make of each flight. Every step of the delay formula is monotone, so these are tight. */
export class Ranges {
  /** Before the flight's own action and its floor. */
  readonly ready: Range
  readonly departure: Range
  readonly arrival: Range
  /** By flight, over its open actions. */
  readonly minutes: Range
  readonly airMinutes: Range

  constructor(
    private readonly problem: Problem,
    options: Options
  ) {
    const range = (size: number): Range => ({ low: new Float64Array(size), high: new Float64Array(size) })
    this.ready = range(problem.ground.length)
    this.departure = range(problem.ground.length)
    this.arrival = range(problem.ground.length)
    this.minutes = range(problem.flights)
    this.airMinutes = range(problem.flights)
    for (let f = 0; f < problem.flights; f++) this.update(f, options[f])
  }

  /** The aircraft's earlier flights must be up to date. */
  update(f: number, options: readonly number[]): void {
    span(this.minutes, f, this.problem.minutes, options)
    span(this.airMinutes, f, this.problem.airMinutes, options)
    this.propagate(f, 'low')
    this.propagate(f, 'high')
  }

  private propagate(f: number, side: keyof Range): void {
    const { scenarios, ground, air, floor } = this.problem
    const previous = this.problem.previous[f]
    const buffer = this.problem.buffer[f]
    const ready = this.ready[side]
    const departure = this.departure[side]
    const arrival = this.arrival[side]
    const minutes = this.minutes[side][f]
    const airMinutes = this.airMinutes[side][f]
    for (let s = 0, at = f * scenarios; s < scenarios; s++, at++) {
      const inherited = previous === NONE ? 0 : arrival[previous * scenarios + s]
      ready[at] = readyDelay(inherited, ground[at], buffer)
      departure[at] = leavingDelay(ready[at], minutes, floor[at])
      arrival[at] = arrivalDelay(departure[at], air[at], airMinutes)
    }
  }
}

function span(range: Range, f: number, values: Float64Array, options: readonly number[]): void {
  range.low[f] = Infinity
  range.high[f] = -Infinity
  for (const action of options) {
    range.low[f] = Math.min(range.low[f], values[action])
    range.high[f] = Math.max(range.high[f], values[action])
  }
}

/** The first half of the delay formula: how late the aircraft is ready. */
export function readyDelay(inherited: number, ground: number, buffer: number): number {
  return departureDelay(inherited, ground, buffer, 0, 0)
}

/** The second half: how late a ready aircraft leaves. */
export function leavingDelay(ready: number, minutes: number, floor: number): number {
  return departureDelay(ready, 0, 0, minutes, floor)
}
