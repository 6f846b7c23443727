import type { Choice, Problem } from './problem'

/** Costs closer than this are equal: it absorbs the rounding of sums taken in different orders. */
export const TOLERANCE = 1e-6

/** What a policy is told besides the problem. */
export interface Run {
  start: Choice | null
  mipSolver: 'highs' | 'scip'
  /** Infinite without a time limit. */
  secondsLeft: () => number
  /** Takes the best plan so far and the best bound, whenever either improves. Absent if nobody listens. */
  report?: (choice: Choice, bound: number | null, cost?: number) => void
}

export interface Outcome {
  choice: Choice
  bound: number | null
  work: Record<string, number>
}

export type Solver = (problem: Problem, run: Run) => Outcome | Promise<Outcome>
