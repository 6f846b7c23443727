import type { Choice, Options, Problem } from '../problem'
import { Roster } from '../teams'
import { Payoff } from './payoff'
import { rangesOf, type Ranges } from './ranges'
import { findStakes, type Stakes } from './stakes'

/** Each round narrows the ranges, which lets the next drop more. Later rounds cost more than they save. */
const ROUNDS = 2

/** What is left to decide. Some best plan of the problem takes only these options. */
export interface Presolved {
  options: Options
  ranges: Ranges
  stakes: Stakes
  payoff: Payoff
}

/** Drops the actions that find no team or cannot pay, and folds the connections that no plan changes. */
export function presolve(problem: Problem, start: Choice | null): Presolved {
  const roster = new Roster(problem.teams)
  const options = problem.options.map((open, f) => open.filter((action) => roster.fits(f * problem.actions + action)))
  const ranges = rangesOf(problem, options)
  const stakes = findStakes(problem, ranges)
  const payoff = new Payoff(problem, ranges, stakes, start)
  for (let round = 0; round < ROUNDS; round++)
    options.forEach((_, f) => dropActions(problem, options, ranges, payoff, f))
  return { options, ranges, stakes: findStakes(problem, ranges, stakes), payoff }
}

function dropActions(problem: Problem, options: Options, { low, high }: Ranges, payoff: Payoff, f: number): void {
  const lowMoved = low.inherit(f, false)
  const highMoved = high.inherit(f, false)
  const at = f * problem.scenarios
  if (options[f].length > 1)
    options[f] = options[f].filter((action) => action === 0 || payoff.mayPay(f, action, low.ready, at, high.ready, at))
  low.leave(f, options[f], lowMoved)
  high.leave(f, options[f], highMoved)
}
