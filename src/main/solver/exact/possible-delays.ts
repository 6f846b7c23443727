import { arrivalDelay, firstOpen } from '@shared/model/delay'
import { leavingDelay, readyDelay } from '../rows'
import { NONE, type Options, type Problem } from '../problem'

/** Every departure delay that some plan gives a flight in one scenario, before its own closed spells count. Ascending. */
export function possibleDelays(problem: Problem, options: Options, f: number, s: number): number[] {
  const inherited = arrivalsOf(problem, options, problem.previous[f], s)
  const delays = options[f].flatMap((action) => departuresOf(problem, f, s, inherited, action))
  return [...new Set(delays)].sort((a, b) => a - b)
}

function arrivalsOf(problem: Problem, options: Options, f: number, s: number): number[] {
  if (f === NONE) return [0]
  const inherited = arrivalsOf(problem, options, problem.previous[f], s)
  const air = problem.air[f * problem.scenarios + s]
  const arrivals = options[f].flatMap((action) =>
    departuresOf(problem, f, s, inherited, action).map((delay) =>
      arrivalDelay(firstOpen(delay, problem.closed[f] ?? []), air, problem.airMinutes[action])
    )
  )
  return [...new Set(arrivals)]
}

function departuresOf(problem: Problem, f: number, s: number, inherited: number[], action: number): number[] {
  const { scenarios, ground, buffer, minutes, floor } = problem
  const at = f * scenarios + s
  return inherited.map((late) => leavingDelay(readyDelay(late, ground[at], buffer[f]), minutes[action], floor[at]))
}
