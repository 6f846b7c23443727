import type { Policy, Solution, SolveOptions } from '@shared/model/solution'
import type { RecoveryWindow } from '@shared/model/window'
import { costOf } from './delays'
import { greedy } from './greedy'
import type { Solver } from './policy'
import { compile, leftAlone, planOf } from './problem'

const SOLVERS: Partial<Record<Policy, Solver>> = {
  noop: (problem) => ({ choice: leftAlone(problem), bound: null, work: {} })
}

export async function solve(window: RecoveryWindow, options: SolveOptions): Promise<Solution> {
  const began = performance.now()
  const problem = compile(window)
  const run = { start: null, mipSolver: 'highs' as const, secondsLeft: () => Infinity }
  // Until the other policies land, they plan as greedy does.
  const { choice, bound, work } = (await SOLVERS[options.policy]?.(problem, run)) ?? {
    choice: greedy(problem),
    bound: null,
    work: {}
  }
  const cost = costOf(problem, choice)
  const noopCost = costOf(problem, leftAlone(problem))
  return { plan: planOf(problem, choice), cost, noopCost, bound, seconds: (performance.now() - began) / 1000, work }
}
