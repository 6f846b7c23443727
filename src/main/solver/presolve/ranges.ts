import { NONE, type Options, type Problem } from '../problem'
import { arrivalRow, departureRow, inheritRow } from '../rows'

/** The least, or the most, that the open actions can make of each flight's delays. */
class Extreme {
  /** At `flight * scenarios + scenario`. A flight is ready before its own action and its floor count. */
  readonly ready: Float64Array
  readonly departure: Float64Array
  readonly arrival: Float64Array
  /** By flight, over its open actions. */
  readonly minutes: Float64Array
  readonly airMinutes: Float64Array
  /** By flight: whether its delays have moved since the next leg last looked. */
  private readonly moved: Uint8Array

  constructor(
    private readonly problem: Problem,
    /** -1 for the least, 1 for the most. */
    private readonly side: -1 | 1
  ) {
    this.ready = problem.tables.take(problem.ground.length)
    this.departure = problem.tables.take(problem.ground.length)
    this.arrival = problem.tables.take(problem.ground.length)
    this.minutes = new Float64Array(problem.flights)
    this.airMinutes = new Float64Array(problem.flights)
    this.moved = new Uint8Array(problem.flights)
  }

  /** Brings `ready` up to date with the aircraft's previous flight, and returns whether it had to. */
  inherit(f: number, afresh: boolean): boolean {
    const previous = this.problem.previous[f]
    if (!afresh && (previous === NONE || !this.moved[previous])) return false
    inheritRow(this.problem, f, this.arrival, this.ready)
    return true
  }

  /** Brings the flight's own delays up to date with its options, and with `ready` if that has changed. */
  leave(f: number, options: readonly number[], readyMoved: boolean): void {
    const { problem, ready, departure, arrival, side } = this
    let minutes = problem.minutes[options[0]]
    let airMinutes = problem.airMinutes[options[0]]
    for (let i = 1; i < options.length; i++) {
      const action = options[i]
      if (side * (problem.minutes[action] - minutes) > 0) minutes = problem.minutes[action]
      if (side * (problem.airMinutes[action] - airMinutes) > 0) airMinutes = problem.airMinutes[action]
    }
    this.moved[f] = Number(readyMoved || minutes !== this.minutes[f] || airMinutes !== this.airMinutes[f])
    if (!this.moved[f]) return
    this.minutes[f] = minutes
    this.airMinutes[f] = airMinutes
    const at = f * problem.scenarios
    departureRow(problem, f, minutes, ready, at, departure, at)
    arrivalRow(problem, f, airMinutes, departure, at, arrival, at)
  }
}

/** Every step of the delay formula is monotone, so every plan's delays lie between these. */
export interface Ranges {
  low: Extreme
  high: Extreme
}

export function rangesOf(problem: Problem, options: Options): Ranges {
  const ranges = { low: new Extreme(problem, -1), high: new Extreme(problem, 1) }
  for (const side of [ranges.low, ranges.high]) {
    for (let f = 0; f < problem.flights; f++) side.leave(f, options[f], side.inherit(f, true))
  }
  return ranges
}
