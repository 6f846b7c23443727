import { costOf } from '../delays'
import { greedy } from '../greedy'
import { TOLERANCE, type Outcome, type Run } from '../policy'
import { presolve } from '../presolve/presolve'
import type { Choice, Problem } from '../problem'
import { Formulation } from './formulation'
import type { Answer, Backend } from './program'

/** Solvers meet their constraints only this closely, so a bound this near the cost is a proof. */
const PRECISION = 1e-7

/** The paper's CP and IP baselines: its equations on a general solver, started from the greedy plan. */
export async function solveExactly(problem: Problem, run: Run, backend: Backend): Promise<Outcome> {
  const presolved = presolve(problem, null)
  // NOOP is never worse than an action that presolving dropped.
  let choice: Choice = greedy(problem).map((action, f) => (presolved.options[f].includes(action) ? action : 0))
  let cost = costOf(problem, choice)
  let bound: number | null = null
  const formulation = new Formulation(problem, presolved, choice)
  const { program } = formulation

  const take = (answer: Answer): void => {
    const offered = answer.values && formulation.choiceOf(answer.values)
    const offeredCost = offered ? costOf(problem, offered) : Infinity
    if (offered && offeredCost < cost - TOLERANCE) [choice, cost] = [offered, offeredCost]
    if (answer.bound !== null && Number.isFinite(answer.bound)) bound = Math.max(answer.bound, bound ?? 0)
    if (bound !== null && Math.abs(cost - bound) <= PRECISION * (1 + cost)) bound = cost
    run.report?.(choice, bound, cost)
  }
  take({ values: null, bound: null })
  take(await backend(program, () => Math.max(run.secondsLeft(), 0.001), take))
  const work = { variables: program.variables.length, constraints: program.rows.length + program.maxima.length }
  return { choice, bound, work }
}
