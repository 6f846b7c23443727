import type { Choice, Options, Problem } from '../problem'
import { findPeaks, Roster } from '../teams'
import { Payoff } from './payoff'
import { Ranges } from './ranges'
import { findStakes, narrowStakes, type Stakes } from './stakes'

/** Each round narrows the ranges, which lets the next drop more. Later rounds cost more than they save. */
const ROUNDS = Number(process.env.ROUNDS ?? 2)

/** What is left to decide. Some best plan of the problem takes only these options. */
export interface Presolved {
  options: Options
  ranges: Ranges
  stakes: Stakes
  payoff: Payoff
}

/** Drops the actions that find no team or cannot pay, and folds the connections that no plan changes. */
export function presolve(problem: Problem, start: Choice | null): Presolved {
  const roster = new Roster(findPeaks(problem, problem.options))
  const options = problem.options.map((open, f) => open.filter((action) => roster.fits(f * problem.actions + action)))
  const ranges = new Ranges(problem, options)
  const stakes = findStakes(problem, ranges)
  const payoff = new Payoff(problem, ranges, stakes, start)
  for (let round = 0; round < ROUNDS; round++) dropActions(problem, options, ranges, payoff)
  return { options, ranges, stakes: narrowStakes(problem, ranges, stakes), payoff }
}

function dropActions(problem: Problem, options: Options, ranges: Ranges, payoff: Payoff): void {
  const { low, high } = ranges.ready
  const narrowed = new Uint8Array(problem.flights)
  for (let f = 0; f < problem.flights; f++) {
    if (narrowed[problem.previous[f]]) {
      ranges.update(f, options[f])
      narrowed[f] = 1
    }
    const at = f * problem.scenarios
    const kept = options[f].filter((action, i) => i === 0 || payoff.mayPay(f, action, low, at, high, at))
    if (kept.length === options[f].length) continue
    options[f] = kept
    ranges.update(f, kept)
    narrowed[f] = 1
  }
}
